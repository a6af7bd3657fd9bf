package org.cellplan.internal.reach;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/**
 * The configurations in which an arm works with its tool pointing down, for a {@link HubProcess}.
 * Shared by threads.
 *
 * <p>The first joint is upright, so turning it carries a configuration round a circle. One table
 * over the radius, a {@link ReachabilityMap}, therefore serves a whole work height. A
 * <em>branch</em> is one way to fold the arm, such as elbow up; branch 0 is the one that suits the
 * cell best.
 */
public final class ReachabilityTables implements Reachability {
  private final Cell cell;
  private final HubProcess hub;
  private final ArmShape shape;
  private final Silhouette silhouette;
  private final List<double[]> anchors;
  private final Map<MapKey, Optional<ReachabilityMap>> maps = new ConcurrentHashMap<>();

  private record MapKey(int branch, double height) {}

  ReachabilityTables(Cell cell, HubProcess hub, ArmShape shape) {
    this.cell = cell;
    this.hub = hub;
    this.shape = shape;
    silhouette = new Silhouette(shape);
    List<Branches.Branch> branches =
        Branches.find(new ReachabilityMapBuilder(cell, shape, silhouette), cell.robot(), hub);
    anchors = branches.stream().map(branch -> branch.map().middleConfiguration()).toList();
    for (int branch = 0; branch < branches.size(); branch++) {
      ReachabilityMap map = branches.get(branch).map();
      maps.put(new MapKey(branch, map.height()), Optional.of(map));
    }
  }

  public Cell cell() {
    return cell;
  }

  public Robot robot() {
    return cell.robot();
  }

  public ArmShape shape() {
    return shape;
  }

  public Silhouette silhouette() {
    return silhouette;
  }

  public int branchCount() {
    return anchors.size();
  }

  public HubProcess hub() {
    return hub;
  }

  @Override
  public List<double[]> branches(ToolTarget target, InverseKinematics solver) {
    Vec3 point = target.pose().origin();
    return IntStream.range(0, anchors.size())
        .mapToObj(branch -> map(branch, target.slot().station().workHeight()))
        .flatMap(Optional::stream)
        .flatMap(
            map ->
                solver
                    .pointingDown(
                        point,
                        new ReachabilityEntry(map).moveTo(point.x(), point.y(), 0).configuration())
                    .stream())
        .toList();
  }

  @Override
  public Optional<String> miss(ToolTarget target, InverseKinematics solver) {
    Vec3 point = target.pose().origin();
    ReachabilityMap map = map(target.slot().station());
    ReachabilityEntry entry = new ReachabilityEntry(map).moveTo(point.x(), point.y(), 0);
    if (entry.miss() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        target.slot().label()
            + " is "
            + Numbers.mm(Math.max(1e-4, entry.miss()))
            + " out of reach: "
            + (entry.radius() >= map.inner() && entry.radius() <= map.outer()
                ? "it lies beyond the stop of " + robot().joint(0).name()
                : "its work point is "
                    + Numbers.mm(entry.radius())
                    + " from the base's axis, and at a height of "
                    + Numbers.mm(map.height())
                    + " the arm works from "
                    + Numbers.mm(map.inner())
                    + " to "
                    + Numbers.mm(map.outer())));
  }

  /** Where a branch reaches at a work height, if anywhere. */
  public Optional<ReachabilityMap> map(int branch, double height) {
    return branch >= anchors.size()
        ? Optional.empty()
        : maps.computeIfAbsent(
            new MapKey(branch, height),
            unused ->
                new ReachabilityMapBuilder(cell, shape, silhouette)
                    .build(anchors.get(branch), height));
  }

  /** Where the best branch that can work at a height reaches. */
  public Optional<ReachabilityMap> map(double height) {
    return IntStream.range(0, anchors.size())
        .mapToObj(branch -> map(branch, height))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The map of a station. */
  public ReachabilityMap map(Component station) {
    return map(station.workHeight())
        .orElseThrow(
            () ->
                new InfeasibleException(
                    cell.source()
                        + ": "
                        + station.label()
                        + ": the arm cannot point down at its work height of "
                        + Numbers.mm(station.workHeight())
                        + (cell.approach() > 0
                            ? " and rise " + Numbers.mm(cell.approach()) + " from there"
                            : "")
                        + nearestHeight(station.workHeight())));
  }

  private String nearestHeight(double wanted) {
    double reachable =
        anchors.isEmpty()
            ? Double.NaN
            : new Kinematics(robot()).toolAt(anchors.get(0)).origin().z();
    if (Double.isNaN(reachable)) {
      return ", nor at any other; check the robot's tcp, toolAxis and joint ranges, and the margin";
    }
    ReachabilityMapBuilder builder = new ReachabilityMapBuilder(cell, shape, silhouette);
    double beyond = wanted;
    while (Math.abs(beyond - reachable) > 5e-4) {
      double middle = (beyond + reachable) / 2;
      boolean reached = builder.build(anchors.get(0), middle).isPresent();
      reachable = reached ? middle : reachable;
      beyond = reached ? beyond : middle;
    }
    return ": it is "
        + Numbers.mm(Math.abs(wanted - reachable))
        + " too "
        + (wanted > reachable ? "high" : "low");
  }
}
