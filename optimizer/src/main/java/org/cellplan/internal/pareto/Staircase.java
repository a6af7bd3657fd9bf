package org.cellplan.internal.pareto;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Chooses the points of a front of two costs that best serve someone with a budget for the first.
 * The loss is the share by which the second cost is then too high, summed over all budgets on a
 * relative scale. Dynamic programming finds the least.
 */
final class Staircase {
  private Staircase() {}

  /** The positions of {@code count} points, both ends among them. The first cost must rise. */
  static List<Integer> best(List<double[]> points, int count) {
    int size = points.size();
    // Sums over the steps before each point: of the width over the second cost's size, and of that
    // times the cost.
    double[] weights = new double[size];
    double[] moments = new double[size];
    double[] seconds = points.stream().mapToDouble(point -> point[1]).toArray();
    for (int i = 1; i < size; i++) {
      double[] step = points.get(i - 1);
      double weight = (points.get(i)[0] - step[0]) / (sizeOf(step[0]) * sizeOf(step[1]));
      weights[i] = weights[i - 1] + weight;
      moments[i] = moments[i - 1] + weight * step[1];
    }
    double[] least = new double[size];
    Arrays.fill(least, 1, size, Double.POSITIVE_INFINITY);
    int[][] before = new int[count][size];
    for (int kept = 1; kept < count; kept++) {
      // Enough points must be left for the rest.
      for (int last = size - count + kept; last >= kept; last--) {
        least[last] = Double.POSITIVE_INFINITY;
        before[kept][last] = kept - 1;
        for (int i = kept - 1; i < last; i++) {
          double loss =
              least[i] + seconds[i] * (weights[last] - weights[i]) - (moments[last] - moments[i]);
          if (loss < least[last]) {
            least[last] = loss;
            before[kept][last] = i;
          }
        }
      }
    }
    Deque<Integer> chosen = new ArrayDeque<>();
    for (int kept = count - 1, at = size - 1; kept >= 0; at = before[kept--][at]) {
      chosen.addFirst(at);
    }
    return List.copyOf(chosen);
  }

  private static double sizeOf(double cost) {
    return Math.max(1e-9, Math.abs(cost));
  }
}
