package org.cellplan.internal.simulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.ros.NedNames;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The robot's side of every topic and service, stepped by one thread. */
final class SimulatedRobot {
  private static final double CALIBRATION_SECONDS = 3;
  private static final String ACTION = NedNames.CONTROLLER + NedNames.FOLLOW;

  /** Radians. */
  private static final double SLIP = 0.08;

  private final Scenario scenario;
  private final Wire wire;
  private final Drive drive;
  private final TrajectoryServer controller;
  private final ToolServer tool;
  private final GripperServer gripper;
  private final Map<String, Double> lastPublished = new HashMap<>();

  private boolean calibrated;
  private boolean limp;
  private boolean jammed;
  private boolean paused;

  /** The status that another user has put it in, or 0. */
  private int occupied;

  /** By the true clock, as the client pings by it. */
  private long pingedUntil = System.nanoTime();

  private int motorError;
  private int goals;

  /** What is still to strike the present goal. */
  private @Nullable InjectedFault injectedFault;

  /** Answers the call for the calibration under way. */
  private @Nullable Runnable calibration;

  private double calibrationEnd;

  SimulatedRobot(Scenario scenario, Wire wire) {
    this.scenario = scenario;
    this.wire = wire;
    drive = new Drive(scenario.robot(), toArray(scenario.configuration()));
    controller = new TrajectoryServer(scenario.robot(), drive, wire);
    tool = new ToolServer(scenario, wire);
    gripper = new GripperServer(wire);
    calibrated = scenario.calibrated() || wire.isRos2();
    wire.onTopic(
        NedNames.CONTROLLER + (wire.isRos2() ? "/joint_trajectory" : "/command"),
        "trajectory_msgs/JointTrajectory",
        trajectory -> {
          wire.note("controller: command with " + trajectory.path("points").size() + " points");
          controller.onCommand(trajectory);
        });
    if (wire.isRos2()) {
      wire.onAction(ACTION, "FollowGoal", this::onGoal, this::onCancel);
      wire.serveRosapi();
    } else {
      serveAsNed();
    }
  }

  private void serveAsNed() {
    wire.onTopic(
        ACTION + "/goal",
        "control_msgs/FollowJointTrajectoryActionGoal",
        message -> onGoal(message.at("/goal_id/id").asString(""), message.path("goal")));
    wire.onTopic(
        ACTION + "/cancel",
        "actionlib_msgs/GoalID",
        message -> onCancel(message.path("id").asString("")));
    wire.onTopic(
        NedNames.TOOL_ACTION + "/goal",
        "niryo_robot_tools_commander/ToolActionGoal",
        this::onToolGoal);
    wire.onTopic(
        NedNames.PING, "std_msgs/Bool", ping -> pingedUntil = System.nanoTime() + 500_000_000L);
    wire.onService(NedNames.UPDATE_TOOL, "Trigger", (arguments, answer) -> answer.accept(1));
    wire.onService(
        NedNames.RESET_CONTROLLER,
        "Trigger",
        (arguments, answer) -> {
          wire.note("controller: reset");
          controller.reset();
          answer.accept(1);
        });
    wire.onService(
        NedNames.SET_LEARNING,
        "SetBool",
        (arguments, answer) -> {
          if (calibration == null) {
            setLimp(arguments.path("value").asBoolean(false));
            wire.note("learning mode: " + (limp ? "on" : "off"));
          }
          answer.accept(calibration == null ? 1 : -113);
        });
    wire.onService(
        NedNames.CALIBRATE,
        "SetInt",
        (arguments, answer) -> {
          wire.note("calibration: started");
          calibrationEnd = wire.now() + CALIBRATION_SECONDS;
          calibration = () -> answer.accept(1);
        });
    if (scenario.software() != Software.V3_1) {
      wire.latch(NedNames.TOOL_ID, Json.object().put("data", scenario.tool()));
    }
    setLimp(!calibrated || restsLimp());
  }

  double[] configuration() {
    return drive.actual();
  }

  /** Unlike a Ned2, a Ned comes out of its calibration with its motors off. */
  private boolean restsLimp() {
    return scenario.robot().name().equals("niryo-ned");
  }

  private void setLimp(boolean on) {
    if (limp && !on) {
      controller.reset();
    }
    limp = on;
    wire.latch(NedNames.LEARNING_STATE, Json.object().put("data", on));
  }

  private void onGoal(String id, JsonNode goal) {
    injectedFault = scenario.injectedFaults().get(++goals);
    jammed = false;
    wire.note(
        "controller: goal " + goals + " with " + goal.at("/trajectory/points").size() + " points");
    if (injectedFault != InjectedFault.DROP) {
      controller.onGoal(id, goal, injectedFault == InjectedFault.REJECT);
    }
  }

  private void onCancel(String id) {
    wire.note("controller: cancel");
    controller.onCancel(id);
  }

  /** One period of the control loop. A limp or uncalibrated arm takes goals, and does not move. */
  void tick() {
    drive.tick(calibrated && !limp && !jammed);
    if (injectedFault != null && controller.isActive() && drive.elapsed() > drive.duration() / 2) {
      strike(injectedFault);
    }
    if (controller.judge() && injectedFault == InjectedFault.SLIP) {
      slip();
    }
    tool.tick();
    if (calibration != null && wire.now() >= calibrationEnd) {
      drive.place(toArray(RobotModels.NED_REST));
      calibrated = true;
      setLimp(restsLimp());
      Objects.requireNonNull(calibration).run();
      calibration = null;
    }
  }

  private void slip() {
    double[] slipped = drive.actual();
    slipped[0] += SLIP;
    drive.place(slipped);
  }

  private void onToolGoal(JsonNode message) {
    if (injectedFault == InjectedFault.NUDGE) {
      slip();
    }
    tool.onGoal(message.at("/goal_id/id").asString(""), message.at("/goal/cmd"));
  }

  private void strike(InjectedFault due) {
    switch (due) {
      case ABORT -> controller.abort();
      case PREEMPT -> controller.reset();
      case HANG -> controller.forget();
      case JAM -> jammed = true;
      case COLLISION -> {
        wire.latch(NedNames.TOOL_COLLISION, Json.object().put("data", true));
        wire.latch(NedNames.TOOL_COLLISION, Json.object().put("data", false));
      }
      case BUTTON -> pressButton();
      case SLOW -> drive.slowTo(0.2);
      case LIMP -> setLimp(true);
      case MOTOR_ERROR -> motorError = 32;
      case TOOL -> tool.sabotage();
      case DISCONNECT -> wire.disconnect();
      case SILENCE -> wire.silence();
      case REJECT, DROP, SLIP, NUDGE -> {
        return;
      }
    }
    wire.note("mishap: " + Words.of(due));
    injectedFault = null;
  }

  /** The button stops no goal. Only a Ned2 that counts as running a program pauses. */
  private void pressButton() {
    if (restsLimp()) {
      wire.latch(NedNames.BUTTON, Json.object().put("data", true));
      wire.latch(NedNames.BUTTON, Json.object().put("data", false));
    } else if (status() == NedNames.RUNNING) {
      paused = true;
      wire.latch(NedNames.PAUSE_STATE, Json.object().put("state", NedNames.PAUSED));
      return;
    }
    wire.note("button: the autorun program would start");
  }

  void occupy(int status) {
    occupied = status;
  }

  /** In need of calibration, learning, paused, running a program or standing by. */
  private int status() {
    if (occupied != 0) {
      return occupied;
    }
    return !calibrated
        ? 3
        : limp ? 5 : paused ? 10 : System.nanoTime() - pingedUntil < 0 ? NedNames.RUNNING : 6;
  }

  /** Publishes each periodic topic whose time has come. */
  void publish() {
    if (isDue("joints", 0.02)) {
      wire.publish(NedNames.JOINT_STATES, jointStates());
    }
    if (isDue("feedback", 0.05)) {
      controller.publishFeedback();
    }
    if (isDue("statuses", 0.2)) {
      controller.publishStatuses();
      tool.publishStatuses();
      gripper.publishStatuses();
    }
    if (scenario.software() == Software.V4 && isDue("status", 0.1)) {
      wire.publish(NedNames.ROBOT_STATUS, Json.object().put("robot_status", status()));
    }
    if (!wire.isRos2() && isDue("hardware", 0.5)) {
      wire.publish(NedNames.HARDWARE_STATUS, hardwareStatus());
    }
  }

  private boolean isDue(String what, double period) {
    boolean due = wire.now() - lastPublished.getOrDefault(what, 0.0) >= period - Drive.TICK / 2;
    if (due) {
      lastPublished.put(what, wire.now());
    }
    return due;
  }

  /** The joints come last first, since a client must match them by name. */
  private ObjectNode jointStates() {
    ObjectNode message = Json.object().set("header", wire.header());
    double[] configuration = drive.actual();
    for (int j = configuration.length - 1; j >= 0; j--) {
      message.withArrayProperty("name").add(scenario.robot().joint(j).name());
      message.withArrayProperty("position").add(configuration[j]);
      message.withArrayProperty("velocity").add(0.0);
      message.withArrayProperty("effort").add(0.0);
    }
    return message;
  }

  private ObjectNode hardwareStatus() {
    ObjectNode message =
        Json.object()
            .put("connection_up", true)
            .put("error_message", "")
            .put("calibration_needed", !calibrated)
            .put("calibration_in_progress", calibration != null)
            .set("header", wire.header());
    if (scenario.software().isVersion3()) {
      message.put("hardware_version", 1);
    } else {
      message
          .put("hardware_version", scenario.robot().name().replace("niryo-", ""))
          .put("hardware_state", 0);
    }
    for (int j = 0; j < scenario.robot().jointCount(); j++) {
      int error = j == 1 ? motorError : 0;
      message.withArrayProperty("motor_names").add(scenario.robot().joint(j).name());
      message.withArrayProperty("hardware_errors").add(error);
      message.withArrayProperty("hardware_errors_message").add(error == 0 ? "" : "Overload");
    }
    return message;
  }

  private static double[] toArray(List<Double> angles) {
    return angles.stream().mapToDouble(angle -> angle).toArray();
  }
}
