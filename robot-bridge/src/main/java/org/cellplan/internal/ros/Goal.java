package org.cellplan.internal.ros;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A goal that was sent to an action server, and what is known of it so far. */
public final class Goal {
  /** How a goal ends. A preempted one carries error code 0 too, so only this tells success. */
  public enum Ending {
    SUCCEEDED,
    PREEMPTED,
    ABORTED,
    REJECTED,
    LOST
  }

  /**
   * What the server said at the end.
   *
   * @param seconds from start to end on the server's clock, or NaN if it does not say
   */
  public record Outcome(Ending ending, JsonNode result, String text, double seconds) {}

  private final String id;
  private final Consumer<JsonNode> feedback;
  private volatile boolean acknowledged;
  private volatile @Nullable Outcome outcome;

  Goal(String id, Consumer<JsonNode> feedback) {
    this.id = id;
    this.feedback = feedback;
  }

  String id() {
    return id;
  }

  /** Whether the server is known to have it. */
  public boolean isAcknowledged() {
    return acknowledged;
  }

  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  void acknowledge() {
    acknowledged = true;
  }

  void report(JsonNode progress) {
    acknowledge();
    feedback.accept(progress);
  }

  void end(Outcome last) {
    outcome = last;
    acknowledge();
  }
}
