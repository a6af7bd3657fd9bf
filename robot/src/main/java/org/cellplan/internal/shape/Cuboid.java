package org.cellplan.internal.shape;

import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;

/** A solid box in any pose, centred on the pose's origin. */
public record Cuboid(Transform pose, Vec3 half) implements Convex {
  public static Cuboid of(Block block) {
    return new Cuboid(Transform.translation(block.centre()), block.size().times(0.5));
  }

  /** The same box as the parent of its frame sees it. */
  public Cuboid in(Transform parentFromFrame) {
    return new Cuboid(parentFromFrame.compose(pose), half);
  }

  @Override
  public double signedDistanceTo(Vec3 point) {
    Vec3 local = pose.unapply(point);
    double x = Math.abs(local.x()) - half.x();
    double y = Math.abs(local.y()) - half.y();
    double z = Math.abs(local.z()) - half.z();
    double deepest = Math.max(x, Math.max(y, z));
    return deepest < 0
        ? deepest
        : new Vec3(Scalars.positivePart(x), Scalars.positivePart(y), Scalars.positivePart(z))
            .length();
  }

  @Override
  public Gap gapTo(Cuboid box) {
    Vec3 apart = box.pose.origin().minus(pose.origin());
    Gap gap = Gap.NONE;
    for (int i = 0; i < 3; i++) {
      gap = wider(gap, axis(i), apart, box);
      gap = wider(gap, box.axis(i), apart, box);
      for (int k = 0; k < 3; k++) {
        gap = wider(gap, axis(i).cross(box.axis(k)), apart, box);
      }
    }
    return gap;
  }

  @Override
  public Block bounds() {
    Vec3 reach = new Vec3(extent(Vec3.X), extent(Vec3.Y), extent(Vec3.Z));
    return new Block(pose.origin().minus(reach), pose.origin().plus(reach));
  }

  /** The z of its lowest corner. */
  public double lowest() {
    return pose.origin().z() - extent(Vec3.Z);
  }

  /** How far it reaches from its centre along a direction, times that direction's length. */
  public double extent(Vec3 direction) {
    return Math.abs(direction.dot(pose.xAxis())) * half.x()
        + Math.abs(direction.dot(pose.yAxis())) * half.y()
        + Math.abs(direction.dot(pose.zAxis())) * half.z();
  }

  Vec3 axis(int index) {
    return index == 0 ? pose.xAxis() : index == 1 ? pose.yAxis() : pose.zAxis();
  }

  /** Corners are numbered from 0 to 7. */
  Vec3 corner(int index) {
    return pose.apply(
        new Vec3(
            (index & 1) == 0 ? -half.x() : half.x(),
            (index & 2) == 0 ? -half.y() : half.y(),
            (index & 4) == 0 ? -half.z() : half.z()));
  }

  @Override
  public Vec3 nearestTo(Vec3 point) {
    return pose.apply(pose.unapply(point).max(half.times(-1)).min(half));
  }

  private Gap wider(Gap known, Vec3 direction, Vec3 apart, Cuboid box) {
    double length = direction.length();
    double width = Math.abs(direction.dot(apart)) - extent(direction) - box.extent(direction);
    return length >= 1e-6 && width > known.width() * length
        ? new Gap(width / length, direction.times(1 / length))
        : known;
  }
}
