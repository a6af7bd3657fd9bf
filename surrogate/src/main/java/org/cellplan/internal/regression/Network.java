package org.cellplan.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Dense layers with rectifiers between them and one output. With a single layer it is a linear
 * model.
 */
final class Network implements Predictor {
  static final String KIND = "network";

  private final int inputs;

  /** Per layer and unit, the unit's weights and then its bias. */
  private final double[][][] layers;

  Network(int inputs, double[][][] layers) {
    this.inputs = inputs;
    this.layers = layers;
  }

  static Network linear(double[] weights, double bias) {
    double[] unit = Arrays.copyOf(weights, weights.length + 1);
    unit[weights.length] = bias;
    return new Network(weights.length, new double[][][] {{unit}});
  }

  @Override
  public ToDoubleFunction<double[]> newFunction() {
    double[][] outputs =
        Arrays.stream(layers).map(layer -> new double[layer.length]).toArray(double[][]::new);
    return features -> {
      double[] signal = features;
      int width = inputs;
      for (int i = 0; i < layers.length - 1; i++) {
        hidden(layers[i], signal, width, outputs[i]);
        signal = outputs[i];
        width = signal.length;
      }
      return sum(layers[layers.length - 1][0], signal, width);
    };
  }

  /** Four units at a time: their sums do not wait for each other, and share each load. */
  private static void hidden(double[][] units, double[] in, int width, double[] out) {
    int unit = 0;
    for (; unit + 3 < units.length; unit += 4) {
      double[] w0 = units[unit];
      double[] w1 = units[unit + 1];
      double[] w2 = units[unit + 2];
      double[] w3 = units[unit + 3];
      double s0 = w0[width];
      double s1 = w1[width];
      double s2 = w2[width];
      double s3 = w3[width];
      for (int i = 0; i < width; i++) {
        double x = in[i];
        s0 += w0[i] * x;
        s1 += w1[i] * x;
        s2 += w2[i] * x;
        s3 += w3[i] * x;
      }
      out[unit] = Scalars.positivePart(s0);
      out[unit + 1] = Scalars.positivePart(s1);
      out[unit + 2] = Scalars.positivePart(s2);
      out[unit + 3] = Scalars.positivePart(s3);
    }
    for (; unit < units.length; unit++) {
      out[unit] = Scalars.positivePart(sum(units[unit], in, width));
    }
  }

  private static double sum(double[] unit, double[] in, int width) {
    double sum = unit[width];
    for (int i = 0; i < width; i++) {
      sum += unit[i] * in[i];
    }
    return sum;
  }

  @Override
  public ObjectNode toJson() {
    ObjectNode node = Json.object().put("kind", KIND);
    ArrayNode list = node.putArray("layers");
    for (double[][] layer : layers) {
      list.addObject().put("units", layer.length).set("weights", Json.tree(FlatRows.join(layer)));
    }
    return node;
  }

  static Network read(Fields node, int inputs) {
    List<double[][]> layers = new ArrayList<>();
    int width = inputs;
    for (Fields layer : node.objects("layers", "layer")) {
      int units = (int) layer.whole("units", 1, 4096);
      layers.add(FlatRows.split(layer.numbers("weights", units * (width + 1)), width + 1));
      width = units;
    }
    if (layers.isEmpty() || width != 1) {
      throw node.error("its last layer must have one unit");
    }
    return new Network(inputs, layers.toArray(double[][][]::new));
  }
}
