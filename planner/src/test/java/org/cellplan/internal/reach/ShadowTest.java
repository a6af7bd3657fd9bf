package org.cellplan.internal.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.testing.Cells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadowTest {
  private static final double ROOM = 0.002;

  @ParameterizedTest
  @CsvSource({"0, 0.06", "0, 0.14", "0, 0.23", "0, 0.42", "0.25, 0.27"})
  void agreesWithTheArmsSpheresOnTheWholeVertical(double bottom, double top) {
    Workspace workspace = new Workspace(Cells.example("tall-stations"));
    ReachabilityMap map = workspace.tables().orElseThrow().map(0.02).orElseThrow();
    ShadowTable shadows = new ShadowTable(workspace.shape(), map, bottom, top, ROOM);
    ReachabilityEntry entry = new ReachabilityEntry(map);
    Shadow.Pose pose = new Shadow.Pose();
    int links = workspace.robot().frameCount();
    SplittableRandom random = new SplittableRandom(1);
    int touching = 0;
    int falseAlarms = 0;
    for (int i = 0; i < 600; i++) {
      Vec3 point =
          Transform.yaw(random.nextDouble(-150, 150), Vec3.ZERO)
              .xAxis()
              .times(random.nextDouble(map.inner(), 0.95 * map.outer()));
      entry.moveTo(point.x(), point.y(), 0).rollTo(random.nextDouble(-1.5, 1.5));
      double along = random.nextDouble(0.5, 1.2);
      Rect rect =
          Rect.centred(
              along * point.x() + random.nextDouble(-0.1, 0.1),
              along * point.y() + random.nextDouble(-0.1, 0.1),
              random.nextDouble(0.02, 0.12),
              random.nextDouble(0.02, 0.12));
      double depth =
          Math.max(
              shadows.depth(entry, 0, links - 1, entry.place(pose, false), rect),
              shadows.depth(entry, links - 1, links, entry.place(pose, true), rect));
      double distance = distance(workspace.robot(), entry, rect, bottom, top);
      if (distance < ROOM - 0.001) {
        touching++;
        assertThat(depth).as("try %d, at %.4f m", i, distance).isPositive();
      }
      falseAlarms += distance > ROOM + 0.003 && depth > 0 ? 1 : 0;
    }
    assertThat(touching).isBetween(50, 550);
    // A shape is convex, so a corner in one of a link's hollows counts as a clash.
    assertThat(falseAlarms).isLessThan(20);
  }

  /** From the block to the nearest sphere of the moving links, by trying them all. */
  private static double distance(
      Robot robot, ReachabilityEntry entry, Rect rect, double bottom, double top) {
    Kinematics kinematics = new Kinematics(robot);
    double[] configuration = new double[robot.jointCount()];
    Vec3 low = new Vec3(rect.minX(), rect.minY(), bottom);
    Vec3 high = new Vec3(rect.maxX(), rect.maxY(), top);
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= 6; step++) {
      entry.raised(step / 6.0, configuration);
      kinematics.setConfiguration(configuration);
      for (int frame = 1; frame <= robot.frameCount(); frame++) {
        Transform pose = kinematics.baseFromFrame(frame);
        for (Sphere sphere : robot.spheresIn(frame).toList()) {
          Vec3 centre = pose.apply(sphere.centre());
          least = Math.min(least, centre.distanceTo(centre.max(low).min(high)) - sphere.radius());
        }
      }
    }
    return least;
  }
}
