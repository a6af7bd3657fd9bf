package org.cellplan.internal.score;

import java.util.Arrays;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.ReachabilityMap;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.FreeLeg;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.Retreat;
import org.jspecify.annotations.Nullable;

/**
 * The time of a leg with nothing in the way, between two maps. It depends on the two radii, and on
 * the time that the first joint or the tool's roll needs, since those two stand still on the
 * verticals. An entry is NaN until it is first needed; threads that race write the same value.
 */
final class FreeLegTable {
  /** Near the base the table has a row for every third node of a map. */
  private static final int STRIDE = 3;

  /**
   * From this node on it has one for each. Times bend sharply as the arm stretches, and the
   * quickest layouts lie there.
   */
  private static final int FAR = ReachabilityMap.STEPS / 2;

  private static final int NEAR_ROWS = FAR / STRIDE;
  private static final int RADII = NEAR_ROWS + ReachabilityMap.STEPS - FAR + 1;
  private static final int TURNS = 48;

  private final ReachabilityMap from;
  private final ReachabilityMap to;
  private final Joint first;
  private final Joint last;
  private final boolean rolls;
  private final double turnStep;
  private final float[] times = new float[RADII * RADII * TURNS];
  private final FreeLeg.@Nullable Rough[] unturned = new FreeLeg.Rough[RADII * RADII];

  FreeLegTable(ReachabilityMap from, ReachabilityMap to) {
    this.from = from;
    this.to = to;
    Arrays.fill(times, Float.NaN);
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
    double a = row(start.position());
    double b = row(end.position());
    double c = (turning > rolling ? turning : rolling) / turnStep;
    int i = Math.min(RADII - 2, (int) a);
    int k = Math.min(RADII - 2, (int) b);
    int m = Math.min(TURNS - 2, (int) c); // Past the table's end the last step carries on.
    int at = (i * RADII + k) * TURNS + m;
    double time = between(at, a - i, b - k, c - m);
    if (Double.isNaN(time)) {
      fill(i, k, m, pointToPoint);
      time = between(at, a - i, b - k, c - m);
    }
    return time;
  }

  private static double row(double position) {
    return position < FAR ? position * (1.0 / STRIDE) : position - (FAR - NEAR_ROWS);
  }

  private static int node(int row) {
    return row < NEAR_ROWS ? row * STRIDE : row + (FAR - NEAR_ROWS);
  }

  /**
   * On one of the two triangles beside the diagonal. The quickest legs keep their radius, and
   * bilinear interpolation would raise false ridges across that valley.
   */
  private double between(int at, double a, double b, double c) {
    float[] t = times;
    int side = at + (a > b ? RADII * TURNS : TURNS);
    int far = at + RADII * TURNS + TURNS;
    double more = a > b ? a : b;
    double less = a + b - more;
    return (1 - more) * (t[at] + c * (t[at + 1] - t[at]))
        + (more - less) * (t[side] + c * (t[side + 1] - t[side]))
        + less * (t[far] + c * (t[far + 1] - t[far]));
  }

  /** The eight entries round a place. */
  private void fill(int i, int k, int m, PointToPoint pointToPoint) {
    for (int corner = 0; corner < 8; corner++) {
      int start = i + (corner & 1);
      int end = k + ((corner >> 1) & 1);
      int turn = m + (corner >> 2);
      int at = (start * RADII + end) * TURNS + turn;
      if (Float.isNaN(times[at])) {
        times[at] = (float) leg(start, end, turn * turnStep, pointToPoint).duration();
      }
    }
  }

  /** A turn that fits into the middle part of the leg without one costs nothing. */
  private FreeLeg.Rough leg(int start, int end, double turning, PointToPoint pointToPoint) {
    Retreat out = from.retreat(node(start));
    Retreat in = to.retreat(node(end));
    FreeLeg.Rough plain = unturned[start * RADII + end];
    if (plain == null) {
      plain = FreeLeg.rough(pointToPoint, out, in, 0);
      unturned[start * RADII + end] = plain;
    }
    return turning <= plain.across() ? plain : FreeLeg.rough(pointToPoint, out, in, turning);
  }
}
