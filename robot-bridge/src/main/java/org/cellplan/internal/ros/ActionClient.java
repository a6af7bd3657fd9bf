package org.cellplan.internal.ros;

import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The client of a ROS action, which has one goal under way at a time. */
public interface ActionClient {
  /** Whether the server has shown itself, as far as rosbridge lets a client see. */
  boolean isUp();

  /** Whether the server is known to be working on a goal, whoever sent it. */
  boolean isBusy();

  Goal send(ObjectNode goal, Consumer<JsonNode> feedback);

  /** Cancels the last goal that was sent. */
  void cancel();
}
