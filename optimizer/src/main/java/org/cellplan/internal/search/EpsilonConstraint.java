package org.cellplan.internal.search;

import java.util.List;
import org.cellplan.internal.cell.Objective;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.score.Evaluation;

/**
 * One point of the front to head for, as a single cost in which 0.01 is about one percent.
 *
 * @param areaBudget m² beyond which area costs dearly; infinite for none
 * @param breadthBudget metres beyond which the outline's shorter side costs; infinite for none
 * @param perArea the cost of a m² within the budget
 * @param perSecond the cost of a second
 * @param perManipulability the gain from a unit of manipulability
 * @param strictness multiplies the usual cost of a violation
 * @param isPriced whether {@code perArea} is what area is worth on the front, so that the budget
 *     need only hold a candidate near it
 */
record EpsilonConstraint(
    double areaBudget,
    double breadthBudget,
    double perArea,
    double perSecond,
    double perManipulability,
    double strictness,
    boolean isPriced) {
  /** Steeper than any front, so that overspending never pays. */
  private static final double OVERSPENDING = 1.2;

  // Where area has a price: the cost of a share beyond the budget, and of its square either way.
  private static final double PRICED_OVERSPENDING = 0.2;
  private static final double STRAYING = 2;

  /** The cost of a share beyond the budget for the shorter side. */
  private static final double TOO_BROAD = 0.5;

  private static final double PER_METRE_OF_VIOLATION = 4;
  private static final double FOR_ANY_VIOLATION = 0.01;

  /** The constraint of improving on an evaluation without growing. */
  static EpsilonConstraint at(Evaluation evaluation) {
    List<Objective> objectives = evaluation.candidate().floor().cell().objectives();
    return of(objectives, evaluation.score(), evaluation.score().area(), 0.5);
  }

  /**
   * No budget, but a price: a share of area costs {@code weight} times the same share of the other
   * objectives.
   */
  static EpsilonConstraint weighing(Evaluation scale, double weight) {
    List<Objective> objectives = scale.candidate().floor().cell().objectives();
    EpsilonConstraint others = of(objectives, scale.score(), Double.POSITIVE_INFINITY, 0.5);
    return new EpsilonConstraint(
        others.areaBudget,
        others.breadthBudget,
        others.perArea + (objectives.contains(Objective.AREA) ? weight / scale.score().area() : 0),
        others.perSecond,
        others.perManipulability,
        1,
        false);
  }

  /** {@code timeShare} splits the weight between time and manipulability, where both count. */
  static EpsilonConstraint of(
      List<Objective> objectives, Score scale, double areaBudget, double timeShare) {
    boolean time = objectives.contains(Objective.TIME);
    boolean manipulability = objectives.contains(Objective.MANIPULABILITY);
    double share = time && manipulability ? timeShare : time ? 1 : 0;
    return new EpsilonConstraint(
        objectives.contains(Objective.AREA) ? areaBudget : Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        (time || manipulability ? 0.003 : 1) / scale.area(),
        share / Math.max(1e-9, scale.time()),
        manipulability ? (1 - share) / Math.max(1e-12, scale.manipulability()) : 0,
        1,
        false);
  }

  /**
   * The same with little heed to anything but area: a surrogate's doubts must not hide the smallest
   * layout.
   */
  EpsilonConstraint forArea() {
    return Double.isFinite(areaBudget)
        ? new EpsilonConstraint(
            areaBudget,
            breadthBudget,
            perArea,
            0.05 * perSecond,
            0.05 * perManipulability,
            strictness,
            isPriced)
        : this;
  }

  EpsilonConstraint stricter(double factor) {
    return new EpsilonConstraint(
        areaBudget,
        breadthBudget,
        perArea,
        perSecond,
        perManipulability,
        strictness * factor,
        isPriced);
  }

  /**
   * The same with a m² worth some seconds. A rearrangement seldom keeps the area, and a hard budget
   * would judge it by that more than by its time.
   */
  EpsilonConstraint priced(double secondsPerArea) {
    return new EpsilonConstraint(
        areaBudget,
        breadthBudget,
        perArea + perSecond * secondsPerArea,
        perSecond,
        perManipulability,
        strictness,
        true);
  }

  EpsilonConstraint withBudget(double area) {
    return new EpsilonConstraint(
        area, breadthBudget, perArea, perSecond, perManipulability, strictness, false);
  }

  EpsilonConstraint withBreadth(double metres) {
    return new EpsilonConstraint(
        areaBudget, metres, perArea, perSecond, perManipulability, strictness, isPriced);
  }

  /** The first of those that cost least. */
  Evaluation bestOf(List<Evaluation> evaluations) {
    Evaluation best = evaluations.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Evaluation evaluation : evaluations) {
      double cost = cost(evaluation);
      best = cost < least ? evaluation : best;
      least = cost < least ? cost : least;
    }
    return best;
  }

  double cost(Evaluation evaluation) {
    Score score = evaluation.score();
    return cost(
        score.area(),
        evaluation.candidate().breadth(),
        score.time(),
        score.manipulability(),
        evaluation.violation());
  }

  double cost(double area, double breadth, double time, double manipulability, double violation) {
    double over = area / areaBudget - 1;
    return perSecond * time
        - (perManipulability == 0 ? 0 : perManipulability * manipulability)
        + perArea * area
        + (breadth > breadthBudget ? TOO_BROAD * (breadth / breadthBudget - 1) : 0)
        + (isPriced
            ? PRICED_OVERSPENDING * Scalars.positivePart(over) + STRAYING * over * over
            : OVERSPENDING * Scalars.positivePart(over))
        + (violation > 0
            ? strictness * (FOR_ANY_VIOLATION + PER_METRE_OF_VIOLATION * violation)
            : 0);
  }
}
