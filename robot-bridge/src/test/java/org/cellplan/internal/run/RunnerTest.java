package org.cellplan.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.dataset.DatasetReader;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.routine.RunPlan;
import org.cellplan.internal.simulator.Software;
import org.cellplan.testing.Cells;
import org.cellplan.testing.FixedLayouts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class RunnerTest {
  private static final double[] TABLE = Rig.PLAN.round().get(0).rows().start();

  private final Rig rig = new Rig();

  @ParameterizedTest
  @EnumSource(names = {"V3", "V4"})
  void runsTheCycleInEitherDialect(Software software) {
    rig.software = software;
    rig.fragments = software == Software.V3;
    assertThat(rig.run().failure).isNull();
    assertThat(rig.notes)
        .containsExactly(
            "learning mode: off",
            "controller: reset",
            "controller: goal 1",
            "tool: command 1",
            "controller: goal 2",
            "tool: command 2",
            "controller: goal 3",
            "tool: command 1",
            "controller: goal 4",
            "tool: command 2",
            "controller: goal 5",
            "tool: command 1");
    assertThat(rig.distanceTo(TABLE)).isLessThan(1e-4);
    for (RunLog.Entry entry : rig.log.entries()) {
      double fullSpeed =
          FixedLayouts.LAYOUT.trajectory().segments().get(entry.leg() - 1).rows().duration();
      assertThat(entry.measured().seconds()).isCloseTo(4 * fullSpeed, within(0.03));
      assertThat(entry.measured().trackingError()).isBetween(1e-4, 0.01);
    }
  }

  @Test
  void worksTheVacuumOfANed2AndResetsNothing() {
    Cell cell =
        Cells.parse(
            "{'robot': {'model': 'niryo-ned2', 'tcp': [45, 0, 0]}, 'components': ["
                + Cells.fixed("table", "table", 250, 0, 60, 60, 20, ", 'workHeight': 80")
                + ","
                + Cells.fixed("lids", "box", 200, 150, 60, 60, 20, ", 'workHeight': 80")
                + "]}");
    rig.plan = new RunPlan(cell, FixedLayouts.verified(cell), 0.5, false);
    rig.model = "niryo-ned2";
    rig.tool = 31;
    assertThat(rig.run().failure).isNull();
    assertThat(rig.notes("tool"))
        .containsExactly("tool: command 11", "tool: command 10", "tool: command 11");
    assertThat(rig.notes).doesNotContain("controller: reset");
  }

  @Test
  void writesLegsThatTrainingReadsAtFullSpeed(@TempDir Path folder) {
    rig.cycles = 5;
    rig.rate = 80;
    assertThat(rig.run().failure).isNull();
    Path file = RunLog.freshFile(folder, "L01");
    rig.log.write(file);
    assertThat(RunLog.freshFile(folder, "L01")).hasFileName("measured-L01-2.csv");
    List<LegSample> samples = DatasetReader.read(file, null).samples();
    assertThat(samples).hasSize(20);
    Motion last = FixedLayouts.LAYOUT.trajectory().segments().get(3).rows();
    assertThat(samples.get(19).time()).isCloseTo(last.duration(), within(0.01));
    assertThat(samples.get(19).from()).containsExactly(last.start(), within(1e-7));
  }

  @Test
  void aTourNeedsNoToolAndWorksNone() {
    rig.plan = new RunPlan(FixedLayouts.CELL, FixedLayouts.LAYOUT, 0.25, true);
    rig.tool = 0;
    assertThat(rig.run().failure).isNull();
    assertThat(rig.notes("controller: goal")).hasSize(4);
    assertThat(rig.notes("tool")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"V4", "ROS2"})
  void drivesAnyController(Software software) {
    rig.software = software;
    rig.model = "niryo-ned2";
    rig.controller = NedNames.CONTROLLER + "/follow_joint_trajectory";
    assertThat(rig.run().failure).isNull();
    assertThat(rig.notes).hasSize(5).allMatch(note -> note.startsWith("controller: goal"));
    assertThat(rig.distanceTo(TABLE)).isLessThan(0.001);
  }

  @Test
  void calibratesOnRequestAndSetsOutFromWhereThatEnds() {
    rig.calibrated = false;
    rig.calibrate = true;
    rig.configuration = List.of(1.0, -3.0, 0.0, 0.0, 0.0, 0.0);
    assertThat(rig.run().failure).isNull();
    assertThat(rig.notes).startsWith("calibration: started", "learning mode: off");
  }

  @Test
  void leavesASaggedRest() {
    rig.configuration = List.of(0.0, 0.63, -1.37, 0.0, -0.85, 0.0);
    rig.calibrate = true;
    assertThat(rig.run().failure).isNull();
    assertThat(rig.notes("controller: goal")).hasSize(6);
    assertThat(rig.notes("calibration")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "niryo-ned2, 11, true, 'the robot is a niryo-ned2, but the design is for a niryo-ned'",
    "niryo-ned, 12, true, 'has Gripper 2 (id 12), but the design is for Gripper 1'",
    "niryo-ned, 0, true, has no tool",
    "niryo-ned, 11, false, add --calibrate"
  })
  void touchesNothingOnTheWrongRobot(String model, int tool, boolean calibrated, String message) {
    rig.model = model;
    rig.tool = tool;
    rig.calibrated = calibrated;
    assertThat(rig.run().failure)
        .hasMessageContaining(message)
        .hasMessageContaining("No move was sent");
    assertThat(rig.failure.exitStatus()).isEqualTo(4);
    assertThat(rig.notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 11, 12})
  void touchesNothingOnARobotThatIsBusy(int status) {
    rig.status = status;
    assertThat(rig.run().failure)
        .hasMessageContaining("program")
        .hasMessageContaining("No move was sent");
    assertThat(rig.notes).isEmpty();
  }

  @Test
  void saysThatOldSoftwareIsNotSupported() {
    rig.software = Software.V3_1;
    assertThat(rig.run().failure)
        .hasMessageContaining("software before 3.2")
        .hasMessageContaining("No move was sent");
  }

  @Test
  void aCycleThatStartsWithAPartInHandSaysSoAndGripsFirst() {
    Cell cell =
        Cells.process(
            "",
            ", 'parts': {'cube': {'size': [15, 15, 15]}}",
            "{'place': 'out.p', 'busy': 0.5}, {'pick': 'in.p', 'part': 'cube'}",
            Cells.station("in", 250, -80, 0, "'at': [0, 0, 40]"),
            Cells.station("out", 250, 80, 0, "'at': [0, 0, 40]"));
    rig.model = "niryo-ned2";
    rig.plan = new RunPlan(cell, FixedLayouts.verified(cell), 0.25, false);
    assertThat(rig.plan.heldAtStart().orElseThrow().event()).isEqualTo("pick:in.p");
    assertThat(rig.run().failure).isNull();
    assertThat(rig.notes("tool"))
        .containsExactly("tool: command 2", "tool: command 1", "tool: command 2");
  }

  @Test
  void aSlidingJointIsDrivenInMetres() {
    DesignResult stored =
        ResultFolder.read(Cells.ROOT.resolve("cli/src/test/resources/format-2/result"));
    rig.plan = new RunPlan(stored.cell(), stored.layout("L01"), 0.25, false);
    double[] start = rig.plan.round().get(0).rows().start();
    rig.robot = stored.cell().robot();
    rig.software = Software.ROS2;
    rig.controller = NedNames.CONTROLLER;
    rig.configuration =
        Arrays.stream(stored.layout("L01").trajectory().segments().get(0).rows().end())
            .boxed()
            .toList();
    assertThat(rig.run().failure).isNull();
    assertThat(rig.distanceTo(start)).isLessThan(1e-3);
  }

  @Test
  void doesNotCalibrateIntoAComponent() {
    Cell cell =
        Cells.ned(
            Cells.fixed("table", "table", 30, -250, 80, 80, 30, ""),
            Cells.fixed("bolts", "box", -100, -230, 60, 60, 30, ""),
            Cells.fixed("post", "obstacle", 170, 0, 30, 30, 200, ""));
    rig.plan = new RunPlan(cell, FixedLayouts.verified(cell), 0.25, false);
    rig.calibrated = false;
    rig.calibrate = true;
    assertThat(rig.run().failure).hasMessageContaining("no room to calibrate");
    assertThat(rig.notes).isEmpty();
  }

  @Test
  void touchesNothingWithoutConsent() {
    rig.agrees = false;
    rig.calibrated = false;
    rig.calibrate = true;
    assertThat(rig.run().failure).hasMessageContaining("not confirmed");
    assertThat(rig.notes).isEmpty();
  }

  @Test
  void namesAControllerThatIsNotThere() {
    rig.controller = "other_controller";
    assertThat(rig.run().failure).hasMessageContaining("/other_controller did not show itself");
  }

  @Test
  void listsTheRos2ControllersBeforeAnyMove() {
    rig.software = Software.ROS2;
    rig.controller = "other_controller";
    assertThat(rig.run().failure)
        .hasMessageContaining("/other_controller is not there; choose from " + NedNames.CONTROLLER)
        .hasMessageEndingWith("No move was sent.");
    assertThat(rig.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ws://arm, ws://arm:9090",
    "wss://arm/bridge, wss://arm/bridge",
    "ws://[::1]:80, ws://[::1]:80"
  })
  void readsAddresses(String typed, String meant) {
    assertThat(RunSettings.address(typed)).hasToString(meant);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "arm:9090",
        "http://arm",
        "ws://",
        "ws://arm:99999",
        "ws://a b",
        "ws://me@arm",
        "ws://arm#x"
      })
  void refusesOtherAddresses(String typed) {
    assertThatThrownBy(() -> RunSettings.address(typed)).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"V4", "ROS2"})
  void anotherArmsGripperStallsOnEachPartAndMustOpenFully(Software software) {
    Function<Double, Rig> run =
        open -> {
          Rig other = new Rig();
          other.software = software;
          other.model = "niryo-ned2";
          other.plan =
              new RunPlan(
                  FixedLayouts.cell(other.model),
                  FixedLayouts.verified(FixedLayouts.cell(other.model)),
                  0.25,
                  false);
          other.configuration =
              Arrays.stream(other.plan.round().get(0).rows().start()).boxed().toList();
          other.controller = NedNames.CONTROLLER;
          other.gripper = new GripperAction("gripper_controller/gripper_cmd", open, 0.8, 0);
          return other.run();
        };
    Rig good = run.apply(0.0);
    assertThat(good.failure).isNull();
    assertThat(good.notes("gripper"))
        .containsExactly(
            "gripper: to 0.0",
            "gripper: to 0.8",
            "gripper: to 0.0",
            "gripper: to 0.8",
            "gripper: to 0.0");
    assertThat(run.apply(0.6).failure).hasMessageContaining("failed to release: it stalled");
  }
}
