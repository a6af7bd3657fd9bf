package org.cellplan.internal.robot;

import java.util.List;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;

/**
 * Joint torques by the recursive Newton-Euler method, without friction. Each thread needs its own.
 */
public final class Dynamics {
  private static final Vec3 GRAVITY_REACTION = new Vec3(0, 0, 9.80665);

  private final Robot robot;
  private final List<Axis> axes;
  private final Kinematics kinematics;

  public Dynamics(Robot robot) {
    this.robot = robot;
    axes = robot.axes();
    this.kinematics = new Kinematics(robot);
  }

  /**
   * Whether a joint's torque can be held to a limit: it has one, and all that it carries has a
   * mass.
   */
  public static boolean isKnown(Robot robot, int joint) {
    return robot.joint(joint).maxTorque() > 0
        && robot.joints().stream()
            .skip(joint)
            .allMatch(carried -> carried.inertia().mass() > 0 || !robot.followers().isEmpty())
        // Between two axes in one place, as parallel links are written, there is no link to weigh.
        && robot.axes().get(robot.frameCount() - 1).joint().inertia().mass() > 0;
  }

  /** The torques, in N·m, that hold a configuration against gravity. */
  public double[] holding(double[] configuration) {
    double[] rest = new double[configuration.length];
    return torques(configuration, rest, rest);
  }

  /** The first joint that gravity alone overloads in a configuration, or -1. */
  public int overloadedJoint(double[] configuration) {
    double[] torques = holding(configuration);
    for (int j = 0; j < torques.length; j++) {
      if (Math.abs(torques[j]) >= robot.joint(j).maxTorque() && isKnown(robot, j)) {
        return j;
      }
    }
    return -1;
  }

  /** The torques, in N·m, of a moving arm under gravity. */
  public double[] torques(double[] configuration, double[] speeds, double[] accelerations) {
    kinematics.setConfiguration(configuration);
    int count = axes.size();
    Vec3[] forces = new Vec3[count];
    Vec3[] moments = new Vec3[count];
    Vec3 spin = Vec3.ZERO;
    Vec3 spinRate = Vec3.ZERO;
    Vec3 acceleration = GRAVITY_REACTION;
    Vec3 previous = Vec3.ZERO;
    for (int j = 0; j < count; j++) {
      Transform frame = kinematics.baseFromFrame(j + 1);
      Vec3 arm = frame.origin().minus(previous);
      acceleration = acceleration.plus(spinRate.cross(arm)).plus(spin.cross(spin.cross(arm)));
      Vec3 rate = frame.zAxis().times(kinematics.ofAxis(j, speeds));
      Vec3 rateChange = frame.zAxis().times(kinematics.ofAxis(j, accelerations));
      Joint joint = axes.get(j).joint();
      if (joint.slides()) {
        acceleration = acceleration.plus(rateChange).plus(spin.cross(rate).times(2));
      } else {
        spinRate = spinRate.plus(rateChange).plus(spin.cross(rate));
        spin = spin.plus(rate);
      }
      Inertia inertia = joint.inertia();
      Vec3 moment = frame.rotate(inertia.moment());
      Vec3 localSpin = frame.unrotate(spin);
      Vec3 turning =
          frame.rotate(
              inertia
                  .times(frame.unrotate(spinRate))
                  .plus(localSpin.cross(inertia.times(localSpin))));
      forces[j] =
          acceleration
              .times(inertia.mass())
              .plus(spinRate.cross(moment))
              .plus(spin.cross(spin.cross(moment)));
      // Taken about the base's origin, so that the links' moments simply add.
      moments[j] = turning.plus(moment.cross(acceleration)).plus(frame.origin().cross(forces[j]));
      previous = frame.origin();
    }
    double[] torques = new double[configuration.length];
    Vec3 force = Vec3.ZERO;
    Vec3 moment = Vec3.ZERO;
    for (int j = count - 1; j >= 0; j--) {
      Transform frame = kinematics.baseFromFrame(j + 1);
      force = force.plus(forces[j]);
      moment = moment.plus(moments[j]);
      // By virtual work, a joint bears its followers' loads too.
      Axis axis = axes.get(j);
      torques[axis.leader()] +=
          axis.multiplier()
              * frame
                  .zAxis()
                  .dot(axis.joint().slides() ? force : moment.minus(frame.origin().cross(force)));
    }
    return torques;
  }
}
