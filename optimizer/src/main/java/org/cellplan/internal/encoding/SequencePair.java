package org.cellplan.internal.encoding;

import org.cellplan.internal.task.Permutations;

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
    int[] rank = Permutations.inverse(first);
    int[][] corners = {new int[count], new int[count]};
    int[] ranks = new int[count];
    int[] rights = new int[count];
    int[] tops = new int[count];
    for (int i = 0; i < count; i++) {
      int block = second[i];
      int x = 0;
      int y = 0;
      for (int earlier = 0; earlier < i; earlier++) {
        // All ones or all zeros: a branch would be unpredictable.
        int isLeft = (ranks[earlier] - rank[block]) >> 31;
        x = Math.max(x, rights[earlier] & isLeft);
        y = Math.max(y, tops[earlier] & ~isLeft);
      }
      corners[0][block] = x + gaps[0][block];
      corners[1][block] = y + gaps[1][block];
      ranks[i] = rank[block];
      rights[i] = corners[0][block] + sizes[0][block];
      tops[i] = corners[1][block] + sizes[1][block];
    }
    return corners;
  }
}
