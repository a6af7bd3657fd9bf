package org.cellplan.internal.score;

import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.ReachabilityMap;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.FreeLeg;
import org.cellplan.internal.timing.PointToPoint;

/**
 * The time of a leg with nothing in the way, between two maps. It depends on the two radii, and on
 * the time that the first joint or the tool's roll needs, since those two stand still on the
 * verticals. Entries are worked out when first needed; threads that race write the same value.
 */
final class FreeLegTable {
  private static final int STRIDE = 3;
  private static final int RADII = ReachabilityMap.STEPS / STRIDE + 1;
  private static final int TURNS = 32;

  private final ReachabilityMap from;
  private final ReachabilityMap to;
  private final Joint first;
  private final Joint last;
  private final boolean rolls;
  private final double turnStep;
  private final float[] times = new float[RADII * RADII * TURNS];

  FreeLegTable(ReachabilityMap from, ReachabilityMap to) {
    this.from = from;
    this.to = to;
    Robot robot = from.robot();
    first = robot.joint(0);
    last = robot.joint(robot.jointCount() - 1);
    rolls = robot.hasToolRoll();
    turnStep = first.restToRestTime(Math.PI) / (TURNS - 1);
  }

  double time(ReachabilityEntry start, ReachabilityEntry end, PointToPoint pointToPoint) {
    double turning = first.restToRestTime(end.turn() - start.turn());
    double rolling =
        rolls && end.roll() != start.roll() ? last.restToRestTime(end.roll() - start.roll()) : 0;
    double a = start.position() / STRIDE;
    double b = end.position() / STRIDE;
    double c = (turning > rolling ? turning : rolling) / turnStep;
    int i = Math.min(RADII - 2, (int) a);
    int k = Math.min(RADII - 2, (int) b);
    int m = Math.min(TURNS - 2, (int) c); // Past the table's end the last step carries on.
    return Scalars.lerp(
        Scalars.lerp(
            along(i, k, m, c - m, pointToPoint), along(i, k + 1, m, c - m, pointToPoint), b - k),
        Scalars.lerp(
            along(i + 1, k, m, c - m, pointToPoint),
            along(i + 1, k + 1, m, c - m, pointToPoint),
            b - k),
        a - i);
  }

  private double along(int i, int k, int m, double share, PointToPoint pointToPoint) {
    return Scalars.lerp(entry(i, k, m, pointToPoint), entry(i, k, m + 1, pointToPoint), share);
  }

  private float entry(int i, int k, int m, PointToPoint pointToPoint) {
    int at = (i * RADII + k) * TURNS + m;
    if (times[at] == 0) {
      times[at] =
          (float)
              FreeLeg.roughDuration(
                  pointToPoint, from.retreat(STRIDE * i), to.retreat(STRIDE * k), m * turnStep);
    }
    return times[at];
  }
}
