package org.cellplan.internal.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** A bounding-volume hierarchy of axis-aligned boxes over convex pieces. Immutable. */
public final class BoundingTree {
  private final List<Convex> pieces;
  private final Block bounds;

  /** Per node: its centre and its half size. A node's first child follows it. */
  private final double[] boxes;

  /** Per node: its second child or, for a leaf, -1 minus the index of its piece. */
  private final int[] second;

  /** Over at least one piece. */
  public BoundingTree(List<? extends Convex> pieces) {
    this.pieces = List.copyOf(pieces);
    boxes = new double[6 * (2 * pieces.size() - 1)];
    second = new int[2 * pieces.size() - 1];
    Integer[] order = IntStream.range(0, pieces.size()).boxed().toArray(Integer[]::new);
    bounds =
        grow(0, order, 0, order.length, pieces.stream().map(Convex::bounds).toArray(Block[]::new));
  }

  public List<Convex> pieces() {
    return pieces;
  }

  public Block bounds() {
    return bounds;
  }

  /**
   * Whether any piece that {@code counts} is in reach. {@code inReach} judges a convex solid, be it
   * a piece or the bounds of some, by the vector to the point from its nearest point.
   */
  public boolean anyInReach(Vec3 point, Predicate<Vec3> inReach, IntPredicate counts) {
    return anyInReach(0, point, inReach, counts);
  }

  private boolean anyInReach(int node, Vec3 point, Predicate<Vec3> inReach, IntPredicate counts) {
    int at = 6 * node;
    if (!inReach.test(
        new Vec3(beyond(point.x(), at), beyond(point.y(), at + 1), beyond(point.z(), at + 2)))) {
      return false;
    }
    int piece = -1 - second[node];
    return piece >= 0
        ? counts.test(piece) && inReach.test(point.minus(pieces.get(piece).nearestTo(point)))
        : anyInReach(node + 1, point, inReach, counts)
            || anyInReach(second[node], point, inReach, counts);
  }

  /** How far a coordinate lies outside a node's box, with its sign. */
  private double beyond(double coordinate, int at) {
    double offset = coordinate - boxes[at];
    return Math.copySign(Scalars.positivePart(Math.abs(offset) - boxes[at + 3]), offset);
  }

  /**
   * Whether {@code test} accepts the index of any piece whose bounds come within {@code radius} of
   * a point.
   */
  public boolean anyNear(Vec3 point, double radius, IntPredicate test) {
    return anyNear(0, point, Vec3.ZERO, radius * radius, test);
  }

  /** The same for the pieces near a block. */
  public boolean anyNear(Block block, double radius, IntPredicate test) {
    return anyNear(0, block.centre(), block.size().times(0.5), radius * radius, test);
  }

  /**
   * The distance from a point to the nearest piece that {@code counts}; negative inside one, and
   * infinite if none counts.
   */
  public double signedDistanceTo(Vec3 point, IntPredicate counts) {
    return nearest(0, point, counts, Double.POSITIVE_INFINITY);
  }

  private boolean anyNear(int node, Vec3 centre, Vec3 half, double square, IntPredicate test) {
    if (squareDistance(node, centre, half) > square) {
      return false;
    }
    return second[node] < 0
        ? test.test(-1 - second[node])
        : anyNear(node + 1, centre, half, square, test)
            || anyNear(second[node], centre, half, square, test);
  }

  private double nearest(int node, Vec3 point, IntPredicate counts, double best) {
    double beyond = squareDistance(node, point, Vec3.ZERO);
    if (beyond > 0 && Math.sqrt(beyond) >= best) {
      return best;
    }
    if (second[node] < 0) {
      int piece = -1 - second[node];
      return counts.test(piece) ? Math.min(best, pieces.get(piece).signedDistanceTo(point)) : best;
    }
    boolean inOrder =
        squareDistance(node + 1, point, Vec3.ZERO)
            <= squareDistance(second[node], point, Vec3.ZERO);
    return nearest(
        inOrder ? second[node] : node + 1,
        point,
        counts,
        nearest(inOrder ? node + 1 : second[node], point, counts, best));
  }

  private double squareDistance(int node, Vec3 centre, Vec3 half) {
    int at = 6 * node;
    double x = Scalars.positivePart(Math.abs(centre.x() - boxes[at]) - boxes[at + 3] - half.x());
    double y =
        Scalars.positivePart(Math.abs(centre.y() - boxes[at + 1]) - boxes[at + 4] - half.y());
    double z =
        Scalars.positivePart(Math.abs(centre.z() - boxes[at + 2]) - boxes[at + 5] - half.z());
    return x * x + y * y + z * z;
  }

  /** Splits at the median along the side on which the pieces' centres spread most. */
  private Block grow(int node, Integer[] order, int from, int to, Block[] blocks) {
    Block around = blocks[order[from]];
    if (to - from == 1) {
      second[node] = -1 - order[from];
    } else {
      Vec3 low = around.centre();
      Vec3 high = low;
      for (int i = from; i < to; i++) {
        low = low.min(blocks[order[i]].centre());
        high = high.max(blocks[order[i]].centre());
      }
      Vec3 axis = new Block(low, high).longestAxis();
      Arrays.sort(
          order, from, to, Comparator.comparingDouble(piece -> blocks[piece].centre().dot(axis)));
      int middle = (from + to) / 2;
      second[node] = node + 2 * (middle - from);
      around =
          grow(node + 1, order, from, middle, blocks)
              .union(grow(second[node], order, middle, to, blocks));
    }
    Vec3 centre = around.centre();
    Vec3 half = around.size().times(0.5);
    System.arraycopy(
        new double[] {centre.x(), centre.y(), centre.z(), half.x(), half.y(), half.z()},
        0,
        boxes,
        6 * node,
        6);
    return around;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundingTree tree && pieces.equals(tree.pieces);
  }

  @Override
  public int hashCode() {
    return pieces.size();
  }
}
