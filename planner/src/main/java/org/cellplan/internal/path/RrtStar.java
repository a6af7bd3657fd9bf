package org.cellplan.internal.path;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * The built-in planner: RRT* (Karaman and Frazzoli 2011) with informed sampling, started from a
 * path that a {@link Sidestep} or else RRT-Connect finds. An edge is checked only if it would lower
 * a cost. One seed gives one path.
 *
 * @param connectIterations the most that the search for a first path may take
 * @param improveIterations those of RRT*, which runs on even if no first path was found
 * @param goalBias the share of samples that are the goal
 */
public record RrtStar(int connectIterations, int improveIterations, double goalBias)
    implements PathPlanner {
  public static final RrtStar DEFAULT = new RrtStar(2000, 10, 0.1);

  /** The longest new edge, as a share of the space's diagonal. */
  private static final double STEP_SHARE = 0.06;

  /** Divided by the iterations, the share of the path's cost that a new edge must save. */
  private static final double GAIN_BY_ITERATIONS = 0.2;

  // A move has no path once so many restarts, each with so many times the iterations, have failed.
  private static final int RESTARTS = 8;
  private static final int LONGER_RESTARTS = 5;

  /** In a tight place one large tree does better than many small ones. */
  @Override
  public List<PathPlanner> restarts() {
    return Collections.nCopies(
        RESTARTS, new RrtStar(LONGER_RESTARTS * connectIterations, improveIterations, goalBias));
  }

  @Override
  public ObjectNode describe() {
    return Json.object()
        .put("name", "builtin")
        .put("connectIterations", connectIterations)
        .put("improveIterations", improveIterations)
        .put("goalBias", goalBias);
  }

  @Override
  public PathOutcome goRound(JointSpace space, double[] start, double[] goal, long seed) {
    return new Query(space, start.clone(), goal.clone(), new SplittableRandom(seed)).solve();
  }

  /** The target, or the configuration {@code step} of the way to it. */
  static double[] steer(JointSpace space, double[] from, double[] target, double step) {
    double distance = space.distance(from, target);
    return distance <= step ? target : Vectors.between(from, target, step / distance);
  }

  private final class Query {
    private final JointSpace space;
    private final double[] start;
    private final double[] goal;
    private final SplittableRandom random;
    private final InformedSampler sampler;
    private final Tree tree;
    private final double diagonal;
    private final double step;
    private int goalNode = -1;

    Query(JointSpace space, double[] start, double[] goal, SplittableRandom random) {
      this.space = space;
      this.start = start;
      this.goal = goal;
      this.random = random;
      sampler = new InformedSampler(space, start, goal, random);
      tree = new Tree(space, start);
      diagonal = space.distance(space.lower(), space.upper());
      step = Math.min(0.7, STEP_SHARE * diagonal);
    }

    PathOutcome solve() {
      int sidesteps = Math.min(Sidestep.USUAL_TRIALS, connectIterations);
      Sidestep.find(space, start, goal, step, sidesteps, sampler, random)
          .or(() -> RrtConnect.find(space, start, goal, step, connectIterations, sampler, random))
          .ifPresent(first -> plant(Paths.prune(space, first)));
      for (int iteration = 0; iteration < improveIterations; iteration++) {
        grow(sample());
      }
      return goalNode < 0
          ? PathOutcome.Failure.BUDGET_SPENT
          : new PathOutcome.Found(Paths.corners(space, tree.pathTo(goalNode)));
    }

    /** Adds a path in short pieces, which gives rewiring something to work on. */
    private void plant(List<double[]> path) {
      goalNode = 0;
      for (double[] corner : path.subList(1, path.size())) {
        while (tree.configuration(goalNode) != corner) {
          goalNode = tree.add(steer(space, tree.configuration(goalNode), corner, step), goalNode);
        }
      }
    }

    private double[] sample() {
      if (random.nextDouble() < goalBias) {
        return goal;
      }
      if (goalNode < 0) {
        return sampler.within(2 * diagonal);
      }
      return random.nextBoolean()
          ? sampler.within(tree.cost(goalNode))
          : sampler.near(tree.pathTo(goalNode), step * random.nextDouble());
    }

    private void grow(double[] target) {
      double[] steered = steer(space, tree.configuration(tree.nearest(target, 1)[0]), target, step);
      double[] next = steered == goal ? goal : space.project(steered);
      boolean isGoal = next == goal;
      double ceiling =
          goalNode < 0
              ? Double.POSITIVE_INFINITY
              : tree.cost(goalNode) - leastGain() - space.distance(next, goal);
      if (space.distance(start, next) >= ceiling || !space.isFree(next)) {
        return;
      }
      // The k-nearest form: e·(1 + 1/d)·log n neighbours keep RRT* asymptotically optimal.
      int[] near =
          tree.nearest(
              next,
              (int) Math.ceil(Math.E * (1 + 1.0 / next.length) * StrictMath.log(tree.size() + 1)));
      int parent = cheapestParent(next, near, ceiling);
      if (parent < 0) {
        return;
      }
      if (isGoal && goalNode >= 0) {
        tree.rewire(goalNode, parent);
        return;
      }
      int node = tree.add(next, parent);
      goalNode = isGoal ? node : goalNode;
      for (int other : near) {
        if (tree.cost(node) + space.distance(next, tree.configuration(other))
                < tree.cost(other) - leastGain()
            && space.isFree(next, tree.configuration(other))) {
          tree.rewire(other, node);
        }
      }
    }

    /** What an edge must save to be worth its proof. It fades, so a long run still converges. */
    private double leastGain() {
      return 1e-9
          + (goalNode < 0 ? 0 : GAIN_BY_ITERATIONS * tree.cost(goalNode) / improveIterations);
    }

    /** Tries the neighbours from the cheapest up, so the first free edge is the best. */
    private int cheapestParent(double[] configuration, int[] near, double ceiling) {
      double[] costs =
          Arrays.stream(near)
              .mapToDouble(
                  node -> tree.cost(node) + space.distance(tree.configuration(node), configuration))
              .toArray();
      while (true) {
        int best = 0;
        for (int i = 1; i < costs.length; i++) {
          best = costs[i] < costs[best] ? i : best;
        }
        if (costs[best] >= ceiling) {
          return -1;
        }
        if (space.isFree(tree.configuration(near[best]), configuration)) {
          return near[best];
        }
        costs[best] = Double.POSITIVE_INFINITY;
      }
    }
  }
}
