package org.cellplan.internal.pareto;

/** Something that has been judged on several objectives. */
public interface Fitness {
  /** Less is better in each. The array must not be changed. */
  double[] costs();

  /** How far it is from feasible; zero if it is. */
  double violation();

  /** Deb's rule: the lesser violation wins, and between feasible ones Pareto dominance decides. */
  default boolean dominates(Fitness other) {
    return (violation() > 0 || other.violation() > 0)
        ? violation() < other.violation()
        : Fronts.covers(costs(), other.costs()) && !Fronts.covers(other.costs(), costs());
  }
}
