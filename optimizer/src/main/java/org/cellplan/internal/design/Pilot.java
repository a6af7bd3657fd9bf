package org.cellplan.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.dataset.LegTimer;
import org.cellplan.internal.floor.LayoutMutations;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.pareto.Fronts;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.search.Coach;
import org.cellplan.internal.surrogate.Accuracy;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Learns where the search goes. The search starts on free times. Between its stages, legs of the
 * layouts that it likes are planned: those that the data say least about. They test the times that
 * it has gone by, and then train its next surrogate. Once fresh legs show that those times rank
 * layouts as planning would, there is nothing more to learn.
 */
final class Pilot implements Coach {
  /** The layouts whose legs are offered. */
  private static final int LAYOUTS = 24;

  /** Changed copies of them that are tried, where the search will try its luck next. */
  private static final int COPIES = 96;

  /** Where the tables cover a cell, this many legs are offered for each that is planned. */
  private static final int OFFERED = 3;

  private final Evaluators evaluators;
  private final Settings settings;
  private final Progress progress;
  private final Learner learner;
  private final BooleanSupplier outOfTime;
  private final SplittableRandom random;
  private Learner.@Nullable Knowledge knowledge;
  private boolean settled;
  private boolean reviewed;

  /** It goes on from {@code known}, if that is given. */
  Pilot(
      Evaluators evaluators,
      Settings settings,
      Progress progress,
      Learner learner,
      Learner.@Nullable Knowledge known,
      BooleanSupplier outOfTime) {
    this.evaluators = evaluators;
    this.settings = settings;
    this.progress = progress;
    this.learner = learner;
    this.outOfTime = outOfTime;
    knowledge = known;
    random = new SplittableRandom(Seeds.split(settings.seed(), "pilot"));
  }

  /** Null while free times lead. */
  @Nullable Surrogate surrogate() {
    return knowledge == null ? null : knowledge.surrogate();
  }

  @Override
  public Optional<Supplier<Evaluator>> review(List<Evaluation> promising) {
    if (settled
        || promising.stream().allMatch(member -> member.violation() > 0)
        || (knowledge != null && outOfTime.getAsBoolean())) {
      return Optional.empty();
    }
    List<LegSample> legs = plan(fewer(layoutsNear(promising)));
    Surrogate before = surrogate();
    double free = error(LegTimer.FREE_TIME, legs);
    double own = before == null ? free : error(before.newTimer(), legs);
    long blocked = legs.stream().filter(leg -> !leg.feasible()).count();
    Finding finding =
        Finding.of(
            legs.size(),
            blocked,
            own,
            !evaluators.floor().isOriented(),
            before == null && !reviewed);
    reviewed = true;
    settled = finding == Finding.RIGHT_ENOUGH;
    String verdict;
    if (finding == Finding.TOO_EARLY) {
      verdict = ". Later layouts will show whether that matters";
    } else if (settled && before == null) {
      verdict = ". There is nothing to learn";
    } else if (!learn(legs)) {
      verdict = ". They are too few to learn from";
    } else {
      verdict = settled ? ". More would change nothing" : "";
    }
    progress.note(
        "pilot: "
            + legs.size()
            + " legs of promising layouts were planned"
            + (blocked > 0 ? ", " + blocked + " of them in vain" : "")
            + "; free times were off by "
            + percent(free)
            + (before == null ? "" : ", and the surrogate's by " + percent(own))
            + verdict);
    Surrogate after = surrogate();
    return after == null
        ? Optional.empty()
        : Optional.of(() -> evaluators.predicted(after.newTimer()));
  }

  /** Plans legs of some layouts that the surrogate has misjudged, and trains it afresh. */
  void correct(List<Layout> layouts) {
    learn(plan(layouts));
  }

  /** Offering a leg costs about as much as planning one that is free. */
  private List<Layout> fewer(List<Layout> layouts) {
    int count =
        evaluators
            .workspace()
            .tables()
            .map(
                tables ->
                    1 + OFFERED * settings.legsPerRound(evaluators) / tables.hub().spokes().size())
            .orElse(layouts.size());
    return count >= layouts.size()
        ? layouts
        : IntStream.range(0, count).mapToObj(i -> layouts.get(i * layouts.size() / count)).toList();
  }

  private List<LegSample> plan(List<Layout> layouts) {
    return learner.legsOf(layouts, known(), settings.legsPerRound(evaluators));
  }

  private List<LegSample> known() {
    return knowledge == null ? List.of() : knowledge.data().samples();
  }

  private boolean learn(List<LegSample> legs) {
    if (knowledge == null
        && legs.stream().filter(LegSample::feasible).count() < Finding.FEWEST_LEGS) {
      return false;
    }
    knowledge = learner.trained(known(), legs);
    return true;
  }

  private List<Layout> layoutsNear(List<Evaluation> promising) {
    Evaluator screen = evaluators.predicted(LegTimer.FREE_TIME);
    List<Evaluation> feasible =
        promising.stream().filter(member -> member.violation() == 0).toList();
    List<Evaluation> front =
        Fronts.thinned(Fronts.of(feasible, Evaluation::costs), LAYOUTS, Evaluation::costs);
    List<Evaluation> members =
        Stream.concat(
                front.stream(), feasible.stream().skip(Math.max(0, feasible.size() - LAYOUTS)))
            .distinct()
            .toList();
    List<Layout> layouts =
        new ArrayList<>(members.stream().map(member -> member.candidate().layout()).toList());
    for (int copy = 0; copy < COPIES; copy++) {
      Evaluation member = front.get(copy % front.size());
      Evaluation near = screen.evaluate(LayoutMutations.changed(member.candidate(), random));
      if (near.violation() == 0
          && near.score().time() < 1.03 * member.score().time()
          && near.score().area() < 1.1 * member.score().area()) {
        layouts.add(near.candidate().layout());
      }
    }
    return layouts;
  }

  /** The timed legs' summed error, as a share of their summed time. */
  private static double error(LegTimer timer, List<LegSample> legs) {
    List<LegSample> timed = legs.stream().filter(LegSample::feasible).toList();
    return timed.isEmpty()
        ? 0
        : Accuracy.of(timed, Accuracy.predict(timer, timed)).all().mae()
            / timed.stream().mapToDouble(LegSample::time).average().orElseThrow();
  }

  private static String percent(double share) {
    return Numbers.fixed(100 * share, 1) + "%";
  }
}
