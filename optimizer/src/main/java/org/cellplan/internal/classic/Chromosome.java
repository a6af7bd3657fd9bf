package org.cellplan.internal.classic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.cellplan.internal.task.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * The papers' solution vector: strands of one gene per block. A strand is either an order of the
 * blocks or a row of digits. Immutable.
 */
final class Chromosome {
  /** The radix of a strand that is a permutation. */
  static final int ORDER = 0;

  private final int[] radices;
  private final int[][] strands;

  /** Keeps the arrays that it is given. */
  Chromosome(int[] radices, int[]... strands) {
    this.radices = radices;
    this.strands = strands;
  }

  static Chromosome random(int[] radices, int blocks, SplittableRandom random) {
    int[][] strands = new int[radices.length][];
    Arrays.setAll(
        strands,
        s ->
            radices[s] == ORDER
                ? Permutations.random(blocks, random)
                : random.ints(blocks, 0, radices[s]).toArray());
    return new Chromosome(radices, strands);
  }

  int strandCount() {
    return strands.length;
  }

  int blocks() {
    return strands[0].length;
  }

  /** The genes of all strands together. */
  int length() {
    return strandCount() * blocks();
  }

  boolean isOrder(int strand) {
    return radices[strand] == ORDER;
  }

  /** How many values a gene of this strand can take. */
  int values(int strand) {
    return isOrder(strand) ? blocks() : radices[strand];
  }

  /** A copy. */
  int[] strand(int strand) {
    return strands[strand].clone();
  }

  /** A chromosome of the same kind with each strand made anew, the first one first. */
  Chromosome rebuilt(IntFunction<int[]> strand) {
    int[][] made = new int[strands.length][];
    Arrays.setAll(made, strand);
    return new Chromosome(radices, made);
  }

  /** This one with a change made to a copy of its strands. */
  Chromosome edited(Consumer<int[][]> change) {
    Chromosome copy = rebuilt(this::strand);
    change.accept(copy.strands);
    return copy;
  }

  /** The strands end to end, as a point in space. */
  double[] point() {
    double[] point = new double[length()];
    Arrays.setAll(point, i -> strands[i / blocks()][i % blocks()]);
    return point;
  }

  /**
   * The chromosome of this kind that Lim's repair (section 4.7) makes of a point: signs are dropped
   * and fractions rounded, and a block that is repeated or does not exist gives way to a missing
   * one, drawn at random.
   */
  Chromosome repaired(double[] point, SplittableRandom random) {
    return rebuilt(
        s -> {
          int[] genes = new int[blocks()];
          // The paper counts blocks from 1, which matters when a sign is dropped.
          int first = isOrder(s) ? 1 : 0;
          // Too high a block is left to be replaced.
          int highest = isOrder(s) ? blocks() : values(s) - 1;
          Arrays.setAll(
              genes,
              i ->
                  (int)
                      Math.min(
                          highest, Math.round(Math.abs(point[s * blocks() + i] + first)) - first));
          return isOrder(s) ? completed(genes, random) : genes;
        });
  }

  private static int[] completed(int[] order, SplittableRandom random) {
    boolean[] present = new boolean[order.length];
    int[] holes = new int[order.length];
    int count = 0;
    for (int i = 0; i < order.length; i++) {
      if (order[i] < 0 || order[i] >= order.length || present[order[i]]) {
        holes[count++] = i;
      } else {
        present[order[i]] = true;
      }
    }
    for (int block = 0; block < order.length; block++) {
      if (!present[block]) {
        Permutations.swap(holes, random.nextInt(count), count - 1);
        order[holes[--count]] = block;
      }
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Chromosome chromosome && Arrays.deepEquals(strands, chromosome.strands);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(strands);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(strands);
  }
}
