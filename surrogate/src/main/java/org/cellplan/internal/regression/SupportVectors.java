package org.cellplan.internal.regression;

import java.util.function.ToDoubleFunction;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.node.ObjectNode;

/** A weighted sum of Gaussian bumps. */
final class SupportVectors implements Predictor {
  static final String KIND = "support-vectors";

  private final int inputs;
  private final double[] vectors;
  private final double[] weights;
  private final double gamma;
  private final double bias;

  SupportVectors(int inputs, double[] vectors, double[] weights, double gamma, double bias) {
    this.inputs = inputs;
    this.vectors = vectors;
    this.weights = weights;
    this.gamma = gamma;
    this.bias = bias;
  }

  @Override
  public ToDoubleFunction<double[]> newFunction() {
    return this::predict;
  }

  private double predict(double[] features) {
    double sum = bias;
    for (int vector = 0; vector < weights.length; vector++) {
      double squared = 0;
      for (int i = 0; i < inputs; i++) {
        double difference = features[i] - vectors[vector * inputs + i];
        squared += difference * difference;
      }
      sum += weights[vector] * Math.exp(-gamma * squared);
    }
    return sum;
  }

  @Override
  public ObjectNode toJson() {
    ObjectNode node = Json.object().put("kind", KIND).put("gamma", gamma).put("bias", bias);
    node.set("weights", Json.tree(weights));
    node.set("vectors", Json.tree(vectors));
    return node;
  }

  static SupportVectors read(Fields node, int inputs) {
    double[] weights = node.numbers("weights", -1);
    if (node.number("gamma") <= 0) {
      throw node.wrong("gamma", "positive");
    }
    return new SupportVectors(
        inputs,
        node.numbers("vectors", weights.length * inputs),
        weights,
        node.number("gamma"),
        node.number("bias"));
  }
}
