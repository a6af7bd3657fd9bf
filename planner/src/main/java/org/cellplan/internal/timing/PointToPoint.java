package org.cellplan.internal.timing;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;

/**
 * A move between two moving states in which each joint follows its own profile within its speed and
 * acceleration limits, and all arrive together. Set the two states, then ask. Each thread needs its
 * own.
 */
public final class PointToPoint {
  private final Robot robot;
  private final int joints;
  private final double[] maxSpeed;
  private final double[] maxAcceleration;
  private final double[] from;
  private final double[] to;
  private final double[] startSpeed;
  private final double[] endSpeed;
  private final SpeedProfile[] profiles;

  public PointToPoint(Robot robot) {
    this.robot = robot;
    joints = robot.jointCount();
    maxSpeed = robot.perJoint(Joint::maxSpeed);
    maxAcceleration = robot.perJoint(Joint::maxAcceleration);
    from = new double[joints];
    to = new double[joints];
    startSpeed = new double[joints];
    endSpeed = new double[joints];
    profiles = Stream.generate(SpeedProfile::new).limit(joints).toArray(SpeedProfile[]::new);
  }

  /** Starts at a configuration with {@code speeds} times {@code factor}. */
  public void setStart(double[] configuration, double[] speeds, double factor) {
    for (int j = 0; j < joints; j++) {
      from[j] = configuration[j];
      startSpeed[j] = speeds[j] * factor;
    }
  }

  /** Ends at a configuration with {@code speeds} times {@code factor}. */
  public void setEnd(double[] configuration, double[] speeds, double factor) {
    for (int j = 0; j < joints; j++) {
      to[j] = configuration[j];
      endSpeed[j] = speeds[j] * factor;
    }
  }

  /**
   * The shortest duration, of at least {@code least}, that suits every joint. A moving joint can
   * have a span of durations that it cannot meet, so a longer one is not always possible.
   */
  public double earliest(double least) {
    return earliest(least, Double.POSITIVE_INFINITY);
  }

  /** The same, or else any duration above {@code most}. */
  double earliest(double least, double most) {
    double time = least;
    for (int j = 0; j < joints; j++) {
      double change = Math.abs(endSpeed[j] - startSpeed[j]);
      time = change > time * maxAcceleration[j] ? change / maxAcceleration[j] : time;
    }
    for (int j = 0, content = 0;
        content < joints && time <= most;
        j = j + 1 == joints ? 0 : j + 1) {
      double later =
          from[j] == to[j] && startSpeed[j] == 0 && endSpeed[j] == 0
              ? time
              : timeToCover(j, -1, timeToCover(j, 1, time));
      content = later > time ? 0 : content + 1;
      time = later;
    }
    return time;
  }

  /**
   * {@code time} if the joint can get far enough in that direction by then, else the next time that
   * it can.
   */
  private double timeToCover(int j, int direction, double time) {
    double distance = direction * (to[j] - from[j]);
    double first = direction * startSpeed[j];
    double last = direction * endSpeed[j];
    double limit = maxAcceleration[j];
    double top = maxSpeed[j];
    double peak = 0.5 * (first + last + limit * time);
    double over = Scalars.positivePart(peak - top);
    double needed = limit * distance + 0.5 * (first * first + last * last);
    if (peak * peak - over * over >= needed - 1e-13) {
      return time;
    }
    peak = needed <= top * top ? Math.sqrt(needed) : 0.5 * (needed / top + top);
    return Math.max(time, (2 * peak - first - last) / limit);
  }

  /** The move with every joint as gentle as it can be, for a duration from {@link #earliest}. */
  public Motion motion(double duration) {
    return motion(duration, Collections.nCopies(joints, ProfileShape.GENTLE));
  }

  /** The move with a shape for each joint. Joint ranges are not checked. */
  public Motion motion(double duration, List<ProfileShape> shapes) {
    Motion.Builder builder = new Motion.Builder(joints).add(0, from, startSpeed);
    if (duration < 1e-7) {
      return builder.build();
    }
    double time = duration;
    for (int j = 0; j < joints; j++) {
      profiles[j].fit(
          robot.joint(j), to[j] - from[j], startSpeed[j], endSpeed[j], duration, shapes.get(j));
      time = Math.min(time, profiles[j].advanceTo(0));
    }
    double[] configuration = new double[joints];
    double[] speeds = new double[joints];
    while (time < duration - 1e-7) {
      double next = duration;
      for (int j = 0; j < joints; j++) {
        next = Math.min(next, profiles[j].advanceTo(time));
        speeds[j] = profiles[j].speedAt(time);
        configuration[j] = from[j] + profiles[j].distanceAt(time, speeds[j]);
      }
      builder.add(time, configuration, speeds);
      time = next;
    }
    return builder.add(duration, to, endSpeed).build();
  }
}
