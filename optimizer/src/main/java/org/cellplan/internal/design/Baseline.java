package org.cellplan.internal.design;

import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.Provenance;

/** The bench that a user has today, verified like any layout so that the two can be compared. */
public final class Baseline {
  /** The same for every command, so that one bench has one time. */
  private static final long SEED = 1;

  private Baseline() {}

  /**
   * A result with the cell's one layout. A cell that is not all fixed, or cannot be run, is bad
   * input.
   */
  public static DesignResult of(Cell cell) {
    List<String> free =
        Stream.concat(
                cell.setup().freedom().isFixed()
                    ? Stream.empty()
                    : Stream.of("the robot, with one \"z\" and \"angle\""),
                cell.components().stream().filter(c -> !c.isFixed()).map(Component::label))
            .toList();
    if (!free.isEmpty()) {
      throw new InputException(
          cell.source()
              + ": a baseline must have everything fixed; give \"at\" for "
              + String.join(", ", free));
    }
    cell.requirePlannable();
    String unusable = cell.source() + ": the arm cannot run this baseline: ";
    try {
      return new DesignResult(
          cell,
          new Provenance(SEED, Json.object(), Json.object()),
          List.of(
              new Verifier(new Workspace(cell), RrtStar.DEFAULT, SEED).verify(Layout.fixed(cell))));
    } catch (InfeasibleException e) {
      throw new InputException(
          unusable + String.valueOf(e.getMessage()).replace(cell.source() + ": ", ""), e);
    }
  }
}
