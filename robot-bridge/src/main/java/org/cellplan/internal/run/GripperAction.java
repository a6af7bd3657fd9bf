package org.cellplan.internal.run;

import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.ros.ActionClient;
import org.cellplan.internal.ros.Goal;
import org.cellplan.internal.ros.RobotException;
import org.cellplan.internal.ros.Ros1Action;
import org.cellplan.internal.ros.Ros2Action;
import org.cellplan.internal.ros.RosVersion;
import org.cellplan.internal.ros.Rosbridge;
import tools.jackson.databind.node.ObjectNode;

/**
 * A {@code control_msgs/GripperCommand} action, with the positions of the gripper's own joint.
 *
 * @param effort zero leaves it to the controller
 */
public record GripperAction(String name, double open, double closed, double effort) {
  /** Its wait, in multiples of that for an answer. */
  private static final double WAIT = 3;

  /** Call it early: a ROS 1 topic needs a moment before it is heard. */
  Gripper connect(Rosbridge bridge, RosVersion version, Watch watch, double timeout) {
    ActionClient client =
        version == RosVersion.ROS1
            ? new Ros1Action(bridge, name, "control_msgs/GripperCommand")
            : new Ros2Action(bridge, bridge, name, "control_msgs/action/GripperCommand");
    watch.require(client::isUp, timeout, "the gripper " + name + " did not show itself");
    return grip -> {
      String failed = "the gripper failed to " + (grip ? "grip" : "release");
      ObjectNode command = Json.object();
      command.putObject("command").put("position", grip ? closed : open).put("max_effort", effort);
      Goal goal = client.send(command, feedback -> {});
      watch.require(
          () -> goal.outcome().isPresent(),
          WAIT * timeout,
          failed + ": " + name + " gave no result");
      Goal.Outcome outcome = goal.outcome().orElseThrow();
      // Jaws that close on a part stall, which some controllers report as an abort.
      boolean stalled = outcome.result().path("stalled").asBoolean(false);
      if (stalled ? !grip : outcome.ending() != Goal.Ending.SUCCEEDED) {
        throw new RobotException(
            failed
                + ": "
                + (stalled ? "it stalled" : "its goal was " + Words.of(outcome.ending())));
      }
    };
  }
}
