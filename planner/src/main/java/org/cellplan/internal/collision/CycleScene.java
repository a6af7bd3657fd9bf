package org.cellplan.internal.collision;

import java.util.List;
import java.util.function.IntFunction;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.robot.Kinematics;

/**
 * What stands where, and what is carried, on each leg of one cycle. It follows from the layout and
 * the configurations at the stops alone. Each thread needs its own.
 */
public final class CycleScene {
  private final Cell cell;
  private final WorkProcess process;
  private final IntFunction<double[]> configurations;
  private final Kinematics kinematics;
  private final Layout layout;
  private final List<Stock> stocks;
  private final Scene scene;

  /** {@code configurations} gives the one at each stop. */
  public CycleScene(Cell cell, Layout layout, IntFunction<double[]> configurations) {
    this.cell = cell;
    this.layout = layout;
    this.configurations = configurations;
    process = cell.process();
    kinematics = new Kinematics(cell.robot());
    stocks =
        Stock.of(
            process,
            stop ->
                stationFromLast(stop, configurations.apply(stop))
                    .compose(cell.robot().lastFromTool()));
    scene = Scene.of(cell.robot(), layout).with(stocks);
  }

  public Scene scene() {
    return scene;
  }

  public List<Stock> stocks() {
    return stocks;
  }

  public Situation across(int leg) {
    int pick = process.pickFor(leg);
    return pick < 0 ? Situation.across(leg, null) : carrying(leg, configurations.apply(pick));
  }

  /** A leg between its ways in and out, had its part been picked in a configuration. */
  public Situation carrying(int leg, double[] atPick) {
    int pick = process.pickFor(leg);
    Part part = process.partOn(leg);
    return Situation.across(
        leg,
        part == null
            ? null
            : Payload.picked(part, process.stop(pick).slot(), stationFromLast(pick, atPick)));
  }

  /** On the way out from the stop before a leg. */
  public Situation leaving(int leg) {
    return onVia(across(leg), process.before(leg), configurations.apply(process.before(leg)));
  }

  /** On the way in to a leg's own stop. */
  public Situation arriving(int leg) {
    return onVia(across(leg), leg, configurations.apply(leg));
  }

  /** On the {@code via} of a stop, were the arm to stand there in a configuration. */
  public Situation onVia(Situation across, int stop, double[] configuration) {
    return across.onVia(process.stop(stop).slot(), kinematics.lastAt(configuration), cell.margin());
  }

  private Transform stationFromLast(int stop, double[] configuration) {
    return layout
        .baseFrom(process.stop(stop).slot().station())
        .inverse()
        .compose(kinematics.lastAt(configuration));
  }

  /**
   * Whether a leg returns to where the one before it started, with nothing changed: neither carries
   * a part, and none waits.
   */
  public boolean isWayBack(int leg) {
    int before = process.before(leg);
    return process.stop(leg).slot().equals(process.stop(process.before(before)).slot())
        && process.waitingParts().isEmpty()
        && across(leg).payload() == null
        && across(before).payload() == null;
  }
}
