package org.cellplan.internal.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.testing.Cells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestPostureTest {
  /**
   * The cycle starts a little past a quarter turn, and the shoulder's motor then passes behind the
   * base.
   */
  @ParameterizedTest
  @CsvSource({"-165, false", "-220, true"})
  void aCabinetBehindTheBaseMayLeaveRoomToRestButNoneToTurn(double x, boolean free) {
    Cell cell =
        Cells.ned(
            Cells.fixed("table", "table", -40, 290, 80, 80, 30, ""),
            Cells.fixed("bolts", "box", -130, 290, 60, 60, 30, ""),
            Cells.fixed("cabinet", "equipment", x, -16, 80, 120, 230, ""));
    Workspace workspace = new Workspace(cell);
    Layout layout = Layout.fixed(cell);
    RestPosture rest = RestPosture.of(workspace).orElseThrow();
    CycleOutcome.Planned cycle =
        (CycleOutcome.Planned)
            new CyclePlanner(workspace, RrtStar.DEFAULT).plan(layout, PlanningBudget.BULK, 1);

    assertThat(rest.shortfall(new Layout(layout.base(), layout.placements().subList(2, 3))))
        .as("the posture alone")
        .isZero();
    assertThat(rest.isFree(layout, cycle, 1)).isEqualTo(free);
    assertThat(rest.shortfall(layout) == 0).isEqualTo(free);
    assertThat(
            rest.shortfallTo(cycle.retreats().get(1).exit(), Scene.of(cell.robot(), layout)) == 0)
        .isEqualTo(free);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "-150, true"})
  void aPostWhereTheNedFoldsBlocksItsRest(double y, boolean free) {
    Cell cell =
        Cells.ned(
            Cells.fixed("table", "table", 30, 250, 80, 80, 30, ""),
            Cells.fixed("bolts", "box", -100, 230, 60, 60, 30, ""),
            Cells.fixed("post", "obstacle", 170, y, 30, 30, 200, ""));
    Workspace workspace = new Workspace(cell);
    Layout layout = Layout.fixed(cell);
    RestPosture rest = RestPosture.of(workspace).orElseThrow();
    assertThat(rest.shortfall(layout) == 0).isEqualTo(free);
    assertThat(
            rest.isFree(
                layout,
                (CycleOutcome.Planned)
                    new CyclePlanner(workspace, RrtStar.DEFAULT)
                        .plan(layout, PlanningBudget.BULK, 1),
                1))
        .isEqualTo(free);
  }
}
