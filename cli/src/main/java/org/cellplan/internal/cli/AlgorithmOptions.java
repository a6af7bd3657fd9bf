package org.cellplan.internal.cli;

import org.cellplan.internal.search.DefaultSearch;
import org.cellplan.internal.search.SearchAlgorithm;
import picocli.CommandLine.Option;

/** The choice of a search algorithm. */
final class AlgorithmOptions {
  @Option(names = "--algorithm", paramLabel = "NAME", order = 300, description = "default.")
  String name = "default";

  SearchAlgorithm algorithm() {
    return new DefaultSearch();
  }
}
