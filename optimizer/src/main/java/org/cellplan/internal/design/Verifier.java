package org.cellplan.internal.design;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.cycle.CycleOutcome;
import org.cellplan.internal.cycle.CyclePlanner;
import org.cellplan.internal.cycle.RestPosture;
import org.cellplan.internal.cycle.Trajectories;
import org.cellplan.internal.cycle.TrajectoryCheck;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.Candidate;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.Provenance;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Seeds;
import org.cellplan.internal.task.Workers;
import tools.jackson.databind.node.ObjectNode;

/**
 * Plans each candidate's cycle with care, and checks the finished rows. Only what passes is a
 * layout.
 */
public final class Verifier {
  private final Workspace workspace;
  private final Cell cell;
  private final PathPlanner planner;
  private final long userSeed;

  /** The layouts that passed, in no order of merit, and why each of the others failed. */
  public record Verdicts(List<VerifiedLayout> passed, List<String> failures) {}

  public Verifier(Workspace workspace, PathPlanner planner, long seed) {
    this.workspace = workspace;
    this.planner = planner;
    userSeed = seed;
    cell = workspace.cell();
    cell.requirePlannable();
  }

  public Verdicts verify(List<Candidate> candidates, Workers workers, Progress progress) {
    progress.begin("verify", candidates.size());
    List<Verdicts> each =
        workers.map(
            candidates.size(),
            i -> {
              String id = DesignResult.id(i);
              Verdicts verdict = verify(candidates.get(i), id, "candidate " + id + ": ");
              progress.advance(1);
              return verdict;
            });
    return new Verdicts(
        each.stream().flatMap(one -> one.passed().stream()).toList(),
        each.stream().flatMap(one -> one.failures().stream()).toList());
  }

  /** One layout that a user has made, or {@link InfeasibleException} with what is wrong with it. */
  public VerifiedLayout verify(Layout layout) {
    Verdicts verdicts =
        verify(new Candidate(layout, new Score(0, 0, 0), 0), DesignResult.id(0), "");
    return verdicts.passed().stream()
        .findFirst()
        .orElseThrow(
            () -> new InfeasibleException(cell.source() + ": " + verdicts.failures().get(0)))
        .unpredicted();
  }

  /** The front of the verified times, or {@link InfeasibleException} if nothing passed. */
  public DesignResult result(Verdicts verdicts, Provenance search, int count) {
    requireAny(verdicts);
    List<VerifiedLayout> front =
        Shortlist.of(verdicts.passed(), VerifiedLayout::score, cell, count);
    ObjectNode diagnostics = search.diagnostics().deepCopy();
    ObjectNode verification =
        diagnostics
            .putObject("verification")
            .put("seed", userSeed)
            .put("passed", verdicts.passed().size())
            .put("failed", verdicts.failures().size());
    verification.set("planner", planner.describe());
    return new DesignResult(
        cell,
        new Provenance(search.seed(), search.settings(), diagnostics),
        IntStream.range(0, front.size())
            .mapToObj(i -> front.get(i).withId(DesignResult.id(i)))
            .toList());
  }

  /** Throws {@link InfeasibleException}, with the first few reasons, if nothing passed. */
  void requireAny(Verdicts verdicts) {
    if (verdicts.passed().isEmpty()) {
      throw new InfeasibleException(
          cell.source()
              + ": no layout could be verified"
              + verdicts.failures().stream()
                  .limit(3)
                  .map(failure -> "\n  " + failure)
                  .collect(Collectors.joining()));
    }
  }

  /** {@code place} starts the reason for a failure. */
  private Verdicts verify(Candidate candidate, String id, String place) {
    Layout layout = candidate.layout();
    CycleOutcome outcome =
        layout
            .floorFault(cell)
            .<CycleOutcome>map(CycleOutcome.Failed::new)
            .orElseGet(
                () ->
                    new CyclePlanner(workspace, planner)
                        .plan(layout, PlanningBudget.FINAL, Seeds.split(userSeed, "verify")));
    if (!(outcome instanceof CycleOutcome.Planned cycle)) {
      return failed(place + ((CycleOutcome.Failed) outcome).reason());
    }
    Trajectory trajectory = Trajectories.of(cell, layout, cycle);
    TrajectoryCheck.Findings findings =
        TrajectoryCheck.examine(cell, workspace.shape(), layout, trajectory);
    if (findings.fault().isPresent()) {
      return failed(place + findings.fault().get());
    }
    Score score =
        new Score(layout.outline(cell).area(), trajectory.duration(), cycle.manipulability())
            .rounded();
    return new Verdicts(
        List.of(
            new VerifiedLayout(
                id,
                layout,
                score,
                candidate.predictedTime(),
                cell.robot().joints().stream().allMatch(joint -> joint.inertia().mass() > 0)
                    ? findings.peakTorques()
                    : List.of(),
                trajectory,
                RestPosture.of(workspace)
                    .map(rest -> rest.isFree(layout, cycle, userSeed))
                    .orElse(null))),
        List.of());
  }

  private static Verdicts failed(String reason) {
    return new Verdicts(List.of(), List.of(reason));
  }
}
