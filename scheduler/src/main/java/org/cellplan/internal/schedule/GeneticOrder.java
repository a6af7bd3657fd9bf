package org.cellplan.internal.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.cellplan.internal.task.Permutations;

/** The genetic baseline of Kamalabadi et al. (2010), their figure 8. */
final class GeneticOrder {
  private GeneticOrder() {}

  static Orders.Timed solve(EventGraph graph, SplittableRandom random) {
    int size = PaperSettings.effort(graph);
    List<Orders.Timed> population = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      population.add(new Orders.Timed(graph, Permutations.random(graph.size(), random)));
    }
    Orders.Timed best = Collections.min(population, Orders.Timed.QUICKEST_FIRST);
    for (int generation = 0; generation < size; generation++) {
      for (int i = 0; i < size; i++) {
        int[] mother = population.get(random.nextInt(size)).order;
        int[] father = population.get(random.nextInt(size)).order;
        Orders.Timed child = new Orders.Timed(graph, crossed(mother, father, random));
        int worst = population.indexOf(Collections.max(population, Orders.Timed.QUICKEST_FIRST));
        if (child.time >= population.get(worst).time) {
          child = new Orders.Timed(graph, Permutations.random(graph.size(), random));
        }
        if (child.time < population.get(worst).time) {
          population.set(worst, child);
        }
        best = best.or(child);
      }
      for (int i = 0; i < size * PaperSettings.MUTATION_RATE; i++) {
        int chosen = random.nextInt(size);
        population.set(
            chosen, new Orders.Timed(graph, Orders.inverted(population.get(chosen).order, random)));
        best = best.or(population.get(chosen));
      }
    }
    return best;
  }

  /** Linear order crossover: one parent's stretch stays put, and the rest follow the other. */
  private static int[] crossed(int[] mother, int[] father, SplittableRandom random) {
    int one = random.nextInt(mother.length);
    int other = random.nextInt(mother.length);
    int low = Math.min(one, other);
    int high = Math.max(one, other);
    boolean[] kept = new boolean[mother.length];
    for (int i = low; i <= high; i++) {
      kept[mother[i]] = true;
    }
    int[] child = mother.clone();
    int at = 0;
    for (int part : father) {
      if (!kept[part]) {
        at = at == low ? high + 1 : at;
        child[at++] = part;
      }
    }
    return child;
  }
}
