package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a starter, a parts list and an arm from its URDF. */
class OwnFilesTest {
  @TempDir Path folder;

  @Test
  void initWritesACellThatPassesAndReplacesNothing() throws IOException {
    Path file = folder.resolve("mine.yaml");
    Invocation.succeeding("init", file);
    assertThat(folder.resolve("cell.schema.json"))
        .hasSameTextualContentAs(Cells.ROOT.resolve("datasets/cell.schema.json"));
    Invocation.succeeding("check", file);
    Files.writeString(file, "mine");
    assertThat(Invocation.of("init", file).status()).isEqualTo(2);
    assertThat(file).hasContent("mine");
  }

  @Test
  void aPartsListTakesItsArmFromTheOption() {
    assertThat(
            Invocation.succeeding(
                    "check",
                    Cells.ROOT.resolve("datasets/cells/parts-list.csv"),
                    "--robot-model",
                    "niryo-ned2")
                .out())
        .contains("4 components, 5 picks a cycle, robot niryo-ned2");
    assertThat(
            Invocation.of("check", Cells.file("kawabe-1"), "--robot-model", "niryo-ned2").status())
        .isEqualTo(2);
  }

  @Test
  void designsForTheExampleArm() {
    assertThat(Invocation.succeeding("check", Cells.file("desk-arm")).out())
        .contains(
            "base_link > waist > shoulder > elbow > wrist_pitch > wrist_roll > tcp",
            "right_finger");
    Invocation.succeeding("design", Cells.file("desk-arm"), "--effort", "quick", "--out", folder);
    assertThat(ResultFolder.read(folder).cell().robot().jointCount()).isEqualTo(5);
  }

  @Test
  void whatWasAssumedIsSaidWhereverACellIsRead() throws IOException {
    Path parts =
        Files.writeString(
            folder.resolve("parts.csv"),
            "name,width,depth,height,x,y\ntable,90,70,20,250,0\nlid,50,40,20,200,200\n");
    Path result = folder.resolve("result");
    PathUtils.copyDirectory(Cells.ROOT.resolve("cli/src/test/resources/format-1/result"), result);
    assertThat(
            List.of(
                Invocation.succeeding("check", parts),
                Invocation.succeeding("report", result, "--baseline", parts),
                Invocation.succeeding(
                    "compare-algorithms", parts, "--evaluator", "izui", "--seeds", 1),
                Invocation.succeeding(
                    "train",
                    Cells.ROOT.resolve("datasets/fences-legs.csv"),
                    "--cell",
                    parts,
                    "--out",
                    folder.resolve("model"))))
        .allSatisfy(
            run -> assertThat(run.err()).contains("note: " + parts + " has no column \"role\""));
  }
}
