package org.cellplan.internal.editor;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.JsonNode;

/**
 * The files that the editor may open: those that the cell named when it was opened, and those that
 * the user has dropped in.
 */
final class NamedFiles {
  /** The arguments of a xacro file may name files too. */
  private static final List<String> OF_ROBOT =
      List.of("urdf", "srdf", "limits", "packages", "args");

  private final Set<JsonNode> allowed = ConcurrentHashMap.newKeySet();

  /** For a cell whose fields have their plain names. */
  void allowAllOf(JsonNode cell) {
    named(cell).forEach(allowed::add);
  }

  void allow(String name) {
    allowed.add(Json.tree(name));
  }

  void require(Fields cell) {
    named(cell.node())
        .filter(name -> !allowed.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw cell.error(
                  "the editor opens only what the cell named when it was opened, and meshes that"
                      + " are dropped in. To use "
                      + name
                      + ", write it into the cell's file and start the editor again");
            });
  }

  private static Stream<JsonNode> named(JsonNode cell) {
    JsonNode components = cell.path("components");
    return Stream.of(
            OF_ROBOT.stream().map(cell.path("robot")::path),
            Stream.of(components).filter(JsonNode::isString),
            components.findValues("mesh").stream().filter(JsonNode::isString))
        .flatMap(Function.identity())
        .filter(name -> !name.isMissingNode() && !name.isNull());
  }
}
