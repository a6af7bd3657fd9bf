package org.cellplan.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.testing.Arms;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An arm whose wrist undoes its elbow, against plain arithmetic. */
class MimicJointTest {
  private static final Path CASE =
      Cells.ROOT.resolve("cli/src/test/resources/cases/palletiser-mimic-wrist");
  private static final double MASS = 2;

  private static Robot arm;

  @BeforeAll
  static void giveTheHandAMass(@TempDir Path folder) throws IOException {
    String inertial =
        "<inertial><origin xyz='0 0 0.05'/><mass value='%s'/><inertia ixx='0' iyy='0' izz='0'"
            + " ixy='0' ixz='0' iyz='0'/></inertial>";
    Files.writeString(
        folder.resolve("arm.urdf"),
        Files.readString(CASE.resolve("arm.urdf"))
            .replaceAll(
                "<link name=\"(turret|upper|fore|wrist)\">", "$0" + inertial.formatted(1e-7))
            .replace("<link name=\"hand\">", "<link name=\"hand\">" + inertial.formatted(MASS)));
    arm =
        CellReader.read(Files.copy(CASE.resolve("cell.json"), folder.resolve("cell.json"))).robot();
  }

  private static Vec3 tip(double[] q) {
    double out = 0.3 * Math.sin(q[1]) + 0.2 * Math.sin(q[1] + q[2]);
    return new Vec3(
        out * Math.cos(q[0]),
        out * Math.sin(q[0]),
        0.12 + 0.3 * Math.cos(q[1]) + 0.2 * Math.cos(q[1] + q[2]));
  }

  @Test
  void theFollowerIsNoJointButItsRangeHolds() {
    assertThat(arm.jointNames()).containsExactly("j1", "j2", "j3", "j5");
    assertThat(arm.joint(2).upper()).isEqualTo(2);
  }

  @Test
  void theToolAndTheTorquesAreThoseOfArithmetic() {
    SplittableRandom random = new SplittableRandom(1);
    Kinematics kinematics = new Kinematics(arm);
    double h = 1e-4;
    for (int i = 0; i < 50; i++) {
      double[] q = Arms.randomConfiguration(arm, random);
      double[] speeds = random.doubles(4, -1, 1).toArray();
      double[] accelerations = random.doubles(4, -3, 3).toArray();
      DoubleFunction<Vec3> at =
          time ->
              tip(
                  IntStream.range(0, 4)
                      .mapToDouble(
                          j -> q[j] + time * speeds[j] + time * time * accelerations[j] / 2)
                      .toArray());
      assertThat(kinematics.toolAt(q).origin().distanceTo(tip(q))).isLessThan(1e-8);
      assertThat(kinematics.toolSpeed(q, speeds))
          .isCloseTo(at.apply(h).distanceTo(at.apply(-h)) / (2 * h), within(1e-6));
      Vec3 force =
          at.apply(h)
              .plus(at.apply(-h))
              .minus(tip(q).times(2))
              .times(1 / (h * h))
              .plus(Vec3.Z.times(9.80665))
              .times(MASS);
      double[] byVirtualWork =
          IntStream.range(0, 4)
              .mapToDouble(
                  j -> {
                    double[] nudged = q.clone();
                    nudged[j] += 1e-7;
                    return force.dot(tip(nudged).minus(tip(q))) / 1e-7;
                  })
              .toArray();
      assertThat(new Dynamics(arm).torques(q, speeds, accelerations))
          .containsExactly(byVirtualWork, within(1e-4));
    }
  }
}
