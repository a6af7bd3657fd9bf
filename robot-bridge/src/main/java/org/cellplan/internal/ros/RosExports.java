package org.cellplan.internal.ros;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.motion.TrajectorySamples;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.shape.Convex;
import org.cellplan.internal.shape.Cuboid;
import org.cellplan.internal.shape.Cylinder;
import org.cellplan.internal.shape.Triangle;
import tools.jackson.databind.node.ObjectNode;

/**
 * A layout as ROS 1 messages in YAML, for {@code rostopic pub -f}. The text is ASCII and has no
 * exponents, since YAML 1.1 reads {@code 1e-05} as a string.
 */
public final class RosExports {
  private RosExports() {}

  /**
   * The whole cycle as a {@code trajectory_msgs/JointTrajectory}, at full speed. A layout that no
   * longer passes its checks is refused with an {@link InputException}.
   */
  public static String trajectory(Cell cell, VerifiedLayout layout) {
    Recheck.require(cell, layout);
    StringBuilder yaml = new StringBuilder(title("ros-trajectory", cell, layout));
    yaml.append(
        """
        # A trajectory_msgs/JointTrajectory (ROS 1), at full speed, with no gripper commands.
        # The arm MUST already stand at the first point: a controller does not check that.
        #   rostopic pub -1 -f FILE CONTROLLER/command trajectory_msgs/JointTrajectory
        header: {seq: 0, stamp: {secs: 0, nsecs: 0}, frame_id: ""}
        """);
    yaml.append("joint_names: ")
        .append(list(cell.robot().jointNames().stream().map(RosExports::quoted)));
    yaml.append("\npoints:\n");
    List<Trajectory.Segment> segments = layout.trajectory().segments();
    yaml.append(point(segments.get(0).rows(), 0, 0));
    double start = 0;
    for (Trajectory.Segment segment : segments) {
      Motion rows = segment.rows();
      for (int row = 1; row < rows.knotCount(); row++) {
        yaml.append(point(rows, row, start + rows.time(row)));
      }
      start += rows.duration();
      yaml.append("  # ")
          .append(quoted(segment.stop().event()))
          .append(" at ")
          .append(Numbers.fixed(start, 3))
          .append(" s\n");
      if (segment.dwell() > 0) {
        start += segment.dwell();
        yaml.append(point(rows, rows.knotCount() - 1, start));
      }
    }
    return yaml.toString();
  }

  /**
   * The components and any pedestal, in the frame of the robot's base, as a {@code
   * moveit_msgs/PlanningScene} that adds to the present scene. Objects have no {@code pose} of
   * their own: Melodic lacks the field, and Noetic reads none as the identity.
   */
  public static String scene(Cell cell, VerifiedLayout layout) {
    StringBuilder yaml = new StringBuilder(title("moveit-scene", cell, layout));
    yaml.append(
        """
        # A moveit_msgs/PlanningScene (ROS 1) with the components, in metres, without the bench.
        #   rostopic pub -1 -f FILE /planning_scene moveit_msgs/PlanningScene
        is_diff: true
        robot_state: {is_diff: true}
        world:
        """);
    Layout placed = layout.layout();
    Map<String, List<Convex>> objects = new LinkedHashMap<>();
    Map<String, Transform> frames = new HashMap<>();
    for (Placement placement : placed.placements()) {
      Component component = placement.component();
      objects.put(
          component.name(),
          component.shapes().stream().flatMap(shape -> shape.pieces().pieces().stream()).toList());
      frames.put(component.name(), placed.baseFrom(component));
    }
    placed
        .base()
        .pedestal(cell.robot())
        .ifPresent(
            pedestal ->
                objects.put(
                    Stream.iterate("pedestal", name -> name + "_")
                        .filter(name -> !objects.containsKey(name))
                        .findFirst()
                        .orElseThrow(),
                    List.of(pedestal)));
    objects.values().removeIf(List::isEmpty);
    yaml.append(objects.isEmpty() ? "  collision_objects: []\n" : "  collision_objects:\n");
    objects.forEach(
        (name, pieces) -> {
          yaml.append("    - header: {frame_id: ").append(quoted(baseFrame(cell))).append("}\n");
          yaml.append("      id: ").append(quoted(name)).append("\n      operation: 0\n");
          primitives(pieces, frames.getOrDefault(name, Transform.IDENTITY), yaml);
          mesh(
              pieces.stream().filter(Triangle.class::isInstance).map(Triangle.class::cast).toList(),
              frames.getOrDefault(name, Transform.IDENTITY),
              yaml);
        });
    return yaml.toString();
  }

  /**
   * In {@code shape_msgs/SolidPrimitive}, type 1 is a box, and type 3 a cylinder by its height and
   * radius.
   */
  private static void primitives(List<Convex> pieces, Transform frame, StringBuilder yaml) {
    StringBuilder shapes = new StringBuilder();
    StringBuilder poses = new StringBuilder();
    for (Convex piece : pieces) {
      if (piece instanceof Cuboid box) {
        shapes
            .append("        - {type: 1, dimensions: ")
            .append(numbers(2 * box.half().x(), 2 * box.half().y(), 2 * box.half().z()))
            .append("}\n");
        poses.append(pose(frame.compose(box.pose())));
      } else if (piece instanceof Cylinder cylinder) {
        shapes
            .append("        - {type: 3, dimensions: ")
            .append(numbers(2 * cylinder.halfHeight(), cylinder.radius()))
            .append("}\n");
        poses.append(pose(frame.compose(cylinder.pose())));
      }
    }
    if (!shapes.isEmpty()) {
      yaml.append("      primitives:\n")
          .append(shapes)
          .append("      primitive_poses:\n")
          .append(poses);
    }
  }

  private static void mesh(List<Triangle> faces, Transform frame, StringBuilder yaml) {
    if (faces.isEmpty()) {
      return;
    }
    Map<Vec3, Integer> vertices = new LinkedHashMap<>();
    yaml.append("      meshes:\n        - triangles:\n");
    for (Triangle face : faces) {
      yaml.append("            - vertex_indices: ")
          .append(
              list(
                  Stream.of(face.a(), face.b(), face.c())
                      .map(
                          corner ->
                              String.valueOf(
                                  vertices.computeIfAbsent(corner, unused -> vertices.size())))))
          .append('\n');
    }
    yaml.append("          vertices:\n");
    vertices
        .keySet()
        .forEach(corner -> yaml.append("            - ").append(position(corner)).append('\n'));
    yaml.append("      mesh_poses:\n").append(pose(frame));
  }

  private static String pose(Transform pose) {
    double[] turn = pose.quaternion();
    return "        - position: "
        + position(pose.origin())
        + "\n          orientation: {x: %s, y: %s, z: %s, w: %s}\n"
            .formatted(number(turn[0]), number(turn[1]), number(turn[2]), number(turn[3]));
  }

  private static String position(Vec3 point) {
    return "{x: %s, y: %s, z: %s}"
        .formatted(number(point.x()), number(point.y()), number(point.z()));
  }

  /** An arm's {@code world} may not coincide with its base, so name the base itself. */
  private static String baseFrame(Cell cell) {
    return cell.setup().isBuiltIn()
        ? RobotModels.baseLink(cell.robot().name())
        : cell.setup()
            .origin()
            .getOrDefault(
                "base",
                cell.robot().bodies().stream()
                    .filter(body -> body.frame() == 0)
                    .map(Body::name)
                    .findFirst()
                    .orElse("base_link"));
  }

  private static String title(String kind, Cell cell, VerifiedLayout layout) {
    return "# cellplan "
        + kind
        + ", format 1: layout "
        + quoted(layout.id())
        + " of "
        + quoted(cell.name())
        + "\n";
  }

  private static String point(Motion rows, int row, double seconds) {
    ObjectNode time = RosVersion.ROS1.time(seconds);
    return "  - positions: "
        + numbers(rows.configuration(row))
        + "\n    velocities: "
        + numbers(rows.speeds(row))
        + "\n    time_from_start: {secs: "
        + time.path("secs")
        + ", nsecs: "
        + time.path("nsecs")
        + "}\n";
  }

  private static String numbers(double... values) {
    return list(Arrays.stream(values).mapToObj(RosExports::number));
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  private static String number(double value) {
    return Numbers.withPoint(value, TrajectorySamples.ANGLE_DECIMALS);
  }

  /** A double-quoted scalar on one line, which is safe in a comment too. */
  private static String quoted(String text) {
    return text.codePoints()
        .mapToObj(
            code -> {
              if (code >= ' ' && code <= '~') {
                return (code == '"' || code == '\\' ? "\\" : "") + (char) code;
              }
              return String.format(Locale.ROOT, code > 0xffff ? "\\U%08x" : "\\u%04x", code);
            })
        .collect(Collectors.joining("", "\"", "\""));
  }
}
