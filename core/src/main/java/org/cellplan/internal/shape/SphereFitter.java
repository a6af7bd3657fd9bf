package org.cellplan.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Block;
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
public final class SphereFitter {
  private static final double CELLS_PER_TOLERANCE = 5;
  private static final double MAX_CELLS = 6e6;
  private static final int MAX_CANDIDATES = 5000;

  /** Spheres are stored to this many decimals of a metre, rounded outwards. */
  private static final int DECIMALS = 5;

  private final DepthGrid grid;

  /** Per patch: the centre and the half size of its bounding box. */
  private final double[] patches;

  private final int[] open;
  private int openCount;

  private record Candidate(int index, Sphere ball, int gain) {}

  private SphereFitter(Mesh mesh, double tolerance) {
    double cell = tolerance / CELLS_PER_TOLERANCE;
    grid = new DepthGrid(mesh, cell, tolerance);
    Map<Integer, Block> boxes = new TreeMap<>();
    mesh.faces()
        .forEach(
            face ->
                face.subdivide(
                    cell,
                    piece ->
                        boxes.merge(grid.indexOf(piece.centre()), piece.bounds(), Block::union)));
    patches =
        boxes.values().stream()
            .flatMap(box -> Stream.of(box.centre(), box.size().times(0.5)))
            .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
            .toArray();
    openCount = boxes.size();
    open = IntStream.range(0, openCount).toArray();
  }

  /**
   * The tolerance to fit a mesh with: the one wanted, or more if the mesh is too large for that.
   */
  public static double workableTolerance(Mesh mesh, double wanted) {
    Vec3 size = mesh.bounds().size();
    double tolerance = wanted;
    while ((size.x() + 3 * tolerance) * (size.y() + 3 * tolerance) * (size.z() + 3 * tolerance)
        > MAX_CELLS * Math.pow(tolerance / CELLS_PER_TOLERANCE, 3)) {
      tolerance *= 1.1;
    }
    return tolerance;
  }

  /** Fits the spheres, with a tolerance from {@link #workableTolerance}. */
  public static List<Sphere> fit(Mesh mesh, double tolerance) {
    SphereFitter fitter = new SphereFitter(mesh, tolerance);
    List<Sphere> spheres = new ArrayList<>();
    while (fitter.openCount > 0) {
      fitter.coverSome(spheres);
    }
    return spheres;
  }

  /**
   * Covers patches with balls on the way inwards from a sample of the open ones, until the sample
   * is stale.
   */
  private void coverSome(List<Sphere> spheres) {
    Set<Integer> centres = new TreeSet<>();
    int stride = 1 + 4 * openCount / MAX_CANDIDATES;
    for (int i = 0; i < openCount; i += stride) {
      int index = grid.indexOf(Vec3.at(patches, 6 * open[i]));
      // The ball at a patch's own grid point always covers it, which makes every round gain.
      while (centres.add(index)) {
        int next = grid.deeper(index);
        index = covers(grid.ballAt(next), open[i]) ? next : index;
      }
    }
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingInt((Candidate c) -> -c.gain()).thenComparingInt(Candidate::index));
    centres.forEach(index -> queue.add(rate(index)));
    int stale = stride == 1 ? 0 : openCount / 2;
    while (openCount > stale && !queue.isEmpty()) {
      // Gains only fall, so a candidate that still leads when rated afresh is the best.
      Candidate candidate = rate(queue.remove().index());
      if (!queue.isEmpty() && candidate.gain() < queue.element().gain()) {
        queue.add(candidate);
      } else if (candidate.gain() > 0) {
        spheres.add(take(candidate.ball()));
      }
    }
  }

  private Candidate rate(int index) {
    Sphere ball = grid.ballAt(index);
    int gain = 0;
    for (int i = 0; i < openCount; i++) {
      gain += covers(ball, open[i]) ? 1 : 0;
    }
    return new Candidate(index, ball, gain);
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
        farthest = Math.max(farthest, farCornerSquared(centre, open[i]));
      } else {
        open[kept++] = open[i];
      }
    }
    openCount = kept;
    return new Sphere(
        centre, Numbers.round(Math.sqrt(farthest) + Math.pow(10, -DECIMALS), DECIMALS));
  }

  private boolean covers(Sphere ball, int patch) {
    return farCornerSquared(ball.centre(), patch) <= ball.radius() * ball.radius();
  }

  private double farCornerSquared(Vec3 point, int patch) {
    int at = 6 * patch;
    double x = Math.abs(patches[at] - point.x()) + patches[at + 3];
    double y = Math.abs(patches[at + 1] - point.y()) + patches[at + 4];
    double z = Math.abs(patches[at + 2] - point.z()) + patches[at + 5];
    return x * x + y * y + z * z;
  }
}
