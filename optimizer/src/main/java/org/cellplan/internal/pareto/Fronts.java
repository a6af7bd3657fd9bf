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
    List<T> kept = new ArrayList<>(front);
    List<double[]> points = new ArrayList<>(front.stream().map(costs).toList());
    if (points.size() > count && points.get(0).length > 2) {
      return spread(front, Indicators.normalised(points, points), count);
    }
    double[] losses = new double[kept.size()];
    Arrays.setAll(losses, i -> loss(points, i));
    while (kept.size() > count) {
      int weakest = kept.size() - 1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 1; i < kept.size() - 1; i++) {
        if (losses[i] < least) {
          weakest = i;
          least = losses[i];
        }
      }
      kept.remove(weakest);
      points.remove(weakest);
      System.arraycopy(losses, weakest + 1, losses, weakest, kept.size() - weakest);
      for (int i = Math.max(0, weakest - 1); i <= weakest; i++) {
        losses[i] = loss(points, i);
      }
    }
    return kept;
  }

  /**
   * What dropping a point costs, in relative terms, to someone with a budget for the first cost.
   */
  private static double loss(List<double[]> points, int i) {
    return i == 0 || i >= points.size() - 1
        ? Double.POSITIVE_INFINITY
        : Math.abs(
            (points.get(i + 1)[0] / points.get(i)[0] - 1)
                * (points.get(i - 1)[1] / points.get(i)[1] - 1));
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
