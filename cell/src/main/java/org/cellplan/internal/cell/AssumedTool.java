package org.cellplan.internal.cell;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * What is filled into a cell file whose imported arm cannot work with the default tool.
 *
 * @param fields those that are added to its {@code robot}
 * @param lift metres by which each default work point is raised
 * @param lowest the z in metres to which one that is not raised so is brought up
 */
public record AssumedTool(ObjectNode fields, double lift, double lowest) {
  public static final AssumedTool NONE =
      new AssumedTool(Json.object(), 0, Double.NEGATIVE_INFINITY);

  /** The cell that a file gives with these. */
  public Cell read(CellFile file, Function<CellFile, Cell> reader) {
    CellFile amended = withFields(file);
    Cell cell = reader.apply(amended);
    for (DoubleUnaryOperator raise :
        List.<DoubleUnaryOperator>of(height -> height + lift, height -> lowest)) {
      CellFile raised = amended.withDefaultPointsRaised(cell, raise);
      cell = raised.entries().equals(amended.entries()) ? cell : reader.apply(raised);
      amended = raised;
    }
    return cell;
  }

  public CellFile withFields(CellFile file) {
    if (fields.isEmpty()) {
      return file;
    }
    ObjectNode root = (ObjectNode) file.root().node().deepCopy();
    root.withObjectProperty("robot").setAll(fields);
    return file.withRoot(root);
  }
}
