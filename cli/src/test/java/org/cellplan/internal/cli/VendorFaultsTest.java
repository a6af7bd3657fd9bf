package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.MeshFiles;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Small descriptions with the habits and the faults of those that makers publish. */
class VendorFaultsTest {
  private static Path cell(String name) {
    return Cells.ROOT.resolve("cli/src/test/resources/cases/" + name + "/cell.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "first-joint-rounded-pi | 0 | Nothing is wrong | cannot turn",
        "limits-no-acceleration | 2 | joint_limits.yaml leaves these limits out, or has them"
            + " switched off | \"limits\":",
        "limits-raise-speed | 0 | raise \"velocity\" in the URDF's <limit> | is not read",
        "limits-scaling-factors | 0 | down to 0.1, are not applied; to slow the arm, give \"speed\""
            + " | is not read",
        "limits-scaling-factors | 0 | jerk limits are not applied | is not read",
        "ned2-driver-range | 3 | beyond the stop of joint_1 | Nothing is wrong",
        "palletiser-mimic-wrist | 3 | j4 (follows j3) | \"base\"",
        "scara-sliding-joint | 0 | Nothing is wrong | \"base\"",
        "soft-limits | 3 | beyond the stop of j1 | Nothing is wrong",
        "stale-absolute-mesh-path | 0 | so those in | was not found",
        "tool-axis-advice-backwards | 0 | \"toolAxis\": [1, 0, 0] | [-1, 0, 0]",
        "unused-xacro-property | 0 | Nothing is wrong | xacro file",
        "xacro-advice-overwrites | 0 | Nothing is wrong | xacro file",
        "xml-comment-dashes | 0 | Nothing is wrong | not valid"
      })
  void checkSaysWhatIsSo(String name, int status, String said, String unsaid) {
    Invocation run = Invocation.of("check", cell(name));
    assertThat(run.out() + run.err()).contains(said).doesNotContain(unsaid);
    assertThat(run.status()).as(run.err()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"limits-deceleration, 1", "limits-var-prefix, 0.5", "urdf-1.2-acceleration, 1.5"})
  void theLowestAccelerationIsKept(String name, double limit) {
    assertThat(CellReader.read(cell(name)).robot().perJoint(Joint::maxAcceleration))
        .containsOnly(limit);
  }

  @Test
  void aGlbMeshHasItsSize() {
    assertThat(
            MeshFiles.read(cell("glb-collision-mesh").resolveSibling("hand.glb"))
                .bounds()
                .size()
                .distanceTo(new Vec3(0.02, 0.02, 0.05)))
        .isLessThan(1e-6);
    assertThat(CellReader.read(cell("glb-collision-mesh")).robot().bodies())
        .anyMatch(body -> body.name().equals("hand"));
  }

  @Test
  void anSrdfFreesALinkFromAllPairsButThoseThatItEnables() {
    Robot robot = CellReader.read(cell("srdf-default-collisions")).robot();
    assertThat(
            robot.selfPairs().stream()
                .map(
                    pair ->
                        robot.bodies().get(pair.first()).name()
                            + " "
                            + robot.bodies().get(pair.second()).name())
                .filter(pair -> pair.contains("sleeve")))
        .containsExactly("base_link sleeve");
  }

  @Test
  void aScaraIsDesignedAndStoredInFormat2(@TempDir Path folder) {
    JsonNode result =
        Invocation.succeeding(
                "design",
                cell("scara-sliding-joint"),
                "--out",
                folder.resolve("r"),
                "--effort",
                "quick",
                "--layouts",
                2,
                "--no-cache",
                "--json")
            .json();
    assertThat(result.path("format").intValue()).isEqualTo(2);
    assertThat(result.at("/arm/joints").valueStream().filter(joint -> joint.has("slides")))
        .hasSize(1);
    Invocation.succeeding("report", folder.resolve("r"));
  }
}
