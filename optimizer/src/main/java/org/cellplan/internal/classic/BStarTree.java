package org.cellplan.internal.classic;

import java.util.Arrays;

/**
 * A B*-tree (Chang et al. 2000), grown breadth first as in section 4.3 of Lim et al. A left child
 * stands just right of its parent, a right child at its parent's x, and each drops onto the blocks
 * before it in depth-first order.
 */
final class BStarTree {
  static final int LEFT = 0;
  static final int RIGHT = 1;

  /** For each value of a node's gene, the sides on which the next blocks become its children. */
  private static final int[][] SIDES = {{}, {LEFT}, {RIGHT}, {LEFT, RIGHT}, {RIGHT, LEFT}};

  static final int FORKS = SIDES.length;
  private static final int NONE = -1;

  private final int root;

  /** As {@code [side][block]}. */
  private final int[][] children;

  /**
   * The root has two children, as in the paper, and the last open node at least one while blocks
   * are left.
   */
  BStarTree(int[] order, int[] forks) {
    root = order[0];
    children = new int[2][order.length];
    Arrays.fill(children[LEFT], NONE);
    Arrays.fill(children[RIGHT], NONE);
    for (int node = 0, next = 1; next < order.length; node++) {
      int fork = forks[node];
      if (node == 0 && SIDES[fork].length < 2) {
        fork = 3 + fork % 2;
      } else if (fork == 0 && node == next - 1) {
        fork = 1;
      }
      for (int i = 0; i < SIDES[fork].length && next < order.length; i++) {
        children[SIDES[fork][i]][order[node]] = order[next++];
      }
    }
  }

  /** A block's child on one side, or -1. */
  int child(int block, int side) {
    return children[side][block];
  }

  /** The blocks' low corners. Sizes and corners are {@code [axis][block]}. */
  int[][] pack(int[][] sizes) {
    int count = sizes[0].length;
    int[] xs = new int[count];
    int[] ys = new int[count];
    int[] placed = new int[count];
    int[] waiting = new int[count];
    waiting[0] = root;
    for (int done = 0, depth = 1; depth > 0; done++) {
      int block = waiting[--depth];
      for (int i = 0; i < done; i++) {
        int other = placed[i];
        if (xs[other] < xs[block] + sizes[0][block] && xs[block] < xs[other] + sizes[0][other]) {
          ys[block] = Math.max(ys[block], ys[other] + sizes[1][other]);
        }
      }
      placed[done] = block;
      for (int side = RIGHT; side >= LEFT; side--) {
        int child = child(block, side);
        if (child != NONE) {
          xs[child] = xs[block] + (side == LEFT ? sizes[0][block] : 0);
          waiting[depth++] = child;
        }
      }
    }
    return new int[][] {xs, ys};
  }
}
