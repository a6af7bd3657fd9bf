package org.cellplan.internal.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;

/** One area's measurements. */
interface Benchmark {
  /**
   * Measures, and prints Markdown tables.
   *
   * @param cells the folder of example cells
   * @param quick only show that it runs, in seconds
   */
  void run(Path cells, boolean quick, PrintStream out) throws Exception;
}
