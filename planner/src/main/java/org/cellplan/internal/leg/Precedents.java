package org.cellplan.internal.leg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.timing.Leg;
import org.jspecify.annotations.Nullable;

/**
 * The detours found so far in one layout. From pass to pass a cycle's legs differ only by a slot,
 * so the way round that served one mostly serves the next.
 */
public final class Precedents {
  /** Radians by which no joint may differ, at either end, between like legs. */
  private static final double ALIKE = 0.6;

  /**
   * @param delay seconds that its detour cost
   * @param budget what it was worth: that of the search which first found this way round
   */
  record Precedent(
      Leg direct, @Nullable Part part, Reshaper.Form form, double delay, PlanningBudget budget) {}

  private final List<Precedent> known = new ArrayList<>();
  private final boolean repeats;

  /** Unless the cycle {@code repeats} its steps, a like leg gives only a first try. */
  public Precedents(boolean repeats) {
    this.repeats = repeats;
  }

  /** Whether a precedent may stand in for a budget's own tries. */
  boolean serves(Precedent precedent, PlanningBudget budget) {
    return repeats && precedent.budget.equals(budget);
  }

  void add(Precedent precedent) {
    known.add(precedent);
  }

  /** The most alike, of those that serve a budget if any does. */
  Optional<Precedent> like(Leg direct, @Nullable Part part, PlanningBudget budget) {
    ToDoubleFunction<Precedent> distance =
        other ->
            Math.max(
                widest(other.direct.from().exit(), direct.from().exit()),
                widest(other.direct.to().exit(), direct.to().exit()));
    return known.stream()
        .filter(other -> Objects.equals(other.part, part) && distance.applyAsDouble(other) < ALIKE)
        .min(
            Comparator.<Precedent, Boolean>comparing(other -> !serves(other, budget))
                .thenComparingDouble(distance));
  }

  private static double widest(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> Math.abs(a[j] - b[j])).max().orElseThrow();
  }
}
