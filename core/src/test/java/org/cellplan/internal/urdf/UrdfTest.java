package org.cellplan.internal.urdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.CellWriter;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Damage;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.MeshTruth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** Each case changes one thing in a small arm: a waist and three hinges, upright at zero. */
class UrdfTest {
  private static final String LIMIT = "<limit lower='-2' upper='2' velocity='1' effort='0'/>";
  private static final String CUBE = "<box size='0.01 0.01 0.01'/>";
  private static final String ARM =
      "<robot name='small'>\n<link name='l0'/>\n"
          + IntStream.rangeClosed(1, 4)
              .mapToObj(
                  i ->
                      ("<link name='l%1$d'>%3$s</link>\n"
                              + "<joint name='j%1$d' type='revolute'><parent link='l%2$d'/><child"
                              + " link='l%1$d'/><origin xyz='0 0 0.%1$d'/><axis"
                              + " xyz='%4$s'/>%5$s</joint>\n")
                          .formatted(
                              i,
                              i - 1,
                              i == 4 ? collision(CUBE, "0 0 0") : "",
                              i == 1 ? "0 0 1" : "0 1 0",
                              LIMIT))
              .collect(Collectors.joining())
          + "</robot>";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static String collision(String shape, String at) {
    return "<collision><origin xyz='" + at + "'/><geometry>" + shape + "</geometry></collision>";
  }

  private static String hung(
      String link, String from, String type, String jointBody, String linkBody) {
    return "<link name='%1$s'>%5$s</link><joint name='%1$s' type='%3$s'><parent link='%2$s'/><child link='%1$s'/>%4$s</joint>\n"
        .formatted(link, from, type, jointBody, linkBody);
  }

  private static String with(String... parts) {
    return ARM.replace("</robot>", String.join("", parts) + "</robot>");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Cell cell(String urdf, String fields) throws IOException {
    write("vendor/urdf/arm.urdf", urdf);
    return CellReader.read(
        write(
            "cell.yaml",
            "robot: {urdf: vendor/urdf/arm.urdf, "
                + fields
                + "}\n"
                + "components:\n"
                + "- {name: t, role: table, width: 50, depth: 50, height: 9}\n"
                + "- {name: b, role: box, width: 50, depth: 50, height: 9}"),
        null,
        notes::add);
  }

  private Robot robot(String urdf) throws IOException {
    return cell(urdf, "acceleration: 2").robot();
  }

  private static void assertToolAt(Robot robot, Vec3 expected, double... posture) {
    assertThat(new Kinematics(robot).toolAt(posture).origin().distanceTo(expected))
        .isLessThan(1e-9);
  }

  /** From a point, given relative to the last joint of the upright arm, to a link's spheres. */
  private static double distance(Robot robot, String link, double x, double y, double z) {
    Body body =
        robot.bodies().stream().filter(b -> b.name().equals(link)).findFirst().orElseThrow();
    Kinematics kinematics = new Kinematics(robot);
    kinematics.setPosture(new double[4]);
    return MeshTruth.distance(
        kinematics.baseFromFrame(body.frame()).inverse().apply(new Vec3(x, y, 1 + z)),
        body.spheres());
  }

  private void assertRefused(String urdf, String... words) {
    assertThatThrownBy(() -> robot(urdf))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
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
  void everyCollisionOfALinkCounts() throws IOException {
    Robot robot =
        robot(
            ARM.replace(
                "</collision>",
                "</collision>"
                    + collision("<sphere radius='0.01'/>", "0.05 0 0")
                    + collision("<cylinder radius='0.005' length='0.04'/>", "0 0.05 0")));
    assertThat(distance(robot, "l4", 0.005, 0.005, 0.005)).isNegative();
    assertThat(distance(robot, "l4", 0.06, 0, 0)).isNegative();
    assertThat(distance(robot, "l4", 0, 0.055, 0.02)).isNegative();
    assertThat(distance(robot, "l4", 0.025, 0, 0)).isPositive();
  }

  private String withMesh(String path, String attributes) throws IOException {
    write(path, "v 0 0 0\nv 20 0 0\nv 0 10 0\nf 1 2 3\n");
    return ARM.replace(
        collision(CUBE, "0 0 0"), collision("<mesh " + attributes + "/>", "0.03 0 0"));
  }

  @ParameterizedTest
  @CsvSource({
    "vendor/meshes/Hand.OBJ, package://another_name/meshes/Hand.OBJ",
    "pkg/meshes/Hand.OBJ, package://pkg/meshes/Hand.OBJ",
    "vendor/meshes/Hand.OBJ, ../meshes/Hand.OBJ",
    "vendor/meshes/Hand.OBJ, ..\\meshes\\hand.obj",
    "far/pkg/Hand.OBJ, package://pkg/Hand.OBJ"
  })
  void findsAMeshAndScalesItBeforePlacingIt(String path, String reference) throws IOException {
    Robot robot =
        cell(
                withMesh(path, "filename='" + reference + "' scale='0.001 0.002 0.001'"),
                "acceleration: 2, packages: far")
            .robot();
    assertThat(distance(robot, "l4", 0.05, 0, 0)).isNegative();
    assertThat(distance(robot, "l4", 0.03, 0.02, 0)).isNegative();
    assertThat(distance(robot, "l4", 0.02, 0, 0)).isPositive();
  }

  @Test
  void namesAMeshThatIsMissingOrAbsurd() throws IOException {
    assertRefused(
        withMesh("a.obj", "filename='package://pkg/b.obj'"),
        "package://pkg/b.obj",
        "Tried: ",
        "vendor/urdf/pkg/b.obj");
    assertRefused(withMesh("a.obj", "filename='../../a.obj'"), "\"l4\"", "scale=\"0.001");
  }

  @Test
  void numbersHaveAPointAndAnyWhiteSpace() throws IOException {
    assertToolAt(robot(ARM.replace("'0 0 0.4'", "' 0\t+0.\n  4e-1 '")), Vec3.Z, 0, 0, 0, 0);
    assertRefused(ARM.replace("0 0 0.4", "0 0 0,4"), "arm.urdf: line 10", "decimal point");
    assertRefused(ARM.replace("0 0 0.4", "0 0.4"), "3 numbers");
  }

  @Test
  void fingersCountOverTheStrokeThatTheirLeaderGives() throws IOException {
    String slide = "<axis xyz='0 1 0'/><limit lower='0' upper='0.02'/>";
    Cell cell =
        cell(
            with(
                hung("a", "l4", "prismatic", slide, ""),
                hung("b", "l4", "prismatic", slide + "<mimic joint='a' multiplier='-1'/>", ""),
                hung(
                    "c",
                    "l4",
                    "prismatic",
                    slide + "<mimic joint='b' multiplier='2' offset='-0.03'/>",
                    collision(CUBE, "0 0 0"))),
            "acceleration: 2");
    assertThat(cell.setup().origin()).containsEntry("base", "l0").containsEntry("tip", "l4");
    for (double y = -0.075; y <= -0.025; y += 0.001) {
      assertThat(distance(cell.robot(), "c", 0.005, y, 0.005)).isNegative();
    }
    assertThat(distance(cell.robot(), "c", 0, -0.015, 0)).isPositive();
    assertThat(Math.abs(new Kinematics(cell.robot()).toolAt(new double[4]).xAxis().y()))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void turningFingersCountOverTheirWholeSwing() throws IOException {
    String hinge = "<axis xyz='0 1 0'/><limit lower='0' upper='1'/>";
    Robot robot =
        robot(
            with(
                hung("finger", "l4", "revolute", hinge, ""),
                hung(
                    "pad",
                    "finger",
                    "revolute",
                    "<origin xyz='0 0 0.04'/>" + hinge + "<mimic joint='finger' multiplier='-1'/>",
                    collision(CUBE, "0 0 0"))));
    assertThat(robot.jointCount()).isEqualTo(4);
    for (double angle = 0; angle <= 1; angle += 1.0 / 256) {
      assertThat(
              distance(
                  robot,
                  "pad",
                  0.04 * Math.sin(angle) + 0.005,
                  0.005,
                  0.04 * Math.cos(angle) + 0.005))
          .isNegative();
    }
    assertThat(distance(robot, "pad", -0.015, 0, 0.04)).isPositive();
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
    assertThatThrownBy(
            () ->
                cell(
                    ARM.replace("<child link='l3'/>", "<child link='l3'/><mimic joint='j2'/>"),
                    "acceleration: 2, tip: l4"))
        .hasMessageContainingAll("\"j3\"", "mimics another joint");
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
    assertRefused(still, "\"velocity\": [");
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
  void tellsHowToExpandXacro() {
    assertRefused(
        with("<xacro:include filename='more.xacro'/>"),
        "it is a xacro file",
        ": xacro ",
        "arm.expanded.urdf");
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
        .hasMessageContaining("3 turning joints");
  }

  @Test
  void checksFarLinksUnlessAnSrdfLetsThemTouch() throws IOException {
    String urdf =
        ARM.replace(
                "<link name='l0'/>",
                "<link name='l0'>"
                    + collision("<box size='0.1 0.06 0.02'/>", "0.01 0 0.01")
                    + "</link>")
            .replace("<link name='l3'>", "<link name='l3'>" + collision(CUBE, "0 0 0.2"));
    Robot robot = robot(urdf);
    assertThat(robot.selfPairs()).containsExactly(new Robot.Pair(0, 1), new Robot.Pair(0, 2));
    assertThat(List.of(robot.width(), robot.depth())).containsExactly(0.12, 0.06);
    write("arm.srdf", "<robot><disable_collisions link1='l4' link2='l0'/></robot>");
    assertThat(cell(urdf, "acceleration: 2, srdf: arm.srdf").robot().selfPairs())
        .containsExactly(new Robot.Pair(0, 1), new Robot.Pair(1, 2));
  }

  @Test
  void aVisualStandsInForAMissingCollision() throws IOException {
    assertThat(distance(robot(ARM.replace("collision", "visual")), "l4", 0.005, 0.005, 0.005))
        .isNegative();
    assertThat(notes).anyMatch(note -> note.contains("<visual> stands in"));
    assertRefused(ARM.replace("collision", "other"), "no motion could be checked");
  }

  @Test
  void aCellAddsAToolAndIsStoredWithoutItsFiles() throws IOException {
    Cell cell =
        cell(
            ARM,
            "acceleration: 2, tcp: [0, 0, 60], tool: {shape: cylinder, diameter: 2 cm, length:"
                + " 60}");
    assertThat(distance(cell.robot(), "the tool", 0.01, 0, 0.06)).isNegative();
    assertThat(distance(cell.robot(), "the tool", 0, 0, 0.065)).isPositive();
    ObjectNode document = Json.object();
    CellWriter.embed(cell, document);
    Files.delete(folder.resolve("vendor/urdf/arm.urdf"));
    assertThat(CellReader.embeddedIn(Json.parse(Json.text(document), "stored")).setup())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(cell.setup());
    assertThat(document.at("/cell/robot").propertyNames())
        .contains("base", "tip", "width", "depth", "tool");
  }

  @Test
  void skipsTheEmptyMeshOfAFrame() throws IOException {
    write("vendor/urdf/frame.stl", "solid frame" + " ".repeat(69));
    assertThat(
            robot(
                    with(
                        hung(
                            "end",
                            "l4",
                            "fixed",
                            "",
                            collision("<mesh filename='frame.stl'/>", "0 0 0"))))
                .bodies())
        .hasSize(1);
    assertThat(notes).contains("the shape of the link \"end\" is empty");
  }

  @Test
  void refusesATurretThatTurnsInTheBench() {
    assertRefused(
        ARM.replace("<link name='l1'>", "<link name='l1'>" + collision(CUBE, "0 0 -0.11")),
        "15 mm below the bench");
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
          UrdfArm arm = new UrdfArm(damaged, "", "", damaged.toString(), note -> {});
          arm.withShapes(arm.skeleton(), null, List.of());
        });
  }
}
