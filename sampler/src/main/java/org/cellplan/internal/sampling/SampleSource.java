package org.cellplan.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cellplan.internal.dataset.Dataset;
import org.cellplan.internal.dataset.DatasetInfo;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/** The endless sequence of rows that a cell, a planner and a seed define, made on all threads. */
public final class SampleSource {
  private static final int ROWS_PER_THREAD = 256;

  private final DatasetInfo info;
  private final Supplier<LegSampler> samplers;

  public SampleSource(Workspace workspace, PathPlanner planner, Sampling sampling, long seed) {
    workspace.cell().requirePlannable();
    info = new DatasetInfo(workspace.cell(), planner.describe(), sampling, seed, 0, 0, 0, "");
    samplers = () -> new LegSampler(workspace, planner, sampling, seed);
  }

  /** What describes the sequence, with no rows yet. */
  public DatasetInfo info() {
    return info;
  }

  /**
   * Hands on the rows from {@code first} up to {@code end}, in order and a batch at a time, while
   * {@code batches} says to go on.
   */
  public void stream(
      long first,
      long end,
      Workers workers,
      Progress progress,
      Predicate<List<LegSample>> batches) {
    progress.begin("sample", end - first);
    ThreadLocal<LegSampler> sampler = ThreadLocal.withInitial(samplers);
    int batchSize = ROWS_PER_THREAD * workers.threads();
    for (long next = first; next < end; next += batchSize) {
      long start = next;
      List<LegSample> batch =
          workers.map(
              (int) Math.min(batchSize, end - next),
              i -> {
                LegSample row = sampler.get().row(start + i);
                progress.advance(1);
                return row;
              });
      if (!batches.test(batch)) {
        return;
      }
    }
  }

  /**
   * The first rows, in memory; fewer than {@code count} if a batch turns out to be {@code enough}.
   */
  public Dataset take(int count, BooleanSupplier enough, Workers workers, Progress progress) {
    List<LegSample> rows = new ArrayList<>();
    stream(0, count, workers, progress, batch -> rows.addAll(batch) && !enough.getAsBoolean());
    return Dataset.of(info.cell(), rows);
  }
}
