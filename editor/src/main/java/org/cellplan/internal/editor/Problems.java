package org.cellplan.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.UserException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Messages, each with the component that it is {@code about}; with none, it is about the robot or
 * the whole cell.
 */
final class Problems {
  private Problems() {}

  /** One for each line of an error. It is about the component that it names first. */
  static ArrayNode of(UserException error, Fields cell) {
    List<String> names =
        cell.node()
            .path("components")
            .valueStream()
            .map(entry -> entry.path("name").asString(""))
            .toList();
    ArrayNode problems = Json.object().arrayNode();
    for (String line : String.valueOf(error.getMessage()).split("\n(?! )", -1)) {
      // The file's name says nothing here.
      String text = line.replaceFirst("^.*?\\.(json|ya?ml|csv|xlsx): ", "");
      ToIntFunction<String> place =
          name ->
              Stream.of("\"", ".", "#")
                  .mapToInt(end -> text.indexOf('"' + name + end))
                  .filter(at -> at >= 0)
                  .min()
                  .orElse(Integer.MAX_VALUE);
      problems.add(
          one(
                  names.stream()
                      .filter(name -> place.applyAsInt(name) < Integer.MAX_VALUE)
                      .min(Comparator.comparingInt(place))
                      .orElse(null),
                  text)
              .put("ofRobot", text.startsWith("robot")));
    }
    return problems;
  }

  static ObjectNode one(@Nullable String about, String text) {
    return Json.object().put("about", about).put("text", text);
  }
}
