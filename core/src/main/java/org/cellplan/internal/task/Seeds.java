package org.cellplan.internal.task;

import java.util.SplittableRandom;

/** Splits a seed per task, so that no result depends on which thread ran what. */
public final class Seeds {
  private Seeds() {}

  /** The seed of task number {@code index}. */
  public static long split(long seed, long index) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong();
  }

  /** The seed of the task with this name. */
  public static long split(long seed, String name) {
    return split(seed, name.hashCode());
  }

  /** A standard normal value that is the same on every JDK. */
  public static double gaussian(SplittableRandom random) {
    double sum = random.nextDouble() + random.nextDouble() + random.nextDouble();
    return 2 * sum - 3;
  }

  public static void shuffle(int[] values, SplittableRandom random) {
    for (int i = values.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int held = values[i];
      values[i] = values[other];
      values[other] = held;
    }
  }
}
