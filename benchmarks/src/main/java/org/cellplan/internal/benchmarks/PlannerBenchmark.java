package org.cellplan.internal.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;

final class PlannerBenchmark implements Benchmark {
  @Override
  public void run(Path cells, boolean quick, PrintStream out) {
    throw new UnsupportedOperationException("not built yet");
  }
}
