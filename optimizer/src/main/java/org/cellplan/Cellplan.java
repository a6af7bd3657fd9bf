package org.cellplan;

import java.nio.file.Path;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.design.Designer;
import org.cellplan.internal.design.Effort;
import org.cellplan.internal.design.Patience;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/** Designs cells. An instance is immutable, and each {@code with} method gives a changed copy. */
public final class Cellplan {
  private final long seed;
  private final int threads;
  private final Effort effort;

  private Cellplan(long seed, int threads, Effort effort) {
    this.seed = seed;
    this.threads = threads;
    this.effort = effort;
  }

  /** Seed 1, normal effort, and a thread for each core. */
  public static Cellplan withDefaults() {
    return new Cellplan(1, Runtime.getRuntime().availableProcessors(), Effort.NORMAL);
  }

  /** One seed gives one design, on any number of threads. */
  public Cellplan withSeed(long changed) {
    return new Cellplan(changed, threads, effort);
  }

  /** At least one. */
  public Cellplan withThreads(int changed) {
    if (changed < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + changed);
    }
    return new Cellplan(seed, changed, effort);
  }

  /**
   * {@code "quick"}, {@code "normal"} or {@code "thorough"}.
   *
   * @throws CellplanException for any other word
   */
  public Cellplan withEffort(String changed) {
    return new Cellplan(
        seed,
        threads,
        CellplanException.translating(() -> Words.parse(Effort.class, changed, "effort")));
  }

  /**
   * Samples, trains, searches and verifies, as {@code cellplan design --no-cache} does.
   *
   * @throws CellplanException if the file is bad, or the cell has no feasible layout
   */
  public Design design(Path cellFile) {
    try (Workers workers = new Workers(threads)) {
      return CellplanException.translating(
          () ->
              new Design(
                  new Designer(
                          CellReader.read(cellFile),
                          Settings.of(seed, effort),
                          workers,
                          Progress.SILENT,
                          Patience.endless(),
                          null)
                      .design()));
    }
  }
}
