package org.cellplan.internal.result;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellFormat;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.CellWriter;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.motion.TrajectoryCsv;
import org.cellplan.internal.robot.Robot;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A result on disk: {@code result.json}, a trajectory for each layout, and whatever is drawn from
 * them.
 */
public final class ResultFolder {
  public static final String INDEX = "result.json";

  private ResultFolder() {}

  public static DesignResult read(Path folder) {
    Path index = folder.resolve(INDEX);
    if (!Files.isRegularFile(index)) {
      throw new InputException(folder + ": it is not a result folder: it has no " + INDEX);
    }
    Fields document = Json.read(index);
    document.requireFormat(CellFormat.NEWEST);
    Cell cell = CellReader.embeddedIn(document);
    List<VerifiedLayout> layouts = new ArrayList<>();
    for (Fields entry : document.objects("layouts", "layout")) {

      List<Double> torques =
          entry.has("peakTorqueNm")
              ? Arrays.stream(entry.numbers("peakTorqueNm", cell.robot().jointCount()))
                  .boxed()
                  .toList()
              : List.of();
      layouts.add(
          new VerifiedLayout(
              entry.text("id"),
              LayoutJson.layout(entry, cell),
              LayoutJson.score(entry),
              entry.number("predictedTimeS"),
              torques,
              TrajectoryCsv.read(trajectoryFile(folder, entry), cell),
              entry.has("restPostureFree") ? entry.flag("restPostureFree", false) : null));
    }
    if (layouts.isEmpty()) {
      throw document.error("it has no layout");
    }
    return new DesignResult(cell, Provenance.read(document), layouts);
  }

  /** The files that {@link #read} reads: the index and every trajectory. */
  public static List<Path> sources(Path folder) {
    Path index = folder.resolve(INDEX);
    return Stream.concat(
            Stream.of(index),
            Json.read(index).objects("layouts", "layout").stream()
                .map(entry -> trajectoryFile(folder, entry)))
        .toList();
  }

  private static Path trajectoryFile(Path folder, Fields entry) {
    return FolderUpdate.inside(folder, entry.text("trajectory"))
        .orElseThrow(() -> entry.wrong("trajectory", "a file inside the result folder"));
  }

  /** The content of {@code result.json}, but for its list of files. */
  public static ObjectNode toJson(DesignResult result) {
    ObjectNode document = Json.object().put("format", result.cell().format()).put("verified", true);
    CellWriter.embed(result.cell(), document);
    result.provenance().writeTo(document);
    if (result.cell().format() > 1) {
      document.set(
          "unvisitedSlots",
          Json.tree(result.cell().unvisitedSlots().stream().map(Slot::name).toList()));
    }
    Robot robot = result.cell().robot();
    ArrayNode layouts = document.putArray("layouts");
    for (VerifiedLayout layout : result.layouts()) {
      ObjectNode entry =
          LayoutJson.write(layout.id(), layout.layout(), layout.score(), layout.predictedTime())
              .put("trajectory", trajectoryName(layout.id()))
              .put("partsPerHour", Numbers.round(layout.partsPerHour(result.cell()), 3))
              .put(
                  "peakToolSpeedMmS",
                  Numbers.round(layout.trajectory().peakToolSpeed(robot) * 1e3, 1))
              .put(
                  "peakPartTiltDeg",
                  Numbers.round(Math.toDegrees(layout.trajectory().peakTilt(robot)), 2));
      if (layout.restIsFree() != null) {
        entry.put("restPostureFree", !layout.blocksRest());
      }
      if (!layout.peakTorques().isEmpty()) {
        entry.set(
            "peakTorqueNm",
            Json.tree(
                layout.peakTorques().stream().map(torque -> Numbers.round(torque, 3)).toList()));
      }
      layouts.add(entry);
    }
    return document;
  }

  /**
   * Fails now, before any long work, if {@link #write} would fail on this folder with these extra
   * files.
   */
  public static void requireWritable(Path folder, List<String> extras) {
    FolderUpdate.of(folder, INDEX)
        .requireFree(
            Stream.concat(extras.stream(), Stream.of(trajectoryName(DesignResult.id(0)))).toList());
  }

  /**
   * Replaces any earlier result. {@code extras} are more text files, by their paths in the folder.
   */
  public static void write(DesignResult result, Map<String, String> extras, Path folder) {
    Map<String, AtomicFiles.Content> files = new TreeMap<>();
    for (VerifiedLayout layout : result.layouts()) {
      files.put(
          trajectoryName(layout.id()),
          out -> TrajectoryCsv.write(layout.trajectory(), result.cell().robot(), out));
    }
    extras.forEach(
        (name, text) -> files.put(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    FolderUpdate.of(folder, INDEX).apply(files, toJson(result));
  }

  private static String trajectoryName(String id) {
    return "trajectories/" + id + ".csv";
  }
}
