package org.cellplan.internal.path;

import tools.jackson.databind.node.ObjectNode;

/**
 * Finds collision-free paths. Many threads may call one planner at once, each with its own space.
 */
public interface PathPlanner {
  PathOutcome plan(JointSpace space, double[] start, double[] goal, long seed);

  /** Its {@code name} and settings, as stored with datasets and results. */
  ObjectNode describe();
}
