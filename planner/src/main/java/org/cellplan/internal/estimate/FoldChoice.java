package org.cellplan.internal.estimate;

import java.util.List;
import org.cellplan.internal.cycle.ShortestCycle;

/**
 * The quickest choice of an option for each step of one layout, by what is known of its faults so
 * far.
 */
final class FoldChoice {
  /** Seconds that a fault adds to an option, and more for each metre of it. */
  private static final double FAULTY = 1000;

  /** Choices that are looked at for a part that rolls over. */
  private static final int MOST_CHOICES = 5;

  private final List<Edges> steps;

  FoldChoice(List<StepTimes> times) {
    steps = times.stream().map(Edges::new).toList();
  }

  /**
   * Per step, the position of its option. Only the legs that get chosen are looked at for a part
   * that rolls over.
   */
  int[] shortest() {
    for (int attempt = 1; ; attempt++) {
      int[] states = ShortestCycle.through(steps).orElseThrow();
      boolean news = false;
      for (int step = 0; step < states.length; step++) {
        news |=
            steps
                .get(step)
                .chargeOverturning(
                    states[(step + states.length - 1) % states.length], states[step]);
      }
      if (!news || attempt == MOST_CHOICES) {
        return states;
      }
    }
  }

  /** The seconds of one pass with a choice. */
  double cost(int[] states) {
    return ShortestCycle.cost(steps, states);
  }

  /** False if the option was known to be faulty. */
  boolean blame(int step, PointReach.Option faulty, double metres) {
    Edges edges = steps.get(step);
    boolean news = false;
    for (int b = 0; b < edges.blamed.length; b++) {
      if (edges.times.to.options.get(b).looksLike(faulty) && edges.blamed[b] == 0) {
        edges.blamed[b] = FAULTY * (1 + metres);
        news = true;
      }
    }
    return news;
  }

  private static final class Edges implements ShortestCycle.Edges {
    final StepTimes times;
    final double[] blamed;
    private final double[][] costs;

    Edges(StepTimes times) {
      this.times = times;
      costs = times.costs.clone();
      blamed = new double[times.to.options.size()];
    }

    @Override
    public int size() {
      return blamed.length;
    }

    @Override
    public double cost(int a, int b) {
      return costs[a][b] + blamed[b];
    }

    /**
     * Whether that made a leg dearer. Once one rolls its part over, so may its like, and all from
     * its start are charged.
     */
    boolean chargeOverturning(int a, int b) {
      if (costs[a] != times.costs[a] || times.overturning(a, b) == 0) {
        return false;
      }
      costs[a] = costs[a].clone();
      for (int other = 0; other < blamed.length; other++) {
        costs[a][other] += times.overturning(a, other);
      }
      return true;
    }
  }
}
