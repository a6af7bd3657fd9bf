package org.cellplan.internal.reach;

import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;

/**
 * A work point and, from a {@link ReachabilityMap}, about the configuration for it. Reused from
 * layout to layout.
 */
public final class ReachabilityEntry {
  private final ReachabilityMap map;
  private final Joint first;
  private final Joint last;
  private final Vec3 axis;

  /** +1 if the joint turns the arm, or the jaws, anticlockwise as seen from above; else -1. */
  private final double turnSign;

  private final double rollSign;
  private final double[] configuration;

  private double x;
  private double y;
  private double radius;
  private double position;
  private double azimuth;
  private double restingRoll;
  private double miss;

  public ReachabilityEntry(ReachabilityMap map) {
    this.map = map;
    Robot robot = map.robot();
    first = robot.joint(0);
    last = robot.joint(robot.jointCount() - 1);
    axis = first.parentFromJoint().origin();
    turnSign = Math.signum(first.parentFromJoint().zAxis().z());
    rollSign = robot.hasToolRoll() ? -Math.signum(robot.lastFromTool().zAxis().z()) : 0;
    configuration = new double[robot.jointCount()];
  }

  /**
   * Moves to a point, winding the first joint as near to {@code wantedTurn} as its range allows.
   */
  public ReachabilityEntry moveTo(double pointX, double pointY, double wantedTurn) {
    x = pointX - axis.x();
    y = pointY - axis.y();
    radius = Scalars.length(x, y);
    position = map.position(radius);
    int node = Math.min(ReachabilityMap.STEPS - 1, (int) position);
    double[] inside = map.configurations[node];
    double[] outside = map.configurations[node + 1];
    for (int j = 0; j < configuration.length; j++) {
      configuration[j] = Scalars.lerp(inside[j], outside[j], position - node);
    }
    double ahead = configuration[0];
    configuration[0] = first.windingNear(ahead + turnSign * Angles.atan2(y, x), wantedTurn);
    azimuth = turnSign * (configuration[0] - ahead);
    restingRoll = configuration[configuration.length - 1];
    miss =
        Math.abs(radius - Scalars.clamp(radius, map.inner(), map.outer()))
            + radius * first.excess(configuration[0]);
    return this;
  }

  /**
   * Turns the jaws to close along {@code yaw}, either way round, rolling as near to {@code
   * wantedRoll} as may be. Gives the radians by which that cannot be done.
   */
  public double alignJaws(double yaw, double wantedRoll) {
    double turn = Angles.wrap(2 * (yaw - azimuth - map.yaw[node()])) / 2;
    if (rollSign == 0) {
      return Math.abs(turn);
    }
    double one = last.windingNear(restingRoll + rollSign * turn, wantedRoll);
    double other = last.windingNear(one + Math.PI, wantedRoll);
    boolean oneIsBetter =
        100 * (last.excess(one) - last.excess(other)) + Math.abs(one - wantedRoll)
            < Math.abs(other - wantedRoll);
    configuration[configuration.length - 1] = oneIsBetter ? one : other;
    return last.excess(roll());
  }

  /** Sets the last joint, if it rolls the tool. */
  public void rollTo(double angle) {
    if (rollSign != 0) {
      configuration[configuration.length - 1] = Scalars.clamp(angle, last.lower(), last.upper());
    }
  }

  public ReachabilityMap map() {
    return map;
  }

  /** The live array: it changes when the entry moves. */
  public double[] configuration() {
    return configuration;
  }

  /** The first joint's angle. */
  public double turn() {
    return configuration[0];
  }

  /** The last joint's angle. */
  public double roll() {
    return configuration[configuration.length - 1];
  }

  Vec3 axis() {
    return axis;
  }

  /** From the first joint's axis. */
  double x() {
    return x;
  }

  double y() {
    return y;
  }

  public double radius() {
    return radius;
  }

  /** Whether the hand may meet the arm's own base here. */
  public boolean isNearBase() {
    return radius <= map.baseReach();
  }

  /** The radius in the map's steps. */
  public double position() {
    return position;
  }

  /** Metres by which the point is out of reach; zero if it is within. */
  public double miss() {
    return miss;
  }

  public double manipulability() {
    int node = Math.min(ReachabilityMap.STEPS - 1, (int) position);
    return Scalars.lerp(map.manipulability[node], map.manipulability[node + 1], position - node);
  }

  /** The direction of the point, unwound so that it changes as the first joint does. */
  public double azimuth() {
    return azimuth;
  }

  public int node() {
    return (int) (position + 0.5);
  }

  /** Writes the configuration a share of the way up the retreat. */
  void raised(double share, double[] out) {
    double[] hover = map.retreat(node()).exit();
    for (int j = 0; j < out.length; j++) {
      out[j] = configuration[j] + share * (hover[j] - map.configurations[node()][j]);
    }
  }
}
