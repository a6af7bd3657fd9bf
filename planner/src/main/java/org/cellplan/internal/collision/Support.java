package org.cellplan.internal.collision;

import org.cellplan.internal.cell.Component;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.shape.Convex;
import org.cellplan.internal.shape.Cuboid;

/**
 * What a part stands on at a slot: all that lies directly beneath it, and all of its station that
 * is no higher than its underside. Along the slot's {@code via} the part may touch that, but not
 * cut into it.
 *
 * @param sole a slab under the part, in the base's frame, a little deeper than the margin
 * @param underside the z of the part's lowest corner
 * @param give metres by which the part may seem to sink in, where its pose is only an estimate
 */
public record Support(Component station, Cuboid sole, double underside, double give) {
  static final double ROUGH = 0.002;

  /** Metres by which a surface may be off where it is meant to be. */
  private static final double ROUNDING = 0.0005;

  static Support under(Cuboid part, Component station, double margin) {
    double depth = margin + 2 * ROUNDING;
    boolean upright = Math.abs(part.pose().zAxis().z()) > 0.999;
    Vec3 half = upright ? part.half() : part.bounds().size().times(0.5);
    Transform turn = upright ? Transform.aiming(Vec3.Z, part.pose().xAxis()) : Transform.IDENTITY;
    Vec3 centre = part.pose().origin();
    return new Support(
        station,
        new Cuboid(
            turn.withOrigin(
                new Vec3(centre.x(), centre.y(), part.lowest() + (ROUNDING - depth) / 2)),
            new Vec3(
                Scalars.positivePart(half.x() - ROUNDING),
                Scalars.positivePart(half.y() - ROUNDING),
                (ROUNDING + depth) / 2)),
        part.lowest(),
        0);
  }

  boolean includes(Obstacle obstacle, Convex piece) {
    Component owner = obstacle.owner();
    boolean ofStation =
        owner != null && owner.name().equals(station.name()) && obstacle.parts().isEmpty();
    return (ofStation
            && piece.bounds().high().z() + obstacle.baseFromOwn().origin().z()
                < underside + ROUNDING + give)
        || piece.gapTo(sole.in(obstacle.baseFromOwn().inverse())).width() < 0;
  }

  boolean includesFloor(double floor) {
    return sole.lowest() < floor;
  }
}
