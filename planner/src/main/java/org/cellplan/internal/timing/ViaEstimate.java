package org.cellplan.internal.timing;

import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Robot;

/**
 * A few configurations along the way out from one slot, and the timing that they suggest.
 * Immutable.
 */
public final class ViaEstimate {
  /** Metres within which a pose counts as reached. */
  public static final double REACHED = 1e-4;

  /** The blend speeds that are timed. */
  public static final List<Double> BLENDS = List.of(1.0, 0.55, 0.15);

  /**
   * The longest step between two configurations, and the shortest, as shares of the arm's length.
   */
  private static final double LONGEST_STEP = 0.1;

  private static final double SHORTEST_STEP = 0.008;

  /**
   * Radians that a joint may turn in a step; and beyond which, in the shortest, it is too near a
   * singular configuration.
   */
  private static final double TURN = 0.3;

  private static final double JUMP = 0.25;
  private static final int ITERATIONS = 10;

  private final List<double[]> configurations = new ArrayList<>();
  private final double miss;
  private final double[] exitSpeeds;
  private final double[] times;

  /** From a seed near the configuration at {@code tool}, through offsets in the base's frame. */
  public ViaEstimate(
      Robot robot,
      InverseKinematics solver,
      Transform tool,
      List<Vec3> via,
      double speedLimit,
      double[] seed) {
    double[] at = seed.clone();
    double missed = missOf(solver.descend(tool, true, at, 2 * ITERATIONS, REACHED));
    configurations.add(at);
    RoughTiming timing = new RoughTiming(robot, speedLimit);
    double scale = robot.length();
    double[] slopes = new double[at.length];
    for (int i = 0; i < via.size(); i++) {
      Vec3 from = i == 0 ? Vec3.ZERO : via.get(i - 1);
      Vec3 along = via.get(i).minus(from);
      Vec3 heading = along.unit();
      double[] arriving = slopes;
      slopes = solver.ratesFor(heading, at);
      if (i > 0) {
        timing.corner(from.minus(i == 1 ? Vec3.ZERO : via.get(i - 2)), along, arriving, slopes);
      }
      for (double left = along.length(); left > 1e-9; ) {
        // Where the way is lost anyway, short steps would tell no more.
        double longest =
            missed > 0
                ? LONGEST_STEP * scale
                : Scalars.clamp(
                    TURN / largest(slopes), SHORTEST_STEP * scale, LONGEST_STEP * scale);
        double step = left / Math.ceil(left / longest);
        left -= step;
        double[] before = at;
        double[] leaving = slopes;
        at = before.clone();
        double ahead = Math.min(step, TURN / largest(slopes));
        for (int j = 0; j < at.length; j++) {
          at[j] += ahead * slopes[j];
        }
        missed =
            Math.max(
                missed,
                missOf(
                    solver.descend(
                        tool.withOrigin(tool.origin().plus(via.get(i)).minus(heading.times(left))),
                        true,
                        at,
                        ITERATIONS,
                        REACHED)));
        slopes = solver.ratesFor(heading, at);
        missed =
            Math.max(missed, 0.01 * Math.min(1, largest(slopes) * SHORTEST_STEP * scale - JUMP));
        configurations.add(at);
        timing.straight(step, before, leaving, at, slopes);
      }
    }
    miss = missed;
    double speed = timing.endSpeed();
    exitSpeeds = slopes;
    for (int j = 0; j < slopes.length; j++) {
      exitSpeeds[j] *= speed;
    }
    times = timing.times(BLENDS);
  }

  /** From the slot to the outer end; do not change them. */
  public List<double[]> configurations() {
    return configurations;
  }

  public double[] work() {
    return configurations.get(0);
  }

  public double[] exit() {
    return configurations.get(configurations.size() - 1);
  }

  /** Metres by which the way is out of reach; zero if it is within. */
  public double miss() {
    return miss;
  }

  /** The joints' speeds at the outer end, at the greatest blend speed; do not change them. */
  public double[] exitSpeeds() {
    return exitSpeeds;
  }

  /** Seconds to the outer end, for one of the {@link #BLENDS}. */
  public double time(int blend) {
    return times[blend];
  }

  private static double largest(double[] slopes) {
    double largest = 1e-9;
    for (double slope : slopes) {
      largest = Math.max(largest, Math.abs(slope));
    }
    return largest;
  }

  private static double missOf(double residual) {
    return residual < 2 * REACHED ? 0 : residual;
  }
}
