package org.cellplan.internal.leg;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.task.Seeds;
import org.cellplan.internal.timing.Leg;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.Retreat;

/**
 * Times a path and shortens it in time, by replacing stretches with the quickest point-to-point
 * profile between the moving states at their ends (Hauser and Ng-Thow-Hing 2010). Each thread needs
 * its own.
 */
final class Shortcutter {
  private final Robot robot;
  private final PointToPoint pointToPoint;
  private final TrialChecker checker;
  private final double[] configuration;
  private final double[] speeds;

  Shortcutter(Robot robot, TrialChecker checker) {
    this.robot = robot;
    this.checker = checker;
    pointToPoint = new PointToPoint(robot);
    configuration = new double[robot.jointCount()];
    speeds = new double[robot.jointCount()];
  }

  /**
   * The leg that keeps exactly to a path between the tops of two retreats, stopping at every
   * corner.
   */
  Leg stopping(Retreat from, List<double[]> path, Retreat to) {
    Motion across = Motion.at(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      across = across.then(straight(path.get(i - 1), path.get(i)));
    }
    return new Leg(from, 0, across, to, 0);
  }

  Leg shorten(Leg start, int attempts, SplittableRandom random) {
    Leg leg = start;
    for (int attempt = 0; attempt < attempts; attempt++) {
      double duration = leg.across().duration();
      double middle = random.nextDouble() * duration;
      double half = duration * (0.03 + 0.45 * random.nextDouble() * random.nextDouble());
      leg = cut(leg, Math.max(0, middle - half), Math.min(duration, middle + half), random);
    }
    return leg;
  }

  /** A cut that reaches an end of the middle part may change the blend speed there too. */
  private Leg cut(Leg leg, double begin, double end, SplittableRandom random) {
    Motion across = leg.across();
    double leave = leg.leaveBlend();
    double arrive = leg.arriveBlend();
    double allowed = end - begin;
    if (begin == 0) {
      leave = Scalars.clamp(leave + 0.2 + 0.4 * Seeds.gaussian(random), 0, 1);
      allowed += leg.from().time(leg.leaveBlend()) - leg.from().time(leave);
      pointToPoint.setStart(leg.from().exit(), leg.from().blendSpeeds(leave), 1);
    } else {
      across.sample(begin, configuration, speeds);
      pointToPoint.setStart(configuration, speeds, 1);
    }
    if (end == across.duration()) {
      arrive = Scalars.clamp(arrive + 0.2 + 0.4 * Seeds.gaussian(random), 0, 1);
      allowed += leg.to().time(leg.arriveBlend()) - leg.to().time(arrive);
      pointToPoint.setEnd(leg.to().exit(), leg.to().blendSpeeds(arrive), -1);
    } else {
      across.sample(end, configuration, speeds);
      pointToPoint.setEnd(configuration, speeds, 1);
    }
    double duration = pointToPoint.earliest(0);
    if (duration > allowed - 1e-3) {
      return leg;
    }
    Motion shortcut = pointToPoint.motion(duration);
    if (!checker.isFree(shortcut)) {
      return leg;
    }
    Motion head = begin == 0 ? shortcut : across.slice(0, begin).then(shortcut);
    return new Leg(
        leg.from(), leave, head.then(across.slice(end, across.duration())), leg.to(), arrive);
  }

  /** From rest to rest along a straight line in joint space. */
  private Motion straight(double[] from, double[] to) {
    // The limits on the share of the line that is covered.
    double speed = Double.POSITIVE_INFINITY;
    double acceleration = Double.POSITIVE_INFINITY;
    for (int j = 0; j < from.length; j++) {
      speed = Math.min(speed, robot.joint(j).maxSpeed() / Math.abs(to[j] - from[j]));
      acceleration =
          Math.min(acceleration, robot.joint(j).maxAcceleration() / Math.abs(to[j] - from[j]));
    }
    if (Double.isInfinite(acceleration)) {
      return Motion.at(from);
    }
    double peak = Math.min(speed, Math.sqrt(acceleration));
    double ramp = peak / acceleration;
    double[] rest = new double[from.length];
    double[] cruising =
        IntStream.range(0, from.length).mapToDouble(j -> peak * (to[j] - from[j])).toArray();
    return new Motion.Builder(from.length)
        .add(0, from, rest)
        .add(ramp, Vectors.between(from, to, peak * ramp / 2), cruising)
        .add(1 / peak, Vectors.between(from, to, 1 - peak * ramp / 2), cruising)
        .add(1 / peak + ramp, to, rest)
        .build();
  }
}
