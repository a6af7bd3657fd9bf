package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Yaml;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.result.SearchOutput;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Every command, on the process that {@code init} writes. */
class ProcessCommandsTest {
  @TempDir static Path folder;
  private static Path cell;
  private static Path result;
  private static JsonNode designed;

  @BeforeAll
  static void design() throws IOException {
    cell = folder.resolve("line.yaml");
    result = folder.resolve("result");
    Invocation.succeeding("init", cell, "--process");
    Files.writeString(
        cell,
        Files.readString(cell)
            .replace("  # z: [0, 200]", "  z: [20, 80]")
            .replace("  # at: free", "  at: free")
            .replace("  # angle: free", "  angle: free")
            .replace("    # at: [250, 0]", "    at: [250, 0]\n    angle: 15"));
    designed =
        Invocation.succeeding(
                "design",
                cell,
                "--out",
                result,
                "--effort",
                "quick",
                "--evaluations",
                4000,
                "--layouts",
                2,
                "--no-cache",
                "--json")
            .json();
  }

  @Test
  void theResultHasTheRobotTheAnglesAndThePeaks() throws IOException {
    assertThat(designed.path("format").intValue()).isEqualTo(2);
    JsonNode layout = designed.at("/layouts/0");
    assertThat(layout.at("/robot/z").doubleValue()).isBetween(20.0, 80.0);
    assertThat(layout.at("/components/0/angle").doubleValue()).isEqualTo(15);
    assertThat(layout.at("/components/0/width").doubleValue())
        .isCloseTo(
            160 * Math.cos(Math.toRadians(15)) + 60 * Math.sin(Math.toRadians(15)), within(1e-6));
    assertThat(layout.path("peakToolSpeedMmS").doubleValue()).isBetween(100.0, 400.1);
    assertThat(layout.path("peakPartTiltDeg").doubleValue()).isBetween(0.0, 20.0);
    assertThat(layout.path("partsPerHour").doubleValue())
        .isCloseTo(4 * 3600 / layout.path("timeS").doubleValue(), within(0.01));
    assertThat(Files.readString(result.resolve("trajectories/L01.csv")))
        .contains(",place:tested.slot#4\n", ",visit:camera.view\n");
  }

  @Test
  void theStagesRunOneByOne() {
    Path legs = folder.resolve("legs.csv");
    Path model = folder.resolve("model");
    Path found = folder.resolve("found.json");
    // A Ned2 at full stretch: upper arm 221, forearm 237, wrist and flange 48, and gripper 85 mm.
    assertThat(Invocation.succeeding("check", cell).out())
        .contains("4 passes", "Nothing is wrong", "gets about 590 mm");
    assertThat(
            Invocation.succeeding("sample", cell, "--count", 60, "--out", legs, "--json")
                .json()
                .path("format")
                .intValue())
        .isEqualTo(2);
    Invocation.succeeding("train", legs, "--out", model);
    Invocation.succeeding(
        "compare",
        legs,
        "--models",
        "ridge",
        "--features",
        "full",
        "--out",
        folder.resolve("compared"));
    Invocation.succeeding(
        "search",
        cell,
        "--surrogate",
        model,
        "--effort",
        "quick",
        "--evaluations",
        2000,
        "--layouts",
        1,
        "--out",
        found);
    Invocation.succeeding("verify", found, "--out", folder.resolve("verified"));
    assertThat(ResultFolder.read(folder.resolve("verified")).layouts().get(0).layout())
        .isEqualTo(SearchOutput.read(found).candidates().get(0).layout());
    assertThat(
            Invocation.of(
                    "search", Cells.file("conveyor-grid"), "--surrogate", model, "--out", found)
                .err())
        .contains("it was made for a toolSpeed of 400 mm/s");
  }

  @Test
  void everyExportShowsTheLayout() throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (String format : List.of("svg", "pdf", "dxf", "csv", "ros-trajectory", "moveit-scene")) {
      Path out = folder.resolve("export." + format);
      Invocation.succeeding("export", result, "--layout", "L01", "--format", format, "--out", out);
      texts.put(format, Files.readString(out, StandardCharsets.ISO_8859_1));
    }
    assertThat(texts.get("csv")).contains("\n0,niryo-ned2,robot,", "1,feeder,station,250,0,0,");
    assertThat(texts.get("dxf")).contains("STATION", "VIA");
    // The scene is in the frame of the robot's base.
    JsonNode base = designed.at("/layouts/0/robot");
    double turn = Math.toRadians(base.path("angle").doubleValue());
    double x = 0.25 - base.path("x").doubleValue() / 1e3;
    double y = -base.path("y").doubleValue() / 1e3;
    JsonNode objects =
        Yaml.read(folder.resolve("export.moveit-scene")).node().at("/world/collision_objects");
    JsonNode pose = objects.at("/0/primitive_poses/0");
    assertThat(pose.at("/position/x").doubleValue())
        .isCloseTo(x * Math.cos(turn) + y * Math.sin(turn), within(1e-8));
    assertThat(pose.at("/position/z").doubleValue())
        .isCloseTo(0.02 - base.path("z").doubleValue() / 1e3, within(1e-8));
    assertThat(Math.abs(pose.at("/orientation/w").doubleValue()))
        .isCloseTo(Math.abs(Math.cos((Math.toRadians(15) - turn) / 2)), within(1e-8));
    assertThat(objects.at("/4/id").asString()).isEqualTo("pedestal");
  }

  @Test
  void theStoredRowsPassTheCheckAgainAndARunSaysWhatMustStandWhere() {
    Invocation.succeeding("report", result);
    assertThat(Invocation.succeeding("run", result, "--layout", "L01", "--dry-run").out())
        .contains("a part must stand in \"tester.nest\"", "to \"camera.view\"");
  }

  @Test
  void aScheduleTakesAnyFourWorkPoints() {
    JsonNode schedule =
        Invocation.succeeding(
                "schedule",
                Cells.ROOT.resolve("datasets/parts.csv"),
                "--from",
                result,
                "--layout",
                "L01",
                "--stations",
                "feeder,tester.nest,tested.slot#2,tested.slot#3",
                "--json")
            .json();
    assertThat(schedule.path("stations").valueStream().map(JsonNode::asString))
        .containsExactly("feeder.end", "tester.nest", "tested.slot#2", "tested.slot#3");
    assertThat(schedule.path("carryingS").valueStream())
        .allMatch(seconds -> seconds.doubleValue() > 0.5);
  }

  @Test
  void whatCannotBeDoneEndsWithStatusThree() throws IOException {
    Path low =
        Files.writeString(
            folder.resolve("low.json"),
            Files.readString(Cells.file("conveyor-grid-today"))
                .replace("[65, 70, 0]", "[23, 70, 0]"));
    Invocation check = Invocation.of("check", low);
    assertThat(check.status()).isEqualTo(3);
    assertThat(check.err())
        .contains(
            "\"tray.slot#2\"",
            "stretch 1 of its via",
            " mm too near the part \"cube\" in \"tray.slot#1\"");
  }

  @Test
  void aTippedPartAnOverloadAndAViaThroughItsStationAreNamedAtOnce() throws IOException {
    Invocation run =
        Invocation.of(
            "check",
            Files.writeString(
                folder.resolve("tipped.yaml"),
                """
                robot: {model: ur3e, tool: robotiq-2f-85}
                components:
                - {name: tray, role: station, width: 90, depth: 90, height: 20, points: {slot: {at: [0, 0, 45]}}}
                - name: marker
                  role: station
                  shapes: [{box: [200, 200, 50], at: [0, 0, 25]}, {box: [20, 200, 200], at: [90, 0, 150]}]
                  points: {nest: {at: [0, 0, 120], tool: [1, 0, 0], via: [[150, 0, 0]]}}
                parts: {blank: {size: [30, 30, 40], mass: 2.5, maxTilt: 10}}
                process: [{pick: tray.slot, part: blank}, {place: marker.nest}]
                """));
    assertThat(run.err())
        .contains(
            "would lean 90 degrees at \"marker.nest\"",
            "rated payload is 3 kg",
            "the via of \"marker.nest\" goes through its own station")
        .doesNotContain("via of \"tray");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void anExportedCellIsTheSameLayoutAgain() {
    Path built = folder.resolve("as-built.json");
    Invocation.succeeding("export", result, "--layout", "L01", "--format", "cell", "--out", built);
    JsonNode again =
        Invocation.succeeding("design", built, "--out", folder.resolve("as-built"), "--json")
            .json()
            .path("layouts");
    assertThat(again).hasSize(1);
    for (String field : List.of("robot", "areaM2", "timeS")) {
      assertThat(again.path(0).path(field)).isEqualTo(designed.at("/layouts/0").path(field));
    }
  }

  @Test
  void exportedPointsLieWhereTheLayoutPutsThem() throws IOException {
    Path file = folder.resolve("points.csv");
    Invocation.succeeding("export", result, "--layout", "L01", "--format", "points", "--out", file);
    DesignResult stored = ResultFolder.read(result);
    List<String[]> rows =
        Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
    assertThat(
            rows.stream()
                .filter(row -> row[1].equals("0"))
                .flatMap(row -> Stream.of(row[2].split(" ", -1))))
        .hasSize(stored.cell().process().size());
    for (String[] row : rows) {
      double[] numbers = Arrays.stream(row).skip(3).mapToDouble(Double::parseDouble).toArray();
      Slot slot =
          stored.cell().process().stop(Integer.parseInt(row[2].split(" ", -1)[0]) - 1).slot();
      int corner = Integer.parseInt(row[1]);
      Vec3 wanted =
          stored
              .layout("L01")
              .layout()
              .baseFrom(slot.station())
              .apply(
                  slot.position()
                      .plus(corner == 0 ? Vec3.ZERO : slot.point().via().get(corner - 1)));
      Transform tool =
          new Kinematics(stored.cell().robot())
              .toolAt(Arrays.copyOfRange(numbers, 10, numbers.length));
      assertThat(Vec3.at(numbers, 0).times(1e-3).distanceTo(wanted)).isLessThan(3e-5);
      assertThat(tool.origin().distanceTo(wanted)).isLessThan(3e-5);
      assertThat(
              Transform.rotation(Vec3.at(numbers, 3).unit(), Vec3.at(numbers, 3).length())
                  .xAxis()
                  .distanceTo(tool.xAxis()))
          .isLessThan(1e-4);
    }
  }

  @Test
  void aFaultThatNoLayoutMendsIsTheOneThatIsNamedAndLikelySlipsGetNotes() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("slips.yaml"),
            """
            robot: {model: ur3e, tool: robotiq-2f-85}
            components:
              - {name: tray, role: station, shapes: [{box: [180, 120, 20]}], points: {slot: {at: [0, 0, 35], grid: {count: [2, 1, 1], pitch: [100, 0, 0]}}}}
              - name: tester
                role: station
                shapes: [{box: [160, 120, 50], at: [0, 0, 25]}, {box: [30, 120, 60], at: [65, 0, 80]}]
                points: {nest: {at: [-45, 0, 65], jaws: [0, 1, 0], via: [[0, 0, 25], [90, 0, 25]]}}
            process: [{pick: tray.slot}, {place: tester.nest}]
            """);
    Invocation run = Invocation.of("check", file);
    assertThat(run.err())
        .contains(
            "\"tester.nest\", on stretch 2",
            "too near station \"tester\"",
            "10 mm below its underside",
            "outside their station's footprint, at \"tray.slot#2\"");
    assertThat(run.status()).isEqualTo(3);
  }
}
