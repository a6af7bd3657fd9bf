package org.cellplan.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.result.VerifiedLayout;

/**
 * Cold designs as whole commands. With {@code -Dother=LAUNCHER}, another build of cellplan runs
 * each cell in turn with this one. {@code -Dcells=a,b} chooses the cells.
 */
final class CommandBenchmark implements Benchmark {
  private record Outcome(
      String build, double seconds, long megabytes, List<VerifiedLayout> layouts) {}

  @Override
  public void run(Path cells, boolean quick, PrintStream out)
      throws IOException, InterruptedException {
    List<Launcher> launchers = Launcher.all(cells);
    out.println(
        "| Cell | Build | Seconds | Peak MB | Excess time | Budgets missed | Worst prediction |\n"
            + "|---|---|---|---|---|---|---|");
    for (String name :
        System.getProperty("cells", quick ? "kawabe-1" : "kawabe-10,tall-stations,fences,lab-bench")
            .split(",", -1)) {
      Path file = cells.resolve(name + ".json");
      List<Outcome> outcomes = new ArrayList<>();
      for (Launcher launcher : launchers) {
        outcomes.add(design(launcher, file));
      }
      List<Score> joint = ProcessBenchmark.joint(outcomes.stream().map(Outcome::layouts));
      for (Outcome outcome : outcomes) {
        DoubleSummaryStatistics excess =
            ProcessBenchmark.excess(
                outcome.layouts.stream().map(VerifiedLayout::score).toList(), joint);
        out.printf(
            "| %s | %s | %.1f | %d | %.2f%% | %d | %.1f%% |%n",
            name,
            outcome.build,
            outcome.seconds,
            outcome.megabytes,
            100 * excess.getAverage(),
            ProcessBenchmark.BUDGETS - excess.getCount(),
            100 * DesignBenchmark.worstPrediction(outcome.layouts));
      }
    }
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
