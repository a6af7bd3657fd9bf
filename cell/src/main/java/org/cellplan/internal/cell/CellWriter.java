package org.cellplan.internal.cell;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotJson;
import org.cellplan.internal.robot.RobotModels;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a cell with every default filled in. */
public final class CellWriter {
  private CellWriter() {}

  /**
   * Adds {@code cell} to a document and, so that it stands alone, any imported {@code arm} and
   * {@code meshes}.
   */
  public static void embed(Cell cell, ObjectNode document) {
    ObjectNode root =
        document.putObject("cell").put("format", cell.format()).put("name", cell.name());
    root.set("robot", RobotSection.write(cell.setup(), cell.format()));
    root.put("approach", Numbers.millimetres(cell.approach()))
        .put("gap", Numbers.millimetres(cell.gap()))
        .put("margin", Numbers.millimetres(cell.margin()));
    Rect bench = cell.bench();
    if (bench != null) {
      ObjectNode limits = root.putObject("bench");
      limits.set("x", Lengths.list(bench.minX(), bench.maxX()));
      limits.set("y", Lengths.list(bench.minY(), bench.maxY()));
    }
    root.set("objectives", Json.tree(cell.objectives().stream().map(Words::of).toList()));
    ArrayNode components = root.putArray("components");
    cell.components().forEach(component -> components.add(ComponentSection.write(component, cell)));
    if (cell.components().stream().anyMatch(component -> component.role() == Role.STATION)) {
      ProcessSection.write(cell.process(), root);
    }
    cell.components().stream()
        .flatMap(component -> component.shapes().stream())
        .flatMap(shape -> Stream.ofNullable(shape.mesh()))
        .filter(mesh -> !document.path("meshes").has(mesh.name()))
        .forEach(mesh -> document.withObjectProperty("meshes").put(mesh.name(), mesh.encoded()));
    if (!cell.dummyBlocks().isEmpty()) {
      root.set(
          "dummyBlocks",
          Lengths.list(cell.dummyBlocks().stream().mapToDouble(side -> side).toArray()));
    }
    // A limits file can narrow a built-in arm's ranges, which the cell's own fields cannot say.
    if (!cell.setup().isBuiltIn()
        || cell.setup().tool() != null
        || cell.setup().toolMass() > 0
        || hasNarrowedRanges(cell.robot())) {
      document.set("arm", RobotJson.write(cell.setup().rated()));
    }
  }

  static boolean hasNarrowedRanges(Robot robot) {
    Robot model = RobotModels.named(robot.name());
    return !Arrays.equals(robot.perJoint(Joint::lower), model.perJoint(Joint::lower))
        || !Arrays.equals(robot.perJoint(Joint::upper), model.perJoint(Joint::upper));
  }
}
