package org.cellplan.internal.score;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.reach.HubProcess;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.ReachabilityTables;
import org.cellplan.internal.reach.StationProbe;

/**
 * The hub and the spokes of a candidate, as entries in the reachability tables. Number 0 is the
 * hub. Each thread needs its own.
 */
final class Stations {
  /** Metres of violation for a radian that the jaws cannot turn. */
  private static final double METRES_PER_RADIAN = 0.05;

  final Component[] components;
  final Stop[] stops;

  /** The picks in one cycle; none at the hub. */
  final int[] picks;

  final int[] blocks;
  final ReachabilityEntry[] entries;
  private final boolean[] fixed;
  private final boolean[] jaws;
  private final double dwells;
  private final Cell cell;
  private final double neutralTurn;
  private final double neutralRoll;
  private double miss;

  Stations(TabulatedEvaluators shared) {
    ReachabilityTables tables = shared.tables;
    Floor floor = shared.floor;
    cell = tables.cell();
    stops = tables.hub().stops().toArray(Stop[]::new);
    picks =
        IntStream.concat(
                IntStream.of(0), tables.hub().spokes().stream().mapToInt(HubProcess.Spoke::count))
            .toArray();
    components = Arrays.stream(stops).map(stop -> stop.slot().station()).toArray(Component[]::new);
    blocks = Arrays.stream(components).mapToInt(floor::blockOf).toArray();
    entries =
        Arrays.stream(components)
            .map(station -> new ReachabilityEntry(shared.maps.apply(station)))
            .toArray(ReachabilityEntry[]::new);
    fixed = new boolean[stops.length];
    jaws = new boolean[stops.length];
    for (int i = 0; i < stops.length; i++) {
      fixed[i] = components[i].isFixed();
      jaws[i] = stops[i].slot().point().jaws() != null;
    }
    dwells =
        IntStream.range(1, stops.length)
            .mapToDouble(i -> picks[i] * (stops[0].dwell() + stops[i].dwell()))
            .sum();
    neutralTurn = cell.robot().joint(0).neutral();
    neutralRoll = cell.robot().joint(cell.robot().jointCount() - 1).neutral();
  }

  void moveTo(CandidateLayout candidate) {
    miss = cell.bench() == null ? 0 : candidate.overhang();
    double wantedRoll = neutralRoll;
    double rolls = 0;
    int grippedPicks = 0;
    for (int i = 0; i < entries.length; i++) {
      entries[i].moveTo(
          candidate.centre(blocks[i], 0) * Floor.STEP,
          candidate.centre(blocks[i], 1) * Floor.STEP,
          i == 0 ? neutralTurn : entries[0].turn());
      double twist = 0;
      if (holdsJaws(i)) {
        twist =
            entries[i].alignJaws(StationProbe.jawYaw(candidate.placement(blocks[i])), wantedRoll);
        rolls += picks[i] * entries[i].roll();
        grippedPicks += picks[i];
        wantedRoll = i == 0 || holdsJaws(0) ? entries[0].roll() : rolls / grippedPicks;
      }
      // A fixed station was checked exactly before the search, and no candidate can move it.
      miss +=
          fixed[i] ? 0 : entries[i].miss() + METRES_PER_RADIAN * Scalars.positivePart(twist - 1e-4);
    }
    if (wantedRoll != neutralRoll) {
      rollFreeGripsTo(wantedRoll);
    }
  }

  boolean holdsJaws(int station) {
    return jaws[station];
  }

  /** Rolling takes time, so stations that may be gripped any way follow those that may not. */
  void rollFreeGripsTo(double roll) {
    for (int i = 0; i < entries.length; i++) {
      if (!holdsJaws(i)) {
        entries[i].rollTo(roll);
      }
    }
  }

  /**
   * The evaluation of the candidate last moved to, given the seconds of all its legs and any
   * further violation.
   */
  Evaluation evaluation(CandidateLayout candidate, double time, double violation) {
    double manipulability = 0;
    double atHub = entries[0].manipulability();
    for (int i = 1; i < entries.length; i++) {
      manipulability += picks[i] * (atHub + entries[i].manipulability());
    }
    return new Evaluation(
        candidate, new Score(candidate.area(), time + dwells, manipulability), miss + violation);
  }
}
