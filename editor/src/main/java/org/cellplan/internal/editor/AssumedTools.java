package org.cellplan.internal.editor;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cellplan.internal.cell.AssumedTool;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.OpenedFiles;
import org.cellplan.internal.design.CellLoader;
import org.cellplan.internal.task.Progress;
import tools.jackson.databind.JsonNode;

/**
 * What was last assumed of each arm's tool. Working that out takes seconds, so a preview goes by
 * what the last check, verification or design found.
 */
final class AssumedTools {
  private final Map<JsonNode, AssumedTool> byArm = new ConcurrentHashMap<>();

  /** Reads a cell as the commands do. */
  CellLoader.Loaded load(CellFile file, Consumer<String> notes) {
    CellLoader.Loaded loaded = new CellLoader(notes, Progress.SILENT).load(file);
    byArm.put(key(file), loaded.tool());
    return loaded;
  }

  /** The same in moments, but for the first time with an arm. */
  Cell read(CellFile file, OpenedFiles opened, Consumer<String> notes) {
    AssumedTool known = byArm.get(key(file));
    if (known == null) {
      // While the cell is refused, this keeps its arm from being imported at every step of a drag.
      CellReader.read(file, opened, notes);
      known = load(file, notes).tool();
    }
    return known.read(file, amended -> CellReader.read(amended, opened, notes));
  }

  Cell readInPart(CellFile file, OpenedFiles opened) {
    return CellReader.readInPart(
        byArm.getOrDefault(key(file), AssumedTool.NONE).withFields(file), opened);
  }

  private static JsonNode key(CellFile file) {
    return OpenedFiles.armFields(file.root().object("robot"));
  }
}
