package org.cellplan.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;

/**
 * Encloses a mesh in few spheres that stand out from the solid by at most a tolerance.
 *
 * <p>The surface is cut into small pieces, gathered into patches. A sphere covers a patch only if
 * it holds the patch's whole bounding box, so the enclosure is exact and not a matter of sampling.
 * The spheres are chosen greedily from the largest that the tolerance allows.
 */
final class SphereFitter {
  /** Grid cells per tolerance. The fine grid needs fewer spheres; the coarse one reaches closer. */
  static final double FINE_GRID = 5;

  static final double COARSE_GRID = 3.3;

  private static final double MAX_PIECES = 4e7;

  /** Candidates are rated on a sample of at most this many patches. */
  private static final int MAX_JUDGES = 6000;

  private static final double MAX_CELLS = 5e6;
  private static final int MAX_CANDIDATES = 5000;

  /** Spheres are stored to this many decimals of a metre, rounded outwards. */
  private static final int DECIMALS = 5;

  private final DepthGrid grid;

  /** Per patch: the centre and the half size of its bounding box. */
  private final double[] patches;

  private final int[] open;
  private int openCount;

  private record Candidate(int index, Sphere ball, int gain) {}

  private SphereFitter(DepthGrid grid) {
    this.grid = grid;
    patches = grid.patchBoxes;
    openCount = grid.patchPoints.length;
    open = IntStream.range(0, openCount).toArray();
  }

  /** The tolerance to fit a solid with: the one wanted, or more if it is too large for that. */
  static double workableTolerance(Solid solid, double wanted, double cellsPerTolerance) {
    Vec3 size = solid.bounds().size();
    double area = 0;
    double length = 0;
    for (Triangle face : solid.mesh().faces()) {
      double[] sides = {
        face.a().distanceTo(face.b()), face.b().distanceTo(face.c()), face.c().distanceTo(face.a())
      };
      Arrays.sort(sides);
      area += sides[0] * sides[2] / 2;
      length += sides[2];
    }
    for (double tolerance = wanted; ; tolerance *= 1.1) {
      double cell = tolerance / cellsPerTolerance;
      double side = Patches.LONGEST_SIDE * cell;
      if (!((size.x() + 3 * tolerance) * (size.y() + 3 * tolerance) * (size.z() + 3 * tolerance)
              > MAX_CELLS * cell * cell * cell
          || solid.poses().size() * (area / side + length) / side > MAX_PIECES)) {
        return tolerance;
      }
    }
  }

  /** The {@code kept} spheres, and new ones for what they leave uncovered. */
  static List<Sphere> fit(
      Solid solid, double tolerance, double cellsPerTolerance, List<Sphere> kept) {
    SphereFitter fitter =
        new SphereFitter(new DepthGrid(solid, tolerance / cellsPerTolerance, tolerance));
    kept.forEach(
        sphere ->
            fitter.take(new Sphere(sphere.centre(), Math.max(0, sphere.radius() - solid.slack()))));
    List<Sphere> added = new ArrayList<>();
    while (fitter.openCount > 0) {
      fitter.coverSome(added);
    }
    return Stream.concat(
            kept.stream(),
            added.stream()
                .map(sphere -> new Sphere(sphere.centre(), sphere.radius() + solid.slack())))
        .toList();
  }

  /**
   * Covers patches with balls on the way inwards from a sample of the open ones, until the sample
   * is stale.
   */
  private void coverSome(List<Sphere> spheres) {
    int spacing = 1 + openCount / MAX_JUDGES;
    int[] judges =
        IntStream.iterate(0, i -> i < openCount, i -> i + spacing).map(i -> open[i]).toArray();
    Set<Integer> centres = new TreeSet<>();
    int stride = 1 + 4 * judges.length / MAX_CANDIDATES;
    for (int i = 0; i < judges.length; i += stride) {
      int index = grid.patchPoints[judges[i]];
      // The ball at a patch's own grid point always covers it, which makes every round gain.
      while (centres.add(index)) {
        int next = grid.deeper(index);
        index = covers(grid.ballAt(next), judges[i]) ? next : index;
      }
    }
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingInt((Candidate c) -> -c.gain()).thenComparingInt(Candidate::index));
    PatchTree jury = new PatchTree(patches, judges);
    centres.forEach(index -> queue.add(rate(index, jury)));
    int stale = stride == 1 ? 0 : judges.length / 3;
    while (jury.openCount() > stale && !queue.isEmpty()) {
      // Gains only fall, so a candidate that still leads when rated afresh is the best.
      Candidate candidate = rate(queue.remove().index(), jury);
      if (!queue.isEmpty() && candidate.gain() < queue.element().gain()) {
        queue.add(candidate);
      } else if (candidate.gain() > 0) {
        spheres.add(take(candidate.ball()));
        jury.closeIn(candidate.ball());
      }
    }
  }

  private Candidate rate(int index, PatchTree jury) {
    Sphere ball = grid.ballAt(index);
    return new Candidate(index, ball, jury.countIn(ball));
  }

  /** Closes the patches in a ball, and shrinks it to what they need. */
  private Sphere take(Sphere ball) {
    Vec3 exact = ball.centre();
    Vec3 centre =
        new Vec3(
            Numbers.round(exact.x(), DECIMALS),
            Numbers.round(exact.y(), DECIMALS),
            Numbers.round(exact.z(), DECIMALS));
    double farthest = 0;
    int kept = 0;
    for (int i = 0; i < openCount; i++) {
      if (covers(ball, open[i])) {
        farthest = Math.max(farthest, PatchTree.farCornerSquared(centre, patches, open[i]));
      } else {
        open[kept++] = open[i];
      }
    }
    openCount = kept;
    return new Sphere(
        centre, Numbers.round(Math.sqrt(farthest) + Math.pow(10, -DECIMALS), DECIMALS));
  }

  private boolean covers(Sphere ball, int patch) {
    return PatchTree.farCornerSquared(ball.centre(), patches, patch)
        <= ball.radius() * ball.radius();
  }
}
