package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.dataset.DatasetInfo;
import org.cellplan.internal.sampling.DatasetMerge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description =
        "Join the shards of a dataset into the file that one run of sample would have written.",
    footer = {"", "Example:", "  cellplan merge shard-*.csv --out legs.csv"})
final class MergeCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "SHARD.csv", description = "Every shard, in any order.")
  List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DATA.csv",
      required = true,
      order = 1,
      description = "The whole dataset.")
  Path out = Path.of("");

  @Override
  void execute(ConsoleProgress progress) {
    shards.forEach(shard -> requireDistinct(out, shard));
    DatasetInfo info = DatasetMerge.merge(shards, out);
    answer(
        progress,
        info.toJson().put("file", out.toString()),
        info.rows() + " legs are in " + out + "\n");
  }
}
