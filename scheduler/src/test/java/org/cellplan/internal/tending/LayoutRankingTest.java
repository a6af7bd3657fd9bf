package org.cellplan.internal.tending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.schedule.ArmTimes;
import org.cellplan.internal.schedule.CycleModel;
import org.cellplan.internal.schedule.MachinedPart;
import org.cellplan.internal.schedule.Policy;
import org.cellplan.internal.schedule.Schedule;
import org.cellplan.internal.schedule.Scheduler;
import org.cellplan.internal.schedule.Solver;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutRankingTest {
  private static final List<String> NAMES = List.of("in", "saw", "mill", "wash");
  private static final List<MachinedPart> PARTS =
      List.of(new MachinedPart("A", 40, 50, 45), new MachinedPart("B", 60, 30, 50));

  /** Four stations 300 mm out, 0.3 rad apart and 30 mm up, as in the known leg of 1.594 s. */
  private static Cell arc(String atInput, String... more) {
    List<String> components = new ArrayList<>(List.of(more));
    for (int i = 0; i < 4; i++) {
      components.add(
          Cells.fixed(
              NAMES.get(i),
              i == 3 ? "table" : "box",
              300 * Math.cos(0.3 * i),
              300 * Math.sin(0.3 * i),
              50,
              50,
              20,
              i == 0 ? atInput : ""));
    }
    return Cells.ned(components.toArray(String[]::new));
  }

  private static VerifiedLayout layout(Cell cell) {
    return new VerifiedLayout(
        "L01",
        Layout.fixed(cell),
        new Score(1, 1, 1),
        1,
        List.of(),
        new Trajectory(List.of()),
        null);
  }

  private static LayoutRanking ranking(Cell cell, List<String> names, Policy... policies) {
    return new LayoutRanking(
        cell,
        names,
        RrtStar.DEFAULT,
        new LayoutRanking.Job(
            PARTS,
            List.of(policies),
            OptionalDouble.empty(),
            new Scheduler(Solver.DEFAULT, CycleModel.STEADY, 1)));
  }

  private static TendedCell tend(Cell cell) {
    try (Workers workers = new Workers(1)) {
      return ((LayoutSchedule.Found)
              ranking(cell, NAMES, Policy.S1)
                  .rank(List.of(layout(cell)), workers, Progress.SILENT)
                  .get(0))
          .cell();
    }
  }

  @Test
  void eachTripTakesTheTimeOfItsLeg() {
    TendedCell cell = tend(arc(", 'dwell': 0.25"));
    ArmTimes arm = cell.arm();
    for (int from = 0; from < 3; from++) {
      assertThat(arm.carrying(from)).isCloseTo(1.594, withinPercentage(1));
    }
    assertThat(arm.empty(2, 0))
        .isEqualTo(arm.empty(0, 2))
        .isStrictlyBetween(arm.carrying(0), arm.carrying(3));
    double trips = IntStream.range(0, 4).mapToDouble(arm::carrying).sum();
    assertThat(cell.schedule().cycleTime()).isCloseTo(275 + 2 * (trips + 2 * 0.25), within(1e-9));
  }

  @Test
  void aPostThatOnlyThePartMeetsMakesTheLoadedTripLonger() {
    String post = Cells.fixed("post", "obstacle", 385, 55, 60, 6, 120, "");
    ArmTimes arm = tend(arc(", 'part': [170, 20, 15]", post)).arm();
    assertThat(arm.empty(0, 1)).isCloseTo(1.594, withinPercentage(1));
    assertThat(arm.carrying(0)).isGreaterThan(1.005 * arm.empty(0, 1));
  }

  @Test
  void namesATripThatCannotBePlanned() {
    // A wall runs out from the base under a low roof, and the first joint cannot turn right round.
    Cell cell =
        Cells.ned(
            Cells.fixed("in", "box", 0, -300, 50, 50, 20, ""),
            Cells.fixed("saw", "box", 90, 290, 50, 50, 20, ""),
            Cells.fixed("mill", "box", 0, 300, 50, 50, 20, ""),
            Cells.fixed("wash", "table", -90, 290, 50, 50, 20, ""),
            Cells.fixed("wall", "obstacle", 410, 0, 600, 10, 900, ""),
            Cells.fixed("back", "obstacle", -410, 0, 600, 10, 900, ""),
            Cells.fixed("roof", "obstacle", 0, 0, 1400, 1400, 10, ", 'z': 420"));
    assertThatThrownBy(() -> tend(cell))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("was found from box \"in\" to box \"saw\"");
  }

  @Test
  void saysWhyAPartCannotBePutDown() {
    assertThatThrownBy(() -> tend(arc(", 'part': [20, 20, 30], 'workHeight': 45")))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining(
            "layout L01: the part from box \"in\" would be pressed 15 mm into box \"saw\"");
  }

  @Test
  void leavesOutThePoliciesThatNeedATripThatCannotBePlanned() {
    Cell cell = arc("");
    double none = Double.POSITIVE_INFINITY;
    double[][] empty = {{0, 1, none, 1}, {1, 0, 1, 2}, {none, 1, 0, 1}, {1, 2, 1, 0}};
    LayoutRanking.Trips trips =
        new LayoutRanking.Trips(
            new ArmTimes(new double[] {1, 1, 1, 1}, empty, new double[4]),
            List.of("no way across"));
    LayoutSchedule.Found found =
        (LayoutSchedule.Found) ranking(cell, NAMES, Policy.values()).schedule(layout(cell), trips);
    assertThat(found.cell().schedule().policies())
        .map(Schedule.PolicyResult::policy)
        .containsExactly(Policy.S1, Policy.S2, Policy.S4);
    assertThat(found.leftOut()).hasSize(3).contains("S6 is left out: no way across");
    assertThat(ScheduleJson.of(List.of(found)).at("/travelS/0/2").isNull()).isTrue();
    assertThat(ranking(cell, NAMES, Policy.S6).schedule(layout(cell), trips))
        .isInstanceOf(LayoutSchedule.Failed.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "in,saw,mil,wash|did you mean \"mill\"?",
        "in,saw,mill|four names",
        "in,saw,saw,wash|\"saw\" stands twice",
        "in,saw,post,wash|obstacle \"post\" has no work point"
      })
  void refusesWrongStations(String names, String message) {
    Cell cell = arc("", Cells.fixed("post", "obstacle", -300, 0, 10, 10, 10, ""));
    assertThatThrownBy(() -> ranking(cell, List.of(names.split(",", -1)), Policy.S1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
