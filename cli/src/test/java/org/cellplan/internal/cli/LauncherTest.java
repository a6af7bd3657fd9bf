package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "design, kawabe-10, --seed=2, false",
    "design, kawabe-10, --effort=thorough, true",
    "design, kawabe-10, --evaluations=9000000, true",
    "design, conveyor-grid, --seed=2, true",
    "design, no such cell, --seed=2, true",
    "sample, kawabe-10, --seed=2, true"
  })
  void onlyAShortDesignGoesWithoutTheOptimisingCompiler(
      String command, String cell, String option, boolean optimises)
      throws IOException, InterruptedException {
    Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    List<String> arguments = List.of(command, Cells.file(cell).toString(), option);
    List<String> line =
        new ArrayList<>(
            List.of("sh", Cells.ROOT.resolve("cli/src/main/dist/bin/cellplan").toString()));
    line.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().put("CELLPLAN_LIB", home.toString());
    builder.environment().remove("JAVA_OPTS");

    Process launcher = builder.start();
    List<String> given =
        new String(launcher.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();

    assertThat(launcher.waitFor()).isZero();
    assertThat(given.get(0)).startsWith("-XX:");
    assertThat(given).endsWith(arguments.toArray(String[]::new));
    assertThat(given.contains("-XX:TieredStopAtLevel=1")).isEqualTo(!optimises);
  }
}
