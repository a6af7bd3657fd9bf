package org.cellplan.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.pareto.Fronts;
import org.cellplan.internal.pareto.Indicators;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.Candidate;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.Provenance;
import org.cellplan.internal.result.SearchOutput;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.score.RestDemand;
import org.cellplan.internal.search.Coach;
import org.cellplan.internal.search.DefaultSearch;
import org.cellplan.internal.search.ExecutionContext;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Designs one cell: it searches while a {@link Pilot} samples and trains, and then verifies. While
 * the surrogate misjudges the front, the front's own legs are added to the data, and the search
 * goes on with a surrogate trained afresh.
 */
public final class Designer {
  /**
   * The surrogate is trusted if it predicts every cycle of the front within this share, and few
   * candidates are refused.
   */
  private static final double TRUSTED = 0.03;

  /** The share of the evaluations for each later round, which starts from a good front. */
  private static final double LATER_SHARE = 0.1;

  /**
   * The same for a search that keeps the way out of the rest posture free, whose estimates cost
   * more.
   */
  private static final double WAY_OUT_SHARE = 0.05;

  /** The front has settled if a round adds less than this share to its hypervolume. */
  private static final double SETTLED = 0.005;

  private final Settings settings;
  private final TerminationCondition termination;
  private final ExecutionContext context;
  private final Workspace workspace;
  private final Evaluators evaluators;
  private final Learner learner;

  /** Samples and surrogates are kept in the folder {@code cache}, if one is given. */
  public Designer(
      Cell cell,
      Settings settings,
      Workers workers,
      Progress progress,
      TerminationCondition termination,
      @Nullable Path cache) {
    if (settings.timing() != EvaluatorKind.IZUI) {
      cell.requirePlannable();
    }
    this.settings = settings;
    this.termination = termination;
    context = new ExecutionContext(workers, progress, termination::endsSearch);
    workspace = new Workspace(cell);
    workspace
        .tables()
        .ifPresent(
            tables ->
                workers.map(
                    cell.stations().size(), i -> tables.map(cell.stations().get(i).workHeight())));
    evaluators = new Evaluators(workspace);
    learner = new Learner(workspace, settings, context, cache);
  }

  public Workspace workspace() {
    return workspace;
  }

  /** The first round's search alone. With no surrogate given, one is trained if it is needed. */
  public SearchOutput search(@Nullable Surrogate given) {
    CandidateLayout start = Precheck.run(evaluators, context.workers());
    SearchStage.Found found =
        given != null && learns()
            ? search(() -> given, Coach.NONE, List.of(start), 0, false)
            : search(pilot(), List.of(start), 0, false);
    if (found
        .refused()
        .containsAll(found.output().candidates().stream().map(Candidate::layout).toList())) {
      // Nothing looks feasible. Either careful planning shows otherwise, or it says why not.
      Verifier verifier = new Verifier(workspace, settings.planner(), settings.seed());
      verifier.requireAny(
          verifier.verify(found.output().candidates(), context.workers(), context.progress()));
    }
    return found.output();
  }

  public DesignResult design() {
    Verifier verifier = new Verifier(workspace, settings.planner(), settings.seed());
    List<CandidateLayout> starts = List.of(Precheck.run(evaluators, context.workers()));
    Pilot pilot = pilot();
    List<VerifiedLayout> passed = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    Set<Layout> tried = new HashSet<>();
    ObjectNode diagnostics = Json.object().put("evaluations", 0);
    for (int round = 0; ; round++) {
      SearchStage.Found found = search(pilot, starts, round, true);
      List<Candidate> fresh =
          found.output().candidates().stream()
              .filter(candidate -> isNews(candidate, passed) && tried.add(candidate.layout()))
              .toList();
      Verifier.Verdicts verdicts = verifier.verify(fresh, context.workers(), context.progress());
      boolean stalled = !passed.isEmpty() && gain(passed, verdicts.passed()) < SETTLED;
      passed.addAll(verdicts.passed());
      failures.addAll(verdicts.failures());
      note(round, found, verdicts, diagnostics);
      boolean trusted =
          4 * (verdicts.failures().size() + found.refused().size()) <= verdicts.passed().size()
              && worstError(Fronts.of(verdicts.passed(), this::costs)) < TRUSTED;
      if (!learns()
          || trusted
          || stalled
          || round + 1 >= settings.mostRounds()
          || evaluators.floor().isFixed()
          || termination.endsSearch()) {
        return verifier.result(
            new Verifier.Verdicts(
                withWayOut(passed, pilot, verifier, round + 1, diagnostics), failures),
            new Provenance(settings.seed(), found.output().provenance().settings(), diagnostics),
            settings.layouts());
      }

      List<Layout> layouts =
          Stream.concat(
                  found.output().candidates().stream().map(Candidate::layout),
                  found.refused().stream())
              .distinct()
              .toList();
      pilot.correct(layouts);
      starts =
          Stream.concat(
                  passed.stream().map(layout -> evaluators.floor().candidateOf(layout.layout())),
                  found.front().stream())
              .toList();
    }
  }

  /**
   * Where a layout of the front leaves a Ned no way from rest to its first stop, searches again
   * with that move kept free. Layouts that block it are given only if there is no other.
   */
  private List<VerifiedLayout> withWayOut(
      List<VerifiedLayout> passed,
      Pilot pilot,
      Verifier verifier,
      int round,
      ObjectNode diagnostics) {
    List<VerifiedLayout> all = new ArrayList<>(passed);
    if (Fronts.of(passed, this::costs).stream().anyMatch(VerifiedLayout::blocksRest)
        && settings.timing() != EvaluatorKind.IZUI
        && evaluators.mayMakeRoomToRest()
        && !termination.endsSearch()) {
      context
          .progress()
          .note(
              "some layouts leave the arm no way from rest to its first stop, so the search goes on"
                  + " with that move kept free");
      SearchOutput found =
          new SearchStage(evaluators, settings, context, RestDemand.WAY_OUT, true)
              .run(
                  pilot::surrogate,
                  Coach.NONE,
                  passed.stream()
                      .map(layout -> evaluators.floor().candidateOf(layout.layout()))
                      .toList(),
                  round,
                  WAY_OUT_SHARE)
              .output();
      diagnostics.put(
          "evaluations",
          diagnostics.path("evaluations").longValue()
              + found.provenance().diagnostics().path("evaluations").longValue());
      all.addAll(
          verifier.verify(found.candidates(), context.workers(), context.progress()).passed());
    }
    return all.stream().allMatch(VerifiedLayout::blocksRest)
        ? passed
        : all.stream().filter(layout -> !layout.blocksRest()).toList();
  }

  private boolean learns() {
    return settings.timing() == EvaluatorKind.SURROGATE;
  }

  /**
   * The papers' methods, a user who asks for a number of samples, and a table and boxes with
   * nothing to search, start from random legs and have no pilot.
   */
  private boolean samplesAtRandom() {
    return settings.samples() > 0
        || !(settings.algorithm() instanceof DefaultSearch)
        || (evaluators.floor().isFixed() && !evaluators.floor().isOriented());
  }

  private Pilot pilot() {
    Learner.Knowledge known =
        learns() && samplesAtRandom()
            ? learner.fromRandomLegs(settings.samplesFor(evaluators), termination::endsSampling)
            : null;
    return new Pilot(
        evaluators, settings, context.progress(), learner, known, termination::endsSampling);
  }

  private SearchStage.Found search(
      Pilot pilot, List<CandidateLayout> starts, int round, boolean verifiedNext) {
    boolean coached = learns() && !samplesAtRandom();
    SearchStage.Found found =
        search(pilot::surrogate, coached ? pilot : Coach.NONE, starts, round, verifiedNext);
    Surrogate surrogate = pilot.surrogate();
    if (surrogate != null && (coached || round > 0)) {
      context.progress().note(surrogate.summary());
    }
    return found;
  }

  private SearchStage.Found search(
      Supplier<@Nullable Surrogate> surrogate,
      Coach coach,
      List<CandidateLayout> starts,
      int round,
      boolean verifiedNext) {
    termination.searchBegins();
    return new SearchStage(
            evaluators,
            settings,
            context,
            SearchStage.usualDemand(evaluators, settings),
            verifiedNext)
        .run(surrogate, coach, starts, round, round == 0 ? 1 : LATER_SHARE);
  }

  /** Whether a candidate promises more than the layouts that are verified already. */
  private boolean isNews(Candidate candidate, List<VerifiedLayout> passed) {
    double[] promised =
        Arrays.stream(candidate.score().costs(workspace.cell().objectives()))
            .map(cost -> cost + SETTLED * Math.abs(cost))
            .toArray();
    return passed.stream().noneMatch(layout -> Fronts.covers(costs(layout), promised));
  }

  /**
   * The first round's convergence stands, since later ones start from its front; the surrogate is
   * the last.
   */
  private void note(
      int round, SearchStage.Found found, Verifier.Verdicts verdicts, ObjectNode diagnostics) {
    ObjectNode search = found.output().provenance().diagnostics().deepCopy();
    if (round > 0) {
      search.remove("convergence");
    }
    search.put(
        "evaluations",
        search.path("evaluations").longValue() + diagnostics.path("evaluations").longValue());
    diagnostics.setAll(search);
    diagnostics.put("rounds", round + 1);
    context
        .progress()
        .note(
            "round "
                + (round + 1)
                + ": "
                + verdicts.passed().size()
                + " layouts verified, "
                + (verdicts.failures().size() + found.refused().size())
                + " refused; predictions were off by at most "
                + Numbers.fixed(100 * worstError(verdicts.passed()), 1)
                + "%");
  }

  private static double worstError(List<VerifiedLayout> layouts) {
    return layouts.stream()
        .mapToDouble(layout -> Math.abs(layout.predictedTime() / layout.score().time() - 1))
        .max()
        .orElse(0);
  }

  private double gain(List<VerifiedLayout> known, List<VerifiedLayout> added) {
    List<double[]> after =
        Fronts.of(
            Stream.concat(known.stream(), added.stream()).map(this::costs).toList(),
            Function.identity());
    return 1
        - Indicators.scaledHypervolume(known.stream().map(this::costs).toList(), after)
            / Indicators.scaledHypervolume(after, after);
  }

  private double[] costs(VerifiedLayout layout) {
    return layout.score().costs(workspace.cell().objectives());
  }
}
