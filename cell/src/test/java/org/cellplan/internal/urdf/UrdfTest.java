package org.cellplan.internal.urdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.ExportedCell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.task.Progress;
import org.cellplan.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** A URDF's joints and limits, and files that are not sound. */
class UrdfTest extends SmallArm {

  private static void assertToolAt(Robot robot, Vec3 expected, double... configuration) {
    assertThat(new Kinematics(robot).toolAt(configuration).origin().distanceTo(expected))
        .isLessThan(1e-9);
  }

  @Test
  void aMissingAxisIsXAndAMissingOriginIsNone() throws IOException {
    Robot robot = robot(ARM.replace("<origin xyz='0 0 0.2'/><axis xyz='0 1 0'/>", ""));
    assertToolAt(robot, new Vec3(0, -0.7, 0.1), 0, Math.PI / 2, 0, 0);
  }

  @Test
  void anAxisKeepsItsSignAndLosesItsLength() throws IOException {
    Robot robot = robot(ARM.replace("0 1 0", "0 -3 0").replace("lower='-2'", "lower='-1'"));
    assertToolAt(robot, new Vec3(-0.7, 0, 0.3), 0, Math.PI / 2, 0, 0);
    assertThat(robot.joint(1).lower()).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, Math.PI / 2})
  void rollPitchAndYawTurnAboutFixedAxes(double pitch) throws IOException {
    Robot robot = robot(ARM.replace("xyz='0 0 0.3'", "xyz='0 0 0.3' rpy='0.3 " + pitch + " 0.7'"));
    Vec3 z =
        new Vec3(
            Math.cos(0.7) * Math.sin(pitch) * Math.cos(0.3) + Math.sin(0.7) * Math.sin(0.3),
            Math.sin(0.7) * Math.sin(pitch) * Math.cos(0.3) - Math.cos(0.7) * Math.sin(0.3),
            Math.cos(pitch) * Math.cos(0.3));
    assertToolAt(robot, z.times(0.4).plus(new Vec3(0, 0, 0.6)), 0, 0, 0, 0);
  }

  @Test
  void anEndlessJointIgnoresBoundsAndKeepsItsSpeed() throws IOException {
    Joint joint =
        robot(ARM.replace("revolute", "continuous").replace("lower='-2' upper='2'", "")).joint(0);
    assertThat(List.of(joint.lower(), joint.upper(), joint.maxSpeed()))
        .containsExactly(-2 * Math.PI, 2 * Math.PI, 1.0);
  }

  @Test
  void numbersHaveAPointAndAnyWhiteSpace() throws IOException {
    assertToolAt(robot(ARM.replace("'0 0 0.4'", "' 0\t+0.\n  4e-1 '")), Vec3.Z, 0, 0, 0, 0);
    assertRefused(ARM.replace("0 0 0.4", "0 0 0,4"), "arm.urdf: line 10", "decimal point");
    assertRefused(ARM.replace("0 0 0.4", "0 0.4"), "3 numbers");
  }

  @Test
  void refusesMimicsThatLeadNowhere() {
    assertRefused(
        with(hung("a", "l4", "prismatic", "<mimic joint='ghost'/>", "")), "mimics \"ghost\"");
    assertRefused(
        with(
            hung("a", "l4", "prismatic", "<mimic joint='b'/>", ""),
            hung("b", "l4", "prismatic", "<mimic joint='a'/>", "")),
        "loop");
    assertRefused(
        ARM.replace("<child link='l3'/>", "<child link='l3'/><mimic joint='ghost'/>"),
        "mimics \"ghost\"");
  }

  @Test
  void skipsWhatItDoesNotNeed() throws IOException {
    assertThat(
            robot(
                    with(
                        "<transmission><joint name='j1'/></transmission><gazebo"
                            + " odd='1'><sensor:camera/></gazebo>"))
                .jointNames())
        .containsExactly("j1", "j2", "j3", "j4");
  }

  @Test
  void asksForUnknownLimitsWithTheLineToAdd() throws IOException {
    assertThatThrownBy(() -> cell(ARM, "speed: 1"))
        .hasMessageContainingAll("cell.yaml: robot", "\"acceleration\": [2, 2, 2, 2]");
    String still = ARM.replace("velocity='1'", "velocity='0'");
    assertRefused(ARM.replaceFirst("velocity='1'", "velocity='0'"), "\"velocity\": [");
    assertThat(robot(still).perJoint(Joint::maxSpeed)).containsOnly(1);
    write(
        "limits.yaml",
        "joint_limits:\n"
            + "  j1: &slow {has_velocity_limits: true, max_velocity: !degrees 90, max_acceleration:"
            + " 3}\n"
            + "  j2: *slow\n"
            + "  j3: *slow\n"
            + "  j4: {<<: *slow, max_acceleration: 5}\n");
    Robot robot = cell(still, "limits: limits.yaml").robot();
    assertThat(robot.perJoint(Joint::maxAcceleration)).containsExactly(3, 3, 3, 5);
    assertThat(robot.perJoint(Joint::maxSpeed)).containsOnly(Math.PI / 2);
  }

  @Test
  void aQuaternionTurnsAsItsAnglesDo() throws IOException {
    Robot turned = robot(ARM.replace("xyz='0 0 0.3'", "xyz='0 0 0.3' quat_xyzw='0 1 0 1'"));
    assertToolAt(turned, new Vec3(0.4, 0, 0.6), 0, 0, 0, 0);
    assertRefused(
        ARM.replace("xyz='0 0 0.3'", "rpy='0 0 0' quat_xyzw='0 0 0 1'"), "line 8", "not both");
  }

  @Test
  void whatBearsOnLimitsOrShapesAndIsNotReadIsNamed() throws IOException {
    write(
        "limits.yaml",
        "joint_limits: {j1: {max_effort: 3, max_velocty: 1}, jj2: {max_velocity: 0.1}}");
    Robot robot =
        cell(
                ARM.replace("effort='0'", "effort='0' jerk='5' acceleration='3' deceleration='1.5'")
                    .replace("<box ", "<box scale='2' "),
                "limits: limits.yaml")
            .robot();
    assertThat(robot.perJoint(Joint::maxAcceleration)).containsOnly(1.5);
    assertThat(robot.joint(0).maxTorque()).isEqualTo(3);
    assertThat(String.join("\n", notes))
        .contains(
            "\"jerk\" of <limit>",
            "\"scale\" of <box>",
            "\"max_velocty\" is not read",
            "did you mean \"j2\"?");
  }

  @Test
  void aXacroTakesItsArgumentsAndFindsPackagesByTheirManifests() throws IOException {
    write("deps/renamed-main/package.xml", "<package><name>parts</name></package>");
    write(
        "deps/renamed-main/more.xacro",
        "<robot><xacro:property name='rise' value='${$(arg n) / 10}'/></robot>");
    String xacro =
        ARM.replace(
                "<link name='l0'/>",
                "<xacro:arg name='n' default='4'/><xacro:include filename='$(find"
                    + " parts)/more.xacro'/><link name='l0'/>")
            .replace("0 0 0.4", "0 0 ${rise}");
    assertToolAt(
        cell(xacro, "acceleration: 2, packages: deps, args: {n: 9}").robot(),
        new Vec3(0, 0, 1.5),
        0,
        0,
        0,
        0);
    assertThatThrownBy(() -> cell(xacro, "acceleration: 2, packages: deps, args: {m: 9}"))
        .hasMessageContainingAll("no argument \"m\"", "\"n\"");
    assertRefused(
        xacro.replace("find parts", "find absent"),
        "line 2",
        "the package \"absent\" was not found");
  }

  @Test
  void packagesAreFoundWhereRosWouldLook() throws IOException {
    Path source =
        write("ws/src/a/b/package.xml", "<package><name>one</name></package>").getParent();
    Path installed =
        write("opt/share/two/package.xml", "<package><name>two</name></package>").getParent();
    Packages packages =
        new Packages(
            List.of(),
            folder.resolve("x/y/z/w/v/arm.urdf"),
            Map.of(
                "ROS_PACKAGE_PATH",
                folder.resolve("ws").toString(),
                "AMENT_PREFIX_PATH",
                folder.resolve("opt").toString()));
    assertThat(Stream.of("one", "two", "three", "..").map(packages::find))
        .containsExactly(
            Optional.of(source), Optional.of(installed), Optional.empty(), Optional.empty());
  }

  @Test
  void theSlipsThatRosLetsPassAreRead() throws IOException {
    Robot robot =
        robot(
            "<!-- a -- b --->\n<?xml version='1.0'?>\n"
                + ARM.replace("name='small'", "name='R&D <1>'version='1.0'"));
    assertThat(robot.name()).isEqualTo("R&D <1>");
  }

  @Test
  void listsTheTipsUnlessOneIsObvious() throws IOException {
    String two = hung("camera", "l4", "fixed", "", "") + hung("nozzle", "l4", "fixed", "", "");
    assertRefused(with(two), "add \"tip\", one of: camera, nozzle");
    assertThat(
            cell(with(two, hung("tool0", "l4", "fixed", "", "")), "acceleration: 2")
                .setup()
                .origin())
        .containsEntry("tip", "tool0");
    assertThatThrownBy(() -> cell(ARM, "acceleration: 2, tip: l3"))
        .hasMessageContaining("3 moving joints");
  }

  @Test
  void loadsNoEntity() throws IOException {
    Path other = write("other.txt", "<link name='smuggled'/>");
    assertRefused(
        "<!DOCTYPE robot [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + with("&e;"),
        "not valid XML");
    assertRefused(with("<a>".repeat(200) + "</a>".repeat(200)), "nested 100 deep");
  }

  @Test
  void damagedFilesGiveAnArmOrAClearError() throws IOException {
    Path file = write("arm.urdf", with(hung("a", "l4", "prismatic", "<limit upper='0.01'/>", "")));
    Damage.survives(
        file,
        1000,
        damaged -> {
          UrdfArm arm =
              new UrdfArm(
                  new Description(damaged, Map.of(), List.of(), note -> {}),
                  "",
                  "",
                  damaged.toString());
          arm.withShapes(arm.skeleton(), null, Progress.SILENT);
        });
  }

  @Test
  void softLimitsNarrowARangeAndNeverWidenIt() throws IOException {
    Robot robot =
        robot(
            ARM.replace(
                LIMIT,
                LIMIT
                    + "<safety_controller soft_lower_limit='-1.5' soft_upper_limit='3'"
                    + " k_velocity='1'/>"));
    assertThat(List.of(robot.joint(1).lower(), robot.joint(1).upper())).containsExactly(-1.5, 2.0);
  }

  @Test
  void anExportedCellStandsAloneAndRefusesAChangeOfItsTool() throws IOException {
    Cell cell =
        cell(
            ARM,
            "acceleration: 2, width: 80, depth: 80, tcp: [0, 0, 50], tool: {diameter: 10, length:"
                + " 40}");
    ObjectNode fixed =
        ExportedCell.of(
            cell,
            new Layout(
                BasePose.ORIGIN,
                List.of(
                    Placement.squarely(cell.components().get(0), 0.3, 0, true),
                    Placement.squarely(cell.components().get(1), 0, 0.3, false))));
    Files.delete(folder.resolve("vendor/urdf/arm.urdf"));
    Cell again = CellReader.read(write("built.json", Json.text(fixed)));
    assertThat(again.robot().bodies()).isEqualTo(cell.robot().bodies());
    assertThat(Layout.fixed(again).placements().get(0).angle()).isEqualTo(90);
    fixed.withObject("/robot/tool").put("length", 60);
    assertThatThrownBy(() -> CellReader.read(write("built.json", Json.text(fixed))))
        .hasMessageContaining("\"tool\" was changed");
  }
}
