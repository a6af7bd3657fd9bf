package org.cellplan.internal.urdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Xml;
import org.cellplan.internal.robot.Axis;
import org.cellplan.internal.robot.Inertia;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;

/**
 * An arm read from its URDF. Its joints come first, since they are quick to read and the cell file
 * adds to them; its shapes follow.
 */
public final class UrdfArm {
  /** Metres from the first joint to the tip. */
  private static final double SHORTEST = 0.02;

  private static final double LONGEST = 20;

  private final Description description;
  private final LinkTree tree;
  private final Chain chain;
  private final List<Mounting> mountings;
  private final String place;
  private final Consumer<String> notes;

  /**
   * An empty {@code base} or {@code tip} is worked out.
   *
   * @param place starts an error that is to be mended in the cell file
   */
  public UrdfArm(Description description, String base, String tip, String place) {
    this.description = description;
    this.place = place;
    notes = description.notes();
    Xml robot = description.urdf();
    tree = new LinkTree(robot);
    UnreadParts.note(robot, notes);
    chain = Chain.find(tree, base, tip, place);
    mountings = Mounting.all(tree, chain);
  }

  public String base() {
    return chain.base();
  }

  public String tip() {
    return chain.tip();
  }

  /** Those of a gripper too. */
  public Set<String> jointNames() {
    return tree.jointNames();
  }

  /** The arm with no shapes or footprint, and its tool at the tip. */
  public Robot skeleton() {
    List<Joint> joints = new ArrayList<>();
    List<Axis> followers = new ArrayList<>();
    for (UrdfJoint joint : chain.joints()) {
      int frame = joints.size() + followers.size() + 1;
      Inertia inertia =
          mountings.stream()
              .filter(mounting -> mounting.frame() == frame)
              .map(mounting -> Masses.inertia(tree, mounting))
              .reduce(Inertia.NONE, Inertia::plus);
      LinkTree.Drive drive = tree.drive(joint);
      double[] range =
          joint.mimic() == null ? joint.softRange() : drive.of(drive.leader().softRange());
      Joint axis =
          new Joint(
              joint.name(),
              frameFromLink(joint.parent())
                  .compose(joint.origin())
                  .compose(Mounting.linkFromFrame(joint)),
              range[0],
              range[1],
              joint.speed(),
              joint.acceleration(),
              joint.effort(),
              inertia,
              !joint.turns());
      if (joint.mimic() == null) {
        joints.add(withinFollowers(axis, joint));
      } else {
        followers.add(
            new Axis(
                frame,
                axis,
                chain.driven().indexOf(drive.leader()),
                drive.multiplier(),
                drive.offset()));
      }
    }
    Transform lastFromTip = frameFromLink(chain.tip());
    Robot robot =
        new Robot(
            tree.name(),
            joints,
            lastFromTip,
            Transform.aiming(Vec3.Z, lastFromTip.unrotate(jawDirection(lastFromTip))),
            List.of(),
            List.of(),
            0,
            0,
            followers);
    if (robot.length() < SHORTEST || robot.length() > LONGEST) {
      throw new InputException(
          tree.file()
              + ": the arm is "
              + Numbers.brief(robot.length(), 4)
              + " m long; a URDF's lengths must be in metres");
    }
    return Masses.withoutTokenTorques(robot, notes);
  }

  /** A joint with no more range or speed than the chain's joints that mimic it allow. */
  private Joint withinFollowers(Joint own, UrdfJoint leader) {
    Joint joint = own;
    for (UrdfJoint follower : chain.joints()) {
      LinkTree.Drive drive = tree.drive(follower);
      if (follower.mimic() == null || !drive.leader().equals(leader) || drive.multiplier() == 0) {
        continue;
      }
      if (follower.lower() < follower.upper() && follower.type() != UrdfJoint.Type.CONTINUOUS) {
        double[] range =
            new LinkTree.Drive(leader, 1 / drive.multiplier(), -drive.offset() / drive.multiplier())
                .of(follower.softRange());
        joint =
            joint.withRange(Math.max(joint.lower(), range[0]), Math.min(joint.upper(), range[1]));
      }
      double speed = follower.speed() / Math.abs(drive.multiplier());
      joint =
          speed > 0 && speed < joint.maxSpeed()
              ? joint.withLimits(speed, joint.maxAcceleration())
              : joint;
      if (!(joint.lower() < joint.upper())) {
        throw follower
            .element()
            .error("its limits leave \"" + leader.name() + "\", which it mimics, no range");
      }
    }
    return joint;
  }

  /**
   * The arm with its collision shapes, and with its base's outline as its footprint.
   *
   * @param robot the {@link #skeleton} with the cell's limits and tool
   */
  public Robot withShapes(Robot robot, @Nullable Path srdf, Progress progress) {
    Srdf allowed = srdf == null ? null : Srdf.of(description.read(srdf), tree);
    description.requireArgumentsUsed(place);
    // Each fit may take 100 MB.
    long room = Runtime.getRuntime().maxMemory() / (200L << 20);
    try (Workers workers =
        new Workers(
            (int)
                Math.max(
                    1, Math.min(room, Math.min(4, Runtime.getRuntime().availableProcessors()))))) {
      List<Piece> pieces =
          new PieceFitter(tree, robot, notes)
              .fit(mountings, new LinkShapes(description), workers, progress);
      Robot shaped =
          new SelfPairs(
                  robot,
                  pieces,
                  allowed,
                  mountings.stream()
                      .filter(mounting -> !mounting.onwards().isEmpty())
                      .map(Mounting::link)
                      .collect(Collectors.toSet()))
              .settle(workers, place, notes);
      return withOutline(shaped, pieces);
    }
  }

  private Robot withOutline(Robot robot, List<Piece> pieces) {
    Transform baseFromFirst = robot.joint(0).parentFromJoint();
    Block outline =
        pieces.stream()
            .filter(piece -> piece.frame() == 0)
            .map(piece -> piece.fit().solid().bounds())
            .reduce(Block::union)
            .orElse(new Block(baseFromFirst.origin(), baseFromFirst.origin()));
    if (outline.low().z() < -0.01) {
      notes.accept(
          "the base reaches "
              + Numbers.mm(-outline.low().z())
              + " below the origin of \""
              + chain.base()
              + "\", which is taken as the bench");
    }
    Vec3 reach = outline.high().max(outline.low().times(-1));
    return robot.withFootprint(wholeMillimetres(2 * reach.x()), wholeMillimetres(2 * reach.y()));
  }

  private static double wholeMillimetres(double metres) {
    return Math.max(1, Math.ceil(metres * 1e3 - 1e-3)) / 1e3;
  }

  private Transform frameFromLink(String link) {
    return mountings.stream()
        .filter(mounting -> mounting.link().equals(link))
        .findFirst()
        .orElseThrow()
        .frameFromLink();
  }

  /**
   * In the last frame: along a sliding finger, else across a turning one's hinge, else the tip's x.
   */
  private Vec3 jawDirection(Transform lastFromTip) {
    List<UrdfJoint> fingers =
        mountings.stream()
            .filter(
                mounting ->
                    mounting.frame() == chain.joints().size() && mounting.onwards().isEmpty())
            .flatMap(mounting -> mounting.sideJoints().stream().limit(1))
            .toList();
    return fingers.stream()
        .sorted(Comparator.comparing(UrdfJoint::turns))
        .map(
            finger -> {
              Vec3 axis = frameFromLink(finger.child()).rotate(finger.axis());
              return finger.turns() ? axis.cross(Vec3.Z) : axis;
            })
        .filter(direction -> direction.length() > 0.5)
        .findFirst()
        .orElse(lastFromTip.xAxis());
  }
}
