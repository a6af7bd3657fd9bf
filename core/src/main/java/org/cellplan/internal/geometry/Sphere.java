package org.cellplan.internal.geometry;

import java.util.List;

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
        double distance = sphere.centre.distanceTo(centre) + sphere.radius;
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
}
