package org.cellplan.internal.cell;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * What an imported arm's geometry says about its tool, where that differs from the defaults.
 *
 * @param tip the link before a last joint that only closes a jaw
 * @param axis in the tip link: the way that the hand leaves the wrist
 * @param beyond metres that the hand reaches past the tool centre point, along that way
 * @param end in the tip link: where the hand ends
 */
public record ToolGuess(@Nullable String tip, @Nullable Vec3 axis, double beyond, Vec3 end) {
  /** Metres that a link may reach past the tool centre point, as finger tips do. */
  private static final double FINGER_TIPS = 0.005;

  /** Up to this many metres, the tool centre point is meant to lie between the fingers. */
  private static final double BETWEEN_FINGERS = 0.025;

  /** Radians: a jaw opens by no more. */
  private static final double WIDEST_JAW = 2.5;

  public static ToolGuess of(Robot robot) {
    Vec3 own = robot.tipFromTool().zAxis();
    Vec3 outwards = outwards(robot);
    Vec3 down =
        new Kinematics(robot)
            .lastAt(robot.perJoint(Joint::neutral))
            .compose(robot.lastFromTip())
            .unrotate(Vec3.Z.times(-1));
    Vec3 axis =
        cannotTilt(robot) && outwards.angleTo(down) < 0.1 && own.angleTo(down) > 0.003
            ? down
            : outwards.dot(own) < 0.7 ? outwards : null;
    Transform tool =
        Transform.aiming(axis == null ? own : axis, Vec3.X)
            .withOrigin(robot.tipFromTool().origin());
    Transform lastFromTool = robot.lastFromTip().compose(tool);
    double beyond =
        reach(
            robot,
            robot.frameCount(),
            Transform.IDENTITY,
            lastFromTool.origin(),
            lastFromTool.zAxis());
    return new ToolGuess(
        linkBeforeJaw(robot),
        axis,
        beyond > FINGER_TIPS ? beyond : 0,
        tool.apply(Vec3.Z.times(beyond)));
  }

  /**
   * Fills in the first of these that a cell file leaves open, and says so; false if there is none.
   * Each bears on the next, so the cell must then be read and guessed at again.
   */
  public boolean amend(ObjectNode root, Consumer<String> said) {
    ObjectNode robot = root.withObjectProperty("robot");
    if (tip != null && !robot.has("tip") && !robot.has("tcp")) {
      robot.put("tip", tip);
      said.accept("the last joint only closes a jaw, so \"tip\": " + Json.tree(tip));
    } else if (axis != null && !robot.has("toolAxis")) {
      robot.set(
          "toolAxis",
          Json.tree(
              new double[] {
                Numbers.round(axis.x(), 6), Numbers.round(axis.y(), 6), Numbers.round(axis.z(), 6)
              }));
      said.accept("the hand leaves the wrist along \"toolAxis\": " + axis.text(6));
    } else if (axis != null || beyond == 0) {
      return false;
    } else if (!robot.has("tcp") && (beyond > BETWEEN_FINGERS || root.has("process"))) {
      robot.set(
          "tcp",
          Json.tree(
              new double[] {
                Numbers.round(end.x() * 1e3, 1),
                Numbers.round(end.y() * 1e3, 1),
                Numbers.round(end.z() * 1e3, 1)
              }));
      said.accept("the hand ends at \"tcp\": " + end.times(1e3).text(1));
    } else {
      return false;
    }
    return true;
  }

  /**
   * Metres by which a default work point must be raised, so that finger tips which reach past it
   * clear the surface.
   */
  public double lift() {
    return axis == null ? Math.ceil(beyond * 1e3) / 1e3 : 0;
  }

  /**
   * For an arm that cannot tilt its tool, the height above its base below which it has little room
   * to work.
   */
  public static double lowestWork(Robot robot) {
    Kinematics kinematics = new Kinematics(robot);
    SplittableRandom random = new SplittableRandom(1);
    double[] heights =
        DoubleStream.generate(
                () ->
                    kinematics
                        .toolAt(
                            robot.perJoint(
                                joint -> random.nextDouble(joint.lower(), joint.upper())))
                        .origin()
                        .z())
            .limit(2000)
            .sorted()
            .toArray();
    return cannotTilt(robot)
        ? Math.ceil(heights[heights.length / 12] * 1e3) / 1e3
        : Double.NEGATIVE_INFINITY;
  }

  /** What a user should know of a tool that is kept as it is written. */
  public Optional<String> remark() {
    return axis != null || beyond == 0
        ? Optional.empty()
        : Optional.of(
            "the hand reaches "
                + Numbers.mm(beyond)
                + " past the tool centre point, so it needs that much room below a work point; its"
                + " end is at about \"tcp\": "
                + end.times(1e3).text(0));
  }

  /**
   * How far a frame's links reach past a point along a direction, both of which are in the frame
   * that {@code pose} leads to.
   */
  private static double reach(Robot robot, int frame, Transform pose, Vec3 point, Vec3 direction) {
    return robot.bodies().stream()
        .filter(body -> body.frame() == frame)
        .flatMapToDouble(
            body ->
                body.spheres().stream()
                    .mapToDouble(
                        sphere ->
                            pose.apply(sphere.centre()).minus(point).dot(direction)
                                + sphere.radius()
                                - body.overshoot()))
        .max()
        .orElse(0);
  }

  /**
   * A jaw is a hinge with a short stroke, beside which the link before it reaches nearly as far:
   * the fixed finger.
   */
  private static @Nullable String linkBeforeJaw(Robot robot) {
    int last = robot.frameCount();
    Joint hinge = robot.axes().get(last - 1).joint();
    List<Sphere> finger = robot.spheresIn(last).toList();
    if (robot.jointCount() <= 4
        || hinge.slides()
        || hinge.upper() - hinge.lower() > WIDEST_JAW
        || finger.isEmpty()) {
      return null;
    }
    Vec3 centre = Sphere.around(finger).centre();
    Vec3 along = new Vec3(centre.x(), centre.y(), 0);
    if (along.length() < Math.abs(centre.z()) || along.length() < 1e-3) {
      return null;
    }
    double length = reach(robot, last, Transform.IDENTITY, Vec3.ZERO, along.unit());
    boolean closes =
        DoubleStream.of(hinge.lower(), hinge.upper(), hinge.neutral())
            .anyMatch(
                angle ->
                    reach(
                                robot,
                                last - 1,
                                hinge
                                    .parentFromJoint()
                                    .compose(Transform.rotation(Vec3.Z, angle))
                                    .inverse(),
                                Vec3.ZERO,
                                along.unit())
                            > 0.8 * length
                        && staysNear(robot, hinge, angle, along.unit().times(0.9 * length)));
    return closes
        ? robot.bodies().stream()
            .filter(body -> body.frame() == last - 1)
            .map(Body::name)
            .findFirst()
            .orElse(null)
        : null;
  }

  /** Whether the end of a finger comes near the link before it. */
  private static boolean staysNear(Robot robot, Joint hinge, double angle, Vec3 end) {
    Vec3 place = hinge.parentFromJoint().compose(Transform.rotation(Vec3.Z, angle)).apply(end);
    return robot
        .spheresIn(robot.frameCount() - 1)
        .anyMatch(
            sphere -> sphere.centre().distanceTo(place) < sphere.radius() + 0.4 * end.length());
  }

  /**
   * In the tip link: along the last joint's axis where that rolls the hand, and else the tip's axis
   * nearest to the hand's.
   */
  private static Vec3 outwards(Robot robot) {
    List<Sphere> hand = robot.spheresIn(robot.frameCount()).toList();
    Vec3 reach =
        hand.isEmpty()
            ? robot.lastFromTip().origin()
            : Sphere.around(hand).centre().plus(robot.lastFromTip().origin());
    Kinematics kinematics = new Kinematics(robot);
    Transform last = kinematics.lastAt(robot.perJoint(Joint::neutral));
    // A flange that always faces up or down hangs from its arm, and works downwards.
    if (cannotTilt(robot) && Math.abs(last.zAxis().z()) > 0.99) {
      return robot.lastFromTip().unrotate(Vec3.Z.times(-Math.signum(last.zAxis().z())));
    }
    // A bare flange is too thin to tell, and the link before it then shows the way.
    for (int frame = robot.frameCount() - 1;
        frame > 0 && reach.length() < 0.05 * robot.length();
        frame--) {
      reach = last.unapply(kinematics.baseFromFrame(frame).origin()).times(-1);
    }
    if (reach.length() == 0 || Math.abs(reach.unit().z()) > 0.5) {
      return robot.lastFromTip().unrotate(Vec3.Z.times(reach.z() < 0 ? -1 : 1));
    }
    Vec3 inTip = robot.lastFromTip().unrotate(reach);
    return Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
        .flatMap(axis -> Stream.of(axis, axis.times(-1)))
        .max(Comparator.comparingDouble(inTip::dot))
        .orElseThrow();
  }

  /**
   * Whether every joint turns the tool about the vertical, more or less, if at all: as on a SCARA
   * or a palletiser.
   */
  private static boolean cannotTilt(Robot robot) {
    Kinematics kinematics = new Kinematics(robot);
    kinematics.setConfiguration(robot.perJoint(Joint::neutral));
    return IntStream.range(0, robot.jointCount())
        .allMatch(j -> kinematics.axis(j).cross(Vec3.Z).length() < 0.05);
  }
}
