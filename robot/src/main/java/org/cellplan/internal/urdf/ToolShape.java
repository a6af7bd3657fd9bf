package org.cellplan.internal.urdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.Inertia;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.Fit;
import org.cellplan.internal.shape.Mesh;
import org.cellplan.internal.shape.Primitives;
import org.cellplan.internal.shape.Solid;
import org.jspecify.annotations.Nullable;

/**
 * A tool that the arm's description lacks. It runs along the tool's direction, on the line through
 * the tool centre point, from the level of the tip link's origin. Metres.
 *
 * @param round whether it is a cylinder, whose diameter is then both {@code width} and {@code
 *     depth}
 * @param width along the direction in which the jaws close
 * @param model a built-in gripper, of which the rest is then only the box around it
 */
public record ToolShape(
    boolean round, double width, double depth, double length, @Nullable GripperModel model) {
  private static final double TOLERANCE = 4e-3;

  /**
   * The share of configurations from which an overlap with a link of the wrist is taken as built
   * in.
   */
  private static final double MOSTLY = 0.5;

  /** A mass spread evenly through the box around this tool, in the last joint's frame. */
  public Inertia inertia(Robot robot, double mass) {
    double start = -robot.tipFromTool().origin().dot(robot.tipFromTool().zAxis());
    return Inertia.ofBox(
        mass,
        robot.lastFromTool().compose(Transform.translation(Vec3.Z.times(start + length / 2))),
        new Vec3(width, depth, length));
  }

  /** The arm with this tool as one more body. */
  public Robot addTo(Robot robot) {
    Transform lastFromTool = robot.lastFromTool();
    double start = -robot.tipFromTool().origin().dot(robot.tipFromTool().zAxis());
    int last = robot.frameCount();
    Transform lastFromMount = lastFromTool.compose(Transform.translation(Vec3.Z.times(start)));
    Body tool = model != null ? model.body(last, lastFromMount) : fitted(last, lastFromMount);
    List<Robot.Pair> pairs = new ArrayList<>(robot.selfPairs());
    for (int i = 0; i < robot.bodies().size(); i++) {
      Body body = robot.bodies().get(i);
      int apart = last - body.frame();
      if (apart > 2 || (apart == 2 && Touching.of(robot, body, tool).share() < MOSTLY)) {
        pairs.add(new Robot.Pair(i, robot.bodies().size()));
      }
    }
    return robot.withBodies(
        Stream.concat(robot.bodies().stream(), Stream.of(tool)).toList(), pairs);
  }

  private Body fitted(int frame, Transform frameFromMount) {
    Mesh mesh =
        round ? Primitives.cylinder(width / 2, length) : Mesh.box(new Vec3(width, depth, length));
    return new Piece(
            "the tool",
            frame,
            Fit.of(
                Solid.still(
                    mesh.map(point -> frameFromMount.apply(point.plus(Vec3.Z.times(length / 2))))),
                TOLERANCE))
        .body();
  }
}
