package org.cellplan.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.encoding.GappedPairs;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.LayoutMutations;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;

/**
 * Simulated annealing of one candidate towards one constraint, keeping every good candidate met on
 * the way.
 */
final class Annealing {
  private static final double COLDEST = 5e-5;

  /** One change seldom gains more than this share of the time. */
  private static final double HOPE = 0.03;

  /**
   * A hopeless change costs next to nothing, so up to this many are drawn again within one step.
   */
  private static final int REDRAWS = 30;

  private static final int BETWEEN_COOLINGS = 64;

  /** Quantiles of the exponential distribution, which spare a logarithm at each step. */
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1024).mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024)).toArray();

  private final Evaluator evaluator;
  private final EpsilonConstraint constraint;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final Archive archive = new Archive();
  private Evaluation best;

  Annealing(
      Evaluator evaluator,
      EpsilonConstraint constraint,
      Evaluation start,
      SplittableRandom random,
      BooleanSupplier stop) {
    this.evaluator = evaluator;
    this.constraint = constraint;
    this.random = random;
    this.stop = stop;
    best = start;
  }

  /**
   * Cools the genes of the best candidate so far. They rearrange a tight packing, which moves on
   * the floor cannot.
   */
  void rearrange(GappedPairs encoding, long steps, double heat) {
    cool(
        encoding.encode(best.candidate()),
        genes -> encoding.mutated(genes, random),
        encoding::decode,
        steps,
        heat);
  }

  /** Cools the coordinates of the best candidate so far. */
  void slide(long steps, double heat) {
    cool(
        best.candidate(),
        candidate -> LayoutMutations.changed(candidate, random),
        candidate -> candidate,
        steps,
        heat);
  }

  Evaluation best() {
    return best;
  }

  List<Evaluation> found() {
    return archive.best();
  }

  private <S> void cool(
      S start,
      UnaryOperator<S> change,
      Function<S, CandidateLayout> decode,
      long steps,
      double heat) {
    int redraws = best.candidate().floor().isOriented() ? REDRAWS : 0;
    S state = start;
    Evaluation current = best;
    double cost = constraint.cost(current);
    // The start does not count, or a hot run would end where it began.
    double bestCost = Double.POSITIVE_INFINITY;
    double temperature = heat;
    double cooling = StrictMath.pow(COLDEST / heat, (double) BETWEEN_COOLINGS / steps);
    for (long step = 1; step <= steps; step++) {
      if (step % BETWEEN_COOLINGS == 0) {
        temperature *= cooling;
        if (stop.getAsBoolean()) {
          return;
        }
      }
      S next = change.apply(state);
      CandidateLayout candidate = decode.apply(next);
      // Drawing the limit first lets the evaluator drop a hopeless candidate early.
      double limit = cost + temperature * EXPONENTIAL[random.nextInt(EXPONENTIAL.length)];
      for (int again = 0; again < redraws && isHopeless(candidate, current, limit); again++) {
        next = change.apply(state);
        candidate = decode.apply(next);
      }
      if (isHopeless(candidate, current, limit)) {
        continue;
      }
      if (candidate.equals(current.candidate())) {
        state = next;
        continue;
      }

      Evaluation evaluation =
          evaluator.evaluate(candidate, estimate -> constraint.cost(estimate) <= limit);
      double offered = evaluation == null ? Double.POSITIVE_INFINITY : constraint.cost(evaluation);
      if (evaluation != null && offered <= limit) {
        state = next;
        current = evaluation;
        cost = offered;
        archive.offer(evaluation);
        if (cost < bestCost && 2 * step > steps) {
          bestCost = cost;
          best = evaluation;
        }
      }
    }
  }

  /** Whether its outline alone all but rules a candidate out. */
  private boolean isHopeless(CandidateLayout candidate, Evaluation current, double limit) {
    Score now = current.score();
    return current.violation() == 0
        && constraint.cost(
                candidate.area(),
                candidate.breadth(),
                (1 - HOPE) * now.time(),
                (1 + 5 * HOPE) * now.manipulability(),
                0)
            > limit;
  }
}
