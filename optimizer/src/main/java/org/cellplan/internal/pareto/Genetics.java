package org.cellplan.internal.pareto;

import java.util.SplittableRandom;

/** How genes of type {@code G} arise and breed. */
public interface Genetics<G> {
  G random(SplittableRandom random);

  /** Crossover and mutation. The parents stay as they are. */
  G child(G mother, G father, SplittableRandom random);
}
