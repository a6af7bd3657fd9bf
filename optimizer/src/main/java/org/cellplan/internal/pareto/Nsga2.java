package org.cellplan.internal.pareto;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * NSGA-II (Deb, Pratap, Agarwal and Meyarivan 2002), keeping only one of any members with equal
 * costs.
 *
 * @param judge scores a whole generation at once
 */
public record Nsga2<G>(
    Genetics<G> genetics, Function<List<G>, List<? extends Fitness>> judge, int size) {
  /**
   * Evolves the {@code starts} and random others until {@code done}, and gives the last population,
   * best first.
   */
  public List<Member<G>> run(List<G> starts, BooleanSupplier done, SplittableRandom random) {
    List<G> first =
        Stream.concat(starts.stream(), Stream.generate(() -> genetics.random(random)))
            .limit(size)
            .toList();
    List<Member<G>> population = survivors(List.of(), first);
    while (!done.getAsBoolean()) {
      List<G> children = new ArrayList<>();
      while (children.size() < size) {
        children.add(
            genetics.child(
                Ranking.tournament(population, random).genes(),
                Ranking.tournament(population, random).genes(),
                random));
      }
      population = survivors(population, children);
    }
    return population;
  }

  private List<Member<G>> survivors(List<Member<G>> parents, List<G> children) {

    // Children come first, so that one as good as its parent replaces it and the search drifts over
    // plateaus.
    return Ranking.bestDistinct(
        Stream.concat(Member.zip(children, judge.apply(children)).stream(), parents.stream())
            .toList(),
        size);
  }
}
