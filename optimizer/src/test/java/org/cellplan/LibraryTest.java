package org.cellplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.assertj.core.data.Percentage;
import org.cellplan.internal.io.Json;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class LibraryTest {
  @TempDir Path folder;

  /** Compiles one of the manual's examples, and runs it. */
  private void runExample(String name, Object... arguments) throws Exception {
    String text =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Cells.ROOT.resolve("docs/library.md")))
            .results()
            .map(found -> found.group(1))
            .filter(code -> code.contains("class " + name + " "))
            .findFirst()
            .orElseThrow();
    Path source = Files.writeString(folder.resolve(name + ".java"), text);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    run(folder, name, arguments);
  }

  private void run(Path classes, String name, Object... arguments) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass(name)
          .getMethod("main", String[].class)
          .invoke(null, (Object) Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }
  }

  @Test
  void aProgramThatWasCompiledAgainstTheFirstReleaseRuns() throws Exception {
    run(
        Cells.ROOT.resolve("cli/src/test/resources/released"),
        "FirstProgram",
        Cells.file("kawabe-1"),
        folder.resolve("result"),
        folder.resolve("said"));
    assertThat(Files.readString(folder.resolve("said")))
        .startsWith("L01 0.0816 true table box-1")
        .endsWith("refused false\n");
  }

  @Test
  void theManualsOwnLayoutIsVerifiedAndItsArmFollowsTheRows() throws Exception {
    runExample("OwnLayout", folder.resolve("result"));
    DesignedLayout layout = Design.read(folder.resolve("result")).layouts().get(0);
    assertThat(layout.areaM2()).isCloseTo(0.390 * 0.240, within(1e-9));
    assertThat(layout.stateAt(0).toolMm())
        .zipSatisfy(
            List.of(250.0, 80.0, 40.0),
            (own, wanted) -> assertThat(own).isCloseTo(wanted, within(0.05)));
    List<String> lines = Files.readAllLines(folder.resolve("result/trajectories/L01.csv"));
    List<Double> row =
        Stream.of(lines.get(lines.size() / 4).split(",", -1))
            .limit(13)
            .map(Double::valueOf)
            .toList();
    ArmState state = layout.stateAt(row.get(0) + 2 * layout.timeS());
    assertThat(Stream.concat(state.positionsRad().stream(), state.speedsRadS().stream()).toList())
        .zipSatisfy(
            row.subList(1, 13), (own, wanted) -> assertThat(own).isCloseTo(wanted, within(1e-6)));
  }

  @Test
  void theManualsModelPredictsACycleNearTheVerifiedOne() throws Exception {
    runExample("Learn", Cells.file("kawabe-1"), folder);
    Cellplan cellplan = Cellplan.withDefaults();
    WorkCell cell = cellplan.read(Cells.file("kawabe-1"));
    LegModel model = LegModel.read(folder.resolve("legs.model"));
    Arrangement near = Arrangement.empty().with("table", 250, -70, 0).with("box-1", 250, 70, 0);
    assertThat(LegDataset.read(folder.resolve("legs.csv")).timesS()).hasSize(200);
    assertThat(model.predictCycleS(cell, near).orElseThrow())
        .isCloseTo(
            cellplan.verify(cell, near).layouts().get(0).timeS(), Percentage.withPercentage(2));
    assertThat(model.predictCycleS(cell, near.with("box-1", 900, 0, 0))).isEmpty();
    assertThatThrownBy(() -> cellplan.verify(cell, near.with("box-1", 250, -60, 0)))
        .isInstanceOf(CellplanException.class);
    assertThatThrownBy(() -> cellplan.verify(cell, Arrangement.empty()))
        .hasMessageContaining("has been given no place");
  }

  @Test
  void aListenerEndsTheSearchAndStillGetsVerifiedLayouts() {
    Cellplan cellplan = Cellplan.withDefaults();
    List<Double> shares = new ArrayList<>();
    Design design =
        cellplan.design(
            cellplan.read(Cells.file("kawabe-5")),
            (stage, share) -> !stage.equals("search") || (shares.add(share) && share < 0.02));
    assertThat(Collections.max(shares)).isBetween(0.02, 0.5);
    assertThat(design.layouts().get(0).stateAt(0).speedsRadS()).containsOnly(0.0);
  }

  @Test
  void theManualsDesignIsTheSmallestThereIs() throws Exception {
    runExample("DesignFile", Cells.file("kawabe-1"), folder.resolve("result"));
    DesignedLayout smallest = Design.read(folder.resolve("result")).layouts().get(0);
    assertThat(smallest.id()).isEqualTo("L01");
    assertThat(smallest.areaM2()).isCloseTo(0.240 * 0.340, within(1e-9));
    assertThat(smallest.components())
        .extracting(PlacedComponent::name)
        .containsExactly("table", "box-1");
    assertThat(smallest.components().get(1).widthMm())
        .isEqualTo(smallest.components().get(1).isTurned() ? 30 : 50);
    assertThat(smallest.toString()).startsWith("L01: 0.0816 m2, ");
    assertThat(smallest.components().get(0).toString()).startsWith("table at (");
  }

  @Test
  void theSeedCountsAndThreadsDoNotAndNotesAreHeard() throws IOException {
    Path parts =
        Files.writeString(
            folder.resolve("parts.csv"),
            "name,width,depth,height,x,y\ntable,90,70,20,250,-30\nlid,50,40,20\n");
    List<String> notes = new ArrayList<>();
    Cellplan quick =
        Cellplan.withDefaults().withEffort(Effort.QUICK).withSeed(7).withNotes(notes::add);
    Design design = quick.withThreads(1).design(parts);
    assertThat(notes).singleElement().asString().contains("no column \"role\"");
    assertThat(design.layouts().get(0).components().get(0))
        .extracting(
            PlacedComponent::xMm,
            PlacedComponent::yMm,
            PlacedComponent::widthMm,
            PlacedComponent::depthMm)
        .containsExactly(250.0, -30.0, 90.0, 70.0);

    design.write(folder.resolve("one"));
    quick.withThreads(2).design(parts).write(folder.resolve("two"));
    assertThat(folder.resolve("two/result.json"))
        .hasSameBinaryContentAs(folder.resolve("one/result.json"));
    JsonNode stored = Json.read(folder.resolve("one/result.json")).node();
    assertThat(stored.path("seed").asInt()).isEqualTo(7);
    assertThat(stored.at("/settings/effort").asString()).isEqualTo("quick");
    assertThat(design.layouts().get(0))
        .extracting(DesignedLayout::timeS, DesignedLayout::manipulability)
        .containsExactly(
            stored.at("/layouts/0/timeS").asDouble(),
            stored.at("/layouts/0/manipulability").asDouble());
    assertThatThrownBy(() -> quick.withThreads(0)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void failuresAreOfOnePublicKind() throws IOException {
    Path cell = folder.resolve("cell.json");
    assertThatThrownBy(() -> Cellplan.withDefaults().design(cell))
        .isInstanceOfSatisfying(
            CellplanException.class, failure -> assertThat(failure.isInfeasible()).isFalse())
        .hasMessageContaining("cell.json");
    Files.writeString(
        cell, Files.readString(Cells.file("kawabe-1")).replace("\"picks\": 1", "\"at\": [900, 0]"));
    assertThatThrownBy(() -> Cellplan.withDefaults().design(cell))
        .isInstanceOfSatisfying(
            CellplanException.class, failure -> assertThat(failure.isInfeasible()).isTrue());
  }

  @Test
  void aProcessGivesItsRobotsPlaceItsAnglesAndItsRate() {
    DesignedLayout layout =
        Cellplan.withDefaults().design(Cells.file("palletiser-today")).layouts().get(0);
    assertThat(List.of(layout.robot().xMm(), layout.robot().yMm(), layout.robot().zMm()))
        .containsExactly(-50.0, 500.0, 500.0);
    assertThat(layout.partsPerHour()).isCloseTo(12 * 3600 / layout.timeS(), within(0.01));
  }
}
