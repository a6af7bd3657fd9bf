package org.cellplan.internal.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Footprint;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** A layout on a {@link Floor}'s grid. It can be changed, so copy one before keeping it. */
public final class CandidateLayout {
  private final Floor floor;

  /** Per block: low x, high x, low y, high y. */
  private final int[] edges;

  /** Per block up to the robot's. */
  private final int[] turns;

  /** The steps by which the robot stands above its lowest. */
  private int lift;

  // Each is zero until it is asked for, and again after a change. Threads that race write the same.
  private double area;
  private int breadth;

  CandidateLayout(Floor floor, int[] edges, int[] turns, int lift) {
    this.floor = floor;
    this.edges = edges;
    this.turns = turns;
    this.lift = lift;
  }

  public Floor floor() {
    return floor;
  }

  public CandidateLayout copy() {
    return new CandidateLayout(floor, edges.clone(), turns.clone(), lift);
  }

  CandidateLayout withCorners(int[][] corners, int[][] sizes, int[] turned, int lifted) {
    int[] placed = edges.clone();
    int gap = floor.gap();
    for (int axis = 0; axis < 2; axis++) {
      int[] lows = corners[axis];
      int[] spans = sizes[axis];
      for (int block = 0, at = 2 * axis; block < lows.length; block++, at += 4) {
        placed[at] = lows[block];
        placed[at + 1] = lows[block] + spans[block] - gap;
      }
    }
    return new CandidateLayout(floor, placed, turned.clone(), lifted);
  }

  /** A block's rectangle, in metres. */
  public Rect rect(int block) {
    return new Rect(
        low(block, 0) * Floor.STEP,
        high(block, 0) * Floor.STEP,
        low(block, 1) * Floor.STEP,
        high(block, 1) * Floor.STEP);
  }

  /** The upright box round any block but the robot's, in metres. */
  public Block box(int block) {
    Component component = floor.component(block);
    return new Block(
        new Vec3(low(block, 0) * Floor.STEP, low(block, 1) * Floor.STEP, component.z()),
        new Vec3(high(block, 0) * Floor.STEP, high(block, 1) * Floor.STEP, component.top()));
  }

  int low(int block, int axis) {
    return edges[4 * block + 2 * axis];
  }

  int high(int block, int axis) {
    return edges[4 * block + 2 * axis + 1];
  }

  public int centre(int block, int axis) {
    return (low(block, axis) + high(block, axis)) / 2;
  }

  public int turn(int block) {
    return block < turns.length ? turns[block] : 0;
  }

  public int lift() {
    return lift;
  }

  /** As far as the cell allows. */
  public void liftTo(int steps) {
    lift = Math.max(0, Math.min(floor.highest(), steps));
  }

  /**
   * Puts the centre of a free block, or the robot's, somewhere, whatever stands there. It turns as
   * far as it can.
   */
  public void put(int block, int x, int y, int turn) {
    forgetOutline();
    turns[block] = floor.allowedTurn(block, turn);
    int halfX = floor.half(block, 0, turns[block]);
    int halfY = floor.half(block, 1, turns[block]);
    edges[4 * block] = x - halfX;
    edges[4 * block + 1] = x + halfX;
    edges[4 * block + 2] = y - halfY;
    edges[4 * block + 3] = y + halfY;
  }

  void put(int block, Placement placement) {
    put(
        block,
        Floor.steps(placement.x()),
        Floor.steps(placement.y()),
        floor.turnFor(block, placement.angle()));
  }

  /** As near to a pose as the robot may stand. */
  void putRobot(BasePose base) {
    int robot = floor.robot();
    boolean shifts = floor.movableCount() > robot;
    put(
        robot,
        shifts ? Floor.steps(base.x()) : centre(robot, 0),
        shifts ? Floor.steps(base.y()) : centre(robot, 1),
        floor.turnFor(robot, base.angle()));
    liftTo(Floor.steps(base.z() - floor.cell().setup().freedom().given().z()));
  }

  /** To the nearest multiple of some tenths of a degree. */
  public void roundTurn(int block, int unit) {
    turnTo(block, nearest(turn(block), unit));
  }

  /** To the nearest multiple of some steps. */
  public void roundCentre(int block, int axis, int unit) {
    shift(block, axis, nearest(centre(block, axis), unit) - centre(block, axis));
  }

  /** The same for the robot's height above the floor. */
  public void roundHeight(int unit) {
    int lowest = Floor.steps(floor.cell().setup().freedom().given().z());
    liftTo(nearest(lowest + lift, unit) - lowest);
  }

  private static int nearest(int value, int unit) {
    return unit * Math.floorDiv(value + unit / 2, unit);
  }

  void turnTo(int block, int turn) {
    put(block, centre(block, 0), centre(block, 1), turn);
  }

  void shift(int block, int axis, int steps) {
    forgetOutline();
    edges[4 * block + 2 * axis] += steps;
    edges[4 * block + 2 * axis + 1] += steps;
  }

  /** The steps that a block could go along an axis until it is level with another's gap. */
  int room(int block, int other, int axis, int direction) {
    int front = 2 * axis + ((direction + 1) >> 1);
    return direction * (edges[4 * other + (front ^ 1)] - edges[4 * block + front]) - floor.gap();
  }

  /** Whether a block would run into another within some steps along an axis. */
  boolean meets(int block, int other, int axis, int direction, int steps) {
    int room = room(block, other, axis, direction);
    int own = 4 * block + 2 - 2 * axis;
    int far = 4 * other + 2 - 2 * axis;
    int gap = floor.gap();
    // One test of the signs, since each of the four by itself is unpredictable.
    return (~room
            & (room - steps)
            & (edges[own] - edges[far + 1] - gap)
            & (edges[far] - edges[own + 1] - gap))
        < 0;
  }

  /** Whether two blocks are nearer than the gap. */
  boolean overlaps(int block, int other) {
    int own = 4 * block;
    int far = 4 * other;
    int gap = floor.gap();
    return ((edges[own] - edges[far + 1] - gap)
                & (edges[far] - edges[own + 1] - gap)
                & (edges[own + 2] - edges[far + 3] - gap)
                & (edges[far + 2] - edges[own + 3] - gap))
            < 0
        && (!(isOblique(block) || isOblique(other))
            || footprint(block).gapTo(footprint(other)) < floor.cell().gap());
  }

  boolean isOblique(int block) {
    return floor.isOblique(block, turn(block));
  }

  Footprint footprint(int block) {
    return block == floor.robot()
        ? base().footprint(floor.cell().robot())
        : placement(block).footprint();
  }

  /** An edge, low (0) or high (1), of a block's footprint. */
  int edge(int block, int axis, int side) {
    return edges[4 * block + 2 * axis + side] + (1 - 2 * side) * floor.pad(block, turn(block));
  }

  /** An edge, low (0) or high (1), of the rectangle that counts as the layout's area. */
  public int outline(int axis, int side) {
    int edge = floor.fixedOutline(axis, side);
    for (int block = 0; block < turns.length; block++) {
      edge =
          side == 0 ? Math.min(edge, edge(block, axis, 0)) : Math.max(edge, edge(block, axis, 1));
    }
    return edge;
  }

  /** Square metres. */
  public double area() {
    if (area == 0) {
      measureOutline();
    }
    return area;
  }

  /** The outline's shorter side, in metres. */
  public double breadth() {
    if (breadth == 0) {
      measureOutline();
    }
    return breadth * Floor.STEP;
  }

  private void measureOutline() {
    int left = floor.fixedOutline(0, 0);
    int right = floor.fixedOutline(0, 1);
    int front = floor.fixedOutline(1, 0);
    int back = floor.fixedOutline(1, 1);
    boolean padded = floor.isOriented();
    for (int block = 0; block < turns.length; block++) {
      int pad = padded ? floor.pad(block, turns[block]) : 0;
      left = Math.min(left, edges[4 * block] + pad);
      right = Math.max(right, edges[4 * block + 1] - pad);
      front = Math.min(front, edges[4 * block + 2] + pad);
      back = Math.max(back, edges[4 * block + 3] - pad);
    }
    breadth = Math.min(right - left, back - front);
    area =
        (double) (right - left) * (back - front) / (Floor.STEPS_PER_METRE * Floor.STEPS_PER_METRE);
  }

  private void forgetOutline() {
    area = 0;
    breadth = 0;
  }

  /** Metres by which the blocks that can be moved stand over the bench's edges, summed. */
  public double overhang() {
    long steps = 0;
    for (int block = 0; block < floor.movableCount(); block++) {
      for (int axis = 0; axis < 2; axis++) {
        steps +=
            Math.max(0, floor.benchLow(axis) - edge(block, axis, 0))
                + Math.max(0, edge(block, axis, 1) - floor.benchHigh(axis));
      }
    }
    return steps / Floor.STEPS_PER_METRE;
  }

  /** Any block but the robot's. */
  public Placement placement(int block) {
    return block > floor.robot()
        ? floor.fixture(block)
        : new Placement(
            floor.component(block),
            metres(centre(block, 0)),
            metres(centre(block, 1)),
            floor.angle(block, turns[block]));
  }

  public BasePose base() {
    int robot = floor.robot();
    BasePose given = floor.cell().setup().freedom().given();
    boolean shifts = floor.movableCount() > robot;
    return new BasePose(
        shifts ? metres(centre(robot, 0)) : given.x(),
        shifts ? metres(centre(robot, 1)) : given.y(),
        lift == 0 ? given.z() : Math.rint(given.z() * 1e12 + lift * 1e8) / 1e9 / 1e3,
        floor.angle(robot, turns[robot]));
  }

  public Layout layout() {
    List<Placement> placements = new ArrayList<>();
    int free = 0;
    int fixed = floor.robot() + 1;
    for (Component component : floor.cell().components()) {
      placements.add(placement(component.isFixed() ? fixed++ : free++));
    }
    return new Layout(base(), placements);
  }

  /** By way of millimetres, so that it is the very number that a file gives back. */
  private static double metres(int steps) {
    return steps / 10.0 / 1e3;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CandidateLayout candidate
        && Arrays.equals(edges, candidate.edges)
        && Arrays.equals(turns, candidate.turns)
        && lift == candidate.lift;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }
}
