package org.cellplan.internal.surrogate;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far predicted times are from the true ones, in seconds. A figure is NaN where it has no
 * meaning: all with no rows, and R² where the true times do not vary.
 *
 * @param p95 the absolute error that 95% of the rows stay within
 */
public record Errors(int rows, double r2, double mae, double rmse, double p95) {
  public static Errors of(double[] actual, double[] predicted) {
    int rows = actual.length;
    if (rows == 0) {
      return new Errors(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    double[] misses =
        IntStream.range(0, rows)
            .mapToDouble(i -> Math.abs(predicted[i] - actual[i]))
            .sorted()
            .toArray();
    double mean = Arrays.stream(actual).sum() / rows;
    double variance = Arrays.stream(actual).map(time -> (time - mean) * (time - mean)).sum() / rows;
    double meanSquare = Arrays.stream(misses).map(miss -> miss * miss).sum() / rows;
    return new Errors(
        rows,
        variance > 1e-18 ? 1 - meanSquare / variance : Double.NaN,
        Arrays.stream(misses).sum() / rows,
        Math.sqrt(meanSquare),
        misses[(int) ((95L * rows + 99) / 100) - 1]);
  }
}
