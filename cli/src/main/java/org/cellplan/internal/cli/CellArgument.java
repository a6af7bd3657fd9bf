package org.cellplan.internal.cli;

import java.nio.file.Path;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import picocli.CommandLine.Parameters;

/** The cell that a command works on. */
final class CellArgument {
  @Parameters(index = "0", paramLabel = "CELL", description = "The cell file.")
  Path file = Path.of("");

  /** The file's name without its ending. */
  String stem() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }

  Cell read() {
    return CellReader.read(file);
  }
}
