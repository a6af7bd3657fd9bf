package org.cellplan.internal.pareto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Measures of a front. Less is better in every cost. */
public final class Indicators {
  private Indicators() {}

  /**
   * The multiplicative ε-indicator, as a mean and not a maximum: the share by which a front's costs
   * would have to fall to cover a point of a better one. Infinite if it is empty.
   */
  public static double meanEpsilon(List<double[]> front, List<double[]> better) {
    double sum = 0;
    for (double[] point : better) {
      double least = Double.POSITIVE_INFINITY;
      for (double[] own : front) {
        double most = 0;
        for (int i = 0; i < own.length; i++) {
          double share = (own[i] - point[i]) / Math.abs(point[i]);
          most = share > most ? share : most;
        }
        least = most < least ? most : least;
      }
      sum += least;
    }
    return front.isEmpty() ? Double.POSITIVE_INFINITY : sum / better.size();
  }

  /** The volume that the points dominate, up to a reference point. More is better. */
  static double hypervolume(List<double[]> points, double[] reference) {
    return volume(
        points.stream().filter(point -> Fronts.covers(point, reference)).toList(),
        reference,
        reference.length);
  }

  /**
   * The hypervolume with each cost scaled so that {@code scale} spans 0 to 1, up to 1.1 in each.
   */
  public static double scaledHypervolume(List<double[]> points, List<double[]> scale) {
    double[] reference = new double[scale.get(0).length];
    Arrays.fill(reference, 1.1);
    return hypervolume(normalised(points, scale), reference);
  }

  /**
   * Inverted generational distance: the mean distance from a reference point to its nearest point.
   */
  public static double igd(List<double[]> points, List<double[]> reference) {
    return reference.stream()
        .mapToDouble(
            target ->
                points.stream()
                    .mapToDouble(point -> distance(point, target))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY))
        .average()
        .orElseThrow();
  }

  /** The points with each cost scaled so that {@code scale} spans 0 to 1 in it. */
  public static List<double[]> normalised(List<double[]> points, List<double[]> scale) {
    int count = scale.get(0).length;
    double[] low =
        IntStream.range(0, count)
            .mapToDouble(i -> scale.stream().mapToDouble(point -> point[i]).min().orElseThrow())
            .toArray();
    double[] high =
        IntStream.range(0, count)
            .mapToDouble(i -> scale.stream().mapToDouble(point -> point[i]).max().orElseThrow())
            .toArray();
    return points.stream()
        .map(
            point ->
                IntStream.range(0, count)
                    .mapToDouble(
                        i -> (point[i] - low[i]) / (high[i] > low[i] ? high[i] - low[i] : 1))
                    .toArray())
        .toList();
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }

  /** Slices along the last of the first {@code dimensions} costs. */
  private static double volume(List<double[]> points, double[] reference, int dimensions) {
    int last = dimensions - 1;
    List<double[]> sorted =
        points.stream().sorted(Comparator.comparingDouble(point -> point[last])).toList();
    double volume = 0;
    double leastFirst = reference[0];
    for (int i = 0; i < sorted.size(); i++) {
      double thickness =
          (i + 1 < sorted.size() ? sorted.get(i + 1)[last] : reference[last]) - sorted.get(i)[last];
      leastFirst = Math.min(leastFirst, sorted.get(i)[0]);
      volume +=
          thickness
              * (dimensions == 1
                  ? 1
                  : dimensions == 2
                      ? reference[0] - leastFirst
                      : volume(sorted.subList(0, i + 1), reference, last));
    }
    return volume;
  }
}
