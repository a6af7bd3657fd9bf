package org.cellplan.internal.drawing;

import java.util.Arrays;

/** Dimensions along one edge of a view, each measured from the robot's base. */
final class Ordinates {
  private Ordinates() {}

  /**
   * Where to write the figures for rising positions: as near to each as they can be (by least
   * squares) while {@code pitch} apart and between {@code low} and {@code high}.
   */
  static double[] spread(double[] positions, double pitch, double low, double high) {
    int count = positions.length;
    double[] spread = new double[count];
    // Less the room for those before it, each figure only has to keep the order: pool violators.
    for (int i = 0; i < count; i++) {
      double sum = positions[i] - i * pitch;
      int first = i;
      while (first > 0 && spread[first - 1] > sum / (i - first + 1)) {
        sum += spread[--first];
      }
      Arrays.fill(spread, first, i + 1, sum / (i - first + 1));
    }
    for (int i = 0; i < count; i++) {
      spread[i] = Math.max(low, Math.min(spread[i], high - (count - 1) * pitch)) + i * pitch;
    }
    return spread;
  }
}
