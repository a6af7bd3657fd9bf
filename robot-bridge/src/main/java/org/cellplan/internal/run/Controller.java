package org.cellplan.internal.run;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Suggestions;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.ros.ActionClient;
import org.cellplan.internal.ros.Goal;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.ros.RobotException;
import org.cellplan.internal.ros.Ros1Action;
import org.cellplan.internal.ros.Ros2Action;
import org.cellplan.internal.ros.RosVersion;
import org.cellplan.internal.ros.Rosapi;
import org.cellplan.internal.ros.Rosbridge;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A joint trajectory controller of ROS 1 or ROS 2: it follows rows, and it can be stopped. */
final class Controller implements AutoCloseable {

  /** Seconds after the last row in which the arm must settle. */
  private static final double SETTLING = 1;

  /** Seconds for a new publisher's subscribers to connect; rosbridge replays only for the first. */
  private static final double CONNECTING = 1.2;

  /** Seconds. An arm that is told to hold an older reading would go back to it. */
  private static final double FRESH = 0.1;

  /**
   * Radians that count as getting further, and the most times its own length that a move may take.
   */
  private static final double STIRRED = 0.002;

  private static final double SLOWEST = 100;

  private final URI address;
  private final Robot robot;
  private final RunSettings settings;
  private final JointStates joints;
  private final RosVersion version;
  private final TrajectoryMessages messages;
  private final String name;
  private final String commandTopic;
  private final ActionClient action;

  /** The connection over which the arm is stopped. On ROS 2 it is a second one. */
  private final Rosbridge stopLine;

  private @Nullable Goal lastGoal;

  /** Whether the last goal got no answer, and the arm never left its start. */
  private boolean unanswered;

  Controller(Rosbridge bridge, URI address, JointStates joints, Robot robot, RunSettings settings) {
    this.address = address;
    this.robot = robot;
    this.settings = settings;
    this.joints = joints;
    version = joints.version();
    messages = new TrajectoryMessages(robot, version);
    name = Objects.requireNonNullElse(settings.controller(), NedNames.CONTROLLER);
    String actionName = name + NedNames.FOLLOW;
    if (version == RosVersion.ROS1) {
      stopLine = bridge;
      commandTopic = name + "/command";
      action = new Ros1Action(bridge, actionName, "control_msgs/FollowJointTrajectory");
    } else {
      stopLine = Rosbridge.connect(address, 2 * settings.timeout());
      commandTopic = name + "/joint_trajectory";
      action =
          new Ros2Action(bridge, stopLine, actionName, "control_msgs/action/FollowJointTrajectory");
    }
    stopLine.advertise(commandTopic, "trajectory_msgs/JointTrajectory");
  }

  /** Waits until all that has been advertised is sure to be heard. */
  void awaitReady(Watch watch) {
    watch.add(
        () ->
            stopLine
                .loss()
                .map(reason -> "the connection for stopping the arm was lost: " + reason));
    watch.pause(CONNECTING);
    watch.require(
        action::isUp, settings.timeout(), "the controller " + name + " did not show itself");
    if (version == RosVersion.ROS2) {
      requireListed();
    }
  }

  /** A ROS 2 goal to a name that nothing serves gets no answer, and so looks like a hung arm. */
  private void requireListed() {
    List<String> listed =
        Rosapi.actions(address, settings.timeout()).stream()
            .filter(served -> served.endsWith(NedNames.FOLLOW))
            .map(served -> served.substring(0, served.length() - NedNames.FOLLOW.length()))
            .toList();
    if (!listed.isEmpty() && !listed.contains(name)) {
      throw new RobotException(
          "the controller " + name + " is not there; " + Suggestions.forUnknown(name, listed));
    }
  }

  /** Refuses an arm that something else is driving. */
  void requireIdle(Watch watch) {
    if (action.isBusy() || !joints.isSeenAtRest(watch, settings.timeout())) {
      throw new RobotException("the arm is moving, or is running another program's goal");
    }
  }

  /** Whether a goal has ever been sent. */
  boolean isEngaged() {
    return lastGoal != null;
  }

  /**
   * Runs one move from where the arm is to its end, or throws. The caller must then stop the arm.
   */
  Measurement follow(Motion rows, Watch watch) {
    double timeout = settings.timeout();
    // A controller drops the first row, and heads for the second however far away it is.
    joints.awaitNext(watch, timeout);
    requireAt(rows.start(), "the arm is not where the move starts");
    Tracking tracking = new Tracking(robot, rows, settings.tolerance());
    ObjectNode message = messages.goal(rows, tracking, settings.tolerance(), SETTLING);
    watch.check();

    double began = joints.clock();
    Goal goal = action.send(message, tracking);
    lastGoal = goal;
    if (version == RosVersion.ROS1) {
      watch.require(goal::isAcknowledged, timeout, "the controller did not take the goal");
    }
    if (!watch.until(
        () ->
            goal.isAcknowledged() || joints.offset(rows.start(), settings.tolerance()).isPresent(),
        timeout)) {
      // Rosbridge 2.1 does not pass on that a goal was rejected.
      unanswered = true;
      throw new RobotException(
          "nothing answered the goal"
              + Watch.within(timeout)
              + ", and the arm has not moved. The controller may have rejected it, as a UR's does"
              + " while the program on the pendant is not playing; or is "
              + name
              + " not the controller's name?");
    }
    awaitEnd(goal, rows, tracking, watch);
    double elapsed = joints.clock() - began;
    goal.outcome()
        .flatMap(TrajectoryMessages::fault)
        .or(tracking::breach)
        .ifPresent(
            fault -> {
              throw new RobotException(fault);
            });
    joints.awaitNext(watch, timeout);
    watch.until(() -> joints.offset(rows.end(), settings.tolerance()).isEmpty(), SETTLING);
    requireAt(rows.end(), "the controller reported success, but the arm has not arrived");
    double seconds = goal.outcome().orElseThrow().seconds();
    return new Measurement(
        Double.isNaN(seconds) ? Math.max(0, elapsed) : seconds, tracking.greatest());
  }

  /**
   * A controller may run slower than it is told, as under a UR's speed slider. So a move is late
   * only once it gets no further.
   */
  private void awaitEnd(Goal goal, Motion rows, Tracking tracking, Watch watch) {
    BooleanSupplier ended = () -> goal.outcome().isPresent() || tracking.breach().isPresent();
    double patience = SETTLING + settings.timeout();
    watch.until(ended, rows.duration());
    for (double waited = 0; waited < SLOWEST * rows.duration() + patience; waited += patience) {
      double[] before = joints.configuration();
      double reached = tracking.pathTime();
      if (watch.until(ended, patience)) {
        return;
      }
      if (joints.offset(before, STIRRED).isEmpty()
          && !(reached < tracking.pathTime() && reached < rows.duration())) {
        break;
      }
    }
    throw new RobotException(
        "the controller did not finish the goal, and the arm has got no further for "
            + Numbers.brief(patience, 1)
            + " s");
  }

  /** A cancel does nothing to an aborted goal, which keeps moving; an empty trajectory stops it. */
  void stop() {
    action.cancel();
    stopLine.publish(commandTopic, messages.empty());
  }

  /** Whether the arm was seen to come to rest after a {@link #stop}. It heeds no alarm. */
  boolean confirmStop(Rosbridge bridge) {
    Watch unalarmed = new Watch();
    long began = System.nanoTime();
    boolean held = false;
    while (bridge.loss().isEmpty()
        && System.nanoTime() - began < (SETTLING + settings.timeout()) * 1e9) {
      if (joints.isSeenAtRest(unalarmed, SETTLING)
          && (version == RosVersion.ROS1 || hasEnded(held))) {
        return true;
      }
      if (version == RosVersion.ROS2 && joints.age() < FRESH) {
        // ROS 2 controllers may refuse an empty trajectory, and rosbridge ignores a cancel that
        // comes before the goal is accepted.
        action.cancel();
        stopLine.publish(commandTopic, messages.hold(joints.configuration()));
        held = true;
      }
    }
    return false;
  }

  /** An arm that crawls, or has yet to start, looks at rest; so its goal must be over as well. */
  private boolean hasEnded(boolean held) {
    return lastGoal == null
        || (unanswered && held && !lastGoal.isAcknowledged())
        || lastGoal
            .outcome()
            .filter(outcome -> held || outcome.ending() != Goal.Ending.ABORTED)
            .isPresent();
  }

  @Override
  public void close() {
    if (version == RosVersion.ROS2) {
      stopLine.close();
    }
  }

  private void requireAt(double[] configuration, String otherwise) {
    Optional<String> offset = joints.offset(configuration, settings.tolerance());
    if (offset.isPresent()) {
      throw new RobotException(otherwise + ": " + offset.get());
    }
  }
}
