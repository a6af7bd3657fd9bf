package org.cellplan.internal.cli;

import java.nio.file.Path;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.report.ReportUpdate;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "report",
    description = "Write a result's report.html again, with your present bench on it if you like.",
    footer = {
      "",
      "A baseline is kept in DIR/baseline, and later reports show it too.",
      "",
      "Example:",
      "  cellplan report results/kawabe-5 --baseline datasets/cells/kawabe-5-today.json"
    })
final class ReportCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "A result folder.")
  Path folder = Path.of("");

  @Mixin ReportOptions report = new ReportOptions();

  @Override
  void execute(ConsoleProgress progress) {
    ReportUpdate update = new ReportUpdate(folder);
    DesignResult given = report.verifiedBaseline(progress);
    DesignResult baseline = given != null ? given : update.storedBaseline();
    Path page = update.write(baseline);
    ObjectNode document =
        Json.object()
            .put("report", page.toString())
            .put("layouts", update.result().layouts().size());

    if (baseline != null) {
      VerifiedLayout layout = baseline.layouts().get(0);
      document
          .putObject("baseline")
          .put("areaM2", layout.score().area())
          .put("timeS", layout.score().time())
          .put("manipulability", layout.score().manipulability());
    }
    answer(progress, document, ResultText.baseline(baseline) + "The report is " + page + "\n");
  }
}
