package org.cellplan.internal.schedule;

import java.util.Comparator;
import java.util.SplittableRandom;
import org.cellplan.internal.task.Permutations;

/** Orders of the parts, as permutations of their numbers. */
final class Orders {
  private Orders() {}

  /** An order with its cycle time; nobody changes the array. */
  static final class Timed {
    static final Comparator<Timed> QUICKEST_FIRST = Comparator.comparingDouble(timed -> timed.time);

    final int[] order;
    final double time;

    Timed(EventGraph graph, int[] order) {
      this.order = order;
      time = graph.cycleTime(order);
    }

    /** The quicker of the two; this one on a tie. */
    Timed or(Timed other) {
      return EventGraph.beats(other.time, time) ? other : this;
    }
  }

  /** A copy with the stretch between two random positions reversed. */
  static int[] inverted(int[] order, SplittableRandom random) {
    int one = random.nextInt(order.length);
    int other = random.nextInt(order.length);
    int[] changed = order.clone();
    Permutations.reverse(changed, Math.min(one, other), Math.max(one, other) + 1);
    return changed;
  }
}
