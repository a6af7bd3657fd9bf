package org.cellplan.internal.classic;

import java.util.List;
import org.cellplan.internal.pareto.Member;

/** One of the five methods of Lim et al., within one run. */
interface Heuristic {
  /**
   * Does one generation, and gives all who compete for a place in the next: the newcomers first,
   * and then those of the population who stay.
   *
   * @param population the best first
   */
  List<Member<Chromosome>> step(List<Member<Chromosome>> population);
}
