package org.cellplan.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.features.Obstruction;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.task.Workers;

/**
 * Plans the legs of some layouts about which the data say least: one after another, the leg whose
 * features lie farthest from those of every row so far. A leg with something in its way counts as
 * farther, since its time is the harder to foresee.
 */
public final class ActiveSampler {
  /** The factor on the squared distance of such a leg. */
  private static final double BLOCKED_WEIGHT = 3;

  private final Supplier<LegSampler> samplers;

  public ActiveSampler(Workspace workspace, PathPlanner planner, long seed) {
    samplers = () -> new LegSampler(workspace, planner, Sampling.LAYOUTS, seed);
  }

  /** At most {@code count} new rows. They do not depend on the number of threads. */
  public List<LegSample> take(
      List<Layout> layouts, List<LegSample> known, int count, Workers workers) {
    ThreadLocal<LegSampler> sampler = ThreadLocal.withInitial(samplers);
    List<LegSource.Drawn> legs =
        workers.map(layouts.size(), i -> sampler.get().legsOf(layouts.get(i))).stream()
            .flatMap(List::stream)
            .toList();
    List<LegSource.Drawn> chosen =
        legs.size() <= count
            ? legs
            : leastKnown(
                    legs.stream()
                        .map(
                            leg ->
                                described(
                                    leg.features(),
                                    leg.from().configuration(),
                                    leg.to().configuration()))
                        .toList(),
                    known.stream()
                        .map(leg -> described(leg.obstruction(), leg.from(), leg.to()))
                        .toList(),
                    count)
                .stream()
                .map(legs::get)
                .toList();
    return workers.map(chosen.size(), i -> sampler.get().time(chosen.get(i))).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** Legs with nothing near them have the same features, so the joints' travel tells them apart. */
  private static double[] described(double[] features, double[] from, double[] to) {
    double[] all = Arrays.copyOf(features, features.length + from.length);
    for (int j = 0; j < from.length; j++) {
      all[features.length + j] = Math.abs(to[j] - from[j]);
    }
    return all;
  }

  /** The positions of up to {@code count} of the offered features. None repeats a known one. */
  static List<Integer> leastKnown(List<double[]> offered, List<double[]> known, int count) {
    double[] weights =
        IntStream.range(0, offered.get(0).length)
            .mapToDouble(
                feature -> {
                  double mean =
                      offered.stream().mapToDouble(row -> row[feature]).average().orElseThrow();
                  double variance =
                      offered.stream()
                          .mapToDouble(row -> (row[feature] - mean) * (row[feature] - mean))
                          .average()
                          .orElseThrow();
                  return variance > 1e-12 ? 1 / variance : 0;
                })
            .toArray();
    double[] nearest = new double[offered.size()];
    Arrays.fill(nearest, Double.MAX_VALUE);
    Consumer<double[]> learn =
        row -> {
          for (int i = 0; i < nearest.length; i++) {
            double[] other = offered.get(i);
            double distance = 0;
            for (int feature = 0; feature < row.length; feature++) {
              distance +=
                  weights[feature]
                      * (row[feature] - other[feature])
                      * (row[feature] - other[feature]);
            }
            nearest[i] =
                Math.min(
                    nearest[i], Obstruction.isClear(other) ? distance : BLOCKED_WEIGHT * distance);
          }
        };
    known.forEach(learn);
    List<Integer> chosen = new ArrayList<>();
    while (chosen.size() < count) {
      int farthest =
          IntStream.range(0, nearest.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> nearest[i]))
              .orElseThrow();
      if (nearest[farthest] == 0) {
        break;
      }
      chosen.add(farthest);
      learn.accept(offered.get(farthest));
    }
    return chosen;
  }
}
