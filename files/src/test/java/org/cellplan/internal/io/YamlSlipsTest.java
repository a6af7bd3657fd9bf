package org.cellplan.internal.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlSlipsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a:~^b: 1 | indented with a tab",
        "name: a: b | a second \":\"",
        "a: 1~b:2~c: 3 | the space after the colon",
        "at: [1, 2~b: 3 | lacks a comma or its \"]\"",
        "a: {b: 1~c: 2 | or their \"}\"",
        "a: \"C:\\meshes\" | write a path with",
        "a:~    b: 1~  c: 2 | not indented like the others",
        "a: @b | put it in quotes"
      })
  void aSlipIsExplainedWithItsPlace(String lines, String words, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(folder.resolve("cell.yaml"), lines.replace('~', '\n').replace('^', '\t'));
    assertThatThrownBy(() -> Yaml.read(file)).hasMessageContainingAll("cell.yaml", "line ", words);
  }
}
