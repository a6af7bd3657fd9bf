package org.cellplan.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.task.Seeds;
import org.junit.jupiter.api.Test;

class ParetoTest {
  @SuppressWarnings("ArrayRecordComponent")
  private record Point(double[] costs, double violation) implements Fitness {}

  private static Point point(double... costs) {
    return new Point(costs, 0);
  }

  @Test
  void hypervolumeMatchesValuesWorkedOutByHand() {
    assertThat(
            Indicators.hypervolume(
                List.of(
                    new double[] {1, 3},
                    new double[] {2, 2},
                    new double[] {3, 1},
                    new double[] {3, 3},
                    new double[] {0, 5}),
                new double[] {4, 4}))
        .isEqualTo(1 + 2 + 3);
    // Boxes of 4 and 2 that share a unit cube.
    assertThat(
            Indicators.hypervolume(
                List.of(new double[] {0, 0, 1}, new double[] {1, 1, 0}), new double[] {2, 2, 2}))
        .isEqualTo(5);
    assertThat(
            Indicators.hypervolume(List.of(new double[] {3}, new double[] {1}), new double[] {4}))
        .isEqualTo(3);
  }

  @Test
  void igdIsTheMeanDistanceFromTheReference() {
    assertThat(
            Indicators.igd(
                List.of(new double[] {0, 0}, new double[] {10, 0}),
                List.of(new double[] {3, 4}, new double[] {10, 1})))
        .isEqualTo((5 + 1) / 2.0);
  }

  @Test
  void rankingGoesByViolationThenFrontThenCrowding() {
    Point infeasible = new Point(new double[] {0, 0}, 0.1);
    Point worse = new Point(new double[] {0, 0}, 0.2);
    Point left = point(0, 10);
    Point crowded = point(1, 9);
    Point lonely = point(2, 8);
    Point right = point(10, 0);
    Point dominated = point(3, 9);
    assertThat(Ranking.crowding(List.of(left, crowded, lonely, right)))
        .containsExactly(Double.POSITIVE_INFINITY, 0.4, 1.8, Double.POSITIVE_INFINITY);
    assertThat(Ranking.best(List.of(worse, dominated, crowded, infeasible, right, lonely, left), 7))
        .containsExactly(left, right, lonely, crowded, dominated, infeasible, worse);
  }

  @Test
  void thinningKeepsTheEndsAndDropsWhatAddsLeast() {
    List<double[]> front =
        List.of(
            new double[] {1, 10},
            new double[] {2, 9.99},
            new double[] {2.1, 5},
            new double[] {4, 4});
    assertThat(Fronts.thinned(front, 3, costs -> costs))
        .containsExactly(front.get(0), front.get(2), front.get(3));
  }

  @Test
  void thinningLosesNoMoreThanAnyOtherChoice() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 50; trial++) {
      List<double[]> front = new ArrayList<>(List.of(new double[] {1, 100}));
      for (int i = 1; i < 25; i++) {
        double[] last = front.get(i - 1);
        front.add(new double[] {last[0] + random.nextDouble(), last[1] - random.nextDouble(4)});
      }
      double least = Double.POSITIVE_INFINITY;
      for (int i = 1; i < 24; i++) {
        for (int k = i + 1; k < 24; k++) {
          least =
              Math.min(
                  least,
                  loss(front, List.of(front.get(0), front.get(i), front.get(k), front.get(24))));
        }
      }

      List<double[]> kept = Fronts.thinned(front, 4, costs -> costs);

      assertThat(kept).hasSize(4).startsWith(front.get(0)).endsWith(front.get(24));
      assertThat(loss(front, kept)).isLessThan(least + 1e-12);
    }
  }

  /** The excess of the second cost, summed over the budgets for the first. */
  private static double loss(List<double[]> front, List<double[]> kept) {
    double loss = 0;
    for (int i = 0; i + 1 < front.size(); i++) {
      double[] best = front.get(i);
      double offered =
          kept.stream().filter(p -> p[0] <= best[0]).mapToDouble(p -> p[1]).min().orElseThrow();
      loss += (front.get(i + 1)[0] / best[0] - 1) * (offered / best[1] - 1);
    }
    return loss;
  }

  @Test
  void nsga2FindsTheFrontOfZdt1() {
    Genetics<double[]> genetics =
        new Genetics<>() {
          @Override
          public double[] random(SplittableRandom random) {
            return random.doubles(10).toArray();
          }

          @Override
          public double[] child(double[] mother, double[] father, SplittableRandom random) {
            return IntStream.range(0, 10)
                .mapToDouble(
                    i ->
                        Scalars.clamp(
                            (random.nextBoolean() ? mother : father)[i]
                                + (random.nextInt(8) == 0 ? 0.1 * Seeds.gaussian(random) : 0),
                            0,
                            1))
                .toArray();
          }
        };
    AtomicInteger generations = new AtomicInteger();
    List<Member<double[]>> last =
        new Nsga2<>(genetics, genes -> genes.stream().map(ParetoTest::zdt1).toList(), 60)
            .run(List.of(), () -> generations.incrementAndGet() > 150, new SplittableRandom(1));
    List<double[]> truth =
        IntStream.rangeClosed(0, 200)
            .mapToObj(i -> new double[] {i / 200.0, 1 - Math.sqrt(i / 200.0)})
            .toList();
    assertThat(Indicators.igd(last.stream().map(Member::costs).toList(), truth)).isLessThan(0.012);
  }

  private static Point zdt1(double[] x) {
    double g = 1 + Arrays.stream(x).skip(1).sum();
    return point(x[0], g * (1 - Math.sqrt(x[0] / g)));
  }
}
