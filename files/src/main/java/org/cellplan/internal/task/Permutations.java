package org.cellplan.internal.task;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Operators on permutations of 0 to n - 1. */
public final class Permutations {
  private Permutations() {}

  public static int[] random(int length, SplittableRandom random) {
    int[] order = IntStream.range(0, length).toArray();
    shuffle(order, random);
    return order;
  }

  /** Each value's position. */
  public static int[] inverse(int[] order) {
    int[] positions = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      positions[order[i]] = i;
    }
    return positions;
  }

  public static int positionOf(int[] order, int value) {
    int position = 0;
    while (order[position] != value) {
      position++;
    }
    return position;
  }

  public static void swap(int[] values, int i, int k) {
    int held = values[i];
    values[i] = values[k];
    values[k] = held;
  }

  /** Takes the value at one position out and puts it back at another. */
  public static void move(int[] values, int from, int to) {
    int held = values[from];
    int step = to > from ? 1 : -1;
    for (int at = from; at != to; at += step) {
      values[at] = values[at + step];
    }
    values[to] = held;
  }

  /**
   * Order crossover: the first parent's values from {@code from} up to {@code to} stay, and the
   * rest follow the second's order from there on.
   */
  public static int[] orderCrossover(int[] first, int[] second, int from, int to) {
    int[] child = first.clone();
    int[] positions = inverse(first);
    int next = to;
    for (int i = 0; i < second.length; i++) {
      int value = second[(to + i) % second.length];
      if (positions[value] < from || positions[value] >= to) {
        child[next++ % child.length] = value;
      }
    }
    return child;
  }

  /** Reverses the values from one position up to, but not including, another. */
  public static void reverse(int[] values, int from, int to) {
    for (int low = from, high = to - 1; low < high; low++, high--) {
      swap(values, low, high);
    }
  }

  public static void shuffle(int[] values, SplittableRandom random) {
    for (int i = values.length - 1; i > 0; i--) {
      swap(values, i, random.nextInt(i + 1));
    }
  }

  /** The positions by rising value; equal values keep their order. */
  public static int[] ranked(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
