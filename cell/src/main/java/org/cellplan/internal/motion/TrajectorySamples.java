package org.cellplan.internal.motion;

import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.robot.Axis;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;

/** Turns a motion into the rows that a trajectory file holds and a controller is sent. */
public final class TrajectorySamples {
  public static final int TIME_DECIMALS = 7;
  public static final int ANGLE_DECIMALS = 9;

  /**
   * Metres that any point of the arm can stray if a controller joins the rows with straight lines.
   */
  public static final double CHORD_ERROR = 0.0002;

  private static final double LONGEST_STEP = 0.024;

  /**
   * Nearer knots become one row. Over a shorter time, the rows' rounding would show as
   * acceleration.
   */
  private static final double SHORTEST_STEP = 0.0004;

  private TrajectorySamples() {}

  /** The longest time between rows that keeps to {@link #CHORD_ERROR}. */
  public static double step(Robot robot) {
    double lever =
        robot
            .spheresIn(robot.frameCount())
            .mapToDouble(sphere -> sphere.centre().length() + sphere.radius())
            .reduce(robot.lastFromTool().origin().length(), Math::max);
    double acceleration = 0;
    for (int j = robot.frameCount() - 1; j >= 0; j--) {
      Axis axis = robot.axes().get(j);
      Joint joint = axis.joint();
      acceleration +=
          (joint.slides() ? 1 : lever)
              * Math.abs(axis.multiplier())
              * robot.joint(axis.leader()).maxAcceleration();
      lever += joint.parentFromJoint().origin().length() + joint.longestTravel();
    }
    return Math.min(LONGEST_STEP, Math.sqrt(8 * CHORD_ERROR / acceleration));
  }

  /**
   * Rounded rows at the motion's own knots, so that cubics through them retrace it, and in between.
   */
  public static Motion of(Motion motion, double step) {
    double[] configuration = new double[motion.jointCount()];
    double[] speeds = new double[motion.jointCount()];
    Motion.Builder rows =
        new Motion.Builder(motion.jointCount())
            .add(0, rounded(motion.start()), rounded(motion.speeds(0)));
    double end = Math.max(Math.ceil(motion.duration() * 1e4) / 1e4, SHORTEST_STEP);
    Motion fitted = motion.duration() > 0 ? motion.stretched(end / motion.duration()) : motion;
    double previous = 0;
    for (int knot = 1; previous < end; knot++) {
      boolean last = knot >= fitted.knotCount() - 1;
      double next = last ? end : fitted.time(knot);
      if (!last && (next - previous < SHORTEST_STEP || end - next < SHORTEST_STEP)) {
        continue;
      }
      boolean waiting =
          knot < fitted.knotCount()
              && fitted.restsAfter(knot - 1)
              && fitted.time(knot - 1) == previous;
      int pieces =
          (int) Math.ceil((next - previous) / (waiting ? Math.max(step, LONGEST_STEP) : step));
      for (int piece = 1; piece <= pieces; piece++) {
        double time =
            Scalars.whole(Scalars.lerp(previous, next, (double) piece / pieces) * 1e7) / 1e7;
        fitted.sample(
            last && piece == pieces ? Double.POSITIVE_INFINITY : time, configuration, speeds);
        rows.add(time, rounded(configuration), rounded(speeds));
      }
      previous = next;
    }
    return rows.build();
  }

  /** Rows run backwards, with their times rounded again. */
  public static Motion reversed(Motion rows) {
    Motion back = rows.reversed();
    Motion.Builder rounded = new Motion.Builder(rows.jointCount());
    for (int row = 0; row < back.knotCount(); row++) {
      rounded.add(
          Scalars.whole(back.time(row) * 1e7) / 1e7, back.configuration(row), back.speeds(row));
    }
    return rounded.build();
  }

  /** The times after zero of the rows that hold the arm still for a while. */
  static double[] resting(double duration) {
    int pieces = (int) Math.ceil(duration / LONGEST_STEP);
    return IntStream.rangeClosed(1, pieces)
        .mapToDouble(piece -> duration * piece / pieces)
        .toArray();
  }

  private static double[] rounded(double[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = Scalars.whole(values[j] * 1e9) / 1e9;
    }
    return values;
  }
}
