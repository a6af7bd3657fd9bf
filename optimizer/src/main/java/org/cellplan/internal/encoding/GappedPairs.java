package org.cellplan.internal.encoding;

import java.util.Arrays;
import java.util.List;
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

    private Genes(int[] first, int[] second, int[] turns, int[][] gaps, int[] signs, int[] base) {
      this.base = base;
      this.first = first;
      this.second = second;
      this.turns = turns;
      this.gaps = gaps;
      this.signs = signs;
    }

    private Genes with(int[] newFirst, int[] newSecond) {
      return new Genes(
          newFirst,
          newSecond,
          turns.clone(),
          new int[][] {gaps[0].clone(), gaps[1].clone()},
          signs.clone(),
          base);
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
    Genes genes =
        new Genes(
            Permutations.random(count, random),
            Permutations.random(count, random),
            new int[count],
            new int[2][count],
            new int[] {-1, random.nextBoolean() ? 1 : -1},
            new int[3]);
    for (int block = 0; block < count; block++) {
      genes.turns[block] = floor.randomTurn(block, random);
    }
    if (random.nextBoolean()) {
      Permutations.move(genes.first, Permutations.inverse(genes.first)[floor.robot()], count - 1);
      Permutations.move(genes.second, Permutations.inverse(genes.second)[floor.robot()], count - 1);
      genes.gaps[0][floor.robot()] = random.nextInt(floor.reach() / 3 + 1);
      genes.gaps[1][floor.robot()] =
          random.nextBoolean() ? 0 : random.nextInt(floor.reach() / 3 + 1);
    }
    return genes;
  }

  @Override
  public CandidateLayout decode(Genes genes) {
    int[][] sizes = sizes(genes.turns);
    int[][] corners = SequencePair.pack(genes.first, genes.second, sizes, genes.gaps);
    int robot = floor.robot();
    for (int axis = 0; axis < 2; axis++) {
      int[] lows = corners[axis];
      int origin = lows[robot] + floor.half(robot, axis, genes.turns[robot]);
      for (int block = 0; block < count; block++) {
        int from = lows[block] - origin;
        lows[block] =
            genes.base[axis]
                + (genes.signs[axis] > 0 ? from : floor.gap() - from - sizes[axis][block]);
      }
    }
    CandidateLayout candidate = floor.candidateAt(corners, genes.turns, genes.base[2]);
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
          mother.with(
              Permutations.orderCrossover(mother.first, father.first, from, to),
              Permutations.orderCrossover(mother.second, father.second, from, to));
    }
    return (count > 1 && random.nextBoolean()) || floor.isOriented()
        ? encode(LayoutMutations.changed(decode(child), random))
        : mutated(child, random);
  }

  /** A copy with one change. */
  public Genes mutated(Genes from, SplittableRandom random) {
    Genes genes = from.with(from.first.clone(), from.second.clone());
    int i = random.nextInt(count);
    int k = (i + 1 + random.nextInt(Math.max(1, count - 1))) % count;
    int axis = random.nextInt(2);
    int kind = random.nextInt(100);
    if (kind < 20) {
      exchange(genes, i, k, random);
    } else if (kind < 32) {
      Permutations.swap(
          axis == 0 ? genes.first : genes.second, i, random.nextBoolean() ? k : (i + 1) % count);
    } else if (kind < 44) {
      Permutations.move(axis == 0 ? genes.first : genes.second, i, k);
    } else if (kind < 56) {
      Permutations.move(
          genes.second, Permutations.inverse(genes.second)[genes.first[i]], random.nextInt(count));
      Permutations.move(genes.first, i, k);
      genes.turns[genes.first[k]] = floor.randomTurn(genes.first[k], random);
      genes.gaps[0][genes.first[k]] = 0;
      genes.gaps[1][genes.first[k]] = 0;
    } else if (kind < 66 && floor.canTurn(i)) {
      genes.turns[i] = floor.allowedTurn(i, genes.turns[i] + Floor.QUARTER);
    } else if (kind < 76) {
      genes.gaps[axis][i] = 0;
    } else if (kind < 98) {
      int[] gaps = genes.gaps[axis];
      int block = kind < 87 ? floor.robot() : i;
      int size = 1 + (floor.reach() >> random.nextInt(3, 8));
      gaps[block] = Math.max(0, gaps[block] + random.nextInt(-size, size + 1));
    } else {
      genes.signs[axis] = -genes.signs[axis];
    }
    return genes;
  }

  /** Two blocks change places, and the gaps stay where they were. */
  private void exchange(Genes genes, int block, int other, SplittableRandom random) {
    for (int[] order : List.of(genes.first, genes.second)) {
      int[] positions = Permutations.inverse(order);
      Permutations.swap(order, positions[block], positions[other]);
    }
    Permutations.swap(genes.gaps[0], block, other);
    Permutations.swap(genes.gaps[1], block, other);
    genes.turns[block] = floor.randomTurn(block, random);
    genes.turns[other] = floor.randomTurn(other, random);
  }

  private int[][] sizes(int[] turns) {
    int[][] sizes = {new int[count], new int[count]};
    for (int block = 0; block < count; block++) {
      sizes[0][block] = 2 * floor.half(block, 0, turns[block]) + floor.gap();
      sizes[1][block] = 2 * floor.half(block, 1, turns[block]) + floor.gap();
    }
    return sizes;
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
