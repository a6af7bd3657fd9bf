package org.cellplan.internal.regression;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.task.Permutations;
import org.cellplan.internal.task.Seeds;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Fits a perceptron by Adam with decoupled weight decay, on mini-batches held in EJML matrices. */
final class Backpropagation {
  private static final int BATCH = 32;
  private static final double PEAK_RATE = 0.01;
  private static final double WARM_UP_SHARE = 0.05;
  private static final double MOMENTUM = 0.9;
  private static final double SQUARE_MOMENTUM = 0.995;

  private final Layer[] layers;
  private final DMatrixRMaj input;
  private final Loss loss;
  private final double decay;
  private final SplittableRandom random;

  /**
   * A signal has a row for each unit, then a row of ones for the bias, and a column for each
   * example.
   */
  private static final class Layer {
    final int units;
    final DMatrixRMaj weights;
    final DMatrixRMaj gradient;
    final DMatrixRMaj sums;
    final DMatrixRMaj signal;
    final DMatrixRMaj slopes;
    final double[] mean;
    final double[] meanSquare;

    Layer(int inputs, int units, double spread, SplittableRandom random) {
      this.units = units;
      weights = new DMatrixRMaj(units, inputs + 1);
      Arrays.setAll(
          weights.data,
          i ->
              i % (inputs + 1) == inputs ? 0 : spread * Seeds.gaussian(random) / Math.sqrt(inputs));
      gradient = weights.createLike();
      sums = new DMatrixRMaj(units, BATCH);
      signal = ones(units + 1);
      slopes = new DMatrixRMaj(units + 1, BATCH);
      mean = new double[weights.data.length];
      meanSquare = new double[weights.data.length];
    }
  }

  Backpropagation(int inputs, int[] hidden, Loss loss, double decay, long seed) {
    this.loss = loss;
    this.decay = decay;
    random = new SplittableRandom(seed);
    input = ones(inputs + 1);
    layers = new Layer[hidden.length + 1];
    for (int i = 0; i < layers.length; i++) {
      boolean last = i == hidden.length;
      layers[i] =
          new Layer(i == 0 ? inputs : hidden[i - 1], last ? 1 : hidden[i], last ? 0.1 : 1, random);
    }
  }

  Network fit(double[][] features, double[] targets, int steps) {
    int[] order = IntStream.range(0, targets.length).toArray();
    double[] wanted = new double[BATCH];
    int next = 0;
    for (int step = 1; step <= steps; step++) {
      for (int column = 0; column < BATCH; column++, next = (next + 1) % order.length) {
        if (next == 0) {
          Permutations.shuffle(order, random);
        }
        double[] example = features[order[next]];
        for (int i = 0; i < example.length; i++) {
          input.unsafe_set(i, column, example[i]);
        }
        wanted[column] = targets[order[next]];
      }
      forward();
      backward(wanted);
      double done = (double) step / (steps + 1);
      double rate = PEAK_RATE * Math.min(done / WARM_UP_SHARE, 1 - done);
      double correction = Math.sqrt(1 - StrictMath.pow(SQUARE_MOMENTUM, step));
      for (Layer layer : layers) {
        update(layer, rate * correction, 1 - rate * decay);
      }
    }
    return new Network(
        input.numRows - 1,
        Arrays.stream(layers)
            .map(layer -> FlatRows.split(layer.weights.data, layer.weights.numCols))
            .toArray(double[][][]::new));
  }

  private void forward() {
    DMatrixRMaj signal = input;
    for (Layer layer : layers) {
      CommonOps_DDRM.mult(layer.weights, signal, layer.sums);
      signal = layer.signal;
      for (int i = 0; i < layer.units * BATCH; i++) {
        signal.data[i] = Scalars.positivePart(layer.sums.data[i]);
      }
    }
  }

  private void backward(double[] wanted) {
    Layer last = layers[layers.length - 1];
    for (int column = 0; column < BATCH; column++) {
      last.slopes.data[column] = loss.slope(last.sums.data[column], wanted[column]) / BATCH;
    }
    for (int i = layers.length - 1; i >= 0; i--) {
      Layer layer = layers[i];
      layer.slopes.reshape(layer.units, BATCH, true); // The row of ones has no weights behind it.
      CommonOps_DDRM.multTransB(
          layer.slopes, i == 0 ? input : layers[i - 1].signal, layer.gradient);
      if (i > 0) {
        Layer before = layers[i - 1];
        CommonOps_DDRM.multTransA(layer.weights, layer.slopes, before.slopes);
        for (int k = 0; k < before.units * BATCH; k++) {
          before.slopes.data[k] *= 0.5 + Math.copySign(0.5, before.sums.data[k]);
        }
      }
    }
  }

  private static void update(Layer layer, double rate, double shrink) {
    double[] weights = layer.weights.data;
    double[] gradient = layer.gradient.data;
    double[] mean = layer.mean;
    double[] meanSquare = layer.meanSquare;
    for (int i = 0; i < weights.length; i++) {
      // The tiny addend keeps a dead unit's mean from decaying into slow subnormal numbers.
      mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i] + 1e-30;
      meanSquare[i] =
          SQUARE_MOMENTUM * meanSquare[i] + (1 - SQUARE_MOMENTUM) * gradient[i] * gradient[i];
      weights[i] = shrink * weights[i] - rate * mean[i] / (Math.sqrt(meanSquare[i]) + 1e-8);
    }
  }

  private static DMatrixRMaj ones(int rows) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, BATCH);
    CommonOps_DDRM.fill(matrix, 1);
    return matrix;
  }
}
