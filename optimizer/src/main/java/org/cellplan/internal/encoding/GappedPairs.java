package org.cellplan.internal.encoding;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.floor.LayoutMutations;
import org.cellplan.internal.floor.PoseMutations;
import org.cellplan.internal.floor.Repair;
import org.cellplan.internal.pareto.Genetics;
import org.cellplan.internal.task.Permutations;

/**
 * The default encoding: a sequence pair over the robot and the free components, with a turn and a
 * gap before each block. The gaps let stations stand together far out, where the arm is quickest.
 * The robot's own pose is carried along. Fixed components and the bench's edges are met by repair.
 */
public final class GappedPairs implements Encoding<GappedPairs.Genes>, Genetics<GappedPairs.Genes> {
  private final Floor floor;
  private final int count;

  /** One layout's genes. They are never changed once handed out. */
  public static final class Genes {
    private final int[] first;
    private final int[] second;
    private final int[] turns;
    private final int[][] gaps;

    /**
     * Per axis, -1 if the packing is mirrored. Then the robot's gap lies between it and the rest.
     */
    private final int[] signs;

    /** The robot's x, y and lift. */
    private final int[] base;

    /** Per axis, each block's size with the gap. It follows from the turns. */
    private final int[][] sizes;

    private Genes(
        int[] first,
        int[] second,
        int[] turns,
        int[][] sizes,
        int[][] gaps,
        int[] signs,
        int[] base) {
      this.base = base;
      this.first = first;
      this.second = second;
      this.turns = turns;
      this.sizes = sizes;
      this.gaps = gaps;
      this.signs = signs;
    }

    private Genes withOrders(int[] newFirst, int[] newSecond) {
      return new Genes(newFirst, newSecond, turns, sizes, gaps, signs, base);
    }

    private Genes withGaps(int[] alongX, int[] alongY) {
      return new Genes(first, second, turns, sizes, new int[][] {alongX, alongY}, signs, base);
    }

    private Genes withGap(int axis, int block, int gap) {
      if (gaps[axis][block] == gap) {
        return this;
      }
      int[] changed = gaps[axis].clone();
      changed[block] = gap;
      return axis == 0 ? withGaps(changed, gaps[1]) : withGaps(gaps[0], changed);
    }
  }

  public GappedPairs(Floor floor) {
    this.floor = floor;
    count = floor.freeCount() + 1;
  }

  /**
   * Half of the starts are seeded with the robot at one end or in a corner, some way from the
   * stations.
   */
  @Override
  public Genes random(SplittableRandom random) {
    if (floor.isOriented()) {
      return encode(PoseMutations.scattered(floor, random));
    }
    int[] turns = new int[count];
    Arrays.setAll(turns, block -> floor.randomTurn(block, random));
    Genes genes =
        new Genes(
            Permutations.random(count, random),
            Permutations.random(count, random),
            turns,
            sizes(turns),
            new int[2][count],
            new int[] {-1, random.nextBoolean() ? 1 : -1},
            new int[3]);
    if (random.nextBoolean()) {
      Permutations.move(
          genes.first, Permutations.positionOf(genes.first, floor.robot()), count - 1);
      Permutations.move(
          genes.second, Permutations.positionOf(genes.second, floor.robot()), count - 1);
      genes.gaps[0][floor.robot()] = random.nextInt(floor.reach() / 3 + 1);
      genes.gaps[1][floor.robot()] =
          random.nextBoolean() ? 0 : random.nextInt(floor.reach() / 3 + 1);
    }
    return genes;
  }

  @Override
  public CandidateLayout decode(Genes genes) {
    int[][] corners = SequencePair.pack(genes.first, genes.second, genes.sizes, genes.gaps);
    int robot = floor.robot();
    for (int axis = 0; axis < 2; axis++) {
      int[] lows = corners[axis];
      int[] sizes = genes.sizes[axis];
      int origin = lows[robot] + (sizes[robot] - floor.gap()) / 2;
      int base = genes.base[axis];
      // All ones if it is mirrored, so that the loop has no branch.
      int mirrored = genes.signs[axis] >> 1;
      int sign = genes.signs[axis];
      int gap = floor.gap();
      for (int block = 0; block < lows.length; block++) {
        lows[block] = base + sign * (lows[block] - origin) + (mirrored & (gap - sizes[block]));
      }
    }
    CandidateLayout candidate = floor.candidateAt(corners, genes.sizes, genes.turns, genes.base[2]);
    if (!floor.isOpen()) {
      Repair.settleAll(candidate);
    }
    return candidate;
  }

  /** Genes that decode to a candidate, unless the rectangles of two of its blocks overlap. */
  public Genes encode(CandidateLayout candidate) {
    int[] signs = new int[2];
    int[][] corners = new int[2][count];
    int[] turns = new int[count];
    int[] base = {
      candidate.centre(floor.robot(), 0), candidate.centre(floor.robot(), 1), candidate.lift()
    };
    for (int axis = 0; axis < 2; axis++) {
      signs[axis] =
          candidate.outline(axis, 0) + candidate.outline(axis, 1) > 2 * base[axis] ? -1 : 1;
      for (int block = 0; block < count; block++) {
        turns[block] = candidate.turn(block);
        corners[axis][block] =
            signs[axis] * candidate.centre(block, axis) - floor.half(block, axis, turns[block]);
      }
    }
    int[][] sizes = sizes(turns);
    Genes genes =
        new Genes(
            order(corners, sizes, true),
            order(corners, sizes, false),
            turns,
            sizes,
            new int[2][count],
            signs,
            base);
    int[] rank = Permutations.inverse(genes.first);
    int[] origin = {
      Arrays.stream(corners[0]).min().orElseThrow(), Arrays.stream(corners[1]).min().orElseThrow()
    };
    for (int i = 0; i < count; i++) {
      int block = genes.second[i];
      int[] packed = origin.clone();
      for (int earlier = 0; earlier < i; earlier++) {
        int other = genes.second[earlier];
        int axis = rank[other] < rank[block] ? 0 : 1;
        packed[axis] = Math.max(packed[axis], corners[axis][other] + sizes[axis][other]);
      }
      genes.gaps[0][block] = Math.max(0, corners[0][block] - packed[0]);
      genes.gaps[1][block] = Math.max(0, corners[1][block] - packed[1]);
    }
    return genes;
  }

  /** Order crossover now and then, and always a mutation of the genes or a move on the floor. */
  @Override
  public Genes child(Genes mother, Genes father, SplittableRandom random) {
    Genes child = mother;
    if (random.nextInt(4) == 0) {
      int from = random.nextInt(count);
      int to = random.nextInt(from, count) + 1;
      child =
          mother.withOrders(
              Permutations.orderCrossover(mother.first, father.first, from, to),
              Permutations.orderCrossover(mother.second, father.second, from, to));
    }
    return (count > 1 && random.nextBoolean()) || floor.isOriented()
        ? encode(LayoutMutations.changed(decode(child), random))
        : mutated(child, random);
  }

  /** Genes with one change. */
  public Genes mutated(Genes from, SplittableRandom random) {
    Genes genes = from;
    while (genes.equals(from)) {
      genes = tryChange(from, random);
    }
    return genes;
  }

  /** It gives the very same genes if the change is none. */
  private Genes tryChange(Genes from, SplittableRandom random) {
    int axis = random.nextInt(2);
    int i = random.nextInt(count);
    int k = random.nextInt(count);
    int next = Math.min(i + 1, count - 1);
    int kind = random.nextInt(100);
    if (kind < 25) {
      int[] order = axis == 0 ? from.first : from.second;
      return exchanged(from, order[i], order[kind < 5 ? next : k], random);
    } else if (kind < 47) {
      return reordered(from, axis, i, kind < 31 ? next : k, kind < 36);
    } else if (kind < 59) {
      return reinserted(from, i, k, random);
    } else if (kind < 69) {
      return turned(from, i, from.turns[i] + Floor.QUARTER);
    } else if (kind < 77) {
      return from.withGap(axis, i, 0);
    } else if (kind < 99) {
      return nudged(from, axis, kind < 89 ? floor.robot() : i, random);
    }
    int[] signs = from.signs.clone();
    signs[axis] = -signs[axis];
    return new Genes(from.first, from.second, from.turns, from.sizes, from.gaps, signs, from.base);
  }

  private Genes nudged(Genes from, int axis, int block, SplittableRandom random) {
    int size = 1 + (floor.reach() >> random.nextInt(3, 8));
    return from.withGap(
        axis, block, Math.max(0, from.gaps[axis][block] + random.nextInt(-size, size + 1)));
  }

  /** In one of the orders, the blocks at two positions swap, or the first moves to the second. */
  private static Genes reordered(Genes from, int which, int i, int k, boolean swaps) {
    if (i == k) {
      return from;
    }
    int[] order = (which == 0 ? from.first : from.second).clone();
    if (swaps) {
      Permutations.swap(order, i, k);
    } else {
      Permutations.move(order, i, k);
    }
    return which == 0 ? from.withOrders(order, from.second) : from.withOrders(from.first, order);
  }

  /** The block at one position of the first order goes elsewhere in both, with no gap. */
  private Genes reinserted(Genes from, int i, int k, SplittableRandom random) {
    int block = from.first[i];
    int[] first = from.first.clone();
    int[] second = from.second.clone();
    Permutations.move(second, Permutations.positionOf(second, block), random.nextInt(count));
    Permutations.move(first, i, k);
    return turned(
        from.withOrders(first, second).withGap(0, block, 0).withGap(1, block, 0),
        block,
        floor.randomTurn(block, random));
  }

  /** Two blocks change places, and the gaps stay where they were. */
  private Genes exchanged(Genes from, int block, int other, SplittableRandom random) {
    if (block == other) {
      return from;
    }
    int[] first = from.first.clone();
    int[] second = from.second.clone();
    Permutations.swap(
        first, Permutations.positionOf(first, block), Permutations.positionOf(first, other));
    Permutations.swap(
        second, Permutations.positionOf(second, block), Permutations.positionOf(second, other));
    Genes genes = from.withOrders(first, second);
    for (int axis = 0; axis < 2; axis++) {
      genes =
          genes
              .withGap(axis, block, from.gaps[axis][other])
              .withGap(axis, other, from.gaps[axis][block]);
    }
    return turned(
        turned(genes, block, floor.randomTurn(block, random)),
        other,
        floor.randomTurn(other, random));
  }

  private Genes turned(Genes from, int block, int wanted) {
    int turn = floor.allowedTurn(block, wanted);
    if (turn == from.turns[block]) {
      return from;
    }
    int[] turns = from.turns.clone();
    turns[block] = turn;
    int[][] sizes = {from.sizes[0].clone(), from.sizes[1].clone()};
    setSize(sizes, block, turn);
    return new Genes(from.first, from.second, turns, sizes, from.gaps, from.signs, from.base);
  }

  private int[][] sizes(int[] turns) {
    int[][] sizes = {new int[count], new int[count]};
    for (int block = 0; block < count; block++) {
      setSize(sizes, block, turns[block]);
    }
    return sizes;
  }

  private void setSize(int[][] sizes, int block, int turn) {
    sizes[0][block] = 2 * floor.half(block, 0, turn) + floor.gap();
    sizes[1][block] = 2 * floor.half(block, 1, turn) + floor.gap();
  }

  /**
   * The first sequence runs from top left to bottom right, and the second from bottom left to top
   * right.
   */
  private int[] order(int[][] corners, int[][] sizes, boolean first) {
    boolean[][] precedes = new boolean[count][count];
    int[] waiting = new int[count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        boolean left = corners[0][a] + sizes[0][a] <= corners[0][b];
        boolean right = corners[0][b] + sizes[0][b] <= corners[0][a];
        boolean below = corners[1][a] + sizes[1][a] <= corners[1][b];
        boolean above = corners[1][b] + sizes[1][b] <= corners[1][a];
        precedes[a][b] = !right && (first ? (left || above) && !below : (left || below) && !above);
        waiting[b] += precedes[a][b] ? 1 : 0;
      }
    }
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      for (int block = 1; block < count; block++) {
        order[i] = waiting[block] < waiting[order[i]] ? block : order[i];
      }
      waiting[order[i]] = Integer.MAX_VALUE;
      for (int block = 0; block < count; block++) {
        waiting[block] -= precedes[order[i]][block] ? 1 : 0;
      }
    }
    return order;
  }
}
