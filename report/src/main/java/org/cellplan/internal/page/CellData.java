package org.cellplan.internal.page;

import java.util.Arrays;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.SlotRanges;
import org.cellplan.internal.drawing.Pen;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.robot.Axis;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What the page's script is told of a cell and its arm, in metres, radians and seconds. */
public final class CellData {
  private CellData() {}

  public static ObjectNode of(Cell cell) {
    ObjectNode data =
        Json.object()
            .put("name", cell.name())
            .put("knotsPerUnit", Knots.PER_UNIT)
            .put("picks", cell.process().finishedParts())
            .put("toolSpeed", Numbers.roundOrNull(cell.setup().toolSpeed(), 6))
            .put("margin", cell.margin())
            .put("gap", cell.gap())
            .put("approach", cell.approach())
            .put("speed", cell.setup().speed());
    data.set("objectives", Json.tree(cell.objectives().stream().map(Words::of).toList()));
    Rect bench = cell.bench();
    if (bench != null) {
      data.set("bench", rect(bench));
    }
    data.set("unvisited", Json.tree(SlotRanges.of(cell.unvisitedSlots())));
    data.set("robot", robot(cell.robot()));
    ArrayNode components = data.putArray("components");
    for (Component component : cell.components()) {
      Pen pen = Pen.of(component, 1);
      components
          .addObject()
          .put("name", component.name())
          .put("role", Words.of(component.role()))
          .put("z", component.z())
          .put("height", component.size().z())
          .put("isPlain", component.isPlain())
          .put("edge", pen.stroke())
          .put("fill", pen.fill() == Pen.NONE ? Pen.FAINT : pen.fill())
          .putArray("solids")
          .addAll(component.shapes().stream().map(SolidData::of).toList());
    }
    return data;
  }

  private static ObjectNode robot(Robot robot) {
    ObjectNode data = Json.object().put("name", robot.name());
    data.set("lastFromTool", numbers(9, robot.lastFromTool().toFlat()));
    ArrayNode joints = data.putArray("joints");
    for (int j = 0; j < robot.jointCount(); j++) {
      Joint joint = robot.joint(j);
      ObjectNode entry =
          joints
              .addObject()
              .put("name", joint.name())
              .put("slides", joint.slides())
              .put("speed", joint.maxSpeed())
              .put("acceleration", joint.maxAcceleration());
      if (Dynamics.isKnown(robot, j)) {
        entry.put("torque", joint.maxTorque());
      }
    }
    ArrayNode axes = data.putArray("axes");
    for (Axis axis : robot.axes()) {
      axes.addObject()
          .put("leader", axis.leader())
          .put("multiplier", axis.multiplier())
          .put("offset", axis.offset())
          .put("slides", axis.joint().slides())
          .set("parentFromJoint", numbers(9, axis.joint().parentFromJoint().toFlat()));
    }
    ArrayNode bodies = data.putArray("bodies");
    for (Body body : robot.bodies()) {

      bodies
          .addObject()
          .put("frame", body.frame())
          .put("overshoot", body.overshoot())
          .set("spheres", numbers(4, Sphere.toFlat(body.spheres())));
    }
    return data;
  }

  static ArrayNode rect(Rect rect) {
    return numbers(7, rect.minX(), rect.maxX(), rect.minY(), rect.maxY());
  }

  public static ArrayNode numbers(int decimals, double... values) {
    ArrayNode array = Json.object().arrayNode();
    Arrays.stream(values).forEach(value -> array.add(Numbers.round(value, decimals)));
    return array;
  }
}
