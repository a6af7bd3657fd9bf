package org.cellplan.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Function;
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
  /** Ridges between the nodes would hold a search at the radii of the nodes. */
  @Test
  void legsThatKeepTheirRadiusAreRightBetweenTheNodes() {
    Workspace workspace = new Workspace(Cells.example("kawabe-10"));
    Robot robot = workspace.robot();
    ReachabilityMap map = workspace.tables().orElseThrow().map(0.02).orElseThrow();
    FreeLegTable table = new FreeLegTable(map, map);
    PointToPoint pointToPoint = new PointToPoint(robot);
    InverseKinematics solver = new InverseKinematics(robot);
    for (int node = 60; node < 93; node++) {
      double radius = Scalars.lerp(map.inner(), map.outer(), (double) node / ReachabilityMap.STEPS);
      Vec3 aside = Transform.yaw(8, Vec3.ZERO).xAxis().times(radius);
      ReachabilityEntry from = new ReachabilityEntry(map).moveTo(radius, 0, 0);
      ReachabilityEntry to = new ReachabilityEntry(map).moveTo(aside.x(), aside.y(), 0);
      Function<ReachabilityEntry, Retreat> up =
          entry ->
              Retreat.upwards(robot, solver, entry.configuration(), workspace.cell().approach())
                  .orElseThrow();

      assertThat(table.time(from, to, pointToPoint))
          .as("node %d", node)
          .isCloseTo(
              new FreeLeg(pointToPoint, up.apply(from), up.apply(to)).duration(),
              withinPercentage(0.7));
    }
  }
}
