package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.result.ResultFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ReportAndExportTest {
  @TempDir static Path original;
  @TempDir Path work;
  private Path folder;

  @BeforeAll
  static void verifyOnce() {
    Invocation.succeeding(
        "verify", OddBench.candidates(original), "--out", original.resolve("result"));
  }

  @BeforeEach
  void copyTheResult() throws IOException {
    folder = work.resolve("result");
    PathUtils.copyDirectory(original.resolve("result"), folder);
  }

  @Test
  void aReportFromDiskIsTheOneThatWasWrittenWithTheResult() throws IOException {
    Files.delete(folder.resolve("report.html"));
    Invocation.succeeding("report", folder);
    for (String name : List.of("report.html", "result.json")) {
      assertThat(Files.mismatch(folder.resolve(name), original.resolve("result").resolve(name)))
          .as(name)
          .isEqualTo(-1);
    }
  }

  @Test
  void aBaselineIsKeptUntilTheResultIsReplaced() throws IOException {
    // Where L01 has its box, so the two must agree.
    Path today = OddBench.cellFile(work, 200, -90);
    JsonNode baseline =
        Invocation.succeeding("report", folder, "--baseline", today, "--json")
            .json()
            .path("baseline");
    assertThat(baseline.path("areaM2").asDouble()).isEqualTo(0.0816);
    assertThat(baseline.path("timeS").asDouble())
        .isCloseTo(ResultFolder.read(folder).layout("L01").score().time(), withinPercentage(0.5));

    Files.delete(today);
    assertThat(Invocation.succeeding("report", folder, "--json").json().path("baseline"))
        .isEqualTo(baseline);
    assertThat(folder.resolve("front.svg")).content(StandardCharsets.UTF_8).contains(">baseline<");

    Invocation.succeeding("verify", OddBench.candidates(work), "--out", folder);
    assertThat(Invocation.succeeding("report", folder, "--json").json().has("baseline")).isFalse();
  }

  @Test
  void verifyPrintsTheBaselineBelowTheLayouts() {
    Path today = OddBench.cellFile(work, 200, -90);
    assertThat(
            Invocation.succeeding(
                    "verify", OddBench.candidates(work), "--out", folder, "--baseline", today)
                .out())
        .containsSubsequence("L03", "\nBaseline: 0.0816 m²");
  }

  @Test
  void aBaselineMustBeFixedAndRunnable() {
    Invocation.of("report", folder, "--baseline", OddBench.cellFile(work))
        .assertRefused("today.json: a baseline must have everything fixed");
    Invocation.of("report", folder, "--baseline", OddBench.cellFile(work, 900, 0))
        .assertRefused("today.json: the arm cannot run this baseline");
    assertThat(folder.resolve("baseline")).doesNotExist();
  }

  @Test
  void aBaselineDoesNotOverwriteTheUsersOwn() {
    AtomicFiles.writeText(folder.resolve("baseline/result.json"), "mine");
    Invocation.of("report", folder, "--baseline", OddBench.cellFile(work, 200, -90))
        .assertRefused("no part of this result");
    assertThat(folder.resolve("baseline/result.json")).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "svg, <svg",
    "pdf, %PDF-",
    "dxf, $INSUNITS",
    "csv, '200,160,0,40,40,20'",
    "ros-trajectory, time_from_start",
    "moveit-scene, collision_objects"
  })
  void eachFormatIsWritten(String format, String sign) {
    Path file = work.resolve("new/file");
    Invocation.succeeding("export", folder, "--layout", "L02", "--format", format, "--out", file);
    assertThat(file).content(StandardCharsets.ISO_8859_1).contains(sign);
  }

  @Test
  void aWrongExportSaysWhatWouldDo() {
    Path file = work.resolve("file");
    Invocation.of("export", folder, "--layout", "L09", "--format", "svg", "--out", file)
        .assertRefused("L01, L02, L03");
    Invocation.of("export", folder, "--layout", "L01", "--format", "dwg", "--out", file)
        .assertRefused("dxf");
    Invocation.of(
            "export", folder, "--layout", "L01", "--format", "pdf", "--paper", "b5", "--out", file)
        .assertRefused("letter");
    Invocation.of(
            "export",
            folder,
            "--layout",
            "L01",
            "--format",
            "csv",
            "--out",
            folder.resolve("trajectories/L02.csv"))
        .assertRefused("--out names a file that this command reads");
    assertThat(file).doesNotExist();
  }
}
