package org.cellplan;

import java.util.List;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.score.Evaluators;
import org.jspecify.annotations.Nullable;

/**
 * An arm, the things round it and the work to do among them: what a cell file describes. Immutable.
 */
public final class WorkCell {
  final Cell cell;

  private @Nullable Evaluators evaluators;

  WorkCell(Cell cell) {
    this.cell = cell;
  }

  /** They take a second to make, and are kept. */
  synchronized Evaluators evaluators() {
    if (evaluators == null) {
      cell.requirePlannable();
      evaluators = new Evaluators(new Workspace(cell));
    }
    return evaluators;
  }

  /** As the cell gives it, or else its file's name. */
  public String name() {
    return cell.name();
  }

  /** In the cell's order. */
  public List<String> componentNames() {
    return cell.components().stream().map(Component::name).toList();
  }

  /** From the base outwards: the order of every list of joint values. */
  public List<String> jointNames() {
    return cell.robot().jointNames();
  }
}
