package org.cellplan.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RrtStarTest {
  private static final double[] START = {-2, 0};
  private static final double[] GOAL = {2, 0};

  /** Two tangents and the arc between them. */
  private static final double SHORTEST = 2 * Math.sqrt(3) + Math.PI / 3;

  /** A plane with a disc of radius 1 at its origin. */
  private static final JointSpace DISC =
      new JointSpace() {
        @Override
        public double[] lower() {
          return new double[] {-4, -4};
        }

        @Override
        public double[] upper() {
          return new double[] {4, 4};
        }

        @Override
        public double[] weights() {
          return new double[] {1, 1};
        }

        @Override
        public boolean isFree(double[] point) {
          return Math.hypot(point[0], point[1]) >= 1;
        }

        @Override
        public boolean isFree(double[] from, double[] to) {
          return Line2D.ptSegDist(from[0], from[1], to[0], to[1], 0, 0) >= 1;
        }
      };

  private static double cost(RrtStar planner, long seed) {
    List<double[]> path = ((PathOutcome.Found) planner.plan(DISC, START, GOAL, seed)).waypoints();
    assertThat(path.get(0)).isEqualTo(START);
    assertThat(path.get(path.size() - 1)).isEqualTo(GOAL);
    assertThat(IntStream.range(1, path.size()))
        .allMatch(i -> DISC.isFree(path.get(i - 1), path.get(i)));
    return Paths.radians(path);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {0, 2000}) // With no two-sided search, goal bias alone must find the first path.
  void convergesToTheShortestPathRoundADisc(int connectIterations) {
    for (long seed = 1; seed <= 4; seed++) {
      double rough = cost(new RrtStar(connectIterations, 200, 0.1), seed);
      double fine = cost(new RrtStar(connectIterations, 2000, 0.1), seed);
      assertThat(fine).isBetween(SHORTEST, 1.005 * SHORTEST).isLessThan(rough);
    }
  }

  @Test
  void onlyAWaypointOnTheLineBetweenItsNeighboursIsDroppedUnproven() {
    double[] slightBend = {-1, 2 + 1e-9};
    double[] up = {-2, 2};
    double[] turningBack = {3, 2};
    double[] end = {2, 2};
    double[] level = {0, 2};

    assertThat(
            Paths.corners(
                DISC,
                List.of(
                    START,
                    new double[] {-2, 0.3},
                    up,
                    slightBend,
                    level,
                    new double[] {1, 2},
                    turningBack,
                    end)))
        .containsExactly(START, up, slightBend, level, turningBack, end);
  }

  @Test
  void shorteningKeepsAPathFreeAndNearsTheShortest() {
    List<double[]> path =
        Paths.shorten(
            DISC,
            List.of(START, new double[] {-2, 3}, new double[] {3, 3}, GOAL),
            300,
            new SplittableRandom(1));
    assertThat(IntStream.range(1, path.size()))
        .allMatch(i -> DISC.isFree(path.get(i - 1), path.get(i)));
    assertThat(Paths.radians(path)).isBetween(SHORTEST, 1.03 * SHORTEST);
  }
}
