package org.cellplan.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.ros.RosVersion;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** How closely the arm follows one move, from its controller's feedback. */
final class Tracking implements Consumer<JsonNode> {
  /** Seconds by which a moving joint, or its reading, may trail its command. */
  private static final double LAG = 0.1;

  private final Robot robot;
  private final List<String> names;
  private final double[] allowed;
  private volatile double pathTime;
  private volatile double greatest = Double.NaN;
  private volatile @Nullable String breach;

  Tracking(Robot robot, Motion rows, double tolerance) {
    this.robot = robot;
    names = robot.jointNames();
    allowed = new double[names.size()];
    // A controller clamps its commands to the limits, so a joint that starts past one is ahead.
    Arrays.setAll(
        allowed,
        j ->
            tolerance * robot.joint(j).scale()
                + LAG * rows.peakSpeed(j)
                + robot.joint(j).excess(rows.start()[j]));
  }

  /** Radians that a joint may be off its path. */
  double allowed(int joint) {
    return allowed[joint];
  }

  @Override
  public synchronized void accept(JsonNode feedback) {
    pathTime =
        Math.max(
            pathTime,
            RosVersion.ROS1.seconds(feedback.at("/desired/time_from_start"))
                + RosVersion.ROS2.seconds(feedback.at("/desired/time_from_start")));
    double[] errors =
        JointStates.byName(names, feedback.path("joint_names"), feedback.at("/error/positions"));
    for (int j = 0; j < errors.length; j++) {
      double error = Math.abs(errors[j]);
      if (Double.isFinite(error) && !(error / robot.joint(j).scale() <= greatest)) {
        greatest = error / robot.joint(j).scale();
      }
      if (Double.isFinite(error) && error > allowed[j]) {
        breach =
            names.get(j)
                + " is "
                + Numbers.fixed(error, 3)
                + " "
                + robot.joint(j).unit()
                + " off its path, where "
                + Numbers.fixed(allowed[j], 3)
                + " is allowed";
      }
    }
  }

  /** How far into the move the controller says that it is, in the move's own seconds. */
  double pathTime() {
    return pathTime;
  }

  /** Radians, over all joints; NaN if no feedback came. */
  double greatest() {
    return greatest;
  }

  /** Some controllers ignore the tolerances in a goal, so they are held to here as well. */
  Optional<String> breach() {
    return Optional.ofNullable(breach);
  }
}
