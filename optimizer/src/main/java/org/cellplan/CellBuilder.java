package org.cellplan;

import java.util.List;
import org.cellplan.internal.io.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.node.ObjectNode;

/**
 * A cell that a program puts together, for {@link Cellplan#build}. Its fields, units and defaults
 * are those of a cell file. An instance is immutable, and each method gives a changed copy.
 */
public final class CellBuilder {
  final ObjectNode document;

  private CellBuilder(ObjectNode document) {
    this.document = document;
  }

  /** A cell with nothing but a built-in arm, such as {@code niryo-ned2} or {@code ur5e}. */
  public static CellBuilder forRobot(String model) {
    ObjectNode document = Json.object();
    document.putObject("robot").put("model", model);
    document.putArray("components");
    return new CellBuilder(document);
  }

  /**
   * Adds a free block. Its role is {@code station}, {@code table}, {@code box}, {@code equipment}
   * or {@code obstacle}.
   */
  public CellBuilder withComponent(
      String name, String role, double widthMm, double depthMm, double heightMm) {
    ObjectNode changed = document.deepCopy();
    changed
        .withArrayProperty("components")
        .addObject()
        .put("name", name)
        .put("role", role)
        .put("width", widthMm)
        .put("depth", depthMm)
        .put("height", heightMm);
    return new CellBuilder(changed);
  }

  /** Adds a work point that is met from above, in the frame of the component added last. */
  public CellBuilder withPoint(String name, double xMm, double yMm, double zMm) {
    return withComponentField(
        "points/" + name.replace("~", "~0").replace("/", "~1") + "/at", List.of(xMm, yMm, zMm));
  }

  /**
   * Adds a step. Its action is {@code pick}, {@code place} or {@code visit}, and its point is
   * written as {@code station.point}.
   */
  public CellBuilder withStep(String action, String point) {
    ObjectNode changed = document.deepCopy();
    changed.withArrayProperty("process").addObject().put(action, point);
    return new CellBuilder(changed);
  }

  /** As {@link #withField}, within the component added last. */
  public CellBuilder withComponentField(String path, Object value) {
    if (document.path("components").isEmpty()) {
      throw new IllegalStateException("no component has been added yet");
    }
    return withField("components/" + (document.path("components").size() - 1) + "/" + path, value);
  }

  /**
   * Sets any field of the cell file.
   *
   * @param path such as {@code gap}, {@code robot/toolSpeed} or {@code process/0/part}: a JSON
   *     pointer without its first slash
   * @param value a number, a text, a boolean, or a list or a map of those
   */
  public CellBuilder withField(String path, Object value) {
    ObjectNode changed = document.deepCopy();
    JsonPointer pointer = JsonPointer.compile("/" + path);
    try {
      changed
          .withObject(pointer.head())
          .set(pointer.last().getMatchingProperty(), Json.tree(value));
    } catch (JacksonException | UnsupportedOperationException e) {
      throw new IllegalArgumentException(path + " does not lead to a field", e);
    }
    return new CellBuilder(changed);
  }
}
