package org.cellplan.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.Retreat;

/** Follows one branch inwards and outwards at one height, for as long as the arm can work. */
final class ReachabilityMapBuilder {
  private static final int SCAN_STEPS = 80;
  private static final int DIRECTIONS = 32;

  private final Cell cell;
  private final Robot robot;

  /** The arm with no stop on its first joint: a map is the same all the way round. */
  private final Robot turning;

  private final Silhouette silhouette;
  private final InverseKinematics solver;
  private final CollisionChecker checker;
  private final MotionChecker motions;
  private final Dynamics dynamics;
  private final Vec3 axis;

  ReachabilityMapBuilder(Cell cell, ArmShape shape, Silhouette silhouette) {
    this.cell = cell;
    this.silhouette = silhouette;
    robot = cell.robot();
    Joint first = robot.joint(0);
    List<Joint> joints = new ArrayList<>(robot.joints());
    joints.set(0, first.withRange(-100, 100));
    turning = robot.withJoints(joints);
    solver = new InverseKinematics(robot);
    checker = new CollisionChecker(shape, Clearance.planned(cell));
    motions = new MotionChecker(checker);
    dynamics = new Dynamics(robot);
    axis = first.parentFromJoint().origin();
  }

  /**
   * The configuration that a seed leads to, wound towards the neutral one, if it is new and the arm
   * can work in it.
   */
  Optional<double[]> workable(
      double[] seed, double radius, double height, Predicate<double[]> isKnown) {
    return solver
        .pointingDown(point(radius, height), seed)
        .filter(isKnown.negate())
        .flatMap(
            configuration -> {
              Arrays.setAll(
                  configuration,
                  j -> turning.joint(j).windingNear(configuration[j], robot.joint(j).neutral()));
              // On its way the solver rolls the tool by chance.
              double[] unrolled = configuration.clone();
              unrolled[configuration.length - 1] = robot.joint(configuration.length - 1).neutral();
              Optional<Retreat> plain =
                  robot.hasToolRoll() ? retreat(unrolled, radius, height) : Optional.empty();
              return plain
                  .map(Retreat::configuration)
                  .or(() -> retreat(configuration, radius, height).map(unused -> configuration));
            });
  }

  /** The map through the branch of {@code anchor}, if that can work at this height. */
  Optional<ReachabilityMap> build(double[] anchor, double height) {
    double step = robot.length() / SCAN_STEPS;
    Vec3 anchored = solver.kinematics().toolAt(anchor).origin();
    double start = Scalars.length(anchored.x() - axis.x(), anchored.y() - axis.y());
    for (int offset = 0; offset < 2 * SCAN_STEPS; offset++) {
      int steps = offset % 2 == 0 ? offset / 2 : -1 - offset / 2;
      double radius = start + step * steps;
      Optional<Retreat> retreat =
          radius < step || radius > robot.length()
              ? Optional.empty()
              : retreat(anchor, radius, height);
      if (retreat.isPresent()) {
        return tabulate(
            edge(retreat.get(), radius, height, -step),
            edge(retreat.get(), radius, height, step),
            height);
      }
    }
    return Optional.empty();
  }

  private record Edge(double radius, Retreat retreat) {}

  private Edge edge(Retreat from, double start, double height, double stride) {
    Edge edge = new Edge(start, from);
    double step = stride;
    while (Math.abs(step) > 2e-4) {
      double radius = edge.radius() + step;
      Optional<Retreat> next =
          radius < Math.abs(stride)
              ? Optional.empty()
              : retreat(edge.retreat().configuration(), radius, height);
      edge = next.isEmpty() ? edge : new Edge(radius, next.get());
      step = next.isEmpty() ? step / 2 : step;
    }
    return edge;
  }

  private Optional<ReachabilityMap> tabulate(Edge inner, Edge outer, double height) {
    if (outer.radius() - inner.radius() < 1e-3) {
      return Optional.empty();
    }
    List<Retreat> retreats = new ArrayList<>(List.of(inner.retreat()));
    for (int node = 1; node <= ReachabilityMap.STEPS; node++) {
      Retreat previous = retreats.get(node - 1);
      // A table only guides; every configuration used is solved afresh.
      retreats.add(
          solver
              .pointingDown(
                  point(
                      Scalars.lerp(
                          inner.radius(), outer.radius(), (double) node / ReachabilityMap.STEPS),
                      height),
                  previous.configuration())
              .flatMap(configuration -> Retreat.upwards(robot, solver, configuration, approach()))
              .orElse(previous));
    }
    return Optional.of(
        new ReachabilityMap(
            robot, silhouette, height, inner.radius(), outer.radius(), retreats, this::nearsBase));
  }

  /**
   * Whether a configuration comes near the base in some direction, with the tool rolled either way.
   */
  private boolean nearsBase(Retreat retreat) {
    Clearance planned = checker.clearance();
    checker.setClearance(new Clearance(0, planned.toSelf() + silhouette.fringe / 2));
    boolean near =
        IntStream.range(0, 2 * DIRECTIONS)
            .anyMatch(
                i -> {
                  double[] configuration = retreat.configuration();
                  configuration[0] += i * Angles.TURN / DIRECTIONS;
                  configuration[configuration.length - 1] +=
                      i >= DIRECTIONS && robot.hasToolRoll() ? Math.PI / 2 : 0;
                  return !checker.isFree(configuration);
                });
    checker.setClearance(planned);
    return near;
  }

  private Optional<Retreat> retreat(double[] seed, double radius, double height) {
    return solver
        .pointingDown(point(radius, height), seed)
        .filter(
            configuration ->
                turning.isInRange(configuration)
                    && checker.isFree(configuration)
                    && dynamics.overloadedJoint(configuration) < 0)
        .flatMap(configuration -> Retreat.upwards(robot, solver, configuration, approach()))
        .filter(
            retreat -> {
              Motion rise = retreat.motion(1);
              return rise.jointOutOfRange(turning) < 0
                  && motions.blockedAt(rise) == MotionChecker.FREE;
            });
  }

  /** A retreat cannot be timed without accelerations. */
  private double approach() {
    return robot.isPlannable() ? cell.approach() : 0;
  }

  private Vec3 point(double radius, double height) {
    return new Vec3(axis.x() + radius, axis.y(), height);
  }
}
