package org.cellplan.internal.regression;

import java.util.function.ToDoubleFunction;
import org.cellplan.internal.io.Fields;
import tools.jackson.databind.node.ObjectNode;

/** A trained model as flat arrays. It is immutable, and needs neither Tribuo nor native code. */
interface Predictor {
  /** A function of standardised features that allocates nothing. Each thread needs its own. */
  ToDoubleFunction<double[]> newFunction();

  ObjectNode toJson();

  static Predictor read(Fields node, int inputs) {
    return Network.read(node, inputs);
  }
}
