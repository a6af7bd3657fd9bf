package org.cellplan.internal.comparison;

import java.util.List;
import org.cellplan.internal.regression.ModelKind;
import org.cellplan.internal.surrogate.FeatureSet;

/**
 * What is compared: every model with every feature set.
 *
 * @param folds the parts of a cross-validation, or 1 for the paper's single split, 80% to 20%
 * @param curves whether each model also learns from fewer rows
 */
public record ComparisonOptions(
    List<ModelKind> models, List<FeatureSet> features, int folds, boolean curves) {
  public static final ComparisonOptions DEFAULT =
      new ComparisonOptions(List.of(ModelKind.values()), List.of(FeatureSet.values()), 1, true);

  public ComparisonOptions {
    models = models.stream().distinct().toList();
    features = features.stream().distinct().toList();
  }
}
