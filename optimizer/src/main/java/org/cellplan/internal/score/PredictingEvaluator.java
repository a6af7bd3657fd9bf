package org.cellplan.internal.score;

import java.util.Arrays;
import java.util.function.Predicate;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.dataset.Obstruction;
import org.cellplan.internal.floor.Plan;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.motion.Transit;
import org.cellplan.internal.reach.Spot;
import org.cellplan.internal.reach.StationProbe;
import org.cellplan.internal.reach.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Judges a plan from the tables and a surrogate: first as if nothing were in the way, and then, if
 * it is promising, in full.
 */
final class PredictingEvaluator implements Evaluator {
  /**
   * A leg that is surely infeasible counts as this many times as long again. A wrong guess then
   * costs a layout, not the search.
   */
  private static final double RISK_PENALTY = 2;

  private final int[] tall;
  private final LegTimer timer;
  private final Stations stations;
  private final FreeLegTable[] freeLegs;
  private final Transit transit;
  private final StationProbe probe;
  private final Sweep sweep;
  private final double[] features = new double[Obstruction.COUNT];
  private final double[] freeTimes;

  /**
   * What the tables see at a fixed station among the fixed components alone, where the exact check
   * saw nothing.
   */
  private final double[] falseClash;

  PredictingEvaluator(Evaluators shared, LegTimer timer) {
    this.timer = timer;
    tall = shared.tall;
    stations = new Stations(shared.workspace, shared.floor);
    freeLegs =
        Arrays.stream(stations.components).map(shared::freeLegs).toArray(FreeLegTable[]::new);
    transit = new Transit(shared.workspace.robot());
    probe = new StationProbe(shared.workspace);
    sweep = new Sweep(shared.workspace);
    freeTimes = new double[freeLegs.length];
    falseClash = new double[freeLegs.length];
    Plan blank = shared.floor.blankPlan();
    stations.moveTo(blank);
    Scene fixtures = new Scene(shared.floor.cell().fixtures());
    Arrays.setAll(
        falseClash,
        i ->
            stations.components[i].isFixed()
                ? clash(i, blank, fixtures, stations.components[0].isFixed()) + 1e-9
                : 0);
  }

  @Override
  public @Nullable Evaluation evaluate(Plan plan, Predicate<Evaluation> promising) {
    stations.moveTo(plan);
    double time = 0;
    for (int i = 1; i < freeTimes.length; i++) {
      freeTimes[i] = freeLegs[i].time(stations.spots[0], stations.spots[i], transit);
      time += 2 * stations.components[i].picks() * freeTimes[i];
    }
    Evaluation unobstructed = stations.evaluation(plan, time, 0);
    if (!promising.test(unobstructed)) {
      return null;
    }
    if (unobstructed.violation() > 0) {
      return unobstructed;
    }
    Scene scene =
        tall.length == 0
            ? Scene.EMPTY
            : new Scene(Arrays.stream(tall).mapToObj(plan::placement).toList());
    double clash = 0;
    double leastTurn = stations.spots[0].turn();
    double mostTurn = leastTurn;
    for (int i = 0; i < freeTimes.length; i++) {
      leastTurn = Math.min(leastTurn, stations.spots[i].turn());
      mostTurn = Math.max(mostTurn, stations.spots[i].turn());
      clash += Scalars.positivePart(clash(i, plan, scene, true) - falseClash[i]);
    }
    clash += probe.clashOfTurn(leastTurn, mostTurn, scene);
    return clash > 0
        ? stations.evaluation(plan, time, clash)
        : stations.evaluation(plan, predictedTime(scene), 0);
  }

  private double clash(int i, Plan plan, Scene scene, boolean atTableToo) {
    Placement station = plan.placement(stations.blocks[i]);
    double clash = probe.clash(stations.spots[i], station, scene);
    return station.component().part() == null || !atTableToo
        ? clash
        : Math.max(
            clash,
            probe.clashOfPart(
                stations.spots[i],
                station,
                stations.spots[0],
                plan.placement(stations.blocks[0]),
                scene));
  }

  private double predictedTime(Scene scene) {
    Spot table = stations.spots[0];
    double time = 0;
    for (int i = 1; i < freeTimes.length; i++) {
      Spot spot = stations.spots[i];
      Component box = stations.components[i];
      double free =
          spot.roll() == table.roll() ? freeTimes[i] : freeLegs[i].time(table, spot, transit);
      double out = leg(table, spot, scene, null, free);
      time += box.picks() * (out + (box.part() == null ? out : leg(spot, table, scene, box, free)));
    }
    return time;
  }

  private double leg(Spot from, Spot to, Scene scene, @Nullable Component carried, double free) {
    sweep.measure(from, to, scene, carried, features);
    double risk =
        Obstruction.isClear(features)
            ? 0
            : timer.risk(from.posture(), to.posture(), free, features);
    return timer.time(from.posture(), to.posture(), free, features)
        * (1 + RISK_PENALTY * Scalars.positivePart(2 * risk - 1));
  }
}
