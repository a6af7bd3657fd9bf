package org.cellplan.internal.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Runs the benchmarks that are named, or all of them. */
public final class Benchmarks {
  private Benchmarks() {}

  /** The arguments are the folder of example cells, and then {@code --quick} or names. */
  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("commands", new CommandBenchmark());
    all.put("design", new DesignBenchmark());
    all.put("processes", new ProcessBenchmark());
    all.put("planner", new PlannerBenchmark());
    all.put("moves", new MovesBenchmark());
    all.put("problems", new ProblemBenchmark());
    all.put("growth", new GrowthBenchmark());
    all.put("editor", new EditorBenchmark());
    all.put("surrogate", new SurrogateBenchmark());
    all.put("paper", new PaperBenchmark());
    all.put("algorithms", new AlgorithmBenchmark());
    all.put("schedule", new ScheduleBenchmark());
    List<String> names =
        Arrays.stream(arguments).skip(1).filter(word -> !word.equals("--quick")).toList();
    if (!all.keySet().containsAll(names)) {
      System.err.println(
          "usage: benchmarks/run [--quick] [" + String.join("|", all.keySet()) + "]...");
      System.exit(2);
    }
    for (String name : names.isEmpty() ? all.keySet() : names) {
      System.out.println("\n## " + name + "\n");
      Objects.requireNonNull(all.get(name))
          .run(Path.of(arguments[0]), List.of(arguments).contains("--quick"), System.out);
    }
  }
}
