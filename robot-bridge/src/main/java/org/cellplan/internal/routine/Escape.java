package org.cellplan.internal.routine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.cycle.LimitCheck;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.TrajectorySamples;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/**
 * The way out of a configuration from which no planner will start: a limp arm sags past a joint's
 * limit, or into the room that the collision spheres take beyond its links. On the way out no joint
 * goes further past its limit, nothing that is too near comes nearer, and all else keeps its
 * clearance.
 */
final class Escape {
  /** Radians past a limit beyond which the reading is wrong, or the arm is another. */
  private static final double MOST_EXCESS = 0.2;

  /** Radians inside a limit at which a joint that was past it ends. */
  private static final double INSET = 0.01;

  /** Metres. Without some room, a motion that starts in a contact could not be proven. */
  private static final double SLACK = 0.0002;

  /** Metres of room to spare at the end, for the planner to start in. */
  private static final double SPARE = 0.002;

  private static final double[] STRIDES = {0.03, 0.06, 0.12, 0.25, 0.5};
  private static final int RANDOM_DIRECTIONS = 60;

  private final Cell cell;
  private final Robot robot;
  private final double[] start;
  private final CollisionChecker checker;
  private final PairDistances gaps;
  private final double[] startGaps;

  /** The checker holds that scene. Its clearance is changed. */
  Escape(Cell cell, Scene scene, CollisionChecker checker, double[] start) {
    this.cell = cell;
    this.checker = checker;
    this.start = start.clone();
    robot = cell.robot();
    gaps = new PairDistances(robot, scene, Clearance.required(cell));
    startGaps = gaps.at(start);
  }

  /** Why no real arm can stand as this one says it does in this layout. */
  Optional<String> impossibility() {
    for (int j = 0; j < start.length; j++) {
      if (!(robot.joint(j).excess(start[j]) <= MOST_EXCESS * robot.joint(j).scale())) {
        return Optional.of(
            robot.joint(j).name()
                + " is "
                + Numbers.brief(robot.joint(j).excess(start[j]), 2)
                + " "
                + robot.joint(j).unit()
                + " past its limit");
      }
    }
    return IntStream.range(0, startGaps.length)
        .filter(i -> startGaps[i] < -gaps.pairs().get(i).doubt())
        .mapToObj(
            i -> gaps.pairs().get(i).label() + " would overlap by " + Numbers.mm(-startGaps[i]))
        .findFirst();
  }

  boolean isNeeded() {
    return !isClear(start, SLACK);
  }

  /** The shortest straight line found to a clear configuration, as rows. */
  Optional<Motion> straight() {
    double[] inRange = start.clone();
    for (int j = 0; j < start.length; j++) {
      Joint joint = robot.joint(j);
      if (joint.excess(start[j]) > 0) {
        inRange[j] =
            Scalars.clamp(
                start[j],
                joint.lower() + INSET * joint.scale(),
                joint.upper() - INSET * joint.scale());
      }
    }
    List<double[]> directions = directions();
    Stream<double[]> further =
        Arrays.stream(STRIDES)
            .boxed()
            .flatMap(
                stride ->
                    directions.stream()
                        .map(
                            direction ->
                                IntStream.range(0, start.length)
                                    .mapToDouble(
                                        j ->
                                            inRange[j]
                                                + stride * direction[j] * robot.joint(j).scale())
                                    .toArray()));
    return Stream.concat(Stream.of(inRange), further)
        .filter(end -> isClear(end, SPARE))
        .map(this::lineTo)
        .filter(this::allows)
        .findFirst();
  }

  /** Whether rows from the start are a way out. */
  boolean allows(Motion rows) {
    if (!isClear(rows.end(), SLACK)
        || LimitCheck.fault(widened(), cell.setup().toolSpeed(), rows).isPresent()) {
      return false;
    }
    double[] floors = new double[startGaps.length];
    Arrays.setAll(floors, i -> Math.min(gaps.pairs().get(i).required(), startGaps[i] - SLACK));
    checker.setClearance(new Clearance(lowest(floors, false), lowest(floors, true)));
    if (new MotionChecker(checker).blockedAt(rows) != MotionChecker.FREE) {
      return false;
    }
    // That proves the least gap at every instant. Each gap on its own is looked at row by row.
    for (int row = 1; row < rows.knotCount(); row++) {
      double[] now = gaps.at(rows.configuration(row));
      if (IntStream.range(0, now.length).anyMatch(i -> now[i] < floors[i])) {
        return false;
      }
    }
    return true;
  }

  private double lowest(double[] floors, boolean self) {
    return IntStream.range(0, floors.length)
        .filter(i -> gaps.pairs().get(i).self() == self)
        .mapToDouble(i -> floors[i])
        .min()
        .orElse(0);
  }

  private boolean isClear(double[] configuration, double spare) {
    checker.setClearance(Clearance.planned(cell).plus(spare));
    return robot.isInRange(configuration) && checker.isFree(configuration);
  }

  /** Each joint alone, and then mixtures. */
  private List<double[]> directions() {
    List<double[]> directions = new ArrayList<>();
    for (int i = 0; i < 2 * start.length; i++) {
      double[] alone = new double[start.length];
      alone[i / 2] = i % 2 == 0 ? 1 : -1;
      directions.add(alone);
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < RANDOM_DIRECTIONS; i++) {
      directions.add(random.doubles(start.length, -1, 1).toArray());
    }
    return directions;
  }

  /**
   * One cubic from rest to rest, at no more than half the speed and a quarter of the acceleration.
   */
  private Motion lineTo(double[] end) {
    double seconds = 0.5;
    for (int j = 0; j < end.length; j++) {
      double angle = Math.abs(end[j] - start[j]);
      Joint joint = robot.joint(j);
      seconds =
          Math.max(
              seconds,
              2
                  * Math.max(
                      1.5 * angle / joint.maxSpeed(),
                      Math.sqrt(6 * angle / joint.maxAcceleration())));
    }
    double[] rest = new double[end.length];
    Motion rows =
        TrajectorySamples.of(
            new Motion.Builder(end.length).add(0, start, rest).add(seconds, end, rest).build(),
            TrajectorySamples.step(robot));
    double hurry = 2 * rows.peakToolSpeed(new Kinematics(robot)) / cell.setup().toolSpeed();
    return hurry > 1
        ? TrajectorySamples.of(rows.stretched(hurry), TrajectorySamples.step(robot))
        : rows;
  }

  /** The arm with its ranges reaching out to where it stands. */
  private Robot widened() {
    List<Joint> joints = new ArrayList<>();
    for (int j = 0; j < start.length; j++) {
      Joint joint = robot.joint(j);
      joints.add(
          joint.withRange(Math.min(joint.lower(), start[j]), Math.max(joint.upper(), start[j])));
    }
    return robot.withJoints(joints);
  }
}
