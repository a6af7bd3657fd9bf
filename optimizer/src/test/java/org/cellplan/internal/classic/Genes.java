package org.cellplan.internal.classic;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Chromosomes written as the papers write them. */
final class Genes {
  private Genes() {}

  /** Blocks as digits from 1, or as letters from a. */
  static int[] order(String blocks) {
    return blocks.chars().map(block -> block - (block >= 'a' ? 'a' : '1')).toArray();
  }

  static int[] digits(String digits) {
    return digits.chars().map(digit -> digit - '0').toArray();
  }

  static Chromosome pair(String first, String second, String turns) {
    return new Chromosome(
        Scheme.SEQUENCE_PAIR.radices(), order(first), order(second), digits(turns));
  }

  /** Lim's MOD and OR vectors. */
  static Chromosome modules(String order, String turns) {
    return new Chromosome(new int[] {Chromosome.ORDER, 2}, order(order), digits(turns));
  }

  static boolean isValid(Chromosome genes) {
    return IntStream.range(0, genes.strandCount())
        .allMatch(
            s ->
                Arrays.stream(genes.strand(s)).allMatch(gene -> gene >= 0 && gene < genes.values(s))
                    && (!genes.isOrder(s)
                        || Arrays.stream(genes.strand(s)).distinct().count() == genes.blocks()));
  }
}
