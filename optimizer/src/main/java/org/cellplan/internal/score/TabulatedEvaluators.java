package org.cellplan.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.reach.FirstLinkSweep;
import org.cellplan.internal.reach.ReachabilityMap;
import org.cellplan.internal.reach.ReachabilityTables;
import org.cellplan.internal.reach.ShadowTable;
import org.cellplan.internal.reach.StationProbe;
import org.cellplan.internal.robot.Robot;

/** Makes the evaluators of a cell that the reachability tables cover, and holds what they share. */
final class TabulatedEvaluators {
  final ReachabilityTables tables;
  final Floor floor;

  /** The blocks that are tall enough for the arm, or a part, ever to meet. */
  final int[] tall;

  /** Whether one of them is still in the way once the arm has risen from a station. */
  final boolean hasObstacles;

  private final Map<Double, FreeLegTable> freeLegs = new ConcurrentHashMap<>();
  private final Map<List<Double>, ShadowTable> shadows = new ConcurrentHashMap<>();

  /** Each station's map. */
  final Function<Component, ReachabilityMap> maps;

  /** For the best branch at each station's height. */
  TabulatedEvaluators(ReachabilityTables tables, Floor floor) {
    this(tables, floor, tables::map);
  }

  /** The same for each other branch that can work at every station. */
  List<TabulatedEvaluators> otherBranches() {
    return IntStream.range(1, tables.branchCount())
        .filter(
            branch ->
                tables.cell().stations().stream()
                    .allMatch(station -> tables.map(branch, station.workHeight()).isPresent()))
        .mapToObj(
            branch ->
                new TabulatedEvaluators(
                    tables,
                    floor,
                    station -> tables.map(branch, station.workHeight()).orElseThrow()))
        .toList();
  }

  private TabulatedEvaluators(
      ReachabilityTables tables, Floor floor, Function<Component, ReachabilityMap> maps) {
    this.maps = maps;
    this.tables = tables;
    this.floor = floor;
    List<Stop> stops = tables.hub().stops();
    double clear =
        stops.stream().anyMatch(stop -> stop.part() != null)
            ? 0
            : stops.stream()
                    .mapToDouble(stop -> maps.apply(stop.slot().station()).floor())
                    .min()
                    .orElseThrow()
                - Clearance.planned(tables.cell()).toScene()
                - 1e-3;
    tall =
        IntStream.range(0, floor.blockCount())
            .filter(
                block ->
                    block != floor.robot()
                        && floor.component(block).size().z() > 0
                        && floor.component(block).top() > clear)
            .toArray();
    double risen = clear == 0 ? 0 : clear + tables.cell().approach();
    hasObstacles = Arrays.stream(tall).anyMatch(block -> floor.component(block).top() > risen);
  }

  Evaluator izui() {
    Stations stations = new Stations(this);
    Robot robot = tables.robot();
    return (candidate, promising) -> {
      stations.moveTo(candidate);
      double time = 0;
      for (int i = 1; i < stations.entries.length; i++) {
        time +=
            2
                * stations.picks[i]
                * robot.topSpeedTime(
                    stations.entries[0].configuration(), stations.entries[i].configuration());
      }
      return stations.evaluation(candidate, time, 0);
    };
  }

  FreeLegTable freeLegs(Component spoke) {
    return freeLegs.computeIfAbsent(
        spoke.workHeight(),
        unused ->
            new FreeLegTable(maps.apply(tables.hub().hub().slot().station()), maps.apply(spoke)));
  }

  /** The arm's shadows at a station, for what stands between two heights. */
  ShadowTable shadows(Component station, double bottom, double top) {
    return shadows.computeIfAbsent(
        List.of(station.workHeight(), bottom, top),
        unused ->
            new ShadowTable(
                tables.shape(),
                maps.apply(station),
                bottom,
                top,
                StationProbe.margin(tables.cell())));
  }

  /** The blocks that the first link could meet as it turns. */
  int[] barring(FirstLinkSweep firstLink) {
    return IntStream.range(0, floor.blockCount())
        .filter(
            block ->
                block != floor.robot()
                    && floor.component(block).size().z() > 0
                    && firstLink.canMeet(floor.component(block).z(), floor.component(block).top()))
        .toArray();
  }
}
