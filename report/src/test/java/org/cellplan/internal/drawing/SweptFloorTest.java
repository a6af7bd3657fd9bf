package org.cellplan.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotModels;
import org.junit.jupiter.api.Test;

class SweptFloorTest {
  @Test
  void reachesAsFarAsTheArmsSpheresAndLittleFarther() {
    Robot robot = RobotModels.named("niryo-ned");
    double[] rest = new double[6];
    Motion rows =
        new Motion.Builder(6)
            .add(0, new double[] {-1, -0.2, -0.5, 0, -0.8, 0}, rest)
            .add(1, new double[] {0.2, -0.9, 0.6, 0.4, -0.3, 1}, new double[] {1, 0, 0, 0, 0, 0})
            .add(2, new double[] {1.2, -0.3, -0.3, 0, -0.9, 0}, rest)
            .build();
    List<Vec3> outline =
        SweptFloor.of(
                robot,
                SweptFloor.balls(new ArmShape(robot)),
                BasePose.ORIGIN,
                Map.of(rows, Optional.empty()))
            .outline();

    double[] radii = new double[outline.size()];
    Kinematics kinematics = new Kinematics(robot);
    for (int step = 0; step <= 200; step++) {
      kinematics.setConfiguration(rows.configurationAt(step / 100.0));
      for (int frame = 0; frame <= robot.frameCount(); frame++) {
        Transform pose = kinematics.baseFromFrame(frame);
        for (Sphere sphere : robot.spheresIn(frame).toList()) {
          Vec3 centre = pose.apply(sphere.centre());
          int direction =
              Math.floorMod(
                  Math.round(Math.atan2(centre.y(), centre.x()) / Angles.TURN * radii.length),
                  radii.length);
          radii[direction] =
              Math.max(radii[direction], Math.hypot(centre.x(), centre.y()) + sphere.radius());
        }
      }
    }
    for (int i = 0; i < radii.length; i++) {
      assertThat(outline.get(i).length()).as("direction %d", i).isGreaterThan(radii[i] - 0.01);
    }
    double farthest = Arrays.stream(radii).max().orElseThrow();
    assertThat(outline.stream().mapToDouble(Vec3::length).max().orElseThrow())
        .isBetween(farthest - 0.002, farthest + 0.03);
  }
}
