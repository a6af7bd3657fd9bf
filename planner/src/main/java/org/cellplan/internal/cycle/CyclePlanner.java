package org.cellplan.internal.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.leg.LegPlanner;
import org.cellplan.internal.leg.PlannedLeg;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.leg.Precedents;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.task.Seeds;

/**
 * Plans a layout's cycle. It takes the shortest cycle through each stop's IK solutions by estimated
 * times, proves its ways in and out, and plans its legs. What turns out blocked or slow goes back
 * into the estimates, and it chooses again. Each thread needs its own.
 */
public final class CyclePlanner {
  /** Whole cycles that are planned before settling. */
  private static final int MOST_PLANNED = 4;

  /**
   * Choices with a blocked way in or out before giving up. Each rules out one grip at one stop, at
   * the least.
   */
  private static final int MOST_BLOCKED = 80;

  /** Another choice is planned only if it promises to save this share of the cycle's time. */
  private static final double WORTHWHILE = 2e-3;

  /** A detour gets the whole budget only if it costs this share of its leg. */
  private static final double COSTLY = 0.01;

  private final Cell cell;
  private final WorkProcess process;
  private final CollisionChecker checker;
  private final IkSolutionFinder finder;
  private final ViaChecker vias;
  private final LegPlanner legs;
  private final Kinematics kinematics;
  private final BusySchedule busy;

  public CyclePlanner(Workspace workspace, PathPlanner planner) {
    this(workspace, planner, workspace.cell().process());
  }

  /** For other work than the cell's own, at its work points. */
  public CyclePlanner(Workspace workspace, PathPlanner planner, WorkProcess process) {
    this.process = process;
    cell = workspace.cell().withProcess(process);
    checker = workspace.newChecker();
    finder = new IkSolutionFinder(workspace);
    vias = new ViaChecker(workspace, finder, checker);
    legs = new LegPlanner(checker, planner, cell.setup().toolSpeed());
    kinematics = new Kinematics(cell.robot());
    busy = new BusySchedule(process);
  }

  public CycleOutcome plan(Layout layout, PlanningBudget budget, long seed) {
    ConfigurationChooser chooser = new ConfigurationChooser(cell, layout, finder, vias, checker);

    // Choices are compared by quick planning. Only the winner, and a leg that this fails on, get
    // the whole budget.
    Precedents precedents = new Precedents(process.repeat() > 1);
    LegCache quick = new LegCache(legs, checker, PlanningBudget.BULK, seed, process, precedents);
    LegCache full =
        budget.equals(PlanningBudget.BULK)
            ? quick
            : new LegCache(legs, checker, budget, Seeds.split(seed, "full"), process, precedents);
    CycleOutcome.Planned best = null;
    ConfigurationChooser.Choice winner = null;
    double toBeat = Double.POSITIVE_INFINITY;
    String failure = null;
    for (int planned = 0, failed = 0; planned < MOST_PLANNED && failed < budget.failedCycles(); ) {
      ConfigurationChooser.Outcome outcome = chooser.next(toBeat, MOST_BLOCKED);
      if (!(outcome instanceof ConfigurationChooser.Choice choice)) {
        failure = failure != null ? failure : ((ConfigurationChooser.Exhausted) outcome).reason();
        break;
      }
      quick.sceneChanged();
      full.sceneChanged();
      boolean needed = best == null;
      CycleOutcome cycle =
          plan(
              choice,
              toBeat,
              leg ->
                  quick
                      .plan(choice, leg)
                      .or(() -> needed ? full.plan(choice, leg) : Optional.empty()));
      if (cycle instanceof CycleOutcome.Planned found) {
        planned++;
        if (best == null || found.time() < best.time()) {
          best = found;
          winner = choice;
        }
        toBeat = Math.min(toBeat, choice.cost() - WORTHWHILE * found.time());
      } else if (best != null) {
        planned++;
      } else {
        failed++;
        failure = failure != null ? failure : ((CycleOutcome.Failed) cycle).reason();
      }
    }
    if (best == null || winner == null) {
      return new CycleOutcome.Failed(Objects.requireNonNull(failure));
    }
    return budget.equals(PlanningBudget.BULK) ? best : refined(winner, best.legs(), full);
  }

  private CycleOutcome refined(
      ConfigurationChooser.Choice choice, List<PlannedLeg> known, LegCache full) {
    checker.setScene(choice.scene().scene());
    full.sceneChanged();
    return plan(
        choice,
        Double.POSITIVE_INFINITY,
        leg -> {
          PlannedLeg first = known.get(leg);
          return Optional.of(
              first.delay() < COSTLY * first.duration()
                  ? first
                  : full.plan(choice, leg)
                      .filter(again -> again.duration() < first.duration())
                      .orElse(first));
        });
  }

  /**
   * Why no choice of IK solutions has every way in and out clear, if that is so. No leg is planned.
   */
  public Optional<String> stopFault(Layout layout) {
    return new ConfigurationChooser(cell, layout, finder, vias, checker)
                .next(Double.POSITIVE_INFINITY, MOST_BLOCKED)
            instanceof ConfigurationChooser.Exhausted none
        ? Optional.of(none.reason())
        : Optional.empty();
  }

  /**
   * A further leg between two stops of a planned cycle, with an empty gripper and no part waiting.
   */
  public Optional<PlannedLeg> emptyLeg(
      Layout layout,
      CycleOutcome.Planned cycle,
      int from,
      int to,
      PlanningBudget budget,
      long seed) {
    checker.setScene(Scene.of(cell.robot(), layout));
    checker.setSituation(Situation.EMPTY);
    return legs.plan(cycle.retreats().get(from), cycle.retreats().get(to), budget, seed);
  }

  /** It gives up on a choice once its delays show that it will not come under {@code toBeat}. */
  private CycleOutcome plan(
      ConfigurationChooser.Choice choice,
      double toBeat,
      IntFunction<Optional<PlannedLeg>> planner) {
    PlannedLeg[] planned = new PlannedLeg[process.size()];
    List<String> faults = new ArrayList<>();
    int solved = 0;

    // Legs with a part come first: run backwards, one may serve the empty gripper too.
    for (int leg :
        IntStream.range(0, planned.length)
            .map(process::after)
            .boxed()
            .sorted(Comparator.comparing(i -> process.partOn(i) == null))
            .toList()) {
      Optional<PlannedLeg> found = planner.apply(leg);
      if (found.isPresent()) {
        planned[leg] = found.get();
        solved++;
        choice.delay(leg, found.get().delay());
        if (Double.isFinite(toBeat) && found.get().delay() > 0 && choice.cost() >= toBeat) {
          return new CycleOutcome.Failed("another choice is quicker");
        }
        continue;
      }
      Part part = process.partOn(leg);
      choice.forbid(leg);
      faults.add(
          "no motion that is free of collisions and within the "
              + (part != null && part.limitsTilt() ? "tilt and " : "")
              + "torque limits was found from "
              + process.stop(process.before(leg)).slot().label()
              + " to "
              + process.stop(leg).slot().label()
              + (part == null
                  ? ""
                  : " with the part from " + process.stop(process.pickFor(leg)).slot().label()));
      if (faults.size() > solved / 4) {
        break; // A failure spends a whole budget.
      }
    }
    if (!faults.isEmpty()) {
      return new CycleOutcome.Failed(faults.get(0));
    }
    double manipulability =
        choice.arriving().stream()
            .mapToDouble(retreat -> kinematics.manipulability(retreat.configuration()))
            .sum();
    return new CycleOutcome.Planned(
        List.of(planned),
        choice.arriving(),
        busy.cycleTime(leg -> times(planned[leg])),
        manipulability);
  }

  static BusySchedule.LegTimes times(PlannedLeg leg) {
    return new BusySchedule.LegTimes(leg.leaves(), leg.enters(), leg.duration());
  }
}
