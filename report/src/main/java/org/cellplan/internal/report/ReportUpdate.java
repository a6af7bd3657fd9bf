package org.cellplan.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.Checksums;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Draws the report of a stored result again. The trajectories and their checksums stay as they are,
 * so that a file which has been changed since it was verified still shows as changed.
 */
public final class ReportUpdate {
  private static final String FILES = "files";

  private final Path folder;
  private final DesignResult result;
  private final ObjectNode index;

  public ReportUpdate(Path folder) {
    this.folder = folder;
    result = ResultFolder.read(folder);
    index = (ObjectNode) Json.read(folder.resolve(ResultFolder.INDEX)).node();
  }

  public DesignResult result() {
    return result;
  }

  /** The baseline that is kept in the folder, unless the user has deleted it. */
  public @Nullable DesignResult storedBaseline() {
    return isListed(StoredBaseline.INDEX) && Files.exists(folder.resolve(StoredBaseline.INDEX))
        ? ResultFolder.read(folder.resolve(StoredBaseline.FOLDER))
        : null;
  }

  /** Writes the page with a baseline, if any, which replaces the stored one. Gives the page. */
  public Path write(@Nullable DesignResult baseline) {
    Workspace workspace = new Workspace(result.cell());
    Map<String, String> files =
        ResultDrawings.overviews(result, workspace, Reach.of(result, workspace), baseline);
    if (baseline != null) {
      files.putAll(StoredBaseline.files(baseline));
    }
    for (String name : files.keySet()) {
      if (name.startsWith(StoredBaseline.FOLDER) && isUsers(name)) {
        throw new InputException(
            folder.resolve(name)
                + ": it is no part of this result, and the baseline would overwrite it; move it");
      }
    }
    // The page is what was asked for; the rest only goes where it harms nothing.
    files.keySet().removeIf(name -> !name.equals(ResultDrawings.PAGE) && isUsers(name));
    files.forEach((name, text) -> AtomicFiles.writeText(folder.resolve(name), text));
    // A design replaces only the files that are listed.
    if (index.path(FILES) instanceof ObjectNode listed) {
      ObjectNode before = listed.deepCopy();
      files.forEach((name, text) -> listed.put(name, Checksums.ofText(text)));
      if (!listed.equals(before)) {
        Json.write(folder.resolve(ResultFolder.INDEX), index);
      }
    }
    return folder.resolve(ResultDrawings.PAGE);
  }

  private boolean isListed(String name) {
    return index.path(FILES).has(name);
  }

  private boolean isUsers(String name) {
    return !isListed(name) && Files.exists(folder.resolve(name));
  }
}
