package org.cellplan.internal.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The work of a cell: a cyclic list of stops, made of some passes through its steps. Leg i runs
 * from the stop before to stop i, so the cycle starts at its last stop. Immutable.
 */
public final class WorkProcess {
  private final List<Stop> steps;
  private final int repeat;
  private final int partsPerPass;
  private final List<Stop> stops;
  private final int[] picks;
  private final List<WaitingPart> waiting;
  private final Set<Integer> placing;

  /**
   * Each step is a stop at its point's first slot. Every grid must have the slots for {@code
   * repeat} passes.
   */
  public WorkProcess(List<Stop> steps, int repeat, int partsPerPass) {
    this.steps = List.copyOf(steps);
    this.repeat = repeat;
    this.partsPerPass = partsPerPass;
    List<Stop> all = new ArrayList<>();
    Map<String, Integer> used = new HashMap<>();
    for (int pass = 0; pass < repeat; pass++) {
      for (Stop step : steps) {
        all.add(
            step.slot().point().grid() == null
                ? step
                : step.at(used.merge(step.event(), 1, Integer::sum) - 1));
      }
    }
    stops = List.copyOf(all);
    picks = new int[stops.size()];
    // Twice round, since the cycle may start with a part in the gripper.
    int held = -1;
    for (int i = 0; i < 2 * picks.length; i++) {
      int leg = i % picks.length;
      picks[leg] = held;
      held =
          switch (stops.get(leg).action()) {
            case PICK -> leg;
            case PLACE -> -1;
            case VISIT -> held;
          };
    }
    waiting = List.copyOf(WaitingParts.of(this));
    placing = waiting.stream().map(WaitingPart::placedAt).collect(Collectors.toSet());
  }

  /** One pass. */
  public List<Stop> steps() {
    return steps;
  }

  public int repeat() {
    return repeat;
  }

  int partsPerPass() {
    return partsPerPass;
  }

  /** The parts that one cycle finishes. */
  public int finishedParts() {
    return repeat * partsPerPass;
  }

  public List<Stop> stops() {
    return stops;
  }

  /** The number of stops, and of legs. */
  public int size() {
    return stops.size();
  }

  public Stop stop(int index) {
    return stops.get(index);
  }

  /** The stop from which a leg starts. */
  public int before(int leg) {
    return leg == 0 ? size() - 1 : leg - 1;
  }

  /** The leg that starts from a stop. */
  public int after(int stop) {
    return stop + 1 == size() ? 0 : stop + 1;
  }

  /** The stop at which what a leg carries was picked; -1 for an empty gripper. */
  public int pickFor(int leg) {
    return picks[leg];
  }

  /** The part that a leg carries, if it is large enough to matter. */
  public @Nullable Part partOn(int leg) {
    return picks[leg] < 0 ? null : stops.get(picks[leg]).part();
  }

  public List<WaitingPart> waitingParts() {
    return waiting;
  }

  /**
   * Whether a part that is put down at a stop stays there for a while: in a grid, or until it is
   * fetched.
   */
  public boolean leavesStanding(int stop) {
    return stops.get(stop).slot().point().grid() != null || placing.contains(stop);
  }

  /** The slots that the cycle stops at, in the order of their first stops. */
  public List<Slot> slots() {
    return stops.stream().map(Stop::slot).distinct().toList();
  }

  /** Seconds of one cycle spent at rest at work points. */
  public double dwell() {
    return stops.stream().mapToDouble(Stop::dwell).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WorkProcess process
        && steps.equals(process.steps)
        && repeat == process.repeat
        && partsPerPass == process.partsPerPass;
  }

  @Override
  public int hashCode() {
    return size();
  }
}
