package org.cellplan.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A tree of configurations, with each node's cost from the root. */
final class Tree {
  private final JointSpace space;
  private final List<double[]> configurations = new ArrayList<>();
  private int[] parents = new int[64];
  private double[] costs = new double[64];
  private final double[] weights;

  /** The configurations times the weights, one after another, for {@link #nearest} to scan. */
  private double[] weighted;

  Tree(JointSpace space, double[] root) {
    this.space = space;
    configurations.add(root);
    parents[0] = -1;
    weights = space.weights();
    weighted = new double[parents.length * root.length];
    weigh(root, weighted, 0);
  }

  int size() {
    return configurations.size();
  }

  double[] configuration(int node) {
    return configurations.get(node);
  }

  double cost(int node) {
    return costs[node];
  }

  int add(double[] configuration, int parent) {
    int node = size();
    if (node == parents.length) {
      parents = Arrays.copyOf(parents, 2 * node);
      costs = Arrays.copyOf(costs, 2 * node);
      weighted = Arrays.copyOf(weighted, 2 * weighted.length);
    }
    weigh(configuration, weighted, node * weights.length);
    configurations.add(configuration);
    parents[node] = parent;
    costs[node] = costs[parent] + space.distance(configuration(parent), configuration);
    return node;
  }

  /** Hangs a node on another parent, and passes the change in cost down to its descendants. */
  void rewire(int node, int parent) {
    parents[node] = parent;
    costs[node] = costs[parent] + space.distance(configuration(parent), configuration(node));
    for (int child = 1; child < size(); child++) {
      if (parents[child] == node) {
        rewire(child, node);
      }
    }
  }

  /** Up to {@code count} nodes, nearest first. The trees are small, so a scan beats an index. */
  int[] nearest(double[] configuration, int count) {
    int[] nodes = new int[Math.min(count, size())];
    double[] squares = new double[nodes.length];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    double[] target = new double[weights.length];
    weigh(configuration, target, 0);
    for (int node = 0, size = size(); node < size; node++) {
      double square = 0;
      for (int j = 0, from = node * target.length; j < target.length; j++) {
        double part = weighted[from + j] - target[j];
        square += part * part;
      }
      int at = nodes.length - 1;
      if (square < squares[at]) {
        for (; at > 0 && squares[at - 1] > square; at--) {
          nodes[at] = nodes[at - 1];
          squares[at] = squares[at - 1];
        }
        nodes[at] = node;
        squares[at] = square;
      }
    }
    return nodes;
  }

  private void weigh(double[] configuration, double[] into, int at) {
    for (int j = 0; j < weights.length; j++) {
      into[at + j] = weights[j] * configuration[j];
    }
  }

  /** The configurations from the root to a node. */
  List<double[]> pathTo(int node) {
    List<double[]> path = new ArrayList<>();
    for (int at = node; at >= 0; at = parents[at]) {
      path.add(configuration(at));
    }
    Collections.reverse(path);
    return path;
  }
}
