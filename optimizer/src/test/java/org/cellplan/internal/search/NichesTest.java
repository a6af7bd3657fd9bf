package org.cellplan.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;

class NichesTest {
  private static final Floor FLOOR = new Floor(Cells.example("kawabe-1"));

  // The robot is 240 mm square. The strip is as broad as that, and 520 mm long; the other is 340 mm
  // square, so it is smaller too.
  private final Evaluation strip = layout(3500, 0, 11, 0);
  private final Evaluation square = layout(1700, 1700, 10, 0);

  @Test
  void aNarrowLayoutIsKeptThoughABroadOneDominatesIt() {
    Niches niches = new Niches();
    List.of(square, strip, layout(3500, 0, 12, 0), layout(3500, 0, 9, 0.01)).forEach(niches::offer);
    assertThat(niches.members()).containsExactly(strip, square);
  }

  @Test
  void aBudgetForTheBreadthPrefersIt() {
    List<Evaluation> both = List.of(square, strip);
    EpsilonConstraint goal = EpsilonConstraint.at(strip);
    assertThat(goal.bestOf(both)).isSameAs(square);
    assertThat(goal.withBreadth(0.25).bestOf(both)).isSameAs(strip);
    assertThat(goal.withBreadth(0.35).bestOf(both)).isSameAs(square);
  }

  /** With the table's centre at some steps from the robot's, and the box beside the robot. */
  private static Evaluation layout(int x, int y, double seconds, double violation) {
    CandidateLayout candidate = FLOOR.blankCandidate();
    candidate.put(0, x, y, 0);
    candidate.put(1, 1700, 0, 0);
    return new Evaluation(candidate, new Score(candidate.area(), seconds, 0), violation);
  }
}
