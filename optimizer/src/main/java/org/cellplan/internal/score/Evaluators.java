package org.cellplan.internal.score;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.cycle.CycleOutcome;
import org.cellplan.internal.cycle.CyclePlanner;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.leg.Care;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Robot;

/** Makes the evaluators of one cell, and holds the tables that they share. */
public final class Evaluators {
  final Workspace workspace;
  final Floor floor;

  /** The blocks that are tall enough for the arm, or a part, ever to meet. */
  final int[] tall;

  private final Map<Double, FreeLegTable> tables = new ConcurrentHashMap<>();

  public Evaluators(Workspace workspace) {
    this.workspace = workspace;
    Cell cell = workspace.cell();
    floor = new Floor(cell);
    boolean carries = cell.boxes().stream().anyMatch(box -> box.part() != null);
    double clear =
        carries
            ? 0
            : cell.stations().stream()
                    .mapToDouble(station -> workspace.ring(station).floor())
                    .min()
                    .orElseThrow()
                - Clearance.planned(cell).toScene()
                - 1e-3;
    tall =
        IntStream.range(0, floor.blockCount())
            .filter(
                block ->
                    block != floor.robot()
                        && floor.component(block).size().z() > 0
                        && floor.component(block).top() > clear)
            .toArray();
  }

  public Floor floor() {
    return floor;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Whether anything in the cell is tall enough to be in the arm's way. */
  public boolean hasObstacles() {
    return tall.length > 0;
  }

  /**
   * Judges the bench and the arm's reach, and times legs by Izui's formula, which sees no obstacle.
   */
  public Evaluator izui() {
    Stations stations = new Stations(workspace, floor);
    Robot robot = workspace.robot();
    return (plan, promising) -> {
      stations.moveTo(plan);
      double time = 0;
      for (int i = 1; i < stations.spots.length; i++) {
        time +=
            2
                * stations.components[i].picks()
                * robot.topSpeedTime(stations.spots[0].posture(), stations.spots[i].posture());
      }
      return stations.evaluation(plan, time, 0);
    };
  }

  /** Times legs with a surrogate. */
  public Evaluator predicted(LegTimer timer) {
    return new PredictingEvaluator(this, timer);
  }

  /** Plans every leg. A plan that the tables already show to be infeasible is not planned. */
  public Evaluator exact(PathPlanner planner, long seed) {
    Evaluator screen = predicted((from, to, freeTime, obstruction) -> freeTime);
    CyclePlanner cycles = new CyclePlanner(workspace, planner);
    return (plan, promising) -> {
      Evaluation rough = screen.evaluate(plan, promising);
      if (rough == null || rough.violation() > 0) {
        return rough;
      }
      return cycles.plan(plan.layout(), Care.BULK, seed) instanceof CycleOutcome.Planned cycle
          ? new Evaluation(plan, new Score(plan.area(), cycle.time(), cycle.manipulability()), 0)
          : new Evaluation(plan, rough.score(), 1e-3);
    };
  }

  FreeLegTable freeLegs(Component box) {
    return tables.computeIfAbsent(
        box.workHeight(),
        unused -> new FreeLegTable(workspace.ring(workspace.cell().table()), workspace.ring(box)));
  }
}
