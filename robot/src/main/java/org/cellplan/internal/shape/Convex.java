package org.cellplan.internal.shape;

import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Vec3;

/** A convex piece of something that stands in the cell. */
public sealed interface Convex permits Cuboid, Cylinder, Triangle {
  /**
   * The width of the gap between two solids as seen along a unit vector; negative by their overlap.
   */
  record Gap(double width, Vec3 axis) {
    static final Gap NONE = new Gap(Double.NEGATIVE_INFINITY, Vec3.Z);
  }

  /** Negative, by the depth, for a point inside. */
  double signedDistanceTo(Vec3 point);

  /** Its nearest point, which for a point inside is that point. */
  Vec3 nearestTo(Vec3 point);

  /**
   * A lower bound on the distance to a box: the widest gap along some axes that can separate the
   * two. Where they overlap it is the least overlap along those axes.
   */
  Gap gapTo(Cuboid box);

  /** The box around it that is square to its frame's axes. */
  Block bounds();
}
