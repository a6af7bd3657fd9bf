package org.cellplan.internal.pareto;

import java.util.List;
import java.util.stream.IntStream;

/** Genes, and how good they are. */
public record Member<G>(G genes, Fitness fitness) implements Fitness {
  @Override
  public double[] costs() {
    return fitness.costs();
  }

  @Override
  public double violation() {
    return fitness.violation();
  }

  /** Pairs each of the genes with its fitness. */
  public static <G> List<Member<G>> zip(List<G> genes, List<? extends Fitness> fitness) {
    return IntStream.range(0, genes.size())
        .mapToObj(i -> new Member<>(genes.get(i), fitness.get(i)))
        .toList();
  }
}
