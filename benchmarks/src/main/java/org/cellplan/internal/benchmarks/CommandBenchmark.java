package org.cellplan.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.result.VerifiedLayout;

/**
 * Cold designs as whole commands. With {@code -Dother=LAUNCHER}, another build of cellplan runs
 * each cell in turn with this one. {@code -Dcells=a,b} chooses the cells.
 */
final class CommandBenchmark implements Benchmark {
  private record Outcome(
      String build, double seconds, long megabytes, List<VerifiedLayout> layouts) {}

  @Override
  public void run(Path cells, boolean quick, PrintStream out)
      throws IOException, InterruptedException {
    String own = cells.resolve("../../cellplan").toString();
    String other = System.getProperty("other");
    // It builds, if it must.
    new ProcessBuilder(own, "--version")
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    out.println(
        "| Cell | Build | Seconds | Peak MB | Excess time | Budgets missed | Worst prediction |\n"
            + "|---|---|---|---|---|---|---|");
    for (String name :
        System.getProperty("cells", quick ? "kawabe-1" : "kawabe-10,tall-stations,fences,lab-bench")
            .split(",", -1)) {
      Path file = cells.resolve(name + ".json");
      List<Outcome> outcomes = new ArrayList<>(List.of(design("this", own, file)));
      if (other != null) {
        outcomes.add(design("other", other, file));
      }
      List<Score> joint = ProcessBenchmark.joint(outcomes.stream().map(Outcome::layouts));
      for (Outcome outcome : outcomes) {
        DoubleSummaryStatistics excess =
            ProcessBenchmark.excess(
                outcome.layouts.stream().map(VerifiedLayout::score).toList(), joint);
        out.printf(
            "| %s | %s | %.1f | %d | %.2f%% | %d | %.1f%% |%n",
            name,
            outcome.build,
            outcome.seconds,
            outcome.megabytes,
            100 * excess.getAverage(),
            ProcessBenchmark.BUDGETS - excess.getCount(),
            100 * DesignBenchmark.worstPrediction(outcome.layouts));
      }
    }
  }

  private static Outcome design(String build, String launcher, Path cell)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("cellplan-benchmark");
    try {
      ProcessBuilder command =
          new ProcessBuilder(
                  launcher, "design", cell.toString(), "--out", folder.resolve("result").toString())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("log").toFile());
      command.environment().put("CELLPLAN_CACHE", folder.resolve("cache").toString());
      long began = System.nanoTime();
      Process process = command.start();
      long megabytes = 0;
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        megabytes = Math.max(megabytes, peakMegabytes(process));
      }
      double seconds = (System.nanoTime() - began) / 1e9;
      if (process.exitValue() != 0) {
        throw new IOException(Files.readString(folder.resolve("log")));
      }
      return new Outcome(
          build, seconds, megabytes, ResultFolder.read(folder.resolve("result")).layouts());
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** As Linux tells it; 0 elsewhere. */
  private static long peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
