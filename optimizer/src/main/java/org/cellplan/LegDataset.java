package org.cellplan;

import java.nio.file.Path;
import java.util.List;
import org.cellplan.internal.dataset.Dataset;
import org.cellplan.internal.dataset.DatasetReader;
import org.cellplan.internal.dataset.LegSample;

/** Legs that were planned and timed, as {@code cellplan sample} makes them. Immutable. */
public final class LegDataset {
  final Dataset data;

  LegDataset(Dataset data) {
    this.data = data;
  }

  /**
   * Opens a dataset that {@code cellplan sample} or {@link Cellplan#sample} wrote.
   *
   * @throws CellplanException if it is not a whole dataset
   */
  public static LegDataset read(Path csv) {
    return CellplanException.translating(() -> new LegDataset(DatasetReader.read(csv, null)));
  }

  /** Each leg's planned time; NaN for one with no collision-free motion. */
  public List<Double> timesS() {
    return data.samples().stream().map(LegSample::time).toList();
  }

  /** Each leg's time with nothing in the way: the baseline that a model has to beat. */
  public List<Double> freeTimesS() {
    return data.samples().stream().map(LegSample::freeTime).toList();
  }
}
