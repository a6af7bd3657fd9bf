package org.cellplan.internal.cli;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.dataset.DatasetInfo;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.ros.RobotException;
import org.cellplan.internal.routine.RunPlan;
import org.cellplan.internal.run.GripperAction;
import org.cellplan.internal.run.RunLog;
import org.cellplan.internal.run.RunSettings;
import org.cellplan.internal.run.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "run",
    description = "Run a verified layout's cycle on the arm, through rosbridge.",
    footer = {
      "",
      "This is no safety device: keep the emergency stop in reach. Ctrl-C stops the arm.",
      "",
      "Example:",
      "  cellplan run results/kawabe-5 --layout L03 --dry-run",
      "  cellplan run results/kawabe-5 --layout L03 --robot ws://HOST:9090 --tour"
    })
final class RunCommand extends Subcommand {

  @Mixin LayoutArgument stored = new LayoutArgument();

  @Option(
      names = "--robot",
      paramLabel = "URL",
      order = 2,
      description = "The robot's rosbridge, as ws://HOST:9090. There is no default.")
  @Nullable String robot;

  @Option(
      names = "--speed",
      paramLabel = "SHARE",
      order = 3,
      description = "The share of the planned speed, from 0.01 to 1. Default: 0.25.")
  double speed = 0.25;

  @Option(names = "--cycles", paramLabel = "N", order = 4, description = "Default: 1.")
  int cycles = 1;

  @Option(names = "--tour", order = 5, description = "Only hover over each work point in turn.")
  boolean tour;

  @Option(names = "--dry-run", order = 6, description = "Print the plan, and connect to nothing.")
  boolean dryRun;

  @Option(
      names = {"-y", "--yes"},
      order = 7,
      description = "Do not ask before the arm moves.")
  boolean yes;

  @Option(
      names = "--calibrate",
      order = 8,
      description = "Let a Ned calibrate if it needs to. It then moves on a path of its own.")
  boolean calibrate;

  @Option(
      names = "--no-gripper",
      order = 9,
      description = "Make the motions, but leave the tool alone.")
  boolean noGripper;

  @Option(
      names = "--tool",
      paramLabel = "ID",
      order = 10,
      description = "The id of the Ned's tool, if the cell gives it a centre point of your own.")
  @Nullable Integer tool;

  @Option(
      names = "--controller",
      paramLabel = "NAME",
      order = 11,
      description = "Drive this ROS 1 or ROS 2 joint trajectory controller, with no Ned checks.")
  @Nullable String controller;

  @Option(
      names = "--gripper",
      paramLabel = "ACTION",
      order = 11,
      description = "With --controller: work the gripper through this GripperCommand action.")
  @Nullable String gripper;

  @Option(
      names = "--jaws",
      paramLabel = "OPEN,CLOSED[,EFFORT]",
      order = 11,
      description = "For --gripper: its joint's two positions, and its greatest effort.")
  String jaws = "";

  @Option(
      names = "--joint-states",
      paramLabel = "TOPIC",
      order = 12,
      description = "Default: /joint_states.")
  String jointStates = NedNames.JOINT_STATES;

  @Option(
      names = "--tolerance",
      paramLabel = "RAD",
      order = 13,
      description =
          "How far a joint at rest may be off its place; one that slides, a tenth as many metres."
              + " Default: 0.02.")
  double tolerance = RunSettings.USUAL_TOLERANCE;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 14,
      description = "How long the robot may take over an answer. Default: 3.")
  double timeout = RunSettings.USUAL_TIMEOUT;

  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      order = 15,
      description = "The measured legs. Default: DIR/measured-ID-N.csv, with the next free N.")
  @Nullable Path out;

  @Override
  void execute(ConsoleProgress progress) {
    DesignResult result = ResultFolder.read(stored.folder);
    // Another arm runs only with --controller, but its plan does not depend on the name.
    boolean unnamed = dryRun && controller == null && !result.cell().setup().isBuiltInNed();
    RunSettings settings =
        new RunSettings(
            (int) inRange("--cycles", cycles, 1, 10_000),
            calibrate,
            unnamed ? "/joint_trajectory_controller" : controller,
            jointStates,
            !noGripper,
            gripperAction(),
            tool,
            tolerance,
            timeout);
    URI address = robot == null ? null : RunSettings.address(robot);
    if (address == null && !dryRun) {
      throw new InputException(
          "name the robot with --robot ws://HOST:9090, or see the plan with --dry-run");
    }
    RunPlan plan = new RunPlan(result.cell(), result.layout(stored.id), speed, tour);
    settings.requireSuits(plan);
    RunText text = new RunText(plan, settings);
    if (address == null || dryRun) {
      answer(
          progress,
          text.planJson().put("dryRun", true),
          text.plan() + "This was a dry run: nothing was connected to.\n");
      return;
    }
    Path file = tour ? null : measurementFile(plan);
    err().print(text.plan());
    err().flush();
    Runner runner = new Runner(plan, settings, new TerminalOperator(progress, yes));
    try {
      TerminalOperator.runStoppably(runner, address);
    } catch (RobotException failure) {
      reportPart(runner.log(), text, file, progress);
      throw failure;
    }
    ObjectNode document = text.logJson(runner.log());
    String report = text.log(runner.log());
    if (file != null) {
      runner.log().write(file);
      document.put("measured", file.toString());
      report += text.saved(file, runner.log()) + "\n";
    }
    answer(progress, document, report);
  }

  private Path measurementFile(RunPlan plan) {
    Path file = out == null ? RunLog.freshFile(stored.folder, plan.layoutId()) : out;
    List<Path> written = List.of(file, DatasetInfo.beside(file));
    written.forEach(RunLog::requireWritable);
    stored.requireDistinct(written);
    return file;
  }

  /**
   * Reports the legs before a failure. Nothing that goes wrong here may hide how the arm was left.
   */
  private void reportPart(RunLog log, RunText text, @Nullable Path file, ConsoleProgress progress) {
    if (log.entries().isEmpty()) {
      return;
    }
    err().print(text.log(log));
    try {
      if (file != null) {
        log.write(file);
        progress.note(text.saved(file, log));
      }
    } catch (InputException unwritten) {
      progress.note(String.valueOf(unwritten.getMessage()));
    }
  }

  private @Nullable GripperAction gripperAction() {
    if (gripper == null && jaws.isEmpty()) {
      return null;
    }
    String number = " *-?(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9}) *";
    if (gripper == null || !jaws.matches(number + "(," + number + "){1,2}")) {
      throw new InputException(
          "--gripper and --jaws go together, as in --gripper"
              + " /robotiq_gripper_controller/gripper_cmd --jaws 0,0.79,50");
    }
    double[] figures =
        Arrays.copyOf(Stream.of(jaws.split(",", -1)).mapToDouble(Double::parseDouble).toArray(), 3);
    return new GripperAction(gripper, figures[0], figures[1], figures[2]);
  }
}
