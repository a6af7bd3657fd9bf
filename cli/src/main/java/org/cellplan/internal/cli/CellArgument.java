package org.cellplan.internal.cli;

import java.nio.file.Path;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.design.CellLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The cell that a command works on. */
final class CellArgument {
  @Parameters(
      index = "0",
      paramLabel = "CELL",
      description = "The cell file (JSON or YAML), or a parts list (CSV or .xlsx).")
  Path file = Path.of("");

  @Option(
      names = "--robot-model",
      paramLabel = "MODEL",
      order = 50,
      description =
          "The arm for a parts list: niryo-ned (default), niryo-ned2, ur3e, ur5e, ur10e,"
              + " franka-fr3, or rv-6sq, whose motions cannot be planned.")
  @Nullable String robotModel;

  Cell read(ConsoleProgress progress) {
    return load(progress).cell();
  }

  CellLoader.Loaded load(ConsoleProgress progress) {
    return progress.cells().load(CellFile.read(file, robotModel, progress::remark));
  }
}
