package org.cellplan.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.pareto.Fronts;

/** Cuts scored layouts down to those worth showing. */
final class Shortlist {
  /**
   * A layout that beats another by less than this share in every objective is the same to a user.
   */
  private static final double SAME = 5e-4;

  private Shortlist() {}

  /**
   * At most {@code count} that no other dominates, none nearly the same as another, by rising area.
   */
  static <T> List<T> of(List<T> layouts, Function<T, Score> score, Cell cell, int count) {
    Function<T, double[]> costs = layout -> score.apply(layout).rounded().costs(cell.objectives());
    List<T> distinct = new ArrayList<>();
    for (T layout : Fronts.of(layouts, costs)) {
      double[] eased =
          Arrays.stream(costs.apply(layout)).map(cost -> cost + SAME * Math.abs(cost)).toArray();
      if (distinct.stream().noneMatch(kept -> Fronts.covers(costs.apply(kept), eased))) {
        distinct.add(layout);
      }
    }
    return Fronts.thinned(distinct, count, costs).stream()
        .sorted(Comparator.comparingDouble(layout -> score.apply(layout).area()))
        .toList();
  }
}
