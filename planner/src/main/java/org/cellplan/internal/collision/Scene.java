package org.cellplan.internal.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Shape;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.BoundingTree;
import org.cellplan.internal.shape.Convex;
import org.cellplan.internal.shape.Cuboid;
import org.cellplan.internal.shape.Cylinder;
import org.jspecify.annotations.Nullable;

/** All that stands round the arm, in the frame of its base, on an endless floor. Immutable. */
public final class Scene {
  public static final Scene EMPTY = onBench(List.of());

  /** The numbers in {@link #boxes} for each obstacle. */
  static final int BOX = 16;

  // The last of them says what fills the box.
  static final double SOLID = 0;
  static final double CYLINDER = 1;
  static final double PIECES = 2;

  /** With fewer obstacles, looking at each is quicker than an index. */
  private static final int FEWEST_INDEXED = 24;

  /**
   * Per obstacle, a box around it: its pose in {@link Transform}'s flat form, its half size, and
   * what fills it.
   */
  final double[] boxes;

  private final Layout layout;
  private final List<Obstacle> obstacles;
  private final Block[] blocks;
  private final double top;
  private final double floor;

  /** Built when first needed; threads that race build the same. */
  private @Nullable BoundingTree index;

  private Scene(Layout layout, List<Obstacle> obstacles) {
    this.layout = layout;
    this.obstacles = obstacles;
    boxes = new double[BOX * obstacles.size()];
    blocks = new Block[obstacles.size()];
    floor = -layout.base().z();
    double highest = floor;
    for (int i = 0, at = 0; i < blocks.length; i++, at += BOX) {
      Obstacle obstacle = obstacles.get(i);
      Convex only = obstacle.onlyPiece();
      Cuboid box =
          (only instanceof Cuboid cuboid
                  ? cuboid
                  : only instanceof Cylinder round
                      ? new Cuboid(
                          round.pose(),
                          new Vec3(round.radius(), round.radius(), round.halfHeight()))
                      : Cuboid.of(obstacle.pieces().bounds()))
              .in(obstacle.baseFromOwn());
      System.arraycopy(box.pose().toFlat(), 0, boxes, at, Transform.FLAT_SIZE);
      boxes[at + 12] = box.half().x();
      boxes[at + 13] = box.half().y();
      boxes[at + 14] = box.half().z();
      boxes[at + 15] =
          only instanceof Cuboid ? SOLID : only instanceof Cylinder ? CYLINDER : PIECES;
      blocks[i] = box.bounds();
      highest = Math.max(highest, blocks[i].high().z());
    }
    top = highest;
  }

  private Scene(Scene whole, int[] kept) {
    layout = whole.layout;
    floor = whole.floor;
    obstacles = new ArrayList<>(kept.length);
    boxes = new double[BOX * kept.length];
    blocks = new Block[kept.length];
    double highest = floor;
    for (int i = 0; i < kept.length; i++) {
      obstacles.add(whole.obstacles.get(kept[i]));
      System.arraycopy(whole.boxes, BOX * kept[i], boxes, BOX * i, BOX);
      blocks[i] = whole.blocks[kept[i]];
      highest = Math.max(highest, blocks[i].high().z());
    }
    top = highest;
  }

  /**
   * The floor and the pedestal, with what belongs to one component if {@code own}, and else with
   * all the rest.
   */
  public Scene split(Component component, boolean own) {
    int[] kept = new int[size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      Component owner = obstacles.get(i).owner();
      if (owner == null || owner.name().equals(component.name()) == own) {
        kept[count++] = i;
      }
    }
    return new Scene(this, Arrays.copyOf(kept, count));
  }

  /** The pedestal and the components of a layout. */
  public static Scene of(Robot robot, Layout layout) {
    List<Obstacle> obstacles = new ArrayList<>();
    layout
        .base()
        .pedestal(robot)
        .ifPresent(
            pedestal ->
                obstacles.add(
                    new Obstacle(
                        null, Transform.IDENTITY, new BoundingTree(List.of(pedestal)), List.of())));
    return withComponents(layout, obstacles);
  }

  /** Components round a robot that stands at the origin. */
  public static Scene onBench(List<Placement> placements) {
    return withComponents(new Layout(BasePose.ORIGIN, placements), new ArrayList<>());
  }

  private static Scene withComponents(Layout layout, List<Obstacle> obstacles) {
    Transform baseFromCell = layout.base().cellFromBase().inverse();
    for (Placement placement : layout.placements()) {
      Transform frame = baseFromCell.compose(placement.cellFromComponent());
      for (Shape shape : placement.component().shapes()) {
        obstacles.add(new Obstacle(placement.component(), frame, shape.pieces(), List.of()));
      }
    }
    return new Scene(layout, obstacles);
  }

  /** The same with waiting parts. */
  public Scene with(List<Stock> stocks) {
    List<Obstacle> all = new ArrayList<>(obstacles);
    stocks.forEach(
        stock ->
            all.add(
                new Obstacle(
                    stock.station(),
                    layout.baseFrom(stock.station()),
                    stock.pieces(),
                    stock.parts())));
    return stocks.isEmpty() ? this : new Scene(layout, all);
  }

  public int size() {
    return blocks.length;
  }

  /** The box around an obstacle that is square to the base's axes. */
  public Block block(int index) {
    return blocks[index];
  }

  /**
   * From a point to an obstacle, negative inside it. Parts count as they stand when the cycle
   * starts.
   */
  public double signedDistanceTo(int index, Vec3 point) {
    return obstacles.get(index).signedDistanceTo(point, Situation.EMPTY, false);
  }

  public String label(int index) {
    Obstacle obstacle = obstacles.get(index);
    return obstacle.parts().isEmpty() ? obstacle.label(0) : "a waiting part";
  }

  /** The z of the floor. */
  public double floor() {
    return floor;
  }

  /** A tree over the obstacles' blocks, where there are many. */
  @Nullable BoundingTree index() {
    if (index == null && blocks.length >= FEWEST_INDEXED) {
      index = new BoundingTree(Arrays.stream(blocks).map(Cuboid::of).toList());
    }
    return index;
  }

  public String floorLabel() {
    return hasPedestal() ? "the floor" : "the bench";
  }

  /** Whether anything has room beneath it. */
  public boolean hasOverhang() {
    for (Block block : blocks) {
      if (block.low().z() > floor + 1e-9) {
        return true;
      }
    }
    return false;
  }

  /** The z above which nothing stands. */
  public double top() {
    return top;
  }

  /**
   * The first obstacle that a frame of an arm must keep away from. What only an upright first joint
   * moves never comes nearer to the floor, or to the pedestal, than its maker put it.
   */
  public int firstFor(Robot robot, int frame) {
    return hasPedestal() && !canSink(robot, frame) ? 1 : 0;
  }

  /** Whether a frame of an arm must keep away from the floor. */
  public static boolean canSink(Robot robot, int frame) {
    return frame > 1 || !robot.isUpright();
  }

  Obstacle obstacle(int index) {
    return obstacles.get(index);
  }

  private boolean hasPedestal() {
    return floor < 0;
  }
}
