package org.cellplan;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.cellplan.internal.design.CellLoader;
import org.cellplan.internal.design.Designer;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.design.TerminationCondition;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/** Designs cells. An instance is immutable, and each {@code with} method gives a changed copy. */
public final class Cellplan {
  private final long seed;
  private final int threads;
  private final Effort effort;
  private final Consumer<String> notes;

  private Cellplan(long seed, int threads, Effort effort, Consumer<String> notes) {
    this.seed = seed;
    this.threads = threads;
    this.effort = effort;
    this.notes = notes;
  }

  /**
   * Seed 1, normal effort, a thread for each core, and notes as warnings to the logger {@code
   * org.cellplan}.
   */
  public static Cellplan withDefaults() {
    return new Cellplan(
        1,
        Runtime.getRuntime().availableProcessors(),
        Effort.NORMAL,
        note -> System.getLogger("org.cellplan").log(System.Logger.Level.WARNING, note));
  }

  /** One seed gives one design, on any number of threads. */
  public Cellplan withSeed(long seed) {
    return new Cellplan(seed, threads, effort, notes);
  }

  /** At least one. */
  public Cellplan withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
    return new Cellplan(seed, threads, effort, notes);
  }

  /** As {@code --effort}. */
  public Cellplan withEffort(Effort effort) {
    return new Cellplan(seed, threads, Objects.requireNonNull(effort), notes);
  }

  /**
   * Who hears what was assumed or left out in reading a cell, such as a link that is not checked
   * for collisions.
   */
  public Cellplan withNotes(Consumer<String> notes) {
    return new Cellplan(seed, threads, effort, Objects.requireNonNull(notes));
  }

  /**
   * Samples, trains, searches and verifies, as {@code cellplan design --no-cache} does.
   *
   * @throws CellplanException if the file is bad, or the cell has no feasible layout
   */
  public Design design(Path cellFile) {
    Settings settings =
        Settings.of(seed, org.cellplan.internal.design.EffortLevel.valueOf(effort.name()));
    try (Workers workers = new Workers(threads)) {
      return CellplanException.translating(
          () ->
              new Design(
                  new Designer(
                          new CellLoader(notes, Progress.SILENT).read(cellFile, null),
                          settings,
                          workers,
                          Progress.SILENT,
                          TerminationCondition.endless(),
                          null)
                      .design()));
    }
  }
}
