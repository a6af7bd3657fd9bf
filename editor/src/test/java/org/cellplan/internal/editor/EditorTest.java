package org.cellplan.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.task.Progress;
import org.cellplan.testing.Cells;
import org.cellplan.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class EditorTest {
  @TempDir Path folder;

  @Test
  void aPreviewGoesByTheToolThatCheckAssumes() throws IOException {
    Path file =
        so100With(
            """
              - {name: fixture, role: table, width: 60, depth: 48, height: 18}
              - {name: bolts, role: box, width: 30, depth: 30, height: 9}
            """);
    Editor checking = new Editor(file);
    ObjectNode state = opened(checking);
    JsonNode checked = call(checking, "check", state);
    assertThat(checked.path("notes").toString()).contains("this is assumed from its geometry");
    state.set("spots", checked.path("spots"));
    double verified = call(checking, "verify", state).at("/scene/time").asDouble();

    // The second has never been asked to check.
    for (Editor editor : List.of(checking, new Editor(file))) {
      JsonNode preview = call(editor, "preview", state);
      assertThat(preview.path("problems")).isEmpty();
      assertThat(preview.path("predictedTimeS").asDouble())
          .isBetween(0.9 * verified, 1.1 * verified);
      assertThat(call(editor, "shade", state.deepCopy().put("name", "bolts")).path("times"))
          .anyMatch(JsonNode::isNumber);
    }
  }

  @Test
  void aStationThatOnlySomeRollsOfTheHandSuitIsInReach() throws IOException {
    // At the bolts this arm's jaw meets its shoulder, unless the hand is turned the other way.
    Path file =
        so100With(
            """
              - {name: fixture, role: table, width: 60, depth: 48, height: 18, at: [130.3, -47]}
              - {name: bolts, role: box, width: 30, depth: 30, height: 9, at: [145.3, -8]}
            """);
    Editor editor = new Editor(file);
    ObjectNode state = opened(editor);
    state.set("spots", call(editor, "check", state).path("spots"));

    assertThat(call(editor, "verify", state).at("/scene/time").asDouble()).isPositive();
    assertThat(call(editor, "preview", state).path("problems")).isEmpty();
  }

  @Test
  void aDesignThatIsStoppedGivesTheBestSoFarVerified() throws InterruptedException {
    Editor editor = new Editor(Cells.file("kawabe-10"));
    JsonNode job = call(editor, "design", opened(editor).put("effort", "thorough"));
    while (job.path("front").isEmpty()) {
      Thread.sleep(10);
      job = call(editor, "progress", Json.object());
    }
    job = call(editor, "stop", Json.object());
    double searched = 0;
    while (!job.path("isOver").asBoolean()) {
      searched =
          job.path("stage").asString().equals("search") ? job.path("share").asDouble() : searched;
      Thread.sleep(1);
      job = call(editor, "progress", Json.object());
    }
    assertThat(searched).isLessThan(0.5);
    assertThat(call(editor, "choose", Json.object().put("layout", 0)).at("/scene/time").asDouble())
        .isPositive()
        .isEqualTo(job.at("/layouts/0/time").asDouble());
  }

  @Test
  void aDroppedPartsListGivesItsRowsAndLeavesNoFile() {
    JsonNode rows =
        new Editor(folder.resolve("cell.json"))
            .drop(
                "parts.csv",
                "name;role;width;depth;height\njig;table;80;60;20\nbolts;box;40;30;15\n"
                    .getBytes(StandardCharsets.UTF_8))
            .path("components");
    assertThat(rows)
        .extracting(row -> row.path("name").asString() + " " + row.path("depth").asInt())
        .containsExactly("jig 60", "bolts 30");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDroppedMeshGetsItsTrueSizeWhateverUnitItsFormatHas() {
    Editor editor = new Editor(folder.resolve("cell.json"));
    String corners = "0 0 0 0.2 0 0 0 0.1 0.05";
    for (Map.Entry<String, String> mesh :
        Map.of(
                "metres.obj", "v 0 0 0\nv 0.2 0 0\nv 0 0.1 0.05\nf 1 2 3\n",
                "millimetres.obj", "v 0 0 0\nv 200 0 0\nv 0 100 50\nf 1 2 3\n",
                "metres.dae",
                    "<COLLADA><library_geometries><geometry><mesh><source id='s'><float_array>"
                        + corners
                        + "</float_array></source><vertices><input semantic='POSITION'"
                        + " source='#s'/></vertices><triangles><input semantic='VERTEX'/><p>0 1"
                        + " 2</p></triangles></mesh></geometry></library_geometries></COLLADA>")
            .entrySet()) {
      ObjectNode cell = Json.object();
      cell.putObject("robot").put("model", "ur5e");
      cell.putArray("components")
          .addObject()
          .put("name", "mesh")
          .put("role", "equipment")
          .putArray("shapes")
          .add(
              editor
                  .drop(mesh.getKey(), mesh.getValue().getBytes(StandardCharsets.UTF_8))
                  .path("shape"));
      Vec3 size =
          CellReader.read(
                  CellFile.of(new Fields(cell, "cell"), folder.resolve("cell.json"), note -> {}),
                  false,
                  note -> {},
                  Progress.SILENT)
              .components()
              .get(0)
              .size();
      assertThat(size.distanceTo(new Vec3(0.2, 0.1, 0.05))).as(mesh.getKey()).isLessThan(3e-4);
    }
  }

  private static ObjectNode opened(Editor editor) {
    ObjectNode state = Json.object().set("cell", call(editor, "open", Json.object()).path("cell"));
    state.putArray("spots");
    return state;
  }

  private static JsonNode call(Editor editor, String name, ObjectNode request) {
    return editor.call(name, new Fields(request, "the request"));
  }

  private Path so100With(String components) throws IOException {
    return Files.writeString(
        folder.resolve("cell.yaml"),
        "robot: {urdf: '%s', acceleration: 5}\ncomponents:\n%s"
            .formatted(
                Outside.vendorRobots().resolve("so100/Simulation/SO100/so100.urdf"), components));
  }
}
