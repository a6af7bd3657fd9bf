package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellWriter;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Staging;
import org.cellplan.internal.design.CellLoader;
import org.cellplan.internal.drawing.Lettering;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.drawing.Svg;
import org.cellplan.internal.drawing.TopView;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "check",
    description = "Read a cell, describe its arm, and say what is wrong or out of reach.",
    footer = {"", "Example:", "  cellplan check datasets/cells/lab-bench.json"})
final class CheckCommand extends Subcommand {
  @Mixin CellArgument cell = new CellArgument();

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      order = 1,
      description = "Also draw the cell from above. What is free stands where it first fits.")
  @Nullable Path plot;

  @Mixin RunOptions run = new RunOptions();

  @Override
  void execute(ConsoleProgress progress) {
    CellLoader.Loaded loaded = cell.load(progress);
    Cell read = loaded.cell();
    if (plot != null && !TextFiles.extension(plot).equals("svg")) {
      throw new InputException("--plot: the name must end in .svg, but is " + plot);
    }
    Workspace workspace = new Workspace(read);
    ObjectNode document = Json.object().put("ok", true);
    CellWriter.embed(read, document);
    document.remove(List.of("arm", "meshes"));
    document.set(
        "unvisitedSlots", Json.tree(read.unvisitedSlots().stream().map(Slot::name).toList()));
    String text = ArmDescription.of(workspace, document);
    try (Workers workers = run.workers()) {
      draw(read, loaded.checked(workspace, workers));
    } catch (InfeasibleException e) {
      // How the arm was understood is most needed when it cannot do the job.
      draw(read, Staging.of(read, read.setup().freedom().given(), component -> Optional.empty()));
      out().print(json ? "" : text);
      out().flush();
      throw e;
    }
    answer(
        progress,
        document,
        text + "Nothing is wrong: every station can be reached, and everything fits.\n");
  }

  private void draw(Cell read, Layout layout) {
    if (plot != null) {
      String caption =
          read.name()
              + (read.isFixed() ? "" : ": not a design; what is free stands where it first fits");
      AtomicFiles.writeText(
          plot,
          Svg.of(
              new TopView(read, layout, Reach.ofArm(read.robot()), Lettering.ESTIMATED)
                  .keyed(caption),
              caption));
    }
  }
}
