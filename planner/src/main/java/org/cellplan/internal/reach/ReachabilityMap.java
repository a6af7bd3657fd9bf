package org.cellplan.internal.reach;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.Retreat;

/**
 * The configurations of one branch at one work height, at evenly spaced radii from the first
 * joint's axis and straight ahead of it. Immutable.
 */
public final class ReachabilityMap {
  /** The nodes are numbered from 0 to this. */
  public static final int STEPS = 96;

  private final Robot robot;
  private final double height;
  private final double inner;
  private final double outer;
  private final double stepsPerMetre;
  private final List<Retreat> retreats;
  private final double floor;
  private final double baseReach;

  final double[][] configurations = new double[STEPS + 1][];
  final double[] manipulability = new double[STEPS + 1];

  /** The direction in which the jaws close. */
  final double[] yaw = new double[STEPS + 1];

  /** The tool's greatest acceleration from rest, upwards and along the radius, in m/s². */
  private final double[] upward = new double[STEPS + 1];

  private final double[] radial = new double[STEPS + 1];

  /** The arm's {@link Silhouette} at the top of each retreat. */
  private final double[][] columns = new double[STEPS + 1][];

  ReachabilityMap(
      Robot robot,
      Silhouette silhouette,
      double height,
      double inner,
      double outer,
      List<Retreat> retreats,
      Predicate<Retreat> nearsBase) {
    this.robot = robot;
    this.height = height;
    this.inner = inner;
    this.outer = outer;
    stepsPerMetre = STEPS / (outer - inner);
    this.retreats = List.copyOf(retreats);
    InverseKinematics solver = new InverseKinematics(robot);
    Kinematics kinematics = solver.kinematics();
    double lowest = Double.POSITIVE_INFINITY;
    int nearBase = -1;
    for (int node = 0; node <= STEPS; node++) {
      configurations[node] = retreats.get(node).configuration();
      manipulability[node] = kinematics.manipulability(configurations[node]);
      Vec3 jaws = kinematics.baseFromTool().xAxis();
      yaw[node] = Angles.atan2(jaws.y(), jaws.x());
      double[] working = silhouette.columns(kinematics);

      lowest = Math.min(lowest, Silhouette.lowest(working));
      nearBase =
          silhouette.canMeetBase(working) && nearsBase.test(retreats.get(node)) ? node : nearBase;
      double[] hover = retreats.get(node).exit();
      upward[node] = toolAcceleration(solver.ratesFor(Vec3.Z, hover));
      radial[node] = toolAcceleration(solver.ratesFor(Vec3.X, hover));
      columns[node] = silhouette.columns(kinematics);
    }
    floor = lowest;
    baseReach = nearBase < 0 ? 0 : radius(nearBase + 1);
  }

  public Robot robot() {
    return robot;
  }

  public double height() {
    return height;
  }

  public double inner() {
    return inner;
  }

  public double outer() {
    return outer;
  }

  /** The z below which no part of the arm comes while it works on this map. */
  public double floor() {
    return floor;
  }

  /** The radius within which the hand may meet the arm's own base, depending on the direction. */
  public double baseReach() {
    return baseReach;
  }

  public Retreat retreat(int node) {
    return retreats.get(node);
  }

  /** The silhouette at a node; do not change it. */
  public double[] columns(int node) {
    return columns[node];
  }

  public double upward(int node) {
    return upward[node];
  }

  public double radial(int node) {
    return radial[node];
  }

  double radius(int node) {
    return Scalars.lerp(inner, outer, (double) node / STEPS);
  }

  /** A radius in steps from the inner edge, kept within the map. */
  double position(double radius) {
    return Scalars.clamp((radius - inner) * stepsPerMetre, 0, STEPS);
  }

  int nearestNode(double radius) {
    return (int) (position(radius) + 0.5);
  }

  double[] middleConfiguration() {
    return configurations[STEPS / 2].clone();
  }

  private double toolAcceleration(double[] rates) {
    return IntStream.range(0, rates.length)
        .mapToDouble(j -> robot.joint(j).maxAcceleration() / Math.max(1e-9, Math.abs(rates[j])))
        .min()
        .orElseThrow();
  }
}
