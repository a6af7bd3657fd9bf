package org.cellplan.internal.regression;

import java.util.Arrays;

/** Rows of one length, laid end to end. */
final class FlatRows {
  private FlatRows() {}

  static double[] join(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  static double[][] split(double[] flat, int width) {
    double[][] rows = new double[flat.length / width][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(flat, row * width, (row + 1) * width));
    return rows;
  }
}
