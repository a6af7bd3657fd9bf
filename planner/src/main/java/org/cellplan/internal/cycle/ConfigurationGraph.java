package org.cellplan.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cellplan.internal.cell.Action;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.cell.WaitingPart;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.task.Seeds;

/** The IK solutions of every stop of a cycle, and the estimated legs between them. */
final class ConfigurationGraph {
  private final List<LegEdges> legs = new ArrayList<>();

  /** Per leg, a number that is the same for legs on which the same parts wait. */
  private final long[] stocks;

  ConfigurationGraph(Robot robot, WorkProcess process, Map<Slot, List<IkSolution>> solutions) {
    stocks = stocks(process);
    Kinematics kinematics = new Kinematics(robot);
    Map<List<Object>, StopStates> known = new HashMap<>();
    StopStates[] states = new StopStates[process.size()];
    // Picks first, since a visit takes its grips from one.
    for (boolean visits : new boolean[] {false, true}) {
      for (int i = 0; i < states.length; i++) {
        Stop stop = process.stop(i);
        List<IkSolution> own = Objects.requireNonNull(solutions.get(stop.slot()));
        if (visits != (stop.action() == Action.VISIT && process.partOn(i) != null)) {
          continue;
        }
        StopStates pick = visits ? states[process.pickFor(i)] : null;
        boolean picks = stop.part() != null;
        states[i] =
            known.computeIfAbsent(
                List.of(stop.slot(), pick != null ? pick : picks),
                unused ->
                    pick != null
                        ? new StopStates(own, pick, kinematics)
                        : new StopStates(own, picks, kinematics));
      }
    }

    Map<List<Object>, LegEdges> alike = new HashMap<>();
    for (int i = 0; i < states.length; i++) {
      StopStates from = states[process.before(i)];
      StopStates to = states[i];
      Stop stop = process.stop(i);
      Part part = process.partOn(i);
      boolean stays = process.leavesStanding(i);
      legs.add(
          alike.computeIfAbsent(
              Arrays.asList(from, to, stop.action(), part, stays, stocks[i]),
              unused -> new LegEdges(robot, from, to, stop, part, stays)));
    }
  }

  private static long[] stocks(WorkProcess process) {
    long[] changes = new long[process.size() + 1];
    for (WaitingPart waiting : process.waitingParts()) {
      long mark =
          Seeds.split(
              Seeds.split(waiting.slot().hashCode(), waiting.part().name()),
              waiting.placedAt() < 0 ? 0 : 1);
      changes[waiting.firstLeg()] += mark;
      changes[waiting.lastLeg() + 1] -= mark;
      changes[0] += waiting.firstLeg() > waiting.lastLeg() ? mark : 0;
    }
    for (int i = 1; i < changes.length; i++) {
      changes[i] += changes[i - 1];
    }
    return changes;
  }

  LegEdges leg(int index) {
    return legs.get(index);
  }

  long stockOn(int leg) {
    return stocks[leg];
  }

  /** The state at each stop of the cycle that is quickest by the estimates. */
  Optional<int[]> shortest() {
    return ShortestCycle.through(legs);
  }

  double cost(int[] states) {
    return ShortestCycle.cost(legs, states);
  }
}
