package org.cellplan.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.io.Numbers;

/** An axis that starts and ends on a round value. A logarithmic one is counted in powers of ten. */
record Scale(boolean logarithmic, long first, long last, double step) {
  /** A logarithmic axis shows smaller values, such as an error of zero, at this power of ten. */
  private static final int LOWEST_POWER = -4;

  /** With about five steps. */
  static Scale linear(DoubleSummaryStatistics range) {
    return linear(range.getMin(), range.getMax(), 5);
  }

  /** With at most about {@code steps}. */
  static Scale linear(double low, double high, int steps) {
    return over(false, low, high, Scalars.roundStep((high > low ? high - low : 1e-3) / steps));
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
  private double share(double value) {
    return ((logarithmic ? power(value) : value / step) - first) / (last - first);
  }

  /** Where a value lies on an axis that is drawn between two coordinates. */
  double place(double value, double from, double to) {
    return Scalars.lerp(from, to, share(value));
  }

  /** A tick's value, with as many decimals as the step needs. */
  String label(double tick) {
    return logarithmic
        ? Numbers.brief(tick, -LOWEST_POWER)
        : Numbers.fixed(tick, (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  }
}
