package org.cellplan.internal.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sets of points of which none is better than another in every cost. */
public final class Fronts {
  private Fronts() {}

  /** Whether the first is at least as good in every cost. */
  public static boolean covers(double[] costs, double[] other) {
    for (int i = 0; i < costs.length; i++) {
      if (costs[i] > other[i]) {
        return false;
      }
    }
    return true;
  }

  /** The items that no other dominates, the first of any equals, in the order of their costs. */
  public static <T> List<T> of(List<T> items, Function<T, double[]> costs) {
    List<T> front = new ArrayList<>();
    List<double[]> kept = new ArrayList<>();
    for (T item : items.stream().sorted(Comparator.comparing(costs, Arrays::compare)).toList()) {
      double[] own = costs.apply(item);
      // Of two costs, the last that was kept has the least second one.
      int other = own.length == 2 ? Math.max(0, kept.size() - 1) : 0;
      while (other < kept.size() && !covers(kept.get(other), own)) {
        other++;
      }
      if (other == kept.size()) {
        front.add(item);
        kept.add(own);
      }
    }
    return front;
  }

  /**
   * At most {@code count} of a front from {@link #of}, spread along it, with the best in each cost
   * kept.
   */
  public static <T> List<T> thinned(List<T> front, int count, Function<T, double[]> costs) {
    List<double[]> points = front.stream().map(costs).toList();
    if (points.size() <= count) {
      return front;
    }
    if (points.get(0).length > 2) {
      return spread(front, Indicators.normalised(points, points), count);
    }
    return count < 2
        ? front.subList(0, count)
        : Staircase.best(points, count).stream().map(front::get).toList();
  }

  /** The extremes, and then again and again the point farthest from all those chosen. */
  private static <T> List<T> spread(List<T> front, List<double[]> points, int count) {
    double[] distances = new double[points.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Set<Integer> chosen = new TreeSet<>();
    for (int round = 0; chosen.size() < count; round++) {
      int cost = round;
      int next =
          IntStream.range(0, points.size())
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i -> cost < points.get(0).length ? points.get(i)[cost] : -distances[i]))
              .orElseThrow();
      chosen.add(next);
      Arrays.setAll(
          distances,
          i ->
              i == next
                  ? -1
                  : Math.min(distances[i], Indicators.distance(points.get(i), points.get(next))));
    }
    return chosen.stream().map(front::get).toList();
  }
}
