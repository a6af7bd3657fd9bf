package org.cellplan.internal.floor;

/** Moves blocks to the nearest place where they overlap nothing, on the bench if there is one. */
public final class Repair {
  private static final int MOST_PLACES = 96;

  private Repair() {}

  /** Settles every free block in turn; each gives way to the fixed ones and to those before it. */
  public static void settleAll(Plan plan) {
    for (int block = 0; block < plan.floor().freeCount(); block++) {
      if (isOffBench(plan, block) || rival(plan, block, block) >= 0) {
        settle(plan, block);
      }
    }
  }

  /**
   * Moves one block clear of all the others. Only if the bench has no room does it leave the bench.
   */
  public static void settle(Plan plan, int block) {
    Floor floor = plan.floor();
    for (int axis = 0; axis < 2; axis++) {
      plan.shift(block, axis, Math.max(0, floor.benchLow(axis) - plan.low(block, axis)));
      plan.shift(block, axis, Math.min(0, floor.benchHigh(axis) - plan.high(block, axis)));
    }
    int everyone = floor.freeCount();
    if (rival(plan, block, everyone) < 0
        || search(plan, block, true)
        || (floor.cell().bench() != null && search(plan, block, false))) {
      return;
    }
    for (int other = rival(plan, block, everyone);
        other >= 0;
        other = rival(plan, block, everyone)) {
      plan.shift(block, 0, plan.high(other, 0) + floor.gap() - plan.low(block, 0));
    }
  }

  /**
   * Nearest place first: a place that overlaps a block leads to the four places just clear of that
   * block.
   */
  private static boolean search(Plan plan, int block, boolean onBench) {
    Floor floor = plan.floor();
    boolean turned = plan.isTurned(block);
    int[] xs = new int[MOST_PLACES];
    int[] ys = new int[MOST_PLACES];
    long[] distances = new long[MOST_PLACES];
    xs[0] = plan.centre(block, 0);
    ys[0] = plan.centre(block, 1);
    int count = 1;
    for (int place = 0; distances[place] != Long.MAX_VALUE; place = nearest(distances, count)) {
      distances[place] = Long.MAX_VALUE;
      plan.put(block, xs[place], ys[place], turned);
      if (onBench && isOffBench(plan, block)) {
        continue;
      }
      int other = rival(plan, block, floor.freeCount());
      if (other < 0) {
        return true;
      }
      for (int side = 0; side < 4 && count < MOST_PLACES; side++) {
        int axis = side / 2;
        int clear = floor.gap() + floor.half(block, axis, turned);
        int moved = side % 2 == 0 ? plan.high(other, axis) + clear : plan.low(other, axis) - clear;
        xs[count] = axis == 0 ? moved : xs[place];
        ys[count] = axis == 1 ? moved : ys[place];
        distances[count] = Math.abs((long) xs[count] - xs[0]) + Math.abs((long) ys[count] - ys[0]);
        count += isKnown(xs, ys, count) ? 0 : 1;
      }
    }
    plan.put(block, xs[0], ys[0], turned);
    return false;
  }

  private static int nearest(long[] distances, int count) {
    int best = 0;
    for (int place = 1; place < count; place++) {
      best = distances[place] < distances[best] ? place : best;
    }
    return best;
  }

  private static boolean isKnown(int[] xs, int[] ys, int place) {
    for (int earlier = 0; earlier < place; earlier++) {
      if (xs[earlier] == xs[place] && ys[earlier] == ys[place]) {
        return true;
      }
    }
    return false;
  }

  /**
   * A block that this one overlaps, among the fixed ones and the first {@code freeBlocks}; or -1.
   */
  private static int rival(Plan plan, int block, int freeBlocks) {
    int robot = plan.floor().robot();
    for (int other : plan.floor().rivals[block]) {
      if ((other < freeBlocks || other >= robot)
          && plan.overlapsOn(0, block, other)
          && plan.overlapsOn(1, block, other)) {
        return other;
      }
    }
    return -1;
  }

  private static boolean isOffBench(Plan plan, int block) {
    Floor floor = plan.floor();
    return plan.low(block, 0) < floor.benchLow(0)
        || plan.high(block, 0) > floor.benchHigh(0)
        || plan.low(block, 1) < floor.benchLow(1)
        || plan.high(block, 1) > floor.benchHigh(1);
  }
}
