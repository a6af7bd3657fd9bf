package org.cellplan.internal.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.cycle.IkSolution;
import org.cellplan.internal.cycle.IkSolutionFinder;
import org.cellplan.internal.cycle.ViaChecker;
import org.cellplan.internal.cycle.ViaOutcome;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.features.Obstruction;
import org.cellplan.internal.features.SweepFeatures;
import org.cellplan.internal.reach.FirstLinkSweep;
import org.cellplan.internal.reach.HubProcess;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.ReachabilityTables;
import org.cellplan.internal.reach.StationProbe;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.task.Seeds;
import org.cellplan.internal.timing.FreeLeg;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.Retreat;
import org.cellplan.internal.timing.RetreatOutcome;
import org.jspecify.annotations.Nullable;

/**
 * The legs between a hub and its spokes, on the branch by which the reachability tables judge
 * layouts.
 */
final class TabulatedLegs implements LegSource {
  private final ReachabilityTables tables;
  private final Cell cell;
  private final RandomLayouts layouts;
  private final CollisionChecker checker;
  private final IkSolutionFinder finder;
  private final ViaChecker vias;

  private final Kinematics kinematics;
  private final StationProbe probe;
  private final FirstLinkSweep firstLink;
  private final SweepFeatures sweep;

  /** An IK solution, and where its station stands. */
  private record End(Placement station, IkSolution solution) {}

  TabulatedLegs(Workspace workspace, ReachabilityTables tables, IkSolutionFinder finder) {
    this.tables = tables;
    this.finder = finder;
    cell = workspace.cell();
    layouts = new RandomLayouts(workspace);
    checker = workspace.newChecker();
    vias = new ViaChecker(workspace, finder, checker);

    kinematics = new Kinematics(cell.robot());
    probe = new StationProbe(tables, false);
    firstLink = new FirstLinkSweep(cell.robot(), StationProbe.margin(cell));
    sweep = new SweepFeatures(tables);
  }

  @Override
  public Optional<Drawn> draw(Sampling sampling, SplittableRandom random) {
    Stop pick = tables.hub().spokes().get(random.nextInt(tables.hub().spokes().size())).pick();
    Layout layout =
        sampling == Sampling.PAPER ? new Layout(BasePose.ORIGIN, List.of()) : layouts.draw(random);
    Scene scene = Scene.onBench(layout.placements());
    checker.setScene(scene);
    return end(workPoint(hubStation(), layout, random), null, null)
        .flatMap(
            hub ->
                end(workPoint(pick.slot().station(), layout, random), pick.part(), hub)
                    .map(spoke -> leg(hub, spoke, pick.part(), random.nextBoolean(), scene)));
  }

  /** To each spoke, and back too where a part is carried. */
  @Override
  public List<Drawn> legsOf(Layout layout) {
    Scene scene = Scene.onBench(layout.placements());
    checker.setScene(scene);
    List<Drawn> legs = new ArrayList<>();
    end(layout.placementOf(hubStation()), null, null)
        .ifPresent(
            hub -> {
              for (HubProcess.Spoke spoke : tables.hub().spokes()) {
                Part part = spoke.pick().part();
                end(layout.placementOf(spoke.pick().slot().station()), part, hub)
                    .ifPresent(
                        end -> {
                          legs.add(leg(hub, end, part, true, scene));
                          if (part != null) {
                            legs.add(leg(hub, end, part, false, scene));
                          }
                        });
              }
            });
    return legs;
  }

  private Component hubStation() {
    return tables.hub().hub().slot().station();
  }

  /**
   * Mostly the station's own place. A fixed one is jittered, since it would give the same leg every
   * time.
   */
  private Placement workPoint(Component station, Layout layout, SplittableRandom random) {
    if (!layout.has(station) || random.nextDouble() < (station.isFixed() ? 0.2 : 0.05)) {
      return layouts.anywhere(station, BasePose.ORIGIN, random);
    }
    Placement own = layout.placementOf(station);
    double jitter = station.isFixed() ? 0.02 * cell.robot().length() * random.nextDouble() : 0;
    return new Placement(
        station,
        own.x() + jitter * Seeds.gaussian(random),
        own.y() + jitter * Seeds.gaussian(random),
        own.angle());
  }

  /**
   * The free solution that is nearest to the other end; failing that a blocked one, which makes an
   * infeasible row.
   */
  private Optional<End> end(Placement station, @Nullable Part part, @Nullable End other) {
    List<IkSolution> all =
        finder.at(new ToolTarget(station.component().firstSlot(), station.cellFromComponent()));
    List<IkSolution> options =
        all.stream()
            .filter(solution -> solution.branch() == all.get(0).branch())
            .sorted(
                Comparator.comparingDouble(
                    solution ->
                        other == null
                            ? 0
                            : cell.robot()
                                .moveCost(
                                    other.solution().configuration(), solution.configuration())))
            .toList();
    return options.stream()
        .filter(
            solution ->
                vias.check(solution, solution.holding(part, kinematics))
                    instanceof ViaOutcome.Clear)
        .findFirst()
        .or(
            () ->
                options.stream()
                    .filter(
                        solution ->
                            finder.retreat(solution, Retreat.WIDE)
                                instanceof RetreatOutcome.Followed)
                    .findFirst())
        .map(solution -> new End(station, solution));
  }

  /** The features are as a search works them out, from the tables. */
  private Drawn leg(End hub, End spoke, @Nullable Part part, boolean outward, Scene scene) {
    ReachabilityEntry atHub = entry(hub);
    ReachabilityEntry atSpoke = entry(spoke);
    double clash =
        Math.max(
            probe.clash(atHub, hub.station(), null, scene),
            probe.clash(atSpoke, spoke.station(), part, scene));
    for (int i = 0; i < scene.size(); i++) {
      clash = Math.max(clash, firstLink.clash(scene.block(i), atHub.turn(), atSpoke.turn()));
    }
    double[] features = new double[Obstruction.COUNT];
    Part carried = outward ? null : part;
    sweep.measure(outward ? atHub : atSpoke, outward ? atSpoke : atHub, scene, carried, features);
    if (carried != null) {
      clash =
          Math.max(
              clash,
              probe.clashOfPart(atSpoke, spoke.station(), carried, atHub, hub.station(), scene));
    }
    Obstruction.CLASH.set(features, clash);
    return new Drawn(
        (outward ? hub : spoke).solution(),
        (outward ? spoke : hub).solution(),
        scene,
        spoke.solution().holding(carried, kinematics),
        // Another thread may time the leg.
        (from, to) -> new FreeLeg(new PointToPoint(cell.robot()), from, to).duration(),
        features);
  }

  private ReachabilityEntry entry(End end) {
    double[] configuration = end.solution().configuration();
    ReachabilityEntry entry =
        new ReachabilityEntry(tables.map(end.station().component()))
            .moveTo(end.station().x(), end.station().y(), configuration[0]);
    entry.rollTo(configuration[configuration.length - 1]);
    return entry;
  }
}
