package org.cellplan.internal.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.task.Permutations;

/**
 * A tour of the parts in which each step costs the greater of the next part's entry and the last
 * one's exit. Gilmore and Gomory (1964) find the cheapest: match entries to exits by rank, and join
 * the resulting loops along a least spanning tree of exchanges between neighbouring ranks.
 */
final class PairCosts {
  private final double[] entry;
  private final double[] exit;
  private final double fixed;
  private final boolean late;
  private final int[] byEntry;
  private final int[] byExit;
  private final List<Integer> exchanges;

  /**
   * Costs by part.
   *
   * @param fixed a cost of every tour
   * @param late whether a step is paid one round after its second part enters
   */
  PairCosts(double[] entry, double[] exit, double fixed, boolean late) {
    this.entry = entry;
    this.exit = exit;
    this.fixed = fixed;
    this.late = late;
    byEntry = Permutations.ranked(entry);
    byExit = Permutations.ranked(exit);
    exchanges = spanningExchanges();
  }

  boolean isLate() {
    return late;
  }

  double step(int from, int to) {
    return Math.max(exit[from], entry[to]);
  }

  double of(int[] order) {
    double cost = fixed;
    for (int i = 0; i < order.length; i++) {
      cost += step(order[i], order[(i + 1) % order.length]);
    }
    return cost;
  }

  /** The cost of the cheapest tour. */
  double least() {
    return fixed
        + IntStream.range(0, entry.length).mapToDouble(r -> step(byExit[r], byEntry[r])).sum()
        + exchanges.stream().mapToDouble(this::exchangeCost).sum();
  }

  /** A bound on the steps from {@code last}, through all parts not yet placed, to {@code first}. */
  double leastToClose(boolean[] placed, int last, int first) {
    double cost = 0;
    int rank = 0;
    for (int from : byExit) {
      if (!placed[from] || from == last) {
        while (placed[byEntry[rank]] && byEntry[rank] != first) {
          rank++;
        }
        cost += step(from, byEntry[rank++]);
      }
    }
    return cost;
  }

  int[] cheapestTour() {
    int[] next = new int[entry.length];
    for (int rank = 0; rank < next.length; rank++) {
      next[byExit[rank]] = byEntry[rank];
    }
    // Only in this sequence do the exchanges' costs add up.
    Predicate<Integer> rises = rank -> entry[byEntry[rank]] >= exit[byExit[rank]];
    Stream.concat(
            exchanges.stream().filter(rises).sorted(Comparator.reverseOrder()),
            exchanges.stream().filter(rises.negate()).sorted())
        .forEachOrdered(rank -> Permutations.swap(next, byExit[rank], byExit[rank + 1]));
    return IntStream.iterate(0, part -> next[part]).limit(next.length).toArray();
  }

  private List<Integer> spanningExchanges() {
    int[] loops = IntStream.range(0, entry.length).toArray();
    for (int rank = 0; rank < loops.length; rank++) {
      join(loops, byExit[rank], byEntry[rank]);
    }
    List<Integer> chosen = new ArrayList<>();
    for (int rank :
        Permutations.ranked(
            IntStream.range(0, loops.length - 1).mapToDouble(this::exchangeCost).toArray())) {
      if (join(loops, byExit[rank], byExit[rank + 1])) {
        chosen.add(rank);
      }
    }
    return chosen;
  }

  private double exchangeCost(int rank) {
    return Math.max(
        0,
        Math.min(exit[byExit[rank + 1]], entry[byEntry[rank + 1]])
            - step(byExit[rank], byEntry[rank]));
  }

  /** Merges two parts' loops, and says whether they were apart. */
  private static boolean join(int[] loops, int one, int other) {
    int first = root(loops, one);
    int second = root(loops, other);
    loops[first] = second;
    return first != second;
  }

  private static int root(int[] loops, int part) {
    int at = part;
    while (loops[at] != at) {
      loops[at] = loops[loops[at]];
      at = loops[at];
    }
    return at;
  }
}
