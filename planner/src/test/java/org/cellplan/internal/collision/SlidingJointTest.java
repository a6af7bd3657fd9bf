package org.cellplan.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.Inertia;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.testing.Arms;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;

/** A rail, a turning column, a lift and a telescope, against plain arithmetic. */
class SlidingJointTest {
  private static final double MASS = 2;
  private static final Inertia POINT = Inertia.ofBox(MASS, Transform.IDENTITY, Vec3.ZERO);
  private static final Transform ALONG_X = Transform.aiming(Vec3.X, Vec3.Y);
  private static final Robot ARM =
      new Robot(
          "gantry",
          List.of(
              new Joint("rail", ALONG_X, -4, 4, 1, 1, 0, Inertia.NONE, true),
              new Joint("column", ALONG_X.inverse(), -3, 3, 1, 1, 0, Inertia.NONE, false),
              new Joint("lift", Transform.IDENTITY, 0.1, 1, 1, 1, 0, Inertia.NONE, true),
              new Joint("boom", ALONG_X, 0.1, 1, 1, 1, 0, POINT, true)),
          Transform.IDENTITY,
          Transform.IDENTITY,
          List.of(new Body("end", 4, 0, List.of(new Sphere(Vec3.ZERO, 0.01)))),
          List.of(),
          0.1,
          0.1,
          List.of());

  private static Vec3 end(double[] q) {
    return new Vec3(q[0] + q[3] * Math.cos(q[1]), q[3] * Math.sin(q[1]), q[2]);
  }

  @Test
  void theToolAndItsSpeedAreWhereArithmeticPutsThem() {
    SplittableRandom random = new SplittableRandom(1);
    Kinematics kinematics = new Kinematics(ARM);
    for (int i = 0; i < 50; i++) {
      double[] q = Arms.randomConfiguration(ARM, random);
      double[] speeds = random.doubles(4, -1, 1).toArray();
      double[] later = IntStream.range(0, 4).mapToDouble(j -> q[j] + 1e-7 * speeds[j]).toArray();
      assertThat(kinematics.toolAt(q).origin().distanceTo(end(q))).isLessThan(1e-9);
      assertThat(kinematics.toolSpeed(q, speeds))
          .isCloseTo(end(later).distanceTo(end(q)) / 1e-7, within(1e-5));
    }
  }

  @Test
  void forcesHaveGravityAndTheCentripetalAndCoriolisTerms() {
    double[] forces =
        new Dynamics(ARM)
            .torques(
                new double[] {1, 0, 0.5, 0.8},
                new double[] {0, 3, 0, 0.5},
                new double[] {0, 0, 1, 0});
    assertThat(forces)
        .containsExactly(
            new double[] {
              -MASS * 9 * 0.8, MASS * 2 * 3 * 0.5 * 0.8, MASS * 10.80665, -MASS * 9 * 0.8
            },
            within(1e-9));
  }

  @Test
  void noLineThatCrossesAThinWallIsProvenFree() {
    Cell cell =
        Cells.ned(
            Cells.fixed("t", "table", 200, 0, 50, 50, 20, ""),
            Cells.fixed("b", "box", 0, 200, 50, 50, 20, ""),
            Cells.fixed("wall", "obstacle", 900, 0, 1, 6000, 2000, ""));
    CollisionChecker checker = new CollisionChecker(new ArmShape(ARM), new Clearance(0, 0));
    checker.setScene(Scene.of(ARM, Layout.fixed(cell)));
    MotionChecker motions = new MotionChecker(checker);
    SplittableRandom random = new SplittableRandom(2);
    int[] outcomes = new int[2];
    for (int i = 0; i < 400; i++) {
      double[] from = Arms.randomConfiguration(ARM, random);
      double[] to = Arms.randomConfiguration(ARM, random);
      double nearest =
          IntStream.rangeClosed(0, 2000)
              .mapToDouble(k -> Math.abs(end(Vectors.between(from, to, k / 2000.0)).x() - 0.9))
              .min()
              .orElseThrow();
      if (nearest < 0.01 || nearest > 0.02) {
        assertThat(motions.isFree(from, to)).isEqualTo(nearest > 0.02);
        outcomes[nearest > 0.02 ? 1 : 0]++;
      }
    }
    assertThat(Math.min(outcomes[0], outcomes[1])).isGreaterThan(50);
  }
}
