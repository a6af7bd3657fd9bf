package org.cellplan.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cycle.StandingFaults;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.task.Workers;

/** Finds, within seconds, what would make every layout of a cell infeasible. */
public final class Precheck {

  private final Workspace workspace;
  private final Cell cell;

  private Precheck(Workspace workspace) {
    this.workspace = workspace;
    cell = workspace.cell();
  }

  /**
   * Gives a plan with everything on the bench and in reach, or throws {@link InfeasibleException}.
   */
  public static CandidateLayout run(Evaluators evaluators, Workers workers) {
    Precheck check = new Precheck(evaluators.workspace());
    List<String> faults =
        Stream.of(
                check.benchFaults(),
                check.baseFaults(),
                StandingFaults.pressedParts(check.cell.process()),
                StandingFaults.tippedParts(check.cell.process()),
                check.workspace.tables().stream()
                    .flatMap(tables -> new HubFaults(check.workspace, tables).all()))
            .flatMap(Function.identity())
            .toList();
    if (!faults.isEmpty()) {
      throw new InfeasibleException(
          faults.stream()
              .map(fault -> check.cell.source() + ": " + fault)
              .collect(Collectors.joining("\n")));
    }
    return FirstPacking.find(evaluators, workers);
  }

  private Stream<String> benchFaults() {
    Rect bench = cell.bench();
    if (bench == null) {
      return Stream.empty();
    }
    List<String> faults = new ArrayList<>();
    Layout empty = new Layout(cell.setup().freedom().given(), List.of());
    double overhang = empty.outline(cell).overhang(bench);
    if (overhang > 1e-9 && !cell.setup().freedom().movesOnFloor()) {
      faults.add(
          "the bench is too small: the robot's footprint is "
              + Numbers.mm(overhang)
              + " over its edge");
    }
    cell.fixtures().forEach(fixture -> Layout.benchFault(cell, fixture).ifPresent(faults::add));
    double needed =
        cell.robot().width() * cell.robot().depth()
            + cell.components().stream()
                .filter(c -> !c.isFixed() && c.z() == 0)
                .mapToDouble(c -> c.size().x() * c.size().y())
                .sum();
    if (needed > bench.area() + 1e-12) {
      faults.add(
          "the bench is too small by "
              + Numbers.brief(needed - bench.area(), 4)
              + " m²: it has "
              + Numbers.brief(bench.area(), 4)
              + " m² ("
              + bench.size()
              + "), and the robot and the components cover "
              + Numbers.brief(needed, 4)
              + " m²");
    }
    return faults.stream();
  }

  private Stream<String> baseFaults() {
    return cell.setup().freedom().isFixed()
        ? StandingFaults.inBase(cell.robot(), Layout.fixed(cell))
        : Stream.empty();
  }
}
