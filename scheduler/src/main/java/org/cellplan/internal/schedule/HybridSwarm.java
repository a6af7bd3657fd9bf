package org.cellplan.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cellplan.internal.task.Permutations;

/**
 * The hybrid particle swarm of Kamalabadi et al. (2010), their section 4. A particle has a speed
 * for each part at each position, from which its next order is drawn. Our copy of the paper has no
 * settings for it: the constants here were tuned on its instances, and the rest are PSO-I's.
 */
final class HybridSwarm {
  private static final int CLONES = 10;
  private static final int BEST_SET = 10;
  private static final double TOP_SPEED = 6;

  /** The f of equation 18: how many of the best order's next parts compete for a position. */
  private static final int CANDIDATES = 2;

  /** The a and b of equation 16. Negative, they draw particles towards the best set. */
  private static final double FREQUENCY_WEIGHT = -60;

  private static final double FREQUENCY_OFFSET = -10;

  private final EventGraph graph;
  private final SplittableRandom random;
  private final int parts;

  /** The best different orders so far, quickest first. */
  private final List<Orders.Timed> bestSet = new ArrayList<>();

  HybridSwarm(EventGraph graph, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    parts = graph.size();
  }

  Orders.Timed solve() {
    int size = PaperSettings.effort(graph);
    int[][] orders = new int[size][];
    Arrays.setAll(orders, unused -> Permutations.random(parts, random));
    double[][] speeds = new double[size][parts * parts];
    Orders.Timed[] ownBests = new Orders.Timed[size];
    Orders.Timed[] localBests = new Orders.Timed[size];
    for (int generation = 0; generation < size; generation++) {
      for (int i = 0; i < size; i++) {
        Orders.Timed now = new Orders.Timed(graph, orders[i]);
        ownBests[i] = generation == 0 ? now : ownBests[i].or(now);
        localBests[i] = bestClone(now);
        offer(localBests[i]);
      }
      double[] frequencyTerm = frequencyTerm((generation + 1.0) / size);
      double inertia = PaperSettings.inertia(generation, size);
      for (int i = 0; i < size; i++) {
        double[] speed = speeds[i];
        for (int cell = 0; cell < speed.length; cell++) {
          speed[cell] = inertia * speed[cell] - frequencyTerm[cell];
        }
        pull(speed, orders[i], ownBests[i].order);
        pull(speed, orders[i], localBests[i].order);
        for (int cell = 0; cell < speed.length; cell++) {
          speed[cell] = PaperSettings.limited(speed[cell], TOP_SPEED);
        }
        orders[i] = draw(speed);
        if (random.nextDouble() < PaperSettings.MUTATION_RATE) {
          orders[i] = Orders.inverted(orders[i], random);
        }
      }
    }
    return bestSet.get(0);
  }

  /** The best of an order and its copies, each of which has two parts swapped. */
  private Orders.Timed bestClone(Orders.Timed original) {
    Orders.Timed best = original;
    for (int i = 0; i < CLONES; i++) {
      int[] clone = original.order.clone();
      Permutations.swap(clone, random.nextInt(parts), random.nextInt(parts));
      best = best.or(new Orders.Timed(graph, clone));
    }
    return best;
  }

  private void offer(Orders.Timed candidate) {
    if (bestSet.stream().noneMatch(member -> Arrays.equals(member.order, candidate.order))) {
      bestSet.add(candidate);
      bestSet.sort(Orders.Timed.QUICKEST_FIRST);
      if (bestSet.size() > BEST_SET) {
        bestSet.remove(BEST_SET);
      }
    }
  }

  /** The last term of equation 16, from how often the best set has each part at each position. */
  private double[] frequencyTerm(double progress) {
    double[] term = new double[parts * parts];
    Arrays.fill(term, -progress * FREQUENCY_OFFSET);
    for (Orders.Timed member : bestSet) {
      for (int position = 0; position < parts; position++) {
        term[position * parts + member.order[position]] +=
            progress * FREQUENCY_WEIGHT / bestSet.size();
      }
    }
    return term;
  }

  private void pull(double[] speed, int[] from, int[] towards) {
    double strength = PaperSettings.LEARNING * random.nextDouble();
    for (int position = 0; position < parts; position++) {
      speed[position * parts + towards[position]] += strength;
      speed[position * parts + from[position]] -= strength;
    }
  }

  /** Equations 17 and 18. From each position on, the array holds the parts still to be placed. */
  private int[] draw(double[] speed) {
    int[] order = bestSet.get(0).order.clone();
    double[] running = new double[CANDIDATES];
    for (int position = 0; position < parts; position++) {
      int count = Math.min(CANDIDATES, parts - position);
      double total = 0;
      for (int i = 0; i < count; i++) {
        total += 1 / (1 + StrictMath.exp(-speed[position * parts + order[position + i]]));
        running[i] = total;
      }
      double lot = total * random.nextDouble();
      int chosen = 0;
      while (chosen < count - 1 && running[chosen] <= lot) {
        chosen++;
      }
      for (int i = position + chosen; i > position; i--) {
        Permutations.swap(order, i, i - 1);
      }
    }
    return order;
  }
}
