package org.cellplan.internal.regression;

/** The regressors. */
public enum ModelKind {
  MLP
}
