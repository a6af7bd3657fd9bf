package org.cellplan.internal.cell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Spelling;
import org.cellplan.internal.io.Suggestions;
import org.cellplan.internal.robot.Inertia;
import org.cellplan.internal.robot.JointLimitsFile;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.urdf.Description;
import org.cellplan.internal.urdf.ToolShape;
import org.cellplan.internal.urdf.UrdfArm;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The {@code robot} object of a cell file. */
final class RobotSection {
  static final List<String> FIELDS =
      List.of(
          "model",
          "urdf",
          "base",
          "tip",
          "srdf",
          "packages",
          "args",
          "limits",
          "velocity",
          "acceleration",
          "torque",
          "tool",
          "tcp",
          "toolAxis",
          "jawAxis",
          "width",
          "depth",
          "speed",
          "at",
          "z",
          "angle",
          "toolSpeed");
  private static final List<String> URDF_FIELDS =
      List.of("urdf", "base", "tip", "srdf", "packages", "args");

  private RobotSection() {}

  /**
   * Paths are relative to {@code folder}. A {@code stored} arm stands in for the files that a URDF
   * needs.
   */
  static RobotSetup read(
      Fields section,
      Path folder,
      @Nullable Robot stored,
      Consumer<String> notes,
      Progress progress) {
    section.allowOnly(FIELDS);
    double speed = section.number("speed", 1);
    if (speed < 0.01 || speed > 1) {
      throw section.wrong("speed", "a factor from 0.01 to 1, where 1 is full speed");
    }
    ToolShape tool =
        section.has("tool") ? ToolSection.shape(section.object("tool")).orElse(null) : null;
    double toolMass = section.has("tool") ? ToolSection.mass(section.object("tool")) : 0;
    if (tool != null && tool.model() == null && !section.has("tcp")) {
      throw section.error(
          "a \"tool\" needs its centre point in the tip link, such as \"tcp\": [0, 0, "
              + Numbers.brief(tool.length() * 1e3, 3)
              + "]");
    }
    Map<String, String> origin = new HashMap<>();
    Stream.of("urdf", "base", "tip", "srdf")
        .filter(section::has)
        .forEach(field -> origin.put(field, section.text(field)));
    Robot robot;
    if (section.has("model") || !section.has("urdf")) {
      Robot model = builtIn(section);
      origin.put("model", model.name());
      // A stored copy of a built-in arm may have wider ranges than its driver accepts.
      robot =
          adjusted(
              section,
              folder,
              stored != null ? stored.withinRangesOf(model) : model,
              Set.of(),
              stored != null ? unused -> {} : notes);
    } else if (stored != null) {
      robot = adjusted(section, folder, stored, Set.of(), unused -> {});
    } else {
      UrdfArm arm =
          new UrdfArm(
              description(section, folder, notes),
              section.text("base", "").strip(),
              section.text("tip", "").strip(),
              section.place());
      origin.put("base", arm.base());
      origin.put("tip", arm.tip());
      robot = imported(section, folder, arm, notes, progress);
    }
    if (tool != null && !section.has("tcp")) {
      robot =
          robot.withTool(
              robot.tipFromTool().withOrigin(robot.tipFromTool().zAxis().times(tool.length())));
    }
    if (tool != null && stored == null && robot.isPlannable()) {
      robot = tool.addTo(robot);
    }
    if (toolMass > 0 && stored == null) {
      robot =
          robot.carrying(
              tool != null
                  ? tool.inertia(robot, toolMass)
                  : Inertia.ofBox(toolMass, robot.lastFromTool(), Vec3.ZERO));
    }
    robot =
        robot.withFootprint(
            Lengths.positive(section, "width", robot.width()),
            Lengths.positive(section, "depth", robot.depth()));
    return new RobotSetup(
        robot,
        RobotSetup.slowed(robot, speed),
        speed,
        origin,
        tool,
        toolMass,
        Lengths.speed(section, "toolSpeed"),
        BaseFields.read(section));
  }

  /** A file that a cell names, with either kind of slash. */
  static Path path(Fields section, Path folder, String name) {
    try {
      return folder.resolve(name.strip().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw section.error(Spelling.quoted(name) + " is not a file's name");
    }
  }

  private static Description description(Fields section, Path folder, Consumer<String> notes) {
    List<String> packages =
        !section.has("packages")
            ? List.of()
            : section.node().path("packages").isArray()
                ? section.texts("packages")
                : List.of(section.text("packages"));
    Map<String, String> arguments = new HashMap<>();
    if (section.has("args")) {
      Fields args = section.object("args");
      args.node()
          .forEachEntry(
              (name, value) -> {
                if (!value.isValueNode()) {
                  throw args.wrong(name, "a text, a number, true or false");
                }
                arguments.put(name, value.isNull() ? "" : value.asString());
              });
    }
    return new Description(
        path(section, folder, section.text("urdf")),
        arguments,
        packages.stream().map(root -> path(section, folder, root)).toList(),
        notes);
  }

  private static Robot imported(
      Fields section, Path folder, UrdfArm arm, Consumer<String> notes, Progress progress) {
    Robot robot =
        LimitFields.withAssumedSpeeds(
            section, adjusted(section, folder, arm.skeleton(), arm.jointNames(), notes), notes);
    LimitFields.requireKnown(section, robot);
    return arm.withShapes(
        robot, section.has("srdf") ? path(section, folder, section.text("srdf")) : null, progress);
  }

  /** The arm with the cell's limits and tool centre point. */
  private static Robot adjusted(
      Fields section, Path folder, Robot robot, Set<String> otherJoints, Consumer<String> notes) {
    Robot limited =
        section.has("limits")
            ? JointLimitsFile.apply(
                path(section, folder, section.text("limits")), robot, otherJoints, notes)
            : robot;
    LimitFields.noteConflicts(section, limited, notes);
    return LimitFields.apply(section, limited).withTool(tool(section, robot.tipFromTool()));
  }

  static ObjectNode write(RobotSetup setup, int format) {
    ObjectNode section = Json.object();
    setup.origin().forEach(section::put);
    Robot robot = setup.rated();
    LimitFields.write(robot, section);
    ToolShape shape = setup.tool();
    if (shape != null || setup.toolMass() > 0) {
      section.set("tool", ToolSection.write(shape, setup.toolMass()));
    }
    if (format > 1) {
      BaseFields.write(setup.freedom(), section);
    }
    if (Double.isFinite(setup.toolSpeed())) {
      section.put("toolSpeed", Numbers.millimetres(setup.toolSpeed()));
    }
    Transform tool = robot.tipFromTool();
    section.set("tcp", Lengths.list(tool.origin()));
    section.set("toolAxis", Lengths.figures(tool.zAxis()));
    section.set("jawAxis", Lengths.figures(tool.xAxis()));
    return section
        .put("width", Numbers.millimetres(robot.width()))
        .put("depth", Numbers.millimetres(robot.depth()))
        .put("speed", setup.speed());
  }

  private static Robot builtIn(Fields section) {
    if (!section.has("model")) {
      throw section.error(
          "give a \"urdf\", or a \"model\": one of " + String.join(", ", RobotModels.NAMES));
    }
    String written = section.text("model");
    String model =
        RobotModels.NAMES.stream()
            .filter(name -> Spelling.key(name).equals(Spelling.key(written)))
            .findFirst()
            .orElse(written);
    if (!RobotModels.NAMES.contains(model)) {
      // The RV-6SQ has no shapes, so nothing can be designed with it.
      List<String> offered =
          RobotModels.NAMES.stream().filter(name -> !name.equals("rv-6sq")).toList();
      throw section.error(
          "there is no model \""
              + model
              + "\"; "
              + Suggestions.forUnknown(model, offered)
              + "\n  The built-in arms are "
              + String.join(", ", offered)
              + ". Any other is read from its \"urdf\"");
    }
    for (String field : URDF_FIELDS) {
      if (section.has(field)) {
        throw section.error("give either \"model\" or \"" + field + "\", not both");
      }
    }
    return RobotModels.named(model);
  }

  private static Transform tool(Fields section, Transform fallback) {
    Vec3 centre = section.has("tcp") ? Lengths.point(section, "tcp") : fallback.origin();
    return Transform.aiming(
            Lengths.direction(section, "toolAxis", fallback.zAxis()),
            Lengths.direction(section, "jawAxis", fallback.xAxis()))
        .withOrigin(centre);
  }
}
