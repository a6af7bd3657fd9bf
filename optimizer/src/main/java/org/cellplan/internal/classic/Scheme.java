package org.cellplan.internal.classic;

import org.cellplan.internal.encoding.SequencePair;

/** How the papers write a layout down. */
public enum Scheme {
  /** Two orders of the blocks, and a turn for each block. */
  SEQUENCE_PAIR(Chromosome.ORDER),

  /**
   * The blocks of a tree in breadth-first order, the children of each node, and a turn for each
   * block.
   */
  B_STAR_TREE(BStarTree.FORKS);

  /** The strand that holds the turns, by block. */
  static final int TURNS = 2;

  private final int middleRadix;

  Scheme(int middleRadix) {
    this.middleRadix = middleRadix;
  }

  int[] radices() {
    return new int[] {Chromosome.ORDER, middleRadix, 2};
  }

  /** The blocks' low corners. Sizes and corners are {@code [axis][block]}. */
  int[][] pack(Chromosome genes, int[][] sizes) {
    return switch (this) {
      case SEQUENCE_PAIR ->
          SequencePair.pack(genes.strand(0), genes.strand(1), sizes, new int[2][genes.blocks()]);
      case B_STAR_TREE -> new BStarTree(genes.strand(0), genes.strand(1)).pack(sizes);
    };
  }
}
