package org.cellplan.internal.timing;

/**
 * The quickest leg between two retreats with nothing in the way, found by searching the two blend
 * speeds.
 */
public final class FreeLeg {
  private static final int COARSE = 6;
  private static final int ZOOMS = 7;

  private final PointToPoint pointToPoint;
  private final Retreat from;
  private final Retreat to;
  private final double[] start;
  private final double[] end;
  private final double[] leaving;
  private final double[] arriving;
  private final double leastAcross;

  private double leave = 1;
  private double arrive = 1;
  private double best = Double.POSITIVE_INFINITY;

  public FreeLeg(PointToPoint pointToPoint, Retreat from, Retreat to) {
    this(pointToPoint, from, to, 0, ZOOMS);
  }

  /** Seconds, within about a thousandth, for a whole leg and for its middle part. */
  public record Rough(double duration, double across) {}

  /** The quickest leg whose middle part takes at least {@code leastAcross} seconds. */
  public static Rough rough(
      PointToPoint pointToPoint, Retreat from, Retreat to, double leastAcross) {
    FreeLeg leg = new FreeLeg(pointToPoint, from, to, leastAcross, 2);
    return new Rough(leg.best, leg.best - from.roughTime(leg.leave) - to.roughTime(leg.arrive));
  }

  private FreeLeg(
      PointToPoint pointToPoint, Retreat from, Retreat to, double leastAcross, int zooms) {
    this.pointToPoint = pointToPoint;
    this.from = from;
    this.to = to;
    this.leastAcross = leastAcross;
    start = from.exit();
    end = to.exit();
    leaving = from.blendSpeeds(1);
    arriving = to.blendSpeeds(1);
    tryBlends(1, 1);
    if (best <= from.roughTime(1) + to.roughTime(1) + leastAcross) {
      return; // Lower blend speeds only lengthen the verticals.
    }
    // The time has kinks and jumps, so a grid that zooms in does better than a descent.
    for (int i = COARSE; i >= 0; i--) {
      for (int k = i == COARSE ? COARSE - 1 : COARSE; k >= 0; k--) {
        tryBlends((double) i / COARSE, (double) k / COARSE);
      }
    }
    double step = 0.5 / COARSE;
    for (int zoom = 0; zoom < zooms; zoom++, step *= 0.6) {
      double aroundLeave = leave;
      double aroundArrive = arrive;
      for (int i = -2; i <= 2; i++) {
        for (int k = -2; k <= 2; k++) {
          tryBlends(aroundLeave + i * step, aroundArrive + k * step);
        }
      }
    }
  }

  public double duration() {
    return from.time(leave) + across(leave, arrive, Double.POSITIVE_INFINITY) + to.time(arrive);
  }

  public Leg leg() {
    return new Leg(
        from,
        leave,
        pointToPoint.motion(across(leave, arrive, Double.POSITIVE_INFINITY)),
        to,
        arrive);
  }

  private void tryBlends(double leaveBlend, double arriveBlend) {
    if (leaveBlend < 0 || leaveBlend > 1 || arriveBlend < 0 || arriveBlend > 1) {
      return;
    }
    double vertical = from.roughTime(leaveBlend) + to.roughTime(arriveBlend);
    if (vertical + leastAcross < best) {
      double time = vertical + across(leaveBlend, arriveBlend, best - vertical + 1e-12);
      if (time < best) {
        best = time;
        leave = leaveBlend;
        arrive = arriveBlend;
      }
    }
  }

  private double across(double leaveBlend, double arriveBlend, double most) {
    pointToPoint.setStart(start, leaving, leaveBlend);
    pointToPoint.setEnd(end, arriving, -arriveBlend);
    return pointToPoint.earliest(leastAcross, most);
  }
}
