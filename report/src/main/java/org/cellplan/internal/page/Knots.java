package org.cellplan.internal.page;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.TrajectorySamples;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;

/**
 * A leg for playback, in few bytes: only the rows without which a cubic would miss the others. The
 * page's size then depends on the shapes of the legs, and not on how slowly they are run.
 */
final class Knots {
  /** Radians; 0.05 mm at the tool of an arm that is 1 m long. */
  private static final double ANGLE_ERROR = 5e-5;

  /** As a share of the joint's limit. */
  private static final double SPEED_ERROR = 0.01;

  /** Times, angles and speeds are stored as whole multiples of one over this. */
  static final double PER_UNIT = 1e5;

  private final Motion rows;
  private final double[][] configurations;
  private final double[][] speeds;
  private final double[] limits;
  private final double looseness;

  private Knots(Motion rows, Robot robot, double looseness) {
    this.rows = rows;
    this.looseness = looseness;
    configurations =
        IntStream.range(0, rows.knotCount()).mapToObj(rows::configuration).toArray(double[][]::new);
    speeds = IntStream.range(0, rows.knotCount()).mapToObj(rows::speeds).toArray(double[][]::new);
    limits = robot.perJoint(Joint::maxSpeed);
  }

  /**
   * For each row that is kept: its time, its angles and its speeds, each as the change from the row
   * before. {@code looseness} multiplies the error that is allowed.
   */
  static long[] of(Motion rows, Robot robot, double looseness) {
    Knots knots = new Knots(rows, robot, looseness);
    LongStream.Builder values = LongStream.builder();
    int last = rows.knotCount() - 1;
    for (int row = 0; ; row = knots.farthest(row)) {
      // As in the file first, or a tie would round one way from memory and another from disk.
      values.add(
          Math.round(Numbers.round(rows.time(row), TrajectorySamples.TIME_DECIMALS) * PER_UNIT));
      for (double[] state : List.of(knots.configurations[row], knots.speeds[row])) {
        for (double value : state) {
          values.add(Math.round(value * PER_UNIT));
        }
      }
      if (row == last) {
        break;
      }
    }
    long[] changes = values.build().toArray();
    int width = 1 + 2 * robot.jointCount();
    for (int i = changes.length - 1; i >= width; i--) {
      changes[i] -= changes[i - width];
    }
    return changes;
  }

  private int farthest(int from) {
    int to = from + 1;
    int step = 2;
    boolean growing = true;
    while (step > 0) {
      boolean fits = to + step < configurations.length && spans(from, to + step);
      to += fits ? step : 0;
      growing &= fits;
      step = growing ? step * 2 : step / 2;
    }
    return to;
  }

  private boolean spans(int from, int to) {
    Motion cubic = rows.cubic(from, to);
    double[] configuration = new double[limits.length];
    double[] speed = new double[limits.length];
    for (int row = from + 1; row < to; row++) {
      cubic.sample(rows.time(row) - rows.time(from), configuration, speed);
      for (int j = 0; j < limits.length; j++) {
        if (Math.abs(configuration[j] - configurations[row][j]) > ANGLE_ERROR * looseness
            || Math.abs(speed[j] - speeds[row][j]) > SPEED_ERROR * limits[j] * looseness) {
          return false;
        }
      }
    }
    return true;
  }
}
