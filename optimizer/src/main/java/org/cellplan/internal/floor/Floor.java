package org.cellplan.internal.floor;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.BaseFreedom;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Footprint;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Role;
import org.cellplan.internal.estimate.Facing;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.HubProcess;

/**
 * A cell as the search sees it: rectangles on a grid of 0.1 mm, rounded outwards. In integers,
 * "touching" is exact, and a layout needs no rounding afterwards. Blocks are numbered: first the
 * free components, then the robot, then the fixed components. Axis 0 is x and axis 1 is y. A block
 * at an oblique angle has the rectangle around it, and its true footprint decides where two such
 * rectangles overlap. Immutable.
 */
public final class Floor {
  public static final double STEPS_PER_METRE = 10_000;

  /** In metres. */
  public static final double STEP = 1 / STEPS_PER_METRE;

  /** Turns count in tenths of a degree. */
  public static final int QUARTER = 900;

  static final int FULL_TURN = 4 * QUARTER;

  /** Stands in for the edges of an endless bench. */
  private static final int FAR = 1 << 29;

  private final Cell cell;
  private final BaseFreedom freedom;
  private final List<Component> free;
  private final List<Placement> fixtures;
  private final int gap;

  /**
   * What an oblique block's rectangle is grown by: two corners that are a gap apart along x are
   * less so along a side's normal.
   */
  private final int pad;

  private final int[] bench;
  private final int[] halves;
  private final CandidateLayout blank;
  private final int robot;
  private final int[] fixedOutline = {FAR, -FAR, FAR, -FAR};

  /**
   * Per block up to the robot's: the turns that make a difference, spread evenly over a half turn
   * if there are two.
   */
  private final int[] turnCounts;

  /** Per block: its angle in degrees with no turn. */
  private final double[] angles;

  private final int reach;
  private final boolean oriented;
  private final boolean robotShifts;

  /** Per block up to the robot's, the blocks that it must keep the gap from. */
  final int[][] rivals;

  final Facing[] facings;

  public Floor(Cell cell) {
    this.cell = cell;
    freedom = cell.setup().freedom();
    free = cell.components().stream().filter(component -> !component.isFixed()).toList();
    robot = free.size();
    fixtures = cell.fixtures();
    oriented = HubProcess.of(cell).isEmpty();
    robotShifts = freedom.placeIsFree() && (!fixtures.isEmpty() || cell.bench() != null);
    gap = up(cell.gap());
    pad = up(0.21 * cell.gap()) + 1;
    Rect limits = cell.bench();
    bench =
        limits == null
            ? new int[] {-FAR, FAR, -FAR, FAR}
            : new int[] {
              up(limits.minX()), down(limits.maxX()), up(limits.minY()), down(limits.maxY())
            };
    int count = free.size() + 1 + fixtures.size();
    angles =
        IntStream.range(0, count)
            .mapToDouble(
                block ->
                    block == robot()
                        ? freedom.given().angle()
                        : component(block).mayTurnFreely() ? 0 : component(block).angle())
            .toArray();
    halves =
        IntStream.rangeClosed(0, robot())
            .flatMap(block -> IntStream.range(0, 2).map(axis -> exactHalf(block, axis, 0)))
            .toArray();
    int[] edges = new int[4 * count];
    for (int block = robot() + 1; block < count; block++) {
      int[] around = outwards(fixture(block).bounds());
      for (int side = 0; side < 4; side++) {
        edges[4 * block + side] = around[side] + (side % 2 == 0 ? -1 : 1) * pad(block, 0);
        if (component(block).role() != Role.OBSTACLE) {
          fixedOutline[side] =
              side % 2 == 0
                  ? Math.min(fixedOutline[side], around[side])
                  : Math.max(fixedOutline[side], around[side]);
        }
      }
    }
    turnCounts =
        IntStream.rangeClosed(0, robot())
            .map(
                block ->
                    block == robot()
                        ? (freedom.angleIsFree() ? FULL_TURN : 1)
                        : turnCount(free.get(block)))
            .toArray();
    reach = up(cell.robot().length());
    rivals =
        IntStream.rangeClosed(0, robot())
            .mapToObj(
                block ->
                    IntStream.range(0, count)
                        .filter(other -> other != block && areRivals(block, other))
                        .toArray())
            .toArray(int[][]::new);
    facings = free.stream().map(Facing::new).toArray(Facing[]::new);
    blank = new CandidateLayout(this, edges, new int[robot() + 1], 0);
    for (int block = 0; block < robot(); block++) {
      blank.put(block, 0, 0, 0);
    }
    blank.put(robot(), steps(freedom.given().x()), steps(freedom.given().y()), 0);
  }

  public Cell cell() {
    return cell;
  }

  public int freeCount() {
    return robot;
  }

  /**
   * The blocks before this one can be moved: the free components, and the robot if its place
   * matters.
   */
  public int movableCount() {
    return robot + (robotShifts ? 1 : 0);
  }

  /** Whether there is nothing to search. */
  public boolean isFixed() {
    return movableCount() == 0 && !canTurn(robot()) && highest() == 0;
  }

  /** Whether it matters which way round things stand, and not only where. */
  public boolean isOriented() {
    return oriented;
  }

  /** The robot's block. */
  public int robot() {
    return robot;
  }

  public int blockCount() {
    return angles.length;
  }

  /** The component of any block but the robot's. */
  public Component component(int block) {
    return block < robot() ? free.get(block) : fixture(block).component();
  }

  public int blockOf(Component component) {
    int block = component.isFixed() ? robot() + 1 : 0;
    while (!component(block).name().equals(component.name())) {
      block++;
    }
    return block;
  }

  public int gap() {
    return gap;
  }

  /** Half the size of a free block's rectangle, or of the robot's, along an axis. */
  public int half(int block, int axis, int turn) {
    return turn % QUARTER == 0
        ? halves[2 * block + ((axis + turn / QUARTER) & 1)]
        : exactHalf(block, axis, turn);
  }

  /** Whether a block may be turned, and is any different for it. */
  public boolean canTurn(int block) {
    return turnCounts[block] > 1;
  }

  boolean canTurnFreely(int block) {
    return turnCounts[block] == FULL_TURN;
  }

  /**
   * The turn, from 0 up to a full one, that a block may have and that is nearest to a wanted one.
   */
  public int allowedTurn(int block, int wanted) {
    int count = turnCounts[block];
    return count == FULL_TURN
        ? Math.floorMod(wanted, FULL_TURN)
        : QUARTER * (Math.floorDiv(wanted + QUARTER / 2, QUARTER) & (count - 1));
  }

  /** Some whole number of quarter turns that a block may have. */
  public int randomTurn(int block, SplittableRandom random) {
    return allowedTurn(block, QUARTER * random.nextInt(4));
  }

  /** A block's angle in degrees, from -180 to 180 if it is turned. */
  double angle(int block, int turn) {
    return turn == 0
        ? angles[block]
        : Math.rint(1e9 * Math.IEEEremainder(angles[block] + turn / 10.0, 360)) / 1e9 + 0.0;
  }

  /** The turn that gives a block about an angle in degrees. */
  int turnFor(int block, double degrees) {
    return (int) Math.round(10 * (degrees - angles[block]));
  }

  int pad(int block, int turn) {
    return isOblique(block, turn) ? pad : 0;
  }

  boolean isOblique(int block, int turn) {
    return oriented && (turn % QUARTER != 0 || angles[block] % 90 != 0);
  }

  /** The steps by which the robot may be raised above its lowest. */
  int highest() {
    return down(freedom.highest() - freedom.given().z());
  }

  int benchLow(int axis) {
    return bench[2 * axis];
  }

  int benchHigh(int axis) {
    return bench[2 * axis + 1];
  }

  /** Whether only the robot limits where the free blocks may stand. */
  public boolean isOpen() {
    return fixtures.isEmpty() && cell.bench() == null;
  }

  /** Metres below which no outline's shorter side can be, with the blocks squared to the axes. */
  public double leastBreadth() {
    int least =
        Math.max(0, Math.min(fixedOutline[1] - fixedOutline[0], fixedOutline[3] - fixedOutline[2]));
    for (int block = 0; block <= robot; block++) {
      least = Math.max(least, 2 * Math.min(half(block, 0, 0), half(block, 1, 0)));
    }
    return least * STEP;
  }

  /** The arm's length, in steps: the scale of a move. */
  public int reach() {
    return reach;
  }

  /**
   * A candidate with the robot as it is given, and every free block on the origin, still to be
   * placed.
   */
  public CandidateLayout blankCandidate() {
    return blank.copy();
  }

  /**
   * A candidate from the low corners of the rectangles of the blocks up to the robot's, as {@code
   * [axis][block]}, their sizes with the gap likewise, and their turns, which must be allowed ones.
   * It keeps none of the arrays.
   */
  public CandidateLayout candidateAt(int[][] corners, int[][] sizes, int[] turns, int lift) {
    return blank.withCorners(corners, sizes, turns, lift);
  }

  /** The candidate nearest to a layout. */
  public CandidateLayout candidateOf(Layout layout) {
    CandidateLayout candidate = blankCandidate();
    candidate.putRobot(layout.base());
    for (Placement placement : layout.placements()) {
      if (!placement.component().isFixed()) {
        candidate.put(blockOf(placement.component()), placement);
      }
    }
    return candidate;
  }

  Placement fixture(int block) {
    return fixtures.get(block - robot() - 1);
  }

  /** An edge of the rectangle around the fixed components that count. */
  int fixedOutline(int axis, int side) {
    return fixedOutline[2 * axis + side];
  }

  static int steps(double metres) {
    return (int) Math.round(metres * STEPS_PER_METRE);
  }

  private boolean areRivals(int block, int other) {
    if (block == robot() || other == robot()) {
      return cell.mustKeepFromRobot(component(block == robot() ? other : block), freedom.highest());
    }
    return Cell.mustKeepApart(free.get(block), component(other));
  }

  private int exactHalf(int block, int axis, int turn) {
    Vec3 size =
        block == robot()
            ? new Vec3(cell.robot().width(), cell.robot().depth(), 0)
            : free.get(block).size();
    Rect bounds = new Footprint(0, 0, size.x(), size.y(), angle(block, turn)).bounds();
    // A robot's given place need not lie on the grid.
    double given = axis == 0 ? freedom.given().x() : freedom.given().y();
    double off = block == robot() ? Math.abs(given - steps(given) / STEPS_PER_METRE) : 0;
    return up((axis == 0 ? bounds.maxX() : bounds.maxY()) + off) + pad(block, turn);
  }

  private int turnCount(Component component) {
    if (!component.mayTurn() || component.mayTurnFreely()) {
      return component.mayTurn() ? FULL_TURN : 1;
    }
    if (oriented && (component.isStation() || !component.isPlain())) {
      return 4;
    }
    boolean oblongPart =
        cell.process().steps().stream()
            .filter(step -> step.slot().station().name().equals(component.name()))
            .flatMap(step -> Stream.ofNullable(step.part()))
            .anyMatch(part -> part.size().x() != part.size().y());
    return component.size().x() != component.size().y()
            || oblongPart
            || component.points().stream().anyMatch(point -> point.jaws() != null)
        ? 2
        : 1;
  }

  private static int[] outwards(Rect rect) {
    return new int[] {down(rect.minX()), up(rect.maxX()), down(rect.minY()), up(rect.maxY())};
  }

  private static int up(double metres) {
    return (int) Math.ceil(metres * STEPS_PER_METRE - 1e-6);
  }

  private static int down(double metres) {
    return -up(-metres);
  }
}
