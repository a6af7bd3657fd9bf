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

  private double pointX = Double.NaN;
  private double pointY;
  private double radius;
  private double position;
  private double bearing;

  // The first joint's and the last joint's angles in the map.
  private double ahead;
  private double restingRoll;

  private double beyondMap;
  private double manipulability;
  private double turn;
  private double roll;
  private boolean moved;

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
  public ReachabilityEntry moveTo(double toX, double toY, double wantedTurn) {
    moved = toX != pointX || toY != pointY;
    if (moved) {
      pointX = toX;
      pointY = toY;
      locate();
    }
    double before = turn;
    turn = first.windingNear(ahead + bearing, wantedTurn);
    moved |= turn != before;
    roll = restingRoll;
    return this;
  }

  private void locate() {
    double x = pointX - axis.x();
    double y = pointY - axis.y();
    radius = Scalars.length(x, y);
    bearing = turnSign * Angles.atan2(y, x);
    position = map.position(radius);
    int node = Math.min(ReachabilityMap.STEPS - 1, (int) position);
    double share = position - node;
    double[] inside = map.configurations[node];
    double[] outside = map.configurations[node + 1];
    ahead = Scalars.lerp(inside[0], outside[0], share);
    restingRoll = Scalars.lerp(inside[inside.length - 1], outside[inside.length - 1], share);
    manipulability = Scalars.lerp(map.manipulability[node], map.manipulability[node + 1], share);
    beyondMap = Math.abs(radius - Scalars.clamp(radius, map.inner(), map.outer()));
  }

  /** Whether the last move changed the point or the first joint's winding. */
  public boolean hasMoved() {
    return moved;
  }

  /**
   * Turns the jaws to close along {@code yaw}, either way round, rolling as near to {@code
   * wantedRoll} as may be. Gives the radians by which that cannot be done.
   */
  public double alignJaws(double yaw, double wantedRoll) {
    double twist = Angles.wrap(2 * (yaw - azimuth() - map.yaw[node()])) / 2;
    if (rollSign == 0) {
      return Math.abs(twist);
    }
    double one = last.windingNear(restingRoll + rollSign * twist, wantedRoll);
    double other = last.windingNear(one + Math.PI, wantedRoll);
    boolean oneIsBetter =
        100 * (last.excess(one) - last.excess(other)) + Math.abs(one - wantedRoll)
            < Math.abs(other - wantedRoll);
    roll = oneIsBetter ? one : other;
    return last.excess(roll);
  }

  /** Sets the last joint, if it rolls the tool. */
  public void rollTo(double angle) {
    if (rollSign != 0) {
      roll = Scalars.clamp(angle, last.lower(), last.upper());
    }
  }

  public ReachabilityMap map() {
    return map;
  }

  /** The array is filled again by the next call. */
  public double[] configuration() {
    int node = Math.min(ReachabilityMap.STEPS - 1, (int) position);
    double[] inside = map.configurations[node];
    double[] outside = map.configurations[node + 1];
    for (int j = 1; j < configuration.length - 1; j++) {
      configuration[j] = Scalars.lerp(inside[j], outside[j], position - node);
    }
    configuration[configuration.length - 1] = roll;
    configuration[0] = turn;
    return configuration;
  }

  /** The first joint's angle. */
  public double turn() {
    return turn;
  }

  /** The last joint's angle. */
  public double roll() {
    return roll;
  }

  /** Puts a {@link Shadow} of the map at the work point: that of the arm, or of the rolled hand. */
  public Shadow.Pose place(Shadow.Pose pose, boolean rolled) {
    return pose.set(pointX, pointY, azimuth() + (rolled ? rollSign * (roll - restingRoll) : 0));
  }

  /** From the first joint's axis. */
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
    return beyondMap + radius * first.excess(turn);
  }

  public double manipulability() {
    return manipulability;
  }

  /** The direction of the point, unwound so that it changes as the first joint does. */
  public double azimuth() {
    return turnSign * (turn - ahead);
  }

  public int node() {
    return (int) (position + 0.5);
  }

  /** Writes the configuration a share of the way up the retreat. */
  void raised(double share, double[] out) {
    double[] hover = map.retreat(node()).exit();
    double[] working = configuration();
    for (int j = 0; j < out.length; j++) {
      out[j] = working[j] + share * (hover[j] - map.configurations[node()][j]);
    }
  }
}
