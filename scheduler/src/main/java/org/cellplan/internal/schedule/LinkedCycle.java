package org.cellplan.internal.schedule;

import java.util.stream.IntStream;
import org.cellplan.internal.task.Permutations;

/**
 * An order under S2 or S6 with its steady waits, on which a change is tried in a few steps whatever
 * the number of parts: the waits are worked out again from each new link only until the carried
 * wait is what it was. Its total guides a search; {@link EventGraph#cycleTime} has the last word.
 */
final class LinkedCycle {
  private final EventGraph graph;
  private final int size;
  private final int[] next;
  private final int[] previous;
  private final int[] position;
  private final double[] waits;
  private final double[] carries;
  private final double[] state = new double[2];
  private final double rounding;

  // What the change on trial has overwritten.
  private final int[] linkedFrom = new int[4];
  private final int[] linkedTo = new int[4];
  private final int[] retimed;
  private final double[] oldWaits;
  private final double[] oldCarries;
  private int linkCount;
  private int retimedCount;
  private double change;

  private double time;
  private long work;

  LinkedCycle(EventGraph graph, Orders.Timed start) {
    this.graph = graph;
    size = graph.size();
    time = start.time;
    rounding = 1e-12 * time;
    next = new int[size];
    previous = new int[size];
    position = new int[size];
    waits = new double[size];
    carries = new double[size];
    retimed = new int[3 * size + 16];
    oldWaits = new double[retimed.length];
    oldCarries = new double[retimed.length];
    for (int i = 0; i < size; i++) {
      link(start.order[i], start.order[(i + 1) % size]);
      position[start.order[i]] = i;
    }
    carries[start.order[size - 1]] = graph.steadyCarry(start.order);
    for (int part : start.order) {
      retime(part);
    }
  }

  double time() {
    return time;
  }

  /** The effort spent so far, in rounds timed. */
  long work() {
    return work;
  }

  int next(int part) {
    return next[part];
  }

  int previous(int part) {
    return previous[part];
  }

  /** The order, with the change on trial if there is one. */
  int[] order() {
    work += size;
    return IntStream.iterate(0, part -> next[part]).limit(size).toArray();
  }

  /**
   * Tries cutting after three different parts and exchanging the two stretches in between. Returns
   * the change in time, or NaN if the waits do not settle.
   */
  double tryExchange(int first, int one, int other) {
    boolean inSequence = ahead(first, one) < ahead(first, other);
    int second = inSequence ? one : other;
    int third = inSequence ? other : one;
    int afterFirst = next[first];
    relink(first, next[second]);
    relink(second, next[third]);
    relink(third, afterFirst);
    return settle();
  }

  /** The same for swapping two parts that are not neighbours. */
  double trySwap(int one, int other) {
    int beforeOne = previous[one];
    int afterOne = next[one];
    int beforeOther = previous[other];
    relink(one, next[other]);
    relink(other, afterOne);
    relink(beforeOne, other);
    relink(beforeOther, one);
    return settle();
  }

  void keep() {
    time += change;
    if (linkCount == 4) {
      Permutations.swap(position, linkedFrom[0], linkedFrom[1]);
    } else {
      renumber();
    }
    linkCount = 0;
    retimedCount = 0;
  }

  void undo() {
    while (retimedCount > 0) {
      int part = retimed[--retimedCount];
      waits[part] = oldWaits[retimedCount];
      carries[part] = oldCarries[retimedCount];
    }
    while (linkCount > 0) {
      linkCount--;
      link(linkedFrom[linkCount], linkedTo[linkCount]);
    }
  }

  /** After an exchange, the longest of the three stretches keeps its positions. */
  private void renumber() {
    int longest = 0;
    for (int cut = 1; cut < 3; cut++) {
      longest = stretchEndingAt(cut) > stretchEndingAt(longest) ? cut : longest;
    }
    int part = linkedFrom[longest];
    int moved = size - stretchEndingAt(longest);
    for (int i = 0; i < moved; i++) {
      position[next[part]] = position[part] + 1 == size ? 0 : position[part] + 1;
      part = next[part];
    }
    work += moved / 4;
  }

  private int stretchEndingAt(int cut) {
    return ahead(linkedFrom[(cut + 2) % 3], linkedFrom[cut]);
  }

  private int ahead(int from, int to) {
    int steps = position[to] - position[from];
    return steps < 0 ? steps + size : steps;
  }

  private double settle() {
    change = 0;
    for (int i = 0; i < linkCount; i++) {
      int part = linkedFrom[i];
      boolean carryMoved = false;
      // A round depends on the two parts before it, so a link touches two rounds at least.
      for (int round = 0; round < 2 || carryMoved; round++) {
        if (retimedCount == retimed.length) {
          return Double.NaN;
        }
        part = next[part];
        double wait = waits[part];
        double carry = carries[part];
        retimed[retimedCount] = part;
        oldWaits[retimedCount] = wait;
        oldCarries[retimedCount++] = carry;
        retime(part);
        change += waits[part] - wait;
        carryMoved = Math.abs(carries[part] - carry) > rounding;
      }
    }
    return change;
  }

  private void retime(int part) {
    int before = previous[part];
    state[0] = -carries[before];
    state[1] = 0;
    graph.advance(state, 0, previous[before], before, part);
    waits[part] = state[1];
    carries[part] = state[1] - state[0];
    work++;
  }

  private void relink(int from, int to) {
    linkedFrom[linkCount] = from;
    linkedTo[linkCount++] = next[from];
    link(from, to);
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }
}
