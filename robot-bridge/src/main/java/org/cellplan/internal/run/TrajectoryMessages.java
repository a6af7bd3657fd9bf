package org.cellplan.internal.run;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.ros.Goal;
import org.cellplan.internal.ros.RosVersion;
import tools.jackson.databind.node.ObjectNode;

/** What a joint trajectory controller is sent, and what its answers mean. */
record TrajectoryMessages(Robot robot, RosVersion version) {
  /** Seconds in which an arm comes to the configuration that it is to hold. */
  private static final double HOLD_TIME = 0.25;

  /** Tolerances are on positions only: a Ned does not measure its speeds. */
  ObjectNode goal(Motion rows, Tracking tracking, double tolerance, double settling) {
    ObjectNode trajectory = empty();
    for (int row = 0; row < rows.knotCount(); row++) {
      trajectory
          .withArrayProperty("points")
          .add(point(rows.configuration(row), rows.speeds(row), rows.time(row)));
    }
    ObjectNode goal =
        Json.object()
            .set("trajectory", trajectory)
            .set("goal_time_tolerance", version.time(settling));
    for (int j = 0; j < robot.jointCount(); j++) {
      String joint = robot.joint(j).name();
      goal.withArrayProperty("path_tolerance")
          .addObject()
          .put("name", joint)
          .put("position", tracking.allowed(j));
      goal.withArrayProperty("goal_tolerance")
          .addObject()
          .put("name", joint)
          .put("position", tolerance * robot.joint(j).scale());
    }
    return goal;
  }

  /** A trajectory that keeps the arm in a configuration. */
  ObjectNode hold(double[] configuration) {
    ObjectNode hold = empty();
    hold.withArrayProperty("points")
        .add(point(configuration, new double[configuration.length], HOLD_TIME));
    return hold;
  }

  /**
   * A trajectory with no points. The stamp is an explicit zero, which means now: rosbridge fills in
   * a missing one.
   */
  ObjectNode empty() {
    ObjectNode trajectory = Json.object().set("joint_names", Json.tree(robot.jointNames()));
    trajectory.putObject("header").set("stamp", version.time(0));
    trajectory.putArray("points");
    return trajectory;
  }

  /** Why a goal did not succeed, if it did not. */
  static Optional<String> fault(Goal.Outcome outcome) {
    int code = outcome.result().path("error_code").asInt(0);
    if (outcome.ending() == Goal.Ending.SUCCEEDED && code == 0) {
      return Optional.empty();
    }
    String what =
        switch (outcome.ending()) {
          case PREEMPTED ->
              "the goal was preempted, by the robot's button, its collision guard or another"
                  + " program";
          case SUCCEEDED -> "the goal ended with an error";
          default -> "the goal was " + Words.of(outcome.ending());
        };
    String meaning =
        switch (code) {
          case 0 -> "";
          case -1 -> "invalid goal";
          case -2 -> "invalid joints";
          case -4 -> "the arm left its path";
          case -5 -> "the arm did not arrive";
          default -> "error code " + code;
        };
    return Optional.of(
        Stream.of(what, meaning, outcome.result().path("error_string").asString(""), outcome.text())
            .filter(part -> !part.isBlank())
            .distinct()
            .collect(Collectors.joining(": ")));
  }

  private ObjectNode point(double[] configuration, double[] speeds, double seconds) {
    return Json.object()
        .set("positions", Json.tree(configuration))
        .set("velocities", Json.tree(speeds))
        .set("time_from_start", version.time(seconds));
  }
}
