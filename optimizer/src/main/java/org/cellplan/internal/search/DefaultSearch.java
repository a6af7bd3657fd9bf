package org.cellplan.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.cellplan.internal.encoding.GappedPairs;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.pareto.Indicators;
import org.cellplan.internal.pareto.Nsga2;

/**
 * NSGA-II over gapped sequence pairs, and then a polish of its front, one {@link Wave} after
 * another. Where it matters which way things face, a {@link Race} comes between the two. Elsewhere
 * the waves go from hot to cool several times, and may end once such passes gain little.
 */
public final class DefaultSearch implements SearchAlgorithm {
  private static final int POPULATION = 100;
  private static final int GENERATIONS = 12;
  private static final int WAVES = 12;
  private static final int REFINING_WAVES = 3;

  /**
   * A chain's steps for each block. Many short chains beat few long ones. This and a {@link Wave}'s
   * odds were tuned on kawabe-5, kawabe-10, tall-stations and five random cells.
   */
  private static final int STEPS_PER_BLOCK = 110;

  /** The front has settled if the last passes have moved it by less than this share, on average. */
  private static final double SETTLED = 0.0018;

  // Where it matters which way things face, an evaluation costs a hundred times as much. These were
  // tuned on plate-lab.
  private static final int ORIENTED_POPULATION = 40;
  private static final int MOST_EVOLVED = 4000;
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
              oriented
                  ? Math.min(MOST_EVOLVED, (long) (EVOLVED_SHARE * run.budget()))
                  : Math.min((long) POPULATION * GENERATIONS, run.budget() / 3);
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
    passes(run, encoding, random);
  }

  private static void passes(SearchRun run, GappedPairs encoding, SplittableRandom random) {
    long each = (long) WAVES * Wave.CHAINS * STEPS_PER_BLOCK * (run.floor().freeCount() + 1);
    long passes = Math.max(1, run.budget() / each);
    // The front before each of the latest passes, as far back as the judge is the same.
    Deque<List<double[]>> earlier = new ArrayDeque<>();
    for (long pass = 0; pass < passes && !run.isOver(); pass++) {
      if (run.patience() < passes) {
        earlier.addLast(run.costs());
      }
      int judges = run.judges();
      boolean isFirst = pass == 0;
      boolean reviewsLate = pass == Math.min(1, passes - 1);
      waves(
          run,
          encoding,
          WAVES,
          passes - pass,
          wave -> (isFirst && (wave == 3 || wave == 8)) || (reviewsLate && wave == 10),
          random);
      if (judges != run.judges()) {
        earlier.clear();
      } else if (earlier.size() == run.patience()
          && Indicators.meanEpsilon(earlier.removeFirst(), run.costs()) < SETTLED) {
        return;
      }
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
      long shares,
      IntPredicate isReviewed,
      SplittableRandom random) {
    long end = run.used() + (run.budget() - run.used()) / shares;
    for (int wave = 0; wave < count && !run.isOver(); wave++) {
      long steps = Math.max(2, (end - run.used()) / (count - wave) / Wave.CHAINS);
      new Wave(run, encoding, steps, (double) (WAVES - count + wave) / (WAVES - 1)).run(random);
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
}
