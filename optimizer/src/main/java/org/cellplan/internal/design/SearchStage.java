package org.cellplan.internal.design;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.pareto.Indicators;
import org.cellplan.internal.result.Candidate;
import org.cellplan.internal.result.Provenance;
import org.cellplan.internal.result.SearchOutput;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.score.RestDemand;
import org.cellplan.internal.search.Coach;
import org.cellplan.internal.search.DefaultSearch;
import org.cellplan.internal.search.ExactPolish;
import org.cellplan.internal.search.ExecutionContext;
import org.cellplan.internal.search.Rounding;
import org.cellplan.internal.search.SearchRun;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.task.Seeds;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Runs a search algorithm, and makes a short list of candidates from what it found. */
public final class SearchStage {
  private final Evaluators evaluators;
  private final Settings settings;
  private final ExecutionContext context;
  private final RestDemand rest;
  private final boolean verifiedNext;

  /**
   * What a search found.
   *
   * @param refused layouts that looked good, but for which the planner found no cycle
   * @param front the plans to carry on from
   */
  public record Found(SearchOutput output, List<Layout> refused, List<CandidateLayout> front) {}

  public SearchStage(Evaluators evaluators, Settings settings, ExecutionContext context) {
    this(evaluators, settings, context, usualDemand(evaluators, settings), false);
  }

  /** If its candidates are {@code verifiedNext}, it plans none that it has no doubt about. */
  SearchStage(
      Evaluators evaluators,
      Settings settings,
      ExecutionContext context,
      RestDemand rest,
      boolean verifiedNext) {
    this.rest = rest;
    this.verifiedNext = verifiedNext;
    this.evaluators = evaluators;
    this.settings = settings;
    this.context = context;
  }

  static RestDemand usualDemand(Evaluators evaluators, Settings settings) {
    return settings.timing() != EvaluatorKind.IZUI && evaluators.canBlockRest()
        ? RestDemand.POSTURE
        : RestDemand.NOTHING;
  }

  /** With no surrogate, where one is asked for, it goes by free times. */
  private static LegTimer timer(@Nullable Surrogate surrogate) {
    return surrogate == null ? LegTimer.FREE_TIME : surrogate.newTimer();
  }

  private Supplier<Evaluator> judges(@Nullable Surrogate surrogate, long seed) {
    return constrained(timers(surrogate, seed));
  }

  private Supplier<Evaluator> constrained(Supplier<Evaluator> judges) {
    return () -> evaluators.keepingFree(rest, judges.get());
  }

  private Supplier<Evaluator> timers(@Nullable Surrogate surrogate, long seed) {
    return switch (settings.timing()) {
      case SURROGATE, FREE_TIME -> () -> evaluators.predicted(timer(surrogate));
      case EXACT -> () -> evaluators.exact(settings.planner(), seed);
      case IZUI -> evaluators::izui;
    };
  }

  /** One round, with a share of the evaluations. A coach may change the surrogate along the way. */
  public Found run(
      Supplier<@Nullable Surrogate> latest,
      Coach coach,
      List<CandidateLayout> starts,
      int round,
      double share) {
    long seed = Seeds.split(Seeds.split(settings.seed(), "search"), round);
    long budget = Math.max(1, (long) (settings.evaluationsFor(evaluators) * share));
    SearchRun run =
        new SearchRun(evaluators.floor(), judges(latest.get(), seed), budget, starts, context)
            .coachedBy(promising -> coach.review(promising).map(this::constrained))
            .withPatience(settings.patienceFor(evaluators));
    context.progress().begin("search", budget);
    SplittableRandom random = new SplittableRandom(seed);
    if (round > 0
        && rest != RestDemand.WAY_OUT
        && settings.algorithm() instanceof DefaultSearch usual) {
      usual.refine(run, random);
    } else {
      settings.algorithm().search(run, random);
    }
    if (!run.isStopped()) {
      context.progress().end();
    }
    if (rest == RestDemand.POSTURE && run.archive().front().isEmpty()) {
      context
          .progress()
          .note(
              "no layout was found that leaves the arm room to rest, so the search goes on without"
                  + " that");
      return new SearchStage(evaluators, settings, context, RestDemand.NOTHING, verifiedNext)
          .run(latest, coach, starts, round, share);
    }
    Surrogate surrogate = latest.get();
    Supplier<Evaluator> judges = judges(surrogate, seed);
    Cell cell = evaluators.floor().cell();
    // Where things may face any way a plan costs as much as thousands of estimates, and where free
    // times have proved right it would tell nothing.
    boolean polishes =
        settings.timing() == EvaluatorKind.SURROGATE
            && !evaluators.floor().isOriented()
            && (!verifiedNext || surrogate != null || settings.effort() == EffortLevel.THOROUGH);
    // Polishing and rounding may spoil some, or make them alike.
    int count =
        polishes || evaluators.floor().isOriented()
            ? settings.layouts() * 4 / 3
            : settings.layouts();
    // With no feasible plan the nearest miss goes on, and verification says what is wrong with it.
    List<Evaluation> members = Shortlist.of(run.archive().best(), Evaluation::score, cell, count);
    ToDoubleFunction<Evaluation> forecast =
        settings.timing() == EvaluatorKind.SURROGATE || settings.timing() == EvaluatorKind.FREE_TIME
            ? evaluators.forecast(timer(surrogate))
            : member -> member.score().time();
    Map<Boolean, List<Candidate>> byFeasibility =
        (polishes ? polished(members, judges, seed) : unpolished(members, judges))
            .stream()
                .collect(
                    Collectors.partitioningBy(
                        member -> member.planned().violation() == 0,
                        Collectors.mapping(
                            member -> candidate(member, forecast, cell), Collectors.toList())));
    List<Candidate> feasible = byFeasibility.getOrDefault(true, List.of());
    List<Candidate> refused = byFeasibility.getOrDefault(false, List.of());
    List<Candidate> candidates = feasible.isEmpty() ? refused : feasible;
    ObjectNode diagnostics =
        Json.object().put("evaluations", run.used()).put("stoppedEarly", run.isStopped());
    if (surrogate != null) {
      diagnostics.set("surrogate", surrogate.describe());
    }
    diagnostics.set("convergence", convergence(run.history()));
    ObjectNode used = settings.describe(evaluators);
    if (surrogate == null && settings.timing() == EvaluatorKind.SURROGATE) {
      used.put("evaluator", Words.of(EvaluatorKind.FREE_TIME));
    }
    SearchOutput output =
        new SearchOutput(
            cell,
            new Provenance(settings.seed(), used, diagnostics),
            Shortlist.of(candidates, Candidate::score, cell, settings.layouts()));
    return new Found(
        output,
        refused.stream().map(Candidate::layout).toList(),
        run.archive().best().stream().map(Evaluation::candidate).toList());
  }

  private List<ExactPolish.Polished> unpolished(
      List<Evaluation> members, Supplier<Evaluator> judges) {
    boolean rounds = evaluators.floor().isOriented() && settings.timing() != EvaluatorKind.EXACT;
    return context
        .workers()
        .map(
            members.size(),
            i ->
                ExactPolish.Polished.untouched(
                    rounds ? Rounding.of(members.get(i), judges.get()) : members.get(i)));
  }

  private List<ExactPolish.Polished> polished(
      List<Evaluation> members, Supplier<Evaluator> judges, long seed) {
    context.progress().begin("polish", members.size());
    return context
        .workers()
        .map(
            members.size(),
            i -> {
              Evaluation member = members.get(i);
              ExactPolish.Polished polished =
                  context.stop().getAsBoolean()
                      ? ExactPolish.Polished.untouched(member)
                      : ExactPolish.polish(
                          member,
                          judges.get(),
                          evaluators.exact(settings.planner(), seed),
                          settings.effort().exactSteps,
                          new SplittableRandom(Seeds.split(seed, i)));
              context.progress().advance(1);
              return polished;
            });
  }

  private static Candidate candidate(
      ExactPolish.Polished member, ToDoubleFunction<Evaluation> forecast, Cell cell) {
    Layout layout = member.planned().candidate().layout();
    Score score = member.planned().score();
    return new Candidate(
        layout,
        new Score(layout.outline(cell).area(), score.time(), score.manipulability()).rounded(),
        new Score(0, forecast.applyAsDouble(member.predicted()), 0).rounded().time());
  }

  /** The hypervolume along the way, as a share of the last. */
  private static ArrayNode convergence(List<SearchRun.Snapshot> history) {
    ArrayNode points = Json.object().arrayNode();
    List<double[]> last = history.get(history.size() - 1).front();
    for (SearchRun.Snapshot snapshot : last.isEmpty() ? List.<SearchRun.Snapshot>of() : history) {
      double share =
          Indicators.scaledHypervolume(snapshot.front(), last)
              / Indicators.scaledHypervolume(last, last);
      points
          .addObject()
          .put("evaluations", snapshot.evaluations())
          .put("hypervolume", Numbers.round(share, 5));
    }
    return points;
  }
}
