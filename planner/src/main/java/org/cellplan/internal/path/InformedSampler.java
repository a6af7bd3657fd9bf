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
    double[] ball = unitBall(false);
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
    return shifted(other, offset(radius, false));
  }

  /** A change of only some joints that costs at most {@code radius}. */
  double[] sparseOffset(double radius) {
    return offset(radius, true);
  }

  /** A configuration with an offset added, as far as the ranges allow. */
  double[] shifted(double[] configuration, double[] offset) {
    double[] moved = new double[offset.length];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = Scalars.clamp(configuration[j] + offset[j], space.lower()[j], space.upper()[j]);
    }
    return moved;
  }

  private double[] offset(double radius, boolean sparse) {
    double[] offset = unitBall(sparse);
    for (int j = 0; j < offset.length; j++) {
      offset[j] *= radius / space.weights()[j];
    }
    return offset;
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
