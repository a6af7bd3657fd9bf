package org.cellplan.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cellplan.internal.ros.Latest;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.ros.Rosbridge;
import tools.jackson.databind.JsonNode;

/** What a Ned reports about itself. */
final class NedHealth {
  private static final String FLAG = "std_msgs/Bool";

  private final Latest hardware;
  private final Latest status;
  private final Latest learning;

  /** A flag may be lowered again before anyone looks. */
  private volatile boolean collided;

  NedHealth(Rosbridge bridge) {
    learning = bridge.latest(NedNames.LEARNING_STATE, FLAG);
    // Version 3 has neither the flags nor the status, and says nothing when they are asked for.
    for (String topic : List.of(NedNames.COLLISION, NedNames.TOOL_COLLISION)) {
      bridge.subscribe(
          topic,
          FLAG,
          flag -> {
            if (flag.path("data").asBoolean(false)) {
              collided = true;
            }
          });
    }
    status = bridge.latest(NedNames.ROBOT_STATUS, "niryo_robot_status/RobotStatus");
    hardware = bridge.latest(NedNames.HARDWARE_STATUS, "niryo_robot_msgs/HardwareStatus");
  }

  boolean isKnown() {
    return hardware.isPresent();
  }

  /** Version 3 gives the hardware as a number, and later ones as a name. */
  boolean runsVersion3() {
    return hardware.get().path("hardware_version").isNumber();
  }

  /** As a cell file names it, such as {@code niryo-ned2}. */
  String model() {
    String hardwareVersion = hardware.get().path("hardware_version").asString("");
    return "niryo-"
        + (runsVersion3() && hardwareVersion.equals("1")
            ? "ned"
            : hardwareVersion.toLowerCase(Locale.ROOT));
  }

  boolean needsCalibration() {
    return hardware.get().path("calibration_needed").asBoolean(true);
  }

  boolean isCalibrating() {
    return hardware.get().path("calibration_in_progress").asBoolean(false);
  }

  boolean isLimp() {
    return learning.get().path("data").asBoolean(false);
  }

  int status() {
    return status.get().path("robot_status").asInt(0);
  }

  /**
   * Whether something else is in charge: a move, a program that runs or is paused, a motor test or
   * a recording by hand.
   */
  boolean runsProgram() {
    return status() >= 7 && status() <= 12;
  }

  /** What forbids any motion, a calibration's too. */
  Optional<String> fault() {
    JsonNode report = hardware.get();
    int state = status();
    if (collided || state == -2) {
      return Optional.of("the robot reports a collision");
    }
    if (!report.path("connection_up").asBoolean(false)) {
      return Optional.of(
          "the robot's motors are not connected" + detail(report.path("error_message")));
    }
    JsonNode errors = report.path("hardware_errors");
    for (int motor = 0; motor < errors.size(); motor++) {
      if (errors.path(motor).asInt(0) != 0) {
        return Optional.of(
            "the robot's motor "
                + report.path("motor_names").path(motor).asString("number " + (motor + 1))
                + " has error "
                + errors.path(motor)
                + detail(report.path("hardware_errors_message").path(motor)));
      }
    }
    if (report.path("hardware_state").asInt(0) != 0) {
      return Optional.of(
          "the robot's hardware is in an error, debug or reboot state"
              + detail(report.path("error_message")));
    }
    return state == -3 || state == -4
        ? Optional.of("the robot reports an error" + detail(status.get().path("robot_message")))
        : Optional.empty();
  }

  /** What forbids a goal. A limp or uncalibrated Ned takes goals, and does not move. */
  Optional<String> unreadiness(double timeout) {
    if (needsCalibration() || isCalibrating()) {
      return Optional.of("the robot has lost its calibration");
    }
    if (isLimp()) {
      return Optional.of("the robot has gone into learning mode, so its motors are off");
    }
    return hardware.age() > 2 * timeout
        ? Optional.of("the robot no longer reports its hardware's status")
        : Optional.empty();
  }

  private static String detail(JsonNode text) {
    return text.asString("").isBlank() ? "" : ": " + text.asString("");
  }
}
