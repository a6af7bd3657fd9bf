package org.cellplan.internal.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.cellplan.internal.task.Permutations;

/**
 * NSGA-II's order of merit (Deb et al. 2002): by front, and within a front the least crowded first.
 */
public final class Ranking {
  private static final Comparator<Fitness> ORDER =
      Comparator.comparingDouble(Fitness::violation).thenComparing(Fitness::costs, Arrays::compare);

  private Ranking() {}

  /** The best {@code count}, best first. */
  public static <T extends Fitness> List<T> best(List<T> all, int count) {
    List<T> best = new ArrayList<>();
    for (List<T> front : fronts(all)) {
      double[] crowdedness = Arrays.stream(crowding(front)).map(room -> -room).toArray();
      Arrays.stream(Permutations.ranked(crowdedness))
          .limit(count - best.size())
          .forEach(i -> best.add(front.get(i)));
      if (best.size() == count) {
        break;
      }
    }
    return best;
  }

  /** The same, where only the first of any that are equally good competes. */
  public static <T extends Fitness> List<T> bestDistinct(List<T> all, int count) {
    Set<Fitness> seen = new TreeSet<>(ORDER);
    return best(all.stream().filter(seen::add).toList(), count);
  }

  /** A binary tournament in a list from {@link #best}. */
  public static <T> T tournament(List<T> ranked, SplittableRandom random) {
    return ranked.get(Math.min(random.nextInt(ranked.size()), random.nextInt(ranked.size())));
  }

  /** The non-dominated fronts, best first. */
  static <T extends Fitness> List<List<T>> fronts(List<T> all) {
    // In this order nothing dominates what comes before it, so each goes into the first front that
    // will have it.
    List<T> sorted = all.stream().sorted(ORDER).toList();
    List<List<T>> fronts = new ArrayList<>();
    for (T item : sorted) {
      int rank = 0;
      while (rank < fronts.size() && isDominated(item, fronts.get(rank))) {
        rank++;
      }
      if (rank == fronts.size()) {
        fronts.add(new ArrayList<>());
      }
      fronts.get(rank).add(item);
    }
    return fronts;
  }

  /** Each member's crowding distance; infinite at the ends. */
  static double[] crowding(List<? extends Fitness> front) {
    double[] distances = new double[front.size()];
    for (int objective = 0; objective < front.get(0).costs().length; objective++) {
      int chosen = objective;
      double[] costs = front.stream().mapToDouble(member -> member.costs()[chosen]).toArray();
      int[] order = Permutations.ranked(costs);
      double span = costs[order[order.length - 1]] - costs[order[0]];
      for (int i = 0; i < order.length; i++) {
        distances[order[i]] +=
            i == 0 || i == order.length - 1
                ? Double.POSITIVE_INFINITY
                : span > 0 ? (costs[order[i + 1]] - costs[order[i - 1]]) / span : 0;
      }
    }
    return distances;
  }

  private static boolean isDominated(Fitness item, List<? extends Fitness> front) {
    for (int i = front.size() - 1; i >= 0; i--) {
      if (front.get(i).dominates(item)) {
        return true;
      }
    }
    return false;
  }
}
