package org.cellplan.internal.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** A solid ball. */
public record Sphere(Vec3 centre, double radius) {
  /**
   * A ball around all the given ones, within about a percent of the smallest (Badoiu and Clarkson).
   */
  public static Sphere around(List<Sphere> spheres) {
    double[] flat = toFlat(spheres);
    double x = flat[0], y = flat[1], z = flat[2];
    Sphere best = new Sphere(spheres.get(0).centre, Double.POSITIVE_INFINITY);
    for (int step = 2; step < 100; step++) {
      int farthest = 0;
      double reach = 0;
      for (int at = 0; at < flat.length; at += 4) {
        double dx = flat[at] - x, dy = flat[at + 1] - y, dz = flat[at + 2] - z;
        double distance = Math.sqrt(dx * dx + dy * dy + dz * dz) + flat[at + 3];
        if (distance > reach) {
          reach = distance;
          farthest = at;
        }
      }
      if (reach < best.radius) {
        best = new Sphere(new Vec3(x, y, z), reach);
      }
      double apart = reach - flat[farthest + 3];
      if (apart < 1e-12) {
        break;
      }
      double share = reach / apart / step;
      x += (flat[farthest] - x) * share;
      y += (flat[farthest + 1] - y) * share;
      z += (flat[farthest + 2] - z) * share;
    }
    return best;
  }

  /** The centre's x, y and z and the radius of each sphere in turn. */
  public static double[] toFlat(List<Sphere> spheres) {
    double[] flat = new double[4 * spheres.size()];
    int at = 0;
    for (Sphere sphere : spheres) {
      flat[at++] = sphere.centre.x();
      flat[at++] = sphere.centre.y();
      flat[at++] = sphere.centre.z();
      flat[at++] = sphere.radius;
    }
    return flat;
  }

  public static List<Sphere> fromFlat(double[] flat) {
    return IntStream.range(0, flat.length / 4)
        .mapToObj(i -> new Sphere(Vec3.at(flat, 4 * i), flat[4 * i + 3]))
        .toList();
  }
}
