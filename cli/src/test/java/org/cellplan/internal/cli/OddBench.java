package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A bench with awkward names, and three layouts of it. The first joint is made sluggish, so the
 * angle between the box and the table sets the time: L01 is the smallest, and L03 the fastest.
 */
final class OddBench {
  static final String NAME = "</title><script>document.title = 'ran'</script>{{data}}";
  static final List<String> NAMES =
      List.of(
          "Dübel ねじ",
          "</script><img src=x onerror=\"document.title='ran'\">",
          "two\nlines <!--",
          "=1+1");

  private static final double[][] BOX_PLACES = {{200, -90}, {200, 160}, {330, 148.5}};

  private OddBench() {}

  /** Writes the three layouts as a search would. */
  static Path candidates(Path folder) {
    ObjectNode search = Json.object().put("seed", 7).set("cell", cell());
    search
        .putObject("diagnostics")
        .set(
            "convergence",
            Json.tree(
                List.of(
                    Map.of("evaluations", 10, "hypervolume", 0.8),
                    Map.of("evaluations", 100, "hypervolume", 1))));
    ArrayNode layouts = search.putArray("layouts");
    for (double[] place : BOX_PLACES) {
      ArrayNode placed =
          layouts.addObject().put("areaM2", 0.1).put("timeS", 20).putArray("components");
      for (JsonNode component : search.path("cell").path("components")) {
        placed
            .addObject()
            .put("name", component.path("name").asString())
            .put("x", component.path("at").path(0).asDouble(place[0]))
            .put("y", component.path("at").path(1).asDouble(place[1]))
            .put("width", 40)
            .put("depth", 40);
      }
    }
    Path file = folder.resolve("candidates.json");
    Json.write(file, search);
    return file;
  }

  /** Writes the cell with its box fixed at a place, or free if none is given. */
  static Path cellFile(Path folder, double... boxAt) {
    ObjectNode cell = cell();
    if (boxAt.length > 0) {
      ((ObjectNode) cell.path("components").path(1)).set("at", Json.tree(boxAt));
    }
    Path file = folder.resolve("today.json");
    Json.write(file, cell);
    return file;
  }

  private static ObjectNode cell() {
    ObjectNode cell = Json.object().put("name", NAME);
    cell.putObject("robot")
        .put("model", "niryo-ned")
        .put("width", 240)
        .put("depth", 240)
        .set("acceleration", Json.tree(List.of(0.1, 1.5, 1.6, 3, 3, 4)));
    ArrayNode components = cell.putArray("components");
    component(components, "table").put("dwell", 0.5).set("at", Json.tree(List.of(200, 90)));
    component(components, "box").put("picks", 2).set("part", Json.tree(List.of(30, 10, 8)));
    component(components, "obstacle").set("at", Json.tree(List.of(300, -60)));
    component(components, "obstacle").put("height", 0).set("at", Json.tree(List.of(0, 180)));
    return cell;
  }

  private static ObjectNode component(ArrayNode components, String role) {
    String name = NAMES.get(components.size());
    return components
        .addObject()
        .put("name", name)
        .put("role", role)
        .put("width", 40)
        .put("depth", 40)
        .put("height", 20);
  }
}
