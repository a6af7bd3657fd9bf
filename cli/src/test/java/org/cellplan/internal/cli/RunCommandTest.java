package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.simulator.InjectedFault;
import org.cellplan.internal.simulator.Scenario;
import org.cellplan.internal.simulator.Simulator;
import org.cellplan.internal.simulator.Software;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir static Path folder;
  private static Path result;

  private final List<String> notes = new CopyOnWriteArrayList<>();

  @BeforeAll
  static void design() throws IOException {
    String cell =
        "{'robot': {'model': 'niryo-ned'}, 'components': ["
            + Cells.fixed("table", "table", 250, 0, 100, 100, 40, "")
            + ","
            + Cells.fixed("bolts", "box", 180, 170, 80, 60, 30, "")
            + ","
            + Cells.fixed("nuts", "box", 150, -200, 60, 60, 20, "")
            + "]}";
    result = folder.resolve("result");
    Invocation.succeeding(
        "design",
        Files.writeString(folder.resolve("cell.json"), cell.replace('\'', '"')),
        "--effort",
        "quick",
        "--out",
        result);
  }

  private Simulator simulator(double rate, Map<Integer, InjectedFault> injectedFaults) {
    return Simulator.start(
        new Scenario(
            RobotModels.named("niryo-ned"),
            Software.V4,
            RobotModels.NED_REST,
            11,
            true,
            rate,
            injectedFaults,
            false),
        0,
        notes::add);
  }

  private static Invocation run(Simulator simulator, Object... more) {
    return Invocation.of(
        Stream.concat(
                Stream.of("run", result, "--layout", "L01", "--robot", simulator.address()),
                Stream.of(more))
            .toArray());
  }

  @Test
  void measuresLegsThatTrainReads() {
    Path measured = folder.resolve("measured.csv");
    try (Simulator simulator = simulator(60, Map.of())) {
      Invocation run =
          run(simulator, "--yes", "--cycles", 5, "--speed", 0.5, "--out", measured, "--json");
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.json().path("legs"))
          .hasSize(20)
          .allSatisfy(
              leg ->
                  assertThat(leg.path("measuredS").asDouble())
                      .isCloseTo(leg.path("plannedS").asDouble(), within(0.03)));
      assertThat(run.json().path("trackingErrorRad").asDouble()).isPositive();
    }
    Invocation.succeeding("train", measured, "--out", folder.resolve("model"));
  }

  @Test
  void aFailureExitsWith4AndKeepsTheLegsBeforeIt() throws IOException {
    try (Simulator simulator = simulator(20, Map.of(3, InjectedFault.PREEMPT))) {
      Invocation run = run(simulator, "--yes");
      assertThat(run.status()).isEqualTo(4);
      assertThat(run.err()).contains("preempted", "leg 2 of 4", "may be holding a part");
    }
    assertThat(Files.readAllLines(result.resolve("measured-L01-1.csv"))).hasSize(2);
  }

  @Test
  void aDryRunOrABadOptionMovesNothing() {
    try (Simulator simulator = simulator(20, Map.of())) {
      assertThat(run(simulator, "--yes", "--dry-run").out())
          .contains("25% speed", "to box \"bolts\"", "dry run");
      assertThat(run(simulator, "--yes", "--speed", 2).status()).isEqualTo(2);
      assertThat(run(simulator, "--yes", "--tool", 31).err())
          .contains("the design is for Gripper 1");
      assertThat(run(simulator, "--yes", "--out", result.resolve("trajectories/L01.csv")).status())
          .isEqualTo(2);
    }
    assertThat(notes).isEmpty();
    assertThat(Invocation.of("run", result, "--layout", "L01").err()).contains("--robot");
  }

  @Test
  void theMeasuredLegsNeverReplaceATrajectoryUnderAnotherName() throws IOException {
    Path renamed = folder.resolve("renamed");
    PathUtils.copyDirectory(result, renamed);
    Path rows = Files.move(renamed.resolve("trajectories/L01.csv"), renamed.resolve("cycle.csv"));
    Path index = renamed.resolve("result.json");
    Files.writeString(index, Files.readString(index).replace("trajectories/L01.csv", "cycle.csv"));
    try (Simulator simulator = simulator(20, Map.of())) {
      Invocation.of(
              "run",
              renamed,
              "--layout",
              "L01",
              "--robot",
              simulator.address(),
              "--yes",
              "--out",
              rows)
          .assertRefused("names a file that this command reads");
    }
  }

  @Test
  void asksFirstAndStopsTheArmWhenTerminated() throws Exception {
    Path log = folder.resolve("terminated.log");
    try (Simulator simulator = simulator(1, Map.of())) {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "run",
                  result.toString(),
                  "--layout",
                  "L01",
                  "--robot",
                  simulator.address().toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        while (process.isAlive() && !Files.readString(log).contains("[y/N]")) {
          Thread.sleep(20);
        }
        assertThat(notes).isEmpty();
        process.getOutputStream().write("y\n".getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        while (process.isAlive() && notes.stream().noneMatch(note -> note.contains("goal 1"))) {
          Thread.sleep(20);
        }
        process.destroy();
        assertThat(process.waitFor()).as(Files.readString(log)).isEqualTo(4);
      } finally {
        process.destroyForcibly();
      }
    }
    assertThat(Files.readString(log)).contains("SIGTERM", "on the way to the start", "is at rest");
    assertThat(notes)
        .endsWith("controller: reset", "controller: cancel", "controller: command with 0 points");
  }
}
