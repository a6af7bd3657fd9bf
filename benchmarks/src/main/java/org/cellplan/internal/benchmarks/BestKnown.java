package org.cellplan.internal.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.result.VerifiedLayout;

/**
 * The quickest cycles that long runs have found for some example cells, at 20 area budgets each.
 */
final class BestKnown {
  private static final String FILE = "best-known.json";

  private BestKnown() {}

  /**
   * How much slower a front is, as a mean over the budgets: infinite if it misses one, and empty
   * for a cell that is not on file.
   */
  static String excess(String cell, List<VerifiedLayout> layouts) {
    Fields known = Json.parse(TextFiles.resource(BestKnown.class, FILE), FILE);
    if (!known.has(cell)) {
      return "";
    }
    double[] budgets = known.object(cell).numbers("budgetM2", -1);
    double[] times = known.object(cell).numbers("timeS", budgets.length);
    List<Score> front = layouts.stream().map(VerifiedLayout::score).toList();
    return String.format(
        "%.2f%%",
        100
            * IntStream.range(0, budgets.length)
                .mapToDouble(i -> ProcessBenchmark.quickest(front, budgets[i]) / times[i] - 1)
                .average()
                .orElseThrow());
  }
}
