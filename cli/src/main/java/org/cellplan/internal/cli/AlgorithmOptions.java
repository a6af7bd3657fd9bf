package org.cellplan.internal.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.cellplan.internal.classic.Algorithm;
import org.cellplan.internal.classic.Scheme;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.search.SearchAlgorithm;
import picocli.CommandLine.Option;

/** The choice of a search algorithm and its encoding. */
final class AlgorithmOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      order = 300,
      description =
          "default; a paper's set-up: kawabe or izui; one of Lim's five: ga, de, abc, css or pso;"
              + " or random.")
  String name = "default";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 301,
      description = "sequence-pair (the default), or b-star-tree for Lim's five and random.")
  String encoding = "sequence-pair";

  SearchAlgorithm algorithm() {
    Algorithm algorithm = Words.parse(Algorithm.class, name, "--algorithm");
    Scheme scheme = Words.parse(Scheme.class, encoding, "--encoding");
    if (!algorithm.takes(scheme)) {
      throw mismatch(algorithm, scheme);
    }
    return algorithm.on(scheme);
  }

  static InputException mismatch(Algorithm algorithm, Scheme scheme) {
    return new InputException(
        "--encoding "
            + Words.of(scheme)
            + " does not go with --algorithm "
            + Words.of(algorithm)
            + "; it goes with "
            + Arrays.stream(Algorithm.values())
                .filter(other -> other.takes(scheme))
                .map(Words::of)
                .collect(Collectors.joining(", ")));
  }
}
