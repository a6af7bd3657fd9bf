package org.cellplan.internal.cell;

import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A cell file with everything fixed as in a layout. It stands alone: any imported {@code arm} and
 * {@code meshes} are in it.
 */
public final class ExportedCell {
  /** The fields of a robot that its stored shapes and masses depend on. */
  private static final List<String> FITTED =
      List.of("model", "urdf", "base", "tip", "srdf", "packages", "args", "tool");

  private static final List<String> FITTED_WITH_TOOL =
      Stream.concat(FITTED.stream(), Stream.of("tcp", "toolAxis", "jawAxis")).toList();

  private ExportedCell() {}

  public static ObjectNode of(Cell cell, Layout layout) {
    ObjectNode document = Json.object();
    CellWriter.embed(cell, document);
    ObjectNode root = (ObjectNode) document.remove("cell");
    boolean turned = layout.placements().stream().anyMatch(placement -> placement.angle() != 0);
    for (int i = 0; i < layout.placements().size(); i++) {
      Placement placement = layout.placements().get(i);
      ObjectNode entry = (ObjectNode) root.path("components").path(i);
      entry.set("at", Lengths.list(placement.x(), placement.y()));
      if (turned || cell.format() > 1) {
        entry.put("angle", placement.angle());
      }
    }
    if (cell.format() > 1) {
      BaseFields.write(
          new BaseFreedom(layout.base(), layout.base().z(), false, false),
          root.withObjectProperty("robot"));
    }
    if (cell.setup().isBuiltIn() && !CellWriter.hasNarrowedRanges(cell.robot())) {
      document.remove("arm");
    } else {
      ObjectNode robot = root.withObjectProperty("robot").deepCopy();
      document
          .withObjectProperty("arm")
          .set("fittedTo", robot.retain(robot.has("tool") ? FITTED_WITH_TOOL : FITTED));
    }
    return root.put("format", turned ? CellFormat.NEWEST : cell.format()).setAll(document);
  }

  /** Refuses an edit to such a file that its stored arm would not follow. */
  static void requireArmFits(Fields robot, Fields arm) {
    JsonNode fitted = arm.object("fittedTo").node();
    for (String field : fitted.has("tool") ? FITTED_WITH_TOOL : FITTED) {
      if (!fitted.path(field).equals(Json::compareValues, robot.node().path(field))) {
        throw robot.error(
            "\""
                + field
                + "\" was changed, but the shapes under \"arm\" were fitted before that; remove"
                + " \"arm\", and give the paths of the arm's files");
      }
    }
  }
}
