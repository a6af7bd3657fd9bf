package org.cellplan.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.leg.LegPlanner;
import org.cellplan.internal.moves.JointMove;
import org.cellplan.internal.moves.MovesCsv;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.planners.OmplAlgorithm;
import org.cellplan.internal.planners.Planners;
import org.cellplan.internal.planners.QueryBudget;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.study.Spread;

/**
 * The first proven, smoothed path on problems that others wrote, on one thread, beside OMPL's
 * RRT-Connect with the same checks and smoothing. {@code -Dproblems=DIR} names a folder of cells,
 * {@code SCENE-N.json}, all with one arm, and each with its move in {@code SCENE-N.csv}.
 */
final class ProblemBenchmark implements Benchmark {
  private record Problem(String scene, Scene solids, JointMove move) {}

  private record Answer(String scene, double milliseconds, double radians) {}

  @Override
  public void run(Path cells, boolean quick, PrintStream out) throws IOException {
    String folder = System.getProperty("problems");
    if (folder == null) {
      out.println("Left out: JAVA_TOOL_OPTIONS=-Dproblems=DIR names no folder of problems.");
      return;
    }
    List<Path> files;
    try (Stream<Path> all = Files.list(Path.of(folder))) {
      files =
          all.filter(file -> file.toString().matches(".*-\\d+\\.json"))
              .sorted()
              .limit(quick ? 10 : Long.MAX_VALUE)
              .toList();
    }
    Workspace workspace = new Workspace(CellReader.readScene(files.get(0), null, note -> {}));
    CollisionChecker checker = workspace.newChecker();
    List<Problem> valid =
        files.stream()
            .map(file -> read(file, workspace.robot()))
            .filter(
                problem -> {
                  checker.setScene(problem.solids);
                  return Stream.of(problem.move.from(), problem.move.to())
                      .allMatch(end -> workspace.robot().isInRange(end) && checker.isFree(end));
                })
            .toList();
    out.println(
        valid.size()
            + " of "
            + files.size()
            + " problems have both ends in range and free.\n\n"
            + "| Planner | Scene | Solved | Median ms | 95th percentile | Mean length, rad |\n"
            + "|---|---|---|---|---|---|");
    // The first pass warms up.
    solve(valid, checker, RrtStar.DEFAULT);
    List<Answer> own = solve(valid, checker, RrtStar.DEFAULT);
    own.stream()
        .collect(Collectors.groupingBy(Answer::scene, TreeMap::new, Collectors.toList()))
        .forEach((scene, answers) -> row(out, "Built-in | " + scene, answers));
    row(out, "Built-in | all", own);
    if (Planners.hasOmpl()) {
      row(
          out,
          "OMPL RRT-Connect, up to 1 s | all",
          solve(valid, checker, Planners.ompl(OmplAlgorithm.RRTCONNECT, QueryBudget.ofSeconds(1))));
    }
  }

  private static Problem read(Path file, Robot robot) {
    String stem = TextFiles.stem(file);
    return new Problem(
        stem.replaceFirst("-\\d+$", ""),
        Scene.of(robot, Layout.fixed(CellReader.readScene(file, null, note -> {}))),
        MovesCsv.read(file.resolveSibling(stem + ".csv"), robot).get(0));
  }

  private static List<Answer> solve(
      List<Problem> problems, CollisionChecker checker, PathPlanner planner) {
    LegPlanner legs = new LegPlanner(checker, planner, Double.POSITIVE_INFINITY);
    SplittableRandom random = new SplittableRandom(1);
    return problems.stream()
        .map(
            problem -> {
              checker.setScene(problem.solids);
              long began = System.nanoTime();
              Optional<List<double[]>> path =
                  legs.persistentPath(problem.move.from(), problem.move.to(), random);
              return new Answer(
                  problem.scene,
                  (System.nanoTime() - began) / 1e6,
                  path.map(org.cellplan.internal.path.Paths::radians).orElse(Double.NaN));
            })
        .toList();
  }

  private static void row(PrintStream out, String name, List<Answer> answers) {
    double[] times = answers.stream().mapToDouble(Answer::milliseconds).sorted().toArray();
    DoubleSummaryStatistics lengths =
        answers.stream().mapToDouble(Answer::radians).filter(Double::isFinite).summaryStatistics();
    out.printf(
        "| %s | %d of %d | %.1f | %.0f | %.2f |%n",
        name,
        lengths.getCount(),
        answers.size(),
        Spread.quantile(times, 0.5),
        Spread.quantile(times, 0.95),
        lengths.getAverage());
  }
}
