package org.cellplan.internal.ros;

import java.util.Optional;
import java.util.function.Consumer;
import org.cellplan.internal.io.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A ROS 1 action, through its five topics. Every client sees all goals, so ours is told by its id.
 */
public final class Ros1Action implements ActionClient {
  private static final int PENDING = 0;
  private static final int ACTIVE = 1;

  private final Rosbridge bridge;
  private final String name;
  private final Latest statuses = new Latest();
  private volatile @Nullable Goal current;

  /** {@code type} is the action's, such as {@code control_msgs/FollowJointTrajectory}. */
  public Ros1Action(Rosbridge bridge, String name, String type) {
    this.bridge = bridge;
    this.name = name;
    bridge.advertise(name + "/goal", type + "ActionGoal");
    bridge.advertise(name + "/cancel", "actionlib_msgs/GoalID");
    bridge.subscribe(name + "/result", type + "ActionResult", this::onResult);
    bridge.subscribe(
        name + "/feedback",
        type + "ActionFeedback",
        message ->
            ours(message.path("status")).ifPresent(goal -> goal.report(message.path("feedback"))));
    bridge.subscribe(
        name + "/status", "actionlib_msgs/GoalStatusArray", statuses.andThen(this::onStatuses));
  }

  @Override
  public boolean isUp() {
    return statuses.isPresent();
  }

  @Override
  public boolean isBusy() {
    return statuses
        .get()
        .path("status_list")
        .valueStream()
        .map(status -> status.path("status").asInt(-1))
        .anyMatch(code -> code == PENDING || code == ACTIVE);
  }

  @Override
  public Goal send(ObjectNode goal, Consumer<JsonNode> feedback) {
    Goal sent = new Goal(bridge.newId(), feedback);
    current = sent;
    bridge.publish(name + "/goal", Json.object().set("goal_id", goalId(sent)).set("goal", goal));
    return sent;
  }

  @Override
  public void cancel() {
    Goal goal = current;
    if (goal != null) {
      bridge.publish(name + "/cancel", goalId(goal));
    }
  }

  /** With a zero stamp: a cancel with any other would take other clients' goals with it. */
  private static ObjectNode goalId(Goal goal) {
    return Json.object().put("id", goal.id()).set("stamp", RosVersion.ROS1.time(0));
  }

  private Optional<Goal> ours(JsonNode status) {
    return Optional.ofNullable(current)
        .filter(goal -> goal.id().equals(status.at("/goal_id/id").asString("")));
  }

  /** A failure counts as soon as it is listed; a success only with its result. */
  private void onStatuses(JsonNode message) {
    for (JsonNode status : message.path("status_list")) {
      ours(status)
          .ifPresent(
              goal -> {
                goal.acknowledge();
                ending(status)
                    .filter(ending -> ending != Goal.Ending.SUCCEEDED && goal.outcome().isEmpty())
                    .ifPresent(
                        ending ->
                            goal.end(
                                new Goal.Outcome(
                                    ending,
                                    Json.object(),
                                    status.path("text").asString(""),
                                    Double.NaN)));
              });
    }
  }

  private void onResult(JsonNode message) {
    JsonNode status = message.path("status");
    // The server stamps a goal that comes with a zero stamp as it takes it.
    double began = RosVersion.ROS1.seconds(status.at("/goal_id/stamp"));
    double seconds = RosVersion.ROS1.seconds(message.at("/header/stamp")) - began;
    Goal.Outcome outcome =
        new Goal.Outcome(
            ending(status).orElse(Goal.Ending.LOST),
            message.path("result"),
            status.path("text").asString(""),
            began > 0 && seconds > 0 ? seconds : Double.NaN);
    ours(status).ifPresent(goal -> goal.end(outcome));
  }

  private static Optional<Goal.Ending> ending(JsonNode status) {
    return switch (status.path("status").asInt(-1)) {
      case 3 -> Optional.of(Goal.Ending.SUCCEEDED);
      case 2, 8 -> Optional.of(Goal.Ending.PREEMPTED);
      case 4 -> Optional.of(Goal.Ending.ABORTED);
      case 5 -> Optional.of(Goal.Ending.REJECTED);
      case 9 -> Optional.of(Goal.Ending.LOST);
      default -> Optional.empty();
    };
  }
}
