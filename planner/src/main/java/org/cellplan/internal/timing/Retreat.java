package org.cellplan.internal.timing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.WorkPoint;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Robot;

/**
 * The way out from a work point along its {@code via}, with the tool's orientation held, timed at
 * the joints' limits. Run backwards, it is the approach.
 *
 * <p>The arm need not stop at the outer end. Its speed there is the <em>blend speed</em>: a share,
 * from 0 to 1, of the greatest speed that it can reach.
 */
public final class Retreat {
  /** Metres by which an arc misses its corner: nearly all that is allowed, and next to nothing. */
  public static final double WIDE = 0.9 * WorkPoint.ROUNDING;

  public static final double TIGHT = 0.1 * WorkPoint.ROUNDING;

  private static final int TABULATED = 16;

  /**
   * Radians by which a node may lie off where the ones before it point. Beyond it, the steps are
   * too long.
   */
  private static final double JUMP = 0.01;

  /** The cubics between the nodes stray a little from the path's own speed. */
  private static final double SPEED_SHARE = 0.997;

  private final double[][] configurations;
  private final PathTiming timing;
  private final double[] timeTable = new double[TABULATED + 1];

  private Retreat(double[][] configurations, PathTiming timing) {
    this.configurations = configurations;
    this.timing = timing;
    Arrays.setAll(timeTable, i -> time((double) i / TABULATED));
  }

  /** No way out at all: the arm leaves the configuration from rest. */
  public static Retreat none(Robot robot, double[] configuration) {
    double[][] only = {configuration.clone()};
    return new Retreat(
        only,
        new PathTiming(
            robot, new double[1], only, new double[1][configuration.length], new double[1]));
  }

  /**
   * Straight up from a configuration, if the arm can keep to the vertical. Ranges are not checked.
   */
  public static Optional<Retreat> upwards(
      Robot robot, InverseKinematics solver, double[] configuration, double height) {
    return along(
                robot,
                solver,
                configuration,
                WorkPoint.straightOut(WorkPoint.DOWN, height),
                Double.POSITIVE_INFINITY,
                WIDE)
            instanceof RetreatOutcome.Followed followed
        ? Optional.of(followed.retreat())
        : Optional.empty();
  }

  /**
   * Through corners, which are offsets from the tool in the base's frame, at no more than {@code
   * speed}. Ranges are not checked.
   */
  public static RetreatOutcome along(
      Robot robot,
      InverseKinematics solver,
      double[] configuration,
      List<Vec3> corners,
      double speed,
      double rounding) {
    if (corners.isEmpty()) {
      return new RetreatOutcome.Followed(none(robot, configuration));
    }
    boolean limited = Double.isFinite(speed);
    RetreatOutcome outcome =
        follow(robot, solver, configuration, ViaPath.nodes(corners, rounding, limited, 1), speed);
    return outcome instanceof RetreatOutcome.Lost lost
            && !lost.outOfReach()
            && (limited || corners.size() > 1 || corners.get(0).z() <= 0)
        ? follow(robot, solver, configuration, ViaPath.nodes(corners, rounding, limited, 4), speed)
        : outcome;
  }

  private static RetreatOutcome follow(
      Robot robot,
      InverseKinematics solver,
      double[] start,
      List<ViaPath.Node> nodes,
      double speed) {
    Transform tool = solver.kinematics().toolAt(start);
    double[] lengths = nodes.stream().mapToDouble(ViaPath.Node::length).toArray();
    double total = lengths[lengths.length - 1];
    double[][] configurations = new double[lengths.length][];
    double[][] slopes = new double[lengths.length][];
    configurations[0] = start.clone();
    slopes[0] = solver.ratesFor(nodes.get(0).heading(), start);
    for (int i = 1; i < lengths.length; i++) {
      ViaPath.Node node = nodes.get(i);
      double step = lengths[i] - lengths[i - 1];
      boolean straight = i > 1 && node.heading().equals(nodes.get(i - 2).heading());
      double[] guess = configurations[i - 1].clone();
      for (int j = 0; j < guess.length; j++) {
        double bend =
            straight
                ? (slopes[i - 1][j] - slopes[i - 2][j]) / (lengths[i - 1] - lengths[i - 2])
                : 0;
        guess[j] += step * (slopes[i - 1][j] + 0.5 * bend * step);
      }
      Optional<double[]> next =
          solver.reaching(tool.withOrigin(tool.origin().plus(node.offset())), guess);
      if (next.isEmpty()
          || IntStream.range(0, guess.length)
              .anyMatch(j -> Math.abs(next.get()[j] - guess[j]) > JUMP)) {
        return new RetreatOutcome.Lost(node.stretch(), total - lengths[i - 1], next.isEmpty());
      }
      configurations[i] = next.get();
      slopes[i] = solver.ratesFor(node.heading(), configurations[i]);
    }
    double[] caps = new double[lengths.length];
    Arrays.fill(caps, 1, caps.length, SPEED_SHARE * SPEED_SHARE * speed * speed);
    PathTiming timing = new PathTiming(robot, lengths, configurations, slopes, caps);
    return timing.tighten(1, 0)
        ? new RetreatOutcome.Followed(new Retreat(configurations, timing))
        : new RetreatOutcome.Lost(0, total, false);
  }

  /** The configuration at the work point. */
  public double[] configuration() {
    return configurations[0].clone();
  }

  /** The configuration at the outer end. */
  public double[] exit() {
    return configurations[last()].clone();
  }

  /** The joints' speeds at the outer end. */
  public double[] blendSpeeds(double blend) {
    return timing.endSpeeds(blend);
  }

  /** Seconds to the outer end. */
  public double time(double blend) {
    return timing.timeTo(last(), timing.squaredRates(blend));
  }

  /** {@link #time} within about a millisecond, from a table. */
  public double roughTime(double blend) {
    int below = Math.min(TABULATED - 1, (int) (blend * TABULATED));
    return Scalars.lerp(timeTable[below], timeTable[below + 1], blend * TABULATED - below);
  }

  public Motion motion(double blend) {
    return timing.motion(0, last(), timing.squaredRates(blend));
  }

  private int last() {
    return configurations.length - 1;
  }
}
