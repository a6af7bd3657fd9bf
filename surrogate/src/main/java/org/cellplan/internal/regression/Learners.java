package org.cellplan.internal.regression;

import java.util.Map;
import org.tribuo.Dataset;
import org.tribuo.regression.Regressor;

/** Trains each kind of regressor. */
final class Learners {
  private Learners() {}

  static Predictor train(
      ModelKind kind, Loss loss, double[][] features, double[] targets, long seed) {
    Dataset<Regressor> examples = Examples.dataset(features, targets);
    return switch (kind) {
      case MLP ->
          (loss == Loss.LOGISTIC
                  ? new MlpTrainer(new int[] {16}, loss, 4000, 0.1, seed)
                  : new MlpTrainer(new int[] {32, 16}, loss, 8000, 0.1, seed))
              .train(examples, Map.of())
              .network();
    };
  }
}
