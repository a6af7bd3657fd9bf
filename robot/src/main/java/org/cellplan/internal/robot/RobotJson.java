package org.cellplan.internal.robot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * An arm as data, in metres and radians: the built-in models, and imported arms inside stored
 * files.
 */
public final class RobotJson {
  /**
   * Format 2 has joints that slide, and format 3 followers. An arm is written in the oldest that
   * holds it.
   */
  private static final int FORMAT = 3;

  private RobotJson() {}

  public static ObjectNode write(Robot robot) {
    ObjectNode root =
        Json.object()
            .put("format", !robot.followers().isEmpty() ? 3 : robot.hasSlidingJoint() ? 2 : 1)
            .put("name", robot.name())
            .put("width", robot.width())
            .put("depth", robot.depth());
    root.set("tip", Json.tree(robot.lastFromTip().toFlat()));
    root.set("tool", Json.tree(robot.tipFromTool().toFlat()));
    ArrayNode joints = root.putArray("joints");
    robot.joints().forEach(joint -> write(joint, joints.addObject()));
    for (Axis follower : robot.followers()) {
      write(
          follower.joint(),
          root.withArrayProperty("followers")
              .addObject()
              .put("frame", follower.frame())
              .put("leader", follower.leader())
              .put("multiplier", follower.multiplier())
              .put("offset", follower.offset()));
    }
    ArrayNode bodies = root.putArray("bodies");
    for (Body body : robot.bodies()) {
      bodies
          .addObject()
          .put("name", body.name())
          .put("frame", body.frame())
          .put("overshoot", body.overshoot())
          .set("spheres", Json.tree(Sphere.toFlat(body.spheres())));
    }
    ArrayNode pairs = root.putArray("selfPairs");
    robot.selfPairs().forEach(pair -> pairs.add(pair.first()).add(pair.second()));
    return root;
  }

  private static void write(Joint joint, ObjectNode node) {
    node.put("name", joint.name())
        .put("lower", joint.lower())
        .put("upper", joint.upper())
        .put("speed", joint.maxSpeed())
        .put("acceleration", joint.maxAcceleration())
        .put("torque", joint.maxTorque());
    if (joint.slides()) {
      node.put("slides", true);
    }
    node.set("origin", Json.tree(joint.parentFromJoint().toFlat()));
    Inertia inertia = joint.inertia();
    ArrayNode figures = node.putArray("inertia").add(inertia.mass());
    Stream.of(inertia.moment(), inertia.diagonal(), inertia.products())
        .forEach(part -> figures.add(part.x()).add(part.y()).add(part.z()));
  }

  public static Robot read(Fields root) {
    root.requireFormat(FORMAT);
    List<Joint> joints = root.objects("joints", "joint").stream().map(RobotJson::driven).toList();
    if (joints.size() < 3 || joints.size() > 7) {
      throw root.wrong("joints", "3 to 7 joints");
    }
    List<Axis> followers = followers(root, joints.size());
    List<Body> bodies =
        root.objects("bodies", "body").stream()
            .map(body -> body(body, joints.size() + followers.size()))
            .toList();
    double[] ends = root.numbers("selfPairs", -1);
    if (ends.length % 2 != 0
        || Arrays.stream(ends).anyMatch(end -> end < 0 || end >= bodies.size())) {
      throw root.wrong("selfPairs", "pairs of positions in \"bodies\"");
    }
    List<Robot.Pair> pairs =
        IntStream.range(0, ends.length / 2)
            .mapToObj(i -> new Robot.Pair((int) ends[2 * i], (int) ends[2 * i + 1]))
            .toList();
    return new Robot(
        root.text("name"),
        joints,
        transform(root, "tip"),
        transform(root, "tool"),
        bodies,
        pairs,
        root.number("width"),
        root.number("depth"),
        followers);
  }

  private static List<Axis> followers(Fields root, int jointCount) {
    List<Fields> nodes = root.has("followers") ? root.objects("followers", "follower") : List.of();
    List<Axis> followers = new ArrayList<>();
    for (Fields node : nodes) {
      int before = followers.isEmpty() ? 1 : followers.get(followers.size() - 1).frame();
      followers.add(
          new Axis(
              (int) node.whole("frame", before + 1, jointCount + nodes.size()),
              joint(node),
              (int) node.whole("leader", 0, jointCount - 1),
              node.number("multiplier"),
              node.number("offset")));
    }
    return followers;
  }

  private static Joint driven(Fields node) {
    if (node.number("lower") >= node.number("upper")
        || node.number("speed") <= 0
        || node.number("acceleration") < 0) {
      throw node.error("its range, speed or acceleration leaves it no way to move");
    }
    return joint(node);
  }

  private static Joint joint(Fields node) {
    double[] figures = node.numbers("inertia", 10);
    return new Joint(
        node.text("name"),
        transform(node, "origin"),
        node.number("lower"),
        node.number("upper"),
        node.number("speed"),
        node.number("acceleration"),
        node.number("torque"),
        new Inertia(figures[0], Vec3.at(figures, 1), Vec3.at(figures, 4), Vec3.at(figures, 7)),
        node.flag("slides", false));
  }

  private static Body body(Fields node, int frameCount) {
    double[] flat = node.numbers("spheres", -1);
    if (flat.length == 0 || flat.length % 4 != 0) {
      throw node.wrong("spheres", "x, y, z and radius for each sphere");
    }

    return new Body(
        node.text("name"),
        (int) node.whole("frame", 0, frameCount),
        node.number("overshoot"),
        Sphere.fromFlat(flat));
  }

  private static Transform transform(Fields node, String name) {
    return Transform.fromFlat(node.numbers(name, Transform.FLAT_SIZE), 0);
  }
}
