package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.CellWriter;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.dataset.DatasetReader;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.surrogate.Accuracy;
import org.cellplan.internal.surrogate.SurrogateFile;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Files of a process, on an arm with a sliding joint, which must open in every later release. */
class StoredFormat2Test {
  private static final Path STORED = Cells.ROOT.resolve("cli/src/test/resources/format-2");

  @TempDir Path folder;

  @Test
  void theCellOpensAndIsTheOneInItsResult() {
    Cell cell = CellReader.read(STORED.resolve("cell.yaml"));
    assertThat(cell.setup().freedom().given()).isEqualTo(new BasePose(0.01, -0.02, 0.005, 15));
    assertThat(cell.process().stops())
        .extracting(Stop::event, Stop::busy)
        .containsExactly(tuple("pick:tray.slot#1", 0.0), tuple("place:drum.top", 1.5));
    assertThat(cell.process().finishedParts()).isEqualTo(2);
    assertThat(cell.unvisitedSlots()).extracting(Slot::name).containsExactly("tray.slot#2");
    assertThat(cell.components().get(2).shapes().get(0).pieces().pieces()).hasSize(6);
    ObjectNode written = Json.object();
    CellWriter.embed(cell, written);
    JsonNode stored = Json.read(STORED.resolve("result/result.json")).node();
    for (String field : List.of("cell", "meshes")) {
      assertThat(Json.parse(Json.text(written), "written").node().path(field))
          .isEqualTo(stored.path(field));
    }
  }

  @Test
  void theDatasetAndTheModelOpenAndGiveWhatTheyDid() {
    List<LegSample> legs = DatasetReader.read(STORED.resolve("legs.csv"), null).samples();
    assertThat(legs.stream().filter(LegSample::feasible).mapToDouble(LegSample::time).sum())
        .isCloseTo(27.668708, within(1e-6));
    assertThat(
            Arrays.stream(
                    Accuracy.predict(
                        SurrogateFile.read(STORED.resolve("legs.model")).newTimer(), legs))
                .sum())
        .isCloseTo(27.655280372174445, within(1e-6));
  }

  @Test
  void theSearchOutputVerifiesAndTheResultStillPassesItsChecks() {
    Invocation.succeeding(
        "verify", STORED.resolve("search.json"), "--out", folder.resolve("result"));
    assertThat(ResultFolder.read(STORED.resolve("result")).layout("L01").trajectory().duration())
        .isCloseTo(1.7431, within(1e-6));
    Invocation.succeeding(
        "export",
        STORED.resolve("result"),
        "--layout",
        "L01",
        "--format",
        "points",
        "--out",
        folder.resolve("points.csv"));
    Invocation.succeeding("run", STORED.resolve("result"), "--layout", "L01", "--dry-run");
  }
}
