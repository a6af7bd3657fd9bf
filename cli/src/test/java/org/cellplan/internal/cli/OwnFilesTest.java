package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a starter, a parts list and an arm from its URDF. */
class OwnFilesTest {
  @TempDir Path folder;
  private StringWriter out = new StringWriter();
  private StringWriter err = new StringWriter();

  private int run(Object... words) {
    out = new StringWriter();
    err = new StringWriter();
    return Main.run(
        Arrays.stream(words).map(String::valueOf).toArray(String[]::new),
        new PrintWriter(out),
        new PrintWriter(err));
  }

  @Test
  void initWritesACellThatPassesAndReplacesNothing() throws IOException {
    Path file = folder.resolve("mine.yaml");
    assertThat(run("init", file)).isZero();
    assertThat(folder.resolve("cell.schema.json"))
        .hasSameTextualContentAs(Cells.ROOT.resolve("datasets/cell.schema.json"));
    assertThat(run("check", file)).as(err.toString()).isZero();
    Files.writeString(file, "mine");
    assertThat(run("init", file)).isEqualTo(2);
    assertThat(file).hasContent("mine");
  }

  @Test
  void aPartsListTakesItsArmFromTheOption() {
    assertThat(
            run(
                "check",
                Cells.ROOT.resolve("datasets/cells/parts-list.csv"),
                "--robot-model",
                "niryo-ned2"))
        .as(err.toString())
        .isZero();
    assertThat(out.toString()).contains("4 components, 5 picks a cycle, robot niryo-ned2");
    assertThat(run("check", Cells.file("kawabe-1"), "--robot-model", "niryo-ned2")).isEqualTo(2);
  }

  @Test
  void designsForTheExampleArm() {
    assertThat(run("check", Cells.file("desk-arm"))).as(err.toString()).isZero();
    assertThat(out.toString())
        .contains(
            "base_link > waist > shoulder > elbow > wrist_pitch > wrist_roll > tcp",
            "right_finger");
    assertThat(run("design", Cells.file("desk-arm"), "--effort", "quick", "--out", folder))
        .as(err.toString())
        .isZero();
    assertThat(ResultFolder.read(folder).cell().robot().jointCount()).isEqualTo(5);
  }
}
