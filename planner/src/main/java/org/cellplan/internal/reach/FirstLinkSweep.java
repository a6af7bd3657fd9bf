package org.cellplan.internal.reach;

import java.util.Arrays;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Robot;

/**
 * The part of the arm that only the first joint moves. It cannot dodge, so whatever stands in its
 * way bars a leg for good.
 */
public final class FirstLinkSweep {
  /** Metres of room from which on a near miss is not reported. */
  private static final double NEAR = 0.01;

  private final Vec3 axis;
  private final double turnSign;

  /**
   * With the first joint at zero, per sphere: its distance from the axis, its bearing, its z and
   * its radius.
   */
  private final double[][] spheres;

  private final double reach;

  public FirstLinkSweep(Robot robot, double clearance) {
    Transform frame = robot.joint(0).parentFromJoint();
    axis = frame.origin();
    turnSign = Math.signum(frame.zAxis().z());
    spheres =
        robot
            .spheresIn(1)
            .map(
                sphere -> {
                  Vec3 centre = frame.apply(sphere.centre());
                  double x = centre.x() - axis.x();
                  double y = centre.y() - axis.y();
                  return new double[] {
                    Scalars.length(x, y),
                    Angles.atan2(y, x),
                    centre.z(),
                    sphere.radius() + clearance + NEAR
                  };
                })
            .toArray(double[][]::new);
    reach = Arrays.stream(spheres).mapToDouble(sphere -> sphere[0] + sphere[3]).max().orElse(0);
  }

  /** Whether a block between two heights could ever bar the way. */
  public boolean canMeet(double bottom, double top) {
    return Arrays.stream(spheres)
        .anyMatch(
            sphere ->
                Math.abs(sphere[2] - Scalars.clamp(sphere[2], bottom, top)) < sphere[3] - NEAR);
  }

  /** Metres by which a block bars the way between two angles of the first joint. */
  public double clash(Block block, double fromTurn, double toTurn) {
    return Scalars.positivePart(depth(block, fromTurn, toTurn) - NEAR);
  }

  /**
   * How deep a block stands in the way between two angles of the first joint, plus {@link #NEAR};
   * or zero.
   */
  public double depth(Block block, double fromTurn, double toTurn) {
    double x = Scalars.clamp(axis.x(), block.low().x(), block.high().x()) - axis.x();
    double y = Scalars.clamp(axis.y(), block.low().y(), block.high().y()) - axis.y();
    if (x * x + y * y >= reach * reach) {
      return 0;
    }
    double distance = Scalars.length(x, y);
    double bearing = Angles.atan2(y, x) - turnSign * (fromTurn + toTurn) / 2;
    double depth = 0;
    for (double[] sphere : spheres) {
      // A sphere comes closest as it passes the block's nearest point. The ends are the clash's
      // business.
      if (distance - sphere[0] < sphere[3]
          && Math.abs(Angles.wrap(bearing - sphere[1])) <= Math.abs(toTurn - fromTurn) / 2) {
        double above = sphere[2] - Scalars.clamp(sphere[2], block.low().z(), block.high().z());
        depth =
            Math.max(
                depth,
                sphere[3] - Scalars.length(Scalars.positivePart(distance - sphere[0]), above));
      }
    }
    return depth;
  }
}
