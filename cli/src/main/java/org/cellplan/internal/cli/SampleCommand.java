package org.cellplan.internal.cli;

import java.nio.file.Path;
import org.cellplan.internal.dataset.DatasetInfo;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.sampling.DatasetJob;
import org.cellplan.internal.sampling.SampleSource;
import org.cellplan.internal.sampling.Shard;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = "Time random legs with the planner, and write them as a dataset.",
    footer = {
      "",
      "Example:",
      "  cellplan sample datasets/cells/fences.json --count 10000 --out legs.csv"
    })
final class SampleCommand extends Subcommand {
  @Mixin CellArgument cell = new CellArgument();

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 1,
      description = "Rows in the whole dataset. Default: 300 to 3000, by the kind of cell.")
  @Nullable Long count;

  @Option(
      names = "--out",
      paramLabel = "DATA.csv",
      required = true,
      order = 2,
      description = "The dataset. DATA.csv.json is written beside it.")
  Path out = Path.of("");

  @Option(
      names = "--sampling",
      paramLabel = "KIND",
      order = 3,
      description =
          "layouts (the default): legs in random layouts of the cell; paper: random work points on"
              + " an empty bench.")
  String sampling = "layouts";

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 4,
      description = "Write only the I-th of N parts, for merge to join.")
  String shard = "1/1";

  @Option(names = "--resume", order = 5, description = "Keep the rows of a killed or shorter run.")
  boolean resume;

  @Mixin PlannerOptions planner = new PlannerOptions();
  @Mixin RunOptions run = new RunOptions();

  @Override
  void execute(ConsoleProgress progress) {
    Workspace workspace = new Workspace(cell.read(progress));
    requireDistinct(out, cell.file);
    requireDistinct(DatasetInfo.beside(out), cell.file);
    SampleSource source =
        new SampleSource(
            workspace,
            planner.planner(),
            Words.parse(Sampling.class, sampling, "--sampling"),
            run.seed());
    long rows =
        count != null
            ? inRange("--count", count, 1, 1_000_000_000_000L)
            : Settings.of(run.seed(), EffortLevel.NORMAL).samplesFor(new Evaluators(workspace));
    try (Workers workers = run.workers()) {
      DatasetInfo info =
          new DatasetJob(source, out).run(rows, Shard.parse(shard), resume, workers, progress);
      answer(
          progress,
          info.toJson().put("file", out.toString()),
          info.rows() + " legs are in " + out + "\n");
    }
  }
}
