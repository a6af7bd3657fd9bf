package org.cellplan.internal.floor;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random changes to a plan's coordinates. None leaves two blocks overlapping. */
public final class Moves {
  private Moves() {}

  /** A copy with one change of any kind. The floor must have a free block. */
  public static Plan changed(Plan from, SplittableRandom random) {
    if (random.nextInt(100) < 55) {
      return nudged(from, random);
    }
    Plan plan = from.copy();
    int block = random.nextInt(plan.floor().freeCount());
    int kind = random.nextInt(100);
    if (kind < 35) {
      swap(plan, block, random.nextInt(plan.floor().freeCount()), random);
    } else if (kind < 50) {
      plan.put(block, plan.centre(block, 0), plan.centre(block, 1), !plan.isTurned(block));
      Repair.settle(plan, block);
    } else if (kind < 94) {
      relocate(plan, block, random);
    } else {
      mirrorGroup(plan, block, random);
    }
    return plan;
  }

  /** A copy in which a block, or a group, has slid some way and pushed others before it. */
  public static Plan nudged(Plan from, SplittableRandom random) {
    Plan plan = from.copy();
    int count = plan.floor().freeCount();
    int block = random.nextInt(count);
    int axis = random.nextInt(2);
    int direction = random.nextBoolean() ? 1 : -1;
    int steps = 1 + random.nextInt(1 + (plan.floor().reach() >> random.nextInt(3, 9)));
    int[] wanted = new int[count];
    int kind = random.nextInt(10);
    if (kind < 5) {
      wanted[block] = steps;
    } else if (kind < 7) {
      // All that lies beyond a block, or else everything.
      for (int other = 0; other < count; other++) {
        wanted[other] =
            kind == 5 || direction * (plan.centre(other, axis) - plan.centre(block, axis)) >= 0
                ? steps
                : 0;
      }
    } else {
      squeeze(plan, axis, direction, steps, wanted);
    }
    slide(plan, axis, direction, wanted, kind > 1);
    if (kind == 9 || (kind == 5 && random.nextBoolean())) {
      // Area saved along one axis can be spent along the other.
      Arrays.fill(wanted, 1 + random.nextInt(2 * steps));
      slide(plan, 1 - axis, random.nextBoolean() ? 1 : -1, wanted, true);
    }
    return plan;
  }

  /** Brings in the edge of the outline that lies behind the direction. */
  private static void squeeze(Plan plan, int axis, int direction, int steps, int[] wanted) {
    int edge = plan.outline(axis, direction > 0 ? 0 : 1);
    for (int block = 0; block < wanted.length; block++) {
      wanted[block] =
          Math.max(
              0,
              steps
                  - Math.abs(
                      (direction > 0 ? plan.low(block, axis) : plan.high(block, axis)) - edge));
    }
  }

  /**
   * Slides blocks by what is wanted, or as far as there is room; if {@code pushing}, free blocks
   * give way.
   */
  private static void slide(Plan plan, int axis, int direction, int[] wanted, boolean pushing) {
    int[] moved = new int[wanted.length];
    for (int block = 0; block < wanted.length; block++) {
      if (wanted[block] > moved[block]) {
        push(plan, block, axis, direction, wanted[block] - moved[block], pushing, moved);
      }
    }
  }

  private static int push(
      Plan plan, int block, int axis, int direction, int steps, boolean pushing, int[] moved) {
    Floor floor = plan.floor();
    int allowed =
        Math.min(
            steps,
            Math.max(
                0,
                direction > 0
                    ? floor.benchHigh(axis) - plan.high(block, axis)
                    : plan.low(block, axis) - floor.benchLow(axis)));
    boolean jammed = moved[block] == Integer.MAX_VALUE;
    for (int other : floor.rivals[block]) {
      int room =
          (direction > 0
                  ? plan.low(other, axis) - plan.high(block, axis)
                  : plan.low(block, axis) - plan.high(other, axis))
              - floor.gap();
      if (!jammed && room >= 0 && room < allowed && plan.overlapsOn(1 - axis, block, other)) {
        allowed =
            room
                + (pushing && other < floor.robot()
                    ? push(plan, other, axis, direction, allowed - room, true, moved)
                    : 0);
      }
    }
    allowed = jammed ? 0 : allowed;
    plan.shift(block, axis, direction * allowed);
    moved[block] = jammed || allowed < steps ? Integer.MAX_VALUE : moved[block] + allowed;
    return allowed;
  }

  private static void swap(Plan plan, int block, int other, SplittableRandom random) {
    int x = plan.centre(block, 0);
    int y = plan.centre(block, 1);
    plan.put(block, plan.centre(other, 0), plan.centre(other, 1), random.nextBoolean());
    plan.put(other, x, y, random.nextBoolean());
    Repair.settle(plan, block);
    Repair.settle(plan, other);
  }

  /**
   * Puts a block against another, flush with one of its corners, or else anywhere near the outline.
   */
  private static void relocate(Plan plan, int block, SplittableRandom random) {
    Floor floor = plan.floor();
    boolean turned = floor.canTurn(block) && random.nextBoolean();
    int other = random.nextInt(floor.blockCount());
    int touching = random.nextInt(2);
    int[] centre = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      int half = floor.half(block, axis, turned);
      int outward = axis == touching ? half + floor.gap() : -half;
      centre[axis] =
          other == block
              ? random.nextInt(plan.outline(axis, 0) - half, plan.outline(axis, 1) + half + 1)
              : random.nextBoolean()
                  ? plan.high(other, axis) + outward
                  : plan.low(other, axis) - outward;
    }
    plan.put(block, centre[0], centre[1], turned);
    Repair.settle(plan, block);
  }

  /**
   * Mirrors the blocks near one, about their own middle, the robot or a diagonal: groups change
   * places.
   */
  private static void mirrorGroup(Plan plan, int block, SplittableRandom random) {
    long range = random.nextInt(2 * plan.floor().reach());
    int[] group =
        IntStream.range(0, plan.floor().freeCount())
            .filter(
                other ->
                    Math.abs(plan.centre(other, 0) - plan.centre(block, 0))
                            + Math.abs(plan.centre(other, 1) - plan.centre(block, 1))
                        <= range)
            .toArray();
    int axis = random.nextInt(2);
    int kind = random.nextInt(4);
    int sum =
        kind < 2
            ? Arrays.stream(group).map(other -> plan.low(other, axis)).min().orElseThrow()
                + Arrays.stream(group).map(other -> plan.high(other, axis)).max().orElseThrow()
            : 0;
    for (int other : group) {
      if (kind == 3) {
        plan.put(
            other,
            (1 - 2 * axis) * plan.centre(other, 1),
            (1 - 2 * axis) * plan.centre(other, 0),
            !plan.isTurned(other));
      } else {
        plan.shift(other, axis, sum - 2 * plan.centre(other, axis));
      }
    }
    Repair.settleAll(plan);
  }
}
