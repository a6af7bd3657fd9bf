package org.cellplan.internal.benchmarks.planner;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.moves.JointMove;
import org.cellplan.internal.moves.MoveOutcome;
import org.cellplan.internal.moves.MovePlanner;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.path.Paths;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.planners.OmplAlgorithm;
import org.cellplan.internal.planners.Planners;
import org.cellplan.internal.planners.QueryBudget;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.task.Seeds;

/**
 * Planners on the same blocked moves, on one thread, with the collision checks, smoothing and
 * timing of {@code cellplan plan}.
 */
public final class PlannerRace {
  private PlannerRace() {}

  /** One move's figures; those of its motion are NaN if it was not solved. */
  private record TimedQuery(
      double planningMs, double timingMs, double cpuMs, double lengthRatio, double seconds) {
    boolean solved() {
      return !Double.isNaN(seconds);
    }
  }

  /** OMPL gets only the first {@code shared} moves. */
  public static void print(
      Workspace workspace, List<JointMove> moves, int shared, PrintStream out) {
    List<JointMove> few = moves.subList(0, shared);
    run(workspace, RrtStar.DEFAULT, moves.subList(0, Math.min(200, moves.size()))); // Warms up.
    out.println("### Blocked moves");
    BenchmarkTables.header(
        out,
        "Planner",
        "Solved",
        "Planning, median ms",
        "95th percentile",
        "Timing, median ms",
        "Both, median CPU ms",
        "Path over straight line, median",
        "Motion, mean s");
    List<TimedQuery> builtIn = row(out, "Built-in", run(workspace, RrtStar.DEFAULT, moves));
    List<TimedQuery> ours = row(out, "Built-in, on OMPL's moves", builtIn.subList(0, shared));
    if (!Planners.hasOmpl()) {
      out.println("\nOMPL is not in this build, so nothing is compared.");
      printSolved(out, builtIn);
      return;
    }
    row(
        out,
        "OMPL RRT-Connect",
        run(workspace, Planners.ompl(OmplAlgorithm.RRTCONNECT, QueryBudget.ofSeconds(5)), few));
    List<TimedQuery> brief =
        row(
            out,
            "OMPL RRT*, 0.144 s",
            run(
                workspace,
                Planners.ompl(OmplAlgorithm.RRTSTAR, QueryBudget.ofSeconds(0.144)),
                few));
    List<TimedQuery> patient =
        row(
            out,
            "OMPL RRT*, 1 s",
            run(workspace, Planners.ompl(OmplAlgorithm.RRTSTAR, QueryBudget.ofSeconds(1)), few));

    printSolved(out, builtIn);
    printShare(out, "Median planning time", ours, brief, TimedQuery::planningMs);
    printShare(out, "Median CPU time with timing", ours, brief, TimedQuery::cpuMs);
    int[] both =
        IntStream.range(0, shared)
            .filter(i -> ours.get(i).solved() && patient.get(i).solved())
            .toArray();
    double total =
        Arrays.stream(both).mapToDouble(i -> ours.get(i).seconds()).sum()
            / Arrays.stream(both).mapToDouble(i -> patient.get(i).seconds()).sum();
    double[] ratios =
        Arrays.stream(both)
            .mapToDouble(i -> ours.get(i).seconds() / patient.get(i).seconds())
            .toArray();
    BenchmarkTables.figure(
        out,
        "Motion time against OMPL RRT* after 1 s",
        "%.4f times in sum over %d moves; median %.4f, best %.3f, worst %.3f"
            .formatted(
                total,
                both.length,
                BenchmarkTables.median(Arrays.stream(ratios)),
                BenchmarkTables.quantile(Arrays.stream(ratios), 0),
                BenchmarkTables.quantile(Arrays.stream(ratios), 1)));
  }

  private static void printShare(
      PrintStream out,
      String name,
      List<TimedQuery> ours,
      List<TimedQuery> theirs,
      ToDoubleFunction<TimedQuery> figure) {
    double share = median(ours, figure) / median(theirs, figure);
    BenchmarkTables.figure(
        out, name + ", as a share of OMPL RRT*'s at 0.144 s", "%.3f".formatted(share));
  }

  private static void printSolved(PrintStream out, List<TimedQuery> trials) {
    long solved = trials.stream().filter(TimedQuery::solved).count();
    BenchmarkTables.figures(out);
    BenchmarkTables.figure(out, "Solved", solved + " of " + trials.size());
  }

  private static List<TimedQuery> run(
      Workspace workspace, PathPlanner planner, List<JointMove> moves) {
    // OMPL's budget is for the whole move. The built-in planner's time is summed over its queries.
    MovePlanner movePlanner =
        new MovePlanner(
            workspace,
            planner,
            PlanningBudget.FINAL,
            planner instanceof RrtStar ? PlanningBudget.FINAL.tries() : 1);
    List<TimedQuery> trials = new ArrayList<>();
    for (JointMove move : moves) {
      long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      MoveOutcome outcome = movePlanner.plan(move, Seeds.split(1, trials.size()));
      double cpuMs = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / 1e6;
      double planningMs = outcome.planningSeconds() * 1e3;
      trials.add(
          outcome instanceof MoveOutcome.Solved solved
              ? new TimedQuery(
                  planningMs,
                  solved.timingSeconds() * 1e3,
                  cpuMs,
                  Paths.radians(solved.path()) / Paths.radians(List.of(move.from(), move.to())),
                  solved.leg().duration())
              : new TimedQuery(planningMs, Double.NaN, cpuMs, Double.NaN, Double.NaN));
    }
    return trials;
  }

  private static List<TimedQuery> row(PrintStream out, String name, List<TimedQuery> trials) {
    List<TimedQuery> solved = trials.stream().filter(TimedQuery::solved).toList();
    out.printf(
        "| %s | %d of %d | %.2f | %.2f | %.2f | %.2f | %.2f | %.3f |%n",
        name,
        solved.size(),
        trials.size(),
        median(trials, TimedQuery::planningMs),
        BenchmarkTables.quantile(trials.stream().mapToDouble(TimedQuery::planningMs), 0.95),
        median(solved, TimedQuery::timingMs),
        median(trials, TimedQuery::cpuMs),
        median(solved, TimedQuery::lengthRatio),
        solved.stream().mapToDouble(TimedQuery::seconds).average().orElse(Double.NaN));
    return trials;
  }

  private static double median(List<TimedQuery> trials, ToDoubleFunction<TimedQuery> figure) {
    return BenchmarkTables.median(trials.stream().mapToDouble(figure));
  }
}
