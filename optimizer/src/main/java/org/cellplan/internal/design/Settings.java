package org.cellplan.internal.design;

import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.search.DefaultSearch;
import org.cellplan.internal.search.SearchAlgorithm;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a design, or one of its stages, is asked to do. A count of zero leaves it to the effort.
 *
 * @param layouts the most that are kept
 */
public record Settings(
    long seed,
    EffortLevel effort,
    PathPlanner planner,
    SearchAlgorithm algorithm,
    EvaluatorKind timing,
    int samples,
    long evaluations,
    int rounds,
    int layouts) {
  public static final int USUAL_LAYOUTS = 30;

  /** The defaults. */
  public static Settings of(long seed, EffortLevel effort) {
    return new Settings(
        seed,
        effort,
        RrtStar.DEFAULT,
        new DefaultSearch(),
        EvaluatorKind.SURROGATE,
        0,
        0,
        0,
        USUAL_LAYOUTS);
  }

  /**
   * The rows to train on. Only obstacles make legs hard to predict, and a fixed cell has nothing to
   * search.
   */
  public int samplesFor(Evaluators evaluators) {
    int usual =
        evaluators.floor().isOriented()
            ? 500
            : evaluators.floor().isFixed() ? 300 : evaluators.hasObstacles() ? 3000 : 2000;
    return samples > 0 ? samples : (int) (usual * effort.samples);
  }

  /** The legs of promising layouts that are planned in one go. */
  int legsPerRound(Evaluators evaluators) {
    return (int) Math.max(30, (evaluators.hasObstacles() ? 80 : 40) * effort.samples);
  }

  long evaluationsFor(Evaluators evaluators) {
    long usual = algorithm.usualBudget(evaluators.floor());
    long affordable = timing == EvaluatorKind.EXACT ? Math.min(usual, 10_000) : usual;
    return evaluations > 0 ? evaluations : Math.max(1, (long) (affordable * effort.evaluations));
  }

  /**
   * The passes that must gain little to end a search. Among obstacles a better arrangement turns up
   * more by luck. A budget that the user has set is spent.
   */
  int patienceFor(Evaluators evaluators) {
    return evaluations > 0 || effort == EffortLevel.THOROUGH
        ? Integer.MAX_VALUE
        : evaluators.hasObstacles() ? 6 : 2;
  }

  int mostRounds() {
    return timing != EvaluatorKind.SURROGATE ? 1 : rounds > 0 ? rounds : effort.rounds;
  }

  ObjectNode describe(Evaluators evaluators) {
    ObjectNode settings =
        Json.object()
            .put("effort", Words.of(effort))
            .put("evaluator", Words.of(timing))
            .put("algorithm", algorithm.name())
            .put("evaluations", evaluationsFor(evaluators))
            .put("layouts", layouts);
    settings.set("planner", planner.describe());
    return settings;
  }
}
