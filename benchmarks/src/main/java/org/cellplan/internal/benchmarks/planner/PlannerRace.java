package org.cellplan.internal.benchmarks.planner;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.leg.Care;
import org.cellplan.internal.moves.Move;
import org.cellplan.internal.moves.MoveOutcome;
import org.cellplan.internal.moves.MovePlanner;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.path.Paths;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.planners.Budget;
import org.cellplan.internal.planners.OmplAlgorithm;
import org.cellplan.internal.planners.Planners;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.task.Seeds;

/**
 * Planners on the same blocked moves, on one thread, with the collision checks, smoothing and
 * timing of {@code cellplan plan}.
 */
public final class PlannerRace {
  private PlannerRace() {}

  /** One move's figures; those of its motion are NaN if it was not solved. */
  private record Trial(
      double planningMs, double timingMs, double cpuMs, double lengthRatio, double seconds) {
    boolean solved() {
      return !Double.isNaN(seconds);
    }
  }

  /** OMPL gets only the first {@code shared} moves. */
  public static void print(Workspace workspace, List<Move> moves, int shared, PrintStream out) {
    List<Move> few = moves.subList(0, shared);
    run(workspace, RrtStar.DEFAULT, moves.subList(0, Math.min(200, moves.size()))); // Warms up.
    out.println("### Blocked moves");
    Figures.header(
        out,
        "Planner",
        "Solved",
        "Planning, median ms",
        "95th percentile",
        "Timing, median ms",
        "Both, median CPU ms",
        "Path over straight line, median",
        "Motion, mean s");
    List<Trial> builtIn = row(out, "Built-in", run(workspace, RrtStar.DEFAULT, moves));
    List<Trial> ours = row(out, "Built-in, on OMPL's moves", builtIn.subList(0, shared));
    if (!Planners.hasOmpl()) {
      out.println("\nOMPL is not in this build, so nothing is compared.");
      printSolved(out, builtIn);
      return;
    }
    row(
        out,
        "OMPL RRT-Connect",
        run(workspace, Planners.ompl(OmplAlgorithm.RRTCONNECT, Budget.ofSeconds(5)), few));
    List<Trial> brief =
        row(
            out,
            "OMPL RRT*, 0.144 s",
            run(workspace, Planners.ompl(OmplAlgorithm.RRTSTAR, Budget.ofSeconds(0.144)), few));
    List<Trial> patient =
        row(
            out,
            "OMPL RRT*, 1 s",
            run(workspace, Planners.ompl(OmplAlgorithm.RRTSTAR, Budget.ofSeconds(1)), few));

    printSolved(out, builtIn);
    printShare(out, "Median planning time", ours, brief, Trial::planningMs);
    printShare(out, "Median CPU time with timing", ours, brief, Trial::cpuMs);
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
    Figures.target(
        out,
        "Motions no longer than those of OMPL RRT* after 1 s",
        "%.4f times in sum over %d moves; median %.4f, best %.3f, worst %.3f"
            .formatted(
                total,
                both.length,
                Figures.median(Arrays.stream(ratios)),
                Figures.quantile(Arrays.stream(ratios), 0),
                Figures.quantile(Arrays.stream(ratios), 1)),
        total <= 1);
  }

  private static void printShare(
      PrintStream out,
      String name,
      List<Trial> ours,
      List<Trial> theirs,
      ToDoubleFunction<Trial> figure) {
    double share = median(ours, figure) / median(theirs, figure);
    Figures.target(
        out,
        name + " at most 0.1 of OMPL RRT*'s at 0.144 s",
        "%.3f".formatted(share),
        share <= 0.1);
  }

  private static void printSolved(PrintStream out, List<Trial> trials) {
    long solved = trials.stream().filter(Trial::solved).count();
    Figures.targets(out);
    Figures.target(
        out,
        "At least 99% solved",
        solved + " of " + trials.size(),
        100 * solved >= 99L * trials.size());
  }

  private static List<Trial> run(Workspace workspace, PathPlanner planner, List<Move> moves) {
    // OMPL's budget is for the whole move. The built-in planner's time is summed over its queries.
    MovePlanner movePlanner =
        new MovePlanner(
            workspace, planner, Care.FINAL, planner instanceof RrtStar ? Care.FINAL.tries() : 1);
    List<Trial> trials = new ArrayList<>();
    for (Move move : moves) {
      long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      MoveOutcome outcome = movePlanner.plan(move, Seeds.split(1, trials.size()));
      double cpuMs = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / 1e6;
      double planningMs = outcome.planningSeconds() * 1e3;
      trials.add(
          outcome instanceof MoveOutcome.Solved solved
              ? new Trial(
                  planningMs,
                  solved.timingSeconds() * 1e3,
                  cpuMs,
                  Paths.radians(solved.path()) / Paths.radians(List.of(move.from(), move.to())),
                  solved.leg().duration())
              : new Trial(planningMs, Double.NaN, cpuMs, Double.NaN, Double.NaN));
    }
    return trials;
  }

  private static List<Trial> row(PrintStream out, String name, List<Trial> trials) {
    List<Trial> solved = trials.stream().filter(Trial::solved).toList();
    out.printf(
        "| %s | %d of %d | %.2f | %.2f | %.2f | %.2f | %.2f | %.3f |%n",
        name,
        solved.size(),
        trials.size(),
        median(trials, Trial::planningMs),
        Figures.quantile(trials.stream().mapToDouble(Trial::planningMs), 0.95),
        median(solved, Trial::timingMs),
        median(trials, Trial::cpuMs),
        median(solved, Trial::lengthRatio),
        solved.stream().mapToDouble(Trial::seconds).average().orElse(Double.NaN));
    return trials;
  }

  private static double median(List<Trial> trials, ToDoubleFunction<Trial> figure) {
    return Figures.median(trials.stream().mapToDouble(figure));
  }
}
