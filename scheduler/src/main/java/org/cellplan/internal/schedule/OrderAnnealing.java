package org.cellplan.internal.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cellplan.internal.task.Permutations;

/**
 * Simulated annealing of an order under S2 or S6. It swaps two parts, or exchanges two stretches,
 * and mostly picks parts whose times on one machine are close, since those fit each other's places.
 */
final class OrderAnnealing {
  /** Temperatures, as shares of the spread of the excesses. */
  private static final double HOT = 0.1;

  private static final double COLD = 0.015;

  /** How many ranks apart two parts may be and count as close. */
  private static final int CLOSE = 16;

  private static final int TRIALS_PER_TEMPERATURE = 256;

  private final EventGraph graph;
  private final SplittableRandom random;
  private final int size;
  private final int[][] byRank = new int[3][];
  private final int[][] rankOf = new int[3][];
  private final LinkedCycle cycle;
  private Orders.Timed best;

  OrderAnnealing(EventGraph graph, Orders.Timed start, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
    size = graph.size();
    for (int m = 0; m < 3; m++) {
      byRank[m] = Permutations.ranked(graph.excess(m + 1));
      rankOf[m] = new int[size];
      for (int rank = 0; rank < size; rank++) {
        rankOf[m][byRank[m][rank]] = rank;
      }
    }
    cycle = new LinkedCycle(graph, start);
    best = start;
  }

  /** The best order met in so much work, counted in rounds timed. It stops at the lower bound. */
  Orders.Timed run(long work) {
    double floor = graph.lowerBound();
    double spread = spread();
    long trials = 0;
    while (cycle.work() + trials < work && EventGraph.beats(floor, best.time)) {
      double progress = (double) (cycle.work() + trials) / work;
      double temperature = spread * HOT * StrictMath.pow(COLD / HOT, progress);
      for (int i = 0; i < TRIALS_PER_TEMPERATURE; i++) {
        propose(temperature);
      }
      trials += TRIALS_PER_TEMPERATURE;
    }
    return best;
  }

  private void propose(double temperature) {
    int kind = random.nextInt(8);
    int machine = random.nextInt(3);
    int first = random.nextInt(size);
    int second = kind == 0 ? random.nextInt(size) : closeTo(first, machine);
    if (first == second) {
      return;
    }
    if (kind < 3) {
      if (cycle.next(first) != second && cycle.next(second) != first) {
        judge(cycle.trySwap(first, second), temperature);
      }
      return;
    }
    // A cut straight after the first moves a single part.
    int third = kind == 3 ? cycle.next(first) : closeTo(first, machine);
    if (third == first || third == second) {
      return;
    }
    // A part's time on machine 1 meets the parts before it; on machine 3, those after it.
    boolean cutBefore = machine == 0 || (machine == 1 && random.nextBoolean());
    judge(
        cutBefore
            ? cycle.tryExchange(
                cycle.previous(first), cycle.previous(second), cycle.previous(third))
            : cycle.tryExchange(first, second, third),
        temperature);
  }

  private void judge(double change, double temperature) {
    if (Double.isNaN(change) || EventGraph.beats(cycle.time() + change, best.time)) {
      best = best.or(new Orders.Timed(graph, cycle.order()));
    }
    if (change <= 0
        || (change < 12 * temperature
            && random.nextDouble() < StrictMath.exp(-change / temperature))) {
      cycle.keep();
    } else {
      cycle.undo();
    }
  }

  private int closeTo(int part, int machine) {
    int low = Math.max(0, rankOf[machine][part] - CLOSE);
    int high = Math.min(size - 1, rankOf[machine][part] + CLOSE);
    return byRank[machine][low + random.nextInt(high - low + 1)];
  }

  /** The widest mean deviation of the excesses on one machine. */
  private double spread() {
    double widest = 0;
    for (int machine = 1; machine <= 3; machine++) {
      double[] excess = graph.excess(machine);
      double mean = Arrays.stream(excess).sum() / size;
      widest = Math.max(widest, Arrays.stream(excess).map(e -> Math.abs(e - mean)).sum() / size);
    }
    return widest;
  }
}
