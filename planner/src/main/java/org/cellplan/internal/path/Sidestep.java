package org.cellplan.internal.path;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellplan.internal.geometry.Vectors;

/**
 * A first path with no tree: the middle of the straight line, moved aside as a whole. That is how
 * an arm gets round most fences and posts, by drawing in or rising while it turns.
 */
final class Sidestep {
  static final int USUAL_TRIALS = 40;

  /** The most of the line, at either end, over which the path moves aside or comes back. */
  private static final double RAMP = 0.25;

  private Sidestep() {}

  /** The first trials move aside by up to a {@code step} and a half, and later ones farther. */
  static Optional<List<double[]>> find(
      JointSpace space,
      double[] start,
      double[] goal,
      double step,
      int trials,
      InformedSampler sampler,
      SplittableRandom random) {
    for (int trial = 0; trial < trials; trial++) {
      double[] offset = sampler.sparseOffset(step * (1.5 + 0.04 * trial));
      double[] out =
          space.project(
              sampler.shifted(Vectors.between(start, goal, random.nextDouble(RAMP)), offset));
      double[] back =
          space.project(
              sampler.shifted(Vectors.between(goal, start, random.nextDouble(RAMP)), offset));
      // The short lines come first, as they fail soonest in a tight place.
      if (space.isFree(out)
          && space.isFree(back)
          && space.isFree(back, goal)
          && space.isFree(start, out)
          && space.isFree(out, back)) {
        return Optional.of(List.of(start, out, back, goal));
      }
    }
    return Optional.empty();
  }
}
