package org.cellplan.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.result.VerifiedLayout;

/**
 * Cold designs as whole commands. With {@code -Dother=LAUNCHER}, another build of cellplan runs
 * each cell in turn with this one. {@code -Dcells=a,b} chooses the cells, and {@code -Dturns=3}
 * gives the median of three such turns.
 */
final class CommandBenchmark implements Benchmark {
  /** Examples, and the cells of {@code benchmarks/cells}, which the search was not tuned on. */
  private static final String USUAL =
      "kawabe-10,tall-stations,fences,lab-bench,"
          + "random-1,random-2,random-3,random-4,random-5,random-6,random-7,random-8";

  private record Outcome(
      String build, double seconds, long megabytes, List<VerifiedLayout> layouts) {}

  @Override
  public void run(Path cells, boolean quick, PrintStream out)
      throws IOException, InterruptedException {
    List<Launcher> launchers = Launcher.all(cells);
    int turns = Math.max(1, Integer.getInteger("turns", 1));
    out.println(
        "| Cell | Build | Seconds | Peak MB | Excess time | Budgets missed | Against the best known"
            + " | Worst prediction |\n"
            + "|---|---|---|---|---|---|---|---|");
    for (String name : System.getProperty("cells", quick ? "kawabe-1" : USUAL).split(",", -1)) {
      Path own = cells.resolve("../../benchmarks/cells").resolve(name + ".json");
      Path file = Files.exists(own) ? own : cells.resolve(name + ".json");
      List<Outcome> all = new ArrayList<>();
      for (int turn = 0; turn < turns; turn++) {
        for (Launcher launcher : launchers) {
          all.add(design(launcher, file));
        }
      }
      List<Outcome> outcomes = launchers.stream().map(launcher -> median(all, launcher)).toList();
      List<Score> joint = ProcessBenchmark.joint(outcomes.stream().map(Outcome::layouts));
      for (Outcome outcome : outcomes) {
        DoubleSummaryStatistics excess =
            ProcessBenchmark.excess(
                outcome.layouts.stream().map(VerifiedLayout::score).toList(), joint);
        out.printf(
            "| %s | %s | %.1f | %d | %.2f%% | %d | %s | %.1f%% |%n",
            name,
            outcome.build,
            outcome.seconds,
            outcome.megabytes,
            100 * excess.getAverage(),
            ProcessBenchmark.BUDGETS - excess.getCount(),
            BestKnown.excess(name, outcome.layouts),
            100 * DesignBenchmark.worstPrediction(outcome.layouts));
      }
    }
  }

  private static Outcome median(List<Outcome> all, Launcher launcher) {
    List<Outcome> own =
        all.stream()
            .filter(outcome -> outcome.build.equals(launcher.name()))
            .sorted(Comparator.comparingDouble(Outcome::seconds))
            .toList();
    return own.get(own.size() / 2);
  }

  private static Outcome design(Launcher launcher, Path cell)
      throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Path result = scratch.resolve("result");
      Launcher.Cost cost =
          launcher.run(scratch, "design", cell.toString(), "--out", result.toString());
      return new Outcome(
          launcher.name(), cost.seconds(), cost.megabytes(), ResultFolder.read(result).layouts());
    }
  }
}
