package org.cellplan.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Suggestions;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.ros.NedTool;
import org.cellplan.internal.simulator.InjectedFault;
import org.cellplan.internal.simulator.Scenario;
import org.cellplan.internal.simulator.Simulator;
import org.cellplan.internal.simulator.Software;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "simulate-robot",
    description = "Serve a simulated Ned on 127.0.0.1, on which to try run. Ctrl-C ends it.",
    footer = {
      "",
      "Example:",
      "  cellplan simulate-robot --rate 10",
      "  cellplan run results/kawabe-5 --layout L01 --robot ws://127.0.0.1:9090"
    })
final class SimulateRobotCommand extends Subcommand {
  static final List<String> MODELS = List.of("niryo-ned", "niryo-ned2");

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 1,
      description = "Default: 9090. With 0, any free one.")
  int port = 9090;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 2,
      description = "niryo-ned (the default) or niryo-ned2.")
  String model = "niryo-ned";

  @Option(
      names = "--software",
      paramLabel = "NAME",
      order = 3,
      description =
          "v4 (the default; it stands for v5 too), v3, v3_1, or ros2 for a bare ROS 2 controller.")
  String software = "v4";

  @Option(
      names = "--tool",
      paramLabel = "ID",
      order = 4,
      description =
          "The mounted tool. Default: 11, Gripper 1. 31 is the vacuum pump, and 0 is none.")
  int tool = NedTool.GRIPPER_1.id();

  @Option(
      names = "--posture",
      paramLabel = "RAD",
      split = ",",
      order = 5,
      description = "The joints' angles at first. Default: the folded rest.")
  List<Double> configuration = new ArrayList<>();

  @Option(names = "--uncalibrated", order = 6, description = "Start in need of a calibration.")
  boolean uncalibrated;

  @Option(
      names = "--rate",
      paramLabel = "FACTOR",
      order = 7,
      description = "Run faster than real time, up to 100 times. Default: 1.")
  double rate = 1;

  @Option(
      names = "--fail",
      paramLabel = "GOAL=HOW",
      order = 8,
      description =
          "Let the trajectory goal with this number fail, as in 3=abort: abort, preempt, reject,"
              + " drop, hang, jam, collision, limp, motor-error, tool, slip, nudge, button, slow,"
              + " disconnect or silence.")
  Map<Integer, String> failures = new HashMap<>();

  @Option(names = "--fragments", order = 9, description = "Send every message in pieces.")
  boolean fragments;

  @Override
  void execute(ConsoleProgress progress) {
    if (!MODELS.contains(model)) {
      throw new InputException(
          "--model: \"" + model + "\" is not known; " + Suggestions.forUnknown(model, MODELS));
    }
    Map<Integer, InjectedFault> injectedFaults = new HashMap<>();
    failures.forEach(
        (goal, how) ->
            injectedFaults.put(
                (int) inRange("the goal of --fail", goal, 1, 1_000_000),
                Words.parse(InjectedFault.class, how, "--fail")));
    Scenario scenario =
        new Scenario(
            RobotModels.named(model),
            Words.parse(Software.class, software, "--software"),
            configuration.isEmpty() ? RobotModels.NED_REST : configuration,
            (int) inRange("--tool", tool, 0, 127),
            !uncalibrated,
            rate,
            injectedFaults,
            fragments);
    try (Simulator simulator =
        Simulator.start(scenario, (int) inRange("--port", port, 0, 0xffff), progress::note)) {
      String address = simulator.address().toString();
      String controller =
          scenario.software() == Software.ROS2 ? " --controller " + NedNames.CONTROLLER : "";
      answer(
          progress,
          Json.object().put("address", address).put("model", model),
          "A simulated "
              + model
              + " listens on "
              + address
              + ". In another terminal:\n  cellplan run DIR --layout L01 --robot "
              + address
              + controller
              + "\n");
      simulator.await();
    }
  }
}
