package org.cellplan.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.ReachabilityMap;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.FreeLeg;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.Retreat;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;

class FreeLegTableTest {
  private final Workspace workspace = new Workspace(Cells.example("kawabe-10"));
  private final Robot robot = workspace.robot();
  private final ReachabilityMap map = workspace.tables().orElseThrow().map(0.02).orElseThrow();
  private final FreeLegTable table = new FreeLegTable(map, map);
  private final PointToPoint pointToPoint = new PointToPoint(robot);
  private final InverseKinematics solver = new InverseKinematics(robot);

  /** Ridges between the nodes would hold a search at the radii of the nodes. */
  @Test
  void legsThatKeepTheirRadiusAreRightBetweenTheNodes() {
    for (double position = 40; position < 93; position += 0.5) {
      assertThat(error(position, position, 8)).as("position %f", position).isLessThan(0.007);
    }
  }

  @Test
  void legsOfAStretchedArmAreRightOnAverage() {
    SplittableRandom random = new SplittableRandom(1);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int leg = 0; leg < 200; leg++) {
      errors.accept(
          error(random.nextDouble(80, 95), random.nextDouble(80, 95), random.nextDouble(20)));
    }
    assertThat(errors.getAverage()).isLessThan(0.003);
  }

  /** The table's, as a share of the leg's time, between two positions in the map. */
  private double error(double start, double end, double degrees) {
    ReachabilityEntry from = entry(start, 0);
    ReachabilityEntry to = entry(end, degrees);
    double exact = new FreeLeg(pointToPoint, retreat(from), retreat(to)).duration();
    return Math.abs(table.time(from, to, pointToPoint) / exact - 1);
  }

  private ReachabilityEntry entry(double position, double degrees) {
    double radius = Scalars.lerp(map.inner(), map.outer(), position / ReachabilityMap.STEPS);
    Vec3 place = Transform.yaw(degrees, Vec3.ZERO).xAxis().times(radius);
    return new ReachabilityEntry(map).moveTo(place.x(), place.y(), 0);
  }

  private Retreat retreat(ReachabilityEntry entry) {
    return Retreat.upwards(robot, solver, entry.configuration(), workspace.cell().approach())
        .orElseThrow();
  }
}
