package org.cellplan.internal.regression;

import java.util.Optional;

/** The seven regressors of Kawabe et al. */
public enum ModelKind {
  MLP,
  RIDGE,
  LASSO,
  ELASTIC_NET,
  RANDOM_FOREST,
  GBDT,
  SVR;

  /** Why it cannot be trained on this machine, if it cannot. A trained model runs anywhere. */
  public Optional<String> unavailability() {
    return this == RANDOM_FOREST || this == GBDT
        ? XgboostLearner.unavailability()
        : Optional.empty();
  }
}
