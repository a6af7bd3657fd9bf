package org.cellplan;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.dataset.DatasetReader;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.design.CellLoader;
import org.cellplan.internal.design.Designer;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.ListenerProgress;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.design.TerminationCondition;
import org.cellplan.internal.design.Verifier;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.Provenance;
import org.cellplan.internal.sampling.DatasetJob;
import org.cellplan.internal.sampling.SampleSource;
import org.cellplan.internal.sampling.Shard;
import org.cellplan.internal.surrogate.Training;
import org.cellplan.internal.surrogate.TrainingOptions;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/**
 * Reads, designs and verifies cells, and samples and trains on them. An instance is immutable, and
 * each {@code with} method gives a changed copy.
 */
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
    return design(read(cellFile), (stage, share) -> true);
  }

  /**
   * The same for a cell in memory, with a listener that follows the work and may cut it short.
   *
   * @throws CellplanException if the cell has no feasible layout, or none was found before the
   *     listener ended the search
   */
  public Design design(WorkCell cell, DesignListener listener) {
    Settings settings = Settings.of(seed, EffortLevel.valueOf(effort.name()));
    TerminationCondition termination = TerminationCondition.endless();
    return working(
        workers ->
            new Design(
                new Designer(
                        cell.cell,
                        settings,
                        workers,
                        new ListenerProgress(listener::goOn, termination),
                        termination,
                        null)
                    .design()));
  }

  /**
   * Reads a cell file, in JSON or YAML, or a parts list.
   *
   * @throws CellplanException if the file is bad
   */
  public WorkCell read(Path cellFile) {
    return CellplanException.translating(
        () -> new WorkCell(new CellLoader(notes, Progress.SILENT).read(cellFile, null)));
  }

  /**
   * Makes the cell that a builder describes. Any file that it names is found from the working
   * folder.
   *
   * @throws CellplanException if a cell file with those fields would be refused
   */
  public WorkCell build(CellBuilder builder) {
    return CellplanException.translating(
        () ->
            new WorkCell(
                new CellLoader(notes, Progress.SILENT)
                    .read(
                        CellFile.of(
                            new Fields(builder.document, "the cell"), Path.of("cell"), notes))));
  }

  /**
   * Plans and checks the cycle of one layout, as a design does for each of its own.
   *
   * @return a design with that one layout
   * @throws CellplanException if something has no place, or the arm cannot run the cycle there
   */
  public Design verify(WorkCell cell, Arrangement arrangement) {
    return CellplanException.translating(
        () ->
            new Design(
                new DesignResult(
                    cell.cell,
                    new Provenance(seed, Json.object(), Json.object()),
                    List.of(
                        new Verifier(cell.evaluators().workspace(), RrtStar.DEFAULT, seed)
                            .verify(arrangement.in(cell.cell))))));
  }

  /**
   * Plans {@code count} legs of random layouts, and writes them to a file, as {@code cellplan
   * sample} does.
   *
   * @throws CellplanException if no leg is in the arm's reach, the file cannot be written, or fewer
   *     than 20 legs get a time
   */
  public LegDataset sample(WorkCell cell, int count, Path csv) {
    if (count < DatasetReader.FEWEST_ROWS) {
      throw new IllegalArgumentException(
          "count must be at least " + DatasetReader.FEWEST_ROWS + ", but is " + count);
    }
    working(
        workers ->
            new DatasetJob(
                    new SampleSource(
                        cell.evaluators().workspace(), RrtStar.DEFAULT, Sampling.LAYOUTS, seed),
                    csv)
                .run(count, Shard.WHOLE, false, workers, Progress.SILENT));
    return LegDataset.read(csv);
  }

  /** Trains the default model, as {@code cellplan train} does. A tenth of the legs are held out. */
  public LegModel train(LegDataset legs) {
    return working(
        workers ->
            new LegModel(
                Training.train(
                    legs.data, TrainingOptions.DEFAULT, seed, workers, Progress.SILENT)));
  }

  private <T> T working(Function<Workers, T> job) {
    try (Workers workers = new Workers(threads)) {
      return CellplanException.translating(() -> job.apply(workers));
    }
  }
}
