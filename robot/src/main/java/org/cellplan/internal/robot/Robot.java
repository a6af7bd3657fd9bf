package org.cellplan.internal.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;

/**
 * A serial arm with its tool, standing at the origin. A configuration is an array of joint angles,
 * with a travel for each joint that slides.
 *
 * @param lastFromTip the link in which a cell file gives the tool, in the last joint's frame
 * @param tipFromTool the tool: its origin is the tool centre point, z points out, and the jaws
 *     close along x
 * @param selfPairs the bodies that must not touch each other
 * @param width the footprint along x, centred on the origin
 * @param followers the axes that mimic a joint, in the order of their frames
 */
public record Robot(
    String name,
    List<Joint> joints,
    Transform lastFromTip,
    Transform tipFromTool,
    List<Body> bodies,
    List<Pair> selfPairs,
    double width,
    double depth,
    List<Axis> followers) {
  /** Two positions in {@link #bodies}. */
  public record Pair(int first, int second) {}

  public Robot {
    joints = List.copyOf(joints);
    bodies = List.copyOf(bodies);
    selfPairs = List.copyOf(selfPairs);
    followers = List.copyOf(followers);
  }

  /** The frames that move: one for each joint and each follower. */
  public int frameCount() {
    return joints.size() + followers.size();
  }

  /** The whole chain, from the base outwards. */
  public List<Axis> axes() {
    List<Axis> axes = new ArrayList<>();
    for (int frame = 1, joint = 0, follower = 0; frame <= frameCount(); frame++) {
      if (follower < followers.size() && followers.get(follower).frame() == frame) {
        axes.add(followers.get(follower++));
      } else {
        axes.add(new Axis(frame, joint(joint), joint++, 1, 0));
      }
    }
    return axes;
  }

  /** The joint, or the follower, that moves the tool. */
  private Joint lastAxis() {
    return endsInFollower() ? followers.get(followers.size() - 1).joint() : joint(jointCount() - 1);
  }

  private boolean endsInFollower() {
    return !followers.isEmpty() && followers.get(followers.size() - 1).frame() == frameCount();
  }

  private boolean isFollowed(int joint) {
    return !followers.isEmpty() && followers.stream().anyMatch(axis -> axis.leader() == joint);
  }

  public int jointCount() {
    return joints.size();
  }

  public Joint joint(int index) {
    return joints.get(index);
  }

  public List<String> jointNames() {
    return joints.stream().map(Joint::name).toList();
  }

  /** The names of a table's columns for a configuration, such as {@code from_joint_1}. */
  public List<String> columns(String prefix) {
    return jointNames().stream().map(joint -> prefix + "_" + joint).toList();
  }

  /** One figure of every joint, such as {@code Joint::maxSpeed}. */
  public double[] perJoint(ToDoubleFunction<Joint> figure) {
    return joints.stream().mapToDouble(figure).toArray();
  }

  public Transform lastFromTool() {
    return lastFromTip.compose(tipFromTool);
  }

  /** The spheres that move with a frame, in that frame: 0 is the base, k the k-th axis. */
  public Stream<Sphere> spheresIn(int frame) {
    return bodies.stream()
        .filter(body -> body.frame() == frame)
        .flatMap(body -> body.spheres().stream());
  }

  /** Whether motions can be planned: that takes collision shapes and accelerations. */
  public boolean isPlannable() {
    return !bodies.isEmpty() && joints.stream().allMatch(joint -> joint.maxAcceleration() > 0);
  }

  /** Whether the last joint only turns the tool about its own direction. */
  public boolean hasToolRoll() {
    return !endsInFollower()
        && !isFollowed(jointCount() - 1)
        && !lastAxis().slides()
        && Math.abs(lastFromTip.rotate(tipFromTool.zAxis()).z()) > 0.9999;
  }

  public boolean hasSlidingJoint() {
    return axes().stream().anyMatch(axis -> axis.joint().slides());
  }

  /** A bound on the distance from the first joint to the tool centre point. */
  public double length() {
    double length = lastFromTip.apply(tipFromTool.origin()).length();
    for (Axis axis : axes()) {
      length +=
          (axis.frame() == 1 ? 0 : axis.joint().parentFromJoint().origin().length())
              + axis.joint().longestTravel();
    }
    return length;
  }

  public boolean isInRange(double[] configuration) {
    for (int j = 0; j < configuration.length; j++) {
      if (!(joint(j).excess(configuration[j]) <= 0)) {
        return false;
      }
    }
    return true;
  }

  /** The least time between two configurations, from rest to rest with nothing in the way. */
  public double restToRestTime(double[] from, double[] to) {
    double time = 0;
    for (int j = 0; j < from.length; j++) {
      time = Math.max(time, joint(j).restToRestTime(to[j] - from[j]));
    }
    return time;
  }

  /**
   * The same, plus a millisecond for each radian of travel, so that of equally quick moves the
   * calmest wins.
   */
  public double moveCost(double[] from, double[] to) {
    double travel = 0;
    for (int j = 0; j < from.length; j++) {
      travel += Math.abs(from[j] - to[j]);
    }
    return restToRestTime(from, to) + 1e-3 * travel;
  }

  /** The estimate of Izui et al.: every joint moves at its top speed all the way. */
  public double topSpeedTime(double[] from, double[] to) {
    double time = 0;
    for (int j = 0; j < from.length; j++) {
      time = Math.max(time, Math.abs(to[j] - from[j]) / joint(j).maxSpeed());
    }
    return time;
  }

  /** The arm with no joint's range wider than that of another model of it. */
  public Robot withinRangesOf(Robot other) {
    return withJoints(
        IntStream.range(0, jointCount())
            .mapToObj(
                j ->
                    j >= other.jointCount()
                        ? joint(j)
                        : joint(j)
                            .withRange(
                                Math.max(joint(j).lower(), other.joint(j).lower()),
                                Math.min(joint(j).upper(), other.joint(j).upper())))
            .toList());
  }

  /** The arm with more mass fixed to its last joint. A link of unknown mass stays unknown. */
  public Robot carrying(Inertia added) {
    Joint last = lastAxis();
    if (!(last.inertia().mass() > 0)) {
      return this;
    }
    Joint loaded = last.withInertia(last.inertia().plus(added));
    if (endsInFollower()) {
      List<Axis> changed = new ArrayList<>(followers);
      changed.set(changed.size() - 1, followers.get(changed.size() - 1).withJoint(loaded));
      return new Robot(
          name, joints, lastFromTip, tipFromTool, bodies, selfPairs, width, depth, changed);
    }
    List<Joint> changed = new ArrayList<>(joints);
    changed.set(jointCount() - 1, loaded);
    return withJoints(changed);
  }

  /** Whether the first joint turns the whole arm, unchanged, about the vertical. */
  public boolean isUpright() {
    return !isFollowed(0)
        && !joint(0).slides()
        && Math.abs(joint(0).parentFromJoint().zAxis().z()) >= 0.99999;
  }

  public Robot withJoints(List<Joint> changed) {
    return new Robot(
        name, changed, lastFromTip, tipFromTool, bodies, selfPairs, width, depth, followers);
  }

  public Robot withTool(Transform changed) {
    return new Robot(
        name, joints, lastFromTip, changed, bodies, selfPairs, width, depth, followers);
  }

  public Robot withFootprint(double newWidth, double newDepth) {
    return new Robot(
        name, joints, lastFromTip, tipFromTool, bodies, selfPairs, newWidth, newDepth, followers);
  }

  public Robot withBodies(List<Body> changed, List<Pair> pairs) {
    return new Robot(
        name, joints, lastFromTip, tipFromTool, changed, pairs, width, depth, followers);
  }
}
