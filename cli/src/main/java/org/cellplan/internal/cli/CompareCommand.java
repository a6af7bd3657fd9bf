package org.cellplan.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cellplan.internal.comparison.Comparison;
import org.cellplan.internal.comparison.ComparisonOptions;
import org.cellplan.internal.dataset.Dataset;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.regression.ModelKind;
import org.cellplan.internal.surrogate.FeatureSet;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description =
        "Compare every regressor with every feature set on a dataset, as a table and two plots.",
    footer = {
      "",
      "Example:",
      "  cellplan compare datasets/fences-legs.csv --folds 5 --out comparison"
    })
final class CompareCommand extends Subcommand {
  @Mixin DatasetArgument dataset = new DatasetArgument();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description =
          "The folder for compare.csv, predicted.svg and learning.svg. Default:"
              + " results/<data>-compare.")
  @Nullable Path out;

  @Option(
      names = {"--models", "--model"},
      paramLabel = "M",
      split = ",",
      order = 2,
      description = "Of mlp, ridge, lasso, elastic-net, random-forest, gbdt and svr. Default: all.")
  @Nullable List<String> models;

  @Option(
      names = "--features",
      paramLabel = "F",
      split = ",",
      order = 3,
      description = "Of xy, polar, joints and full. Default: all.")
  @Nullable List<String> features;

  @Option(
      names = "--folds",
      paramLabel = "K",
      order = 4,
      description =
          "Cross-validate in K parts. Default: one split, with a fifth of the legs held out.")
  @Nullable Integer folds;

  @Mixin RunOptions run = new RunOptions();

  @Override
  void execute(ConsoleProgress progress) {
    ComparisonOptions options =
        new ComparisonOptions(
            chosen(ModelKind.class, models, "--models"),
            chosen(FeatureSet.class, features, "--features"),
            folds == null ? 1 : (int) inRange("--folds", folds, 2, 100),
            true);
    Path folder =
        out != null
            ? out
            : Path.of(
                "results",
                String.valueOf(dataset.file.toAbsolutePath().normalize().getFileName())
                        .replaceFirst("(?i)\\.csv$", "")
                    + "-compare");
    Path table = folder.resolve("compare.csv");
    dataset.requireDistinct(table);
    try (Workers workers = run.workers()) {
      Dataset data = dataset.read(options.folds(), run.seed(), progress);
      createFolder(folder);
      Comparison comparison = Comparison.run(data, options, run.seed(), workers, progress);
      AtomicFiles.writeText(table, comparison.toCsv());
      AtomicFiles.writeText(folder.resolve("predicted.svg"), ComparisonViews.predicted(comparison));
      AtomicFiles.writeText(folder.resolve("learning.svg"), ComparisonViews.learning(comparison));
      answer(
          progress,
          comparison.toJson().put("folder", folder.toString()),
          ComparisonViews.text(comparison) + "The table and its plots are in " + folder + "\n");
    }
  }

  private static <E extends Enum<E>> List<E> chosen(
      Class<E> type, @Nullable List<String> words, String option) {
    return Words.parseAll(type, words == null ? Words.all(type) : words, option);
  }

  /** Before the work, so that a bad folder does not cost a minute. */
  private static void createFolder(Path folder) {
    try {
      AtomicFiles.createFolder(folder);
    } catch (IOException e) {
      throw InputException.of(folder, "write", e);
    }
  }
}
