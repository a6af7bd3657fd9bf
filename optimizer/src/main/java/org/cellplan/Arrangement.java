package org.cellplan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A layout of a program's own: a place for each thing that a cell leaves free. An instance is
 * immutable, and each method gives a changed copy.
 */
public final class Arrangement {
  private final Map<String, Spot> spots;
  private final @Nullable BasePose base;

  private record Spot(double x, double y, double angle) {}

  private Arrangement(Map<String, Spot> spots, @Nullable BasePose base) {
    this.spots = Map.copyOf(spots);
    this.base = base;
  }

  /** With nothing placed. That is enough for a cell in which everything is fixed. */
  public static Arrangement empty() {
    return new Arrangement(Map.of(), null);
  }

  /** Places a component's centre in the cell's frame, and turns it anticlockwise. */
  public Arrangement with(String component, double xMm, double yMm, double angleDeg) {
    requireFinite(xMm + yMm + angleDeg);
    Map<String, Spot> changed = new HashMap<>(spots);
    changed.put(component, new Spot(xMm / 1e3, yMm / 1e3, angleDeg));
    return new Arrangement(changed, base);
  }

  /** Places the robot's base, where the cell leaves that free. */
  public Arrangement withRobot(double xMm, double yMm, double zMm, double angleDeg) {
    requireFinite(xMm + yMm + zMm + angleDeg);
    return new Arrangement(spots, new BasePose(xMm / 1e3, yMm / 1e3, zMm / 1e3, angleDeg));
  }

  Layout in(Cell cell) {
    List<String> free =
        cell.components().stream()
            .filter(component -> !component.isFixed())
            .map(Component::name)
            .toList();
    for (String name : new TreeSet<>(spots.keySet())) {
      if (!free.contains(name)) {
        throw new InputException(
            cell.source() + ": it has no free component " + Spelling.quoted(name));
      }
    }
    if (base == null && !cell.setup().freedom().isFixed()) {
      throw new InputException(cell.source() + ": the robot is free, and has been given no place");
    }
    return new Layout(
        base != null ? base : cell.setup().freedom().given(),
        cell.components().stream()
            .map(
                component -> {
                  Spot spot = spots.get(component.name());
                  if (spot == null && !component.isFixed()) {
                    throw new InputException(
                        cell.source()
                            + ": "
                            + component.label()
                            + " is free, and has been given no place");
                  }
                  return spot == null
                      ? Placement.fixed(component)
                      : new Placement(component, spot.x(), spot.y(), spot.angle());
                })
            .toList());
  }

  private static void requireFinite(double sum) {
    if (!Double.isFinite(sum)) {
      throw new IllegalArgumentException("a place must be made of finite numbers");
    }
  }
}
