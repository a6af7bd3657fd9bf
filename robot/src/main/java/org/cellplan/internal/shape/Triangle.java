package org.cellplan.internal.shape;

import java.util.function.UnaryOperator;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Vec3;

/** A face of a mesh. It has no thickness, so a mesh of them is hollow. */
public record Triangle(Vec3 a, Vec3 b, Vec3 c) implements Convex {
  public Triangle map(UnaryOperator<Vec3> move) {
    return new Triangle(move.apply(a), move.apply(b), move.apply(c));
  }

  @Override
  public Block bounds() {
    return new Block(a.min(b).min(c), a.max(b).max(c));
  }

  @Override
  public double signedDistanceTo(Vec3 point) {
    return point.distanceTo(nearestTo(point));
  }

  @Override
  public Vec3 nearestTo(Vec3 point) {
    Vec3 normal = b.minus(a).cross(c.minus(a));
    double square = normal.dot(normal);
    if (square > 1e-24
        && isLeftOf(a, b, point, normal)
        && isLeftOf(b, c, point, normal)
        && isLeftOf(c, a, point, normal)) {
      return point.minus(normal.times(point.minus(a).dot(normal) / square));
    }
    return nearer(
        point, point.nearestOn(a, b), nearer(point, point.nearestOn(b, c), point.nearestOn(c, a)));
  }

  @Override
  public Gap gapTo(Cuboid box) {
    Gap gap = wider(Gap.NONE, b.minus(a).cross(c.minus(a)), box);
    for (int i = 0; i < 3; i++) {
      Vec3 axis = box.axis(i);
      gap = wider(wider(gap, axis, box), axis.cross(b.minus(a)), box);
      gap = wider(wider(gap, axis.cross(c.minus(b)), box), axis.cross(a.minus(c)), box);
    }
    return gap;
  }

  private static Vec3 nearer(Vec3 point, Vec3 one, Vec3 other) {
    return point.distanceTo(one) <= point.distanceTo(other) ? one : other;
  }

  private static boolean isLeftOf(Vec3 from, Vec3 to, Vec3 point, Vec3 normal) {
    return to.minus(from).cross(point.minus(from)).dot(normal) >= 0;
  }

  private Gap wider(Gap known, Vec3 direction, Cuboid box) {
    double length = direction.length();
    if (length < 1e-12) {
      return known;
    }
    double centre = direction.dot(box.pose().origin());
    double first = direction.dot(a) - centre;
    double second = direction.dot(b) - centre;
    double third = direction.dot(c) - centre;
    double width =
        Math.max(
                Math.min(first, Math.min(second, third)), -Math.max(first, Math.max(second, third)))
            - box.extent(direction);
    return width > known.width() * length
        ? new Gap(width / length, direction.times(1 / length))
        : known;
  }
}
