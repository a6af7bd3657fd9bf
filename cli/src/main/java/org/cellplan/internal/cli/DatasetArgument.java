package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.cellplan.internal.dataset.Dataset;
import org.cellplan.internal.dataset.DatasetInfo;
import org.cellplan.internal.dataset.DatasetReader;
import org.cellplan.internal.surrogate.Split;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The dataset that a command learns from, and the cell that may name its robot. */
final class DatasetArgument {
  @Parameters(
      index = "0",
      paramLabel = "DATA.csv",
      description =
          "A dataset from sample, a folder of its parts, or your own table with the columns"
              + " from_<joint>, to_<joint> (radians) and timeS.")
  Path file = Path.of("");

  @Option(
      names = "--cell",
      paramLabel = "CELL",
      order = 10,
      description = "The cell that names the robot, for a table of your own.")
  @Nullable Path cell;

  @Option(
      names = "--max-rows",
      paramLabel = "N",
      order = 11,
      description =
          "A longer dataset is thinned to this many rows, by the seed. Default: "
              + DatasetReader.MOST_ROWS
              + ".")
  long mostRows = DatasetReader.MOST_ROWS;

  /** Refuses data with too few different legs for this many folds. */
  Dataset read(int folds, long seed, ConsoleProgress progress) {
    int limit =
        (int) Subcommand.inRange("--max-rows", mostRows, DatasetReader.FEWEST_ROWS, 10_000_000);
    Dataset data =
        DatasetReader.read(
            file, cell == null ? null : progress.cells().read(cell, null), limit, seed, progress);
    Split.requireLegs(data, Math.max(folds, Split.FEWEST_LEGS), file.toString());
    return data;
  }

  /** Refuses to write over the dataset, its description or the cell. */
  void requireDistinct(Path out) {
    Stream.of(file, DatasetInfo.beside(file), file.resolve(DatasetReader.FOLDER_INFO), cell)
        .filter(Objects::nonNull)
        .forEach(input -> Subcommand.requireDistinct(out, input));
  }
}
