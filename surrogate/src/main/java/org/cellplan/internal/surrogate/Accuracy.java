package org.cellplan.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import tools.jackson.databind.node.ObjectNode;

/** The errors on all the timed legs, and on the detours alone. */
public record Accuracy(Errors all, Errors detours) {
  /** {@code predicted} has a time for each of the legs, which are all feasible. */
  public static Accuracy of(List<LegSample> legs, double[] predicted) {
    return new Accuracy(
        errors(legs, predicted, leg -> true), errors(legs, predicted, LegSample::detour));
  }

  public static double[] predict(LegTimer timer, List<LegSample> legs) {
    return legs.stream()
        .mapToDouble(leg -> timer.time(leg.from(), leg.to(), leg.freeTime(), leg.obstruction()))
        .toArray();
  }

  private static Errors errors(
      List<LegSample> legs, double[] predicted, Predicate<LegSample> wanted) {
    int[] rows = IntStream.range(0, legs.size()).filter(i -> wanted.test(legs.get(i))).toArray();
    return Errors.of(
        Arrays.stream(rows).mapToDouble(i -> legs.get(i).time()).toArray(),
        Arrays.stream(rows).mapToDouble(i -> predicted[i]).toArray());
  }

  /** A figure that has no meaning is null. */
  public ObjectNode toJson() {
    ObjectNode node = Json.object();
    node.put("r2", Numbers.roundOrNull(all.r2(), 6));
    node.put("maeS", Numbers.roundOrNull(all.mae(), 6));
    node.put("rmseS", Numbers.roundOrNull(all.rmse(), 6));
    node.put("p95S", Numbers.roundOrNull(all.p95(), 6));
    node.put("detourRows", detours.rows());
    node.put("detourR2", Numbers.roundOrNull(detours.r2(), 6));
    node.put("detourMaeS", Numbers.roundOrNull(detours.mae(), 6));
    node.put("detourRmseS", Numbers.roundOrNull(detours.rmse(), 6));
    node.put("detourP95S", Numbers.roundOrNull(detours.p95(), 6));
    return node;
  }
}
