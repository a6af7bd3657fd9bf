package org.cellplan.internal.schedule;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.task.Seeds;

/** Permutations of the parts' numbers. */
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

  /** The positions by rising value. */
  static int[] ranked(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static int[] random(int size, SplittableRandom random) {
    int[] order = IntStream.range(0, size).toArray();
    Seeds.shuffle(order, random);
    return order;
  }

  static void swap(int[] order, int one, int other) {
    int held = order[one];
    order[one] = order[other];
    order[other] = held;
  }

  /** A copy with the stretch between two random positions reversed. */
  static int[] inverted(int[] order, SplittableRandom random) {
    int one = random.nextInt(order.length);
    int other = random.nextInt(order.length);
    int[] changed = order.clone();
    for (int low = Math.min(one, other), high = Math.max(one, other); low < high; low++, high--) {
      swap(changed, low, high);
    }
    return changed;
  }
}
