package org.cellplan.internal.shape;

import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;

/** A solid cylinder along its pose's z, centred on the pose's origin. */
public record Cylinder(Transform pose, double radius, double halfHeight) implements Convex {
  /** Steps towards the nearest points of two solids. More would only tighten the bound. */
  private static final int PROJECTIONS = 6;

  @Override
  public double signedDistanceTo(Vec3 point) {
    Vec3 local = pose.unapply(point);
    double across = Scalars.length(local.x(), local.y()) - radius;
    double along = Math.abs(local.z()) - halfHeight;
    return Math.max(across, along) < 0
        ? Math.max(across, along)
        : Scalars.length(Scalars.positivePart(across), Scalars.positivePart(along));
  }

  @Override
  public Gap gapTo(Cuboid box) {
    Vec3 axis = pose.zAxis();
    Gap gap = wider(Gap.NONE, axis, box);
    for (int i = 0; i < 3; i++) {
      gap = wider(wider(gap, box.axis(i), box), axis.cross(box.axis(i)), box);
    }
    for (int corner = 0; corner < 8; corner++) {
      gap = wider(gap, axis.cross(box.corner(corner).minus(pose.origin()).cross(axis)), box);
    }
    // No fixed axis parts a rim from an edge or a corner.
    Vec3 own = nearestTo(box.pose().origin());
    for (int step = 0; step < PROJECTIONS; step++) {
      own = nearestTo(box.nearestTo(own));
    }
    return wider(gap, box.nearestTo(own).minus(own), box);
  }

  @Override
  public Block bounds() {
    Vec3 reach = new Vec3(extent(Vec3.X), extent(Vec3.Y), extent(Vec3.Z));
    return new Block(pose.origin().minus(reach), pose.origin().plus(reach));
  }

  @Override
  public Vec3 nearestTo(Vec3 point) {
    Vec3 local = pose.unapply(point);
    double shrink = radius / Math.max(radius, Scalars.length(local.x(), local.y()));
    return pose.apply(
        new Vec3(
            local.x() * shrink,
            local.y() * shrink,
            Scalars.clamp(local.z(), -halfHeight, halfHeight)));
  }

  private double extent(Vec3 direction) {
    return Math.abs(direction.dot(pose.zAxis())) * halfHeight
        + direction.cross(pose.zAxis()).length() * radius;
  }

  private Gap wider(Gap known, Vec3 direction, Cuboid box) {
    double length = direction.length();
    double width =
        Math.abs(direction.dot(box.pose().origin().minus(pose.origin())))
            - extent(direction)
            - box.extent(direction);
    return length >= 1e-7 && width > known.width() * length
        ? new Gap(width / length, direction.times(1 / length))
        : known;
  }
}
