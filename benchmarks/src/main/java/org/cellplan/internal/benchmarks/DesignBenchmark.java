package org.cellplan.internal.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.CellWriter;
import org.cellplan.internal.design.Designer;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.design.TerminationCondition;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Whole designs with nothing cached: their time, their fronts against the best known, and their
 * predictions. {@code -Dlayouts=N} keeps that many layouts.
 */
final class DesignBenchmark implements Benchmark {
  private static final int SMALL_BOXES = 40;

  @Override
  public void run(Path cells, boolean quick, PrintStream out) {
    out.println(
        "| Cell | Seed | Seconds | Layouts | Rounds | Against the best known | Worst prediction"
            + " error |\n"
            + "|---|---|---|---|---|---|---|");
    for (String name : List.of("kawabe-5", "kawabe-10", "tall-stations", "fences", "lab-bench")) {
      for (int seed = 1; seed <= (quick ? 1 : 5); seed++) {
        row(CellReader.read(cells.resolve(name + ".json")), seed, quick, out);
      }
    }
    row(smallBoxes(CellReader.read(cells.resolve("kawabe-1.json"))), 1, quick, out);
  }

  private static void row(Cell cell, int seed, boolean quick, PrintStream out) {
    long began = System.nanoTime();
    DesignResult result;
    Settings usual = Settings.of(seed, quick ? EffortLevel.QUICK : EffortLevel.NORMAL);
    Settings settings =
        new Settings(
            seed,
            usual.effort(),
            usual.planner(),
            usual.algorithm(),
            usual.timing(),
            0,
            0,
            0,
            Integer.getInteger("layouts", usual.layouts()));
    try (Workers workers = new Workers(2)) {
      result =
          new Designer(
                  cell, settings, workers, Progress.SILENT, TerminationCondition.endless(), null)
              .design();
    }

    out.printf(
        "| %s | %d | %.1f | %d | %d | %s | %.2f%% |%n",
        cell.name(),
        seed,
        (System.nanoTime() - began) / 1e9,
        result.layouts().size(),
        result.provenance().diagnostics().path("rounds").intValue(),
        BestKnown.excess(cell.name(), result.layouts()),
        100 * worstPrediction(result.layouts()));
  }

  static double worstPrediction(List<VerifiedLayout> layouts) {
    return layouts.stream()
        .mapToDouble(layout -> Math.abs(layout.predictedTime() / layout.score().time() - 1))
        .max()
        .orElseThrow();
  }

  private static Cell smallBoxes(Cell base) {
    ObjectNode document = Json.object();
    CellWriter.embed(base, document);
    ObjectNode cell = document.withObjectProperty("cell").put("name", SMALL_BOXES + " small boxes");
    ArrayNode components = cell.withArrayProperty("components");
    ObjectNode box =
        (ObjectNode)
            components.remove(components.get(0).path("role").asString("").equals("box") ? 0 : 1);
    for (int i = 0; i < SMALL_BOXES; i++) {
      components.add(
          box.deepCopy()
              .put("name", "box-" + (i + 1))
              .put("width", 30 + 5 * (i % 4))
              .put("depth", 25 + 5 * (i % 3))
              .put("picks", 1 + i % 2));
    }
    return CellReader.embeddedIn(new Fields(document, base.source()));
  }
}
