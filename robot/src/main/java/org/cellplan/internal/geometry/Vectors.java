package org.cellplan.internal.geometry;

/** Arithmetic on vectors of any length, such as configurations. */
public final class Vectors {
  private Vectors() {}

  /** The point a {@code share} of the way along a straight line. */
  public static double[] between(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    for (int j = 0; j < point.length; j++) {
      point[j] = Scalars.lerp(from[j], to[j], share);
    }
    return point;
  }
}
