package org.cellplan.internal.benchmarks.planner;

import java.io.PrintStream;
import java.util.Arrays;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.sampling.SampleSource;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/** How much a second thread speeds up sampling. */
public final class SamplingSpeed {
  private static final int ROUNDS = 3;

  private SamplingSpeed() {}

  public static void print(Workspace workspace, int rows, PrintStream out) {
    SampleSource source = new SampleSource(workspace, RrtStar.DEFAULT, Sampling.LAYOUTS, 1);
    seconds(source, rows, 2); // Warms up.
    double[][] times = new double[2][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int threads = 1; threads <= 2; threads++) {
        times[threads - 1][round] = seconds(source, rows, threads);
      }
    }
    double one = BenchmarkTables.median(Arrays.stream(times[0]));
    double two = BenchmarkTables.median(Arrays.stream(times[1]));
    out.printf("%n### Sampling %d legs, median of %d runs%n", rows, ROUNDS);
    BenchmarkTables.header(out, "Threads", "Legs a second");
    out.printf("| 1 | %.0f |%n| 2 | %.0f |%n", rows / one, rows / two);
    BenchmarkTables.figures(out);
    BenchmarkTables.figure(out, "Two threads against one", "%.2f".formatted(one / two));
  }

  private static double seconds(SampleSource source, int rows, int threads) {
    try (Workers workers = new Workers(threads)) {
      long began = System.nanoTime();
      source.stream(0, rows, workers, Progress.SILENT, batch -> true);
      return (System.nanoTime() - began) * 1e-9;
    }
  }
}
