package org.cellplan.internal.urdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.shape.Mesh;
import org.cellplan.internal.shape.Solid;

/** How a finger, or a parallel link, moves in the frame that carries it. */
final class Stroke {
  private static final int MOST_POSES = 400;
  private static final int MOST_FACES_IN_ALL_POSES = 3_000_000;
  private static final int MOST_FACES_SWEPT_EXACTLY = 20_000;

  /**
   * About so many poses are looked at to measure a parallel link's travel, and this much is added
   * for those between.
   */
  private static final int MEASURED_POSES = 2000;

  private static final double BETWEEN = 1.15;

  private final Mounting mounting;
  private final LinkTree tree;

  /** The free joints that move it. */
  private final List<UrdfJoint> leaders;

  Stroke(Mounting mounting, LinkTree tree) {
    this.mounting = mounting;
    this.tree = tree;
    leaders =
        new ArrayList<>(
            mounting.sideJoints().stream()
                .map(joint -> tree.drive(joint).leader())
                .distinct()
                .toList());
    Collections.reverse(leaders);
  }

  /**
   * Metres that points near the link's origin travel over all the strokes: a measure for comparing
   * frames.
   */
  double extent() {
    Vec3 near = new Vec3(0.1, 0.1, 0.1);
    Vec3 origin = mounting.frameFromLink().origin();
    return Arrays.stream(measuredTravels(new Block(origin.minus(near), origin.plus(near)), 50))
        .sum();
  }

  /**
   * The space that a mesh, given at {@link Mounting#frameFromLink()}, takes over the whole stroke.
   */
  Solid sweep(Mesh mesh, double wantedSlack) {
    if (leaders.isEmpty()) {
      return Solid.still(mesh);
    }
    double[] travels =
        mounting.onwards().isEmpty()
            ? travels(mesh)
            : measuredTravels(mesh.bounds(), MEASURED_POSES);
    if (leaders.size() == 1
        && mounting.sideJoints().stream().noneMatch(UrdfJoint::turns)
        && mesh.faces().size() <= MOST_FACES_SWEPT_EXACTLY) {
      Vec3 from = moved(new double[] {0}).origin();
      return Solid.still(mesh.map(from::plus).swept(moved(new double[] {1}).origin().minus(from)));
    }
    // Each free joint's stroke is cut into equal steps, with a pose in the middle of each.
    int most = Math.max(16, Math.min(MOST_POSES, MOST_FACES_IN_ALL_POSES / mesh.faces().size()));
    int[] steps = new int[leaders.size()];
    Arrays.fill(steps, 1);
    IntToDoubleFunction slack = i -> travels[i] / (2 * steps[i]);
    int count = 1;
    while (IntStream.range(0, steps.length).mapToDouble(slack).sum() > wantedSlack) {
      int worst =
          IntStream.range(0, steps.length)
              .boxed()
              .max(Comparator.comparingDouble(slack::applyAsDouble))
              .orElseThrow();
      if (count + count / steps[worst] > most) {
        break;
      }
      count += count / steps[worst]++;
    }
    return new Solid(
        mesh,
        IntStream.range(0, count).mapToObj(pose -> moved(shares(pose, steps))).toList(),
        IntStream.range(0, steps.length).mapToDouble(slack).sum());
  }

  private static double[] shares(int pose, int[] steps) {
    double[] shares = new double[steps.length];
    for (int i = 0, rest = pose; i < steps.length; rest /= steps[i++]) {
      shares[i] = (rest % steps[i] + 0.5) / steps[i];
    }
    return shares;
  }

  /** What moves the link from its zero pose when each free joint is a share of the way along. */
  private Transform moved(double[] shares) {
    return mounting
        .frameFromLink(
            joint ->
                joint.isFixed()
                    ? 0
                    : value(tree.drive(joint), shares[leaders.indexOf(tree.drive(joint).leader())]))
        .compose(mounting.frameFromLink().inverse());
  }

  private static double value(LinkTree.Drive drive, double share) {
    UrdfJoint leader = drive.leader();
    return drive.multiplier() * Scalars.lerp(leader.lower(), leader.upper(), share)
        + drive.offset();
  }

  /** Per free joint: a bound on how far a point of the link travels over that joint's stroke. */
  private double[] travels(Mesh mesh) {
    Vec3 origin = mounting.frameFromLink().origin();
    double lever =
        mesh.faces().stream()
            .flatMap(face -> Stream.of(face.a(), face.b(), face.c()))
            .mapToDouble(origin::distanceTo)
            .max()
            .orElse(0);
    double[] travels = new double[leaders.size()];
    for (int i = mounting.path().size() - 1; i >= 0; i--) {
      UrdfJoint joint = mounting.path().get(i);
      if (!joint.isFixed()) {
        if (!joint.turns() && joint.type() != UrdfJoint.Type.PRISMATIC) {
          throw joint
              .element()
              .error(
                  "a "
                      + Words.of(joint.type())
                      + " joint has no bounds, so the link that it carries could be anywhere; make"
                      + " it fixed");
        }
        LinkTree.Drive drive = tree.drive(joint);
        double stroke = Math.abs(value(drive, 1) - value(drive, 0));
        travels[leaders.indexOf(drive.leader())] += joint.turns() ? stroke * lever : stroke;
        lever += joint.turns() ? 0 : Math.max(Math.abs(value(drive, 0)), Math.abs(value(drive, 1)));
      }
      lever += joint.origin().origin().length();
    }
    return travels;
  }

  /**
   * The same from the greatest speed of a block's corners, which no point inside passes. A parallel
   * link's joints nearly undo each other, so adding up their travels would give ten times too much.
   */
  private double[] measuredTravels(Block block, int poses) {
    int[] steps = new int[leaders.size()];
    Arrays.fill(steps, (int) Math.max(2, Math.min(32, StrictMath.pow(poses, 1.0 / steps.length))));
    double nudge = 1e-4;
    double[] travels = new double[steps.length];
    for (int pose = Arrays.stream(steps).reduce(1, (a, b) -> a * b) - 1; pose >= 0; pose--) {
      double[] shares = shares(pose, steps);
      Transform here = moved(shares);
      for (int i = 0; i < steps.length; i++) {
        double[] further = shares.clone();
        further[i] += nudge;
        Transform there = moved(further);
        for (int corner = 0; corner < 8; corner++) {
          Vec3 point =
              new Vec3(
                  ((corner & 1) == 0 ? block.low() : block.high()).x(),
                  ((corner & 2) == 0 ? block.low() : block.high()).y(),
                  ((corner & 4) == 0 ? block.low() : block.high()).z());
          travels[i] =
              Math.max(
                  travels[i], BETWEEN * here.apply(point).distanceTo(there.apply(point)) / nudge);
        }
      }
    }
    return travels;
  }
}
