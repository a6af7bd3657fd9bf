package org.cellplan.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.benchmarks.planner.BenchmarkTables;
import org.cellplan.internal.benchmarks.planner.BlockedMoves;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.io.Csv;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Table;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.moves.JointMove;
import org.cellplan.internal.reach.Workspace;

/**
 * Blocked moves through {@code cellplan plan} on one thread, in {@code fences}, {@code posts} and
 * {@code gate}. The planner was not tuned on the last. With {@code -Dother=LAUNCHER}, another build
 * plans the same moves.
 */
final class MovesBenchmark implements Benchmark {
  /** The share of the moves that only warm the compiler up. */
  private static final double WARMING = 0.4;

  /** {@code seconds} is NaN for a move that was not solved. */
  private record Move(double planningMs, double totalMs, double seconds) {}

  @Override
  public void run(Path cells, boolean quick, PrintStream out)
      throws IOException, InterruptedException {
    out.println(
        "| Cell | Build | Solved | Planning, median ms | With timing, median ms | Mean ms | Motion,"
            + " mean s |\n"
            + "|---|---|---|---|---|---|---|");
    List<Launcher> launchers = Launcher.all(cells);
    try (Scratch scratch = new Scratch()) {
      List<Path> files = new ArrayList<>(List.of(cells.resolve("fences.json")));
      for (String name : List.of("posts.json", "gate.json")) {
        files.add(
            Files.writeString(
                scratch.resolve(name), TextFiles.resource(MovesBenchmark.class, name)));
      }
      for (Path file : files) {
        Path moves =
            written(
                new Workspace(CellReader.readScene(file, null, note -> {})),
                quick ? 20 : 300,
                scratch.resolve("moves.csv"));
        Map<String, List<Move>> builds = new LinkedHashMap<>();
        for (Launcher launcher : launchers) {
          Path planned = scratch.resolve("planned.csv");
          launcher.run(
              scratch,
              "plan",
              file.toString(),
              "--moves",
              moves.toString(),
              "--out",
              planned.toString(),
              "--threads",
              "1");
          builds.put(launcher.name(), read(planned));
        }
        builds.forEach(
            (name, own) ->
                out.println(
                    "| "
                        + TextFiles.stem(file)
                        + " | "
                        + name
                        + " | "
                        + row(own, builds.values())));
      }
    }
  }

  private static Path written(Workspace workspace, int count, Path file) throws IOException {
    StringBuilder text =
        new StringBuilder(
            Csv.line(
                Stream.of("from", "to")
                    .flatMap(end -> workspace.robot().columns(end).stream())
                    .toList()));
    for (JointMove move : BlockedMoves.draw(workspace, count)) {
      text.append(
          Csv.line(
              DoubleStream.concat(Arrays.stream(move.from()), Arrays.stream(move.to()))
                  .mapToObj(angle -> Numbers.fixed(angle, 7))
                  .toList()));
    }
    return Files.writeString(file, text);
  }

  private static List<Move> read(Path file) {
    List<Move> moves = new ArrayList<>();
    try (Table table = Table.open(file, List.of("timeS", "planningMs", "timingMs"))) {
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        double planning = row.number("planningMs");
        moves.add(
            row.has("timeS")
                ? new Move(planning, planning + row.number("timingMs"), row.number("timeS"))
                : new Move(planning, planning, Double.NaN));
      }
    }
    return moves.subList((int) (WARMING * moves.size()), moves.size());
  }

  /** Motions are compared on the moves that every build solved. */
  private static String row(List<Move> own, Collection<List<Move>> all) {
    return "%d of %d | %.1f | %.1f | %.1f | %.4f |"
        .formatted(
            own.stream().filter(move -> !Double.isNaN(move.seconds())).count(),
            own.size(),
            BenchmarkTables.median(own.stream().mapToDouble(Move::planningMs)),
            BenchmarkTables.median(own.stream().mapToDouble(Move::totalMs)),
            own.stream().mapToDouble(Move::totalMs).average().orElseThrow(),
            IntStream.range(0, own.size())
                .filter(i -> all.stream().noneMatch(moves -> Double.isNaN(moves.get(i).seconds())))
                .mapToDouble(i -> own.get(i).seconds())
                .average()
                .orElse(Double.NaN));
  }
}
