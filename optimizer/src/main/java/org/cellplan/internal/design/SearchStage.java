package org.cellplan.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.floor.Plan;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.pareto.Indicators;
import org.cellplan.internal.result.Candidate;
import org.cellplan.internal.result.Provenance;
import org.cellplan.internal.result.SearchOutput;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.search.Crew;
import org.cellplan.internal.search.ExactPolish;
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
  private final Crew crew;

  /**
   * What a search found.
   *
   * @param refused layouts that looked good, but for which the planner found no cycle
   * @param front the plans to carry on from
   */
  public record Found(
      SearchOutput output,
      List<Layout> refused,
      List<Plan> front,
      List<SearchRun.Snapshot> history) {}

  public SearchStage(Evaluators evaluators, Settings settings, Crew crew) {
    this.evaluators = evaluators;
    this.settings = settings;
    this.crew = crew;
  }

  /** Round 0 has the whole budget; later ones, which start from a good front, have a third. */
  public Found run(@Nullable Surrogate surrogate, List<Plan> starts, int round) {
    long seed = Seeds.split(Seeds.split(settings.seed(), "search"), round);
    Supplier<Evaluator> judges =
        switch (settings.timing()) {
          case SURROGATE ->
              () -> evaluators.predicted(Objects.requireNonNull(surrogate).newTimer());
          case EXACT -> () -> evaluators.exact(settings.planner(), seed);
          case IZUI -> evaluators::izui;
        };
    long budget = Math.max(1, settings.evaluationsFor(evaluators) / (round == 0 ? 1 : 3));
    SearchRun run = new SearchRun(evaluators.floor(), judges, budget, starts, crew);
    crew.progress().begin("search", budget);
    settings.algorithm().search(run, new SplittableRandom(seed));

    Cell cell = evaluators.floor().cell();
    // With no feasible plan the nearest miss goes on, and verification says what is wrong with it.
    List<Evaluation> members =
        Shortlist.of(run.archive().best(), Evaluation::score, cell, settings.layouts() * 4 / 3);
    List<Layout> refused = new ArrayList<>();
    if (settings.timing() == Timing.SURROGATE) {
      members = polish(members, judges, seed, refused);
    }
    List<Candidate> candidates =
        members.stream()
            .map(
                member -> {
                  Layout layout = member.plan().layout();
                  return new Candidate(
                      layout,
                      new Score(
                              layout.outline(cell).area(),
                              member.score().time(),
                              member.score().manipulability())
                          .rounded());
                })
            .toList();
    if (settings.timing() != Timing.SURROGATE && members.get(0).violation() > 0) {
      refused.add(candidates.get(0).layout());
    }
    ObjectNode diagnostics =
        Json.object().put("evaluations", run.used()).put("stoppedEarly", run.isStopped());
    if (surrogate != null) {
      diagnostics.set("surrogate", surrogate.describe());
    }
    diagnostics.set("convergence", convergence(run.history()));
    SearchOutput output =
        new SearchOutput(
            cell,
            new Provenance(settings.seed(), settings.describe(evaluators), diagnostics),
            Shortlist.of(candidates, Candidate::score, cell, settings.layouts()));
    return new Found(
        output,
        refused,
        run.archive().best().stream().map(Evaluation::plan).toList(),
        run.history());
  }

  private List<Evaluation> polish(
      List<Evaluation> members, Supplier<Evaluator> judges, long seed, List<Layout> refused) {
    crew.progress().begin("polish", members.size());
    List<ExactPolish.Polished> polished =
        crew.workers()
            .map(
                members.size(),
                i -> {
                  Evaluation member = members.get(i);
                  ExactPolish.Polished result =
                      crew.stop().getAsBoolean()
                          ? new ExactPolish.Polished(member, true)
                          : ExactPolish.polish(
                              member,
                              judges.get(),
                              evaluators.exact(settings.planner(), seed),
                              settings.effort().exactSteps,
                              new SplittableRandom(Seeds.split(seed, i)));
                  crew.progress().advance(1);
                  return result;
                });
    polished.stream()
        .filter(member -> !member.feasible())
        .forEach(member -> refused.add(member.predicted().plan().layout()));
    return polished.stream()
        .filter(member -> member.feasible() || refused.size() == members.size())
        .map(ExactPolish.Polished::predicted)
        .toList();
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
