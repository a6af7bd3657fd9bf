package org.cellplan.internal.score;

import java.util.Arrays;
import java.util.function.Predicate;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.features.Obstruction;
import org.cellplan.internal.features.SweepFeatures;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.timing.PointToPoint;
import org.jspecify.annotations.Nullable;

/**
 * Judges a candidate from the tables and a surrogate: first as if nothing were in the way, and
 * then, if it is promising, in full.
 */
final class PredictingEvaluator implements Evaluator {

  /** Radians. A smaller roll hides in the time that the other joints take. */
  private static final double WORTH_ROLLING = 0.2;

  private final boolean robotRolls;
  private final int[] tall;
  private final LegTimer timer;
  private final Stations stations;
  private final FreeLegTable[] freeLegs;
  private final PointToPoint pointToPoint;
  private final StationClashes clashes;
  private final SweepFeatures sweep;

  // Per station, the features of the way out and of the way back with a part. No roll changes them.
  private final double[][] outward;
  private final double[][] homeward;

  // Per station: the free time of its leg, and the roll on it for which that holds.
  private final double[] free;
  private final double[] rolls;

  PredictingEvaluator(TabulatedEvaluators shared, LegTimer timer) {
    this.timer = timer;
    tall = shared.tall;
    robotRolls = shared.tables.robot().hasToolRoll();
    stations = new Stations(shared);
    freeLegs =
        Arrays.stream(stations.components).map(shared::freeLegs).toArray(FreeLegTable[]::new);
    pointToPoint = new PointToPoint(shared.tables.robot());
    clashes = new StationClashes(shared, stations);
    sweep = new SweepFeatures(shared.tables);
    free = new double[freeLegs.length];
    outward = new double[freeLegs.length][Obstruction.COUNT];
    homeward = new double[freeLegs.length][Obstruction.COUNT];
    rolls = new double[freeLegs.length];
    Arrays.fill(rolls, Double.NaN);
  }

  @Override
  public @Nullable Evaluation evaluate(CandidateLayout candidate, Predicate<Evaluation> promising) {
    stations.moveTo(candidate);
    double time = freeTime(true);
    Evaluation unobstructed = stations.evaluation(candidate, time, 0);
    if (!promising.test(unobstructed)) {
      return null;
    }
    return unobstructed.violation() > 0 ? unobstructed : obstructed(unobstructed, time, promising);
  }

  private @Nullable Evaluation obstructed(
      Evaluation unobstructed, double unobstructedTime, Predicate<Evaluation> promising) {
    CandidateLayout candidate = unobstructed.candidate();
    Score hoped = unobstructed.score();
    double hubRoll = stations.entries[0].roll();
    // A search that stands on a feasible layout seldom takes an infeasible one, and then has no use
    // for its measure.
    boolean measured = promising.test(new Evaluation(candidate, hoped, StationClashes.UNMEASURED));
    clashes.moveTo(candidate);
    double clash = clashes.ofTurn();
    if (!measured && clashes.isBlockedAgain()) {
      return null;
    }
    for (int i = 0; i < free.length; i++) {
      clash += clashes.at(i, measured);
      if (clash > 0 && !promising.test(new Evaluation(candidate, hoped, clash))) {
        return null;
      }
    }
    if (clash > 0) {
      return new Evaluation(candidate, hoped, clash);
    }
    measureLegs(candidate);
    double time = predictedTime();
    // Where something made a station roll the tool, the others may do well to meet it halfway.
    double halfway = middleRoll();
    if (Math.abs(halfway - hubRoll) > WORTH_ROLLING
        && !stations.holdsJaws(0)
        && robotRolls
        && time > unobstructedTime) {
      stations.rollFreeGripsTo(halfway);
      double hope = freeTime(false);
      if (hope < time && promising.test(stations.evaluation(candidate, hope, 0)) && hasRoom()) {
        time = Math.min(time, predictedTime());
      }
    }
    return time == unobstructedTime ? unobstructed : stations.evaluation(candidate, time, 0);
  }

  private boolean hasRoom() {
    for (int i = 0; i < free.length; i++) {
      if (clashes.at(i, false) > 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Of all legs. Only those are looked up whose rolls have changed, or whose ends have just {@code
   * moved}.
   */
  private double freeTime(boolean moved) {
    ReachabilityEntry hub = stations.entries[0];
    double time = 0;
    for (int i = 1; i < free.length; i++) {
      double roll = stations.entries[i].roll() - hub.roll();
      if (roll != rolls[i] || (moved && (hub.hasMoved() || stations.entries[i].hasMoved()))) {
        free[i] = freeLegs[i].time(hub, stations.entries[i], pointToPoint);
        rolls[i] = roll;
      }
      time += 2 * stations.picks[i] * free[i];
    }
    return time;
  }

  private double middleRoll() {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (ReachabilityEntry entry : stations.entries) {
      least = entry.roll() < least ? entry.roll() : least;
      most = entry.roll() > most ? entry.roll() : most;
    }
    return (least + most) / 2;
  }

  private void measureLegs(CandidateLayout candidate) {
    if (timer == LegTimer.FREE_TIME) {
      return;
    }
    Scene scene =
        tall.length == 0
            ? Scene.EMPTY
            : Scene.onBench(Arrays.stream(tall).mapToObj(candidate::placement).toList());
    ReachabilityEntry hub = stations.entries[0];
    for (int i = 1; i < free.length; i++) {
      sweep.measure(hub, stations.entries[i], scene, null, outward[i]);
      Part part = stations.stops[i].part();
      if (part != null) {
        sweep.measure(stations.entries[i], hub, scene, part, homeward[i]);
      }
    }
  }

  private double predictedTime() {
    double freeTime = freeTime(false);
    if (timer == LegTimer.FREE_TIME) {
      return freeTime;
    }
    double[] hub = stations.entries[0].configuration();
    double time = 0;
    for (int i = 1; i < free.length; i++) {
      double[] own = stations.entries[i].configuration();
      double out = timer.cautiousTime(hub, own, free[i], outward[i]);
      double back =
          stations.stops[i].part() == null
              ? out
              : timer.cautiousTime(own, hub, free[i], homeward[i]);
      time += stations.picks[i] * (out + back);
    }
    return time;
  }
}
