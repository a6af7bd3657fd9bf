package org.cellplan.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.ros.ActionClient;
import org.cellplan.internal.ros.Goal;
import org.cellplan.internal.ros.Latest;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.ros.NedTool;
import org.cellplan.internal.ros.RobotException;
import org.cellplan.internal.ros.Ros1Action;
import org.cellplan.internal.ros.Rosbridge;
import org.cellplan.internal.routine.RunPlan;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The tool on a Ned's wrist: whether it is the design's, and working it. */
final class MountedTool implements Gripper {

  private static final int NO_TOOL = 0;

  /** A multiple of the timeout. */
  private static final int TOOL_WAIT = 3;

  private final Rosbridge bridge;
  private final Watch watch;
  private final RunPlan plan;
  private final RunSettings settings;
  private final NedHealth health;
  private final Latest toolId;
  private final ActionClient toolAction;

  MountedTool(Rosbridge bridge, Watch watch, RunPlan plan, RunSettings settings, NedHealth health) {
    this.bridge = bridge;
    this.watch = watch;
    this.plan = plan;
    this.settings = settings;
    this.health = health;
    toolId = bridge.latest(NedNames.TOOL_ID, "std_msgs/Int32");
    toolAction = new Ros1Action(bridge, NedNames.TOOL_ACTION, "niryo_robot_tools_commander/Tool");
  }

  /** The tools with which a design may be run on a Ned. */
  static List<NedTool> suiting(Cell cell, RunSettings settings) {
    if (!cell.setup().isBuiltInNed()) {
      throw new InputException(
          "this design is for "
              + cell.robot().name()
              + ", not for a built-in Ned; name its joint trajectory controller with --controller");
    }
    List<NedTool> fitting = NedTool.fitting(cell.robot());
    Integer id = settings.tool();
    if (id == null) {
      if (fitting.isEmpty()) {
        throw new InputException(
            "the design's tool centre point is that of none of the Ned's tools; give the id of the"
                + " tool that you altered with --tool");
      }
      return fitting;
    }
    NedTool named =
        NedTool.withId(id)
            .orElseThrow(
                () ->
                    new InputException(
                        "--tool "
                            + id
                            + " is not known; the tools are "
                            + labels(List.of(NedTool.values()), ", ")));
    if (!fitting.isEmpty() && !fitting.contains(named)) {
      throw new InputException(
          "--tool names " + named.label() + ", but the design is for " + labels(fitting, " or "));
    }
    return List.of(named);
  }

  /** Refuses a tool that is not the design's. From now on a change of tool is watched for. */
  void inspect() {
    watch.require(
        toolId::isPresent,
        settings.timeout(),
        (health.runsVersion3()
                ? "software before 3.2 names its tool node otherwise, and is not supported: "
                : "")
            + "the robot did not say which tool it has");
    boolean worked = settings.worksTool(plan);
    if (mounted() == NO_TOOL && worked) {
      // A tool that was plugged in after the robot started is not seen until it looks again.
      CompletableFuture<JsonNode> scan = bridge.call(NedNames.UPDATE_TOOL, Json.object());
      watch.until(scan::isDone, settings.timeout());
      watch.until(() -> mounted() != NO_TOOL, 1);
    }
    int id = mounted();
    List<NedTool> wanted = suiting(plan.cell(), settings);
    if ((worked || id != NO_TOOL) && wanted.stream().noneMatch(tool -> tool.id() == id)) {
      throw new RobotException(
          "the robot has " + label() + ", but the design is for " + labels(wanted, " or "));
    }
    if (worked && id == NedTool.ELECTROMAGNET.id()) {
      throw new RobotException(
          "the electromagnet cannot be worked; --no-gripper runs the motion alone");
    }
    if (worked) {
      watch.require(
          toolAction::isUp, settings.timeout(), "the robot's tool commander did not show itself");
    }
    watch.add(
        () ->
            mounted() == id
                ? Optional.empty()
                : Optional.of("the robot's tool has changed: it now has " + label()));
  }

  /** Takes hold of a part, or lets go, and waits until the tool has done so. */
  @Override
  public void work(boolean hold) {
    NedTool tool =
        NedTool.withId(mounted()).orElseThrow(() -> new RobotException("the robot has " + label()));
    ObjectNode command =
        Json.object().put("cmd_type", tool.command(hold)).put("tool_id", tool.id());
    if (tool.hasJaws() && health.runsVersion3()) {
      command.put(hold ? "gripper_close_speed" : "gripper_open_speed", 300);
    } else if (tool.hasJaws()) {
      command
          .put("speed", 500)
          .put("max_torque_percentage", 100)
          .put("hold_torque_percentage", hold ? 20 : 30);
    }
    String deed = hold ? "grip" : "release";
    watch.check();
    Goal goal = toolAction.send(Json.object().set("cmd", command), unused -> {});
    watch.require(
        () -> goal.outcome().isPresent(),
        TOOL_WAIT * settings.timeout(),
        "the tool did not " + deed);
    Goal.Outcome outcome = goal.outcome().orElseThrow();
    if (outcome.ending() != Goal.Ending.SUCCEEDED
        || outcome.result().path("status").asInt(0) != NedNames.SUCCESS) {
      throw new RobotException(
          "the tool failed to "
              + deed
              + ": "
              + outcome.result().path("message").asString(Words.of(outcome.ending())));
    }
  }

  private int mounted() {
    return toolId.get().path("data").asInt(NO_TOOL);
  }

  String label() {
    int id = mounted();
    return NedTool.withId(id)
        .map(NedTool::label)
        .orElse(id == NO_TOOL ? "no tool" : "a tool with id " + id);
  }

  private static String labels(List<NedTool> tools, String separator) {
    return tools.stream().map(NedTool::label).collect(Collectors.joining(separator));
  }
}
