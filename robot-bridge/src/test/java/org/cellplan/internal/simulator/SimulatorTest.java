package org.cellplan.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.ros.ActionClient;
import org.cellplan.internal.ros.Goal;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.ros.Ros1Action;
import org.cellplan.internal.ros.Rosbridge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

/** The simulator must be as unforgiving as the robot, or the tests that use it prove nothing. */
class SimulatorTest {
  private static final String ACTION = NedNames.CONTROLLER + "/follow_joint_trajectory";
  private static final String TWO_SECONDS = "{'secs': 2, 'nsecs': 0}";

  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());

  private Simulator start(
      String model, Software software, Map<Integer, InjectedFault> injectedFaults) {
    return Simulator.start(
        new Scenario(
            RobotModels.named(model),
            software,
            RobotModels.NED_REST,
            11,
            true,
            10,
            injectedFaults,
            false),
        0,
        notes::add);
  }

  private static ObjectNode json(String text) {
    return (ObjectNode) Json.parse(text.replace('\'', '"'), "test").node();
  }

  private static ObjectNode turn(double angle, String time, String more) {
    return json(
        "{'trajectory': {'joint_names': ['joint_1'], 'points': [{'positions': [%s], 'time_from_start': %s%s}]}}"
            .formatted(angle, time, more));
  }

  private static ActionClient controller(Rosbridge bridge) {
    return new Ros1Action(bridge, ACTION, "control_msgs/FollowJointTrajectory");
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; tries < 2000 && !condition.getAsBoolean(); tries++) {
      Thread.sleep(5);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  private static Goal.Outcome outcome(Goal goal) throws InterruptedException {
    await(() -> goal.outcome().isPresent());
    return goal.outcome().orElseThrow();
  }

  @Test
  void dropsUnknownFieldsAndFractionalTimes() throws Exception {
    try (Simulator simulator = start("niryo-ned2", Software.V4, Map.of());
        Rosbridge bridge = Rosbridge.connect(simulator.address(), 10)) {
      ActionClient action = controller(bridge);
      action.send(turn(1, TWO_SECONDS, ", 'speed': 1"), unused -> {});
      action.send(turn(1, "{'secs': 2.0}", ""), unused -> {});
      // ROS 2's keys are ignored, so this point is at time zero, and in the past.
      assertThat(outcome(action.send(turn(1, "{'sec': 2}", ""), unused -> {})).ending())
          .isEqualTo(Goal.Ending.REJECTED);
      assertThat(notes)
          .containsExactly(
              "dropped: Point has no field speed",
              "dropped: time_from_start is no time: {\"secs\":2.0}",
              "controller: goal 1 with 1 points");
      assertThat(simulator.configuration()[0]).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"V3, speed", "V4, gripper_open_speed"})
  void dropsTheOtherVersionsGripperFields(Software software, String field) throws Exception {
    try (Simulator simulator = start("niryo-ned", software, Map.of());
        Rosbridge bridge = Rosbridge.connect(simulator.address(), 10)) {
      new Ros1Action(bridge, NedNames.TOOL_ACTION, "niryo_robot_tools_commander/Tool")
          .send(
              json("{'cmd': {'cmd_type': 1, 'tool_id': 11, '" + field + "': 300}}"), unused -> {});
      await(() -> !notes.isEmpty());
      assertThat(notes).containsExactly("dropped: ToolCommand has no field " + field);
    }
  }

  @Test
  void keepsMovingAfterAnAbortThoughCancelled() throws Exception {
    try (Simulator simulator = start("niryo-ned2", Software.V4, Map.of(1, InjectedFault.ABORT));
        Rosbridge bridge = Rosbridge.connect(simulator.address(), 10)) {
      ActionClient action = controller(bridge);
      assertThat(outcome(action.send(turn(1, "{'secs': 6}", ""), unused -> {})).ending())
          .isEqualTo(Goal.Ending.ABORTED);
      action.cancel();
      await(() -> Math.abs(simulator.configuration()[0] - 1) < 1e-6);
    }
  }

  @Test
  void reportsCodeZeroOnAPreemption() throws Exception {
    try (Simulator simulator = start("niryo-ned2", Software.V4, Map.of(1, InjectedFault.PREEMPT));
        Rosbridge bridge = Rosbridge.connect(simulator.address(), 10)) {
      Goal.Outcome outcome =
          outcome(controller(bridge).send(turn(1, TWO_SECONDS, ""), unused -> {}));
      assertThat(outcome.ending()).isEqualTo(Goal.Ending.PREEMPTED);
      assertThat(outcome.result().path("error_code").asInt(-1)).isZero();
    }
  }

  @Test
  void aLimpArmSucceedsAtASmallMoveWithoutMoving() throws Exception {
    try (Simulator simulator = start("niryo-ned", Software.V4, Map.of());
        Rosbridge bridge = Rosbridge.connect(simulator.address(), 10)) {
      assertThat(
              outcome(controller(bridge).send(turn(0.1, TWO_SECONDS, ""), unused -> {})).ending())
          .isEqualTo(Goal.Ending.SUCCEEDED);
      assertThat(simulator.configuration()[0]).isZero();
    }
  }

  @Test
  void saysThatItsPortIsTaken() {
    try (Simulator first = start("niryo-ned", Software.V4, Map.of())) {
      Scenario scenario =
          new Scenario(
              RobotModels.named("niryo-ned"),
              Software.V4,
              RobotModels.NED_REST,
              11,
              true,
              1,
              Map.of(),
              false);
      assertThatThrownBy(() -> Simulator.start(scenario, first.address().getPort(), notes::add))
          .hasMessageContaining("may be in use");
    }
  }
}
