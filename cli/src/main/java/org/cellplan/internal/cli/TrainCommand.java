package org.cellplan.internal.cli;

import java.nio.file.Path;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.regression.ModelKind;
import org.cellplan.internal.surrogate.FeatureSet;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.surrogate.SurrogateFile;
import org.cellplan.internal.surrogate.Training;
import org.cellplan.internal.surrogate.TrainingOptions;
import org.cellplan.internal.task.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description =
        "Train a surrogate on a dataset, and print its error on legs that it has not seen.",
    footer = {"", "Example:", "  cellplan train datasets/fences-legs.csv --out fences.model"})
final class TrainCommand extends Subcommand {
  @Mixin DatasetArgument dataset = new DatasetArgument();

  @Option(
      names = "--out",
      paramLabel = "MODEL",
      required = true,
      order = 1,
      description = "The model file, for search --surrogate.")
  Path out = Path.of("");

  @Option(
      names = "--model",
      paramLabel = "M",
      order = 2,
      description = "mlp (the default), ridge, lasso, elastic-net, random-forest, gbdt or svr.")
  String model = Words.of(TrainingOptions.DEFAULT.model());

  @Option(
      names = "--features",
      paramLabel = "F",
      order = 3,
      description = "full (the default), which sees obstacles; or the paper's xy, polar or joints.")
  String features = Words.of(TrainingOptions.DEFAULT.features());

  @Mixin RunOptions run = new RunOptions();

  @Override
  void execute(ConsoleProgress progress) {
    TrainingOptions options =
        new TrainingOptions(
            Words.parse(ModelKind.class, model, "--model"),
            Words.parse(FeatureSet.class, features, "--features"));
    dataset.requireDistinct(out);
    try (Workers workers = run.workers()) {
      Surrogate surrogate =
          Training.train(
              dataset.read(1, run.seed(), progress), options, run.seed(), workers, progress);
      SurrogateFile.write(surrogate, out);
      answer(
          progress,
          surrogate.describe().put("file", out.toString()),
          surrogate.summary() + "\nThe surrogate is in " + out + "\n");
    }
  }
}
