package org.cellplan.internal.regression;

import java.util.Arrays;
import java.util.Map;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Words;
import org.tribuo.Dataset;
import org.tribuo.regression.Regressor;

/**
 * Trains each kind of regressor on standardised rows. Each fit has a new trainer, since Tribuo's
 * count their calls.
 */
final class Learners {
  private static final int MLP_STEPS = 16_000;
  private static final int MLP_STEPS_PER_ROW = 12;
  private static final double MLP_DECAY = 0.15;

  /** With fewer rows the weights decay faster, or they would learn the noise. */
  private static final double MLP_AMPLE_ROWS = 3000;

  private Learners() {}

  static Trained train(
      ModelKind kind, Loss loss, double[][] features, double[] targets, long seed) {
    kind.unavailability()
        .ifPresent(
            reason -> {
              throw new InputException(
                  Words.of(kind)
                      + " cannot be trained here: "
                      + reason
                      + "; the default, mlp, runs anywhere");
            });
    int rows =
        kind == ModelKind.SVR ? Math.min(SvrLearner.MOST_ROWS, targets.length) : targets.length;
    Dataset<Regressor> examples =
        Examples.dataset(Arrays.copyOf(features, rows), Arrays.copyOf(targets, rows));
    return switch (kind) {
      case MLP -> perceptron(examples, loss, seed);
      case RIDGE -> LinearLearner.train(examples, 1e-6); // Tribuo refuses an L1 share of zero.
      case LASSO -> LinearLearner.train(examples, 1);
      case ELASTIC_NET -> LinearLearner.train(examples, 0.5);
      case RANDOM_FOREST -> XgboostLearner.forest(examples, seed);
      case GBDT -> XgboostLearner.boosted(examples, seed);
      case SVR -> SvrLearner.train(examples, seed);
    };
  }

  /** Small enough that a time and a risk together take under a microsecond. */
  private static Trained perceptron(Dataset<Regressor> examples, Loss loss, long seed) {
    int[] hidden = loss == Loss.LOGISTIC ? new int[] {16} : new int[] {32, 16};
    int steps = Math.min(MLP_STEPS, MLP_STEPS_PER_ROW * examples.size());
    double decay = MLP_DECAY * Math.sqrt(Math.max(1, MLP_AMPLE_ROWS / examples.size()));
    MlpModel model = new MlpTrainer(hidden, loss, steps, decay, seed).train(examples, Map.of());
    return new Trained(model, model.network());
  }
}
