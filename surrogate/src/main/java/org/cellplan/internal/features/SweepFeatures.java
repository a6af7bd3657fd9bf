package org.cellplan.internal.features;

import java.util.Arrays;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.FirstLinkSweep;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.ReachabilityTables;
import org.cellplan.internal.reach.Silhouette;
import org.cellplan.internal.robot.Joint;
import org.jspecify.annotations.Nullable;

/**
 * Measures how far components stand into the arm's sweep between two entries: the {@link
 * Obstruction} features but the clash. The arm's {@link Silhouette} is turned from one entry to the
 * other in steps. Each thread needs its own.
 */
public final class SweepFeatures {
  private static final int MOST_STEPS = 48;
  private static final double DELAY_OFFSET = 0.5;
  private static final int COLUMN = Silhouette.COLUMN;

  private final Silhouette silhouette;
  private final FirstLinkSweep firstLink;
  private final Joint turning;
  private final Vec3 axis;
  private final double approach;
  private final double fringe;
  private final double stepLength;

  // The columns at the two ends, with the part's last, and the radii between which each one sweeps.
  private final double[][] ends = new double[2][0];
  private double[] nearest = new double[0];
  private double[] farthest = new double[0];
  private int columnCount;

  private int steps;
  private final double[] sinCos = new double[2];
  private final double[] sines = new double[MOST_STEPS + 1];
  private final double[] cosines = new double[MOST_STEPS + 1];
  private final double[] rise = new double[MOST_STEPS + 1];
  private final double[] pull = new double[MOST_STEPS + 1];
  private double depth;

  /** Metres that no column reaches beyond, to either side of the arm's plane. */
  private double width;

  /** The steps at which that band crosses the block in hand. */
  private final int[] crossing = new int[MOST_STEPS + 1];

  public SweepFeatures(ReachabilityTables tables) {
    Cell cell = tables.cell();
    silhouette = tables.silhouette();
    firstLink = new FirstLinkSweep(cell.robot(), Clearance.planned(cell).toScene());
    turning = cell.robot().joint(0);
    axis = turning.parentFromJoint().origin();
    approach = cell.approach();
    fringe = silhouette.fringe + cell.margin();
    stepLength = 0.035 * cell.robot().length();
  }

  /** Fills {@code features} for a leg that carries a part, or nothing if that is null. */
  public void measure(
      ReachabilityEntry from,
      ReachabilityEntry to,
      Scene scene,
      @Nullable Part carried,
      double[] features) {
    Arrays.fill(features, 0);
    boolean nearBase = from.isNearBase() || to.isNearBase();
    double floor = Math.min(from.map().floor(), to.map().floor()) + approach - fringe;
    Vec3 part = carried == null ? null : carried.size();
    if (part == null && !nearBase && scene.top() < floor) {
      return;
    }
    begin(from, to, part, carried == null ? 0 : carried.hold());
    for (int i = 0; i < scene.size(); i++) {
      if (part != null || scene.block(i).high().z() > floor) {
        meet(scene.block(i), columnCount, false);
      }
    }
    if (nearBase) {
      meet(silhouette.base, silhouette.handColumns, true);
    }
    if (depth > 0) {
      summarise(from, to, features);
      for (int i = 0; i < scene.size(); i++) {
        Obstruction.FIRST_LINK.raise(
            features, firstLink.depth(scene.block(i), from.turn(), to.turn()));
      }
    }
  }

  private void begin(
      ReachabilityEntry from, ReachabilityEntry to, @Nullable Vec3 part, double hang) {
    int own = from.map().columns(0).length / COLUMN;
    columnCount = own + (part == null ? 0 : 1);
    if (nearest.length == 0) {
      Arrays.setAll(ends, unused -> new double[COLUMN * (own + 1)]);
      nearest = new double[own + 1];
      farthest = new double[own + 1];
    }
    for (int end = 0; end < 2; end++) {
      ReachabilityEntry entry = end == 0 ? from : to;
      double[] columns = ends[end];
      System.arraycopy(entry.map().columns(entry.node()), 0, columns, 0, COLUMN * own);
      if (part != null) {
        columns[COLUMN * own] = entry.radius();
        columns[COLUMN * own + 2] = Scalars.length(part.x(), part.y()) / 2;
        columns[COLUMN * own + 3] = entry.map().height() + approach - hang;
        columns[COLUMN * own + 4] = columns[COLUMN * own + 3] + part.z();
      }
    }
    width = 0;
    for (int column = 0, at = 0; column < columnCount; column++, at += COLUMN) {
      double first = Scalars.length(ends[0][at], ends[0][at + 1]);
      double second = Scalars.length(ends[1][at], ends[1][at + 1]);
      double radius = 0.5 * (ends[0][at + 2] + ends[1][at + 2]) + fringe;
      nearest[column] = (first < second ? first : second) - radius;
      farthest[column] = (first < second ? second : first) + radius;
      for (double[] end : ends) {
        double side = Math.abs(end[at + 1]) + end[at + 2] + fringe;
        width = side > width ? side : width;
      }
    }
    double turn = to.azimuth() - from.azimuth();
    steps =
        (int)
            Scalars.clamp(
                Math.ceil(
                    Scalars.length(
                            turn * (from.radius() + to.radius()) / 2, to.radius() - from.radius())
                        / stepLength),
                2,
                MOST_STEPS);
    for (int step = 0; step <= steps; step++) {
      Angles.sinCos(from.azimuth() + turn * step / steps, sinCos);
      sines[step] = sinCos[0];
      cosines[step] = sinCos[1];
      rise[step] = 0;
      pull[step] = 0;
    }
    depth = 0;
  }

  /** Records how far a block stands into each of the first {@code columns} at each step. */
  private void meet(Block block, int columns, boolean isBase) {
    double x = (block.low().x() + block.high().x()) / 2 - axis.x();
    double y = (block.low().y() + block.high().y()) / 2 - axis.y();
    double halfX = (block.high().x() - block.low().x()) / 2;
    double halfY = (block.high().y() - block.low().y()) / 2;
    double near =
        Scalars.length(
            Scalars.positivePart(Math.abs(x) - halfX), Scalars.positivePart(Math.abs(y) - halfY));
    double far = Scalars.length(Math.abs(x) + halfX, Math.abs(y) + halfY);
    double top = block.high().z() + fringe;
    double underside = block.low().z() - fringe;
    int crossings = 0;
    for (int step = 0; step <= steps; step++) {
      double aside = Math.abs(y * cosines[step] - x * sines[step]);
      if (aside <= width + halfX * Math.abs(sines[step]) + halfY * Math.abs(cosines[step])) {
        crossing[crossings++] = step;
      }
    }
    double[] a = ends[0];
    double[] b = ends[1];
    for (int column = 0, at = 0; column < columns && crossings > 0; column++, at += COLUMN) {
      if (nearest[column] > far
          || farthest[column] < near
          || (a[at + 3] > top && b[at + 3] > top)) {
        continue;
      }
      for (int i = 0; i < crossings; i++) {
        int step = crossing[i];
        double u = (double) step / steps;
        double ahead = Scalars.lerp(a[at], b[at], u);
        double aside = Scalars.lerp(a[at + 1], b[at + 1], u);
        double radius = Scalars.lerp(a[at + 2], b[at + 2], u) + fringe;
        double dx =
            Scalars.positivePart(Math.abs(ahead * cosines[step] - aside * sines[step] - x) - halfX);
        double dy =
            Scalars.positivePart(Math.abs(ahead * sines[step] + aside * cosines[step] - y) - halfY);
        double below = top - Scalars.lerp(a[at + 3], b[at + 3], u);
        if (dx * dx + dy * dy < radius * radius
            && below > 0
            && Scalars.lerp(a[at + 4], b[at + 4], u) > underside) {
          double sideways = radius - Scalars.length(dx, dy);
          rise[step] = Math.max(rise[step], below);
          pull[step] =
              Math.max(pull[step], isBase ? sideways : Math.max(sideways, ahead + radius - near));
          depth = Math.max(depth, Math.min(sideways, below));
        }
      }
    }
  }

  private void summarise(ReachabilityEntry from, ReachabilityEntry to, double[] features) {
    Obstruction.DEPTH.set(features, depth);
    int blocked = 0;
    for (int step = 0; step <= steps; step++) {
      if (rise[step] > 0) {
        blocked++;
        Obstruction.RISE.raise(features, rise[step]);
        Obstruction.PULL.raise(features, pull[step]);
        Obstruction.ESCAPE.raise(features, Math.min(rise[step], pull[step]));
        double u = (double) step / steps;
        double height =
            Scalars.lerp(from.map().height(), to.map().height(), u) + approach + rise[step];
        double radius = Scalars.lerp(from.radius(), to.radius(), u) - pull[step];
        double turn = Math.abs(to.azimuth() - from.azimuth());
        delays(
            from,
            turn * u,
            height,
            radius,
            Obstruction.LEAVE_RISE,
            Obstruction.LEAVE_PULL,
            features);
        delays(
            to,
            turn * (1 - u),
            height,
            radius,
            Obstruction.ARRIVE_RISE,
            Obstruction.ARRIVE_PULL,
            features);
        Obstruction.OVER.raise(
            features, Math.sqrt(2) * (riseTime(from, height) + riseTime(to, height)));
        Obstruction.AROUND.raise(
            features,
            retreatTime(from)
                + retreatTime(to)
                + Math.sqrt(2) * (pullTime(from, radius) + pullTime(to, radius)));
      }
    }
    Obstruction.BLOCKED.set(features, blocked / (steps + 1.0));
  }

  /**
   * How much later than the first joint, setting off from an entry, the tool could be at a height
   * or a radius.
   */
  private void delays(
      ReachabilityEntry entry,
      double turn,
      double height,
      double radius,
      Obstruction rising,
      Obstruction pulling,
      double[] features) {
    double turnTime = turning.restToRestTime(2 * turn) / 2;
    rising.raise(features, DELAY_OFFSET + riseTime(entry, height) - retreatTime(entry) - turnTime);
    pulling.raise(features, DELAY_OFFSET + pullTime(entry, radius) - turnTime);
  }

  private double retreatTime(ReachabilityEntry entry) {
    return riseTime(entry, entry.map().height() + approach);
  }

  private static double riseTime(ReachabilityEntry entry, double height) {
    return timeFromRest(height - entry.map().height(), entry.map().upward(entry.node()));
  }

  private static double pullTime(ReachabilityEntry entry, double radius) {
    return timeFromRest(entry.radius() - radius, entry.map().radial(entry.node()));
  }

  private static double timeFromRest(double distance, double acceleration) {
    return Math.sqrt(2 * Scalars.positivePart(distance) / acceleration);
  }
}
