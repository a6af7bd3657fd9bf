package org.cellplan.internal.ros;

import java.util.function.Consumer;
import org.cellplan.internal.io.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A ROS 2 action. By default rosbridge reads nothing more from a connection until its goal has
 * ended, so a cancel goes over a spare connection as well.
 */
public final class Ros2Action implements ActionClient {
  private final Rosbridge bridge;
  private final Rosbridge spare;
  private final String name;
  private final String type;
  private @Nullable Goal current;

  public Ros2Action(Rosbridge bridge, Rosbridge spare, String name, String type) {
    this.bridge = bridge;
    this.spare = spare;
    this.name = name;
    this.type = type;
  }

  @Override
  public boolean isUp() {
    return true;
  }

  @Override
  public boolean isBusy() {
    return false;
  }

  @Override
  public Goal send(ObjectNode goal, Consumer<JsonNode> feedback) {
    Goal sent = new Goal(bridge.newId(), feedback);
    current = sent;
    bridge.request(
        Rosbridge.operation("send_action_goal")
            .put("action", name)
            .put("action_type", type)
            .put("feedback", true)
            .set("args", goal),
        sent.id(),
        answer -> {
          if (answer.path("op").asString("").equals("action_feedback")) {
            sent.report(answer.path("values"));
          } else {
            sent.end(outcome(answer));
          }
        });
    return sent;
  }

  @Override
  public void cancel() {
    if (current != null) {
      ObjectNode cancel =
          Rosbridge.operation("cancel_action_goal").put("id", current.id()).put("action", name);
      spare.send(cancel);
      bridge.send(cancel);
    }
  }

  private static Goal.Outcome outcome(JsonNode answer) {
    JsonNode values = answer.path("values");
    if (!answer.path("result").asBoolean(false)) {
      return new Goal.Outcome(Goal.Ending.REJECTED, Json.object(), values.asString(""), Double.NaN);
    }
    Goal.Ending ending =
        switch (answer.path("status").asInt(0)) {
          case 4 -> Goal.Ending.SUCCEEDED;
          case 5 -> Goal.Ending.PREEMPTED;
          case 6 -> Goal.Ending.ABORTED;
          default -> Goal.Ending.LOST;
        };
    return new Goal.Outcome(ending, values, "", Double.NaN);
  }
}
