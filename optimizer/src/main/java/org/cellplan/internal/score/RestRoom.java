package org.cellplan.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellplan.internal.cycle.RestPosture;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.FirstLinkSweep;
import org.cellplan.internal.reach.Shadow;
import org.cellplan.internal.reach.StationProbe;
import org.cellplan.internal.robot.Robot;

/**
 * A quick look, by its {@link Shadow}, at whether a candidate leaves the {@link RestPosture} alone.
 * Each thread needs its own.
 */
final class RestRoom {
  private final int[] blocks;
  private final Shadow[] shadows;
  private final Shadow.Pose pose = new Shadow.Pose().set(0, 0, 0);
  private final int links;
  private final FirstLinkSweep firstLink;
  private final int[] barring;
  private final int hub;
  private final double restTurn;

  RestRoom(TabulatedEvaluators shared, RestPosture rest) {
    Floor floor = shared.floor;
    Robot robot = shared.tables.robot();
    double margin = StationProbe.margin(floor.cell());
    blocks =
        IntStream.range(0, floor.blockCount()).filter(block -> block != floor.robot()).toArray();
    shadows =
        Arrays.stream(blocks)
            .mapToObj(floor::component)
            .map(
                component ->
                    Shadow.of(
                        shared.tables.shape(),
                        List.of(rest.configuration()),
                        Vec3.ZERO,
                        component.z(),
                        component.top(),
                        margin))
            .toArray(Shadow[]::new);
    links = robot.frameCount();
    firstLink = new FirstLinkSweep(robot, margin);
    barring = shared.barring(firstLink);
    hub = floor.blockOf(shared.tables.hub().hub().slot().station());
    restTurn = rest.configuration()[0];
  }

  /** If not, {@link RestPosture#shortfall} has the last word. */
  boolean isSurelyFree(CandidateLayout candidate) {
    for (int i = 0; i < blocks.length; i++) {
      if (shadows[i].depth(shadows[i], 0, 0, links, pose, candidate.rect(blocks[i])) > 0) {
        return false;
      }
    }
    double turn = Angles.atan2(candidate.centre(hub, 1), candidate.centre(hub, 0));
    for (int block : barring) {
      if (firstLink.clash(candidate.box(block), restTurn, turn) > 0) {
        return false;
      }
    }
    return true;
  }
}
