package org.cellplan.internal.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.comparison.Comparison;
import org.cellplan.internal.comparison.ComparisonOptions;
import org.cellplan.internal.dataset.Dataset;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.features.Obstruction;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.regression.ModelKind;
import org.cellplan.internal.sampling.SampleSource;
import org.cellplan.internal.surrogate.Accuracy;
import org.cellplan.internal.surrogate.FeatureSet;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.surrogate.Training;
import org.cellplan.internal.surrogate.TrainingOptions;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import tools.jackson.databind.JsonNode;

/**
 * The default surrogate against the paper's best model and the baselines, and the cost of {@code
 * compare}.
 */
final class SurrogateBenchmark implements Benchmark {
  private static final long SEED = 1;

  @Override
  public void run(Path cells, boolean quick, PrintStream out) {
    int rows = quick ? 400 : 10_000;
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      List<Dataset> datasets =
          Stream.of("fences", "tall-stations")
              .map(name -> sample(cells.resolve(name + ".json"), rows, workers))
              .toList();
      out.println(
          "Five-fold cross-validation on "
              + rows
              + " legs. RMS errors in ms; the forest sees joint differences.\n");
      out.println(
          "| Cell | R² | Error | Forest's | Ratio | On detours | Free time's |" + " Ratio |");
      out.println("|---|---|---|---|---|---|---|---|");
      datasets.forEach(data -> accuracy(data, workers, out));
      out.println(
          "\n"
              + "One prediction of the search, time and risk together, on legs with something in"
              + " the way and no clash.\n");
      out.println(
          "| Cell | Training, s | Prediction, µs | Held-out legs whose feasibility is right"
              + " |");
      out.println("|---|---|---|---|");
      datasets.forEach(data -> speed(data, workers, out));
      long start = System.nanoTime();
      Comparison.run(datasets.get(0), ComparisonOptions.DEFAULT, SEED, workers, Progress.SILENT);
      out.printf(
          "%n| Whole comparison on | Threads | Seconds |%n|---|---|---|%n| %d legs of %s |"
              + " %d | %s |%n",
          rows,
          datasets.get(0).cell().name(),
          workers.threads(),
          Numbers.fixed(secondsSince(start), 1));
    }
  }

  private static Dataset sample(Path cell, int rows, Workers workers) {
    return new SampleSource(
            new Workspace(CellReader.read(cell)), RrtStar.DEFAULT, Sampling.LAYOUTS, SEED)
        .take(rows, () -> false, workers, Progress.SILENT);
  }

  private static void accuracy(Dataset data, Workers workers, PrintStream out) {
    Comparison ours = validate(data, ModelKind.MLP, FeatureSet.FULL, workers);
    Accuracy mlp = ours.of("mlp", "full").accuracy();
    double free = ours.of("free-time", "none").accuracy().detours().rmse();
    double forest =
        validate(data, ModelKind.RANDOM_FOREST, FeatureSet.JOINTS, workers)
            .of("random-forest", "joints")
            .accuracy()
            .all()
            .rmse();
    out.printf(
        "| %s | %.4f | %.1f | %.1f | %s | %.1f | %.1f | %s |%n",
        data.cell().name(),
        mlp.all().r2(),
        1e3 * mlp.all().rmse(),
        1e3 * forest,
        Numbers.fixed(mlp.all().rmse() / forest, 2),
        1e3 * mlp.detours().rmse(),
        1e3 * free,
        Numbers.fixed(mlp.detours().rmse() / free, 2));
  }

  private static Comparison validate(
      Dataset data, ModelKind model, FeatureSet features, Workers workers) {
    return Comparison.run(
        data,
        new ComparisonOptions(List.of(model), List.of(features), 5, false),
        SEED,
        workers,
        Progress.SILENT);
  }

  private static void speed(Dataset data, Workers workers, PrintStream out) {
    long start = System.nanoTime();
    Surrogate surrogate =
        Training.train(data, TrainingOptions.DEFAULT, SEED, workers, Progress.SILENT);
    double training = secondsSince(start);
    LegTimer timer = surrogate.newTimer();
    LegTimer both =
        (from, to, free, obstruction) ->
            timer.time(from, to, free, obstruction) + timer.risk(from, to, free, obstruction);
    List<LegSample> blocked =
        data.samples().stream()
            .filter(
                leg ->
                    !Obstruction.isClear(leg.obstruction())
                        && Obstruction.CLASH.in(leg.obstruction()) == 0)
            .toList();
    double[] passes =
        DoubleStream.generate(
                () -> {
                  long before = System.nanoTime();
                  int predictions = Accuracy.predict(both, blocked).length;
                  return secondsSince(before) / predictions;
                })
            .limit(201)
            .sorted()
            .toArray();
    JsonNode about = surrogate.describe();
    int tested = about.path("testRows").intValue();
    out.printf(
        "| %s | %.1f | %s | %d of %d |%n",
        data.cell().name(),
        training,
        Numbers.fixed(1e6 * passes[passes.length / 2], 2),
        tested
            - about.path("infeasibleMissed").intValue()
            - about.path("feasibleRejected").intValue(),
        tested);
  }

  private static double secondsSince(long start) {
    return 1e-9 * (System.nanoTime() - start);
  }
}
