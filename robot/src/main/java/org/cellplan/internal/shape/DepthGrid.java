package org.cellplan.internal.shape;

import java.util.Arrays;
import java.util.BitSet;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Vec3;

/** For each point of a grid, the largest ball there that stays within a tolerance of a solid. */
final class DepthGrid {
  private static final float FAR = 1e12f;

  private final Vec3 low;
  private final double cell;
  private final int nx;
  private final int ny;
  private final int nz;

  /** Squared distances, in cells. */
  private final float[] squares;

  /** Per patch of the surface: its grid point. */
  final int[] patchPoints;

  /** Per patch: the centre and the half size of its bounding box. */
  final double[] patchBoxes;

  DepthGrid(Solid solid, double cell, double tolerance) {
    this.cell = cell;
    Vec3 rim = new Vec3(1, 1, 1).times(tolerance + 2 * cell);
    Block bounds = solid.bounds();
    low = bounds.low().minus(rim);
    Vec3 size = bounds.high().plus(rim).minus(low).times(1 / cell);
    nx = (int) size.x() + 2;
    ny = (int) size.y() + 2;
    nz = (int) size.z() + 2;
    squares = new float[nx * ny * nz];
    Arrays.fill(squares, FAR);
    Patches patches = new Patches(solid, cell, squares.length, this::indexOf);
    patchPoints = patches.points();
    patchBoxes = patches.boxes();
    for (int point : patchPoints) {
      squares[point] = 0;
    }
    spreadDistances();
    // Growing the surface first closes small holes, so that a leaky mesh still has an inside.
    // The cell and a bit that is held back pays for snapping the surface to the grid.
    BitSet outside = outsideBeyond(tolerance / cell - 1.1);
    for (int i = 0; i < squares.length; i++) {
      squares[i] = outside.get(i) ? 0 : FAR;
    }
    spreadDistances();
  }

  private int indexOf(double x, double y, double z) {
    double perCell = 1 / cell;
    return (int) ((x - low.x()) * perCell + 0.5)
        + nx * ((int) ((y - low.y()) * perCell + 0.5) + ny * (int) ((z - low.z()) * perCell + 0.5));
  }

  Sphere ballAt(int index) {
    int row = index / nx;
    int layer = row / ny;
    return new Sphere(
        low.plus(new Vec3(index % nx, row % ny, layer).times(cell)),
        cell * Math.sqrt(squares[index]));
  }

  /** The neighbouring grid point with the largest ball, or the point itself if none is larger. */
  int deeper(int index) {
    int best = index;
    for (int k = 0; k < 27; k++) {
      int neighbour = index + (k % 3 - 1) + nx * ((k / 3 % 3 - 1) + ny * (k / 9 - 1));
      if (squares[neighbour] > squares[best]) {
        best = neighbour;
      }
    }
    return best;
  }

  /**
   * The points that can be reached from the grid's corner without coming within {@code cells} of
   * the surface.
   */
  private BitSet outsideBeyond(double cells) {
    BitSet outside = new BitSet(squares.length);
    int[] queue = new int[squares.length];
    int[] steps = {1, -1, nx, -nx, nx * ny, -nx * ny};
    outside.set(0);
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int step : steps) {
        int next =
            queue[head] + step; // A step that wraps round a face joins two points of the empty rim.
        if (next >= 0
            && next < squares.length
            && !outside.get(next)
            && squares[next] > cells * cells) {
          outside.set(next);
          queue[tail++] = next;
        }
      }
    }
    return outside;
  }

  /**
   * The exact Euclidean distance transform of Felzenszwalb and Huttenlocher, one axis at a time.
   */
  private void spreadDistances() {
    int[] lengths = {nx, ny, nz};
    int stride = 1;
    for (int length : lengths) {
      double[] heights = new double[length];
      int[] apex = new int[length];
      double[] begins = new double[length];
      for (int line = 0; line < squares.length / length; line++) {
        spreadLine(line % stride + line / stride * stride * length, stride, heights, apex, begins);
      }
      stride *= length;
    }
  }

  private void spreadLine(int start, int stride, double[] heights, int[] apex, double[] begins) {
    // Most lines are all outside, or have yet to meet the surface, and stay as they are.
    int same = 1;
    while (same < heights.length && squares[start + same * stride] == squares[start]) {
      same++;
    }
    if (same == heights.length) {
      return;
    }
    int top = -1;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = squares[start + i * stride] + (double) i * i;
      double crossing = Double.NEGATIVE_INFINITY;
      while (top >= 0) {
        crossing = (heights[i] - heights[apex[top]]) / (2.0 * (i - apex[top]));
        if (crossing > begins[top]) {
          break;
        }
        top--;
      }
      apex[++top] = i;
      begins[top] = crossing;
    }
    for (int i = heights.length - 1; i >= 0; i--) {
      while (begins[top] > i) {
        top--;
      }
      squares[start + i * stride] = (float) (heights[apex[top]] + (double) i * (i - 2 * apex[top]));
    }
  }
}
