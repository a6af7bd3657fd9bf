package org.cellplan.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.ToolGuess;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads a user's cell. An imported arm's tool is taken as the file and its defaults have it, if the
 * arm can work so. Otherwise it is worked out from the arm's geometry, and kept if that helps.
 */
public final class CellLoader {
  private final Consumer<String> notes;
  private final Progress progress;

  /** {@code notes} takes what was assumed or left out. */
  public CellLoader(Consumer<String> notes, Progress progress) {
    this.notes = notes;
    this.progress = progress;
  }

  /** {@code model} is the arm for a parts list; null for the default. */
  public Cell read(Path file, @Nullable String model) {
    return read(CellFile.read(file, model, notes));
  }

  public Cell read(CellFile file) {
    Set<String> heard = new LinkedHashSet<>();
    Cell written;
    try {
      written = CellReader.read(file, true, heard::add, progress);
    } catch (InputException e) {
      heard.forEach(notes);
      throw e;
    }
    Cell cell =
        written.setup().isBuiltIn() || file.carried() != null
            ? written
            : withTool(file, written, heard);
    heard.forEach(notes);
    return cell;
  }

  private Cell withTool(CellFile file, Cell written, Set<String> heard) {
    List<String> assumed = new ArrayList<>();
    Set<String> ofGuessed = new LinkedHashSet<>();
    ToolGuess first = ToolGuess.of(written.robot());
    boolean turned = first.tip() != null || first.axis() != null;
    if (!turned && first.beyond() == 0) {
      return written;
    }
    boolean works = fault(written).isEmpty();
    if (works && !turned) {
      first.remark().ifPresent(heard::add);
      return written;
    }
    Cell guessed = guessed(file, written, assumed, ofGuessed);
    if (assumed.isEmpty()) {
      first.remark().ifPresent(heard::add);
      return written;
    }
    Optional<String> fault = fault(guessed);
    String guesses = String.join("; ", assumed);
    if (works || fault.isPresent()) {
      heard.add(
          fault
              .map(
                  cause ->
                      "the tool may not be as meant, since "
                          + guesses
                          + ". But with that too, "
                          + cause
                              .lines()
                              .findFirst()
                              .orElse("")
                              .replace(written.source() + ": ", ""))
              .orElse(
                  "the tool is taken as the cell gives it, but by the arm's geometry "
                      + guesses
                      + ". The cell works with that too"));
      return written;
    }
    heard.clear();
    heard.addAll(ofGuessed);
    heard.add(
        "the arm cannot work with the default tool, so this is assumed from its geometry: "
            + guesses
            + ". Check it, and write it into the cell");
    return guessed;
  }

  private Cell guessed(CellFile file, Cell written, List<String> assumed, Set<String> heard) {
    ObjectNode root = (ObjectNode) file.root().node().deepCopy();
    Cell cell = written;
    try {
      while (ToolGuess.of(cell.robot()).amend(root, assumed::add)) {
        heard.clear();
        cell = CellReader.read(file.withRoot(root), true, heard::add, Progress.SILENT);
      }
      double lift = ToolGuess.of(cell.robot()).lift();
      CellFile raised = file.withRoot(root).withDefaultPointsRaised(cell, height -> height + lift);
      if (!raised.entries().equals(file.entries())) {
        assumed.add(
            "the hand reaches "
                + Numbers.mm(lift)
                + " past the tool centre point, so each default \"workHeight\" is that much"
                + " higher");
        heard.clear();
        cell = CellReader.read(raised, true, heard::add, Progress.SILENT);
      }
      double lowest = ToolGuess.lowestWork(cell.robot()) + cell.setup().freedom().given().z();
      List<Fields> before = raised.entries();
      raised = raised.withDefaultPointsRaised(cell, height -> lowest);
      if (!raised.entries().equals(before) && fault(cell).isPresent()) {
        assumed.add(
            "the tool hardly gets below "
                + Numbers.mm(lowest)
                + ", so no default \"workHeight\" is lower, and a real cell needs a longer tool or"
                + " higher stations");
        heard.clear();
        cell = CellReader.read(raised, true, heard::add, Progress.SILENT);
      }
      return cell;
    } catch (InputException wrongGuess) {
      assumed.clear();
      return written;
    }
  }

  private static Optional<String> fault(Cell cell) {
    try (Workers workers = new Workers(Math.min(4, Runtime.getRuntime().availableProcessors()))) {
      Precheck.run(new Evaluators(new Workspace(cell)), workers);
      return Optional.empty();
    } catch (InfeasibleException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
