package org.cellplan.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.cycle.CycleOutcome;
import org.cellplan.internal.cycle.CyclePlanner;
import org.cellplan.internal.cycle.Trajectories;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.VerifiedLayout;

/** Verified layouts of cells whose components are all fixed. */
public final class FixedLayouts {
  /** A name with a quote, a comment sign, an accent and a character outside the basic plane. */
  public static final String BIN = "b\u00edn \"2\": #\ud83d\udd29";

  /** A table, a box with a dwell, an open bin and a flat keep-out zone. */
  public static final Cell CELL = cell("niryo-ned");

  public static final VerifiedLayout LAYOUT = verified(CELL);

  private FixedLayouts() {}

  public static Cell cell(String model) {
    return Cells.parse(
        "{'robot': {'model': '"
            + model
            + "'}, 'components': ["
            + String.join(
                ",",
                Cells.fixed("table", "table", 250, 0, 100, 100, 40, ""),
                Cells.fixed("bolts", "box", 180, 170, 80, 60, 30, ", 'dwell': 0.3"),
                Cells.fixed(
                    BIN.replace("\"", "\\\""),
                    "box",
                    150,
                    -200,
                    140,
                    140,
                    25,
                    ", 'walls': 3, 'workHeight': 30"),
                Cells.fixed("aisle", "obstacle", -400, 0, 50, 50, 0, ""))
            + "]}");
  }

  public static VerifiedLayout verified(Cell cell) {
    Layout layout = Layout.fixed(cell);
    CycleOutcome outcome =
        new CyclePlanner(new Workspace(cell), RrtStar.DEFAULT).plan(layout, PlanningBudget.BULK, 1);
    assertThat(outcome).isInstanceOf(CycleOutcome.Planned.class);
    Trajectory trajectory = Trajectories.of(cell, layout, (CycleOutcome.Planned) outcome);
    return new VerifiedLayout(
        "L01",
        layout,
        new Score(0.1, trajectory.duration(), 0.1),
        trajectory.duration(),
        List.of(),
        trajectory,
        null);
  }

  /** The same trajectory with the table moved 20 mm, as if {@code result.json} had been edited. */
  public static VerifiedLayout edited() {
    List<Placement> placements = new ArrayList<>(LAYOUT.layout().placements());
    Placement table = placements.get(0);
    placements.set(0, Placement.squarely(table.component(), table.x() + 0.02, table.y(), false));
    return new VerifiedLayout(
        "L01",
        new Layout(BasePose.ORIGIN, placements),
        LAYOUT.score(),
        1,
        List.of(),
        LAYOUT.trajectory(),
        null);
  }
}
