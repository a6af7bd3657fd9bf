package org.cellplan.internal.urdf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Suggestions;
import org.cellplan.internal.io.Words;

/**
 * The joints from an arm's base to its tip. Either end is found where there is one obvious choice.
 */
record Chain(String base, String tip, List<UrdfJoint> joints) {
  private static final int FEWEST = 4;
  private static final int MOST = 7;
  private static final Pattern GRIPPER =
      Pattern.compile("(?i)^(?!.*(roll|rot|wrist|pitch|yaw)).*(finger|gripper|jaw|knuckle|claw)");
  private static final Pattern BASE = Pattern.compile("(?i)base|link_?0+$");

  /** What makers call the frame for a tool, the most telling first. */
  private static final List<Pattern> TIP_NAMES =
      Stream.of(
              "tcp|grasp_?(target|frame)|ee_gripper",
              "tool_?0",
              "tool|end_?effector|eef",
              "ee",
              "flange")
          .map(names -> Pattern.compile("(?i)(^|[^a-z])(" + names + ")($|[^a-z]|link)"))
          .toList();

  /** {@code base} and {@code tip} may be empty; {@code place} starts an error about them. */
  static Chain find(LinkTree tree, String base, String tip, String place) {
    for (String link : List.of(base, tip)) {
      if (!link.isEmpty() && !tree.linkNames().contains(link)) {
        throw new InputException(
            place
                + ": "
                + tree.file()
                + " has no link \""
                + link
                + "\"; "
                + Suggestions.forUnknown(link, tree.linkNames()));
      }
    }
    String end = tip.isEmpty() ? onlyTip(tree, base, place) : tip;
    String start = base.isEmpty() ? baseOf(tree, end) : base;
    if (!tree.below(start, joint -> true).contains(end)) {
      throw new InputException(
          place
              + ": the tip \""
              + end
              + "\" does not hang from the base \""
              + start
              + "\" in "
              + tree.file());
    }
    List<UrdfJoint> moving =
        tree.path(start, end).stream().filter(joint -> !joint.isFixed()).toList();
    String liesBetween =
        "it lies between the base \"" + start + "\" and the tip \"" + end + "\", but ";
    for (UrdfJoint joint : moving) {
      if (joint.mimic() != null
          && (joint.equals(moving.get(0)) || !moving.contains(tree.drive(joint).leader()))) {
        throw joint
            .element()
            .error(
                liesBetween
                    + (joint.equals(moving.get(0))
                        ? "the arm's first joint cannot mimic another"
                        : "mimics a joint that does not. If it is a finger's, choose a \"tip\""
                            + " before it"));
      }
      if (!joint.turns() && joint.type() != UrdfJoint.Type.PRISMATIC) {
        throw joint
            .element()
            .error(
                liesBetween
                    + "is "
                    + Words.of(joint.type())
                    + "; an arm's joints turn or slide. Choose a \"base\" and a \"tip\" that leave"
                    + " it out");
      }
      if (joint.mimic() == null && !(joint.lower() < joint.upper())) {
        throw joint
            .element()
            .error(
                "its limits leave it no range; give \"lower\" and \"upper\", or make it"
                    + " continuous");
      }
    }
    long driven = moving.stream().filter(joint -> joint.mimic() == null).count();
    if (moving.size() < FEWEST || driven < FEWEST - 1 || driven > MOST) {
      throw new InputException(
          place
              + ": "
              + tree.file()
              + " has "
              + driven
              + " moving joints from \""
              + start
              + "\" to \""
              + end
              + "\"; an arm needs "
              + FEWEST
              + " to "
              + MOST
              + ". Check \"base\" and \"tip\"");
    }
    return new Chain(start, end, moving);
  }

  /** Those that make a configuration: the joints that mimic no other. */
  List<UrdfJoint> driven() {
    return joints.stream().filter(joint -> joint.mimic() == null).toList();
  }

  private static String onlyTip(LinkTree tree, String base, String place) {
    List<String> roots = base.isEmpty() ? tree.roots() : List.of(base);
    int longest = roots.stream().mapToInt(root -> jointsBelow(tree, root)).max().orElse(0);
    List<String> tips =
        roots.stream()
            .filter(root -> jointsBelow(tree, root) >= Math.min(FEWEST, longest))
            .flatMap(root -> tips(tree, root, 0).stream())
            .toList();
    if (tips.size() > 1) {
      throw new InputException(
          place
              + ": several links of "
              + tree.file()
              + " could carry the tool; add \"tip\", one of: "
              + String.join(", ", tips));
    }
    return tips.get(0);
  }

  /**
   * Follows the arm from a link that {@code passed} of its joints lead to, and stops at a gripper.
   */
  private static List<String> tips(LinkTree tree, String link, int passed) {
    List<String> rigid = tree.below(link, UrdfJoint::isFixed);
    List<UrdfJoint> onward =
        rigid.stream()
            .flatMap(part -> tree.jointsFrom(part).stream())
            .filter(
                joint ->
                    !joint.isFixed()
                        && (passed < FEWEST || isWrist(tree, joint) || isParallel(tree, joint)))
            .filter(
                joint -> passed + count(tree, joint) + jointsBelow(tree, joint.child()) >= FEWEST)
            .toList();
    if (passed == 0
        && onward.isEmpty()) { // Too short an arm: its far end makes the clearest message.
      return List.of(
          Collections.max(
              tree.below(link, joint -> true),
              Comparator.comparingInt(end -> tree.pathTo(end).size())));
    }
    if (onward.size() == 1 || (passed < FEWEST && !onward.isEmpty())) {
      boolean anyFree = onward.stream().anyMatch(joint -> joint.mimic() == null);
      return onward.stream()
          .filter(joint -> !anyFree || joint.mimic() == null)
          .flatMap(joint -> tips(tree, joint.child(), passed + count(tree, joint)).stream())
          .toList();
    }
    for (Pattern name : TIP_NAMES) {
      List<String> named = rigid.stream().filter(part -> name.matcher(part).find()).toList();
      if (!named.isEmpty()) {
        return named;
      }
    }
    return rigid.stream()
        .filter(part -> tree.jointsFrom(part).stream().noneMatch(UrdfJoint::isFixed))
        .toList();
  }

  /**
   * Whether a joint is of a parallel link in the arm itself: it turns as a joint above it says, or
   * one below it follows it and the arm goes on from there.
   */
  private static boolean isParallel(LinkTree tree, UrdfJoint joint) {
    if (!joint.turns() || GRIPPER.matcher(joint.name()).find()) {
      return false;
    }
    return joint.mimic() != null
        ? tree.pathTo(joint.parent()).contains(tree.drive(joint).leader())
        : tree.isFollowed(joint)
            && tree.below(joint.child(), any -> true).stream()
                .flatMap(link -> tree.jointsFrom(link).stream())
                .anyMatch(beyond -> beyond.turns() && isOfArm(tree, beyond));
  }

  private static boolean isWrist(LinkTree tree, UrdfJoint joint) {
    // A sliding joint with a turning one beyond it is a quill, and no finger.
    return isOfArm(tree, joint)
        && (joint.turns()
            || tree.below(joint.child(), any -> true).stream()
                .flatMap(link -> tree.jointsFrom(link).stream())
                .anyMatch(beyond -> beyond.turns() && isOfArm(tree, beyond)));
  }

  private static boolean isOfArm(LinkTree tree, UrdfJoint joint) {
    return (joint.turns() || joint.type() == UrdfJoint.Type.PRISMATIC)
        && joint.mimic() == null
        && !tree.isFollowed(joint)
        && !GRIPPER.matcher(joint.name()).find();
  }

  /** 1 for a joint that counts towards an arm's length. */
  private static int count(LinkTree tree, UrdfJoint joint) {
    return joint.turns() || isOfArm(tree, joint) ? 1 : 0;
  }

  private static int jointsBelow(LinkTree tree, String link) {
    int most = 0;
    for (UrdfJoint joint : tree.jointsFrom(link)) {
      most = Math.max(most, count(tree, joint) + jointsBelow(tree, joint.child()));
    }
    return most;
  }

  /**
   * Of the links that are rigid with the first joint's parent, the one that stands on the bench.
   */
  private static String baseOf(LinkTree tree, String tip) {
    List<UrdfJoint> path =
        tree.pathTo(tip).stream()
            .dropWhile(joint -> joint.type() == UrdfJoint.Type.FLOATING)
            .toList();
    int first = (int) path.stream().takeWhile(UrdfJoint::isFixed).count();
    if (first == path.size()) {
      return tip;
    }
    String best = path.get(first).parent();
    int bestRank = -1;
    Vec3 axis = path.get(first).axis();
    for (int i = first; i >= 0; i--) {
      String link = path.get(i).parent();
      axis = path.get(i).origin().rotate(axis);
      int rank =
          (path.get(first).turns() && Math.abs(axis.z()) > 0.999 ? 4 : 0)
              + (BASE.matcher(link).find() ? 2 : 0)
              + (link.equalsIgnoreCase("world") ? 0 : 1);
      if (rank >= bestRank) {
        best = link;
        bestRank = rank;
      }
    }
    return best;
  }
}
