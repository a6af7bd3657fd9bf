package org.cellplan.internal.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellplan.internal.score.Evaluation;

/**
 * A front for each breadth of the outline. A long, narrow layout may be the best only once it is
 * refined, and the one front would have dropped it long before.
 */
final class Niches {
  /** Each niche is 7% broader than the one before. */
  private static final double LOG_STEP = StrictMath.log(1.07);

  private final Map<Integer, Archive> archives = new TreeMap<>();

  void offer(Evaluation offered) {
    if (offered.violation() == 0) {
      int niche = (int) Math.floor(StrictMath.log(offered.candidate().breadth()) / LOG_STEP);
      archives.computeIfAbsent(niche, unused -> new Archive()).offer(offered);
    }
  }

  List<Evaluation> members() {
    return archives.values().stream().flatMap(archive -> archive.best().stream()).toList();
  }

  void clear() {
    archives.clear();
  }
}
