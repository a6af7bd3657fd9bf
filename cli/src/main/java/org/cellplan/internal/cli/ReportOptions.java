package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.design.Baseline;
import org.cellplan.internal.report.ResultDrawings;
import org.cellplan.internal.result.DesignResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code --baseline}, and what is drawn beside a result. */
@Command
final class ReportOptions {

  @Option(
      names = "--baseline",
      paramLabel = "CELL",
      order = 50,
      description =
          "Your present bench, as a cell with everything fixed. The report shows the gain over it.")
  @Nullable Path baseline;

  /** Checks the options before any long work, and gives what draws a result's files. */
  Function<DesignResult, Map<String, String>> drawings(ConsoleProgress progress) {
    DesignResult present = verifiedBaseline(progress);
    return result -> ResultDrawings.of(result, present);
  }

  /** Null if none is given. */
  @Nullable DesignResult verifiedBaseline(ConsoleProgress progress) {
    return baseline == null ? null : Baseline.of(CellReader.read(baseline, null, progress::remark));
  }
}
