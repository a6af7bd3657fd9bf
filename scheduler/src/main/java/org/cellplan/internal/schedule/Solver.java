package org.cellplan.internal.schedule;

/** The ways to look for an order. */
public enum Solver {
  /** Exact where that is quick, and otherwise annealing. */
  DEFAULT(10_000),
  /** No chance: Gilmore and Gomory's method, or branch and bound. */
  EXACT(30),
  HPSO(300),
  GA(2000),
  PSO1(2000),
  PSO2(2000);

  private final int mostParts;

  Solver(int mostParts) {
    this.mostParts = mostParts;
  }

  /** The most parts in a cycle that it takes. */
  public int mostParts() {
    return mostParts;
  }
}
