package org.cellplan.internal.motion;

import java.util.Arrays;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/**
 * Joint angles over time: knots with positions and speeds, joined by cubics as a trajectory
 * controller joins them. Time starts at zero. Immutable.
 */
public final class Motion {
  /** Seconds. Over a shorter piece, rounding swamps the cubic's acceleration. */
  private static final double SLIVER = 1e-4;

  private final int joints;
  private final double[] times;
  private final double[] positions;
  private final double[] speeds;

  private Motion(int joints, double[] times, double[] positions, double[] speeds) {
    this.joints = joints;
    this.times = times;
    this.positions = positions;
    this.speeds = speeds;
  }

  /** Standing at a configuration for a while. */
  public static Motion resting(double[] configuration, double duration) {
    double[] rest = new double[configuration.length];
    return new Builder(configuration.length)
        .add(0, configuration, rest)
        .add(duration, configuration, rest)
        .build();
  }

  /** Standing at a configuration for no time. */
  public static Motion at(double[] configuration) {
    return new Builder(configuration.length)
        .add(0, configuration, new double[configuration.length])
        .build();
  }

  public int jointCount() {
    return joints;
  }

  public int knotCount() {
    return times.length;
  }

  public double duration() {
    return times[times.length - 1];
  }

  public double time(int knot) {
    return times[knot];
  }

  public double[] configuration(int knot) {
    return Arrays.copyOfRange(positions, knot * joints, (knot + 1) * joints);
  }

  public double[] speeds(int knot) {
    return Arrays.copyOfRange(speeds, knot * joints, (knot + 1) * joints);
  }

  public double[] start() {
    return configuration(0);
  }

  public double[] end() {
    return configuration(times.length - 1);
  }

  public double[] configurationAt(double time) {
    double[] configuration = new double[joints];
    sample(time, configuration, new double[joints]);
    return configuration;
  }

  /** Writes the configuration and the joint speeds at a time, which is clamped to the motion. */
  public void sample(double time, double[] configuration, double[] rates) {
    if (time <= 0 || time >= duration()) {
      int from = time <= 0 ? 0 : positions.length - joints;
      System.arraycopy(positions, from, configuration, 0, joints);
      System.arraycopy(speeds, from, rates, 0, joints);
      return;
    }
    int found = Arrays.binarySearch(times, time);
    int knot = found >= 0 ? found : -found - 2;
    double span = times[knot + 1] - times[knot];
    double perSpan = 1 / span;
    double u = (time - times[knot]) * perSpan;
    for (int j = 0, at = knot * joints; j < joints; j++, at++) {
      double mean = (positions[at + joints] - positions[at]) * perSpan;
      double square = 3 * mean - 2 * speeds[at] - speeds[at + joints];
      double cube = speeds[at] + speeds[at + joints] - 2 * mean;
      configuration[j] = positions[at] + span * u * (speeds[at] + u * (square + u * cube));
      rates[j] = speeds[at] + u * (2 * square + 3 * u * cube);
    }
  }

  /** A joint's mean acceleration from a knot to the next. */
  public double meanAcceleration(int knot, int joint) {
    int at = knot * joints + joint;
    return (speeds[at + joints] - speeds[at]) / (times[knot + 1] - times[knot]);
  }

  /** A joint's mean speed from a knot to the next, less the mean of its speeds at the two. */
  public double drift(int knot, int joint) {
    int at = knot * joints + joint;
    return (positions[at + joints] - positions[at]) / (times[knot + 1] - times[knot])
        - (speeds[at] + speeds[at + joints]) / 2;
  }

  /** The largest size of a joint's acceleration. */
  public double peakAcceleration(int joint) {
    double peak = 0;
    for (int knot = 0, at = joint; knot + 1 < times.length; knot++, at += joints) {
      double span = times[knot + 1] - times[knot];
      double bend =
          span < SLIVER
              ? 0
              : 3
                  * Math.abs(
                      speeds[at]
                          + speeds[at + joints]
                          - 2 * (positions[at + joints] - positions[at]) / span);
      double here = (Math.abs(speeds[at + joints] - speeds[at]) + bend) / span;
      peak = here > peak ? here : peak;
    }
    return peak;
  }

  /**
   * The largest size of a joint's {@link #meanAcceleration}, which is how rows are held to the
   * limit.
   */
  public double peakRowAcceleration(int joint) {
    double peak = 0;
    for (int knot = 0; knot + 1 < times.length; knot++) {
      peak = Math.max(peak, Math.abs(meanAcceleration(knot, joint)));
    }
    return peak;
  }

  /** The largest size of a joint's speed at a knot. */
  public double peakSpeed(int joint) {
    double peak = 0;
    for (int at = joint; at < speeds.length; at += joints) {
      peak = Math.max(peak, Math.abs(speeds[at]));
    }
    return peak;
  }

  /** The greatest speed of the tool centre point, at the knots and halfway between them. */
  public double peakToolSpeed(Kinematics kinematics) {
    double[] configuration = new double[joints];
    double[] rates = new double[joints];
    double peak = 0;
    for (int half = 0; half < 2 * times.length - 1; half++) {
      sample((times[half / 2] + times[(half + 1) / 2]) / 2, configuration, rates);
      peak = Math.max(peak, kinematics.toolSpeed(configuration, rates));
    }
    return peak;
  }

  /** Whether the arm stands still from a knot to the next. */
  public boolean restsAfter(int knot) {
    for (int at = knot * joints; at < (knot + 1) * joints; at++) {
      if (speeds[at] != 0 || speeds[at + joints] != 0 || positions[at] != positions[at + joints]) {
        return false;
      }
    }
    return true;
  }

  /** The first joint that leaves its range at a knot or where it turns back between two, or -1. */
  public int jointOutOfRange(Robot robot) {
    for (int j = 0; j < joints; j++) {
      Joint joint = robot.joint(j);
      for (int knot = 0, at = j; knot < times.length; knot++, at += joints) {
        double extreme = positions[at];
        if (knot + 1 < times.length && speeds[at] * speeds[at + joints] < 0) {
          extreme -= 0.5 * speeds[at] * speeds[at] / meanAcceleration(knot, j);
        }
        if (!(joint.excess(positions[at]) + joint.excess(extreme) <= 1e-9)) {
          return j;
        }
      }
    }
    return -1;
  }

  /** Whether another has the very same knots in the opposite order, with opposite speeds. */
  public boolean isReverseOf(Motion other) {
    int last = times.length - 1;
    if (other.times.length != times.length) {
      return false;
    }
    for (int knot = 0; knot <= last; knot++) {
      // Subtracting times rounds them.
      if (!(Math.abs(times[knot] + other.times[last - knot] - duration()) < 1e-10)) {
        return false;
      }
      for (int at = knot * joints, back = (last - knot) * joints;
          at < (knot + 1) * joints;
          at++, back++) {
        if (positions[at] != other.positions[back] || speeds[at] != -other.speeds[back]) {
          return false;
        }
      }
    }
    return true;
  }

  /** The same path run backwards. */
  public Motion reversed() {
    int last = times.length - 1;
    Motion reversed =
        new Motion(
            joints,
            new double[times.length],
            new double[positions.length],
            new double[speeds.length]);
    for (int knot = 0; knot <= last; knot++) {
      reversed.times[knot] = times[last] - times[last - knot];
      for (int j = 0; j < joints; j++) {
        reversed.positions[knot * joints + j] = positions[(last - knot) * joints + j];
        reversed.speeds[knot * joints + j] = 0 - speeds[(last - knot) * joints + j];
      }
    }
    return reversed;
  }

  /** The same path taking {@code factor} times as long. */
  public Motion stretched(double factor) {
    return new Motion(
        joints,
        Arrays.stream(times).map(time -> time * factor).toArray(),
        positions,
        Arrays.stream(speeds).map(speed -> speed / factor).toArray());
  }

  /** The one cubic that joins two knots, whatever lies between them. */
  public Motion cubic(int from, int to) {
    return new Builder(joints, 2)
        .add(0, positions, speeds, from * joints)
        .add(times[to] - times[from], positions, speeds, to * joints)
        .build();
  }

  /** The part between two times. */
  public Motion slice(double from, double to) {
    double[] configuration = new double[joints];
    double[] rates = new double[joints];
    sample(from, configuration, rates);
    Builder builder = new Builder(joints, times.length + 2).add(0, configuration, rates);
    for (int knot = 0; knot < times.length; knot++) {
      if (times[knot] > from && times[knot] < to) {
        builder.add(times[knot] - from, positions, speeds, knot * joints);
      }
    }
    sample(to, configuration, rates);
    return builder.add(to - from, configuration, rates).build();
  }

  /** This motion and then another, which starts in the state where this one ends. */
  public Motion then(Motion next) {
    Builder builder = new Builder(joints);
    for (int knot = 0; knot < times.length; knot++) {
      builder.add(times[knot], positions, speeds, knot * joints);
    }
    for (int knot = 1; knot < next.times.length; knot++) {
      builder.add(duration() + next.times[knot], next.positions, next.speeds, knot * joints);
    }
    return builder.build();
  }

  /** Collects knots in the order of their times. */
  public static final class Builder {
    /** Seconds. Knots nearer than this are one. */
    private static final double SAME_TIME = 1e-8;

    private final int joints;
    private double[] times;
    private double[] positions;
    private double[] speeds;
    private int count;

    public Builder(int joints) {
      this(joints, 24);
    }

    private Builder(int joints, int knots) {
      this.joints = joints;
      times = new double[knots];
      positions = new double[times.length * joints];
      speeds = new double[times.length * joints];
    }

    public Builder add(double time, double[] configuration, double[] rates) {
      return add(time, configuration, rates, 0);
    }

    private Builder add(double time, double[] configuration, double[] rates, int offset) {
      if (count > 0 && time - times[count - 1] < SAME_TIME) {
        return this;
      }
      if (count == times.length) {
        times = Arrays.copyOf(times, 2 * count);
        positions = Arrays.copyOf(positions, 2 * count * joints);
        speeds = Arrays.copyOf(speeds, 2 * count * joints);
      }
      times[count] = time;
      System.arraycopy(configuration, offset, positions, count * joints, joints);
      System.arraycopy(rates, offset, speeds, count * joints, joints);
      count++;
      return this;
    }

    public Motion build() {
      return new Motion(
          joints,
          Arrays.copyOf(times, count),
          Arrays.copyOf(positions, count * joints),
          Arrays.copyOf(speeds, count * joints));
    }
  }
}
