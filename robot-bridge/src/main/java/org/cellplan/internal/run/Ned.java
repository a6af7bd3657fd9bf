package org.cellplan.internal.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.ros.RobotException;
import org.cellplan.internal.ros.Rosbridge;
import org.cellplan.internal.routine.RunPlan;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a Ned or a Ned2 has besides its controller: health, calibration, motor power and a tool. */
final class Ned implements AutoCloseable {

  private static final int AUTOMATIC = 1;

  /** A multiple of the timeout. */
  private static final int CALIBRATION_WAIT = 40;

  /** Seconds for the controller to restart; the maker's own software waits half as long. */
  private static final double RESTART = 0.1;

  private final Rosbridge bridge;
  private final Watch watch;
  private final RunPlan plan;
  private final RunSettings settings;
  private final NedHealth health;
  private final MountedTool tool;
  private final TopButton button;

  Ned(Rosbridge bridge, Watch watch, RunPlan plan, RunSettings settings) {
    this.bridge = bridge;
    this.watch = watch;
    this.plan = plan;
    this.settings = settings;
    health = new NedHealth(bridge);
    button = new TopButton(bridge, plan.cell().robot());
    tool = new MountedTool(bridge, watch, plan, settings, health);
  }

  MountedTool tool() {
    return tool;
  }

  /**
   * Refuses an arm that is not the design's, or not fit to run it. From now on its health is
   * watched.
   */
  void inspect() {
    watch.require(
        health::isKnown,
        settings.timeout(),
        "this seems to be no Ned (for another arm, give --controller): no hardware status came");
    if (!health.model().equals(plan.cell().robot().name())) {
      throw new RobotException(
          "the robot is a "
              + health.model()
              + ", but the design is for a "
              + plan.cell().robot().name());
    }
    watch.add(health::fault);
    watch.check();
    requireFree();
    Optional<String> obstacle =
        health.needsCalibration() ? plan.obstacleToRest() : Optional.empty();
    if (obstacle.isPresent()) {
      throw new RobotException(
          "the robot is not calibrated, and has no room to calibrate in this layout: "
              + obstacle.get()
              + "; calibrate it in Niryo Studio and raise it before you set out the components");
    }
    if (health.needsCalibration() && !settings.calibrate()) {
      throw new RobotException(
          "the robot is not calibrated; clear the space around it and add --calibrate, or calibrate"
              + " it in Niryo Studio");
    }
    tool.inspect();
  }

  private void requireFree() {
    if (health.isCalibrating() || health.runsProgram()) {
      throw new RobotException(
          "the robot is busy "
              + (health.isCalibrating() ? "calibrating" : "with a program of its own"));
    }
  }

  String describe() {
    return "a "
        + health.model()
        + " with "
        + tool.label()
        + ", software version "
        + (health.runsVersion3() ? "3" : "4 or later")
        + ".\n"
        + button.describe();
  }

  /** Whether the run must begin with a calibration, which the user has allowed. */
  boolean willCalibrate() {
    return settings.calibrate() && health.needsCalibration();
  }

  void calibrate() {
    requireFree();
    call(
        NedNames.CALIBRATE,
        Json.object().put("value", AUTOMATIC),
        CALIBRATION_WAIT * settings.timeout(),
        "calibrate");
    watch.require(
        () -> !health.needsCalibration() && !health.isCalibrating(),
        settings.timeout(),
        "the robot did not report that it is calibrated");
  }

  /** Turns the motors on, holding the arm where it is. */
  void power() {
    requireFree();
    call(
        NedNames.SET_LEARNING,
        Json.object().put("value", false),
        settings.timeout(),
        "leave learning mode");
    watch.require(
        () -> !health.isLimp(), settings.timeout(), "the robot did not leave learning mode");
    if (health.model().equals("niryo-ned")) {
      // Its steppers may have missed steps, and the controller starts from its last command.
      call(NedNames.RESET_CONTROLLER, Json.object(), settings.timeout(), "reset its controller");
    }
    button.arm(watch, health, settings.timeout());
    watch.pause(RESTART);
    watch.add(() -> health.unreadiness(settings.timeout()));
  }

  /**
   * Has the controller hold the measured configuration at once. A cancel alone brakes for a second,
   * off the checked path. The answer is not awaited: only the arm's coming to rest counts.
   */
  void brake() {
    var unused = bridge.call(NedNames.RESET_CONTROLLER, Json.object());
  }

  private void call(String service, ObjectNode arguments, double seconds, String deed) {
    watch.check();
    CompletableFuture<JsonNode> answer = bridge.call(service, arguments);
    watch.require(answer::isDone, seconds, "the robot did not " + deed);
    JsonNode values = answer.join().path("values");
    if (!answer.join().path("result").asBoolean(false)
        || values.path("status").asInt(0) != NedNames.SUCCESS) {
      throw new RobotException(
          "the robot failed to "
              + deed
              + ": "
              + (values.isObject()
                  ? values.path("message").asString("") + " (status " + values.path("status") + ")"
                  : values.asString("")));
    }
  }

  @Override
  public void close() {
    button.close();
  }
}
