package org.cellplan.internal.regression;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * A sum of decision trees. The nodes are listed depth first, so that a split's lower branch is the
 * next node. As text, each is five bytes in Base64: its feature, or -1 for a leaf, then its
 * threshold or value as a big-endian float.
 */
final class Trees implements Predictor {
  static final String KIND = "trees";
  static final byte LEAF = -1;
  static final int NODE_BYTES = 1 + Float.BYTES;

  private final byte[] features;
  private final float[] values;

  /** Per split, where its upper branch starts. */
  private final int[] upper;

  private final int[] roots;

  /** Throws {@link IllegalArgumentException} unless the bytes are whole trees over these inputs. */
  Trees(ByteBuffer nodes, int inputs) {
    int count = nodes.remaining() / NODE_BYTES;
    features = new byte[count];
    values = new float[count];
    upper = new int[count];
    IntStream.Builder starts = IntStream.builder();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int node = 0; node < count; node++) {
      features[node] = nodes.get();
      values[node] = nodes.getFloat();
      if (features[node] < LEAF || features[node] >= inputs || !Float.isFinite(values[node])) {
        throw new IllegalArgumentException("node " + node + " is out of range");
      }
      if (node == 0 || features[node - 1] == LEAF) {
        if (waiting.isEmpty()) {
          starts.add(node);
        } else {
          upper[waiting.pop()] = node;
        }
      }
      if (features[node] != LEAF) {
        waiting.push(node);
      }
    }
    if (nodes.hasRemaining() || !waiting.isEmpty()) {
      throw new IllegalArgumentException("the last tree is cut short");
    }
    roots = starts.build().toArray();
  }

  @Override
  public ToDoubleFunction<double[]> newFunction() {
    return this::predict;
  }

  private double predict(double[] inputs) {
    double sum = 0;
    for (int root : roots) {
      int node = root;
      while (features[node] != LEAF) {
        // XGBoost chose the thresholds between floats.
        node = (float) inputs[features[node]] < values[node] ? node + 1 : upper[node];
      }
      sum += values[node];
    }
    return sum;
  }

  @Override
  public ObjectNode toJson() {
    ByteBuffer nodes = ByteBuffer.allocate(NODE_BYTES * features.length);
    for (int node = 0; node < features.length; node++) {
      nodes.put(features[node]).putFloat(values[node]);
    }
    return Json.object()
        .put("kind", KIND)
        .put("nodes", Base64.getEncoder().encodeToString(nodes.array()));
  }

  static Trees read(Fields node, int inputs) {
    try {
      return new Trees(ByteBuffer.wrap(Base64.getDecoder().decode(node.text("nodes"))), inputs);
    } catch (IllegalArgumentException e) {
      throw node.error("\"nodes\" is damaged: " + e.getMessage());
    }
  }
}
