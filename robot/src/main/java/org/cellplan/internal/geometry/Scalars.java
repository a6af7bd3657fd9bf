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

  /**
   * {@link Math#rint}, but never minus zero. That one is slow until the optimising compiler has
   * run.
   */
  public static double whole(double value) {
    // The sum has no bits left for a fraction.
    return Math.abs(value) < 0x1p51 ? (value + 0x1.8p52) - 0x1.8p52 : Math.rint(value);
  }

  /** The length of (x, y); {@link Math#hypot} is far slower. */
  public static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  public static double lerp(double from, double to, double share) {
    return from + (to - from) * share;
  }

  /**
   * The least of 1, 2 and 5 times a power of ten that is at least a positive value: a step for an
   * axis.
   */
  public static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }
}
