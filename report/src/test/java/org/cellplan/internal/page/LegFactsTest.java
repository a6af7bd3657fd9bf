package org.cellplan.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.collision.CycleScene;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Robot;
import org.cellplan.testing.Arms;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;

class LegFactsTest {
  private static final Cell CELL =
      Cells.ned(
          Cells.fixed("table", "table", 250, 0, 60, 60, 20, ""),
          Cells.fixed("box", "box", 0, 250, 60, 60, 20, ""),
          Cells.fixed("post", "obstacle", 320, 300, 30, 30, 600, ""));
  private static final Robot NED = CELL.robot();

  /**
   * One joint goes from rest to rest at its limits, cruising for a while, as the last one sways.
   */
  private static Motion move(int joint, double top, double cruise, double rowTime) {
    double push = NED.joint(joint).maxAcceleration();
    double ramp = top / push;
    double total = 2 * ramp + cruise;
    int rows = (int) Math.ceil(total / rowTime);
    Motion.Builder motion = new Motion.Builder(6);
    for (int row = 0; row <= rows; row++) {
      double time = total * row / rows;
      double rising = Math.min(time, ramp);
      double falling = Math.max(0, time - ramp - cruise);
      double[] configuration = new double[6];
      double[] speeds = new double[6];
      configuration[joint] =
          push * (rising * rising - falling * falling) / 2 + top * (time - rising);
      speeds[joint] = push * (rising - falling);
      configuration[5] = 0.05 * Math.sin(3 * time);
      speeds[5] = 0.15 * Math.cos(3 * time);
      motion.add(time, configuration, speeds);
    }
    return motion.build();
  }

  @Test
  void theBottleneckIsTheJointAtItsLimit() {
    assertThat(Bottleneck.of(NED, move(2, 1, 0, 0.02)))
        .extracting(Bottleneck::joint, Bottleneck::bySpeed)
        .containsExactly(2, false);
    Bottleneck cruising = Bottleneck.of(NED, move(1, NED.joint(1).maxSpeed(), 4, 0.02));
    assertThat(cruising)
        .extracting(Bottleneck::joint, Bottleneck::bySpeed)
        .containsExactly(1, true);
    assertThat(cruising.share()).isCloseTo(1, within(1e-9));
  }

  @Test
  void fewKnotsGiveBackEveryRow() {
    Motion rows = move(0, 1.5, 1, 0.002);
    long[] changes = Knots.of(rows, NED, 1);
    Motion.Builder builder = new Motion.Builder(6);
    double[] knot = new double[13];
    for (int i = 0; i < changes.length; i++) {
      knot[i % 13] += changes[i] / Knots.PER_UNIT;
      if (i % 13 == 12) {
        builder.add(knot[0], Arrays.copyOfRange(knot, 1, 7), Arrays.copyOfRange(knot, 7, 13));
      }
    }
    Motion thinned = builder.build();
    assertThat(thinned.knotCount()).isLessThan(rows.knotCount() / 40);
    double[] configuration = new double[6];
    for (int row = 0; row < rows.knotCount(); row++) {
      thinned.sample(rows.time(row), configuration, new double[6]);
      assertThat(configuration).containsExactly(rows.configuration(row), within(7e-5));
    }
  }

  @Test
  void theLeastClearanceIsThatOfMeasuringEveryRow() {
    Layout layout = Layout.fixed(CELL);
    Motion rows = move(0, 1.5, 0.3, 0.01);
    ArmShape shape = new ArmShape(NED);
    List<Block> blocks = Cells.blocks(layout.placements());
    double least =
        IntStream.range(0, rows.knotCount())
            .mapToDouble(row -> Arms.distance(NED, rows.configuration(row), blocks))
            .min()
            .orElseThrow();
    Cycle cycle =
        new Cycle(
            new CycleScene(CELL, layout, stop -> rows.start()),
            List.of(
                new Cycle.DistinctLeg(
                    CELL.process().stop(1).slot(),
                    CELL.process().stop(0).slot(),
                    rows,
                    0,
                    10,
                    -1,
                    rows.duration() + 1)),
            List.of(0));

    ClearanceSearch.Nearest nearest =
        ClearanceSearch.in(CELL, shape, cycle.scene(), cycle.paths(), true).orElseThrow();
    assertThat(nearest.distance()).isBetween(least - 3e-5, least);
    assertThat(nearest.other()).isEqualTo("obstacle \"post\"");
    double[] configuration = new double[6];
    rows.sample(nearest.time() - 10, configuration, new double[6]);
    assertThat(configuration[0]).isCloseTo(Math.atan2(300, 320), within(0.08));
    assertThat(ClearanceSearch.in(CELL, shape, cycle.scene(), cycle.paths(), false)).isEmpty();
  }
}
