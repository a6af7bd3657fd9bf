package org.cellplan.internal.reach;

import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.geometry.Scalars;

/**
 * The floor beneath all of the arm that is lower than some height, while it works at one node of a
 * map with its tool rolled any way. What stands outside it, and is no taller, is not in its way.
 *
 * @param hand the radius of a disc round the work point; negative if the hand is higher
 * @param behind with {@code ahead} and {@code aside}, a rectangle for the rest, measured from the
 *     first joint's axis towards the work point; {@code aside} is negative if there is none
 */
public record Shadow(double hand, double behind, double ahead, double aside) {
  static Shadow of(ReachabilityMap map, Silhouette silhouette, int node, double top, double room) {
    // A work point lies up to half a step from its node, and the arm passes between the two
    // silhouettes.
    double pad = room + silhouette.fringe / 2 + map.radius(1) - map.radius(0);
    double hand = -1;
    double behind = -1;
    double ahead = -1;
    double aside = -1;
    for (double[] columns : new double[][] {map.workingColumns(node), map.columns(node)}) {
      for (int at = 0; at < columns.length; at += Silhouette.COLUMN) {
        double x = columns[at];
        double y = columns[at + 1];
        double radius = columns[at + 2] + pad;
        if (columns[at + 3] > top + pad) {
          continue;
        }
        if (at < Silhouette.COLUMN * silhouette.handColumns) {
          hand = Math.max(hand, Scalars.length(x - map.radius(node), y) + radius);
        } else {
          behind = Math.max(behind, radius - x);
          ahead = Math.max(ahead, x + radius);
          aside = Math.max(aside, Math.abs(y) + radius);
        }
      }
    }
    return new Shadow(hand, behind, ahead, aside);
  }

  /** Whether it, or a part of radius {@code held} at the work point, may overlap a rectangle. */
  public boolean meets(ReachabilityEntry entry, double held, Rect rect) {
    double halfX = rect.width() / 2;
    double halfY = rect.depth() / 2;
    double x = rect.minX() + halfX - entry.axis().x();
    double y = rect.minY() + halfY - entry.axis().y();
    double dx = Scalars.positivePart(Math.abs(x - entry.x()) - halfX);
    double dy = Scalars.positivePart(Math.abs(y - entry.y()) - halfY);
    double disc = hand > held ? hand : held;
    if (disc > 0 && dx * dx + dy * dy < disc * disc) {
      return true;
    }
    if (aside < 0) {
      return false;
    }
    double cos = entry.x() / entry.radius();
    double sin = entry.y() / entry.radius();
    double along = (ahead + behind) / 2;
    x -= (ahead - along) * cos;
    y -= (ahead - along) * sin;
    double c = Math.abs(cos);
    double s = Math.abs(sin);
    return Math.abs(x) < halfX + along * c + aside * s
        && Math.abs(y) < halfY + along * s + aside * c
        && Math.abs(x * cos + y * sin) < along + halfX * c + halfY * s
        && Math.abs(y * cos - x * sin) < aside + halfX * s + halfY * c;
  }
}
