package org.cellplan.internal.panels;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** An axis that starts and ends on a round value. A logarithmic one is counted in powers of ten. */
record Scale(boolean logarithmic, long first, long last, double step) {
  /** A logarithmic axis shows smaller values, such as an error of zero, at this power of ten. */
  private static final int LOWEST_POWER = -4;

  static Scale linear(DoubleSummaryStatistics range) {
    double rough = Math.max(1e-3, range.getMax() - range.getMin()) / 5;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power
            * DoubleStream.of(1, 2, 5)
                .filter(factor -> factor * power >= rough)
                .findFirst()
                .orElse(10);
    return over(false, range.getMin(), range.getMax(), step);
  }

  static Scale logarithmic(DoubleSummaryStatistics range) {
    return over(true, power(range.getMin()), power(range.getMax()), 1);
  }

  private static Scale over(boolean logarithmic, double low, double high, double step) {
    long first = (long) Math.floor(low / step);
    return new Scale(logarithmic, first, Math.max(first + 1, (long) Math.ceil(high / step)), step);
  }

  private static double power(double value) {
    return Math.max(LOWEST_POWER, Math.log10(value));
  }

  double[] ticks() {
    return LongStream.rangeClosed(first, last)
        .mapToDouble(tick -> logarithmic ? Math.pow(10, (double) tick) : tick * step)
        .toArray();
  }

  /** From 0 at the axis's start to 1 at its end. */
  double share(double value) {
    return ((logarithmic ? power(value) : value / step) - first) / (last - first);
  }
}
