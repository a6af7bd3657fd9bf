package org.cellplan.internal.floor;

import java.util.SplittableRandom;
import org.cellplan.internal.geometry.Scalars;

/**
 * Random changes round the robot and away from it. An arm is quickest among stations on one arc,
 * which slides along the axes cannot follow. None leaves two blocks overlapping.
 */
final class ArcMutations {
  private ArcMutations() {}

  static CandidateLayout changed(CandidateLayout from, SplittableRandom random) {
    CandidateLayout candidate = from.copy();
    int count = from.floor().freeCount();
    int block = random.nextInt(count);
    int other = random.nextInt(count);
    double steps = random.nextDouble(-1, 1) * (from.floor().reach() >> random.nextInt(3, 8));
    double radius = radius(from, block);
    int kind = random.nextInt(100);
    if (kind < 20) {
      // All go outwards, or all go round.
      for (int each = 0; each < count; each++) {
        put(
            candidate,
            each,
            each,
            radius(from, each) + (kind < 7 ? steps : 0),
            kind < 7 ? 0 : steps / radius);
      }
      Repair.settleAll(candidate);
      return candidate;
    }
    if (kind < 55) {
      put(candidate, block, block, radius, steps / radius);
    } else if (kind < 75) {
      put(candidate, block, block, radius(from, other), 0);
    } else {
      candidate.turnTo(block, from.floor().randomTurn(block, random));
      double angle = (meanHalf(from, block) + meanHalf(from, other)) / radius(from, other);
      put(candidate, block, other, radius(from, other), random.nextBoolean() ? angle : -angle);
    }
    Repair.settle(candidate, block);
    return candidate;
  }

  private static double meanHalf(CandidateLayout candidate, int block) {
    return (candidate.floor().half(block, 0, 0) + candidate.floor().half(block, 1, 0)) / 2.0;
  }

  /** Steps from the origin, where the robot stands; at least one. */
  private static double radius(CandidateLayout candidate, int block) {
    return Math.max(1, Scalars.length(candidate.centre(block, 0), candidate.centre(block, 1)));
  }

  /** Puts a block at a radius, about so many radians round from where one stands. */
  private static void put(
      CandidateLayout candidate, int block, int beside, double radius, double angle) {
    double x = candidate.centre(beside, 0) - angle * candidate.centre(beside, 1);
    double y = candidate.centre(beside, 1) + angle * candidate.centre(beside, 0);
    double scale = radius / Math.max(1, Scalars.length(x, y));
    candidate.put(
        block,
        (int) Scalars.whole(x * scale),
        (int) Scalars.whole(y * scale),
        candidate.turn(block));
  }
}
