package org.cellplan.internal.benchmarks;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.classic.Algorithm;
import org.cellplan.internal.classic.Scheme;
import org.cellplan.internal.dataset.Dataset;
import org.cellplan.internal.dataset.Sampling;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.EvaluatorKind;
import org.cellplan.internal.design.SearchStage;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.design.Verifier;
import org.cellplan.internal.pareto.Fronts;
import org.cellplan.internal.pareto.Indicators;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.planners.Planners;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.Candidate;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.sampling.SampleSource;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.search.Coach;
import org.cellplan.internal.search.ExecutionContext;
import org.cellplan.internal.study.ReferenceFront;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.surrogate.Training;
import org.cellplan.internal.surrogate.TrainingOptions;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/**
 * Section 5.4.2 of Kawabe et al.: their NSGA-II on 1 to 10 boxes, with legs timed by the planner,
 * by the surrogate and by Izui's formula. Every front is verified, and only verified times are
 * compared.
 */
final class PaperBenchmark implements Benchmark {
  private static final int MOST_BOXES = 10;

  /** The paper's 100 individuals, 500 generations and 10,000 samples. */
  private static final long PAPER_EVALUATIONS = 50_000;

  private static final int PAPER_SAMPLES = 10_000;

  /** What the exact search can afford, and so what all three get when they are compared. */
  private static final long EVALUATIONS = 1_500;

  /** Our estimate from the paper: 40 hours for 50,000 layouts of 20 legs. */
  private static final double SECONDS_PER_LEG = 0.144;

  private static final long SEED = 1;

  /** One search and the verification of its front. */
  private record Outcome(
      double searchSeconds,
      double verifySeconds,
      int candidates,
      List<VerifiedLayout> passed,
      List<double[]> front) {
    double seconds() {
      return searchSeconds + verifySeconds;
    }
  }

  /** The three searches at equal evaluations, and the surrogate's again at the paper's number. */
  private record Case(int boxes, Outcome exact, Outcome surrogate, Outcome izui, Outcome full) {
    List<Outcome> compared() {
      return List.of(exact, surrogate, izui);
    }
  }

  @Override
  public void run(Path cells, boolean quick, PrintStream out) {
    long evaluations = quick ? 300 : EVALUATIONS;
    long fullEvaluations = quick ? 3000 : PAPER_EVALUATIONS;
    int samples = quick ? 500 : PAPER_SAMPLES;
    // One thread, so that a speed-up compares work and not how well each stage spreads over cores.
    try (Workers workers = new Workers(1)) {
      Workspace largest = workspace(cells, MOST_BOXES);
      double began = cpuSeconds();
      Dataset legs =
          new SampleSource(largest, RrtStar.DEFAULT, Sampling.LAYOUTS, SEED)
              .take(samples, () -> false, workers, Progress.SILENT);
      Surrogate surrogate =
          Training.train(legs, TrainingOptions.DEFAULT, SEED, workers, Progress.SILENT);
      double training = cpuSeconds() - began;
      out.printf(
          "Kawabe's NSGA-II, in CPU seconds of one thread, with seed %d and %,d evaluations (the"
              + " paper: %,d). One surrogate serves all cases; sampling %,d legs and training it"
              + " took %.1f s.%n",
          SEED, evaluations, PAPER_EVALUATIONS, samples, training);

      for (EvaluatorKind timing : EvaluatorKind.values()) {
        search(largest, timing, surrogate, quick ? 20 : 200, workers); // Warms the JVM up.
      }
      List<Case> cases = new ArrayList<>();
      for (int boxes :
          quick ? new int[] {2, MOST_BOXES} : IntStream.rangeClosed(1, MOST_BOXES).toArray()) {
        Workspace workspace = workspace(cells, boxes);
        cases.add(
            new Case(
                boxes,
                search(workspace, EvaluatorKind.EXACT, surrogate, evaluations, workers),
                search(workspace, EvaluatorKind.SURROGATE, surrogate, evaluations, workers),
                search(workspace, EvaluatorKind.IZUI, surrogate, evaluations, workers),
                search(workspace, EvaluatorKind.SURROGATE, surrogate, fullEvaluations, workers)));
      }
      printQuality(cases, out);
      printTimes(cases, training, out);
      printAgainstOmpl(cases, fullEvaluations, training, out);
      printOmplSample(largest, cases.get(cases.size() - 1).full(), quick ? 5 : 50, out);
    }
  }

  private static Workspace workspace(Path cells, int boxes) {
    Workspace workspace =
        new Workspace(CellReader.read(cells.resolve("kawabe-" + boxes + ".json")));
    // All searches share these tables, and the first is not to pay for them.
    workspace.cell().stations().forEach(workspace.tables().orElseThrow()::map);
    return workspace;
  }

  /** Quick effort leaves out the polish, which the paper does not have. */
  private static Outcome search(
      Workspace workspace,
      EvaluatorKind timing,
      Surrogate surrogate,
      long evaluations,
      Workers workers) {
    Settings settings =
        new Settings(
            SEED,
            EffortLevel.QUICK,
            RrtStar.DEFAULT,
            Algorithm.KAWABE.on(Scheme.SEQUENCE_PAIR),
            timing,
            0,
            evaluations,
            1,
            Settings.USUAL_LAYOUTS);
    double began = cpuSeconds();
    List<Candidate> candidates =
        new SearchStage(new Evaluators(workspace), settings, ExecutionContext.quiet(workers))
            .run(
                () -> timing == EvaluatorKind.SURROGATE ? surrogate : null,
                Coach.NONE,
                List.of(),
                0,
                1)
            .output()
            .candidates();
    double searching = cpuSeconds() - began;
    List<VerifiedLayout> passed =
        new Verifier(workspace, RrtStar.DEFAULT, SEED)
            .verify(candidates, workers, Progress.SILENT)
            .passed();
    return new Outcome(
        searching,
        cpuSeconds() - began - searching,
        candidates.size(),
        passed,
        Fronts.of(
            passed.stream()
                .map(layout -> layout.score().costs(workspace.cell().objectives()))
                .toList(),
            Function.identity()));
  }

  private static void printQuality(List<Case> cases, PrintStream out) {
    out.println(
        """

        The IGD is to the exact search's front, in m² and s, as in the paper's table 4 (means 0.160 and 0.234) but as a \
        mean distance. The hypervolume is a share of that of the three fronts together. The three searches share their seed, so they part only where their times differ.

        | Boxes | Verified: exact | surrogate | Izui | IGD: surrogate | Izui | Hypervolume: exact | surrogate | Izui |
        |---|---|---|---|---|---|---|---|---|\
        """);
    double[] means = new double[5];
    for (Case one : cases) {
      ReferenceFront joint = ReferenceFront.joint(one.compared().stream().map(Outcome::front));
      double[] figures =
          DoubleStream.concat(
                  Stream.of(one.surrogate(), one.izui())
                      .mapToDouble(outcome -> Indicators.igd(outcome.front(), one.exact().front())),
                  one.compared().stream()
                      .mapToDouble(outcome -> joint.hypervolume(outcome.front())))
              .toArray();
      Arrays.setAll(means, i -> means[i] + figures[i] / cases.size());
      out.printf(
          "| %d | %s | %s |%n",
          one.boxes(),
          one.compared().stream()
              .map(outcome -> outcome.passed().size() + " of " + outcome.candidates())
              .collect(Collectors.joining(" | ")),
          columns("%.3f", figures));
    }
    out.printf("| Mean | | | | %s |%n", columns("%.3f", means));
  }

  private static void printTimes(List<Case> cases, double training, PrintStream out) {
    out.println(
        """

        Against our own exact planner, at the same evaluations. Seconds include verification, as in the paper.

        | Boxes | Exact, s | Surrogate, s | Izui, s | Speed-up: search alone | with verification | with training too |
        |---|---|---|---|---|---|---|\
        """);
    for (Case one : cases) {
      double exact = one.exact().seconds();
      double surrogate = one.surrogate().seconds();
      out.printf(
          "| %d | %s | %s |%n",
          one.boxes(),
          columns("%.2f", exact, surrogate, one.izui().seconds()),
          columns(
              "%.1f",
              one.exact().searchSeconds() / one.surrogate().searchSeconds(),
              exact / surrogate,
              exact / (surrogate + training)));
    }
  }

  private static void printAgainstOmpl(
      List<Case> cases, long evaluations, double training, PrintStream out) {
    out.printf(
        "%nAgainst OMPL at %s s a leg, with %,d evaluations. OMPL's hours are **extrapolated**, as"
            + " evaluations × 2 × boxes × %1$s s; that search was not run. The surrogate's"
            + " was.%n%n",
        SECONDS_PER_LEG, evaluations);
    out.println(
        """
        | Boxes | OMPL, h (extrapolated) | Surrogate and verification, s | Speed-up (extrapolated) | with training too |
        |---|---|---|---|---|\
        """);
    for (Case one : cases) {
      double ompl = evaluations * 2 * one.boxes() * SECONDS_PER_LEG;
      double ours = one.full().seconds();
      out.printf(
          "| %d | %.1f | %.2f | %s |%n",
          one.boxes(), ompl / 3600, ours, columns("%,.0f", ompl / ours, ompl / (ours + training)));
    }
  }

  private static void printOmplSample(
      Workspace workspace, Outcome outcome, int legs, PrintStream out) {
    if (!Planners.hasOmpl()) {
      out.printf("%nOMPL is not in this build, so no sample of legs was timed.%n");
      return;
    }
    OmplLegs sample =
        OmplLegs.time(
            workspace,
            outcome.passed().stream().map(VerifiedLayout::layout).toList(),
            legs,
            SECONDS_PER_LEG);
    out.printf(
        "%nTimed on a sample: given %s s, OMPL's RRT* with the paper's settings took %.3f s a leg,"
            + " and solved %d of %d legs of the ten-box front.%n",
        SECONDS_PER_LEG, sample.secondsEach(), sample.solved(), sample.count());
  }

  private static String columns(String format, double... figures) {
    return Arrays.stream(figures).mapToObj(format::formatted).collect(Collectors.joining(" | "));
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
