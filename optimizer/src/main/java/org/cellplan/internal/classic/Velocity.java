package org.cellplan.internal.classic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellplan.internal.task.Permutations;

/** A particle's velocity: a list of transpositions (Lim et al., section 4.19). */
record Velocity(List<Step> steps) {
  static final Velocity REST = new Velocity(List.of());

  /**
   * In an order, the genes at {@code position} and {@code operand} change places. Swaps cannot
   * change a row of digits at will, so there the digit at {@code position} counts on by {@code
   * operand}, round and round.
   */
  record Step(int strand, int position, int operand) {}

  /** From none to as many steps as there are genes. */
  static Velocity random(Chromosome genes, SplittableRandom random) {
    return new Velocity(
        random
            .ints(random.nextInt(genes.length() + 1), 0, genes.strandCount())
            .mapToObj(
                s -> new Step(s, random.nextInt(genes.blocks()), random.nextInt(genes.values(s))))
            .toList());
  }

  /**
   * The fewest steps that lead from one chromosome to another. They take the strands in turn, so
   * that a part of them changes each.
   */
  static Velocity between(Chromosome from, Chromosome to) {
    List<Step> steps = new ArrayList<>();
    for (int s = 0; s < from.strandCount(); s++) {
      int[] genes = from.strand(s);
      int[] wanted = to.strand(s);
      for (int i = 0; i < genes.length; i++) {
        if (genes[i] != wanted[i] && from.isOrder(s)) {
          int found = i + 1;
          while (genes[found] != wanted[i]) {
            found++;
          }
          Permutations.swap(genes, i, found);
          steps.add(new Step(s, i, found));
        } else if (genes[i] != wanted[i]) {
          steps.add(new Step(s, i, Math.floorMod(wanted[i] - genes[i], from.values(s))));
        }
      }
    }
    steps.sort(Comparator.comparingInt(Step::position));
    return new Velocity(steps);
  }

  /** A factor below 1 cuts the list short, and one above 1 starts it again. */
  Velocity times(double factor) {
    return new Velocity(
        IntStream.range(0, (int) Math.round(factor * steps.size()))
            .mapToObj(i -> steps.get(i % steps.size()))
            .toList());
  }

  Velocity plus(Velocity next) {
    return new Velocity(LimLoop.joined(steps, next.steps));
  }

  /** Equation 22. */
  Chromosome move(Chromosome genes) {
    return genes.edited(
        strands -> {
          for (Step step : steps) {
            int[] strand = strands[step.strand()];
            if (genes.isOrder(step.strand())) {
              Permutations.swap(strand, step.position(), step.operand());
            } else {
              strand[step.position()] =
                  (strand[step.position()] + step.operand()) % genes.values(step.strand());
            }
          }
        });
  }
}
