package org.cellplan.internal.cli;

import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --seed} and {@code --threads}. */
final class RunOptions {
  private static final long USUAL_SEED = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 800,
      description = "One seed gives one result, on any number of threads. Default: 1.")
  @Nullable Long givenSeed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 801,
      description = "Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  long seed() {
    return seedOr(USUAL_SEED);
  }

  long seedOr(long fallback) {
    return givenSeed == null ? fallback : givenSeed;
  }

  Workers workers() {
    return new Workers((int) Subcommand.inRange("--threads", threads, 1, 1024));
  }
}
