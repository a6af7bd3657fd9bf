package org.cellplan.internal.simulator;

import org.cellplan.internal.io.Json;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.ros.NedTool;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A Ned's tool commander. */
final class ToolServer {
  private static final double SECONDS = 0.5;
  private static final int TOOL_FAILURE = -251;

  private final Scenario scenario;
  private final Wire wire;
  private final ActionServer action;
  private @Nullable String active;
  private double done;
  private boolean broken;

  ToolServer(Scenario scenario, Wire wire) {
    this.scenario = scenario;
    this.wire = wire;
    action = new ActionServer(NedNames.TOOL_ACTION, wire);
  }

  /** Makes the next command fail. */
  void sabotage() {
    broken = true;
  }

  void onGoal(String id, JsonNode command) {
    if (!action.accept(id)) {
      return;
    }
    String refusal = refusal(command);
    broken = false;
    if (refusal.isEmpty()) {
      active = id;
      done = wire.now() + SECONDS;
      wire.note("tool: command " + command.path("cmd_type"));
    } else {
      action.end(
          id,
          ActionServer.ABORTED,
          Json.object().put("status", TOOL_FAILURE).put("message", refusal));
    }
  }

  void tick() {
    if (active != null && wire.now() >= done) {
      action.end(
          active, ActionServer.SUCCEEDED, Json.object().put("status", 1).put("message", "done"));
      active = null;
    }
  }

  void publishStatuses() {
    action.publishStatuses();
  }

  private String refusal(JsonNode command) {
    NedTool tool = NedTool.withId(scenario.tool()).orElse(null);
    if (tool == null || command.path("tool_id").asInt(0) != tool.id()) {
      return "that tool is not mounted";
    }
    int type = command.path("cmd_type").asInt(0);
    boolean hold = type == tool.command(true);
    if (!hold && type != tool.command(false)) {
      return "the tool has no such command";
    }
    String oldSpeed = hold ? "gripper_close_speed" : "gripper_open_speed";
    int speed = command.path(scenario.software().isVersion3() ? oldSpeed : "speed").asInt(0);
    if (tool.hasJaws() && (speed < 1 || speed > 999)) {
      return "the speed is out of range";
    }
    if (active != null) {
      return "the tool is busy";
    }
    return broken ? "the tool's motor has a fault" : "";
  }
}
