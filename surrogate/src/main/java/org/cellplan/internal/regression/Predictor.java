package org.cellplan.internal.regression;

import java.util.function.ToDoubleFunction;
import org.cellplan.internal.io.Fields;
import tools.jackson.databind.node.ObjectNode;

/** A trained model as flat arrays. It is immutable, and needs neither Tribuo nor native code. */
sealed interface Predictor permits Network, Trees, SupportVectors {
  /** A function of standardised features that allocates nothing. Each thread needs its own. */
  ToDoubleFunction<double[]> newFunction();

  ObjectNode toJson();

  static Predictor read(Fields node, int inputs) {
    return switch (node.text("kind")) {
      case Network.KIND -> Network.read(node, inputs);
      case Trees.KIND -> Trees.read(node, inputs);
      case SupportVectors.KIND -> SupportVectors.read(node, inputs);
      default ->
          throw node.wrong("kind", Network.KIND + ", " + Trees.KIND + " or " + SupportVectors.KIND);
    };
  }
}
