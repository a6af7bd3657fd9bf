package org.cellplan.internal.cli;

import java.nio.file.Path;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.report.ResultDrawings;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "design",
    description = "Search for layouts and verify them: from a cell to a result folder.",
    footer = {
      "",
      "Example:",
      "  cellplan design datasets/cells/kawabe-10.json --out results/kawabe-10"
    })
final class DesignCommand extends Subcommand {
  @Mixin CellArgument cell = new CellArgument();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "The result folder. Default: results/<the cell file's name>.")
  @Nullable Path out;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      order = 103,
      description = "The most times to train, search and verify. Default: by the effort.")
  @Nullable Integer rounds;

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin ReportOptions report = new ReportOptions();

  @Override
  void execute(ConsoleProgress progress) {
    Cell read = cell.read(progress);
    Path folder = out != null ? out : Path.of("results", TextFiles.stem(cell.file));
    ResultFolder.requireWritable(folder, ResultDrawings.ALWAYS);
    DesignResult baseline = report.verifiedBaseline(progress);
    record Designed(DesignResult result, Workspace workspace) {}
    Designed designed =
        search.with(
            read,
            rounds == null ? 0 : (int) inRange("--rounds", rounds, 1, 100),
            progress,
            designer -> new Designed(designer.design(), designer.workspace()));
    DesignResult result = designed.result();
    ResultFolder.write(result, ResultDrawings.of(result, designed.workspace(), baseline), folder);
    answer(
        progress,
        ResultFolder.toJson(result).put("folder", folder.toString()),
        ResultText.of(result, baseline, folder));
  }
}
