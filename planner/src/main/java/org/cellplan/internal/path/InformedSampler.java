package org.cellplan.internal.path;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.task.Seeds;

/**
 * Draws configurations through which a path could cost less than a bound: an ellipsoid (Gammell et
 * al. 2014).
 */
final class InformedSampler {
  /** The share of the ellipsoid's samples that lie in a section through it. */
  private static final double SPARSE_SHARE = 0.7;

  private final JointSpace space;
  private final SplittableRandom random;
  private final double[] centre;

  /** The unit vector from start to goal, in weighted coordinates. */
  private final double[] along;

  private final double shortest;

  InformedSampler(JointSpace space, double[] start, double[] goal, SplittableRandom random) {
    this.space = space;
    this.random = random;
    shortest = space.distance(start, goal);
    centre = Vectors.between(start, goal, 0.5);
    along =
        IntStream.range(0, start.length)
            .mapToDouble(j -> space.weights()[j] * (goal[j] - start[j]) / shortest)
            .toArray();
  }

  /**
   * A configuration in the ellipsoid; a joint that falls outside its range is drawn from the range.
   */
  double[] within(double bound) {
    double[] ball = unitBall(random.nextDouble() < SPARSE_SHARE);
    double minor = Math.sqrt(Math.max(0, bound * bound - shortest * shortest)) / 2;
    double forward = 0;
    for (int j = 0; j < ball.length; j++) {
      forward += ball[j] * along[j];
    }
    for (int j = 0; j < ball.length; j++) {
      double angle =
          centre[j]
              + (minor * ball[j] + (bound / 2 - minor) * forward * along[j]) / space.weights()[j];
      ball[j] =
          angle < space.lower()[j] || angle > space.upper()[j]
              ? random.nextDouble(space.lower()[j], space.upper()[j])
              : angle;
    }
    return ball;
  }

  /** A configuration within {@code radius} of some point of a path. */
  double[] near(List<double[]> path, double radius) {
    int piece = random.nextInt(1, path.size());
    return around(
        Vectors.between(path.get(piece - 1), path.get(piece), random.nextDouble()), radius);
  }

  /** A configuration within {@code radius} of another. */
  double[] around(double[] other, double radius) {
    double[] configuration = other.clone();
    double[] ball = unitBall(false);
    for (int j = 0; j < configuration.length; j++) {
      configuration[j] =
          Scalars.clamp(
              configuration[j] + radius * ball[j] / space.weights()[j],
              space.lower()[j],
              space.upper()[j]);
    }
    return configuration;
  }

  /**
   * A {@code sparse} point leaves out joints at random, the likelier the nearer they are to the
   * tool: it is mostly the first few that take an arm round an obstacle.
   */
  private double[] unitBall(boolean sparse) {
    int kept = random.nextInt(centre.length);
    double[] point = new double[centre.length];
    double square = 0;
    double radius = 0;
    for (int j = 0; j < point.length; j++) {
      boolean omitted = sparse && j != kept && random.nextDouble() * (point.length - 1) < 1.2 * j;
      point[j] = omitted ? 0 : Seeds.gaussian(random);
      square += point[j] * point[j];
      // The largest of n uniform draws is spread as a ball's radius.
      radius = Math.max(radius, random.nextDouble());
    }
    double scale = radius / Math.sqrt(square);
    Arrays.setAll(point, j -> point[j] * scale);
    return point;
  }
}
