package org.cellplan.internal.cli;

import java.nio.file.Path;
import org.cellplan.internal.design.Baseline;
import org.cellplan.internal.result.DesignResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code --baseline}. */
@Command
final class ReportOptions {

  @Option(
      names = "--baseline",
      paramLabel = "CELL",
      order = 50,
      description =
          "Your present bench, as a cell with everything fixed. The report shows the gain over it.")
  @Nullable Path baseline;

  /** Null if none is given. Call it before any long work, since it may refuse the file. */
  @Nullable DesignResult verifiedBaseline(ConsoleProgress progress) {
    return baseline == null ? null : Baseline.of(progress.cells().read(baseline, null));
  }
}
