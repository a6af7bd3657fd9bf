package org.cellplan.internal.timing;

import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;

/**
 * The tool's path along a {@code via}: straight stretches, joined by arcs that round the inner
 * corners.
 */
final class ViaPath {
  /** Metres along a stretch at which an arc begins, at the most. */
  static final double LONGEST_TANGENT = 0.01;

  /**
   * A single short stretch has this many steps. They grow as squares, and so take about equal
   * times.
   */
  private static final int SHORT_STEPS = 16;

  /** Metres: the longest stretch that counts as short, and the mean step along any other. */
  private static final double SHORT = 0.16;

  private static final double STEP = 0.01;
  private static final double ARC_STEP = Math.toRadians(15);

  /**
   * A place on the path.
   *
   * @param length metres along the path
   * @param offset from the slot
   * @param stretch the one that it lies on, or that its arc ends, counted from 0
   */
  record Node(double length, Vec3 offset, Vec3 heading, int stretch) {}

  private final List<Node> nodes = new ArrayList<>();
  private final int fineness;

  private ViaPath(int fineness) {
    this.fineness = fineness;
  }

  /**
   * The nodes from the slot outwards.
   *
   * @param rounding metres by which an arc misses its corner
   * @param limited whether the tool may reach a speed limit soon after it starts
   * @param fineness multiplies the number of steps
   */
  static List<Node> nodes(List<Vec3> corners, double rounding, boolean limited, int fineness) {
    ViaPath path = new ViaPath(fineness);
    path.nodes.add(new Node(0, Vec3.ZERO, corners.get(0).unit(), 0));
    boolean single = corners.size() == 1 && !limited && corners.get(0).length() <= SHORT;
    for (int i = 0; i < corners.size(); i++) {
      Vec3 corner = corners.get(i);
      Vec3 before = corner.minus(i == 0 ? Vec3.ZERO : corners.get(i - 1));
      Vec3 after = i + 1 < corners.size() ? corners.get(i + 1).minus(corner) : before;
      double turn = before.angleTo(after);
      double tangent = tangent(before, after, rounding);
      path.straight(corner.minus(before.unit().times(tangent)), before.unit(), i, single);
      if (tangent > 0) {
        path.arc(after.unit(), turn, tangent / StrictMath.tan(turn / 2), i);
      }
    }
    return path.nodes;
  }

  /** Metres along each of two stretches at which the arc between them begins. */
  static double tangent(Vec3 before, Vec3 after, double rounding) {
    double turn = before.angleTo(after);
    double[] quarter = new double[2];
    Angles.sinCos(turn / 4, quarter);
    return turn < 1e-6
        ? 0
        : Math.min(
            Math.min(LONGEST_TANGENT, 0.45 * Math.min(before.length(), after.length())),
            rounding * quarter[1] / quarter[0]);
  }

  /**
   * Steps are short where the speed changes: at the start and, but for a single short stretch, at
   * the end.
   */
  private void straight(Vec3 to, Vec3 heading, int stretch, boolean single) {
    Node from = nodes.get(nodes.size() - 1);
    double length = to.distanceTo(from.offset());
    int steps =
        fineness
            * (single
                ? SHORT_STEPS
                : (int)
                    Scalars.clamp(Math.ceil(length / STEP), Math.min(10, 2 + length / 0.001), 400));
    for (int step = 1; step <= steps; step++) {
      double share =
          single
              ? (double) (step * step) / (steps * steps)
              : (1 - StrictMath.cos(Math.PI * step / steps)) / 2;
      nodes.add(
          new Node(
              from.length() + share * length,
              from.offset().plus(heading.times(share * length)),
              heading,
              stretch));
    }
  }

  private void arc(Vec3 towards, double turn, double radius, int stretch) {
    Node from = nodes.get(nodes.size() - 1);
    Vec3 inwards = from.heading().cross(towards).cross(from.heading()).unit();
    int steps = (int) Math.ceil(turn / ARC_STEP);
    for (int step = 1; step <= steps; step++) {
      double angle = turn * step / steps;
      double sin = StrictMath.sin(angle);
      double cos = StrictMath.cos(angle);
      nodes.add(
          new Node(
              from.length() + radius * angle,
              from.offset()
                  .plus(from.heading().times(radius * sin))
                  .plus(inwards.times(radius * (1 - cos))),
              from.heading().times(cos).plus(inwards.times(sin)),
              stretch));
    }
  }
}
