package org.cellplan.internal.encoding;

import org.cellplan.internal.floor.Plan;
import org.cellplan.internal.pareto.Genetics;

/**
 * Genes of type {@code G} for the layouts of one floor, and how they breed. Safe for many threads.
 */
public interface Encoding<G> extends Genetics<G> {
  /** The layout, with no two blocks overlapping. */
  Plan decode(G genes);
}
