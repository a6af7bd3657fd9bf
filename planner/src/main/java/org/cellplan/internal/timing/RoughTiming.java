package org.cellplan.internal.timing;

import java.util.Arrays;
import java.util.List;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Robot;

/**
 * Times a {@code via} from a few configurations, within a few percent of {@link PathTiming} and for
 * a tenth of the work. It is given one piece after another, and starts from rest.
 */
final class RoughTiming {
  /**
   * The steps into which a piece is cut. Over each the limits on the tool's speed and acceleration
   * are constant.
   */
  private static final int STEPS = 3;

  private final Robot robot;
  private final double speedLimit;

  // Per step: its length, the greatest speed and acceleration on it, and the speed that can be
  // reached at its end.
  private double[] lengths = new double[16];
  private double[] tops = new double[16];
  private double[] speedingUp = new double[16];
  private double[] braking = new double[16];
  private double[] reached = new double[16];
  private int count;

  /** Metres that the last corner's arc has taken from the next piece. */
  private double taken;

  RoughTiming(Robot robot, double speedLimit) {
    this.robot = robot;
    this.speedLimit = speedLimit;
  }

  /** A straight piece between two configurations, with their slopes by its length. */
  void straight(double length, double[] from, double[] leaving, double[] to, double[] arriving) {
    for (int step = 0; step < STEPS; step++) {
      double u = (step + 0.5) / STEPS;
      double top = speedLimit;
      double start = endSpeed();
      double up = 100;
      double down = 100;
      for (int j = 0; j < from.length; j++) {
        double mean = (to[j] - from[j]) / length;
        double square = 3 * mean - 2 * leaving[j] - arriving[j];
        double cube = leaving[j] + arriving[j] - 2 * mean;
        double slope = leaving[j] + u * (2 * square + 3 * u * cube);
        double bend = (2 * square + 6 * u * cube) / length;
        double limit = Math.max(1e-3, robot.joint(j).maxAcceleration());
        double perSlope = 1 / Math.max(1e-9, Math.abs(slope));
        top = Math.min(top, robot.joint(j).maxSpeed() * perSlope);
        top = top * top * Math.abs(bend) > limit ? Math.sqrt(limit / Math.abs(bend)) : top;
        // The path's bend takes some of the joint's acceleration, or lends it some.
        double lent = slope < 0 ? bend : -bend;
        double room =
            (limit + lent * start * start)
                / Math.max(0.5 / perSlope, 1 / perSlope - lent * length / STEPS);
        up = Math.min(up, Math.max(0.2 * limit * perSlope, room));
        down = Math.min(down, limit * perSlope);
      }
      double own = Math.max(1e-6, length / STEPS - taken);
      taken = Scalars.positivePart(taken - length / STEPS);
      add(own, top, up, down);
    }
  }

  /** The arc between two stretches, at which the slopes change. It is run at one speed. */
  void corner(Vec3 before, Vec3 after, double[] arriving, double[] leaving) {
    double turn = before.angleTo(after);
    if (turn < 1e-3 || turn > Math.PI - 1e-3) {
      add(1e-6, turn < 1 ? speedLimit : 1e-3, 1, 1);
      return;
    }
    double tangent = ViaPath.tangent(before, after, Retreat.WIDE);
    double[] half = new double[2];
    Angles.sinCos(turn / 2, half);
    double radius = tangent * half[1] / half[0];
    double sin = 2 * half[0] * half[1];
    double cos = 1 - 2 * half[0] * half[0];
    double acceleration = 100;
    for (int j = 0; j < leaving.length; j++) {
      // The slopes towards the arc's centre at its start, its middle and its end.
      double inwards =
          (Math.abs(leaving[j] - cos * arriving[j]) / sin
                  + Math.abs(leaving[j] - arriving[j]) / half[0]
                  + Math.abs(cos * leaving[j] - arriving[j]) / sin)
              / 3.6;
      acceleration =
          Math.min(acceleration, Math.max(1e-3, robot.joint(j).maxAcceleration()) / inwards);
    }
    double left = tangent;
    for (int step = count - 1; step >= 0 && left > 0; step--) {
      double cut = Math.min(left, lengths[step] - 1e-6);
      lengths[step] -= cut;
      left -= cut;
    }
    add(
        radius * turn,
        Math.min(speedLimit, Math.sqrt(acceleration * radius)),
        acceleration / 2,
        acceleration / 2);
    taken = tangent;
  }

  /** The greatest speed at the end so far. */
  double endSpeed() {
    return count == 0 ? 0 : reached[count - 1];
  }

  /** Seconds to the end, for each of some shares of the speed there. */
  double[] times(List<Double> shares) {
    double[] times = new double[shares.size()];
    for (int i = 0; i < times.length; i++) {
      double end = shares.get(i) * endSpeed();
      for (int step = count - 1; step >= 0; step--) {
        double start =
            step == 0
                ? 0
                : Math.min(
                    Math.min(reached[step - 1], tops[step]),
                    Math.sqrt(end * end + 2 * braking[step] * lengths[step]));
        times[i] += time(step, start, end);
        end = start;
      }
    }
    return times;
  }

  private void add(double length, double top, double up, double down) {
    if (count == lengths.length) {
      lengths = Arrays.copyOf(lengths, 2 * count);
      tops = Arrays.copyOf(tops, 2 * count);
      speedingUp = Arrays.copyOf(speedingUp, 2 * count);
      braking = Arrays.copyOf(braking, 2 * count);
      reached = Arrays.copyOf(reached, 2 * count);
    }
    double start = Math.min(top, endSpeed());
    lengths[count] = length;
    tops[count] = top;
    speedingUp[count] = up;
    braking[count] = down;
    reached[count++] = Math.min(top, Math.sqrt(start * start + 2 * up * length));
  }

  private double time(int step, double start, double end) {
    double up = speedingUp[step];
    double down = braking[step];
    double peak =
        Math.max(
            Math.max(start, end),
            Math.min(
                tops[step],
                Math.sqrt(
                    (2 * lengths[step] * up * down + start * start * down + end * end * up)
                        / (up + down))));
    double ramps =
        (peak * peak - start * start) / (2 * up) + (peak * peak - end * end) / (2 * down);
    return ramps > 1.001 * lengths[step]
        ? 2 * lengths[step] / (start + end)
        : (peak - start) / up + (peak - end) / down + (lengths[step] - ramps) / peak;
  }
}
