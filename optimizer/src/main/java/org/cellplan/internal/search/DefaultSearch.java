package org.cellplan.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.cellplan.internal.cell.Objective;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.encoding.GappedPairs;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.pareto.Indicators;
import org.cellplan.internal.pareto.Nsga2;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.task.Seeds;

/**
 * NSGA-II over gapped sequence pairs, and then a polish of its front: waves of annealing, in each
 * of which candidates from the archive head for area budgets spread along the front. Where it
 * matters which way things face, a {@link Race} comes between the two. Elsewhere the waves go from
 * hot to cool several times, and may end once such passes gain little.
 */
public final class DefaultSearch implements SearchAlgorithm {
  private static final int POPULATION = 100;
  private static final int MOST_GENERATIONS = 40;
  private static final int CONSTRAINTS = 16;
  private static final int WAVES = 12;
  private static final int REFINING_WAVES = 3;

  // Many short chains beat few long ones. Tuned on kawabe-10, tall-stations and two random cells.
  private static final int MOST_PASSES = 8;
  private static final int FEWEST_STEPS = 1000;

  /** A pass that moves the front by less than this share, on average, is quiet. */
  private static final double SETTLED = 0.0007;

  // Where it matters which way things face, an evaluation costs a hundred times as much. These were
  // tuned on plate-lab.
  private static final int ORIENTED_POPULATION = 40;
  private static final double EVOLVED_SHARE = 0.05;
  private static final double RACED_SHARE = 0.65;
  private static final int ORIENTED_WAVES = 5;

  /** Which of its stages run. Those that leave some out serve to measure what each is worth. */
  public enum Stages {
    ALL,
    NSGA_II_ALONE,
    ANNEALING_ALONE
  }

  private final Stages stages;

  public DefaultSearch() {
    this(Stages.ALL);
  }

  public DefaultSearch(Stages stages) {
    this.stages = stages;
  }

  @Override
  public String name() {
    return "default";
  }

  @Override
  public long usualBudget(Floor floor) {
    if (floor.isOriented() && !floor.isFixed()) {
      return 14_000L * (1 + Math.min(12, floor.movableCount()));
    }
    // With three objectives the front is a surface, which takes longer to fill.
    long each = floor.cell().objectives().size() > 2 ? 75_000 : 50_000;
    return floor.isFixed()
        ? 1
        : Math.min(6_000_000, each * (floor.freeCount() + 1) * Math.min(floor.freeCount(), 5));
  }

  @Override
  public void search(SearchRun run, SplittableRandom random) {
    if (run.floor().isFixed()) {
      run.evaluate(List.of(run.floor().blankCandidate()));
      return;
    }
    GappedPairs encoding = new GappedPairs(run.floor());
    run.evaluate(run.starts());
    boolean oriented = run.floor().isOriented();
    long evolved =
        switch (stages) {
          case ALL ->
              Math.min(
                  (long) POPULATION * MOST_GENERATIONS,
                  oriented ? (long) (EVOLVED_SHARE * run.budget()) : run.budget() / 3);
          case NSGA_II_ALONE -> run.budget();
          case ANNEALING_ALONE -> 0;
        };
    new Nsga2<>(
            encoding,
            genes -> run.evaluate(encoding, genes),
            oriented ? ORIENTED_POPULATION : POPULATION)
        .run(
            run.starts().stream().map(encoding::encode).toList(),
            () -> run.used() >= evolved || run.isStopped(),
            random);
    if (stages == Stages.NSGA_II_ALONE) {
      run.review(List.of());
    } else if (oriented && !run.isOver()) {
      Race.run(run, (long) (RACED_SHARE * run.budget()), random);
    }
    if (oriented) {
      waves(run, encoding, ORIENTED_WAVES, 1, wave -> wave == 1 || wave == 3, random);
      return;
    }
    int passes =
        (int)
            Math.max(1, Math.min(MOST_PASSES, run.budget() / (WAVES * CONSTRAINTS * FEWEST_STEPS)));
    for (int pass = 0, quiet = 0;
        pass < passes && quiet < run.patience() && !run.isOver();
        pass++) {
      List<double[]> before = run.costs();
      int judges = run.judges();
      boolean isFirst = pass == 0;
      boolean reviewsLate = pass == Math.min(1, passes - 1);
      waves(
          run,
          encoding,
          WAVES,
          passes - pass,
          wave -> (isFirst && (wave == 1 || wave == 8)) || (reviewsLate && wave == 10),
          random);
      quiet =
          judges == run.judges() && Indicators.meanEpsilon(before, run.costs()) < SETTLED
              ? quiet + 1
              : 0;
    }
  }

  /**
   * The last {@code count} waves of a pass, on one of some equal {@code shares} of what is left of
   * the budget.
   */
  private static void waves(
      SearchRun run,
      GappedPairs encoding,
      int count,
      int shares,
      IntPredicate isReviewed,
      SplittableRandom random) {
    long end = run.used() + (run.budget() - run.used()) / shares;
    for (int wave = 0; wave < count && !run.isOver(); wave++) {
      wave(
          run,
          encoding,
          Math.max(2, (end - run.used()) / (count - wave) / CONSTRAINTS),
          (double) (WAVES - count + wave) / (WAVES - 1),
          random);
      if (isReviewed.test(wave)) {
        run.review(List.of());
      }
    }
  }

  /** Only the last, coolest waves, for starts that are a good front already. */
  public void refine(SearchRun run, SplittableRandom random) {
    run.evaluate(run.starts());
    waves(run, new GappedPairs(run.floor()), REFINING_WAVES, 1, wave -> false, random);
  }

  /** Early waves are hot enough to forget their starts; late ones only refine. */
  private static void wave(
      SearchRun run, GappedPairs encoding, long steps, double progress, SplittableRandom random) {
    List<Evaluation> known = run.archive().best();
    List<EpsilonConstraint> constraints =
        constraints(run.floor().cell().objectives(), known, random);
    long seed = random.nextLong();
    run.delegate(
        constraints.size(),
        steps,
        (task, evaluator) -> {
          SplittableRandom own = new SplittableRandom(Seeds.split(seed, task));
          EpsilonConstraint constraint = constraints.get(task);
          Annealing annealing =
              new Annealing(
                  evaluator,
                  constraint,
                  Collections.min(known, Comparator.comparingDouble(constraint::cost)),
                  own,
                  run::isStopped);
          double heat =
              (run.floor().isOriented() ? 0.02 : 0.04)
                  * StrictMath.pow(0.03, 0.6 * progress + 0.4 * own.nextDouble());
          long rearranging =
              progress < 1
                      && !run.floor().isOriented()
                      && (run.floor().isOpen() || own.nextBoolean())
                  ? steps * 6 / 10
                  : 0;
          annealing.rearrange(encoding, rearranging, heat);
          annealing.slide(steps - rearranging, rearranging > 0 ? 0.0008 : heat);
          return annealing.found();
        });
  }

  /** The first constraint presses below the smallest area so far, and the last has no budget. */
  private static List<EpsilonConstraint> constraints(
      List<Objective> objectives, List<Evaluation> known, SplittableRandom random) {
    double smallest =
        known.stream().mapToDouble(member -> member.score().area()).min().orElseThrow();
    double largest =
        Math.max(
            1.1 * smallest,
            known.stream().mapToDouble(member -> member.score().area()).max().orElseThrow());
    Score scale =
        new Score(
            smallest,
            known.stream().mapToDouble(member -> member.score().time()).min().orElseThrow(),
            known.stream()
                .mapToDouble(member -> member.score().manipulability())
                .max()
                .orElseThrow());
    List<EpsilonConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < CONSTRAINTS; i++) {
      double along = (i - random.nextDouble()) / (CONSTRAINTS - 2);
      double budget =
          i == 0
              ? 0.95 * smallest
              : i == CONSTRAINTS - 1
                  ? Double.POSITIVE_INFINITY
                  : smallest * StrictMath.pow(1.1 * largest / smallest, along * Math.sqrt(along));
      constraints.add(
          EpsilonConstraint.of(
              objectives,
              scale,
              budget,
              Scalars.clamp(random.nextDouble(-0.4, 1.2), 0.002, 0.998)));
    }
    constraints.set(0, constraints.get(0).forArea());
    return constraints;
  }
}
