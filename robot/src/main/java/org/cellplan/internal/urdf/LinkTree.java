package org.cellplan.internal.urdf;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.cellplan.internal.io.Suggestions;
import org.cellplan.internal.io.Xml;

/** The links and joints of a URDF, checked to form one tree. */
final class LinkTree {
  private static final int MAX_LINKS = 500;

  private final Xml robot;
  private final Map<String, Xml> links = new LinkedHashMap<>();
  private final Map<String, UrdfJoint> joints = new LinkedHashMap<>();
  private final Map<String, UrdfJoint> byChild = new HashMap<>();
  private final Map<String, List<UrdfJoint>> byParent = new HashMap<>();

  /** A joint's value in terms of the free joint that it follows, which may be itself. */
  record Drive(UrdfJoint leader, double multiplier, double offset) {
    /** The range that one of the leader's gives. */
    double[] of(double[] range) {
      double one = multiplier * range[0] + offset;
      double other = multiplier * range[1] + offset;
      return new double[] {Math.min(one, other), Math.max(one, other)};
    }
  }

  LinkTree(Xml robot) {
    this.robot = robot;
    if (robot.children("link").size() > MAX_LINKS) {
      throw robot.error("it has more than the limit of " + MAX_LINKS + " links");
    }
    for (Xml link : robot.children("link")) {
      if (links.put(link.attribute("name"), link) != null) {
        throw link.error("two links have this name");
      }
    }
    if (links.isEmpty()) {
      throw robot.error("it has no links");
    }
    robot.children("joint").forEach(element -> add(UrdfJoint.read(element)));
    links.keySet().forEach(this::pathTo);
    joints.values().forEach(this::drive);
  }

  private void add(UrdfJoint joint) {
    for (String link : List.of(joint.parent(), joint.child())) {
      if (!links.containsKey(link)) {
        throw joint
            .element()
            .error(
                "there is no link \""
                    + link
                    + "\"; "
                    + Suggestions.forUnknown(link, links.keySet()));
      }
    }
    if (joints.put(joint.name(), joint) != null) {
      throw joint.element().error("two joints have this name");
    }
    if (byChild.put(joint.child(), joint) != null) {
      throw joint
          .element()
          .error("the link \"" + joint.child() + "\" has a parent already; links must form a tree");
    }
    byParent.computeIfAbsent(joint.parent(), unused -> new ArrayList<>()).add(joint);
  }

  Path file() {
    return robot.file();
  }

  String name() {
    return robot.attribute("name", "").isEmpty() ? "arm" : robot.attribute("name");
  }

  Set<String> jointNames() {
    return joints.keySet();
  }

  Set<String> linkNames() {
    return links.keySet();
  }

  Xml link(String name) {
    return Objects.requireNonNull(links.get(name));
  }

  List<String> roots() {
    return links.keySet().stream().filter(link -> !byChild.containsKey(link)).toList();
  }

  List<UrdfJoint> jointsFrom(String link) {
    return byParent.getOrDefault(link, List.of());
  }

  /** The joints from the root to a link. */
  List<UrdfJoint> pathTo(String link) {
    Deque<UrdfJoint> path = new ArrayDeque<>();
    for (UrdfJoint joint = byChild.get(link); joint != null; joint = byChild.get(joint.parent())) {
      if (path.size() > joints.size()) {
        throw joint.element().error("the joints form a loop; links must form a tree");
      }
      path.push(joint);
    }
    return List.copyOf(path);
  }

  /** The joints from one link down to another that lies below it. */
  List<UrdfJoint> path(String from, String to) {
    List<UrdfJoint> path = pathTo(to);
    return path.subList(pathTo(from).size(), path.size());
  }

  /** A link and those that hang from it through joints that {@code pass}, parents first. */
  List<String> below(String link, Predicate<UrdfJoint> pass) {
    List<String> found = new ArrayList<>(List.of(link));
    for (int i = 0; i < found.size(); i++) {
      jointsFrom(found.get(i)).stream().filter(pass).forEach(joint -> found.add(joint.child()));
    }
    return found;
  }

  boolean isFollowed(UrdfJoint leader) {
    return joints.values().stream()
        .anyMatch(joint -> joint.mimic() != null && drive(joint).leader().equals(leader));
  }

  Drive drive(UrdfJoint joint) {
    Drive drive = new Drive(joint, 1, 0);
    for (int steps = 0; steps <= joints.size(); steps++) {
      UrdfJoint.Mimic mimic = drive.leader().mimic();
      if (mimic == null) {
        return drive;
      }
      UrdfJoint leader = joints.get(mimic.leader());
      if (leader == null) {
        throw drive
            .leader()
            .element()
            .error("it mimics \"" + mimic.leader() + "\", but there is no such joint");
      }
      drive =
          new Drive(
              leader,
              drive.multiplier() * mimic.multiplier(),
              drive.multiplier() * mimic.offset() + drive.offset());
    }
    throw joint.element().error("the joints that it mimics form a loop");
  }
}
