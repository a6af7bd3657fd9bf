package org.cellplan.internal.shape;

import java.util.Arrays;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Vec3;

/** A k-d tree over some patches, which counts those that a ball holds whole. */
final class PatchTree {
  private static final int LEAF = 16;

  /**
   * Per patch, in the tree's order: the centre and the half size of its box. A closed one is
   * infinitely far away.
   */
  private final double[] boxes;

  /**
   * Per node: the low and the high corner of its patches' boxes. The children of node n are 2n and
   * 2n + 1.
   */
  private final double[] bounds;

  /** Per node, its patches that are not closed. */
  private final int[] open;

  private final int size;

  /** Over the {@code chosen} of all the patches, which are given as {@link #boxes} has them. */
  PatchTree(double[] patches, int[] chosen) {
    size = chosen.length;
    boxes = new double[6 * size];
    open = new int[4 * Integer.highestOneBit(size / LEAF + 1) + 2];
    bounds = new double[6 * open.length];
    grow(1, patches, chosen.clone(), 0, size);
  }

  int openCount() {
    return open[1];
  }

  int countIn(Sphere ball) {
    return visit(1, 0, size, ball.centre(), ball.radius() * ball.radius(), false);
  }

  void closeIn(Sphere ball) {
    visit(1, 0, size, ball.centre(), ball.radius() * ball.radius(), true);
  }

  /**
   * The squared distance from a point to the far corner of the box at a position in such an array.
   */
  static double farCornerSquared(Vec3 point, double[] boxes, int patch) {
    int at = 6 * patch;
    double x = Math.abs(boxes[at] - point.x()) + boxes[at + 3];
    double y = Math.abs(boxes[at + 1] - point.y()) + boxes[at + 4];
    double z = Math.abs(boxes[at + 2] - point.z()) + boxes[at + 5];
    return x * x + y * y + z * z;
  }

  private int visit(int node, int from, int to, Vec3 centre, double square, boolean closing) {
    int at = 6 * node;
    double x =
        Scalars.positivePart(bounds[at] - centre.x())
            + Scalars.positivePart(centre.x() - bounds[at + 3]);
    double y =
        Scalars.positivePart(bounds[at + 1] - centre.y())
            + Scalars.positivePart(centre.y() - bounds[at + 4]);
    double z =
        Scalars.positivePart(bounds[at + 2] - centre.z())
            + Scalars.positivePart(centre.z() - bounds[at + 5]);
    if (open[node] == 0 || x * x + y * y + z * z > square) {
      return 0;
    }
    int count = 0;
    if (to - from > LEAF) {
      int middle = (from + to) / 2;
      count =
          visit(2 * node, from, middle, centre, square, closing)
              + visit(2 * node + 1, middle, to, centre, square, closing);
    }
    for (int patch = from; to - from <= LEAF && patch < to; patch++) {
      if (farCornerSquared(centre, boxes, patch) <= square) {
        count++;
        boxes[6 * patch] = closing ? Double.POSITIVE_INFINITY : boxes[6 * patch];
      }
    }
    open[node] -= closing ? count : 0;
    return count;
  }

  private void grow(int node, double[] patches, int[] order, int from, int to) {
    open[node] = to - from;
    int widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double middle = patches[6 * order[i] + axis];
        double half = patches[6 * order[i] + 3 + axis];
        low = middle - half < low ? middle - half : low;
        high = middle + half > high ? middle + half : high;
      }
      bounds[6 * node + axis] = low;
      bounds[6 * node + 3 + axis] = high;
      widest =
          high - low > bounds[6 * node + 3 + widest] - bounds[6 * node + widest] ? axis : widest;
    }
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        System.arraycopy(patches, 6 * order[i], boxes, 6 * i, 6);
      }
      return;
    }
    // Each key is a place along the axis, in micrometres, and then a patch.
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) {
      keys[i - from] = ((long) (patches[6 * order[i] + widest] * 1e6) << 32) + order[i];
    }
    Arrays.sort(keys);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i - from];
    }
    grow(2 * node, patches, order, from, (from + to) / 2);
    grow(2 * node + 1, patches, order, (from + to) / 2, to);
  }
}
