package org.cellplan.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellplan.internal.encoding.Encoding;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;
import org.cellplan.internal.task.Workers;

/**
 * One search: the one place that judges candidates, counts them, keeps the best and knows when to
 * stop.
 */
public final class SearchRun {
  private static final int SNAPSHOTS = 40;

  /** The costs of the front after some evaluations. */
  public record Snapshot(long evaluations, List<double[]> front) {}

  private final Floor floor;
  private ThreadLocal<Evaluator> evaluators;
  private Coach coach = Coach.NONE;

  /** What was on the front before some review. A better judge may bring it back. */
  private final Set<CandidateLayout> earlier = new LinkedHashSet<>();

  private final long budget;
  private final List<CandidateLayout> starts;
  private final ExecutionContext context;
  private final Archive archive;
  private final Niches niches = new Niches();
  private final List<Snapshot> history = new ArrayList<>();
  private long used;
  private int judges;
  private int patience = Integer.MAX_VALUE;

  public SearchRun(
      Floor floor,
      Supplier<Evaluator> evaluators,
      long budget,
      List<CandidateLayout> starts,
      ExecutionContext context) {
    this(floor, evaluators, budget, starts, context, new Archive());
  }

  /** A run that keeps the best in the caller's archive, so that the context's stop can watch it. */
  @SuppressWarnings("ThreadLocalUsage") // An evaluator belongs to one run as well as to one thread.
  public SearchRun(
      Floor floor,
      Supplier<Evaluator> evaluators,
      long budget,
      List<CandidateLayout> starts,
      ExecutionContext context,
      Archive archive) {
    this.archive = archive;
    this.starts = List.copyOf(starts);
    this.floor = floor;
    this.evaluators = ThreadLocal.withInitial(evaluators);
    this.budget = budget;
    this.context = context;
  }

  /**
   * Lets an algorithm leave the rest of the budget once so many passes together have gained little.
   */
  public SearchRun withPatience(int passes) {
    patience = passes;
    return this;
  }

  int patience() {
    return patience;
  }

  /** How often the coach has changed the way in which candidates are judged. */
  int judges() {
    return judges;
  }

  /** Those of the front. */
  List<double[]> costs() {
    return archive.front().stream().map(Evaluation::costs).toList();
  }

  public SearchRun coachedBy(Coach changed) {
    coach = changed;
    return this;
  }

  /**
   * Lets the coach see the front and some others. Gives those others as they are judged from now
   * on.
   */
  @SuppressWarnings("ThreadLocalUsage") // As in the constructor.
  List<Evaluation> review(List<Evaluation> others) {
    Supplier<Evaluator> better =
        isStopped()
            ? null
            : coach
                .review(Stream.concat(archive.best().stream(), others.stream()).toList())
                .orElse(null);
    if (better == null) {
      return others;
    }
    evaluators = ThreadLocal.withInitial(better);
    judges++;
    niches.clear();
    archive.takeAll().forEach(member -> earlier.add(member.candidate()));
    evaluate(List.copyOf(earlier));
    return evaluate(others.stream().map(Evaluation::candidate).toList());
  }

  public Floor floor() {
    return floor;
  }

  public long budget() {
    return budget;
  }

  /** Candidates known from before, which an algorithm may start from. */
  public List<CandidateLayout> starts() {
    return starts;
  }

  public long used() {
    return used;
  }

  public boolean isOver() {
    return used >= budget || isStopped();
  }

  /** Whether the user's time is up, whatever is left of the budget. */
  public boolean isStopped() {
    return context.stop().getAsBoolean();
  }

  Workers workers() {
    return context.workers();
  }

  public Archive archive() {
    return archive;
  }

  Niches niches() {
    return niches;
  }

  /** The front at up to about forty points along the way, and as it is now. */
  public List<Snapshot> history() {
    return Stream.concat(
            history.stream().filter(snapshot -> snapshot.evaluations() < used),
            Stream.of(snapshot()))
        .toList();
  }

  /** Judges candidates on all threads. They must not be changed afterwards. */
  public List<Evaluation> evaluate(List<CandidateLayout> candidates) {
    List<Evaluation> evaluations =
        context.workers().map(candidates.size(), i -> evaluators.get().evaluate(candidates.get(i)));
    record(evaluations, candidates.size());
    return evaluations;
  }

  /** The same for the candidates that some genes stand for. */
  public <G> List<Evaluation> evaluate(Encoding<G> encoding, List<G> genes) {
    return evaluate(genes.stream().map(encoding::decode).toList());
  }

  /**
   * Runs tasks that each judge up to {@code each} candidates by themselves, and give back the best.
   */
  void delegate(int tasks, long each, BiFunction<Integer, Evaluator, List<Evaluation>> task) {
    record(
        context.workers().map(tasks, i -> task.apply(i, evaluators.get())).stream()
            .flatMap(List::stream)
            .toList(),
        tasks * each);
  }

  private void record(List<Evaluation> evaluations, long count) {
    evaluations.forEach(archive::offer);
    evaluations.forEach(niches::offer);
    context.progress().advance(Math.min(count, Math.max(0, budget - used)));
    used += count;
    // The front moves fastest at first, so early snapshots come at doubling counts.
    long last = history.isEmpty() ? 0 : history.get(history.size() - 1).evaluations();
    if (used - last >= Math.min(last, budget / SNAPSHOTS)) {
      history.add(snapshot());
      context
          .progress()
          .front(
              archive.front().stream()
                  .map(member -> new double[] {member.score().area(), member.score().time()})
                  .toList());
    }
  }

  private Snapshot snapshot() {
    return new Snapshot(used, costs());
  }
}
