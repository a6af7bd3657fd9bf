package org.cellplan.internal.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.schedule.CycleModel;
import org.cellplan.internal.schedule.Policy;
import org.cellplan.internal.schedule.Schedule;
import org.cellplan.internal.schedule.Scheduler;
import org.cellplan.internal.schedule.Solver;
import org.cellplan.internal.task.Workers;

/** The default solver against the exact one and the paper's four, on the paper's 42 problems. */
final class ScheduleBenchmark implements Benchmark {
  private static final int RUNS = 15;
  private static final int SMALL = 15;
  private static final List<Policy> S6 = List.of(Policy.S6);
  private static final List<Solver> RIVALS =
      List.of(Solver.HPSO, Solver.GA, Solver.PSO1, Solver.PSO2);

  /** A schedule and the wall time that it took. */
  private record Run(Schedule schedule, double seconds) {}

  /** One problem; {@code rivals} holds every run of each of {@link #RIVALS}. */
  private record Row(
      PaperParts problem,
      Run ours,
      Run anyPolicy,
      Optional<Schedule> exact,
      List<List<Run>> rivals) {
    double time() {
      return ours.schedule().cycleTime();
    }

    double rivalMean(int rival) {
      return rivals.get(rival).stream()
          .mapToDouble(run -> run.schedule().cycleTime())
          .average()
          .orElseThrow();
    }
  }

  @Override
  public void run(Path cells, boolean quick, PrintStream out) {
    int runs = quick ? 2 : RUNS;
    out.printf(
        "Cycle times in seconds. Travel and handling take 1 s. The paper's solvers: mean of %d"
            + " runs.%n%n",
        runs);
    out.println(
        "| Problem | Parts | Condition | S6 bound | S6 exact | S6 default | HPSO | GA | PSO-I |"
            + " PSO-II | Best policy |");
    out.println("|---|---|---|---|---|---|---|---|---|---|---|");
    List<Row> rows = new ArrayList<>();
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      for (int number :
          quick
              ? new int[] {7, 14, 22, 42}
              : IntStream.rangeClosed(1, PaperParts.COUNT).toArray()) {
        Row row = measure(PaperParts.of(number), runs, workers);
        rows.add(row);
        print(row, out);
      }
    }
    summarise(rows, out);
  }

  private static Row measure(PaperParts problem, int runs, Workers workers) {
    Run ours = solve(problem, Solver.DEFAULT, S6, 1);
    Run anyPolicy = solve(problem, Solver.DEFAULT, List.of(Policy.values()), 1);
    Optional<Schedule> exact =
        problem.parts().size() > SMALL
            ? Optional.empty()
            : Optional.of(solve(problem, Solver.EXACT, S6, 1).schedule()).filter(Schedule::optimal);
    List<List<Run>> rivals =
        RIVALS.stream()
            .map(solver -> workers.map(runs, run -> solve(problem, solver, S6, run + 1)))
            .toList();
    return new Row(problem, ours, anyPolicy, exact, rivals);
  }

  private static Run solve(PaperParts problem, Solver solver, List<Policy> policies, long seed) {
    long start = System.nanoTime();
    Schedule schedule =
        new Scheduler(solver, CycleModel.STEADY, seed)
            .solve(problem.parts(), PaperParts.ARM, policies);
    return new Run(schedule, (System.nanoTime() - start) / 1e9);
  }

  private static void print(Row row, PrintStream out) {
    out.printf(
        "| %d | %d | %s | %.0f | %s | %.0f | %.1f | %.1f | %.1f | %.1f | %s: %.0f |%n",
        row.problem().number(),
        row.problem().parts().size(),
        row.problem().condition(),
        row.ours().schedule().lowerBound(),
        row.exact().map(schedule -> Numbers.brief(schedule.cycleTime(), 1)).orElse("-"),
        row.time(),
        row.rivalMean(0),
        row.rivalMean(1),
        row.rivalMean(2),
        row.rivalMean(3),
        row.anyPolicy().schedule().policy(),
        row.anyPolicy().schedule().cycleTime());
  }

  private static void summarise(List<Row> rows, PrintStream out) {
    List<Row> proved = rows.stream().filter(row -> row.exact().isPresent()).toList();
    List<Row> large = rows.stream().filter(row -> row.problem().parts().size() > SMALL).toList();
    List<Row> hundred = rows.stream().filter(row -> row.problem().parts().size() == 100).toList();
    out.println("\n| The default solver | Result |\n|---|---|");
    count(
        "Equals the exact solver's proved optimum",
        proved,
        row -> row.time() == row.exact().orElseThrow().cycleTime(),
        out);
    count(
        "Large problems: no worse than HPSO's mean",
        large,
        row -> row.time() <= row.rivalMean(0),
        out);
    count(
        "Large problems: no worse than any run of the paper's solvers",
        large,
        row ->
            row.rivals().stream()
                .flatMap(List::stream)
                .allMatch(run -> row.time() <= run.schedule().cycleTime()),
        out);
    count("Proves its own answer optimal", rows, row -> row.ours().schedule().optimal(), out);
    out.printf(
        "| Widest gap to the bound | %.2f%% |%n",
        100 * most(rows, row -> row.ours().schedule().gap()));
    out.printf(
        "| Greatest gain on HPSO's mean | %.2f%% |%n",
        100 * most(rows, row -> 1 - row.time() / row.rivalMean(0)));
    out.printf(
        "| Slowest of 100 parts, S6, one thread | %.2f s |%n",
        most(hundred, row -> row.ours().seconds()));
    out.printf(
        "| Slowest of 100 parts, all six policies | %.2f s |%n",
        most(hundred, row -> row.anyPolicy().seconds()));
  }

  private static void count(String claim, List<Row> rows, Predicate<Row> holds, PrintStream out) {
    out.printf("| %s | %d of %d |%n", claim, rows.stream().filter(holds).count(), rows.size());
  }

  private static double most(List<Row> rows, ToDoubleFunction<Row> figure) {
    return rows.stream().mapToDouble(figure).max().orElseThrow();
  }
}
