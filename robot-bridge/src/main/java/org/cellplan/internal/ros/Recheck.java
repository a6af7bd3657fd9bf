package org.cellplan.internal.ros;

import java.util.Optional;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.cycle.TrajectoryCheck;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.result.VerifiedLayout;

/** The last check before rows from a result folder leave for an arm. */
public final class Recheck {
  private Recheck() {}

  /** Refuses a layout whose rows, as they are now, break a limit or touch something. */
  public static void require(Cell cell, VerifiedLayout layout) {
    cell.requirePlannable();
    Optional<String> fault =
        TrajectoryCheck.fault(
            cell, new ArmShape(cell.robot()), layout.layout(), layout.trajectory());
    if (fault.isPresent()) {
      throw new InputException(
          cell.source()
              + ": layout "
              + layout.id()
              + " no longer passes its checks: "
              + fault.get()
              + "; if the result's files were edited, design the cell again");
    }
  }
}
