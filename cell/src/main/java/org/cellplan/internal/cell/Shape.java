package org.cellplan.internal.cell;

import java.util.List;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.shape.BoundingTree;
import org.cellplan.internal.shape.Cuboid;
import org.cellplan.internal.shape.Cylinder;
import org.jspecify.annotations.Nullable;

/**
 * One solid of a component, in the component's frame.
 *
 * @param size a box's sides; a cylinder's diameter twice, and its height; a mesh's scale three
 *     times
 * @param at its centre, or a mesh's origin
 * @param rpy degrees about the fixed x, y and z axes
 * @param pieces what is checked for collisions
 */
public record Shape(Vec3 size, Vec3 at, Vec3 rpy, @Nullable MeshFile mesh, BoundingTree pieces) {
  static Shape box(Vec3 size, Vec3 at, Vec3 rpy) {
    return new Shape(
        size, at, rpy, null, new BoundingTree(List.of(new Cuboid(pose(at, rpy), size.times(0.5)))));
  }

  static Shape cylinder(double diameter, double height, Vec3 at, Vec3 rpy) {
    return new Shape(
        new Vec3(diameter, diameter, height),
        at,
        rpy,
        null,
        new BoundingTree(List.of(new Cylinder(pose(at, rpy), diameter / 2, height / 2))));
  }

  static Shape mesh(MeshFile file, double scale, Vec3 at, Vec3 rpy) {
    Transform pose = pose(at, rpy);
    return new Shape(
        new Vec3(scale, scale, scale),
        at,
        rpy,
        file,
        new BoundingTree(file.mesh().map(point -> pose.apply(point.times(scale / 1e3))).faces()));
  }

  /** The block, or the bin's floor and then its walls. A flat component has none. */
  public static List<Shape> plain(Vec3 size, double wall) {
    if (wall == 0) {
      return size.z() > 0 ? List.of(standing(0, 0, size)) : List.of();
    }
    double x = (size.x() - wall) / 2;
    double y = (size.y() - wall) / 2;
    Vec3 side = new Vec3(wall, size.y(), size.z());
    Vec3 end = new Vec3(size.x(), wall, size.z());
    return List.of(
        standing(0, 0, new Vec3(size.x(), size.y(), wall)),
        standing(-x, 0, side),
        standing(x, 0, side),
        standing(0, -y, end),
        standing(0, y, end));
  }

  private static Shape standing(double x, double y, Vec3 size) {
    return box(size, new Vec3(x, y, size.z() / 2), Vec3.ZERO);
  }

  private static Transform pose(Vec3 at, Vec3 rpy) {
    return Transform.rollPitchYaw(rpy.times(Math.PI / 180)).withOrigin(at);
  }
}
