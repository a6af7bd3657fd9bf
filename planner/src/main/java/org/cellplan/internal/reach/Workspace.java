package org.cellplan.internal.reach;

import java.util.Optional;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;

/** The arm of one cell, and where it can work. Shared by threads. */
public final class Workspace {
  private final Cell cell;
  private final ArmShape shape;
  private final NumericReach numeric;
  private final @Nullable ReachabilityTables tables;

  public Workspace(Cell cell) {
    this.cell = cell;
    shape = new ArmShape(cell.robot());
    numeric = new NumericReach(cell.robot());
    tables = HubProcess.of(cell).map(hub -> new ReachabilityTables(cell, hub, shape)).orElse(null);
  }

  private Workspace(Cell cell, ArmShape shape, NumericReach numeric) {
    this.cell = cell;
    this.shape = shape;
    this.numeric = numeric;
    tables = null;
  }

  /**
   * For estimates alone, with no tables to wait for. What an earlier one has worked out for the
   * same arm is kept.
   */
  public static Workspace forEstimates(Cell cell, @Nullable Workspace earlier) {
    return earlier != null && earlier.robot().equals(cell.robot())
        ? new Workspace(cell, earlier.shape, earlier.numeric)
        : new Workspace(cell, new ArmShape(cell.robot()), new NumericReach(cell.robot()));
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

  /** The tables where they cover the cell, and else numeric solving. */
  public Reachability reachability() {
    return tables != null ? tables : numeric;
  }

  public NumericReach numeric() {
    return numeric;
  }

  /** The fast case. */
  public Optional<ReachabilityTables> tables() {
    return Optional.ofNullable(tables);
  }

  /** A checker with the clearance that planning keeps, on an empty bench. */
  public CollisionChecker newChecker() {
    return new CollisionChecker(shape, Clearance.planned(cell));
  }
}
