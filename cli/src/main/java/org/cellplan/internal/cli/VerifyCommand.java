package org.cellplan.internal.cli;

import java.nio.file.Path;
import org.cellplan.internal.design.Verifier;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.report.ResultDrawings;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.result.SearchOutput;
import org.cellplan.internal.task.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Plan and check every layout of a search, and keep the front of those that pass.",
    footer = {
      "",
      "Here the default seed is the one that the search had.",
      "",
      "Example:",
      "  cellplan verify candidates.json --out results/kawabe-5"
    })
final class VerifyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE.json", description = "What search wrote.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "The result folder.")
  Path out = Path.of("");

  @Mixin PlannerOptions planner = new PlannerOptions();
  @Mixin RunOptions run = new RunOptions();
  @Mixin ReportOptions report = new ReportOptions();

  @Override
  void execute(ConsoleProgress progress) {
    SearchOutput search = SearchOutput.read(file);
    ResultFolder.requireWritable(out, ResultDrawings.ALWAYS);
    DesignResult baseline = report.verifiedBaseline(progress);
    Workspace workspace = new Workspace(search.cell());
    Verifier verifier =
        new Verifier(workspace, planner.planner(), run.seedOr(search.provenance().seed()));
    try (Workers workers = run.workers()) {
      Verifier.Verdicts verdicts = verifier.verify(search.candidates(), workers, progress);
      DesignResult result =
          verifier.result(verdicts, search.provenance(), search.candidates().size());
      verdicts.failures().forEach(progress::note);
      ResultFolder.write(result, ResultDrawings.of(result, workspace, baseline), out);
      answer(
          progress,
          ResultFolder.toJson(result).put("folder", out.toString()),
          ResultText.of(result, baseline, out));
    }
  }
}
