package org.cellplan.internal.score;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Footprint;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Objective;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.cycle.StandingFaults;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.estimate.CycleEstimator;
import org.cellplan.internal.estimate.LegEstimate;
import org.cellplan.internal.features.LineFeatures;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.reach.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Judges a candidate of any cell from a {@link CycleEstimator}: first by its area, then as if
 * nothing were in the way, and then, if it is still promising, in full. The cycle is that of the
 * arm and the busy points together.
 */
final class EstimatingEvaluator implements Evaluator {
  /** Metres of violation for breaking a rule of the floor plan that no repair could keep. */
  private static final double FLOOR_FAULT = 0.05;

  /**
   * The middle of a leg is seldom quicker than its estimate by this share. A candidate that fails
   * even so is dropped.
   */
  private static final double OPTIMISM = 0.02;

  /** Metres of violation. A search that would not bear even these is taken to bear none. */
  private static final double SLIGHT = 2e-3;

  /**
   * Metres. A candidate that misses by more, or breaks the floor plan, is not examined for clashes,
   * and is charged for those that it may have.
   */
  private static final double FAR_OFF = 0.1;

  private static final double UNEXAMINED = 0.2;

  private final double forUnreached;
  private final Cell cell;
  private final CycleEstimator estimator;
  private final LineFeatures features;

  private final @Nullable LegTimer timer;

  /** With no {@code timer}, nothing is in the way, and legs take the time of Izui's formula. */
  EstimatingEvaluator(Workspace workspace, @Nullable LegTimer timer) {
    this(workspace, timer, 0);
  }

  /**
   * {@code forUnreached} metres are added to the violation of a candidate that fails before clashes
   * are looked for.
   */
  EstimatingEvaluator(Workspace workspace, @Nullable LegTimer timer, double forUnreached) {
    this.forUnreached = forUnreached;
    this.timer = timer;
    cell = workspace.cell();
    estimator = new CycleEstimator(workspace);
    features = new LineFeatures(workspace);
  }

  @Override
  public @Nullable Evaluation evaluate(CandidateLayout candidate, Predicate<Evaluation> promising) {
    double overhang = candidate.overhang();
    if (!promising.test(
        new Evaluation(
            candidate, new Score(candidate.area(), 0, Double.POSITIVE_INFINITY), overhang))) {
      return null;
    }
    Layout layout = candidate.layout();
    double standing = overhang > 0 ? overhang : standingFault(layout);
    CycleEstimator.Estimates estimates = estimator.of(layout);
    CycleEstimator.Estimate bare = estimates.bare();
    if (timer == null) {
      return evaluation(
          candidate, true, bare, standing, leg -> cell.robot().topSpeedTime(leg.from(), leg.to()));
    }
    Evaluation hoped =
        evaluation(
            candidate,
            false,
            bare,
            standing,
            leg ->
                leg.time()
                    - (timer == LegTimer.FREE_TIME
                        ? 0
                        : OPTIMISM * (leg.time() - leg.out() - leg.in())));
    if (!promising.test(hoped)) {
      return null;
    }
    if (standing > 0 || bare.violation() > FAR_OFF || (forUnreached > 0 && bare.violation() > 0)) {
      return new Evaluation(
          candidate, hoped.score(), hoped.violation() + Math.max(UNEXAMINED, forUnreached));
    }
    Scene scene = estimator.scene(layout);
    // A search that stands on a feasible layout seldom takes an infeasible one, and then has no use
    // for its measure.
    boolean mustBeFeasible = !promising.test(new Evaluation(candidate, hoped.score(), SLIGHT));
    CycleEstimator.Estimate full =
        mustBeFeasible
            ? estimates.ifFeasibleIn(scene, spare(hoped, promising))
            : estimates.in(scene);
    if (mustBeFeasible && full.violation() > 0) {
      return null;
    }
    return evaluation(
        candidate,
        full.violation() == 0,
        full,
        0,
        leg ->
            full.violation() > 0 || timer == LegTimer.FREE_TIME
                ? leg.time()
                : timer.cautiousTime(
                    leg.from(), leg.to(), leg.time(), features.measure(leg, scene)));
  }

  /** Seconds by which a cycle could be slower and still promising, to within a factor of two. */
  private static double spare(Evaluation hoped, Predicate<Evaluation> promising) {
    Score score = hoped.score();
    double spare = 0.005 * score.time();
    while (spare < score.time()
        && promising.test(
            new Evaluation(
                hoped.candidate(),
                new Score(score.area(), score.time() + spare, score.manipulability()),
                0))) {
      spare *= 2;
    }
    return spare;
  }

  private double standingFault(Layout layout) {
    if (cell.setup().freedom().isFixed()) {
      return 0;
    }
    double depth = 0;
    Footprint base = layout.base().footprint(cell.robot());
    for (Placement fixture : layout.placements()) {
      depth +=
          fixture.component().isFixed() && fixture.footprint().gapTo(base) <= 0
              ? StandingFaults.depthInBase(cell.robot(), layout.base(), fixture)
              : 0;
    }
    return depth + (layout.floorFault(cell).isPresent() ? FLOOR_FAULT : 0);
  }

  private Evaluation evaluation(
      CandidateLayout candidate,
      boolean isShown,
      CycleEstimator.Estimate estimate,
      double violation,
      ToDoubleFunction<LegEstimate> time) {
    // Where it is no objective, it is worked out only for what is shown.
    double manipulability =
        cell.objectives().contains(Objective.MANIPULABILITY) || isShown
            ? estimator.manipulability(estimate)
            : 0;
    return new Evaluation(
        candidate,
        new Score(candidate.area(), estimator.cycleTime(estimate, time), manipulability),
        violation + estimate.violation());
  }
}
