package org.cellplan.internal.shape;

import java.util.Arrays;
import org.cellplan.internal.geometry.Vec3;

/** A surface cut into small pieces, with one bounding box for the pieces at each grid point. */
final class Patches {
  /** In cells. No corner of a piece is then farther than this from its centre. */
  static final double LONGEST_SIDE = 0.66;

  /** Gives the grid point that is nearest to a place. */
  interface Lattice {
    int of(double x, double y, double z);
  }

  private final double longest;
  private final Lattice gridPoint;

  /** Per grid point: one more than the number of its patch, or zero. */
  private final int[] slots;

  private int[] points = new int[1024];
  private double[] corners = new double[6 * 1024];
  private int count;

  Patches(Solid solid, double cell, int gridSize, Lattice gridPoint) {
    this.gridPoint = gridPoint;
    longest = LONGEST_SIDE * cell;
    slots = new int[gridSize];
    solid.forEachFace(this::cut);
  }

  /** Each patch's grid point. */
  int[] points() {
    return Arrays.copyOf(points, count);
  }

  /** Per patch: the centre and the half size of its box. */
  double[] boxes() {
    double[] boxes = new double[6 * count];
    Arrays.setAll(
        boxes,
        i -> i % 6 < 3 ? (corners[i] + corners[i + 3]) / 2 : (corners[i] - corners[i - 3]) / 2);
    return boxes;
  }

  /** Cuts strips across the sharpest corner, so that the slivers of CAD meshes give few pieces. */
  private void cut(Triangle face) {
    double ab = face.a().distanceTo(face.b());
    double bc = face.b().distanceTo(face.c());
    double ca = face.c().distanceTo(face.a());
    if (bc > ab || bc > ca) {
      cut(new Triangle(face.b(), face.c(), face.a()));
      return;
    }
    Vec3 along = face.b().minus(face.a());
    Vec3 across = face.c().minus(face.b());
    int strips = 1 + (int) (Math.max(ab, ca) / longest);
    for (int strip = 0; strip < strips; strip++) {
      double near = (double) strip / strips;
      double far = (strip + 1.0) / strips;
      int pieces = 1 + (int) (far * bc / longest);
      for (int piece = 0; piece < pieces; piece++) {
        double left = (double) piece / pieces;
        double right = (piece + 1.0) / pieces;
        double middle = (left + right) / 2;
        double share = (near + far) / 2;
        Vec3 apex = face.a();
        int at =
            6
                * patchAt(
                    gridPoint.of(
                        apex.x() + share * (along.x() + middle * across.x()),
                        apex.y() + share * (along.y() + middle * across.y()),
                        apex.z() + share * (along.z() + middle * across.z())));
        include(
            at, apex.x(), along.x() + left * across.x(), along.x() + right * across.x(), near, far);
        include(
            at + 1,
            apex.y(),
            along.y() + left * across.y(),
            along.y() + right * across.y(),
            near,
            far);
        include(
            at + 2,
            apex.z(),
            along.z() + left * across.z(),
            along.z() + right * across.z(),
            near,
            far);
      }
    }
  }

  private int patchAt(int point) {
    if (slots[point] == 0) {
      if (count == points.length) {
        points = Arrays.copyOf(points, 2 * count);
        corners = Arrays.copyOf(corners, 12 * count);
      }
      points[count] = point;
      Arrays.fill(corners, 6 * count, 6 * count + 3, Double.POSITIVE_INFINITY);
      Arrays.fill(corners, 6 * count + 3, 6 * count + 6, Double.NEGATIVE_INFINITY);
      slots[point] = ++count;
    }
    return slots[point] - 1;
  }

  /** One coordinate of a piece's four corners, which lie between two rays from the apex. */
  private void include(int at, double apex, double left, double right, double near, double far) {
    double low = left < right ? left : right;
    double high = left < right ? right : left;
    widen(at, apex + low * (low < 0 ? far : near));
    widen(at, apex + high * (high < 0 ? near : far));
  }

  private void widen(int at, double value) {
    if (value < corners[at]) {
      corners[at] = value;
    }
    if (value > corners[at + 3]) {
      corners[at + 3] = value;
    }
  }
}
