package org.cellplan.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.testing.Arms;
import org.cellplan.testing.Cells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bound on how far a point moves, against where forward kinematics puts it. */
class SweepTest {
  static Stream<Robot> arms() {
    return Stream.concat(
        Stream.of("niryo-ned", "ur5e", "franka-fr3").map(RobotModels::named),
        Stream.of("scara-sliding-joint", "palletiser-mimic-wrist")
            .map(
                name ->
                    CellReader.read(
                            Cells.ROOT.resolve(
                                "cli/src/test/resources/cases/" + name + "/cell.json"))
                        .robot()));
  }

  @ParameterizedTest(name = "arm {index}")
  @MethodSource("arms")
  void noPointMovesFartherThanItsBoundAndTheBoundIsClose(Robot robot) {
    SplittableRandom random = new SplittableRandom(1);
    Kinematics middle = new Kinematics(robot);
    Kinematics moved = new Kinematics(robot);
    Sweep sweep = new Sweep(robot, middle);
    double closest = 0;
    for (int trial = 0; trial < 3000; trial++) {
      double size = Math.pow(10, random.nextDouble(-2.5, 0.2));
      double[] configuration = Arms.randomConfiguration(robot, random);
      double[] steps =
          robot.perJoint(joint -> random.nextInt(3) == 0 ? 0 : size * random.nextDouble(-1, 1));
      double[] bends =
          robot.perJoint(joint -> random.nextInt(3) > 0 ? 0 : size * random.nextDouble(0.3));
      int frame = random.nextInt(1, robot.frameCount() + 1);
      int seenFrom = random.nextBoolean() ? 0 : random.nextInt(frame);
      Vec3 centre = direction(random).times(0.1);
      Vec3 point = centre.plus(direction(random).times(0.03));
      Vec3 towards = direction(random);
      Vec3 up = direction(random);
      middle.setConfiguration(configuration);
      sweep.set(steps, bends);
      sweep.focus(seenFrom, frame, centre.x(), centre.y(), centre.z(), 0.03);
      Vec3 before = middle.baseFromFrame(frame).apply(point);
      double bound = sweep.along(towards.dot(sweep.shiftAt(before)));
      Vec3 upBefore = middle.baseFromFrame(robot.frameCount()).rotate(up);
      for (double share : new double[] {-1, -0.5, 0, 0.5, 1}) {
        moved.setConfiguration(
            IntStream.range(0, steps.length)
                .mapToDouble(
                    j ->
                        configuration[j]
                            + share * steps[j]
                            + (random.nextBoolean() ? 1 : -1) * bends[j])
                .toArray());
        Vec3 shift =
            middle
                .baseFromFrame(seenFrom)
                .apply(
                    moved.baseFromFrame(seenFrom).unapply(moved.baseFromFrame(frame).apply(point)))
                .minus(before);
        assertThat(shift.length()).isLessThanOrEqualTo(sweep.travel + 1e-8);
        assertThat(Math.abs(shift.dot(towards))).isLessThanOrEqualTo(bound + 1e-8);
        assertThat(
                Math.abs(
                    moved.baseFromFrame(robot.frameCount()).rotate(up).angleTo(Vec3.Z)
                        - upBefore.angleTo(Vec3.Z)))
            .isLessThanOrEqualTo(sweep.tilting(upBefore) + 1e-8);
        closest = Math.max(closest, bound > 1e-5 ? Math.abs(shift.dot(towards)) / bound : 0);
      }
    }
    assertThat(closest).isGreaterThan(0.98);
  }

  private static Vec3 direction(SplittableRandom random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }
}
