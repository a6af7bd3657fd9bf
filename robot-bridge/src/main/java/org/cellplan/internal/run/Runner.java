package org.cellplan.internal.run;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.ros.RobotException;
import org.cellplan.internal.ros.RosVersion;
import org.cellplan.internal.ros.Rosbridge;
import org.cellplan.internal.routine.MotionCommand;
import org.cellplan.internal.routine.RunPlan;
import org.jspecify.annotations.Nullable;

/** Runs a plan on an arm, once. Whatever goes wrong, it stops the arm and sends no further move. */
public final class Runner {
  /** Seconds. */
  private static final double LONGEST_QUESTION = 600;

  private final RunPlan plan;
  private final RunSettings settings;
  private final Operator operator;
  private final RunLog log;
  private final Watch watch = new Watch();
  private volatile @Nullable String stopRequest;

  /** Where the run has got to, for a message; empty until the arm may move. */
  private String stage = "";

  private boolean calibrating;
  private boolean mayHold;

  public Runner(RunPlan plan, RunSettings settings, Operator operator) {
    settings.requireSuits(plan);
    this.plan = plan;
    this.settings = settings;
    this.operator = operator;
    log = new RunLog(plan);
  }

  /** The moves that were finished, also after a failure. */
  public RunLog log() {
    return log;
  }

  /** Makes {@link #run} stop the arm and fail. Any thread may call it. */
  public void requestStop(String reason) {
    stopRequest = reason;
  }

  /** Throws a {@link RobotException} that says what failed, where, and how the arm was left. */
  public void run(URI address) {
    double timeout = settings.timeout();
    try (Rosbridge bridge = Rosbridge.connect(address, 2 * timeout)) {
      watch.add(() -> Optional.ofNullable(stopRequest));
      watch.add(() -> bridge.loss().map(reason -> "the connection was lost: " + reason));
      Robot robot = plan.cell().robot();
      JointStates joints = new JointStates(bridge, settings.jointStates(), robot);
      joints.awaitFirst(watch, 2 * timeout);
      watch.add(() -> calibrating ? Optional.empty() : joints.silence(timeout));
      if (settings.controller() == null && joints.version() == RosVersion.ROS2) {
        throw new RobotException(
            "this is a ROS 2 rosbridge; connect to the Ned's own, or name the controller with"
                + " --controller");
      }
      try (Ned ned = settings.controller() == null ? new Ned(bridge, watch, plan, settings) : null;
          Controller controller = new Controller(bridge, address, joints, robot, settings)) {
        try {
          GripperAction action = settings.gripperAction();
          Gripper tool =
              !settings.worksTool(plan)
                  ? null
                  : action != null
                      ? action.connect(bridge, joints.version(), watch, timeout)
                      : Objects.requireNonNull(ned).tool();
          prepare(joints, controller, ned);
          perform(joints, controller, tool);
        } catch (RuntimeException | Error failure) {
          String aftermath = halt(bridge, controller, ned);
          if (failure instanceof RobotException) {
            throw new RobotException(failure.getMessage() + "\n  " + aftermath, failure);
          }
          if (controller.isEngaged()) {
            operator.tell(aftermath);
          }
          throw failure;
        }
      }
    }
  }

  private void prepare(JointStates joints, Controller controller, @Nullable Ned ned) {
    controller.awaitReady(watch);
    if (ned != null) {
      ned.inspect();
      operator.tell("The robot is " + ned.describe());
    }
    controller.requireIdle(watch);
    boolean calibrate = ned != null && ned.willCalibrate();
    if (calibrate) {
      operator.tell(
          "First the robot calibrates. It moves on its own path, which is NOT checked against the"
              + " layout and cannot be stopped from here: clear the space around it.");
    } else {
      double seconds =
          plan.approach(joints.configuration()).stream()
              .mapToDouble(move -> move.rows().duration())
              .sum();
      operator.tell(
          seconds == 0
              ? "The arm stands at the start."
              : "First the arm goes to the start, in " + Numbers.fixed(seconds, 1) + " s.");
    }
    ask();
    controller.requireIdle(watch);
    if (ned != null) {
      if (calibrate) {
        operator.tell("Calibrating.");
        calibrating = true;
        ned.calibrate();
        joints.awaitNext(watch, settings.timeout());
        calibrating = false;
        stage = "after the calibration";
      }
      ned.power();
      // A limp arm settles as its motors take hold.
      watch.require(
          () -> joints.isSeenAtRest(watch, settings.timeout()),
          settings.timeout(),
          "the arm did not come to rest");
    }
  }

  private void ask() {
    CompletableFuture<Boolean> answer =
        CompletableFuture.supplyAsync(
            operator::agrees,
            question -> {
              Thread thread = new Thread(question, "question");
              thread.setDaemon(true);
              thread.start();
            });
    if (!watch.until(answer::isDone, LONGEST_QUESTION) || !answer.join()) {
      throw new InputException(
          "the run was not confirmed, so nothing has moved; --yes runs without asking");
    }
  }

  private void perform(JointStates joints, Controller controller, @Nullable Gripper tool) {
    // Planned anew, since the arm may have been moved while the question stood.
    for (MotionCommand move : plan.approach(joints.configuration())) {
      stage = "on the way to the start";
      operator.tell("Moving " + move.title());
      controller.follow(move.rows(), watch);
    }
    stage = "at the start";
    if (tool != null) {
      mayHold = plan.heldAtStart().isPresent();
      tool.work(mayHold);
    }
    List<MotionCommand> round = plan.round();
    for (int cycle = 1; cycle <= settings.cycles(); cycle++) {
      for (int leg = 1; leg <= round.size(); leg++) {
        MotionCommand move = round.get(leg - 1);
        String name =
            "leg "
                + leg
                + " of "
                + round.size()
                + (settings.cycles() > 1 ? " in cycle " + cycle : "")
                + ", "
                + move.title();
        stage = "at " + name;
        operator.tell("Running " + name);
        log.add(cycle, leg, controller.follow(move.rows(), watch));
        stage = "at the end of " + name;
        long arrived = System.nanoTime();
        if (tool != null && move.kind() != MotionCommand.Kind.VISIT) {
          boolean pick = move.kind() == MotionCommand.Kind.PICK;
          mayHold |= pick;
          tool.work(pick);
          mayHold = pick;
        }
        joints.pause(watch, move.dwell() - (System.nanoTime() - arrived) / 1e9);
      }
    }
  }

  /** Stops the arm if we have moved it, and says how it was left. */
  private String halt(Rosbridge bridge, Controller controller, @Nullable Ned ned) {
    if (calibrating) {
      return "A calibration cannot be stopped from here: the arm may still be moving.";
    }
    if (!controller.isEngaged() && !stage.equals("at the start")) {
      return stage.equals("after the calibration")
          ? "No move was sent after the calibration."
          : "No move was sent.";
    }
    if (ned != null) {
      ned.brake();
    }
    controller.stop();
    String arm;
    if (controller.confirmStop(bridge)) {
      arm = "The arm was stopped, and is at rest.";
    } else if (bridge.loss().isPresent()) {
      arm =
          "Without a connection the arm cannot be stopped: it may finish its leg. The run will not"
              + " resume.";
    } else {
      arm =
          "The arm was told to stop, but was NOT seen to: it may finish its leg. Use the emergency"
              + " stop.";
    }
    return "The run stopped "
        + stage
        + ".\n  "
        + arm
        + "\n  "
        + (mayHold
            ? "It may be holding a part: take that out before the next run."
            : "It holds no part from this run.");
  }
}
