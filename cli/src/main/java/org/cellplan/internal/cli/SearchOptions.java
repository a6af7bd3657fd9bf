package org.cellplan.internal.cli;

import java.util.function.Function;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.design.Designer;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.EvaluatorKind;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.design.TerminationCondition;
import org.cellplan.internal.io.CacheFolder;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code design} and {@code search} share. */
final class SearchOptions {
  private static final int INTERRUPTED = 130;

  @Option(
      names = "--effort",
      paramLabel = "LEVEL",
      order = 100,
      description = "quick, normal (the default) or thorough.")
  String effort = "normal";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 101,
      description =
          "Cut the search short so as to end in about this time. The result then depends on the"
              + " machine.")
  double timeLimit = Double.POSITIVE_INFINITY;

  @Option(
      names = "--layouts",
      paramLabel = "N",
      order = 102,
      description = "The most layouts to keep. Default: 30.")
  int layouts = Settings.USUAL_LAYOUTS;

  @Option(
      names = "--evaluator",
      paramLabel = "NAME",
      order = 200,
      description =
          "What times the legs in the search: surrogate (the default), free-time, exact or izui.")
  String evaluator = "surrogate";

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 201,
      description =
          "Train the surrogate on this many random legs first. Without it, legs are chosen during"
              + " the search.")
  @Nullable Integer samples;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      order = 202,
      description = "Layouts to judge. Default: by the effort and the cell.")
  @Nullable Long evaluations;

  @Option(
      names = "--no-cache",
      order = 203,
      description = "Neither read nor write cached samples and surrogates.")
  boolean noCache;

  @Mixin AlgorithmOptions algorithm = new AlgorithmOptions();
  @Mixin PlannerOptions planner = new PlannerOptions();
  @Mixin RunOptions run = new RunOptions();

  /**
   * Runs a job with a designer. While it runs, the first Ctrl-C in a search only winds the search
   * up.
   */
  <T> T with(Cell cell, int rounds, Progress progress, Function<Designer, T> job) {
    if (!(timeLimit > 0)) {
      throw new InputException("--time-limit must be more than 0 seconds, but is " + timeLimit);
    }
    Settings settings =
        new Settings(
            run.seed(),
            Words.parse(EffortLevel.class, effort, "--effort"),
            planner.planner(),
            algorithm.algorithm(),
            timing(),
            samples == null ? 0 : (int) Subcommand.inRange("--samples", samples, 100, 200_000),
            evaluations == null
                ? 0
                : Subcommand.inRange("--evaluations", evaluations, 1, 1_000_000_000_000L),
            rounds,
            (int) Subcommand.inRange("--layouts", layouts, 1, 300));
    TerminationCondition termination = new TerminationCondition(timeLimit);
    Object earlier =
        Signals.register(
            "INT",
            () -> {
              if (!termination.interrupt()) {
                Runtime.getRuntime().exit(INTERRUPTED);
              }
              progress.note(
                  "interrupted: finishing with the best so far; press Ctrl-C again to stop at"
                      + " once");
            });
    try (Workers workers = run.workers()) {
      return job.apply(
          new Designer(
              cell, settings, workers, progress, termination, noCache ? null : CacheFolder.path()));
    } finally {
      Signals.unregister("INT", earlier);
    }
  }

  EvaluatorKind timing() {
    return Words.parse(EvaluatorKind.class, evaluator, "--evaluator");
  }
}
