package org.cellplan.internal.page;

import java.util.List;
import java.util.Optional;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Contact;
import org.cellplan.internal.collision.CycleScene;
import org.cellplan.internal.collision.Situation;

/**
 * Finds the row at which the arm, or the part that it carries, is nearest to the bench or to a
 * component. Measuring is slow, so a quick check first asks whether a row beats the best so far.
 */
final class ClearanceSearch {
  /** A row that is nearer by less than this is passed over, and the answer is lower by as much. */
  private static final double RESOLUTION = 2e-5;

  /** Leaves out the arm's distance to itself. */
  private static final double ANY_SELF_DISTANCE = -10;

  private static final int[] COARSE_TO_FINE = {32, 4, 1};

  private final CycleScene scene;
  private final CollisionChecker checker;
  private Nearest nearest;

  /** A lower bound on the distance between two things, at a time in the cycle. */
  record Nearest(double distance, double time, String moving, String other) {}

  private ClearanceSearch(Cell cell, ArmShape shape, CycleScene scene) {
    this.scene = scene;
    nearest = new Nearest(2 * cell.robot().length(), 0, "", "");
    checker = new CollisionChecker(shape, new Clearance(nearest.distance, ANY_SELF_DISTANCE));
    checker.setScene(scene.scene());
  }

  /**
   * Searches the ways in and out, or else the flights between them. It is empty if there is no such
   * row.
   */
  static Optional<Nearest> in(
      Cell cell, ArmShape shape, CycleScene scene, List<Cycle.DistinctLeg> legs, boolean flights) {
    ClearanceSearch search = new ClearanceSearch(cell, shape, scene);
    int searched = Integer.MAX_VALUE;
    for (int stride : COARSE_TO_FINE) {
      for (Cycle.DistinctLeg leg : legs) {
        search.rows(leg, stride, searched, flights);
      }
      searched = stride;
    }
    return Optional.of(search.nearest).filter(found -> !found.moving.isEmpty());
  }

  private void rows(Cycle.DistinctLeg leg, int stride, int searched, boolean flights) {
    Situation leaving = scene.leaving(leg.index());
    Situation across = scene.across(leg.index());
    Situation arriving = scene.arriving(leg.index());
    for (int row = 0; row < leg.rows().knotCount(); row += stride) {
      if (row % searched == 0 && searched != Integer.MAX_VALUE) {
        continue;
      }
      double[] configuration = leg.rows().configuration(row);
      double time = leg.rows().time(row);
      boolean inFlight = time > leg.leaves() && time < leg.enters();
      if (flights != inFlight) {
        continue;
      }
      checker.setSituation(inFlight ? across : time <= leg.leaves() ? leaving : arriving);
      Contact contact =
          checker.passes(configuration, checker.sceneTests(), 0)
              ? null
              : checker.contactAt(configuration).orElse(null);
      if (contact != null) {
        nearest =
            new Nearest(
                nearest.distance - contact.shortfall() - RESOLUTION,
                leg.start() + time,
                contact.moving(),
                contact.other());
        checker.setClearance(new Clearance(nearest.distance, ANY_SELF_DISTANCE));
      }
    }
  }
}
