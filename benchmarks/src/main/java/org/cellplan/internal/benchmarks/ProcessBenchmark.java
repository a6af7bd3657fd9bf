package org.cellplan.internal.benchmarks;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.design.Designer;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.EvaluatorKind;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.design.TerminationCondition;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.pareto.Fronts;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.search.DefaultSearch;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/**
 * Whole designs of the example processes: against the cell as it stands today, from seed to seed,
 * and with parts of the method left out. {@code JAVA_TOOL_OPTIONS} may set {@code -Dcells=a,b},
 * {@code -Dseeds=N}, and {@code -Dlong=20} for one more run with that many times the evaluations.
 */
final class ProcessBenchmark implements Benchmark {
  static final int BUDGETS = 20;

  private record Run(String name, double seconds, List<VerifiedLayout> layouts) {}

  @Override
  public void run(Path cells, boolean quick, PrintStream out) {
    out.println(
        "| Cell | Run | Seconds | Area, m² | Cycle, s | Beats today | Excess time | Budgets missed"
            + " | Worst prediction |\n"
            + "|---|---|---|---|---|---|---|---|---|");
    for (String name :
        System.getProperty(
                "cells",
                quick
                    ? "conveyor-grid"
                    : "conveyor-grid,plate-lab,mill-tending,palletiser,tall-stations,lab-bench")
            .split(",", -1)) {
      Cell cell = CellReader.read(cells.resolve(name + ".json"));
      Path twin = cells.resolve(name + "-today.json");
      Settings usual = Settings.of(1, quick ? EffortLevel.QUICK : EffortLevel.NORMAL);
      List<VerifiedLayout> today =
          Files.exists(twin)
              ? design("today", CellReader.read(twin), usual, Double.POSITIVE_INFINITY).layouts
              : List.of();
      today.forEach(
          layout ->
              out.printf(
                  "| %s | today | | %.3f | %.1f | | | | |%n",
                  name, layout.score().area(), layout.score().time()));
      List<Run> runs = runs(cell, usual, quick ? 1 : Integer.getInteger("seeds", 5));
      List<Score> joint = joint(runs.stream().map(Run::layouts));
      runs.forEach(run -> out.println("| " + name + " | " + row(run, joint, today)));
    }
  }

  /**
   * The evaluations of the other runs are set so that they take about as long as the default; where
   * they cannot be, its time is their limit.
   */
  private static List<Run> runs(Cell cell, Settings usual, int seeds) {
    double endless = Double.POSITIVE_INFINITY;
    List<Run> runs = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      runs.add(design("default, seed " + seed, cell, Settings.of(seed, usual.effort()), endless));
    }
    double seconds = runs.stream().mapToDouble(Run::seconds).average().orElseThrow();
    long budget = usual.algorithm().usualBudget(new Floor(cell));
    runs.add(
        design(
            "free time",
            cell,
            changed(usual, DefaultSearch.Stages.ALL, EvaluatorKind.FREE_TIME, 0),
            endless));
    runs.add(
        design(
            "annealing alone",
            cell,
            changed(usual, DefaultSearch.Stages.ANNEALING_ALONE, EvaluatorKind.SURROGATE, 0),
            endless));
    runs.add(
        design(
            "NSGA-II alone",
            cell,
            changed(usual, DefaultSearch.Stages.NSGA_II_ALONE, EvaluatorKind.SURROGATE, 0),
            seconds));
    runs.add(
        design(
            "exact",
            cell,
            changed(usual, DefaultSearch.Stages.ALL, EvaluatorKind.EXACT, 0),
            seconds));
    int times = Integer.getInteger("long", 0);
    if (times > 0) {
      runs.add(
          design(
              times + " times the evaluations",
              cell,
              changed(usual, DefaultSearch.Stages.ALL, EvaluatorKind.SURROGATE, times * budget),
              endless));
    }
    return runs;
  }

  private static Settings changed(
      Settings usual, DefaultSearch.Stages stages, EvaluatorKind timing, long evaluations) {
    return new Settings(
        usual.seed(),
        usual.effort(),
        usual.planner(),
        new DefaultSearch(stages),
        timing,
        0,
        evaluations,
        0,
        usual.layouts());
  }

  private static Run design(String name, Cell cell, Settings settings, double limit) {
    long began = System.nanoTime();
    List<VerifiedLayout> layouts;
    try (Workers workers = new Workers(2)) {
      layouts =
          new Designer(
                  cell, settings, workers, Progress.SILENT, new TerminationCondition(limit), null)
              .design()
              .layouts();
    } catch (InfeasibleException none) {
      layouts = List.of();
    }
    return new Run(name, (System.nanoTime() - began) / 1e9, layouts);
  }

  /**
   * The share by which a front is slower than the joint one, at each area budget that it meets.
   * They are spread geometrically from 1.03 times the joint front's smallest to 1.03 times its
   * largest.
   */
  static DoubleSummaryStatistics excess(List<Score> own, List<Score> joint) {
    double smallest = joint.get(0).area();
    double spread = joint.get(joint.size() - 1).area() / smallest;
    return IntStream.range(0, BUDGETS)
        .mapToDouble(i -> 1.03 * smallest * Math.pow(spread, i / (BUDGETS - 1.0)))
        .map(budget -> quickest(own, budget) / quickest(joint, budget) - 1)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  static List<Score> joint(Stream<List<VerifiedLayout>> fronts) {
    return Fronts.of(
        fronts.flatMap(List::stream).map(VerifiedLayout::score).toList(),
        score -> new double[] {score.area(), score.time()});
  }

  private static String row(Run run, List<Score> joint, List<VerifiedLayout> today) {
    if (run.layouts.isEmpty()) {
      return String.format("%s | %.0f | none verified | | | | | |", run.name, run.seconds);
    }
    List<Score> own = run.layouts.stream().map(VerifiedLayout::score).toList();
    DoubleSummaryStatistics excess = excess(own, joint);
    Score last = own.get(own.size() - 1);
    return String.format(
        "%s | %.0f | %.3f to %.3f | %.1f to %.1f | %s | %s | %d | %.1f%% |",
        run.name,
        run.seconds,
        own.get(0).area(),
        last.area(),
        own.get(0).time(),
        last.time(),
        today.stream()
            .map(twin -> quickest(own, twin.score().area()) < twin.score().time() ? "yes" : "no")
            .collect(Collectors.joining()),
        excess.getCount() == 0 ? "" : String.format("%.1f%%", 100 * excess.getAverage()),
        BUDGETS - excess.getCount(),
        100 * DesignBenchmark.worstPrediction(run.layouts));
  }

  static double quickest(List<Score> front, double budget) {
    return front.stream()
        .filter(score -> score.area() <= budget)
        .mapToDouble(Score::time)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
