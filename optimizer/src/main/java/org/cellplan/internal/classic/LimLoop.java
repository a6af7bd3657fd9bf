package org.cellplan.internal.classic;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cellplan.internal.pareto.Member;
import org.cellplan.internal.pareto.Ranking;

/**
 * Algorithm 6 of Lim et al.: each generation is a round of inversions and then a step of the
 * method, and after either NSGA-II selects.
 */
final class LimLoop {
  static final int POPULATION = 50;

  /** The paper's 800 generations, each with two rounds of offspring. */
  static final long BUDGET = 800L * 2 * POPULATION;

  private LimLoop() {}

  static void run(PackingRun trial, Heuristic heuristic) {
    List<Member<Chromosome>> population = survivors(trial.strangers(POPULATION));
    while (!trial.run().isOver()) {
      List<Member<Chromosome>> parents = population;
      List<Member<Chromosome>> inverted =
          trial.judge(
              POPULATION,
              i -> Mutations.invertOne(parents.get(i % parents.size()).genes(), trial.random()));
      population = survivors(joined(inverted, parents));
      if (!trial.run().isOver()) {
        population = survivors(heuristic.step(population));
      }
    }
  }

  /** Algorithms 1a and 1b: binary tournaments, crossover and mutation. */
  static Heuristic genetic(PackingRun trial) {
    Breeding breeding = Breeding.lim(trial.packing());
    SplittableRandom random = trial.random();
    return population ->
        joined(
            trial.judge(
                POPULATION,
                unused ->
                    breeding.child(
                        Ranking.tournament(population, random).genes(),
                        Ranking.tournament(population, random).genes(),
                        random)),
            population);
  }

  static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Dummy blocks give one layout many chromosomes, so only the first of any equals competes. */
  private static List<Member<Chromosome>> survivors(List<Member<Chromosome>> all) {
    return Ranking.bestDistinct(all, POPULATION);
  }
}
