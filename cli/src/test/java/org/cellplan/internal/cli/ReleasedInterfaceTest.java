package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.io.Words;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * What programs may rely on. A release adds lines to the files under {@code released}, and never
 * takes one away.
 */
class ReleasedInterfaceTest {
  private static final Path RESOURCES = Cells.ROOT.resolve("cli/src/test/resources");

  @TempDir Path folder;

  private static List<String> released(String name) throws IOException {
    return Files.readAllLines(RESOURCES.resolve("released").resolve(name));
  }

  @Test
  void theLibraryHasJustWhatIsListed() throws Exception {
    Set<String> members = new TreeSet<>();
    try (Stream<Path> files =
        Files.list(Cells.ROOT.resolve("optimizer/src/main/java/org/cellplan"))) {
      for (String name :
          files.map(TextFiles::stem).filter(stem -> stem.matches("[A-Z]\\w*")).toList()) {
        Class<?> type = Class.forName("org.cellplan." + name);
        Stream.of(type.getDeclaredMethods()).map(Method::toGenericString).forEach(members::add);
        Stream.of(type.getConstructors()).map(Constructor::toGenericString).forEach(members::add);
        Stream.of(type.getFields()).map(Field::toGenericString).forEach(members::add);
        members.add(type.toGenericString());
      }
    }
    members.removeIf(member -> !member.startsWith("public "));
    assertThat(members)
        .containsExactlyInAnyOrderElementsOf(released("library.txt"))
        .noneMatch(member -> member.contains("internal"));
  }

  @Test
  void theCommandsHaveJustTheOptionsThatAreListed() throws IOException {
    Set<String> options = new TreeSet<>();
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) ->
                command
                    .getCommandSpec()
                    .optionsMap()
                    .forEach(
                        (word, option) ->
                            options.add(
                                name + " " + word + (option.required() ? " required" : ""))));
    assertThat(options).containsExactlyInAnyOrderElementsOf(released("options.txt"));
  }

  @Test
  void theAnswersKeepTheirFieldsAndColumns() throws IOException {
    PathUtils.copyDirectory(RESOURCES.resolve("format-1"), folder);
    Set<String> fields = new TreeSet<>();
    for (String line :
        List.of(
            "init @new.yaml",
            "check @cell.json",
            "sample @cell.json --count 2 --out @sample.csv",
            "merge @sample.csv --out @merged.csv",
            "train @legs.csv --out @model",
            "compare @legs.csv --models ridge --features xy --out @.",
            "search @cell.json --surrogate @legs.model --evaluations 500 --layouts 1 --effort quick"
                + " --out @found.json",
            "compare-algorithms @cell.json --evaluator izui --algorithms ga --seeds 1 --evaluations"
                + " 1000 --out @runs.csv",
            "verify @search.json --out @verified",
            "plan @cell.json --moves @moves.csv --out @planned.csv",
            "report @result",
            "export @result --layout L01 --format csv --out @placed.csv",
            "run @result --layout L01 --dry-run",
            "schedule @parts.csv --travel 1 --handling 1")) {
      String[] words = (line + " --json").split(" ", -1);
      collect(
          words[0] + " ",
          Invocation.succeeding(
                  Stream.of(words)
                      .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                      .toArray())
              .json(),
          fields);
    }
    for (String name :
        List.of(
            "sample.csv",
            "compare.csv",
            "runs.csv",
            "planned.csv",
            "placed.csv",
            "verified/trajectories/L01.csv")) {
      for (String column :
          Files.readAllLines(folder.resolve(name)).get(0).replace("\ufeff", "").split(",", -1)) {
        fields.add(name + " " + column);
      }
    }
    assertThat(fields).containsAll(released("fields.txt"));
  }

  /** Adds the path and the type of every value. A cell is the same in every answer. */
  private static void collect(String path, JsonNode node, Set<String> fields) {
    if (node.isArray()) {
      node.forEach(item -> collect(path + "[]", item, fields));
    } else if (node.isObject()) {
      node.forEachEntry(
          (name, value) ->
              collect(
                  name.equals("cell") && value.isObject() ? "cell " : path + "." + name,
                  value,
                  fields));
    } else if (!node.isNull()) {
      fields.add(path + " " + Words.of(node.getNodeType()));
    }
  }
}
