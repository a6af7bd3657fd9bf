package org.cellplan.internal.search;

import org.cellplan.internal.floor.Floor;
import java.util.SplittableRandom;
/** A way to search. It has plans judged by the run until the run is over, and the run keeps the best. */
public interface SearchAlgorithm {
  void search(SearchRun run, SplittableRandom random);

  /** The evaluations that it is meant to be given at normal effort, if each is cheap. */
  long usualBudget(Floor floor);
}
