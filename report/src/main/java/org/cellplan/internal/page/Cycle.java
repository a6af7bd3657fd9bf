package org.cellplan.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.CycleScene;
import org.cellplan.internal.cycle.TrajectoryCheck;
import org.cellplan.internal.cycle.ViaTrace;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.robot.Kinematics;

/**
 * A trajectory as its different legs, and the order in which they are run. Legs that repeat are
 * measured and stored once.
 *
 * @param order a position in {@code legs} for each segment
 */
record Cycle(CycleScene scene, List<Cycle.DistinctLeg> legs, List<Integer> order) {
  /**
   * A leg between two slots.
   *
   * @param index the leg of the cycle at which it is first run
   * @param start the time at which that is
   * @param leaves seconds after its start at which the tool leaves the first {@code via}
   * @param enters those at which it enters the second
   */
  record DistinctLeg(
      Slot from, Slot to, Motion rows, int index, double start, double leaves, double enters) {}

  static Cycle of(Cell cell, VerifiedLayout layout) {
    WorkProcess process = cell.process();
    TrajectoryCheck.orderFault(process, layout.trajectory())
        .ifPresent(
            fault -> {
              throw new InputException(
                  cell.source()
                      + ": layout "
                      + layout.id()
                      + ": "
                      + fault
                      + "; if the result's files were edited, design the cell again");
            });
    Kinematics kinematics = new Kinematics(cell.robot());
    BiFunction<Slot, Motion, Double> onVia =
        (slot, rows) -> ViaTrace.timeOn(ToolTarget.in(layout.layout(), slot), rows, kinematics);
    List<DistinctLeg> legs = new ArrayList<>();
    List<Integer> order = new ArrayList<>();
    Map<List<Object>, List<Integer>> alike = new HashMap<>();
    double start = 0;
    for (Trajectory.Segment segment : layout.trajectory().segments()) {
      int index = order.size();
      Slot from = process.stop(process.before(index)).slot();
      Slot to = segment.stop().slot();
      Motion rows = segment.rows();
      // Among other waiting parts the same rows have other clearances.
      List<Integer> known =
          alike.computeIfAbsent(
              Arrays.asList(
                  from, to, process.partOn(index), process.waitingParts().isEmpty() ? 0 : index),
              unused -> new ArrayList<>());
      int position =
          known.stream()
              .filter(i -> same(legs.get(i).rows(), rows))
              .findFirst()
              .orElse(legs.size());
      if (position == legs.size()) {
        known.add(position);
        legs.add(
            new DistinctLeg(
                from,
                to,
                rows,
                index,
                start,
                onVia.apply(from, rows),
                rows.duration() - onVia.apply(to, rows.reversed())));
      }
      order.add(position);
      start += rows.duration() + segment.dwell();
    }
    return new Cycle(
        new CycleScene(cell, layout.layout(), layout.trajectory()::configurationAt), legs, order);
  }

  /** The legs, less those that only run an earlier one backwards among the same things. */
  List<DistinctLeg> paths() {
    List<DistinctLeg> paths = new ArrayList<>();
    for (DistinctLeg leg : legs) {
      DistinctLeg last = paths.isEmpty() ? null : paths.get(paths.size() - 1);
      if (last == null
          || !scene.stocks().isEmpty()
          || isLoaded(leg)
          || isLoaded(last)
          || !leg.rows().isReverseOf(last.rows())) {
        paths.add(leg);
      }
    }
    return paths;
  }

  private boolean isLoaded(DistinctLeg leg) {
    return scene.across(leg.index()).payload() != null;
  }

  private static boolean same(Motion a, Motion b) {
    return a.knotCount() == b.knotCount()
        && IntStream.range(0, a.knotCount())
            .allMatch(
                row ->
                    Math.abs(a.time(row) - b.time(row)) < 1e-8
                        && Arrays.equals(a.configuration(row), b.configuration(row)));
  }
}
