package org.cellplan.internal.collision;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.WaitingPart;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.shape.BoundingTree;
import org.cellplan.internal.shape.Convex;
import org.jspecify.annotations.Nullable;

/**
 * One solid of a scene, or all the parts that wait on one station.
 *
 * @param owner null for the robot's pedestal
 * @param parts for waiting parts, one for each piece; else empty
 */
record Obstacle(
    @Nullable Component owner,
    Transform baseFromOwn,
    BoundingTree pieces,
    List<WaitingPart> parts) {
  /** Its one piece, if it has only one that is always there. */
  @Nullable Convex onlyPiece() {
    return parts.isEmpty() && pieces.pieces().size() == 1 ? pieces.pieces().get(0) : null;
  }

  /** Whether a piece is there, and must be kept away from. */
  boolean counts(int piece, Situation situation, boolean forHand) {
    if (parts.isEmpty()) {
      return true;
    }
    WaitingPart part = parts.get(piece);
    return part.standsOn(situation.leg())
        && !(forHand && part.slot().equals(situation.handMayTouch()));
  }

  /**
   * Whether a point in the base's frame, which is in a sweep's focus, may come within a distance of
   * it.
   */
  boolean isNear(Vec3 point, double distance, Sweep sweep, Situation situation, boolean forHand) {
    Vec3 own = baseFromOwn.unapply(point);
    Vec3 shift = sweep.travel == 0 ? Vec3.ZERO : baseFromOwn.unrotate(sweep.shiftAt(point));
    // Bounds are judged as pieces are, so the facets of a mesh that a link only passes are never
    // visited.
    return pieces.anyInReach(
        own,
        away -> {
          double length = away.length();
          return length <= distance || length - sweep.along(away.dot(shift) / length) < distance;
        },
        piece -> counts(piece, situation, forHand));
  }

  double signedDistanceTo(Vec3 point, Situation situation, boolean forHand) {
    return pieces.signedDistanceTo(
        baseFromOwn.unapply(point), piece -> counts(piece, situation, forHand));
  }

  String label(int piece) {
    return !parts.isEmpty()
        ? parts.get(piece).label()
        : owner == null ? "the pedestal" : owner.label();
  }

  /** The label of the piece that is nearest to a point. */
  String labelNear(Vec3 point, Situation situation, boolean forHand) {
    Vec3 own = baseFromOwn.unapply(point);
    return label(
        IntStream.range(0, parts.size())
            .filter(piece -> counts(piece, situation, forHand))
            .boxed()
            .min(
                Comparator.comparingDouble(
                    piece -> pieces.pieces().get(piece).signedDistanceTo(own)))
            .orElse(0));
  }
}
