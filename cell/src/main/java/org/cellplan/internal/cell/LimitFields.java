package org.cellplan.internal.cell;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import tools.jackson.databind.node.ObjectNode;

/** The {@code velocity}, {@code acceleration} and {@code torque} of a cell file's {@code robot}. */
final class LimitFields {
  private LimitFields() {}

  /** The arm with these limits. A speed can only be lowered. */
  static Robot apply(Fields section, Robot robot) {
    double[] speeds = perJoint(section, "velocity", robot.perJoint(Joint::maxSpeed));
    double[] accelerations =
        perJoint(section, "acceleration", robot.perJoint(Joint::maxAcceleration));
    double[] torques = perJoint(section, "torque", robot.perJoint(Joint::maxTorque));
    return robot.withJoints(
        IntStream.range(0, speeds.length)
            .mapToObj(
                j -> {
                  double rated = robot.joint(j).maxSpeed();
                  return robot
                      .joint(j)
                      .withLimits(
                          rated > 0 ? Math.min(rated, speeds[j]) : speeds[j], accelerations[j])
                      .withTorque(torques[j]);
                })
            .toList());
  }

  /**
   * An exporter writes 0 for every joint's speed where it was told none. Such an arm gets slow
   * ones.
   */
  static Robot withAssumedSpeeds(Fields section, Robot robot, Consumer<String> notes) {
    if (section.has("limits") || robot.joints().stream().anyMatch(joint -> joint.maxSpeed() > 0)) {
      return robot;
    }
    Robot slow =
        robot.withJoints(
            robot.joints().stream()
                .map(joint -> joint.withLimits(joint.scale(), joint.maxAcceleration()))
                .toList());
    notes.accept(
        "the URDF gives no joint a speed, so a slow 1 rad/s"
            + (robot.hasSlidingJoint() ? ", or 0.1 m/s," : "")
            + " is assumed, and cycles are too long; give the maker's figures as \"velocity\"");
    return slow;
  }

  /** Refuses an arm with a joint whose speed or acceleration nothing has given. */
  static void requireKnown(Fields section, Robot robot) {
    requireKnown(section, robot, Joint::maxAcceleration, "acceleration", "rad/s²");
    requireKnown(section, robot, Joint::maxSpeed, "velocity", "rad/s");
  }

  /** Says where the cell's figures do not hold, or override lower ones of the arm's files. */
  static void noteConflicts(Fields section, Robot described, Consumer<String> notes) {
    BiConsumer<String, ToDoubleFunction<Joint>> note =
        (field, limit) -> {
          double[] given = perJoint(section, field, described.perJoint(limit));
          List<String> higher =
              IntStream.range(0, given.length)
                  .filter(
                      j ->
                          limit.applyAsDouble(described.joint(j)) > 0
                              && given[j] > 1.01 * limit.applyAsDouble(described.joint(j)))
                  .mapToObj(j -> described.joint(j).name())
                  .toList();
          if (!higher.isEmpty()) {
            notes.accept(
                "\""
                    + field
                    + "\" is above the arm's own limit for "
                    + String.join(", ", higher)
                    + (field.equals("velocity") ? "; the arm's holds" : ", and replaces it"));
          }
        };
    note.accept("velocity", Joint::maxSpeed);
    note.accept("acceleration", Joint::maxAcceleration);
    note.accept("torque", Joint::maxTorque);
  }

  static void write(Robot robot, ObjectNode section) {
    section.set("velocity", Json.tree(robot.perJoint(Joint::maxSpeed)));
    if (robot.joints().stream().allMatch(joint -> joint.maxAcceleration() > 0)) {
      section.set("acceleration", Json.tree(robot.perJoint(Joint::maxAcceleration)));
    }
    section.set("torque", Json.tree(robot.perJoint(Joint::maxTorque)));
  }

  private static void requireKnown(
      Fields section, Robot robot, ToDoubleFunction<Joint> limit, String field, String unit) {
    List<String> unknown =
        robot.joints().stream()
            .filter(joint -> limit.applyAsDouble(joint) <= 0)
            .map(Joint::name)
            .toList();
    if (!unknown.isEmpty()) {
      String values =
          Arrays.stream(robot.perJoint(limit))
              .mapToObj(value -> value > 0 ? Numbers.brief(value, 6) : "2")
              .collect(Collectors.joining(", "));
      throw section.error(
          "no "
              + field
              + " limit is given for "
              + String.join(", ", unknown)
              + ". Add this line under \"robot\", with the maker's figures in "
              + unit
              + (robot.hasSlidingJoint()
                  ? " (" + unit.replace("rad", "m") + " for a joint that slides)"
                  : "")
              + " in place of each 2: \""
              + field
              + "\": ["
              + values
              + (section.has("limits")
                  ? "]. "
                      + section.text("limits")
                      + " leaves these limits out, or has them switched off"
                  : "]; or name a MoveIt file that has them: \"limits\": \"joint_limits.yaml\""));
    }
  }

  private static double[] perJoint(Fields section, String name, double[] fallback) {
    if (!section.has(name)) {
      return fallback;
    }
    double[] values =
        section.node().path(name).isArray()
            ? section.numbers(name, fallback.length)
            : DoubleStream.generate(() -> section.number(name)).limit(fallback.length).toArray();
    boolean torque = name.equals("torque");
    for (int j = 0; j < values.length; j++) {
      // A stored cell repeats the URDF's own figures, however odd.
      if (torque
          ? values[j] < 0
          : (values[j] < 0.01 || values[j] > 1000)
              && !(values[j] > 0 && values[j] == fallback[j])) {
        throw section.wrong(
            name,
            torque
                ? "in N·m, or 0 to leave it unchecked"
                : "from 0.01 to 1000, in radians and seconds");
      }
    }
    return values;
  }
}
