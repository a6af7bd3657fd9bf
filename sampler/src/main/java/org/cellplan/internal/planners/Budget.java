package org.cellplan.internal.planners;

import tools.jackson.databind.node.ObjectNode;

/**
 * What one query may spend; it ends at the first limit. Only a budget with no time limit repeats.
 */
public record Budget(long iterations, double seconds) {
  public static Budget ofIterations(long iterations) {
    return new Budget(iterations, Double.POSITIVE_INFINITY);
  }

  public static Budget ofSeconds(double seconds) {
    return new Budget(Long.MAX_VALUE, seconds);
  }

  /** Adds the limits that it has to a planner's description. */
  public ObjectNode addTo(ObjectNode description) {
    if (iterations < Long.MAX_VALUE) {
      description.put("iterations", iterations);
    }
    return Double.isFinite(seconds) ? description.put("seconds", seconds) : description;
  }
}
