package org.cellplan.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.cell.Starter;
import org.cellplan.internal.design.CellLoader;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.Verifier;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Spelling;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.io.UserException;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the page can ask for. The page holds the cell that is being edited, and sends it with each
 * request: as {@code cell}, with the places of what is free as {@code spots} and {@code base}.
 */
final class Editor {
  private static final List<String> EXAMPLES =
      List.of(
          "conveyor-grid", "plate-lab", "mill-tending", "palletiser", "kawabe-5", "tall-stations");

  private final CellDocument document;
  private final AssumedTools tools = new AssumedTools();
  private final Preview preview;

  /** It has its own, so that dragging does not wait for it. */
  private final Preview shading;

  private @Nullable DesignJob job;

  Editor(Path file) {
    document = new CellDocument(file);
    preview = new Preview(document, tools);
    shading = new Preview(document, tools);
  }

  JsonNode call(String name, Fields request) {
    return switch (name) {
      case "open" -> open();
      case "preview" -> preview.of(request);
      case "shade" -> shading.shade(request);
      case "check", "verify" -> examine(request, name.equals("verify"));
      case "design" -> design(request);
      case "progress" -> job().describe();
      case "stop" -> job().stop().describe();
      case "choose" -> job().choose((int) request.whole("layout", 0, Integer.MAX_VALUE));
      case "save" -> document.save(request.object("cell"));
      default -> throw new InputException("there is no request " + Spelling.quoted(name));
    };
  }

  JsonNode drop(String name, byte[] content) {
    return document.add(name, content);
  }

  synchronized void stop() {
    if (job != null) {
      job.stop();
    }
  }

  private ObjectNode open() {
    ObjectNode answer =
        document.describe().set("schema", Json.parse(Starter.schema(), "the schema").node());
    ObjectNode examples = answer.putObject("examples");
    for (String name : EXAMPLES) {
      examples.set(
          name,
          CellFile.withPlainNames(
              Json.parse(TextFiles.resource(Editor.class, "examples/" + name + ".json"), name)));
    }
    return answer;
  }

  /**
   * What {@code check} says of the cell, with the first layout that fits; or the verified cycle of
   * the layout as it stands.
   */
  private ObjectNode examine(Fields request, boolean verifies) {
    List<String> notes = new ArrayList<>();
    ObjectNode answer = Json.object();
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      CellLoader.Loaded loaded = load(request, notes::add);
      Cell cell = loaded.cell();
      Workspace workspace = new Workspace(cell);
      if (verifies) {
        answer.set(
            "scene",
            Spots.scene(
                cell,
                new Verifier(workspace, RrtStar.DEFAULT, 1).verify(Spots.layout(cell, request))));
      } else {
        answer.setAll(Spots.of(loaded.checked(workspace, workers)));
      }
    } catch (UserException e) {
      answer.set("problems", Problems.of(e, request.object("cell")));
    }
    return answer.set("notes", Json.tree(notes));
  }

  private CellLoader.Loaded load(Fields request, Consumer<String> notes) {
    return tools.load(document.parse(request.object("cell"), notes), notes);
  }

  private synchronized ObjectNode design(Fields request) {
    stop();
    job =
        new DesignJob(
            () -> load(request, note -> {}).cell(),
            request.object("cell"),
            request.word("effort", EffortLevel.class));
    return job.describe();
  }

  private synchronized DesignJob job() {
    if (job == null) {
      throw new InputException("no design has been started");
    }
    return job;
  }
}
