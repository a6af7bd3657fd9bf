package org.cellplan.internal.cell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Suggestions;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.JointLimitsFile;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotModels;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The {@code robot} object of a cell file. */
final class RobotSection {
  private static final List<String> FIELDS =
      List.of(
          "model",
          "urdf",
          "base",
          "tip",
          "srdf",
          "limits",
          "velocity",
          "acceleration",
          "tcp",
          "toolAxis",
          "jawAxis",
          "width",
          "depth",
          "speed");
  private static final List<String> URDF_FIELDS = List.of("urdf", "base", "tip", "srdf");

  private RobotSection() {}

  /**
   * Paths are relative to {@code folder}. A {@code stored} arm stands in for the files that a URDF
   * needs.
   */
  static RobotSetup read(Fields section, Path folder, @Nullable Robot stored) {
    section.allowOnly(FIELDS);
    Map<String, String> origin = new HashMap<>();
    Robot robot;
    if (section.has("model") || !section.has("urdf")) {
      Robot model = builtIn(section);
      origin.put("model", model.name());
      robot = stored != null ? stored : model;
    } else if (stored != null) {
      robot = stored;
      URDF_FIELDS.stream()
          .filter(section::has)
          .forEach(field -> origin.put(field, section.text(field)));
    } else {
      throw section.error("arms from a URDF cannot be read yet; give a \"model\"");
    }
    if (section.has("limits")) {
      robot = JointLimitsFile.apply(folder.resolve(section.text("limits")), robot);
    }
    robot =
        withLimits(section, robot)
            .withTool(tool(section, robot.tipFromTool()))
            .withFootprint(
                Lengths.positive(section, "width", robot.width()),
                Lengths.positive(section, "depth", robot.depth()));
    double speed = section.number("speed", 1);
    if (speed < 0.01 || speed > 10) {
      throw section.wrong("speed", "a factor from 0.01 to 10, where 1 is full speed");
    }
    return RobotSetup.of(robot, speed, origin);
  }

  static ObjectNode write(RobotSetup setup) {
    ObjectNode section = Json.object();
    setup.origin().forEach(section::put);
    Robot robot = setup.rated();
    section.set("velocity", Json.tree(robot.perJoint(Joint::maxSpeed)));
    if (robot.joints().stream().allMatch(joint -> joint.maxAcceleration() > 0)) {
      section.set("acceleration", Json.tree(robot.perJoint(Joint::maxAcceleration)));
    }
    Transform tool = robot.tipFromTool();
    section.set("tcp", Lengths.list(tool.origin().x(), tool.origin().y(), tool.origin().z()));
    section.set("toolAxis", direction(tool.zAxis()));
    section.set("jawAxis", direction(tool.xAxis()));
    return section
        .put("width", Numbers.millimetres(robot.width()))
        .put("depth", Numbers.millimetres(robot.depth()))
        .put("speed", setup.speed());
  }

  private static Robot builtIn(Fields section) {
    String model = section.text("model").strip().toLowerCase(Locale.ROOT);
    if (!RobotModels.NAMES.contains(model)) {
      throw section.error(
          "there is no model \""
              + model
              + "\"; "
              + Suggestions.forUnknown(model, RobotModels.NAMES));
    }
    for (String field : URDF_FIELDS) {
      if (section.has(field)) {
        throw section.error("give either \"model\" or \"" + field + "\", not both");
      }
    }
    return RobotModels.named(model);
  }

  private static Robot withLimits(Fields section, Robot robot) {
    double[] speeds = perJoint(section, "velocity", robot.perJoint(Joint::maxSpeed));
    double[] accelerations =
        perJoint(section, "acceleration", robot.perJoint(Joint::maxAcceleration));
    return robot.withJoints(
        IntStream.range(0, speeds.length)
            .mapToObj(
                j -> {
                  double rated = robot.joint(j).maxSpeed();
                  return robot
                      .joint(j)
                      .withLimits(
                          rated > 0 ? Math.min(rated, speeds[j]) : speeds[j], accelerations[j]);
                })
            .toList());
  }

  private static double[] perJoint(Fields section, String name, double[] fallback) {
    if (!section.has(name)) {
      return fallback;
    }
    double[] values =
        section.node().path(name).isArray()
            ? section.numbers(name, fallback.length)
            : DoubleStream.generate(() -> section.number(name)).limit(fallback.length).toArray();
    if (Arrays.stream(values).anyMatch(value -> value < 0.01 || value > 1000)) {
      throw section.wrong(name, "from 0.01 to 1000, in radians and seconds");
    }
    return values;
  }

  private static Transform tool(Fields section, Transform fallback) {
    Vec3 centre =
        section.has("tcp") ? Vec3.at(Lengths.signed(section, "tcp", 3), 0) : fallback.origin();
    return Transform.aiming(
            direction(section, "toolAxis", fallback.zAxis()),
            direction(section, "jawAxis", fallback.xAxis()))
        .withOrigin(centre);
  }

  private static Vec3 direction(Fields section, String name, Vec3 fallback) {
    Vec3 direction = section.has(name) ? Vec3.at(section.numbers(name, 3), 0) : fallback;
    if (direction.length() < 1e-9 || direction.length() > 1e9) {
      throw section.wrong(name, "a direction, such as [0, 0, 1]");
    }
    return direction;
  }

  private static JsonNode direction(Vec3 unit) {
    return Json.tree(
        DoubleStream.of(unit.x(), unit.y(), unit.z())
            .map(part -> Numbers.round(part, 12))
            .toArray());
  }
}
