package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.result.ResultFolder;
import org.cellplan.internal.robot.Axis;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;

/** A result for an arm with parallel links, which must open in every later release. */
class StoredFormat3Test {
  private static final Path STORED = Cells.ROOT.resolve("cli/src/test/resources/format-3");

  @Test
  void itOpensWithItsFollowersAndStillPassesItsChecks() {
    Robot stored = ResultFolder.read(STORED.resolve("result")).cell().robot();
    assertThat(stored.followers())
        .extracting(axis -> axis.joint().name(), Axis::leader, Axis::multiplier)
        .containsExactly(tuple("j4", 2, -1.0), tuple("level", 1, -1.0));
    assertThat(
            new Kinematics(stored)
                .toolAt(new double[] {0, 0, Math.PI / 2, 0})
                .origin()
                .distanceTo(new Vec3(0.2, 0, 0.22)))
        .isLessThan(1e-8);
    Invocation.succeeding("run", STORED.resolve("result"), "--layout", "L01", "--dry-run");
  }
}
