package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the modules and packages to the table on the architecture page. */
class ArchitectureTest {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");
  private static final Pattern REFERENCE =
      Pattern.compile("org\\.cellplan((?:\\.[a-z]\\w*)*)\\.[A-Z]");
  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "<dependency>\\s*<groupId>org.cellplan</groupId>\\s*<artifactId>cellplan-([a-z-]+)<");

  private static final Map<String, Row> TABLE = new LinkedHashMap<>();

  private record Row(List<String> uses, List<String> packages) {}

  @BeforeAll
  static void readThePage() throws IOException {
    String page = Files.readString(Cells.ROOT.resolve("docs/architecture.md"));
    page.substring(page.indexOf("## Modules"), page.indexOf("## Seams"))
        .lines()
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.split("\\|", -1))
        .forEach(
            cells -> TABLE.put(names(cells[1]).get(0), new Row(names(cells[3]), names(cells[4]))));
  }

  @Test
  void everyModuleIsListedAndDependsOnlyOnWhatItMay() throws IOException {
    try (Stream<Path> folders = Files.list(Cells.ROOT)) {
      assertThat(
              folders
                  .filter(folder -> Files.exists(folder.resolve("pom.xml")))
                  .map(folder -> folder.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(TABLE.keySet());
    }
    for (String module : TABLE.keySet()) {
      Set<String> declared =
          DEPENDENCY
              .matcher(Files.readString(Cells.ROOT.resolve(module + "/pom.xml")))
              .results()
              .map(match -> match.group(1))
              .collect(Collectors.toSet());
      assertThat(declared)
          .as(module)
          .containsAll(TABLE.get(module).uses())
          .allMatch(below(module).toList()::contains);
    }
  }

  @Test
  void everyPackageIsListedAndUsesOnlyThoseBelowIt() throws IOException {
    for (String module : TABLE.keySet()) {
      List<String> own = TABLE.get(module).packages();
      List<String> lower =
          below(module).flatMap(used -> TABLE.get(used).packages().stream()).toList();
      Path sources = Cells.ROOT.resolve(module + "/src/main/java/org/cellplan");
      Set<String> seen = new HashSet<>();
      try (Stream<Path> files = Files.walk(sources)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name =
              shortName(
                  "."
                      + sources
                          .relativize(file.getParent())
                          .toString()
                          .replace(file.getFileSystem().getSeparator(), "."));
          seen.add(name);
          List<String> allowed =
              Stream.concat(lower.stream(), own.stream().limit(own.indexOf(name) + 1)).toList();
          assertThat(
                  REFERENCE
                      .matcher(Files.readString(file))
                      .results()
                      .map(match -> shortName(match.group(1))))
              .as(file.toString())
              .allMatch(allowed::contains);
        }
      }
      assertThat(seen).as(module).containsExactlyInAnyOrderElementsOf(own);
    }
  }

  private static Stream<String> below(String module) {
    return TABLE.get(module).uses().stream()
        .flatMap(used -> Stream.concat(Stream.of(used), below(used)));
  }

  private static String shortName(String suffix) {
    return suffix.length() < 2 ? "org.cellplan" : suffix.replaceFirst("^\\.internal\\.", "");
  }

  private static List<String> names(String cell) {
    return NAME.matcher(cell).results().map(match -> match.group(1)).toList();
  }
}
