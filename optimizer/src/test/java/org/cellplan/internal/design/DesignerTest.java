package org.cellplan.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongUnaryOperator;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.score.RestDemand;
import org.cellplan.internal.search.Coach;
import org.cellplan.internal.search.DefaultSearch;
import org.cellplan.internal.search.ExecutionContext;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignerTest {
  private static DesignResult design(
      Cell cell, int rounds, TerminationCondition termination, Progress progress) {
    try (Workers workers = new Workers(2)) {
      Settings settings =
          new Settings(
              1,
              EffortLevel.QUICK,
              RrtStar.DEFAULT,
              new DefaultSearch(),
              EvaluatorKind.SURROGATE,
              150,
              8000,
              rounds,
              5);
      return new Designer(cell, settings, workers, progress, termination, null).design();
    }
  }

  @Test
  void anInterruptDuringTheSearchVerifiesTheBestSoFar() {
    TerminationCondition termination = TerminationCondition.endless();
    assertThat(termination.interrupt())
        .as("before the search there is nothing to finish with")
        .isFalse();
    DesignResult result =
        design(
            Cells.example("kawabe-2"),
            3,
            termination,
            new Progress() {
              @Override
              public void begin(String stage, long total) {
                if (stage.equals("search")) {
                  assertThat(termination.interrupt()).isTrue();
                }
              }
            });
    assertThat(result.layouts()).isNotEmpty();
    assertThat(result.provenance().diagnostics().path("evaluations").longValue()).isLessThan(200);
    assertThat(termination.interrupt()).as("a second one stops at once").isFalse();
  }

  @Test
  void furtherRoundsLearnFromTheFrontAndNeverLoseGround() {
    // With so short an approach, a tight packing makes costly detours that few random samples show.
    Cell cell =
        Cells.parse(
            "{'robot': {'model': 'niryo-ned2'}, 'approach': 5, 'components': [{'name': 'table',"
                + " 'role': 'table', 'width': 70, 'depth': 110, 'height': 90},{'name': 'bin',"
                + " 'role': 'box', 'width': 110, 'depth': 130, 'height': 40, 'walls': 1},{'name':"
                + " 'tower', 'role': 'box', 'width': 40, 'depth': 60, 'height': 150}]}");
    DesignResult once = design(cell, 1, TerminationCondition.endless(), Progress.SILENT);
    assertThat(once.layouts())
        .anyMatch(layout -> Math.abs(layout.predictedTime() / layout.score().time() - 1) > 0.03);
    DesignResult more = design(cell, 3, TerminationCondition.endless(), Progress.SILENT);
    assertThat(more.provenance().diagnostics().path("rounds").intValue()).isGreaterThan(1);
    assertThat(more.provenance().diagnostics().at("/surrogate/datasetChecksum"))
        .isNotEqualTo(once.provenance().diagnostics().at("/surrogate/datasetChecksum"));
    assertThat(more.layouts().get(0).score().area())
        .isLessThanOrEqualTo(once.layouts().get(0).score().area());
  }

  @ParameterizedTest
  @ValueSource(strings = {"area", "time", "manipulability"})
  void oneObjectiveGivesOneLayoutThatIsBestAtIt(String objective) {
    Cell cell =
        Cells.edited(
            Cells.example("kawabe-1"),
            stored -> stored.put("gap", 0).putArray("objectives").add(objective));
    List<VerifiedLayout> layouts =
        design(cell, 1, TerminationCondition.endless(), Progress.SILENT).layouts();
    assertThat(layouts).hasSize(1);
    Score score = layouts.get(0).score();
    switch (objective) {
      case "area" ->
          assertThat(score.area()).isEqualTo(0.0816); // 240 by 340 mm: the table beside the robot.
      case "time" -> assertThat(score.time()).isLessThan(2 * 1.3);
      default -> assertThat(score.manipulability()).isGreaterThan(2 * 0.0185);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NOTHING", "POSTURE", "WAY_OUT"})
  void aSearchKeepsTheMoveFromRestFreeIfItIsAskedTo(RestDemand demand) {
    // The cabinet takes the least room close behind the base, where it bars the turn to the table.
    Cell cell =
        Cells.parse(
            "{'robot': {'model': 'niryo-ned', 'width': 240, 'depth': 240}, 'objectives': ['area'],"
                + " 'bench': {'x': [-260, 120], 'y': [-120, 340]}, 'components': ["
                + Cells.fixed("table", "table", -40, 290, 80, 80, 30, "")
                + ","
                + Cells.fixed("bolts", "box", -130, 290, 60, 60, 30, "")
                + ", {'name': 'cabinet', 'role': 'equipment', 'width': 80, 'depth': 230, 'height':"
                + " 230, 'turnable': false}]}");
    Workspace workspace = new Workspace(cell);
    Evaluators evaluators = new Evaluators(workspace);
    Settings settings =
        new Settings(
            1,
            EffortLevel.QUICK,
            RrtStar.DEFAULT,
            new DefaultSearch(),
            EvaluatorKind.FREE_TIME,
            0,
            6000,
            1,
            5);
    try (Workers workers = new Workers(2)) {
      Layout smallest =
          new SearchStage(evaluators, settings, ExecutionContext.quiet(workers), demand, true)
              .run(() -> null, Coach.NONE, List.of(), 0, 1)
              .output()
              .candidates()
              .get(0)
              .layout();
      assertThat(new Verifier(workspace, RrtStar.DEFAULT, 1).verify(smallest).blocksRest())
          .isEqualTo(demand == RestDemand.NOTHING);
    }
  }

  @Test
  void aSearchEndsOnceItsFrontHasSettledUnlessItsBudgetWasGiven() {
    Cell cell = Cells.example("kawabe-3");
    long budget = new DefaultSearch().usualBudget(new Floor(cell));
    try (Workers workers = new Workers(2)) {
      LongUnaryOperator used =
          asked ->
              new Designer(
                      cell,
                      new Settings(
                          1,
                          EffortLevel.NORMAL,
                          RrtStar.DEFAULT,
                          new DefaultSearch(),
                          EvaluatorKind.FREE_TIME,
                          0,
                          asked,
                          0,
                          5),
                      workers,
                      Progress.SILENT,
                      TerminationCondition.endless(),
                      null)
                  .search(null)
                  .provenance()
                  .diagnostics()
                  .path("evaluations")
                  .longValue();
      assertThat(used.applyAsLong(0)).isLessThan(budget * 3 / 4);
      assertThat(used.applyAsLong(budget)).isBetween(budget - 20, budget);
    }
  }

  @Test
  void aPilotSaysWhenThereIsNothingToLearnAndTheResultNamesTheFreeTime() {
    List<String> notes = new CopyOnWriteArrayList<>();
    String free =
        "{'name': '%s', 'role': 'station', 'width': 60, 'depth': 60, 'height': 10, 'turnable':"
            + " 'any', 'points': {'p': {'at': [10, 0, 60], 'via': []}}}";
    Cell cell =
        Cells.process(
            "", "", "{'pick': 'a.p'}, {'place': 'b.p'}", free.formatted("a"), free.formatted("b"));
    DesignResult result = noting(cell, notes);

    assertThat(notes.get(0)).contains("nothing to learn");
    assertThat(result.provenance().settings().path("evaluator").asString()).isEqualTo("free-time");
    assertThat(result.provenance().diagnostics().has("surrogate")).isFalse();
  }

  private static DesignResult noting(Cell cell, List<String> notes) {
    Settings settings =
        new Settings(
            1,
            EffortLevel.NORMAL,
            RrtStar.DEFAULT,
            new DefaultSearch(),
            EvaluatorKind.SURROGATE,
            0,
            6000,
            0,
            6);
    Progress progress =
        new Progress() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    try (Workers workers = new Workers(2)) {
      return new Designer(cell, settings, workers, progress, TerminationCondition.endless(), null)
          .design();
    }
  }
}
