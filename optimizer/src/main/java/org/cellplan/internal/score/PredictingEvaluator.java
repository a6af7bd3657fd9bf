package org.cellplan.internal.score;

import java.util.Arrays;
import java.util.function.Predicate;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.features.Obstruction;
import org.cellplan.internal.features.SweepFeatures;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.StationProbe;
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
  private final StationProbe probe;
  private final SweepFeatures sweep;
  private final double[] features = new double[Obstruction.COUNT];

  /**
   * What the tables see at a fixed station among the fixed components alone, where the exact check
   * saw nothing.
   */
  private final double[] falseClash;

  PredictingEvaluator(TabulatedEvaluators shared, LegTimer timer) {
    this.timer = timer;
    tall = shared.tall;
    robotRolls = shared.tables.robot().hasToolRoll();
    stations = new Stations(shared);
    freeLegs =
        Arrays.stream(stations.components).map(shared::freeLegs).toArray(FreeLegTable[]::new);
    pointToPoint = new PointToPoint(shared.tables.robot());
    probe = new StationProbe(shared.tables);
    sweep = new SweepFeatures(shared.tables);

    falseClash = new double[freeLegs.length];
    CandidateLayout blank = shared.floor.blankCandidate();
    stations.moveTo(blank);
    Scene fixtures = Scene.onBench(shared.floor.cell().fixtures());
    Arrays.setAll(
        falseClash,
        i ->
            stations.components[i].isFixed()
                ? clash(i, blank, fixtures, stations.components[0].isFixed()) + 1e-9
                : 0);
  }

  @Override
  public @Nullable Evaluation evaluate(CandidateLayout candidate, Predicate<Evaluation> promising) {
    stations.moveTo(candidate);
    double time = 0;
    for (int i = 1; i < freeLegs.length; i++) {
      time +=
          2
              * stations.picks[i]
              * freeLegs[i].time(stations.entries[0], stations.entries[i], pointToPoint);
    }
    Evaluation unobstructed = stations.evaluation(candidate, time, 0);
    if (!promising.test(unobstructed)) {
      return null;
    }
    if (unobstructed.violation() > 0) {
      return unobstructed;
    }
    Scene scene =
        tall.length == 0
            ? Scene.EMPTY
            : Scene.onBench(Arrays.stream(tall).mapToObj(candidate::placement).toList());
    double hubRoll = stations.entries[0].roll();
    double clash = clashes(candidate, scene);
    if (clash > 0) {
      return stations.evaluation(candidate, time, clash);
    }
    time = predictedTime(scene);
    // Where something made a station roll the tool, the others may do well to meet it halfway.
    double halfway = middleRoll();
    if (Math.abs(halfway - hubRoll) > WORTH_ROLLING && !stations.holdsJaws(0) && robotRolls) {
      stations.rollFreeGripsTo(halfway);
      time = clashes(candidate, scene) > 0 ? time : Math.min(time, predictedTime(scene));
    }
    return stations.evaluation(candidate, time, 0);
  }

  private double clashes(CandidateLayout candidate, Scene scene) {
    double leastTurn = stations.entries[0].turn();
    double mostTurn = leastTurn;
    double clash = 0;
    for (int i = 0; i < freeLegs.length; i++) {
      leastTurn = Math.min(leastTurn, stations.entries[i].turn());
      mostTurn = Math.max(mostTurn, stations.entries[i].turn());
      clash += Scalars.positivePart(clash(i, candidate, scene, true) - falseClash[i]);
    }
    return clash + probe.clashOfTurn(leastTurn, mostTurn, scene);
  }

  private double middleRoll() {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (ReachabilityEntry entry : stations.entries) {
      least = Math.min(least, entry.roll());
      most = Math.max(most, entry.roll());
    }
    return (least + most) / 2;
  }

  private double clash(int i, CandidateLayout candidate, Scene scene, boolean atHubToo) {
    Placement station = candidate.placement(stations.blocks[i]);
    Part part = stations.stops[i].part();
    double clash = probe.clash(stations.entries[i], station, part, scene);
    return part == null || !atHubToo
        ? clash
        : Math.max(
            clash,
            probe.clashOfPart(
                stations.entries[i],
                station,
                part,
                stations.entries[0],
                candidate.placement(stations.blocks[0]),
                scene));
  }

  private double predictedTime(Scene scene) {
    ReachabilityEntry hub = stations.entries[0];
    double time = 0;
    for (int i = 1; i < freeLegs.length; i++) {
      ReachabilityEntry entry = stations.entries[i];
      Part part = stations.stops[i].part();
      double free = freeLegs[i].time(hub, entry, pointToPoint);
      double out = leg(hub, entry, scene, null, free);
      time += stations.picks[i] * (out + (part == null ? out : leg(entry, hub, scene, part, free)));
    }
    return time;
  }

  private double leg(
      ReachabilityEntry from,
      ReachabilityEntry to,
      Scene scene,
      @Nullable Part carried,
      double free) {
    sweep.measure(from, to, scene, carried, features);
    return timer.cautiousTime(from.configuration(), to.configuration(), free, features);
  }
}
