package org.cellplan.internal.study;

import java.util.stream.DoubleStream;

/** The quartiles of some figures, which may be infinite. */
public record Spread(double lowerQuartile, double median, double upperQuartile) {
  static Spread of(DoubleStream figures) {
    double[] sorted = figures.sorted().toArray();
    return new Spread(quantile(sorted, 0.25), quantile(sorted, 0.5), quantile(sorted, 0.75));
  }

  /** The interquartile range; not finite if a quartile is not. */
  public double range() {
    return upperQuartile - lowerQuartile;
  }

  /** Linear between neighbours, as in NumPy and spreadsheets. */
  public static double quantile(double[] sorted, double share) {
    double at = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(at)];
    double above = sorted[(int) Math.ceil(at)];
    return below == above ? below : below + (at - Math.floor(at)) * (above - below);
  }
}
