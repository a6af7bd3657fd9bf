package org.cellplan.internal.regression;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import org.cellplan.internal.task.Seeds;
import org.tribuo.Dataset;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.Trainer;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.provenance.impl.TrainerProvenanceImpl;
import org.tribuo.regression.Regressor;

/** A Tribuo trainer for a multilayer perceptron with one output. Tribuo's own needs TensorFlow. */
final class MlpTrainer implements Trainer<Regressor> {
  @Config(description = "The units of each hidden layer.")
  private int[] hidden;

  @Config(description = "What the output is held to.")
  private Loss loss;

  @Config(description = "The number of mini-batches.")
  private int steps;

  @Config(description = "The weight decay.")
  private double decay;

  @Config(description = "The seed of the first weights and of the examples' order.")
  private long seed;

  private int invocations;

  MlpTrainer(int[] hidden, Loss loss, int steps, double decay, long seed) {
    this.hidden = hidden.clone();
    this.loss = loss;
    this.steps = steps;
    this.decay = decay;
    this.seed = seed;
  }

  @Override
  public synchronized MlpModel train(
      Dataset<Regressor> examples, Map<String, Provenance> runProvenance) {
    if (examples.getOutputInfo().size() != 1) {
      throw new IllegalArgumentException("the perceptron has one output");
    }
    ImmutableFeatureMap ids = examples.getFeatureIDMap();
    ModelProvenance provenance =
        new ModelProvenance(
            MlpModel.class.getName(),
            OffsetDateTime.now(ZoneOffset.UTC),
            examples.getProvenance(),
            getProvenance(),
            runProvenance);
    Network network =
        new Backpropagation(ids.size(), hidden, loss, decay, Seeds.split(seed, invocations++))
            .fit(
                examples.getData().stream()
                    .map(example -> MlpModel.dense(example, ids))
                    .toArray(double[][]::new),
                examples.getData().stream()
                    .mapToDouble(example -> example.getOutput().getValues()[0])
                    .toArray(),
                steps);
    return new MlpModel("mlp", provenance, ids, examples.getOutputIDInfo(), network);
  }

  @Override
  public synchronized int getInvocationCount() {
    return invocations;
  }

  @Override
  public synchronized void setInvocationCount(int count) {
    invocations = count;
  }

  @Override
  public TrainerProvenance getProvenance() {
    return new TrainerProvenanceImpl(this);
  }
}
