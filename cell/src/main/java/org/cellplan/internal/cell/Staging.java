package org.cellplan.internal.cell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;

/** Stands a cell's free components somewhere, so that it can be drawn before it has a layout. */
public final class Staging {
  private static final int BEARINGS = 16;
  private static final int RINGS = 60;

  private Staging() {}

  /**
   * {@code wanted} gives the places that are known. Each other component gets the first clear one,
   * in rings round the robot.
   */
  public static Layout of(
      Cell cell, BasePose base, Function<Component, Optional<Placement>> wanted) {
    Map<String, Placement> placed = new LinkedHashMap<>();
    for (Component component : cell.components()) {
      (component.isFixed() ? Optional.of(Placement.fixed(component)) : wanted.apply(component))
          .ifPresent(placement -> placed.put(component.name(), placement));
    }
    for (Component component : cell.components()) {
      Layout known = new Layout(base, List.copyOf(placed.values()));
      placed.computeIfAbsent(
          component.name(),
          unused ->
              IntStream.range(0, BEARINGS * RINGS)
                  .mapToObj(spot -> onRing(cell, base, component, spot))
                  .filter(placement -> known.floorFault(cell, placement).isEmpty())
                  .findFirst()
                  .orElseGet(() -> onRing(cell, base, component, placed.size())));
    }
    return new Layout(
        base,
        cell.components().stream()
            .map(component -> Objects.requireNonNull(placed.get(component.name())))
            .toList());
  }

  private static Placement onRing(Cell cell, BasePose base, Component component, int spot) {
    int ring = spot / BEARINGS;
    int side = (spot % BEARINGS + 1) / 2 * (spot % 2 == 0 ? 1 : -1);
    Vec3 at =
        Transform.yaw(base.angle() + 360.0 * side / BEARINGS, new Vec3(base.x(), base.y(), 0))
            .apply(Vec3.X.times(cell.robot().length() * (0.4 + 0.05 * ring)));
    return new Placement(
        component, Numbers.round(at.x(), 2), Numbers.round(at.y(), 2), component.angle());
  }
}
