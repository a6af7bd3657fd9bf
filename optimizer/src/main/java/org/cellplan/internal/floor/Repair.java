package org.cellplan.internal.floor;

import org.cellplan.internal.cell.Footprint;
import org.cellplan.internal.geometry.Vec3;

/** Moves blocks to the nearest place where they overlap nothing, on the bench if there is one. */
public final class Repair {
  private static final int MOST_PLACES = 96;

  /**
   * On an open floor there is always room at the edge, and a block that finds none nearby is seldom
   * worth the search.
   */
  private static final int MOST_OPEN_PLACES = 10;

  /**
   * Pushes along a side's normal, after which an oblique block is moved clear of whole rectangles.
   */
  private static final int MOST_PUSHES = 6;

  private Repair() {}

  /**
   * Settles the robot, and then every free block in turn; each gives way to the fixed ones and to
   * those before it.
   */
  public static void settleAll(CandidateLayout candidate) {
    if (candidate.floor().movableCount() > candidate.floor().robot()) {
      settle(candidate, candidate.floor().robot());
    }
    for (int block = 0; block < candidate.floor().freeCount(); block++) {
      if (isOffBench(candidate, block) || rival(candidate, block, block) >= 0) {
        settle(candidate, block);
      }
    }
  }

  /**
   * Moves one block clear of all the others. The robot gives way only to fixed ones. Only if the
   * bench has no room does a block leave the bench.
   */
  public static void settle(CandidateLayout candidate, int block) {
    Floor floor = candidate.floor();
    int everyone = yieldsTo(floor, block);
    keepOnBench(candidate, block);
    if (rival(candidate, block, everyone) < 0
        || pushClear(candidate, block)
        || search(candidate, block, true)
        || (floor.cell().bench() != null && search(candidate, block, false))) {
      return;
    }
    for (int other = rival(candidate, block, everyone);
        other >= 0;
        other = rival(candidate, block, everyone)) {
      candidate.shift(block, 0, candidate.high(other, 0) + floor.gap() - candidate.low(block, 0));
    }
  }

  /** The free blocks that one keeps clear of. */
  private static int yieldsTo(Floor floor, int block) {
    return block == floor.robot() ? 0 : floor.freeCount();
  }

  private static void keepOnBench(CandidateLayout candidate, int block) {
    Floor floor = candidate.floor();
    for (int axis = 0; axis < 2; axis++) {
      candidate.shift(
          block, axis, Math.max(0, floor.benchLow(axis) - candidate.edge(block, axis, 0)));
      candidate.shift(
          block, axis, Math.min(0, floor.benchHigh(axis) - candidate.edge(block, axis, 1)));
    }
  }

  /** Where either of two blocks is oblique, the shortest way apart lets them stand side to side. */
  private static boolean pushClear(CandidateLayout candidate, int block) {
    Floor floor = candidate.floor();
    for (int push = 0; push < MOST_PUSHES; push++) {
      int other = rival(candidate, block, yieldsTo(floor, block));
      if (other < 0 || !(candidate.isOblique(block) || candidate.isOblique(other))) {
        return other < 0;
      }
      Footprint.Separation apart =
          candidate.footprint(block).separationFrom(candidate.footprint(other));
      Vec3 way = apart.away().times(floor.cell().gap() - apart.gap() + 1 / Floor.STEPS_PER_METRE);
      candidate.shift(block, 0, Floor.steps(way.x()));
      candidate.shift(block, 1, Floor.steps(way.y()));
      keepOnBench(candidate, block);
    }
    return false;
  }

  /**
   * Nearest place first: a place that overlaps a block leads to the four places just clear of that
   * block.
   */
  private static boolean search(CandidateLayout candidate, int block, boolean onBench) {
    Floor floor = candidate.floor();
    int turn = candidate.turn(block);
    int most = floor.isOpen() && !floor.isOriented() ? MOST_OPEN_PLACES : MOST_PLACES;
    int[] xs = new int[most];
    int[] ys = new int[most];
    long[] distances = new long[most];
    xs[0] = candidate.centre(block, 0);
    ys[0] = candidate.centre(block, 1);
    int count = 1;
    for (int place = 0; distances[place] != Long.MAX_VALUE; place = nearest(distances, count)) {
      distances[place] = Long.MAX_VALUE;
      candidate.put(block, xs[place], ys[place], turn);
      if (onBench && isOffBench(candidate, block)) {
        continue;
      }
      int other = rival(candidate, block, yieldsTo(floor, block));
      if (other < 0) {
        return true;
      }
      for (int side = 0; side < 4 && count < most; side++) {
        int axis = side / 2;
        int clear = floor.gap() + floor.half(block, axis, turn);
        int moved =
            side % 2 == 0
                ? candidate.high(other, axis) + clear
                : candidate.low(other, axis) - clear;
        xs[count] = axis == 0 ? moved : xs[place];
        ys[count] = axis == 1 ? moved : ys[place];
        distances[count] = Math.abs((long) xs[count] - xs[0]) + Math.abs((long) ys[count] - ys[0]);
        count += isKnown(xs, ys, count) ? 0 : 1;
      }
    }
    candidate.put(block, xs[0], ys[0], turn);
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
  private static int rival(CandidateLayout candidate, int block, int freeBlocks) {
    int robot = candidate.floor().robot();
    for (int other : candidate.floor().rivals[block]) {
      if ((other < freeBlocks || other >= robot) && candidate.overlaps(block, other)) {
        return other;
      }
    }
    return -1;
  }

  private static boolean isOffBench(CandidateLayout candidate, int block) {
    Floor floor = candidate.floor();
    return candidate.edge(block, 0, 0) < floor.benchLow(0)
        || candidate.edge(block, 0, 1) > floor.benchHigh(0)
        || candidate.edge(block, 1, 0) < floor.benchLow(1)
        || candidate.edge(block, 1, 1) > floor.benchHigh(1);
  }
}
