package org.cellplan.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.pareto.Fronts;
import org.cellplan.internal.reach.HubProcess;

/** Cuts scored layouts down to those worth showing. */
final class Shortlist {
  /**
   * A layout that beats another by less than this share in every objective is the same to a user.
   */
  private static final double SAME = 5e-4;

  /**
   * The same where things may stand at any angle, and so a front is a smooth curve of layouts that
   * look alike.
   */
  private static final double SAME_TURNED = 3e-3;

  private Shortlist() {}

  /**
   * At most {@code count} that no other dominates, none nearly the same as another, by rising area.
   */
  static <T> List<T> of(List<T> layouts, Function<T, Score> score, Cell cell, int count) {
    IdentityHashMap<T, double[]> rounded = new IdentityHashMap<>();
    layouts.forEach(
        layout -> rounded.put(layout, score.apply(layout).rounded().costs(cell.objectives())));
    Function<T, double[]> costs = layout -> Objects.requireNonNull(rounded.get(layout));
    boolean turned = HubProcess.of(cell).isEmpty();
    Function<T, double[]> eased =
        layout ->
            Arrays.stream(costs.apply(layout))
                .map(cost -> cost + (turned ? SAME_TURNED : SAME) * Math.abs(cost))
                .toArray();
    List<T> distinct = new ArrayList<>();
    for (T layout : Fronts.of(layouts, costs)) {
      double[] good = eased.apply(layout);
      // The last is the likeliest to serve for it.
      int serving = distinct.size() - 1;
      while (serving >= 0 && !Fronts.covers(costs.apply(distinct.get(serving)), good)) {
        serving--;
      }
      if (serving < 0) {
        // A hair more area for a much quicker cycle replaces the last, but never the smallest of
        // all.
        if (turned
            && distinct.size() > 1
            && Fronts.covers(costs.apply(layout), eased.apply(distinct.get(distinct.size() - 1)))) {
          distinct.remove(distinct.size() - 1);
        }
        distinct.add(layout);
      }
    }
    return Fronts.thinned(distinct, count, costs).stream()
        .sorted(Comparator.comparingDouble(layout -> score.apply(layout).area()))
        .toList();
  }
}
