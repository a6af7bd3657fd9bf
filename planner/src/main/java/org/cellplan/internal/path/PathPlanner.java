package org.cellplan.internal.path;

import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/**
 * Finds collision-free paths. Many threads may call one planner at once, each with its own space.
 */
public interface PathPlanner {
  /** Answers any query. */
  default PathOutcome plan(JointSpace space, double[] start, double[] goal, long seed) {
    if (!space.admits(start)) {
      return PathOutcome.Failure.BAD_START;
    }
    if (!space.admits(goal)) {
      return PathOutcome.Failure.BAD_GOAL;
    }
    if (space.isFree(start, goal)) {
      return new PathOutcome.Found(List.of(start.clone(), goal.clone()));
    }
    return goRound(space, start, goal, seed);
  }

  /** Answers a query whose two ends are free, and whose straight line is not. */
  PathOutcome goRound(JointSpace space, double[] start, double[] goal, long seed);

  /** The planners to ask in turn when this one has failed on a move that must be solved. */
  default List<PathPlanner> restarts() {
    return List.of();
  }

  /** Its {@code name} and settings, as stored with datasets and results. */
  ObjectNode describe();
}
