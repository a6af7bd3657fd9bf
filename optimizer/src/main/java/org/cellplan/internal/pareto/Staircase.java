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
  private final double[] seconds;

  // Sums over the steps before each point: of the width over the second cost's size, and of that
  // times the cost.
  private final double[] weights;
  private final double[] moments;

  /** Per point, the least loss up to it if it is the last of those chosen so far. */
  private double[] least;

  private Staircase(List<double[]> points) {
    int size = points.size();
    seconds = points.stream().mapToDouble(point -> point[1]).toArray();
    weights = new double[size];
    moments = new double[size];
    for (int i = 1; i < size; i++) {
      double[] step = points.get(i - 1);
      double weight = (points.get(i)[0] - step[0]) / (sizeOf(step[0]) * sizeOf(step[1]));
      weights[i] = weights[i - 1] + weight;
      moments[i] = moments[i - 1] + weight * step[1];
    }
    least = new double[size];
    Arrays.fill(least, 1, size, Double.POSITIVE_INFINITY);
  }

  /**
   * The positions of {@code count} points, both ends among them. The first cost must rise, and the
   * second fall.
   */
  static List<Integer> best(List<double[]> points, int count) {
    int size = points.size();
    Staircase staircase = new Staircase(points);
    int[][] before = new int[count][size];
    for (int kept = 1; kept < count; kept++) {
      // Enough points must be left for the rest.
      int latest = size - count + kept;
      double[] losses = new double[size];
      staircase.extend(kept, latest, kept - 1, latest - 1, losses, before[kept]);
      staircase.least = losses;
    }
    Deque<Integer> chosen = new ArrayDeque<>();
    for (int kept = count - 1, at = size - 1; kept >= 0; at = before[kept--][at]) {
      chosen.addFirst(at);
    }
    return List.copyOf(chosen);
  }

  /**
   * For each point of a range, finds the best of those from {@code first} to {@code last} to come
   * before it. A later point never prefers an earlier one, so each answer halves the rest.
   */
  private void extend(int low, int high, int first, int last, double[] losses, int[] before) {
    if (low > high) {
      return;
    }
    int at = (low + high) / 2;
    losses[at] = Double.POSITIVE_INFINITY;
    before[at] = first;
    for (int i = first; i <= last && i < at; i++) {
      double loss = least[i] + seconds[i] * (weights[at] - weights[i]) - (moments[at] - moments[i]);
      if (loss < losses[at]) {
        losses[at] = loss;
        before[at] = i;
      }
    }
    extend(low, at - 1, first, before[at], losses, before);
    extend(at + 1, high, before[at], last, losses, before);
  }

  private static double sizeOf(double cost) {
    return Math.max(1e-9, Math.abs(cost));
  }
}
