package org.cellplan.internal.schedule;

import java.util.List;

/** Goes through every cyclic order under S2 or S6 that a bound does not rule out. */
final class BranchAndBound {
  private final EventGraph graph;
  private final int size;
  private final double floor;
  private final double allExcess;
  private final int[] order;
  private final boolean[] placed;

  /** For each part, the last one before it that is like it, or -1. Like parts go in sequence. */
  private final int[] twin;

  /** By number of parts placed, the matrix of the rounds from the third on. */
  private final double[][] matrices;

  private final double[] closing = new double[4];
  private Orders.Timed best;
  private long nodesLeft;

  BranchAndBound(EventGraph graph, Orders.Timed start) {
    this.graph = graph;
    best = start;
    size = graph.size();
    floor = graph.lowerBound();
    allExcess = graph.allExcess();
    order = new int[size];
    placed = new boolean[size];
    matrices = new double[size + 1][4];
    twin = new int[size];
    for (List<Integer> kind : graph.kinds()) {
      for (int i = 0; i < kind.size(); i++) {
        twin[kind.get(i)] = i == 0 ? -1 : kind.get(i - 1);
      }
    }
  }

  Orders.Timed best() {
    return best;
  }

  /** Searches, and says whether {@link #best} was proved optimal within so many nodes. */
  boolean prove(long nodes) {
    if (size < 3) {
      return true; // There is only one cyclic order.
    }
    nodesLeft = nodes;
    placed[0] = true;
    EventGraph.setIdentity(matrices[1]);
    return extend(1);
  }

  /** Whether every order that begins with these {@code count} parts has been dealt with. */
  private boolean extend(int count) {
    if (count == size) {
      close();
      return true;
    }
    double[] matrix = matrices[count + 1];
    for (int part = 1; part < size && EventGraph.beats(floor, best.time); part++) {
      if (placed[part] || (twin[part] >= 0 && !placed[twin[part]])) {
        continue;
      }
      if (nodesLeft-- <= 0) {
        return false;
      }
      order[count] = part;
      placed[part] = true;
      System.arraycopy(matrices[count], 0, matrix, 0, 4);
      if (count >= 2) {
        graph.append(matrix, order[count - 2], order[count - 1], part);
      }
      if (mayWinOnAverage(matrix, count)
          && mayWin(matrix, count, 0)
          && mayWin(matrix, count, 1)
          && !extend(count + 1)) {
        return false;
      }
      placed[part] = false;
    }
    return true;
  }

  /**
   * Under S2, two paths through the open rounds collect all their excesses between them, so the
   * waiting is at least half of those and of two paths through the rounds so far.
   */
  private boolean mayWinOnAverage(double[] matrix, int last) {
    if (graph.policy() != Policy.S2) {
      return true;
    }
    double open = allExcess;
    for (int i = 2; i <= last; i++) {
      open -= graph.excess(1)[order[i]] + graph.excess(2)[order[i]] + graph.excess(3)[order[i - 1]];
    }
    double paths = Math.max(matrix[0] + matrix[3], matrix[1] + matrix[2]);
    return EventGraph.beats(graph.armTime() + (paths + open) / 2, best.time);
  }

  /** Bounds the circuit that stays in one state through all the rounds that are still open. */
  private boolean mayWin(double[] matrix, int last, int state) {
    PairCosts costs = graph.relaxations().get(state);
    double known =
        costs.isLate() ? costs.step(order[last - 1], order[last]) : costs.step(order[0], order[1]);
    double open = costs.leastToClose(placed, order[last], order[0]);
    return EventGraph.beats(graph.armTime() + matrix[3 * state] + known + open, best.time);
  }

  private void close() {
    System.arraycopy(matrices[size], 0, closing, 0, 4);
    graph.append(closing, order[size - 2], order[size - 1], order[0]);
    graph.append(closing, order[size - 1], order[0], order[1]);
    if (EventGraph.beats(graph.armTime() + EventGraph.eigenvalue(closing), best.time)) {
      best = new Orders.Timed(graph, order.clone());
    }
  }
}
