package org.cellplan.internal.score;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.cycle.CycleOutcome;
import org.cellplan.internal.cycle.CyclePlanner;
import org.cellplan.internal.cycle.RestPosture;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.estimate.CycleEstimator;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.reach.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Makes the evaluators of one cell: from the reachability tables where they cover it, and else from
 * quick estimates.
 */
public final class Evaluators {
  /**
   * A blocked rest posture counts this much of its depth, so that annealing can pass through it.
   * Tuned on tall-stations.
   */
  private static final double REST_WEIGHT = 0.15;

  private final Workspace workspace;
  private final Floor floor;
  private final @Nullable TabulatedEvaluators tabulated;

  public Evaluators(Workspace workspace) {
    this.workspace = workspace;
    floor = new Floor(workspace.cell());
    tabulated =
        workspace.tables().map(tables -> new TabulatedEvaluators(tables, floor)).orElse(null);
  }

  public Floor floor() {
    return floor;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Whether anything in the cell may be in the arm's way between two stations. */
  public boolean hasObstacles() {
    return tabulated == null || tabulated.hasObstacles;
  }

  /** Whether the arm is a Ned whose rest posture some layout may leave free. */
  public boolean mayMakeRoomToRest() {
    Cell cell = workspace.cell();
    return !floor.isFixed()
        && RestPosture.of(workspace)
            .filter(
                rest ->
                    !cell.setup().freedom().isFixed() || rest.shortfall(Layout.fixed(cell)) == 0)
            .isPresent();
  }

  /** Whether, beside that, something is tall enough to block it by chance. */
  public boolean canBlockRest() {
    if (!mayMakeRoomToRest()) {
      return false;
    }
    double lowest = RestPosture.of(workspace).orElseThrow().lowest();
    return workspace.cell().components().stream().anyMatch(component -> component.top() > lowest);
  }

  /** The same judge, to whom blocking what is demanded is a violation too. */
  public Evaluator keepingFree(RestDemand demand, Evaluator judge) {
    if (demand == RestDemand.NOTHING) {
      return judge;
    }
    RestPosture rest = RestPosture.of(workspace).orElseThrow();
    ToDoubleFunction<Layout> shortfall =
        demand == RestDemand.POSTURE ? rest::shortfall : wayOut(rest);
    RestRoom room =
        demand == RestDemand.POSTURE && tabulated != null ? new RestRoom(tabulated, rest) : null;
    return (candidate, promising) -> {
      Evaluation evaluation = judge.evaluate(candidate, promising);
      double lack =
          evaluation == null
                  || !promising.test(evaluation)
                  || (room != null && room.isSurelyFree(candidate))
              ? 0
              : shortfall.applyAsDouble(candidate.layout());
      return evaluation == null || lack == 0
          ? evaluation
          : new Evaluation(
              candidate, evaluation.score(), evaluation.violation() + REST_WEIGHT * lack);
    };
  }

  private ToDoubleFunction<Layout> wayOut(RestPosture rest) {
    CycleEstimator estimator = new CycleEstimator(workspace);
    return layout -> {
      Scene scene = estimator.scene(layout);
      return rest.shortfallTo(estimator.of(layout).in(scene).legs().get(0).fromExit(), scene);
    };
  }

  /**
   * Judges the bench and the arm's reach, and times legs by Izui's formula, which sees no obstacle.
   */
  public Evaluator izui() {
    return tabulated != null ? tabulated.izui() : new EstimatingEvaluator(workspace, null);
  }

  /**
   * Judges clashes at the stops too, and times legs with a surrogate or as {@link
   * LegTimer#FREE_TIME}.
   */
  public Evaluator predicted(LegTimer timer) {
    return tabulated != null
        ? new PredictingEvaluator(tabulated, timer)
        : new EstimatingEvaluator(workspace, timer);
  }

  /**
   * Predicts a cycle's time for the user. The tables' search follows one branch, but the planner
   * takes the quickest, and so does this.
   */
  public ToDoubleFunction<Evaluation> forecast(LegTimer timer) {
    List<Evaluator> others =
        tabulated == null
            ? List.of()
            : tabulated.otherBranches().stream()
                .<Evaluator>map(branch -> new PredictingEvaluator(branch, timer))
                .toList();
    return known ->
        others.stream()
            .map(other -> other.evaluate(known.candidate()))
            .filter(other -> other.violation() == 0)
            .mapToDouble(other -> other.score().time())
            .reduce(known.score().time(), Math::min);
  }

  /**
   * For a search for any feasible candidate. One with a stop out of reach ranks behind any that
   * only clashes, so that where none is feasible, the best shows the fault that no layout mends.
   */
  public Evaluator reachFirst() {
    return new EstimatingEvaluator(workspace, LegTimer.FREE_TIME, 1);
  }

  /**
   * Plans every leg. A candidate that a quick look already shows to be infeasible is not planned.
   */
  public Evaluator exact(PathPlanner planner, long seed) {
    Evaluator screen = predicted(LegTimer.FREE_TIME);
    CyclePlanner cycles = new CyclePlanner(workspace, planner);
    return (candidate, promising) -> {
      Evaluation rough = screen.evaluate(candidate, promising);
      if (rough == null || rough.violation() > 0) {
        return rough;
      }
      return cycles.plan(candidate.layout(), PlanningBudget.BULK, seed)
              instanceof CycleOutcome.Planned cycle
          ? new Evaluation(
              candidate, new Score(candidate.area(), cycle.time(), cycle.manipulability()), 0)
          : new Evaluation(candidate, rough.score(), 1e-3);
    };
  }
}
