package org.cellplan.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellplan.internal.cell.AssumedTool;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.OpenedFiles;
import org.cellplan.internal.cell.ToolGuess;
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

  /**
   * A cell, and what was assumed of its tool.
   *
   * @param fits a layout that passed the {@link Precheck}, if that had to be run
   */
  public record Loaded(Cell cell, AssumedTool tool, @Nullable Layout fits) {
    /** A layout in which everything fits and can be reached, or {@link InfeasibleException}. */
    public Layout checked(Workspace workspace, Workers workers) {
      return fits != null ? fits : Precheck.run(new Evaluators(workspace), workers).layout();
    }
  }

  /** A cell after its {@link Precheck}, with the {@code fault} if it failed. */
  private record Trial(Loaded loaded, @Nullable String fault) {}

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
    return load(file).cell();
  }

  public Loaded load(CellFile file) {
    Set<String> heard = new LinkedHashSet<>();
    Cell written;
    try {
      written = CellReader.read(file, true, heard::add, progress);
    } catch (InputException e) {
      heard.forEach(notes);
      throw e;
    }
    Loaded loaded =
        written.setup().isBuiltIn() || file.carried() != null
            ? new Loaded(written, AssumedTool.NONE, null)
            : withTool(file, written, heard);
    heard.forEach(notes);
    return loaded;
  }

  private Loaded withTool(CellFile file, Cell written, Set<String> heard) {
    ToolGuess first = ToolGuess.of(written.robot());
    boolean turned = first.tip() != null || first.axis() != null;
    if (!turned && first.beyond() == 0) {
      return new Loaded(written, AssumedTool.NONE, null);
    }
    Trial asWritten = tried(written, AssumedTool.NONE);
    boolean works = asWritten.fault() == null;
    List<String> assumed = new ArrayList<>();
    Set<String> ofGuessed = new LinkedHashSet<>();
    Trial guessed = works && !turned ? null : guessed(file, written, assumed, ofGuessed);
    if (guessed == null) {
      first.remark().ifPresent(heard::add);
      return asWritten.loaded();
    }
    String guesses = String.join("; ", assumed);
    if (guessed.fault() != null) {
      heard.add(
          "the tool may not be as meant, since "
              + guesses
              + ". But with that too, "
              + guessed
                  .fault()
                  .lines()
                  .findFirst()
                  .orElse("")
                  .replace(written.source() + ": ", ""));
      return asWritten.loaded();
    }
    if (works) {
      heard.add(
          "the tool is taken as the cell gives it, but by the arm's geometry "
              + guesses
              + ". The cell works with that too");
      return asWritten.loaded();
    }
    heard.clear();
    heard.addAll(ofGuessed);
    heard.add(
        "the arm cannot work with the default tool, so this is assumed from its geometry: "
            + guesses
            + ". Check it, and write it into the cell");
    return guessed.loaded();
  }

  /** Null if there is nothing to assume, or the cell cannot be read with it. */
  private static @Nullable Trial guessed(
      CellFile file, Cell written, List<String> assumed, Set<String> heard) {
    OpenedFiles opened = new OpenedFiles();
    Function<CellFile, Cell> reader = amended -> CellReader.read(amended, opened, heard::add);
    ObjectNode root = (ObjectNode) file.root().node().deepCopy();
    AssumedTool tool = AssumedTool.NONE;
    Cell cell = written;
    try {
      while (ToolGuess.of(cell.robot()).amend(root, assumed::add)) {
        heard.clear();
        tool =
            new AssumedTool(
                root.withObjectProperty("robot")
                    .deepCopy()
                    .without(file.root().object("robot").node().propertyNames()),
                0,
                tool.lowest());
        cell = tool.read(file, reader);
      }
      AssumedTool lifted =
          new AssumedTool(tool.fields(), ToolGuess.of(cell.robot()).lift(), tool.lowest());
      Cell raised = lifted.lift() == 0 ? cell : lifted.read(file, reader);
      if (!workHeights(raised).equals(workHeights(cell))) {
        assumed.add(
            "the hand reaches "
                + Numbers.mm(lifted.lift())
                + " past the tool centre point, so each default \"workHeight\" is that much"
                + " higher");
      }
      Trial trial = assumed.isEmpty() ? null : tried(raised, lifted);
      AssumedTool floored =
          new AssumedTool(
              lifted.fields(),
              lifted.lift(),
              ToolGuess.lowestWork(cell.robot()) + cell.setup().freedom().given().z());
      if (Double.isInfinite(floored.lowest()) || (trial != null && trial.fault() == null)) {
        return trial;
      }
      Cell higher = floored.read(file, reader);
      if (workHeights(higher).equals(workHeights(raised))
          || (trial == null && tried(raised, lifted).fault() == null)) {
        return trial;
      }
      assumed.add(
          "the tool hardly gets below "
              + Numbers.mm(floored.lowest())
              + ", so no default \"workHeight\" is lower, and a real cell needs a longer tool or"
              + " higher stations");
      return tried(higher, floored);
    } catch (InputException wrongGuess) {
      return null;
    }
  }

  private static List<Double> workHeights(Cell cell) {
    return cell.stations().stream().map(Component::workHeight).toList();
  }

  private static Trial tried(Cell cell, AssumedTool tool) {
    try (Workers workers = new Workers(Math.min(4, Runtime.getRuntime().availableProcessors()))) {
      return new Trial(
          new Loaded(
              cell, tool, Precheck.run(new Evaluators(new Workspace(cell)), workers).layout()),
          null);
    } catch (InfeasibleException e) {
      return new Trial(new Loaded(cell, tool, null), String.valueOf(e.getMessage()));
    }
  }
}
