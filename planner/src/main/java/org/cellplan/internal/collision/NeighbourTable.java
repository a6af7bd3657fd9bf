package org.cellplan.internal.collision;

import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.robot.Axis;

/**
 * For two trees with one or two joints between them: which squares of those joints' angles are
 * proven free. Such links often pass within a millimetre or two of each other all the time, and
 * proving that afresh would be most of every motion's proof. Squares are proven when first needed;
 * threads that race write the same value.
 */
final class NeighbourTable {
  /**
   * Metres that the trees keep apart in a free square; it serves any check that asks for no more.
   */
  static final double CLEARANCE = 0.00085;

  private static final int SIDE = 64;
  private static final double STEP = Angles.TURN / SIDE;

  /**
   * A square that is still in doubt after this many halvings, at 0.2 degrees, is left to each
   * check.
   */
  private static final int HALVINGS = 5;

  /** A range over more squares than this is halved first. */
  private static final int MOST_SQUARES = 48;

  private static final byte FREE = 1;
  private static final byte IN_DOUBT = 2;

  /**
   * Whether the trees may come within the clearance, with each joint anywhere within its spread of
   * a configuration.
   */
  interface Test {
    boolean mayBeNear(double[] configuration, double[] spread);
  }

  private final Axis one;
  private final Axis other;
  private final int first;
  private final int second;
  private final byte[] squares = new byte[SIDE * SIDE];

  /** For the axes between the trees, which are joints' own; they may be the same. */
  NeighbourTable(Axis one, Axis other) {
    this.one = one;
    this.other = other;
    first = one.leader();
    second = other.leader();
  }

  /**
   * Whether every configuration is proven free that is within {@code spreads}, per axis, of one.
   */
  boolean isFree(double[] configuration, double[] spreads, Test test) {
    double down = spreads[one.frame() - 1];
    double across = spreads[other.frame() - 1];
    int lowRow = square(configuration[first] - down);
    int highRow = square(configuration[first] + down);
    int lowColumn = first == second ? 0 : square(configuration[second] - across);
    int highColumn = first == second ? 0 : square(configuration[second] + across);
    if ((highRow - lowRow + 1) * (highColumn - lowColumn + 1) > MOST_SQUARES) {
      return false;
    }
    for (int row = lowRow; row <= highRow; row++) {
      for (int column = lowColumn; column <= highColumn; column++) {
        int at = (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));
        if (squares[at] == 0) {
          squares[at] =
              proves(
                      ((row & (SIDE - 1)) + 0.5) * STEP,
                      ((column & (SIDE - 1)) + 0.5) * STEP,
                      HALVINGS,
                      configuration.length,
                      test)
                  ? FREE
                  : IN_DOUBT;
        }
        if (squares[at] != FREE) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean proves(double row, double column, int halvings, int joints, Test test) {
    double half = STEP / 2 / (1 << (HALVINGS - halvings));
    double[] centre = new double[joints];
    double[] spread = new double[joints];
    centre[second] = column;
    centre[first] = row;
    spread[first] = half;
    spread[second] = half;
    if (!test.mayBeNear(centre, spread)) {
      return true;
    }
    for (int quarter = 0; halvings > 0 && quarter < (first == second ? 2 : 4); quarter++) {
      if (!proves(
          row + ((quarter & 1) - 0.5) * half,
          column + ((quarter >> 1) - 0.5) * half,
          halvings - 1,
          joints,
          test)) {
        return false;
      }
    }
    return halvings > 0;
  }

  private static int square(double angle) {
    return (int) Math.floor(angle / STEP);
  }
}
