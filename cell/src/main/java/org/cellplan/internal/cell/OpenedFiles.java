package org.cellplan.internal.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Keeps the arm and the shapes of a cell that is read again and again, as it is edited. It is for
 * one thread at a time.
 */
public final class OpenedFiles {
  /** Lists of shapes. Past this many, all are forgotten. */
  private static final int MOST_KEPT = 2 * CellReader.MAX_COMPONENTS;

  private final Map<JsonNode, List<Shape>> shapes = new HashMap<>();
  private @Nullable JsonNode armFields;
  private @Nullable Robot arm;

  /** The fields of a {@code robot} that make its arm. Where it stands makes no difference. */
  public static JsonNode armFields(Fields section) {
    return ((ObjectNode) section.node().deepCopy()).without(List.of("at", "z", "angle"));
  }

  RobotSetup setup(Fields section, Function<@Nullable Robot, RobotSetup> read) {
    JsonNode fields = armFields(section);
    RobotSetup setup = read.apply(fields.equals(armFields) ? arm : null);
    if (!fields.equals(armFields)) {
      armFields = fields;
      arm = setup.rated();
    }
    return setup;
  }

  List<Shape> shapes(Fields entry, Supplier<List<Shape>> read) {
    if (shapes.size() > MOST_KEPT) {
      shapes.clear();
    }
    return shapes.computeIfAbsent(entry.node().path("shapes").deepCopy(), unused -> read.get());
  }
}
