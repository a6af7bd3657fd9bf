package org.cellplan.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.cellplan.internal.cycle.CyclePlanner;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.design.Precheck;
import org.cellplan.internal.floor.LayoutMutations;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.task.Workers;
import org.cellplan.testing.Cells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StationClashesTest {
  @ParameterizedTest
  @ValueSource(strings = {"tall-stations", "tall-part", "lab-bench"})
  void whatIsKeptAndWhatIsPassedOverChangeNoAnswer(String name) {
    Workspace workspace = new Workspace(Cells.example(name));
    Evaluators evaluators = new Evaluators(workspace);
    Evaluator forwards = evaluators.predicted(LegTimer.FREE_TIME);
    Evaluator backwards = evaluators.predicted(LegTimer.FREE_TIME);
    SplittableRandom random = new SplittableRandom(1);
    List<Evaluation> walk = new ArrayList<>();
    try (Workers workers = new Workers(1)) {
      walk.add(forwards.evaluate(Precheck.run(evaluators, workers)));
    }
    for (Evaluation at = walk.get(0); walk.size() < 3000; ) {
      Evaluation next = forwards.evaluate(LayoutMutations.changed(at.candidate(), random));
      walk.add(next);
      at =
          next.violation() <= at.violation() + 0.002
                  && next.score().area() < 1.02 * at.score().area()
              ? next
              : at;
    }
    assertThat(walk).anyMatch(seen -> seen.violation() == 0).anyMatch(seen -> seen.violation() > 0);

    CyclePlanner planner = new CyclePlanner(workspace, RrtStar.DEFAULT);
    for (int i = walk.size() - 1; i >= 0; i--) {
      Evaluation seen = walk.get(i);
      Evaluation strict =
          backwards.evaluate(seen.candidate(), estimate -> estimate.violation() == 0);
      assertThat(strict == null || strict.violation() > 0).isEqualTo(seen.violation() > 0);
      Evaluation again = backwards.evaluate(seen.candidate());
      assertThat(again.score()).isEqualTo(seen.score());
      assertThat(again.violation()).isEqualTo(seen.violation());
      if (i % 40 == 0 && seen.violation() == 0) {
        assertThat(planner.stopFault(seen.candidate().layout())).isEmpty();
      }
    }
  }
}
