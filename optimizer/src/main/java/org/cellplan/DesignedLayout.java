package org.cellplan;

import java.util.List;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.robot.Kinematics;

/** One verified layout, with the figures that {@code result.json} gives. Immutable. */
public final class DesignedLayout {
  private final Cell cell;
  private final VerifiedLayout layout;

  DesignedLayout(Cell cell, VerifiedLayout layout) {
    this.cell = cell;
    this.layout = layout;
  }

  /** Such as {@code L01}. */
  public String id() {
    return layout.id();
  }

  /** The area of the rectangle around the robot and all components but obstacles. */
  public double areaM2() {
    return layout.score().area();
  }

  /** The duration of the verified cycle. */
  public double timeS() {
    return layout.score().time();
  }

  /** Yoshikawa's measure in m³, summed over every stop. */
  public double manipulability() {
    return layout.score().manipulability();
  }

  /** Finished parts. */
  public double partsPerHour() {
    return layout.partsPerHour(cell);
  }

  /** Where the robot's base stands. */
  public PlacedRobot robot() {
    return new PlacedRobot(layout.layout().base());
  }

  /** Every component, in the cell file's order. */
  public List<PlacedComponent> components() {
    return layout.layout().placements().stream().map(PlacedComponent::new).toList();
  }

  /**
   * The arm at some seconds into the cycle, between the trajectory's rows as a controller joins
   * them.
   *
   * @param timeS from 0 to {@link #timeS()}; a later time falls in a later cycle
   */
  public ArmState stateAt(double timeS) {
    if (!(timeS >= 0 && Double.isFinite(timeS))) {
      throw new IllegalArgumentException("the time must be 0 or more, but is " + timeS);
    }
    double[] positions = new double[cell.robot().jointCount()];
    double[] speeds = new double[positions.length];
    layout.trajectory().sample(timeS % layout.trajectory().duration(), positions, speeds);
    return new ArmState(
        positions,
        speeds,
        layout
            .layout()
            .base()
            .cellFromBase()
            .apply(new Kinematics(cell.robot()).toolAt(positions).origin()));
  }

  /** For people; its form may change. */
  @Override
  public String toString() {
    return id() + ": " + Numbers.fixed(areaM2(), 4) + " m2, " + Numbers.fixed(timeS(), 2) + " s";
  }
}
