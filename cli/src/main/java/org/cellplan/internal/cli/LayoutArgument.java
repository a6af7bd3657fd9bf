package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.cellplan.internal.result.ResultFolder;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The layout of a stored result that a command works on. */
final class LayoutArgument {
  @Parameters(index = "0", paramLabel = "DIR", description = "A result folder.")
  Path folder = Path.of("");

  @Option(
      names = "--layout",
      paramLabel = "ID",
      required = true,
      order = 1,
      description = "The layout, such as L03.")
  String id = "";

  /** A slip such as {@code --out trajectories/L01.csv} would lose a verified motion. */
  void requireDistinct(List<Path> written) {
    for (Path source : ResultFolder.sources(folder)) {
      written.forEach(out -> Subcommand.requireDistinct(out, source));
    }
  }
}
