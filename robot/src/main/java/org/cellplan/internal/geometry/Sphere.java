package org.cellplan.internal.geometry;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A solid ball. */
public record Sphere(Vec3 centre, double radius) {
  /**
   * A ball around all the given ones, within about a percent of the smallest (Badoiu and Clarkson).
   */
  public static Sphere around(List<Sphere> spheres) {
    Vec3 centre = spheres.get(0).centre;
    Sphere best = new Sphere(centre, Double.POSITIVE_INFINITY);
    for (int step = 2; step < 100; step++) {
      Sphere farthest = spheres.get(0);
      double reach = 0;
      for (Sphere sphere : spheres) {
        double x = sphere.centre.x() - centre.x();
        double y = sphere.centre.y() - centre.y();
        double z = sphere.centre.z() - centre.z();
        double distance = Math.sqrt(x * x + y * y + z * z) + sphere.radius;
        if (distance > reach) {
          reach = distance;
          farthest = sphere;
        }
      }
      if (reach < best.radius) {
        best = new Sphere(centre, reach);
      }
      double apart = reach - farthest.radius;
      if (apart < 1e-12) {
        break;
      }
      centre = centre.plus(farthest.centre.minus(centre).times(reach / apart / step));
    }
    return best;
  }

  /** The centre's x, y and z and the radius of each sphere in turn. */
  public static double[] toFlat(List<Sphere> spheres) {
    return spheres.stream()
        .flatMapToDouble(s -> DoubleStream.of(s.centre.x(), s.centre.y(), s.centre.z(), s.radius))
        .toArray();
  }

  public static List<Sphere> fromFlat(double[] flat) {
    return IntStream.range(0, flat.length / 4)
        .mapToObj(i -> new Sphere(Vec3.at(flat, 4 * i), flat[4 * i + 3]))
        .toList();
  }
}
