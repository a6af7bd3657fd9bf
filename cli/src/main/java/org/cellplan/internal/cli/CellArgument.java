package org.cellplan.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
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
      description = "The arm for a parts list: niryo-ned (default), niryo-ned2 or rv-6sq.")
  @Nullable String robotModel;

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.@Nullable CommandSpec command;

  /** The file's name without its ending. */
  String stem() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }

  /** Reads it, and prints on standard error what was assumed or left out. */
  Cell read() {
    PrintWriter err = Objects.requireNonNull(command).commandLine().getErr();
    return CellReader.read(
        file,
        robotModel,
        note -> {
          err.println("note: " + TextTable.printable(note));
          err.flush();
        });
  }
}
