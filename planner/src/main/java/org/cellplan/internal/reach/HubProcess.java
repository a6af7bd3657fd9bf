package org.cellplan.internal.reach;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Action;
import org.cellplan.internal.cell.BaseFreedom;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.cell.WorkPoint;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.geometry.Vec3;

/**
 * A process of the kind that {@link ReachabilityTables} cover: a robot at the origin takes parts
 * from some stations to one other, the hub. Every work point is over its station's centre and is
 * met straight down, and every station is a block or a bin that is square to the axes.
 */
public record HubProcess(Stop hub, List<Spoke> spokes) {
  /** A station that is picked from, and how often in one cycle. */
  public record Spoke(Stop pick, int count) {}

  public static Optional<HubProcess> of(Cell cell) {
    WorkProcess process = cell.process();
    if (process.size() < 2
        || process.size() % 2 != 0
        || !cell.robot().isUpright()
        || cell.robot().hasSlidingJoint()
        || !cell.robot().followers().isEmpty()
        || Double.isFinite(cell.setup().toolSpeed())
        || !cell.setup().freedom().equals(BaseFreedom.AT_ORIGIN)
        || !cell.components().stream().allMatch(HubProcess::isSquareBlock)) {
      return Optional.empty();
    }
    Stop hub = process.stop(1);
    Map<Slot, Spoke> spokes = new LinkedHashMap<>();
    for (int i = 0; i < process.size(); i += 2) {
      Stop pick = process.stop(i);
      Spoke known = spokes.getOrDefault(pick.slot(), new Spoke(pick, 0));
      if (pick.action() != Action.PICK
          || !pick.equals(known.pick())
          || !process.stop(i + 1).equals(hub)
          || pick.slot().equals(hub.slot())) {
        return Optional.empty();
      }
      spokes.put(pick.slot(), new Spoke(pick, known.count() + 1));
    }
    HubProcess found = new HubProcess(hub, List.copyOf(spokes.values()));
    return hub.action() == Action.PLACE
            && found.stops().stream().allMatch(stop -> isFromAbove(stop, cell.approach()))
        ? Optional.of(found)
        : Optional.empty();
  }

  /** The hub's stop, and then each spoke's. */
  public List<Stop> stops() {
    return Stream.concat(Stream.of(hub), spokes.stream().map(Spoke::pick)).toList();
  }

  private static boolean isSquareBlock(Component component) {
    return component.isPlain() && component.angle() == 0 && !component.mayTurnFreely();
  }

  private static boolean isFromAbove(Stop stop, double approach) {
    WorkPoint point = stop.slot().point();
    Vec3 jaws = point.jaws();
    Part part = stop.part();
    return stop.slot().station().points().size() == 1
        && point.at().x() == 0
        && point.at().y() == 0
        && point.tool().distanceTo(WorkPoint.DOWN) == 0
        && (jaws == null || jaws.x() * jaws.y() == 0)
        && point.via().size() <= 1
        && point.exit().distanceTo(Vec3.Z.times(approach)) < 1e-12
        && Double.isInfinite(point.speed())
        && point.grid() == null
        && stop.busy() == 0
        && (part == null || !part.limitsTilt());
  }
}
