package org.cellplan.internal.floor;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.estimate.Facing;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;

/**
 * Random changes where it matters which way round things stand. A station with a way in is useful
 * only when it faces the arm, so most changes keep it facing. None leaves two blocks overlapping,
 * but for a robot that turns on a fixed spot.
 */
public final class PoseMutations {
  /** The kinds of change, with their odds. The small ones come first. */
  private enum Change {
    SLIDE(24),
    SHIFT(10),
    ORBIT(8),
    APPROACH(6),
    SPIN(9),
    SHIFT_ROBOT(8),
    LIFT_ROBOT(7),
    SPIN_ROBOT(2),
    SQUARE_UP(5),
    SCATTER(5),
    ABUT(6),
    EXCHANGE(3),
    MIRROR(2),
    ORBIT_ALL(2),
    PLACE_ROBOT(1),
    QUARTER_ROBOT(2),
    MIRROR_ROBOT(2);

    final int odds;

    Change(int odds) {
      this.odds = odds;
    }
  }

  private static final List<Change> ALL = weighted(EnumSet.allOf(Change.class));
  private static final List<Change> SMALL =
      weighted(EnumSet.range(Change.SLIDE, Change.SPIN_ROBOT));

  private final Floor floor;
  private final SplittableRandom random;
  private final int robot;
  private CandidateLayout candidate;

  private PoseMutations(CandidateLayout candidate, SplittableRandom random) {
    this.candidate = candidate;
    this.random = random;
    floor = candidate.floor();
    robot = floor.robot();
  }

  /** A start: the robot in front of a fixed station, and everything else round it, facing it. */
  public static CandidateLayout scattered(Floor floor, SplittableRandom random) {
    PoseMutations start = new PoseMutations(floor.blankCandidate(), random);
    start.candidate.putRobot(Facing.randomBase(floor.cell(), random));
    for (int block = 0; block < floor.freeCount(); block++) {
      start.scatter(block);
    }
    Repair.settleAll(start.candidate);
    return start.candidate;
  }

  static CandidateLayout changed(CandidateLayout from, SplittableRandom random) {
    return new PoseMutations(from.copy(), random).apply(ALL);
  }

  static CandidateLayout nudged(CandidateLayout from, SplittableRandom random) {
    return new PoseMutations(from.copy(), random).apply(SMALL);
  }

  private static List<Change> weighted(Set<Change> changes) {
    return changes.stream()
        .flatMap(change -> Collections.nCopies(change.odds, change).stream())
        .toList();
  }

  private CandidateLayout apply(List<Change> changes) {
    Change change;
    int block;
    do {
      change = changes.get(random.nextInt(changes.size()));
      block = random.nextInt(Math.max(1, floor.freeCount()));
    } while (!suits(change, block));
    switch (change) {
      case SLIDE -> candidate = LayoutMutations.slid(candidate, random);
      case SHIFT -> shift(block, randomWay());
      case ORBIT -> orbit(block, degrees());
      case APPROACH ->
          shift(block, fromRobot(block).plus(new Vec3(1e-9, 0, 0)).unit().times(length()));
      case SPIN -> candidate.turnTo(block, candidate.turn(block) + (int) (10 * degrees()));
      case SHIFT_ROBOT -> shiftRobot();
      case LIFT_ROBOT -> candidate.liftTo(candidate.lift() + (int) (2 * length()));
      case SPIN_ROBOT -> candidate.turnTo(robot, candidate.turn(robot) + (int) (10 * degrees()));
      case SQUARE_UP ->
          candidate.turnTo(
              block, squared(block, candidate.isOblique(block) ? 0 : random.nextInt(1, 4)));
      case SCATTER -> scatter(block);
      case ABUT -> abut(block);
      case EXCHANGE ->
          exchange(block, (block + random.nextInt(1, floor.freeCount())) % floor.freeCount());
      case MIRROR -> mirror(random.nextInt(2), random.nextBoolean() ? block : -1);
      case ORBIT_ALL -> orbitAll(random.nextBoolean() ? degrees() : 90 * random.nextInt(1, 4));
      case PLACE_ROBOT -> placeRobot();
      case MIRROR_ROBOT -> mirrorWithRobot(random.nextInt(2));
      case QUARTER_ROBOT -> candidate.turnTo(robot, squared(robot, random.nextInt(4)));
    }
    // Half of the time the block that moved gives way; otherwise those after it do.
    if (block < floor.freeCount() && random.nextBoolean()) {
      Repair.settle(candidate, block);
    }
    Repair.settleAll(candidate);
    return candidate;
  }

  private boolean suits(Change change, int block) {
    boolean isFree = block < floor.freeCount();
    return switch (change) {
      case SLIDE -> floor.movableCount() > 0;
      case SHIFT, ORBIT, APPROACH, SCATTER, ABUT, MIRROR, ORBIT_ALL -> isFree;
      case SPIN -> isFree && floor.canTurnFreely(block);
      case SQUARE_UP -> isFree && floor.canTurn(block);
      case EXCHANGE -> floor.freeCount() > 1;
      case SHIFT_ROBOT, PLACE_ROBOT, MIRROR_ROBOT -> floor.movableCount() > robot;
      case LIFT_ROBOT -> floor.highest() > 0;
      case SPIN_ROBOT, QUARTER_ROBOT -> floor.canTurn(robot);
    };
  }

  /** Steps, to either side, of any size from a hair to an eighth of the arm. */
  private double length() {
    return random.nextDouble(-1, 1) * (1 + (floor.reach() >> random.nextInt(3, 8)));
  }

  private double degrees() {
    return random.nextDouble(-1, 1) * (48 >> random.nextInt(5));
  }

  private Vec3 randomWay() {
    return Transform.yaw(random.nextDouble(180), Vec3.ZERO).xAxis().times(length());
  }

  private Vec3 fromRobot(int block) {
    return new Vec3(
        candidate.centre(block, 0) - candidate.centre(robot, 0),
        candidate.centre(block, 1) - candidate.centre(robot, 1),
        0);
  }

  private int squared(int block, int quarters) {
    return Floor.QUARTER
        * (Math.floorDiv(candidate.turn(block) + Floor.QUARTER / 2, Floor.QUARTER) + quarters);
  }

  private void shift(int block, Vec3 steps) {
    candidate.shift(block, 0, (int) Math.round(steps.x()));
    candidate.shift(block, 1, (int) Math.round(steps.y()));
  }

  /** Carries a block round the robot. One that is square to the axes stays so half of the time. */
  private void orbit(int block, double degrees) {
    Vec3 from = fromRobot(block);
    shift(block, Transform.yaw(degrees, Vec3.ZERO).rotate(from).minus(from));
    boolean staysSquare = !candidate.isOblique(block) && random.nextBoolean();
    candidate.turnTo(
        block,
        candidate.turn(block)
            + (staysSquare ? Floor.QUARTER * (int) Math.rint(degrees / 90) : (int) (10 * degrees)));
  }

  private void orbitAll(double degrees) {
    IntStream.range(0, floor.freeCount()).forEach(block -> orbit(block, degrees));
  }

  /** Alone, or with all that is free. */
  private void shiftRobot() {
    Vec3 way =
        random.nextBoolean()
            ? randomWay()
            : (random.nextBoolean() ? Vec3.X : Vec3.Y).times(length());
    IntStream.rangeClosed(random.nextBoolean() ? 0 : robot, robot)
        .forEach(block -> shift(block, way));
  }

  private void placeRobot() {
    Vec3 before = new Vec3(candidate.centre(robot, 0), candidate.centre(robot, 1), 0);
    candidate.putRobot(Facing.randomBase(floor.cell(), random));
    Repair.settle(candidate, robot);
    Vec3 way = new Vec3(candidate.centre(robot, 0), candidate.centre(robot, 1), 0).minus(before);
    IntStream.range(0, floor.freeCount()).forEach(block -> shift(block, way));
  }

  private void scatter(int block) {
    candidate.put(
        block, floor.facings[block].around(candidate.base(), floor.cell().robot(), random));
  }

  /** Flush against another block, and then the way round that faces the arm best. */
  private void abut(int block) {
    LayoutMutations.relocate(candidate, block, random);
    faceRobot(block);
  }

  private void faceRobot(int block) {
    int facing =
        floor.turnFor(
            block,
            floor.facings[block].angleTowards(Facing.bearingOf(fromRobot(block)) + 180, random));
    int half = 2 * Floor.QUARTER;
    candidate.turnTo(
        block,
        candidate.turn(block)
            + half * Math.floorDiv(facing - candidate.turn(block) + Floor.QUARTER, half));
  }

  /** Two blocks change bearings, or places. */
  private void exchange(int block, int other) {
    double degrees = Facing.bearingOf(fromRobot(other)) - Facing.bearingOf(fromRobot(block));
    Vec3 way = fromRobot(other).minus(fromRobot(block));
    if (random.nextBoolean()) {
      orbit(block, degrees);
      orbit(other, -degrees);
      return;
    }
    int turn = candidate.turn(block);
    candidate.turnTo(block, candidate.turn(other));
    candidate.turnTo(other, turn);
    shift(block, way);
    shift(other, way.times(-1));
    faceRobot(block);
    faceRobot(other);
  }

  /**
   * The robot and all that is free change sides within the room that they take, which no small step
   * can do in a tight layout.
   */
  private void mirrorWithRobot(int axis) {
    int sum =
        IntStream.rangeClosed(0, robot).map(block -> candidate.low(block, axis)).min().orElseThrow()
            + IntStream.rangeClosed(0, robot)
                .map(block -> candidate.high(block, axis))
                .max()
                .orElseThrow();
    int from = candidate.centre(robot, axis);
    mirror(axis, -1);
    IntStream.rangeClosed(0, robot).forEach(block -> candidate.shift(block, axis, sum - 2 * from));
  }

  /** About the robot: one block or, for -1, all. */
  private void mirror(int axis, int only) {
    for (int block = 0; block < floor.freeCount(); block++) {
      if (only < 0 || block == only) {
        candidate.shift(
            block, axis, 2 * (candidate.centre(robot, axis) - candidate.centre(block, axis)));
        candidate.turnTo(
            block, floor.canTurnFreely(block) ? -candidate.turn(block) : candidate.turn(block));
        faceRobot(block);
      }
    }
  }
}
