package org.cellplan.internal.task;

import java.util.List;

/** Hears how a long job is getting on. Any thread may call it. */
public interface Progress {
  Progress SILENT = new Progress() {};

  /** A stage of {@code total} steps begins; the one before it has ended. */
  default void begin(String stage, long total) {}

  default void advance(long steps) {}

  /** The stage is done, though steps may be left. */
  default void end() {}

  /** The best layouts of a search so far, each as its area in m² and its predicted seconds. */
  default void front(List<double[]> layouts) {}

  /** A line for the user. */
  default void note(String message) {}
}
