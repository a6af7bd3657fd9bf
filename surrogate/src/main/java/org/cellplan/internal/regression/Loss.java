package org.cellplan.internal.regression;

import org.cellplan.internal.geometry.Scalars;

/** What a perceptron's output is held to. The other regressors always minimise squared error. */
public enum Loss {
  SQUARED,
  /**
   * For a planner's delays, which are never negative and often zero: any output below zero stands
   * for zero. A target far above the output pulls no harder than a near one, since it is usually an
   * unlucky route that verification would better.
   */
  RECTIFIED,
  /** For targets of 0 and 1: the output is the logarithm of the odds. */
  LOGISTIC;

  /** In standard deviations of the targets. */
  private static final double LONGEST_PULL = 0.2;

  /** The loss differentiated by the output. */
  double slope(double output, double target) {
    return switch (this) {
      case SQUARED -> output - target;
      case RECTIFIED -> target <= 0 && output <= 0 ? 0 : Math.max(-LONGEST_PULL, output - target);
      case LOGISTIC -> chance(output) - target;
    };
  }

  /** The prediction that an output stands for. */
  double prediction(double output) {
    return switch (this) {
      case SQUARED -> output;
      case RECTIFIED -> Scalars.positivePart(output);
      case LOGISTIC -> chance(output);
    };
  }

  /** StrictMath gives the same bits on every machine. */
  private static double chance(double logOdds) {
    return logOdds < -12 ? 0 : 1 / (1 + StrictMath.exp(-logOdds));
  }
}
