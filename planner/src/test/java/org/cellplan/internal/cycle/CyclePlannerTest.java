package org.cellplan.internal.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cellplan.testing.Arms.NED;
import static org.cellplan.testing.Cells.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.leg.PlannedLeg;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.leg.TorqueGuard;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.motion.TrajectorySamples;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.timing.FreeLeg;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.Retreat;
import org.cellplan.testing.Arms;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CyclePlannerTest {
  private static final String TABLE = fixed("table", "table", 280, -110, 90, 90, 20, "");
  private static final String BOX = fixed("box", "box", 280, 110, 60, 50, 20, "");

  private final Kinematics kinematics = new Kinematics(NED);

  private record Run(Cell cell, Workspace workspace, Layout layout, CycleOutcome outcome) {
    static Run of(Cell cell) {
      Workspace workspace = new Workspace(cell);
      Layout layout = Layout.fixed(cell);
      return new Run(
          cell,
          workspace,
          layout,
          new CyclePlanner(workspace, RrtStar.DEFAULT).plan(layout, PlanningBudget.FINAL, 1));
    }

    CycleOutcome.Planned cycle() {
      assertThat(outcome).isInstanceOf(CycleOutcome.Planned.class);
      return (CycleOutcome.Planned) outcome;
    }

    Trajectory trajectory() {
      Trajectory trajectory = Trajectories.of(cell, layout, cycle());
      assertThat(TrajectoryCheck.fault(cell, workspace.shape(), layout, trajectory)).isEmpty();
      return trajectory;
    }
  }

  private static Cell cell(String robot, String settings, String... components) {
    return Cells.parse(
        "{'robot': {'model': 'niryo-ned'"
            + robot
            + "}"
            + settings
            + ", 'components': ["
            + String.join(",", components)
            + "]}");
  }

  @Test
  void aTallPartIsLiftedOverAWallThatTheEmptyGripperClears() {
    Cell cell =
        Cells.edited(
            Cells.example("tall-part"),
            stored ->
                stored.withArrayProperty("components").removeIf(component -> !component.has("at")));
    Run run = Run.of(cell);
    assertThat(run.cycle().legs().get(0).detour()).isFalse();
    assertThat(run.cycle().legs().get(1).detour()).isTrue();

    // Follow points all over the part, fixed to the tool as they were at the pick.
    Motion back = run.trajectory().segments().get(1).rows();
    Transform toolFromBase = kinematics.toolAt(back.start()).inverse();
    Block wall = Cells.blocks(cell.fixtures().subList(2, 3)).get(0);
    double least = 1;
    double[] configuration = new double[6];
    for (double time = 0; time < back.duration(); time += 0.002) {
      back.sample(time, configuration, new double[6]);
      Transform moved = kinematics.toolAt(configuration).compose(toolFromBase);
      for (int i = 0; i < 5 * 5 * 18; i++) {
        least =
            Math.min(
                least,
                wall.distanceTo(
                    moved.apply(
                        new Vec3(
                            0.272 + 0.004 * (i % 5),
                            0.102 + 0.004 * (i / 5 % 5),
                            0.020 + 0.005 * Math.floorDiv(i, 25)))));
      }
    }
    assertThat(least).isGreaterThanOrEqualTo(0.002);
  }

  @ParameterizedTest
  @CsvSource({"along-width, along-depth, 1, 0", "along-depth, along-width, 0, 1"})
  void theJawsCloseAsTheGripAsks(String atTable, String atBox, double tableX, double boxX) {
    Trajectory trajectory =
        Run.of(
                Cells.ned(
                    TABLE.replace("}", ", 'grip': '" + atTable + "'}"),
                    BOX.replace("}", ", 'grip': '" + atBox + "'}")))
            .trajectory();
    assertThat(Math.abs(jawLine(trajectory.segments().get(0).rows().start()).x()))
        .isCloseTo(tableX, within(0.01));
    assertThat(Math.abs(jawLine(trajectory.segments().get(0).rows().end()).x()))
        .isCloseTo(boxX, within(0.01));
  }

  /** From one jaw's shape to the other's, which does not rest on the model's own jaw axis. */
  private static Vec3 jawLine(double[] configuration) {
    List<Vec3> jaws =
        NED.bodies().stream()
            .filter(body -> body.name().startsWith("mors"))
            .map(body -> Sphere.around(Arms.spheres(NED, body, configuration)).centre())
            .toList();
    Vec3 line = jaws.get(0).minus(jaws.get(1));
    return Math.abs(line.x()) > 5 * Math.abs(line.y())
        ? Vec3.X
        : Math.abs(line.y()) > 5 * Math.abs(line.x()) ? Vec3.Y : new Vec3(0.5, 0.5, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 11})
  void aDetourKeepsTheMarginAndNeverStops(int margin) {
    Cell cell =
        cell(
            "",
            ", 'margin': " + margin,
            TABLE,
            BOX,
            fixed("wall", "obstacle", 300, 0, 260, 2, 150, ""));
    Run run = Run.of(cell);
    PlannedLeg leg = run.cycle().legs().get(0);
    assertThat(leg.detour()).isTrue();
    assertThat(leg.duration())
        .isGreaterThanOrEqualTo(
            new FreeLeg(
                    new PointToPoint(NED),
                    run.cycle().retreats().get(1),
                    run.cycle().retreats().get(0))
                .duration());
    Motion rows = run.trajectory().segments().get(0).rows();
    List<Block> blocks = Cells.blocks(cell.fixtures());
    for (int row = 1; row < rows.knotCount() - 1; row++) {
      assertThat(
              Arms.distance(
                  NED,
                  Vectors.between(rows.configuration(row), rows.configuration(row + 1), 0.5),
                  blocks))
          .isGreaterThanOrEqualTo(margin / 1e3);
      assertThat(Arrays.stream(rows.speeds(row)).map(Math::abs).max().orElseThrow())
          .isGreaterThan(1e-3);
    }
  }

  @Test
  void aCycleCountsEveryPickAndDwell() {
    Run once = Run.of(Cells.ned(TABLE, BOX));
    Run thrice =
        Run.of(
            Cells.ned(
                TABLE.replace("}", ", 'dwell': 0.25}"),
                BOX.replace("}", ", 'picks': 3, 'dwell': 1}")));
    assertThat(thrice.trajectory().duration())
        .isCloseTo(3 * (once.trajectory().duration() + 1.25), within(1e-9));
    assertThat(thrice.cycle().time()).isCloseTo(thrice.trajectory().duration(), within(1e-3));
    // Both stations are equally far out, and each of the six visits counts.
    assertThat(thrice.cycle().manipulability())
        .isCloseTo(
            6 * kinematics.manipulability(Arms.nedAt(Math.hypot(280, 110), 30, 0)), within(1e-9));
  }

  @Test
  void speedScalesBothLimits() {
    // With half the acceleration, a leg that never reaches its top speed takes sqrt(2) times as
    // long.
    assertThat(Run.of(cell(", 'speed': 0.5", "", TABLE, BOX)).trajectory().duration())
        .isCloseTo(
            Math.sqrt(2) * Run.of(Cells.ned(TABLE, BOX)).cycle().time(), withinPercentage(0.1));
  }

  @Test
  void withNoApproachALegIsTheFirstJointsSwing() {
    assertThat(Run.of(cell("", ", 'approach': 0", TABLE, BOX)).trajectory().duration())
        .isCloseTo(2 * 2 * Math.sqrt(2 * Math.atan2(110, 280) / 2.2), within(1e-3));
  }

  @Test
  void aLegThatWouldExceedATorqueLimitIsSlowedToIt() {
    Run quick = Run.of(cell(", 'acceleration': 900", "", TABLE, BOX));
    List<Retreat> retreats = quick.cycle().retreats();
    assertThat(quick.cycle().legs().get(0).duration())
        .isGreaterThan(
            1.5
                * new FreeLeg(
                        new PointToPoint(quick.cell().robot()), retreats.get(1), retreats.get(0))
                    .duration());
    double[] peaks =
        new TorqueGuard(quick.cell().robot()).peaks(quick.trajectory().segments().get(0).rows());
    assertThat(
            IntStream.range(0, 6)
                .mapToDouble(j -> peaks[j] / NED.joint(j).maxTorque())
                .max()
                .orElseThrow())
        .isBetween(0.97, 1.0);
  }

  @Test
  void aFreeGripIsRolledToFitASlot() {
    // Straight ahead, the gripper's 60 mm side lies across this slot.
    String[] slot = {
      fixed("left", "obstacle", 300, 42, 120, 10, 90, ""),
      fixed("right", "obstacle", 300, -42, 120, 10, 90, "")
    };
    Trajectory trajectory =
        Run.of(
                Cells.ned(
                    fixed("table", "table", 0, 300, 60, 60, 20, ""),
                    fixed("box", "box", 300, 0, 40, 40, 20, ""),
                    slot[0],
                    slot[1]))
            .trajectory();
    assertThat(Math.abs(trajectory.segments().get(0).rows().end()[5])).isGreaterThan(0.3);
  }

  @Test
  void aBlockedStationIsNamedWithWhatBlocksIt() {
    CycleOutcome outcome =
        Run.of(
                Cells.ned(
                    TABLE, BOX, fixed("shelf", "obstacle", 280, 110, 60, 60, 10, ", 'z': 100")))
            .outcome();
    assertThat(((CycleOutcome.Failed) outcome).reason())
        .contains("box \"box\"", "obstacle \"shelf\"", " mm ");
  }

  @Test
  void theFinalCheckCatchesEachKindOfFault() {
    Run run = Run.of(Cells.ned(TABLE, BOX));
    Trajectory good = run.trajectory();
    BiFunction<Cell, UnaryOperator<Motion>, String> fault =
        (cell, change) ->
            TrajectoryCheck.fault(
                    cell,
                    run.workspace().shape(),
                    Layout.fixed(cell),
                    new Trajectory(
                        good.segments().stream()
                            .map(
                                segment ->
                                    new Trajectory.Segment(
                                        change.apply(segment.rows()), segment.stop(), 0))
                            .toList()))
                .orElse("");
    assertThat(fault.apply(run.cell(), rows -> rows)).isEmpty();
    assertThat(fault.apply(run.cell(), rows -> rows.stretched(0.995)))
        .contains("acceleration limit");
    assertThat(fault.apply(run.cell(), rows -> rows.stretched(2))).contains("25 ms");
    assertThat(fault.apply(run.cell(), rows -> rows.slice(0, 1))).contains("does not start where");
    assertThat(
            fault.apply(
                Cells.ned(TABLE, BOX, fixed("wall", "obstacle", 300, 0, 260, 2, 150, "")),
                rows -> rows))
        .contains("obstacle \"wall\"");
    assertThat(fault.apply(Cells.ned(TABLE, BOX.replace("110.0", "111.0")), rows -> rows))
        .contains("1 mm off the work point");
    assertThat(fault.apply(Cells.ned(TABLE, BOX.replace("}", ", 'picks': 2}")), rows -> rows))
        .contains("it has 2 stops, but the process asks for 4");
    assertThat(fault.apply(Cells.ned(TABLE, BOX.replace("}", ", 'dwell': 1}")), rows -> rows))
        .contains("dwell");
    assertThat(
            fault.apply(
                Cells.ned(TABLE, BOX.replace("}", ", 'grip': 'along-width'}")), rows -> rows))
        .contains("jaws");
    assertThat(fault.apply(cell("", ", 'approach': 90", TABLE, BOX), rows -> rows))
        .contains("vertical");
    assertThat(fault.apply(cell("", ", 'margin': 16", TABLE, BOX), rows -> rows))
        .contains("too near");
    assertThat(
            fault.apply(
                cell("", ", 'bench': {'x': [-200, 300], 'y': [-300, 300]}", TABLE, BOX),
                rows -> rows))
        .contains("25 mm over the edge");
  }

  @Test
  void aWayBackIsPassedOverOnlyIfItHasTheVeryRowsOfTheWayOut() {
    Run run = Run.of(Cells.ned(TABLE, BOX));
    List<Trajectory.Segment> legs = run.trajectory().segments();
    Motion back = legs.get(1).rows();
    assertThat(back.isReverseOf(legs.get(0).rows())).isTrue();

    for (int changed = 0; changed < 3; changed++) {
      Motion.Builder rows = new Motion.Builder(6);
      for (int row = 0; row < back.knotCount(); row++) {
        double off = row == back.knotCount() / 2 ? 1 : 0;
        double[] configuration = back.configuration(row);
        double[] speeds = back.speeds(row);
        configuration[0] += changed == 0 ? 0.01 * off : 0;
        speeds[0] += changed == 1 ? 0.5 * off : 0;
        rows.add(
            back.time(row)
                - (changed == 2
                    ? 0.9 * off * (back.time(row) - back.time(Math.max(0, row - 1)))
                    : 0),
            configuration,
            speeds);
      }
      Trajectory bent =
          new Trajectory(
              List.of(
                  legs.get(0),
                  new Trajectory.Segment(rows.build(), legs.get(1).stop(), legs.get(1).dwell())));
      assertThat(TrajectoryCheck.fault(run.cell(), run.workspace().shape(), run.layout(), bent))
          .hasValueSatisfying(fault -> assertThat(fault).startsWith("leg 2"));
    }
  }

  @Test
  void theRowsOfTheWayOutDoNotVouchForAPartOnTheWayBack() {
    Run run =
        Run.of(
            Cells.edited(
                Cells.example("tall-part"),
                stored ->
                    stored
                        .withArrayProperty("components")
                        .removeIf(component -> !component.has("at"))));
    List<Trajectory.Segment> legs = run.trajectory().segments();
    Trajectory straightBack =
        new Trajectory(
            List.of(
                legs.get(0),
                new Trajectory.Segment(
                    TrajectorySamples.reversed(legs.get(0).rows()),
                    legs.get(1).stop(),
                    legs.get(1).dwell())));

    assertThat(
            TrajectoryCheck.fault(run.cell(), run.workspace().shape(), run.layout(), straightBack))
        .hasValueSatisfying(
            fault -> assertThat(fault).startsWith("leg 2").contains("the carried part"));
  }
}
