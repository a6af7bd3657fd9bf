package org.cellplan.internal.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Robot;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;

class MovePlannerTest {
  private static final int LOOKS = 400;

  @Test
  void aLongTurnClearsAFenceInTheTimeOfTheTurnAlone() {
    Workspace workspace =
        new Workspace(
            Cells.ned(
                "{'name': 'jig', 'role': 'table', 'at': [-250, 0], 'width': 50, 'depth': 50,"
                    + " 'height': 10}",
                "{'name': 'bin', 'role': 'box', 'at': [-250, 80], 'width': 50, 'depth': 50,"
                    + " 'height': 10}",
                "{'name': 'fence', 'role': 'obstacle', 'at': [300, 0], 'width': 200, 'depth': 2,"
                    + " 'height': 190}"));
    Robot robot = workspace.robot();
    CollisionChecker checker = workspace.newChecker();
    checker.setScene(Scene.of(robot, Layout.fixed(workspace.cell())));
    JointMove move =
        new JointMove(
            new double[] {-2, -0.6, -0.2, 0, -0.77, 0}, new double[] {2, -0.6, -0.2, 0, -0.77, 0});
    double turnAlone = robot.joint(0).restToRestTime(4);
    MovePlanner planner = new MovePlanner(workspace, RrtStar.DEFAULT, PlanningBudget.FINAL, 4);

    for (long seed = 1; seed <= 10; seed++) {
      MoveOutcome.Solved solved = (MoveOutcome.Solved) planner.plan(move, seed);

      assertThat(solved.leg().detour()).isTrue();
      Motion motion = solved.leg().motion();
      assertThat(motion.duration()).isBetween(turnAlone - 1e-9, 1.002 * turnAlone);
      for (int j = 0; j < robot.jointCount(); j++) {
        assertThat(motion.peakAcceleration(j)).isLessThan(1.001 * robot.joint(j).maxAcceleration());
        assertThat(motion.peakSpeed(j)).isLessThan(1.001 * robot.joint(j).maxSpeed());
      }
      List<double[]> path = solved.path();
      for (int look = 0; look <= LOOKS; look++) {
        double share = (double) look / LOOKS;
        assertThat(checker.contactAt(motion.configurationAt(share * motion.duration()))).isEmpty();
        assertThat(IntStream.range(1, path.size()))
            .allMatch(i -> checker.isFree(Vectors.between(path.get(i - 1), path.get(i), share)));
      }
    }
  }
}
