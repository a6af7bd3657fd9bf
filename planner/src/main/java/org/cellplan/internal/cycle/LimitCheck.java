package org.cellplan.internal.cycle;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.leg.TorqueGuard;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/** Holds rows to the joints' ranges, speeds, accelerations and torques, and to the tool's speed. */
public final class LimitCheck {
  /** For the rounding of rows, and nothing else. */
  static final double TOLERANCE = 1.0002;

  private LimitCheck() {}

  /**
   * The first limit that rows from rest to rest break, in words. {@code robot} has the mass of what
   * it carries.
   */
  public static Optional<String> fault(Robot robot, double toolSpeed, Motion rows) {
    return fault(robot, toolSpeed, rows, new TorqueGuard(robot).peaks(rows));
  }

  /** The same, given each joint's peak torque. */
  static Optional<String> fault(Robot robot, double toolSpeed, Motion rows, double[] torques) {
    int beyond = rows.jointOutOfRange(robot);
    if (beyond >= 0) {
      return Optional.of(robot.joint(beyond).name() + " leaves its range");
    }
    if (DoubleStream.concat(
            Arrays.stream(rows.speeds(0)), Arrays.stream(rows.speeds(rows.knotCount() - 1)))
        .anyMatch(speed -> speed != 0)) {
      return Optional.of("the arm is not at rest at both ends");
    }

    for (int j = 0; j < robot.jointCount(); j++) {
      String name = robot.joint(j).name();
      Optional<String> broken =
          Dynamics.isKnown(robot, j) && torques[j] > robot.joint(j).maxTorque()
              ? Optional.of("exceeds its torque limit")
              : motionFault(rows, robot.joint(j), j);
      if (broken.isPresent()) {
        return broken.map(fault -> name + " " + fault);
      }
    }
    double peak = Double.isFinite(toolSpeed) ? rows.peakToolSpeed(new Kinematics(robot)) : 0;
    return peak > toolSpeed * TOLERANCE
        ? Optional.of("the tool reaches " + Numbers.mm(peak) + "/s, above its toolSpeed")
        : Optional.empty();
  }

  private static Optional<String> motionFault(Motion rows, Joint joint, int j) {
    if (rows.peakSpeed(j) > joint.maxSpeed() * TOLERANCE) {
      return Optional.of("exceeds its speed limit");
    }
    for (int row = 0; row + 1 < rows.knotCount(); row++) {
      double span = rows.time(row + 1) - rows.time(row);
      if (span > 0.025 + 1e-9) {
        return Optional.of("has rows more than 25 ms apart");
      }
      if (Math.abs(rows.meanAcceleration(row, j)) > joint.maxAcceleration() * TOLERANCE) {
        return Optional.of("exceeds its acceleration limit");
      }
      // No motion within the acceleration limit strays further than this from the mean of its end
      // speeds.
      double drift = rows.drift(row, j);
      if (Math.abs(drift) > joint.maxAcceleration() * span / 4 + 2e-9 / span) {
        return Optional.of("has positions that disagree with its speeds");
      }
    }
    return Optional.empty();
  }
}
