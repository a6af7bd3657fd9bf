package org.cellplan.internal.cli;

import java.util.Map;
import java.util.function.Function;
import org.cellplan.internal.report.ResultDrawings;
import org.cellplan.internal.result.DesignResult;
import picocli.CommandLine.Command;

/** What is drawn beside a result. */
@Command
final class ReportOptions {
  /** Checks the options before any long work, and gives what draws a result's files. */
  Function<DesignResult, Map<String, String>> drawings() {
    return ResultDrawings::of;
  }
}
