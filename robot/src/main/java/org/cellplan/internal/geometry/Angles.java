package org.cellplan.internal.geometry;

import java.util.Arrays;

/**
 * Trigonometry for the inner loops. Unlike {@link Math}, it gives the same bits on every processor,
 * which keeps seeded results the same everywhere, and it is several times quicker.
 */
public final class Angles {
  public static final double TURN = 2 * Math.PI;

  private static final int STEPS = 512;
  private static final double STEP = TURN / STEPS;
  private static final double[] SINE = new double[STEPS + STEPS / 4];
  private static final double[] ARCTANGENT = new double[65];

  static {
    Arrays.setAll(SINE, i -> StrictMath.sin(i * STEP));
    Arrays.setAll(ARCTANGENT, i -> StrictMath.atan(i / 64.0));
  }

  private Angles() {}

  /**
   * Writes the sine to {@code out[0]} and the cosine to {@code out[1]}, within 1e-14 for a few
   * turns.
   */
  public static void sinCos(double angle, double[] out) {
    double nearest = Scalars.whole(angle * (1 / STEP));
    double rest = angle - nearest * STEP;
    double square = rest * rest;
    double sinRest = rest + rest * square * (-1.0 / 6 + square * (1.0 / 120));
    double cosRest = 1 + square * (-0.5 + square * (1.0 / 24));
    int index = (int) nearest & (STEPS - 1);
    double sin = SINE[index];
    double cos = SINE[index + STEPS / 4];
    out[0] = sin * cosRest + cos * sinRest;
    out[1] = cos * cosRest - sin * sinRest;
  }

  /** The direction of (x, y), within 1e-14. */
  public static double atan2(double y, double x) {
    double across = Math.abs(y);
    double along = Math.abs(x);
    if (across == 0 && along == 0) {
      return 0;
    }
    double slope = across > along ? along / across : across / along;
    int index = (int) (slope * 64 + 0.5);
    double rest = (slope - index / 64.0) / (1 + slope * (index / 64.0));
    double square = rest * rest;
    double angle = ARCTANGENT[index] + rest + rest * square * (-1.0 / 3 + square * 0.2);
    angle = across > along ? Math.PI / 2 - angle : angle;
    angle = x < 0 ? Math.PI - angle : angle;
    return y < 0 ? -angle : angle;
  }

  /** The same direction, within half a turn of zero. */
  public static double wrap(double angle) {
    return angle - TURN * Scalars.whole(angle / TURN);
  }
}
