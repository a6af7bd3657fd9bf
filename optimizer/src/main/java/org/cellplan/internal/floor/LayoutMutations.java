package org.cellplan.internal.floor;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random changes to a candidate's coordinates. None leaves two blocks overlapping. */
public final class LayoutMutations {
  // The odds below were tuned on kawabe-5, kawabe-10, tall-stations and five random cells.

  private LayoutMutations() {}

  /** A copy with one change of any kind. The floor must have something to search. */
  public static CandidateLayout changed(CandidateLayout from, SplittableRandom random) {
    if (from.floor().isOriented()) {
      return PoseMutations.changed(from, random);
    }

    int family = random.nextInt(100);
    if (family < 13) {
      return ArcMutations.changed(from, random);
    }
    if (family < 65) {
      return slid(from, random);
    }
    CandidateLayout candidate = from.copy();
    int block = random.nextInt(candidate.floor().freeCount());
    int kind = random.nextInt(100);
    if (kind < 36) {
      swap(candidate, block, random.nextInt(candidate.floor().freeCount()), random);
    } else if (kind < 51) {
      candidate.turnTo(block, candidate.turn(block) + Floor.QUARTER);
      Repair.settle(candidate, block);
    } else if (kind < 97) {
      relocate(candidate, block, random);
    } else {
      mirrorGroup(candidate, block, random);
    }
    return candidate;
  }

  /** A copy with one small change. */
  public static CandidateLayout nudged(CandidateLayout from, SplittableRandom random) {
    return from.floor().isOriented() ? PoseMutations.nudged(from, random) : slid(from, random);
  }

  /**
   * A copy in which a block, or a group, has slid some way and pushed others before it. Oblique
   * blocks may overlap.
   */
  static CandidateLayout slid(CandidateLayout from, SplittableRandom random) {
    CandidateLayout candidate = from.copy();
    int count = candidate.floor().movableCount();
    int block = random.nextInt(count);
    int axis = random.nextInt(2);
    int direction = random.nextBoolean() ? 1 : -1;
    int steps = 1 + random.nextInt(1 + (candidate.floor().reach() >> random.nextInt(3, 9)));
    int[] wanted = new int[count];
    int kind = random.nextInt(10);
    if (kind < 5) {
      wanted[block] = steps;
    } else if (kind < 7) {
      // All that lies beyond a block, or else everything.
      for (int other = 0; other < count; other++) {
        wanted[other] =
            kind == 5
                    || direction * (candidate.centre(other, axis) - candidate.centre(block, axis))
                        >= 0
                ? steps
                : 0;
      }
    } else {
      squeeze(candidate, axis, direction, steps, wanted);
    }
    slide(candidate, axis, direction, wanted, kind > 1);
    if (kind == 9 || (kind == 5 && random.nextBoolean())) {
      // Area saved along one axis can be spent along the other.
      Arrays.fill(wanted, 1 + random.nextInt(2 * steps));
      slide(candidate, 1 - axis, random.nextBoolean() ? 1 : -1, wanted, true);
    }
    return candidate;
  }

  /** Brings in the edge of the outline that lies behind the direction. */
  private static void squeeze(
      CandidateLayout candidate, int axis, int direction, int steps, int[] wanted) {
    int edge = candidate.outline(axis, direction > 0 ? 0 : 1);
    for (int block = 0; block < wanted.length; block++) {
      wanted[block] =
          Math.max(
              0,
              steps
                  - Math.abs(
                      (direction > 0 ? candidate.low(block, axis) : candidate.high(block, axis))
                          - edge));
    }
  }

  /**
   * Slides blocks by what is wanted, or as far as there is room; if {@code pushing}, free blocks
   * give way.
   */
  private static void slide(
      CandidateLayout candidate, int axis, int direction, int[] wanted, boolean pushing) {
    if (pushing && slidesWhole(candidate, axis, direction, wanted)) {
      return;
    }
    int[] moved = new int[wanted.length];
    for (int block = 0; block < wanted.length; block++) {
      if (wanted[block] > moved[block]) {
        push(candidate, block, axis, direction, wanted[block] - moved[block], pushing, moved);
      }
    }
  }

  /** Slides all that can be moved as one, if that is what is wanted and nothing is in its way. */
  private static boolean slidesWhole(
      CandidateLayout candidate, int axis, int direction, int[] wanted) {
    if (!candidate.floor().isOpen() || candidate.floor().isOriented()) {
      return false;
    }
    int robot = candidate.floor().robot();
    for (int block = 0; block < wanted.length; block++) {
      if (wanted[block] != wanted[0] || candidate.meets(block, robot, axis, direction, wanted[0])) {
        return false;
      }
    }
    for (int block = 0; block < wanted.length; block++) {
      candidate.shift(block, axis, direction * wanted[0]);
    }
    return true;
  }

  private static int push(
      CandidateLayout candidate,
      int block,
      int axis,
      int direction,
      int steps,
      boolean pushing,
      int[] moved) {
    Floor floor = candidate.floor();
    int allowed =
        Math.min(
            steps,
            Math.max(
                0,
                direction > 0
                    ? floor.benchHigh(axis) - candidate.high(block, axis)
                    : candidate.low(block, axis) - floor.benchLow(axis)));
    boolean jammed = moved[block] == Integer.MAX_VALUE;
    for (int other : floor.rivals[block]) {
      if (candidate.meets(block, other, axis, direction, allowed) && !jammed) {
        int room = candidate.room(block, other, axis, direction);
        allowed =
            room
                + (pushing && other < floor.movableCount()
                    ? push(candidate, other, axis, direction, allowed - room, true, moved)
                    : 0);
      }
    }
    allowed = jammed ? 0 : allowed;
    candidate.shift(block, axis, direction * allowed);
    moved[block] = jammed || allowed < steps ? Integer.MAX_VALUE : moved[block] + allowed;
    return allowed;
  }

  private static void swap(
      CandidateLayout candidate, int block, int other, SplittableRandom random) {
    int x = candidate.centre(block, 0);
    int y = candidate.centre(block, 1);
    candidate.put(
        block,
        candidate.centre(other, 0),
        candidate.centre(other, 1),
        candidate.floor().randomTurn(block, random));
    candidate.put(other, x, y, candidate.floor().randomTurn(other, random));
    Repair.settle(candidate, block);
    Repair.settle(candidate, other);
  }

  /**
   * Puts a block against another, flush with one of its corners, or else anywhere near the outline.
   */
  static void relocate(CandidateLayout candidate, int block, SplittableRandom random) {
    Floor floor = candidate.floor();
    int turn = floor.randomTurn(block, random);
    int other = random.nextInt(floor.blockCount());
    int touching = random.nextInt(2);
    int[] centre = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      int half = floor.half(block, axis, turn);
      int outward = axis == touching ? half + floor.gap() : -half;
      centre[axis] =
          other == block
              ? random.nextInt(
                  candidate.outline(axis, 0) - half, candidate.outline(axis, 1) + half + 1)
              : random.nextBoolean()
                  ? candidate.high(other, axis) + outward
                  : candidate.low(other, axis) - outward;
    }
    candidate.put(block, centre[0], centre[1], turn);
    Repair.settle(candidate, block);
  }

  /**
   * Mirrors the blocks near one, about their own middle, the robot or a diagonal: groups change
   * places.
   */
  private static void mirrorGroup(CandidateLayout candidate, int block, SplittableRandom random) {
    long range = random.nextInt(2 * candidate.floor().reach());
    int axis = random.nextInt(2);
    int kind = random.nextInt(4);
    int[] near = new int[candidate.floor().freeCount()];
    int count = 0;
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (int other = 0; other < near.length; other++) {
      if (Math.abs(candidate.centre(other, 0) - candidate.centre(block, 0))
              + Math.abs(candidate.centre(other, 1) - candidate.centre(block, 1))
          <= range) {
        near[count++] = other;
        low = Math.min(low, candidate.low(other, axis));
        high = Math.max(high, candidate.high(other, axis));
      }
    }
    int sum = kind < 2 ? low + high : 0;
    for (int other : Arrays.copyOf(near, count)) {
      if (kind == 3) {
        candidate.put(
            other,
            (1 - 2 * axis) * candidate.centre(other, 1),
            (1 - 2 * axis) * candidate.centre(other, 0),
            candidate.turn(other) + Floor.QUARTER);
      } else {
        candidate.shift(other, axis, sum - 2 * candidate.centre(other, axis));
      }
    }
    Repair.settleAll(candidate);
  }
}
