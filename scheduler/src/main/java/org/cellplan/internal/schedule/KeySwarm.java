package org.cellplan.internal.schedule;

import java.util.SplittableRandom;
import org.cellplan.internal.task.Permutations;

/**
 * The baselines PSO-I and PSO-II of Kamalabadi et al. (2010), their equations 19 to 25. A particle
 * holds a real key for each part, and its order is that of the keys.
 */
final class KeySwarm {
  /** Keys start between zero and this, which is of the size of the top speed. */
  private static final double KEY_RANGE = 4;

  private KeySwarm() {}

  /** With {@code constricted}, PSO-II; otherwise PSO-I. */
  static Orders.Timed solve(EventGraph graph, boolean constricted, SplittableRandom random) {
    int size = PaperSettings.effort(graph);
    double[][] keys = new double[size][];
    double[][] speeds = new double[size][graph.size()];
    double[][] bestKeys = new double[size][];
    Orders.Timed[] bests = new Orders.Timed[size];
    int leader = 0;
    for (int generation = 0; generation <= size; generation++) {
      for (int i = 0; i < size; i++) {
        if (generation == 0) {
          keys[i] = random.doubles(graph.size(), 0, KEY_RANGE).toArray();
        } else {
          double inertia = constricted ? 1 : PaperSettings.inertia(generation - 1, size);
          for (int part = 0; part < graph.size(); part++) {
            double own = PaperSettings.LEARNING * random.nextDouble();
            double social = PaperSettings.LEARNING * random.nextDouble();
            double speed =
                inertia * speeds[i][part]
                    + own * (bestKeys[i][part] - keys[i][part])
                    + social * (bestKeys[leader][part] - keys[i][part]);
            speeds[i][part] =
                PaperSettings.limited(
                    constricted ? constriction() * speed : speed, PaperSettings.TOP_SPEED);
            keys[i][part] += speeds[i][part];
          }
        }
        Orders.Timed now = new Orders.Timed(graph, Permutations.ranked(keys[i]));
        if (generation == 0 || now.time < bests[i].time) {
          bests[i] = now;
          bestKeys[i] = keys[i].clone();
          leader = now.time < bests[leader].time ? i : leader;
        }
      }
    }
    return bests[leader];
  }

  /** Equation 22 needs a phi of 4 or more, which factors of 2 never give; 4.1 is the usual one. */
  private static double constriction() {
    double phi = 4.1;
    return 2 / Math.abs(2 - phi - Math.sqrt(phi * (phi - 4)));
  }
}
