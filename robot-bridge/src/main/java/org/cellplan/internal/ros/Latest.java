package org.cellplan.internal.ros;

import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** The newest message of a topic. */
public final class Latest implements Consumer<JsonNode> {
  private volatile JsonNode message = MissingNode.getInstance();
  private volatile long arrived = System.nanoTime();

  @Override
  public void accept(JsonNode newer) {
    arrived = System.nanoTime();
    message = newer;
  }

  public boolean isPresent() {
    return !message.isMissingNode();
  }

  /** The message, or a missing node until the first. */
  public JsonNode get() {
    return message;
  }

  /** Seconds since it came. */
  public double age() {
    return (System.nanoTime() - arrived) / 1e9;
  }
}
