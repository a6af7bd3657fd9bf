package org.cellplan.internal.regression;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.Feature;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.regression.Regressor;

/**
 * A trained perceptron as a Tribuo model. It is stored as its {@link Network}, never serialised.
 */
@SuppressWarnings("serial")
final class MlpModel extends Model<Regressor> {
  private final Network network;

  MlpModel(
      String name,
      ModelProvenance provenance,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<Regressor> outputs,
      Network network) {
    super(name, provenance, features, outputs, false);
    this.network = network;
  }

  /** The example's values by feature id; an absent one is zero. */
  static double[] dense(Example<Regressor> example, ImmutableFeatureMap ids) {
    double[] values = new double[ids.size()];
    for (Feature feature : example) {
      int id = ids.getID(feature.getName());
      if (id >= 0) {
        values[id] = feature.getValue();
      }
    }
    return values;
  }

  Network network() {
    return network;
  }

  @Override
  public Prediction<Regressor> predict(Example<Regressor> example) {
    double value = network.newFunction().applyAsDouble(dense(example, featureIDMap));
    return new Prediction<>(
        new Regressor(outputIDInfo.getOutput(0).getNames()[0], value), example.size(), example);
  }

  /** Empty, as Tribuo asks of a model that cannot rank its features. */
  @Override
  public Map<String, List<Pair<String, Double>>> getTopFeatures(int count) {
    return Map.of();
  }

  @Override
  public Optional<Excuse<Regressor>> getExcuse(Example<Regressor> example) {
    return Optional.empty();
  }

  @Override
  protected MlpModel copy(String newName, ModelProvenance newProvenance) {
    return new MlpModel(newName, newProvenance, featureIDMap, outputIDInfo, network);
  }
}
