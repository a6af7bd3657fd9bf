package org.cellplan.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Vectors;

/** Measures and shortens paths of straight lines. */
public final class Paths {
  /** A corner is moved only if that saves this share of its two lines, since both need a proof. */
  private static final double LEAST_GAIN = 0.01;

  private Paths() {}

  /** The plain Euclidean length. */
  public static double radians(List<double[]> path) {
    return IntStream.range(1, path.size())
        .mapToDouble(
            i ->
                Math.sqrt(
                    IntStream.range(0, path.get(i).length)
                        .mapToDouble(j -> path.get(i)[j] - path.get(i - 1)[j])
                        .map(angle -> angle * angle)
                        .sum()))
        .sum();
  }

  /** Drops each waypoint that lies on the line between its neighbours, which needs no proof. */
  static List<double[]> corners(JointSpace space, List<double[]> path) {
    List<double[]> kept = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size() - 1; i++) {
      double[] straight =
          straightened(space, kept.get(kept.size() - 1), path.get(i), path.get(i + 1));
      // Only rounding may part it from the line.
      if (space.distance(path.get(i), straight) > 1e-12) {
        kept.add(path.get(i));
      }
    }
    kept.add(path.get(path.size() - 1));
    return kept;
  }

  /** Drops each waypoint that a free straight line can skip. */
  static List<double[]> prune(JointSpace space, List<double[]> path) {
    List<double[]> kept = new ArrayList<>(List.of(path.get(0)));
    for (int from = 0; from < path.size() - 1; ) {
      int to = path.size() - 1;
      while (to > from + 1 && !space.isFree(path.get(from), path.get(to))) {
        to--;
      }
      kept.add(path.get(to));
      from = to;
    }
    return kept;
  }

  /** Pulls a path tight: moves corners towards the line between their neighbours, and cuts them. */
  public static List<double[]> shorten(
      JointSpace space, List<double[]> found, int attempts, SplittableRandom random) {
    List<double[]> path = prune(space, found);
    for (int attempt = 0; attempt < attempts && path.size() > 2; attempt++) {
      int at = random.nextInt(1, path.size() - 1);
      double[] before = path.get(at - 1);
      double[] corner = path.get(at);
      double[] after = path.get(at + 1);
      if (attempt % 8 == 7 && path.size() < 4 + attempt / 30) {
        double share = random.nextDouble(0.2, 0.7);
        double[] entry = Vectors.between(corner, before, share);
        double[] exit = Vectors.between(corner, after, share);
        if (space.isFree(entry, exit)) {
          path.set(at, exit);
          path.add(at, entry);
        }
        continue;
      }
      double length = space.distance(before, corner) + space.distance(corner, after);
      double[] moved = towards(corner, straightened(space, before, corner, after), random);
      if (space.distance(before, moved) + space.distance(moved, after) < length * (1 - LEAST_GAIN)
          && space.isFree(moved)
          && space.isFree(before, moved)
          && space.isFree(moved, after)) {
        path.set(at, moved);
      }
    }
    return prune(space, path);
  }

  /** Where a corner comes to lie if its two lines are pulled straight. */
  private static double[] straightened(
      JointSpace space, double[] before, double[] corner, double[] after) {
    double inward = space.distance(before, corner);
    double length = inward + space.distance(corner, after);
    return Vectors.between(before, after, length > 0 ? inward / length : 0);
  }

  /**
   * Moves some of the joints some of the way, since an obstacle often holds only one or two out.
   */
  private static double[] towards(double[] corner, double[] target, SplittableRandom random) {
    double[] moved = corner.clone();
    double share = Math.min(1, random.nextDouble(0.1, 1.3));
    int chosen = random.nextInt(1, 1 << moved.length);
    for (int j = 0; j < moved.length; j++) {
      moved[j] += (chosen >> j & 1) * share * (target[j] - corner[j]);
    }
    return moved;
  }
}
