package org.cellplan.internal.path;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A first path, quickly: RRT-Connect (Kuffner and LaValle 2000) in a region that widens as it
 * fails.
 */
final class RrtConnect {
  private RrtConnect() {}

  static Optional<List<double[]>> find(
      JointSpace space,
      double[] start,
      double[] goal,
      double step,
      int iterations,
      InformedSampler sampler,
      SplittableRandom random) {
    Tree fromStart = new Tree(space, start);
    Tree fromGoal = new Tree(space, goal);
    double shortest = space.distance(start, goal);
    for (int iteration = 0; iteration < iterations; iteration++) {
      Tree grown =
          fromStart.size() <= fromGoal.size() == (iteration % 4 != 3) ? fromStart : fromGoal;
      Tree other = grown == fromStart ? fromGoal : fromStart;
      double slack = step * (0.7 + 0.02 * (iteration % 500));
      int added;
      if (iteration % 2 == 1 && 4 * grown.size() < iteration) {
        // The tree is trapped, and far samples keep picking the nodes that face its walls.
        int from = Math.max(random.nextInt(grown.size()), random.nextInt(grown.size()));
        added =
            extend(
                space,
                grown,
                from,
                space.project(
                    sampler.around(grown.configuration(from), step / (1 << random.nextInt(4)))),
                step);
      } else {
        double[] target = space.project(sampler.within(shortest + slack));
        added =
            extend(
                space,
                grown,
                grown.nearest(target, 1)[0],
                target,
                iteration % 3 == 2 ? step / 3 : step);
      }
      if (added < 0) {
        continue;
      }
      double[] meeting = grown.configuration(added);
      int reached = other.nearest(meeting, 1)[0];
      while (reached >= 0 && other.configuration(reached) != meeting) {
        reached = extend(space, other, reached, meeting, step);
      }
      if (reached >= 0) {
        List<double[]> path = fromStart.pathTo(grown == fromStart ? added : reached);
        List<double[]> back = fromGoal.pathTo(grown == fromStart ? reached : added);
        Collections.reverse(back);
        path.addAll(back.subList(1, back.size()));
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }

  /** The node one step from {@code from} towards a target, or -1 if the way is blocked. */
  private static int extend(JointSpace space, Tree tree, int from, double[] target, double step) {
    double[] steered = RrtStar.steer(space, tree.configuration(from), target, step);
    double[] next = steered == target ? target : space.project(steered);
    if (next != steered
        && space.distance(next, target)
            > space.distance(tree.configuration(from), target) - step / 4) {
      return -1; // The constraint leads away from the target.
    }
    return space.isFree(next) && space.isFree(tree.configuration(from), next)
        ? tree.add(next, from)
        : -1;
  }
}
