package org.cellplan.internal.benchmarks.planner;

import java.io.PrintStream;
import java.util.stream.DoubleStream;
import org.cellplan.internal.study.Spread;

/** Statistics and table rows. */
public final class BenchmarkTables {
  private BenchmarkTables() {}

  /** NaN if there are no values. */
  static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : Spread.quantile(sorted, share);
  }

  public static double median(DoubleStream values) {
    return quantile(values, 0.5);
  }

  static void header(PrintStream out, String... columns) {
    out.println(
        "\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
  }

  static void figures(PrintStream out) {
    header(out, "Figure", "Measured");
  }

  static void figure(PrintStream out, String name, String measured) {
    out.printf("| %s | %s |%n", name, measured);
  }
}
