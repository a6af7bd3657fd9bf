package org.cellplan.internal.design;

/**
 * Time traded for quality. Budgets count steps, not seconds, so a result is the same on any
 * machine.
 */
public enum EffortLevel {
  QUICK(0.25, 0.1, 1, 0),
  NORMAL(1, 1, 3, 1),
  THOROUGH(3, 5, 5, 12);

  final double samples;
  final double evaluations;
  final int rounds;
  final int exactSteps;

  EffortLevel(double samples, double evaluations, int rounds, int exactSteps) {
    this.samples = samples;
    this.evaluations = evaluations;
    this.rounds = rounds;
    this.exactSteps = exactSteps;
  }
}
