package org.cellplan.internal.estimate;

import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.ViaEstimate;

/** Times legs between rough ways in and out. Each thread needs its own. */
final class LegTimes {
  /** The equal times into which a leg's middle is cut, to measure the tool's speed. */
  private static final int PIECES = 6;

  private final Robot robot;
  private final boolean hasAccelerations;
  private final double toolSpeed;
  private final PointToPoint profile;
  private final Kinematics kinematics;

  /**
   * Per joint, whether its range is so wide that it can take the shorter way round. The first
   * joint's winding is chosen.
   */
  private final boolean[] wraps;

  LegTimes(Cell cell) {
    robot = cell.robot();
    hasAccelerations = robot.isPlannable();
    toolSpeed = cell.setup().toolSpeed();
    profile = new PointToPoint(robot);
    kinematics = new Kinematics(robot);
    wraps = new boolean[robot.jointCount()];
    for (int j = 1; j < wraps.length; j++) {
      wraps[j] =
          !robot.joint(j).slides()
              && robot.joint(j).upper() - robot.joint(j).lower() > 1.5 * Angles.TURN;
    }
  }

  /** Seconds, and a thousandth for each radian, so that of equally quick legs the calmest wins. */
  double restToRest(double[] from, double[] to) {
    double time = 0;
    double travel = 0;
    for (int j = 0; j < from.length; j++) {
      double angle = Math.abs(wraps[j] ? Angles.wrap(to[j] - from[j]) : to[j] - from[j]);
      time =
          Math.max(
              time,
              hasAccelerations
                  ? robot.joint(j).restToRestTime(angle)
                  : angle / robot.joint(j).maxSpeed());
      travel += angle;
    }
    return time + 1e-3 * travel;
  }

  double[] halfway(double[] from, double[] to) {
    double[] halfway = new double[from.length];
    for (int j = 0; j < from.length; j++) {
      halfway[j] = from[j] + (wraps[j] ? Angles.wrap(to[j] - from[j]) : to[j] - from[j]) / 2;
    }
    return halfway;
  }

  LegEstimate estimate(
      PointReach.Option first, Slot start, PointReach.Option second, Slot end, Situation across) {
    ViaEstimate out = first.at(start);
    ViaEstimate in = second.at(end);
    double[] from = first.shifted(out.work());
    double[] fromExit = first.shifted(out.exit());
    double[] to = second.shifted(in.work());
    double[] toExit = second.shifted(in.exit());
    for (int j = 0; j < wraps.length; j++) {
      double turns =
          wraps[j] ? Angles.TURN * Math.rint((toExit[j] - fromExit[j]) / Angles.TURN) : 0;
      boolean endMoves =
          robot.joint(j).excess(to[j] - turns) + robot.joint(j).excess(toExit[j] - turns) == 0;
      (endMoves ? to : from)[j] += endMoves ? -turns : turns;
      (endMoves ? toExit : fromExit)[j] += endMoves ? -turns : turns;
    }
    if (!hasAccelerations) {
      return new LegEstimate(
          from, fromExit, toExit, to, across, 0, 0, robot.topSpeedTime(from, to), 0, 0);
    }
    int leave = 0;
    int arrive = 0;
    double joints = Double.POSITIVE_INFINITY;
    for (int a = 0; a < ViaEstimate.BLENDS.size(); a++) {
      profile.setStart(fromExit, out.exitSpeeds(), ViaEstimate.BLENDS.get(a));
      for (int b = 0; b < ViaEstimate.BLENDS.size(); b++) {
        profile.setEnd(toExit, in.exitSpeeds(), -ViaEstimate.BLENDS.get(b));
        double time = profile.earliest(0);
        if (out.time(a) + time + in.time(b) < out.time(leave) + joints + in.time(arrive)) {
          leave = a;
          arrive = b;
          joints = time;
        }
      }
    }
    double arc = 0;
    double chord = 0;
    if (Double.isFinite(toolSpeed)) {
      profile.setStart(fromExit, out.exitSpeeds(), ViaEstimate.BLENDS.get(leave));
      profile.setEnd(toExit, in.exitSpeeds(), -ViaEstimate.BLENDS.get(arrive));
      Motion middle = profile.motion(joints);
      Vec3 origin = kinematics.toolAt(fromExit).origin();
      Vec3 last = origin;
      for (int piece = 1; piece <= PIECES; piece++) {
        Vec3 next = kinematics.toolAt(middle.configurationAt(joints * piece / PIECES)).origin();
        arc += Math.max(joints / PIECES, next.distanceTo(last) / toolSpeed);
        last = next;
      }
      chord = last.distanceTo(origin) / toolSpeed;
    }
    return new LegEstimate(
        from, fromExit, toExit, to, across, out.time(leave), in.time(arrive), joints, arc, chord);
  }
}
