package org.cellplan.internal.regression;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.tribuo.Dataset;
import org.tribuo.common.xgboost.XGBoostModel;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.xgboost.XGBoostRegressionTrainer;

/**
 * Random forests and boosted trees, by XGBoost. Tribuo's own forest is a hundred times slower. Only
 * this class loads native code.
 */
final class XgboostLearner {
  private static final int FOREST_TREES = 100;
  private static final int BOOSTING_ROUNDS = 300;

  /**
   * Leaves hold single rows up to this many rows, and grow beyond, so that a forest's size is
   * bounded.
   */
  private static final int ROWS_FOR_FULL_DEPTH = 10_000;

  /** Held, because a logger that is collected forgets its level. */
  private static final Logger LOG = Logger.getLogger("ml.dmlc");

  private XgboostLearner() {}

  static Optional<String> unavailability() {
    LOG.setLevel(Level.OFF);
    try {
      new DMatrix(new float[1], 1, 1, Float.NaN).dispose();
      return Optional.empty();
    } catch (XGBoostError | LinkageError e) {
      return Optional.of(
          "XGBoost's native library does not load on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + " (it needs x86-64 and OpenMP)");
    }
  }

  static Trained forest(Dataset<Regressor> examples, long seed) {
    // A bootstrap sample holds 63.2% of the rows.
    return train(
        examples,
        1,
        seed,
        Map.of(
            "num_parallel_tree",
            FOREST_TREES,
            "eta",
            1,
            "max_depth",
            20,
            "subsample",
            0.632,
            "lambda",
            0,
            "min_child_weight",
            1 + (examples.size() - 1) / ROWS_FOR_FULL_DEPTH));
  }

  static Trained boosted(Dataset<Regressor> examples, long seed) {
    return train(
        examples,
        BOOSTING_ROUNDS,
        seed,
        Map.of("eta", 0.05, "max_depth", 6, "subsample", 0.7, "min_child_weight", 3));
  }

  private static Trained train(
      Dataset<Regressor> examples, int rounds, long seed, Map<String, Object> settings) {
    Map<String, Object> parameters = new TreeMap<>(settings);
    parameters.putAll(
        Map.of(
            "objective",
            "reg:squarederror",
            "tree_method",
            "exact",
            "base_score",
            0,
            "nthread",
            1,
            "verbosity",
            0,
            "seed",
            seed & Integer.MAX_VALUE));
    XGBoostModel<Regressor> model =
        (XGBoostModel<Regressor>)
            new XGBoostRegressionTrainer(
                    XGBoostRegressionTrainer.RegressionType.LINEAR, rounds, parameters)
                .train(examples);
    Booster booster = model.getInnerModels().get(0);
    try {
      return new Trained(
          model,
          compile(booster.getModelDump((String) null, false), examples.getFeatureMap().size()));
    } catch (XGBoostError e) {
      throw new IllegalStateException("XGBoost cannot list its trees", e);
    } finally {
      booster.dispose();
    }
  }

  /**
   * The dump lists nodes depth first, as {@code 0:[f2<0.5] yes=1,no=2,missing=1} or {@code
   * 1:leaf=0.25}.
   */
  private static Trees compile(String[] dump, int inputs) {
    ByteBuffer nodes =
        ByteBuffer.allocate(
            Trees.NODE_BYTES
                * Arrays.stream(dump).mapToInt(tree -> (int) tree.lines().count()).sum());
    Arrays.stream(dump)
        .flatMap(String::lines)
        .forEachOrdered(
            line -> {
              int less = line.indexOf('<');
              if (less < 0) {
                nodes
                    .put(Trees.LEAF)
                    .putFloat(Float.parseFloat(line.substring(line.indexOf('=') + 1)));
              } else {
                nodes
                    .put(Byte.parseByte(line.substring(line.indexOf('f') + 1, less)))
                    .putFloat(Float.parseFloat(line.substring(less + 1, line.indexOf(']'))));
              }
            });
    return new Trees(nodes.flip(), inputs);
  }
}
