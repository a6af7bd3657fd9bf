package org.cellplan.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A build of cellplan that is run as a user would run it. */
record Launcher(String name, String path) {
  /** What one command took. The memory is as Linux tells it, and 0 elsewhere. */
  record Cost(double seconds, long megabytes) {}

  /** This checkout, built if it must be, and the one that {@code -Dother} names. */
  static List<Launcher> all(Path cells) throws IOException, InterruptedException {
    List<Launcher> all =
        new ArrayList<>(List.of(new Launcher("this", cells.resolve("../../cellplan").toString())));
    Optional.ofNullable(System.getProperty("other"))
        .ifPresent(other -> all.add(new Launcher("other", other)));
    for (Launcher launcher : all) {
      try (Scratch scratch = new Scratch()) {
        launcher.run(scratch, "--version");
      }
    }
    return all;
  }

  /** Runs a command, with its cache in the scratch folder. It must succeed. */
  Cost run(Scratch scratch, String... arguments) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(Stream.concat(Stream.of(path), Stream.of(arguments)).toList())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("log").toFile());
    command.environment().put("CELLPLAN_CACHE", scratch.resolve("cache").toString());
    long began = System.nanoTime();
    Process process = command.start();
    long megabytes = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      megabytes = Math.max(megabytes, peakMegabytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IOException(Files.readString(scratch.resolve("log")));
    }
    return new Cost((System.nanoTime() - began) / 1e9, megabytes);
  }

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
