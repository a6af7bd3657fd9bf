package org.cellplan.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Yaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class CellDocumentTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cell.yaml | {notes: mine, gap: 5} # why",
        "cell.json | {\"notes\": \"mine\", /* why */ \"gap\": 5}"
      })
  void aFileWithCommentsIsLeftAsItIs(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    CellDocument document = new CellDocument(file);
    String edited = name.replace(".", "-edited.");
    assertThat(save(document, cell -> cell.put("gap", 7)))
        .contains("Saved as " + edited, "it has comments");
    assertThat(save(document, cell -> cell.put("gap", 8))).isEqualTo("Saved as " + edited + ".");
    assertThat(file).hasContent(text);
    assertThat(new CellDocument(folder.resolve(edited)).describe().path("cell"))
        .hasToString("{\"format\":2,\"notes\":\"mine\",\"gap\":8}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"no", "1e3", "012", "a: b # c", "", "null", " x", "two\nlines", "[a]", "*b", "😀"})
  void textThatLooksLikeSomethingElseStaysTextInYaml(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("cell.yaml"), "name: \"a # b\"");
    assertThat(save(new CellDocument(file), cell -> cell.put("notes", text)))
        .isEqualTo("Saved as cell.yaml.");
    assertThat(Yaml.read(file).node().path("notes")).isEqualTo(Json.tree(text));
  }

  @Test
  void aFileThatChangedMeanwhileIsNotOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("cell.json"), "{\"gap\": 5}");
    Files.writeString(folder.resolve("cell-edited.json"), "mine");
    CellDocument document = new CellDocument(file);
    Files.writeString(file, "{\"gap\": 6}");
    assertThat(save(document, cell -> cell.put("gap", 7)))
        .contains("Saved as cell-edited-2.json", "changed on disk");
    assertThat(file).hasContent("{\"gap\": 6}");
    assertThat(folder.resolve("cell-edited.json")).hasContent("mine");
  }

  @Test
  void aLinkedPartsListStaysLinkedUntilItsRowsChange() throws IOException {
    Files.writeString(
        folder.resolve("parts.csv"),
        "name,role,width,depth,height\nt,table,80,80,20\nb,box,50,50,20\n");
    Path file = Files.writeString(folder.resolve("cell.json"), "{\"components\": \"parts.csv\"}");
    CellDocument document = new CellDocument(file);
    assertThat(save(document, cell -> cell.put("gap", 7))).isEqualTo("Saved as cell.json.");
    assertThat(save(document, cell -> cell.withObject("/components/1").put("width", 60)))
        .contains("Saved as cell-edited.json", "links the parts list");
    assertThat(Json.read(file).node())
        .hasToString("{\"format\":2,\"components\":\"parts.csv\",\"gap\":7}");
    assertThat(
            Json.read(folder.resolve("cell-edited.json")).node().at("/components/1/width").asInt())
        .isEqualTo(60);
  }

  private static String save(CellDocument document, Consumer<ObjectNode> change) {
    ObjectNode cell = (ObjectNode) document.describe().path("cell").deepCopy();
    change.accept(cell);
    return document.save(new Fields(cell, "the page")).path("message").asString();
  }
}
