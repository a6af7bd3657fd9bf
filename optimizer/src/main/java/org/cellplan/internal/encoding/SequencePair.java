package org.cellplan.internal.encoding;

/**
 * Two orders of the same blocks (Murata et al. 1996). A block before another in both is to its
 * left; one after it in the first and before it in the second is below it. So no two can overlap.
 */
public final class SequencePair {
  private SequencePair() {}

  /**
   * The low corners of blocks pushed left and down, as {@code [axis][block]}.
   *
   * @param sizes as {@code [axis][block]}
   * @param gaps empty space before each block, likewise
   */
  public static int[][] pack(int[] first, int[] second, int[][] sizes, int[][] gaps) {
    int count = first.length;
    int[] xs = new int[count];
    int[] ys = new int[count];
    // Per place in the first order: the right and the top of its block, or zero until it is packed.
    int[] ends = new int[2 * count];
    for (int block : second) {
      int x = 0;
      int place = 0;
      for (; first[place] != block; place++) {
        x = Math.max(x, ends[place]);
      }
      int y = 0;
      for (int later = count + place + 1; later < ends.length; later++) {
        y = Math.max(y, ends[later]);
      }
      xs[block] = x + gaps[0][block];
      ys[block] = y + gaps[1][block];
      ends[place] = xs[block] + sizes[0][block];
      ends[count + place] = ys[block] + sizes[1][block];
    }
    return new int[][] {xs, ys};
  }
}
