package org.cellplan.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Objective;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.encoding.GappedPairs;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;
import org.cellplan.internal.task.Seeds;

/**
 * One wave of annealing: chains from the archive head for area budgets spread along the front.
 * Early waves are hot enough to forget their starts; late ones only refine.
 */
final class Wave {
  static final int CHAINS = 16;

  /** The share of the chains for which area has a price, where it trades only against time. */
  private static final double PRICED = 0.7;

  /** The price is the front's slope from this factor below a budget to as much above. */
  private static final double SLOPE_SPAN = 1.11;

  /** The share that start from the best layout of another budget, which may suit theirs too. */
  private static final double BORROWING = 0.35;

  private static final double FARTHEST_LOAN = 1.25;

  /** The share that are held to a narrow outline, which the others seldom stray into. */
  private static final double NARROWED = 0.35;

  /** From this progress on, all chains serve the front as it is. */
  private static final double NARROWED_UNTIL = 0.8;

  private final SearchRun run;
  private final GappedPairs encoding;
  private final long steps;
  private final double progress;
  private final boolean oriented;
  private final List<Evaluation> known;
  private final List<Evaluation> ofAnyBreadth;

  /** {@code progress} is 0 for the hottest wave, and 1 for the coolest. */
  Wave(SearchRun run, GappedPairs encoding, long steps, double progress) {
    this.run = run;
    this.encoding = encoding;
    this.steps = steps;
    this.progress = progress;
    oriented = run.floor().isOriented();
    known = run.archive().best();
    ofAnyBreadth = Stream.concat(known.stream(), run.niches().members().stream()).toList();
  }

  void run(SplittableRandom random) {
    List<EpsilonConstraint> constraints = constraints(random);
    long seed = random.nextLong();
    run.delegate(
        CHAINS,
        steps,
        (task, evaluator) ->
            chain(constraints.get(task), evaluator, new SplittableRandom(Seeds.split(seed, task))));
  }

  private List<Evaluation> chain(
      EpsilonConstraint goal, Evaluator evaluator, SplittableRandom random) {
    Annealing annealing =
        new Annealing(evaluator, goal, start(goal, random), random, run::isStopped);
    double coolness = 0.6 * progress + 0.4 * random.nextDouble();
    double heat =
        oriented ? 0.02 * StrictMath.pow(0.03, coolness) : 0.065 * StrictMath.pow(0.02, coolness);
    long rearranging =
        progress < 1 && !oriented && (run.floor().isOpen() || random.nextBoolean())
            ? steps * 4 / 10
            : 0;
    annealing.rearrange(encoding, rearranging, heat);
    annealing.slide(steps - rearranging, rearranging > 0 ? 0.0008 : heat);
    return annealing.found();
  }

  private Evaluation start(EpsilonConstraint goal, SplittableRandom random) {
    if (Double.isFinite(goal.breadthBudget())) {
      return goal.bestOf(ofAnyBreadth);
    }
    return !oriented && random.nextDouble() < BORROWING
        ? goal.withBudget(
                goal.areaBudget() * StrictMath.pow(FARTHEST_LOAN, random.nextDouble(-1, 1)))
            .bestOf(known)
        : goal.bestOf(known);
  }

  /** The goal, or at times the same with a breadth between the least possible and a square's. */
  private EpsilonConstraint perhapsNarrowed(EpsilonConstraint goal, SplittableRandom random) {
    if (oriented
        || progress >= NARROWED_UNTIL
        || Double.isInfinite(goal.areaBudget())
        || random.nextDouble() >= NARROWED) {
      return goal;
    }
    double least = run.floor().leastBreadth();
    double toSquare = Math.max(1, Math.sqrt(goal.areaBudget()) / least);
    // One in seven gets the least: a strip as broad as the robot is often the best.
    double along = Math.max(0, random.nextDouble(-0.15, 0.9));
    return goal.withBreadth(1.02 * least * StrictMath.pow(toSquare, along));
  }

  /** The first constraint presses below the smallest area so far, and the last has no budget. */
  private List<EpsilonConstraint> constraints(SplittableRandom random) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    double nimblest = Double.NEGATIVE_INFINITY;
    for (Evaluation member : known) {
      smallest = Math.min(smallest, member.score().area());
      largest = Math.max(largest, member.score().area());
      nimblest = Math.max(nimblest, member.score().manipulability());
    }
    double span = 1.1 * Math.max(1.1 * smallest, largest) / smallest;
    Score scale = new Score(smallest, quickestWithin(largest), nimblest);
    List<Objective> objectives = run.floor().cell().objectives();
    boolean trades =
        !oriented && Set.copyOf(objectives).equals(Set.of(Objective.AREA, Objective.TIME));
    List<EpsilonConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < CHAINS; i++) {
      double along = (i - random.nextDouble()) / (CHAINS - 2);
      double budget =
          i == 0
              ? 0.95 * smallest
              : i == CHAINS - 1
                  ? Double.POSITIVE_INFINITY
                  : smallest * StrictMath.pow(span, oriented ? along * Math.sqrt(along) : along);
      EpsilonConstraint goal =
          EpsilonConstraint.of(
              objectives, scale, budget, Scalars.clamp(random.nextDouble(-0.4, 1.2), 0.002, 0.998));
      constraints.add(
          perhapsNarrowed(
              i == 0
                  ? goal.forArea()
                  : trades && i < CHAINS - 1 && random.nextDouble() < PRICED
                      ? goal.priced(slopeFrom(Math.max(smallest, budget / SLOPE_SPAN)))
                      : goal,
              random));
    }
    return constraints;
  }

  /** Seconds that a m² saves on the front, from an area on. */
  private double slopeFrom(double low) {
    double high = low * SLOPE_SPAN * SLOPE_SPAN;
    return (quickestWithin(low) - quickestWithin(high)) / (high - low);
  }

  private double quickestWithin(double area) {
    double least = Double.POSITIVE_INFINITY;
    for (Evaluation member : known) {
      Score score = member.score();
      least = score.area() <= area && score.time() < least ? score.time() : least;
    }
    return least;
  }
}
