package org.cellplan.internal.surrogate;

import org.cellplan.internal.regression.ModelKind;

/** Which regressor learns the time, and from what. */
public record TrainingOptions(ModelKind model, FeatureSet features) {
  public static final TrainingOptions DEFAULT = new TrainingOptions(ModelKind.MLP, FeatureSet.FULL);
}
