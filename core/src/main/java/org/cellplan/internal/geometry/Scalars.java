package org.cellplan.internal.geometry;

/** Arithmetic on single numbers that Java 17 lacks. */
public final class Scalars {
  private Scalars() {}

  public static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  /** The value where it is positive, else zero; without a branch, for the inner loops. */
  public static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }

  /** The length of (x, y); {@link Math#hypot} is far slower. */
  public static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  public static double lerp(double from, double to, double share) {
    return from + (to - from) * share;
  }
}
