package org.cellplan.internal.collision;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.Convex;
import org.cellplan.internal.shape.Cuboid;
import org.jspecify.annotations.Nullable;

/**
 * Measures distances and names what is nearest, by branch and bound. It is slower than {@link
 * CollisionChecker}, which only says yes or no. Each thread needs its own.
 */
final class ContactFinder {
  private static final String PART = "the carried part";

  private final ArmShape shape;
  private final Kinematics kinematics;
  private final Sweep sweep;

  /** The least distance, less what is required, found so far. */
  private double least;

  /** Whether any breach will do, and not only the worst. */
  private boolean firstWillDo;

  /** A branch is searched only if it may be this many times as deep as the worst so far. */
  private double worthwhile = 1;

  private Contact.Kind kind = Contact.Kind.TOO_NEAR;
  private String moving = "";
  private Supplier<String> other = () -> "";

  ContactFinder(ArmShape shape, Kinematics kinematics, Sweep sweep) {
    this.shape = shape;
    this.sweep = sweep;
    this.kinematics = kinematics;
  }

  /**
   * The worst breach of {@code clearance} in a configuration or, if {@code rough}, one that is at
   * least half as bad.
   */
  Optional<Contact> worst(
      double[] configuration,
      Scene scene,
      Situation situation,
      Clearance clearance,
      boolean rough) {
    worthwhile = rough ? 2 : 1;
    kinematics.setConfiguration(configuration);
    least = 0;
    firstWillDo = false;
    searchScene(scene, situation, clearance.toScene());
    for (ArmShape.TreePair pair : shape.selfPairs) {
      searchPair(
          pair.nearRoot(),
          pair.farRoot(),
          kinematics
              .baseFromFrame(pair.nearFrame())
              .inverse()
              .compose(kinematics.baseFromFrame(pair.farFrame())),
          clearance.toSelf());
    }
    Payload payload = situation.payload();
    if (payload != null) {
      searchPayload(payload, scene, situation, clearance);
      if (payload.part().limitsTilt()
          && improves(Contact.TILT_LEVER * tiltRoom(payload, clearance))) {
        found(PART, () -> "its maxTilt");
        kind = Contact.Kind.TILTS;
      }
    }
    if (least >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Contact(
            kind,
            moving,
            other.get(),
            kind == Contact.Kind.CUTS_INTO ? -least - clearance.toSupport() : -least));
  }

  /** Whether a payload could be too near anything on the stretch that the shared sweep holds. */
  boolean payloadBreaches(Payload payload, Scene scene, Situation situation, Clearance clearance) {
    least = 0;
    firstWillDo = true;
    worthwhile = 1;
    searchPayload(payload, scene, situation, clearance);
    return least < 0;
  }

  /** Radians by which a payload may lean further in that configuration. */
  double tiltRoom(Payload payload, Clearance clearance) {
    return payload.part().maxTilt()
        - clearance.tiltToSpare()
        - payload.up(kinematics).angleTo(Vec3.Z);
  }

  private void searchScene(Scene scene, Situation situation, double required) {
    Robot robot = shape.robot();
    for (int frame = robot.frameCount(); frame > 0; frame--) {
      if (shape.roots[frame] < 0) {
        continue;
      }
      Transform baseFromFrame = kinematics.baseFromFrame(frame);
      if (Scene.canSink(robot, frame)) {
        descend(
            shape.roots[frame],
            baseFromFrame,
            point -> point.z() - scene.floor(),
            required,
            leaf -> found(shape.bodyName(leaf), scene::floorLabel));
      }
      boolean hand = Situation.isHand(frame, robot.frameCount());
      Sphere around = shape.ball(shape.roots[frame]);
      Vec3 centre = baseFromFrame.apply(around.centre());
      for (int i = scene.firstFor(robot, frame); i < scene.size(); i++) {
        if (scene.block(i).distanceTo(centre) > around.radius() + Math.abs(required)) {
          continue;
        }
        Obstacle obstacle = scene.obstacle(i);
        descend(
            shape.roots[frame],
            baseFromFrame,
            point -> obstacle.signedDistanceTo(point, situation, hand),
            required,
            leaf ->
                found(
                    shape.bodyName(leaf),
                    () ->
                        obstacle.labelNear(
                            baseFromFrame.apply(shape.ball(leaf).centre()), situation, hand)));
      }
    }
  }

  private void searchPayload(
      Payload payload, Scene scene, Situation situation, Clearance clearance) {
    Cuboid part = payload.box().in(kinematics.baseFromLast());
    Support support = situation.support();
    int last = shape.roots.length - 1;
    Vec3 centre = payload.box().pose().origin();
    double radius = part.half().length();
    sweep.focus(0, last, centre.x(), centre.y(), centre.z(), radius);
    keepPart(
        part.lowest() - scene.floor() - sweep.along(Vec3.Z, part),
        support != null && support.includesFloor(scene.floor()) ? support : null,
        clearance,
        scene::floorLabel);
    double within = Scalars.positivePart(clearance.toScene() + sweep.travel);
    Block around = part.bounds();
    for (int i = 0; i < scene.size() && !isDone(); i++) {
      if (areApart(scene.block(i), around, within)) {
        continue;
      }
      Obstacle obstacle = scene.obstacle(i);
      Cuboid own = part.in(obstacle.baseFromOwn().inverse());
      obstacle
          .pieces()
          .anyNear(
              own.bounds(),
              within,
              index -> {
                if (!obstacle.counts(index, situation, false)) {
                  return false;
                }
                Convex piece = obstacle.pieces().pieces().get(index);
                Convex.Gap apart = piece.gapTo(own);
                double gap =
                    apart.width() - sweep.along(obstacle.baseFromOwn().rotate(apart.axis()), part);
                if (gap - clearance.toScene() < least) {
                  keepPart(
                      gap,
                      support != null && support.includes(obstacle, piece) ? support : null,
                      clearance,
                      () -> obstacle.label(index));
                }
                return isDone();
              });
    }
    double required =
        clearance.toSelf()
            + (payload.part().keepsMargin() ? Scalars.positivePart(margin(clearance)) : 0);
    for (int frame = 0;
        frame < shape.roots.length - payload.part().handJoints() && !isDone();
        frame++) {
      int root = shape.roots[frame];
      if (root < 0) {
        continue;
      }
      Transform baseFromFrame = kinematics.baseFromFrame(frame);
      Sphere all = shape.ball(root);
      // The travel is still that as a nearer frame sees it, which is the greater.
      if (baseFromFrame.apply(all.centre()).distanceTo(part.pose().origin()) - all.radius() - radius
          < required + sweep.travel) {
        sweep.focus(frame, last, centre.x(), centre.y(), centre.z(), radius);
        descend(
            root,
            baseFromFrame,
            point -> sweptDistance(part, point),
            required,
            leaf -> found(PART, () -> shape.bodyName(leaf)));
      }
    }
  }

  private static boolean areApart(Block one, Block other, double distance) {
    return one.low().x() - other.high().x() > distance
        || other.low().x() - one.high().x() > distance
        || one.low().y() - other.high().y() > distance
        || other.low().y() - one.high().y() > distance
        || one.low().z() - other.high().z() > distance
        || other.low().z() - one.high().z() > distance;
  }

  /** The least distance from a point to a box that is in the sweep's focus. */
  private double sweptDistance(Cuboid part, Vec3 point) {
    double distance = part.signedDistanceTo(point);
    return sweep.travel == 0 || distance < 1e-9
        ? distance - sweep.travel
        : distance - sweep.along(point.minus(part.nearestTo(point)).times(1 / distance), part);
  }

  private static double margin(Clearance clearance) {
    return clearance.toScene() - Scalars.positivePart(clearance.toSelf());
  }

  private void keepPart(
      double gap, @Nullable Support standsOn, Clearance clearance, Supplier<String> against) {
    if (improves(
        gap - (standsOn != null ? clearance.toSupport() - standsOn.give() : clearance.toScene()))) {
      found(PART, against);
      kind = standsOn != null ? Contact.Kind.CUTS_INTO : kind;
    }
  }

  private boolean isDone() {
    return firstWillDo && least < 0;
  }

  private void descend(
      int root,
      Transform baseFromFrame,
      ToDoubleFunction<Vec3> distance,
      double required,
      IntConsumer nearer) {
    IntToDoubleFunction gap =
        node ->
            distance.applyAsDouble(baseFromFrame.apply(Vec3.at(shape.balls, 4 * node)))
                - shape.balls[4 * node + 3]
                - required;
    descend(root, gap.applyAsDouble(root), gap, nearer);
  }

  /** The nearer child goes first, so that the other can often be left out. */
  private void descend(int node, double own, IntToDoubleFunction gap, IntConsumer nearer) {
    int second = shape.second[node];
    if (second < 0 && improves(own)) {
      nearer.accept(node);
    }
    if (second < 0 || own >= worthwhile * least || isDone()) {
      return;
    }
    double one = gap.applyAsDouble(node + 1);
    double two = gap.applyAsDouble(second);
    descend(one <= two ? node + 1 : second, Math.min(one, two), gap, nearer);
    descend(one <= two ? second : node + 1, Math.max(one, two), gap, nearer);
  }

  private void searchPair(int near, int far, Transform nearFromFar, double required) {
    Sphere a = shape.ball(near);
    Sphere b = shape.ball(far);
    double gap =
        a.centre().distanceTo(nearFromFar.apply(b.centre())) - a.radius() - b.radius() - required;
    if (gap >= worthwhile * least) {
      return;
    }
    if (shape.second[near] >= 0 && (shape.second[far] < 0 || a.radius() > b.radius())) {
      searchPair(near + 1, far, nearFromFar, required);
      searchPair(shape.second[near], far, nearFromFar, required);
    } else if (shape.second[far] >= 0) {
      searchPair(near, far + 1, nearFromFar, required);
      searchPair(near, shape.second[far], nearFromFar, required);
    } else {
      least = gap;
      found(shape.bodyName(far), () -> shape.bodyName(near));
    }
  }

  private boolean improves(double gap) {
    boolean nearer = gap < least;
    least = nearer ? gap : least;
    return nearer;
  }

  private void found(String what, Supplier<String> against) {
    kind = Contact.Kind.TOO_NEAR;
    moving = what;
    other = against;
  }
}
