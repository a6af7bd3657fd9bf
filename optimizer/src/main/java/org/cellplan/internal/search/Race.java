package org.cellplan.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.PoseMutations;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;
import org.cellplan.internal.score.SketchEvaluator;
import org.cellplan.internal.task.Seeds;

/**
 * Successive halving among annealing chains. Where things may face any way, good layouts lie in
 * many separate basins, and a population soon crowds into one of them. So chains from fresh starts
 * race those from the front: each heat is twice as long as the last, and the better half go on.
 */
final class Race {
  /**
   * What a share of area weighs against the same share of the other objectives, in each group of
   * chains.
   */
  private static final double[] AREA_WEIGHTS = {0.04, 0.3, 1};

  private static final int HEATS = 3;

  /**
   * A chain needs about this many steps to tell a basin's worth. It and the heat were tuned on
   * plate-lab.
   */
  private static final int FEWEST_STEPS = 400;

  private static final double HEAT = 0.01;

  /** The starts that are estimated for each chain, and the sketches that go into each. */
  private static final int STARTS_EACH = 12;

  private static final int SKETCHES = 1200;

  /**
   * A tight layout that is a little into something is a good start, but of no use in the end. So
   * each heat is this much stricter.
   */
  private static final double STRICTER = 3;

  /**
   * The room that sketches leave the hand. How much it really needs depends on the arm, so all are
   * tried.
   */
  private static final double[] ROOMS = {0.06, 0.11, 0.17};

  private record Chain(EpsilonConstraint goal, Evaluation at) {
    double cost() {
      return goal.cost(at);
    }
  }

  private Race() {}

  /** Spends about {@code budget} evaluations. */
  static void run(SearchRun run, long budget, SplittableRandom random) {
    long perGroup = budget / HEATS / AREA_WEIGHTS.length;
    int size = (int) Math.max(2, Math.min(64, perGroup / FEWEST_STEPS));
    List<Evaluation> known = run.archive().best();
    List<Chain> chains = new ArrayList<>();
    for (double weight : AREA_WEIGHTS) {
      EpsilonConstraint goal = EpsilonConstraint.weighing(known.get(0), weight);
      chains.add(new Chain(goal, goal.bestOf(known)));
      run.evaluate(starts(run, weight, STARTS_EACH * size, random.nextLong())).stream()
          .sorted(Comparator.comparingDouble(goal::cost))
          .limit(size - 1)
          .forEach(start -> chains.add(new Chain(goal, start)));
    }
    List<Chain> racing = chains;
    for (int heat = 0; heat < HEATS && !run.isOver(); heat++) {
      List<Chain> ended =
          reviewed(
              run,
              anneal(
                  run, racing, Math.max(2, perGroup / size), HEAT / (1 + heat), random.nextLong()));
      size = (size + 1) / 2;
      long kept = size;
      racing =
          ended.stream()
              .map(Chain::goal)
              .distinct()
              .flatMap(
                  goal ->
                      ended.stream()
                          .filter(chain -> chain.goal().equals(goal))
                          .sorted(Comparator.comparingDouble(Chain::cost))
                          .limit(kept))
              .toList();
    }
  }

  /**
   * Scattered layouts, each annealed by a {@link SketchEvaluator} for about the price of ten
   * estimates.
   */
  private static List<CandidateLayout> starts(SearchRun run, double weight, int count, long seed) {
    List<SketchEvaluator> sketches =
        Arrays.stream(ROOMS).mapToObj(room -> new SketchEvaluator(run.floor(), room)).toList();
    return run.workers()
        .map(
            count,
            i -> {
              Evaluator sketch = sketches.get(i % sketches.size());
              SplittableRandom random = new SplittableRandom(Seeds.split(seed, i));
              Evaluation scattered = sketch.evaluate(PoseMutations.scattered(run.floor(), random));
              // Some stay as they are, for cells that a sketch misjudges.
              if (i % 7 == 0) {
                return scattered.candidate();
              }
              Annealing annealing =
                  new Annealing(
                      sketch,
                      EpsilonConstraint.weighing(scattered, weight),
                      scattered,
                      random,
                      run::isStopped);
              annealing.slide(SKETCHES, 5 * HEAT);
              return annealing.best().candidate();
            });
  }

  private static List<Chain> reviewed(SearchRun run, List<Chain> chains) {
    List<Evaluation> judged = run.review(chains.stream().map(Chain::at).toList());
    return IntStream.range(0, chains.size())
        .mapToObj(i -> new Chain(chains.get(i).goal().stricter(STRICTER), judged.get(i)))
        .toList();
  }

  private static List<Chain> anneal(
      SearchRun run, List<Chain> chains, long steps, double heat, long seed) {
    Chain[] ended = new Chain[chains.size()];
    run.delegate(
        chains.size(),
        steps,
        (task, evaluator) -> {
          Chain chain = chains.get(task);
          Annealing annealing =
              new Annealing(
                  evaluator,
                  chain.goal(),
                  chain.at(),
                  new SplittableRandom(Seeds.split(seed, task)),
                  run::isStopped);
          annealing.slide(steps, heat);
          ended[task] =
              Collections.min(
                  List.of(chain, new Chain(chain.goal(), annealing.best())),
                  Comparator.comparingDouble(Chain::cost));
          return annealing.found();
        });
    return List.of(ended);
  }
}
