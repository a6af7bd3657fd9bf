package org.cellplan.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.cellplan.internal.cycle.RestPosture;
import org.cellplan.internal.encoding.GappedPairs;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;

class RestRoomTest {
  @Test
  void whatItCallsFreeLeavesTheArmRoomToRest() {
    Workspace workspace = new Workspace(Cells.example("tall-stations"));
    Floor floor = new Floor(workspace.cell());
    RestPosture rest = RestPosture.of(workspace).orElseThrow();
    RestRoom room =
        new RestRoom(new TabulatedEvaluators(workspace.tables().orElseThrow(), floor), rest);
    GappedPairs encoding = new GappedPairs(floor);
    SplittableRandom random = new SplittableRandom(1);
    int blocked = 0;
    int doubted = 0;
    for (int i = 0; i < 1000; i++) {
      CandidateLayout candidate = encoding.decode(encoding.random(random));
      boolean isBlocked = rest.shortfall(candidate.layout()) > 0;
      boolean isFree = room.isSurelyFree(candidate);
      assertThat(isBlocked && isFree).as("try %d", i).isFalse();
      blocked += isBlocked ? 1 : 0;
      doubted += isFree ? 0 : 1;
    }
    assertThat(blocked).isBetween(20, 900);
    assertThat(doubted).isLessThan(blocked + 100);
  }
}
