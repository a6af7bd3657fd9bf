package org.cellplan.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.motion.TrajectorySamples;
import org.cellplan.testing.Arms;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
  private static final Cell CELL =
      Cells.ned(
          Cells.fixed("ta,ble", "table", 300, 0, 50, 60, 20, ", 'dwell': 0.1"),
          "{'name': 'ねじ\\n=1', 'role': 'box', 'width': 30, 'depth': 40, 'height': 20}");

  @TempDir Path folder;

  private static DesignResult result(int count) {
    Motion out =
        new Motion.Builder(6)
            .add(0, Arms.nedAt(300, 30, 0), new double[6])
            .add(2.7, Arms.nedAt(300, 30, Math.PI / 2), new double[6])
            .build();
    Trajectory trajectory =
        new Trajectory(
            List.of(
                new Trajectory.Segment(TrajectorySamples.of(out, 0.02), CELL.process().stop(0), 0),
                new Trajectory.Segment(
                    TrajectorySamples.of(out.reversed(), 0.02), CELL.process().stop(1), 0.1)));
    Layout layout =
        new Layout(
            BasePose.ORIGIN,
            List.of(
                Placement.fixed(Cells.table(CELL)),
                Placement.squarely(Cells.boxes(CELL).get(0), 0, 0.3, true)));
    return new DesignResult(
        CELL,
        new Provenance(7, Json.object(), Json.object()),
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new VerifiedLayout(
                        DesignResult.id(i),
                        layout,
                        new Score(0.25, 5.5, 0.125),
                        5.4,
                        List.of(),
                        trajectory,
                        null))
            .toList());
  }

  @Test
  void aResultReadsBackAfterItsFolderHasMoved() throws IOException {
    DesignResult written = result(1);
    ResultFolder.write(written, Map.of(), folder.resolve("a"));
    DesignResult read = ResultFolder.read(Files.move(folder.resolve("a"), folder.resolve("b")));
    assertThat(ResultFolder.toJson(read)).isEqualTo(ResultFolder.toJson(written));
    assertThat(read.layout("L01").layout()).isEqualTo(written.layout("L01").layout());
    for (int i = 0; i < 2; i++) {
      Trajectory.Segment segment = read.layout("L01").trajectory().segments().get(i);
      Trajectory.Segment original = written.layout("L01").trajectory().segments().get(i);
      assertThat(segment.stop()).isEqualTo(original.stop());
      assertThat(segment.dwell()).isCloseTo(original.dwell(), within(1e-9));
      assertThat(segment.rows().knotCount()).isEqualTo(original.rows().knotCount());
      assertThat(segment.rows().configuration(40))
          .containsExactly(original.rows().configuration(40), within(1e-12));
    }
  }

  @Test
  void onlyOurOwnUnchangedFilesAreDeleted() throws IOException {
    ResultFolder.write(result(3), Map.of("old/deep/file", ""), folder);
    Files.writeString(folder.resolve("trajectories/L09.csv"), "mine");
    Files.writeString(folder.resolve("trajectories/L03.csv"), "edited");
    ResultFolder.write(result(1), Map.of(), folder);
    assertThat(folder.resolve("old")).doesNotExist();
    assertThat(files())
        .containsExactly(
            "result.json", "trajectories/L01.csv", "trajectories/L03.csv", "trajectories/L09.csv");
  }

  @Test
  void aWriteThatFailsLeavesTheEarlierResultAsItWas() throws IOException {
    ResultFolder.write(result(2), Map.of(), folder);
    Files.writeString(folder.resolve("notes.txt"), "mine");
    String before = Files.readString(folder.resolve("result.json"));
    assertThatThrownBy(() -> ResultFolder.write(result(1), Map.of("notes.txt", "ours"), folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("notes.txt");
    assertThat(folder.resolve("result.json")).hasContent(before);
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
    assertThat(files())
        .containsExactly(
            "notes.txt", "result.json", "trajectories/L01.csv", "trajectories/L02.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "report.html"})
  void aUsersFileInTheWayIsSeenBeforeAnyWork(String name) throws IOException {
    Files.writeString(folder.resolve(name), "{}");
    assertThatThrownBy(() -> ResultFolder.requireWritable(folder, List.of("report.html")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("would be overwritten");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"trajectory\": \"trajectories/L01.csv\"|\"trajectory\": \"../other.csv\"|inside the"
            + " result folder",
        "\"format\": 1|\"format\": 99|use a newer cellplan",
        "\"x\": 300.0|\"x\": 301.0|it is fixed"
      })
  void anEditedIndexIsRefused(String from, String to, String message) throws IOException {
    ResultFolder.write(result(1), Map.of(), folder);
    Path index = folder.resolve("result.json");
    Files.writeString(index, Files.readString(index).replace(from, to));
    assertThatThrownBy(() -> ResultFolder.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTrajectoryThatIsCutShortIsRefused() throws IOException {
    ResultFolder.write(result(1), Map.of(), folder);
    Path file = folder.resolve("trajectories/L01.csv");
    Files.write(file, Files.readAllLines(file).subList(0, 60));
    assertThatThrownBy(() -> ResultFolder.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut short");
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}
