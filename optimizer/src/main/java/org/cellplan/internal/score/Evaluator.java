package org.cellplan.internal.score;

import java.util.Objects;
import java.util.function.Predicate;
import org.cellplan.internal.floor.Plan;
import org.jspecify.annotations.Nullable;

/** Judges plans. A plan's evaluation depends on nothing but the plan. Each thread needs its own. */
public interface Evaluator {
  /**
   * A plan's evaluation, or null if an optimistic estimate of it already fails {@code promising}.
   */
  @Nullable Evaluation evaluate(Plan plan, Predicate<Evaluation> promising);

  default Evaluation evaluate(Plan plan) {
    return Objects.requireNonNull(evaluate(plan, unused -> true));
  }
}
