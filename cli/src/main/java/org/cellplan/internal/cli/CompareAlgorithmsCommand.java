package org.cellplan.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.classic.Algorithm;
import org.cellplan.internal.classic.Scheme;
import org.cellplan.internal.design.EvaluatorKind;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.search.SearchAlgorithm;
import org.cellplan.internal.study.CellStudy;
import org.cellplan.internal.study.Convergence;
import org.cellplan.internal.study.Findings;
import org.cellplan.internal.study.Study;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare-algorithms",
    description =
        "Compare search algorithms on some cells, over several seeds at equal evaluations.",
    footer = {
      "",
      "Example:",
      "  cellplan compare-algorithms datasets/cells/lim-4.json --algorithms ga,pso,random \\",
      "      --encodings sequence-pair,b-star-tree --out runs.csv --plot convergence.svg"
    })
final class CompareAlgorithmsCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "CELL", description = "The cell files.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"--algorithms", "--algorithm"},
      split = ",",
      paramLabel = "NAME",
      order = 1,
      description = "Any of default, kawabe, izui, ga, de, abc, css, pso and random. Default: all.")
  @Nullable List<String> algorithms;

  @Option(
      names = {"--encodings", "--encoding"},
      split = ",",
      paramLabel = "NAME",
      order = 2,
      description =
          "sequence-pair (the default), b-star-tree or both. Each algorithm runs in those that it"
              + " takes.")
  @Nullable List<String> encodings;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      order = 3,
      description = "Runs of each algorithm, from --seed on. Default: 5.")
  int seeds = 5;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      order = 4,
      description = "Layouts to judge in each run. Default: 20000.")
  long evaluations = 20_000;

  @Option(
      names = "--evaluator",
      paramLabel = "NAME",
      order = 5,
      description =
          "surrogate, free-time, exact or izui. Default: surrogate, or izui for an arm whose"
              + " motions cannot be planned.")
  @Nullable String evaluator;

  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      order = 6,
      description = "Write a row for each run.")
  @Nullable Path csv;

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      order = 7,
      description = "Draw the convergence and the running metric.")
  @Nullable Path plot;

  @Mixin PlannerOptions planner = new PlannerOptions();
  @Mixin RunOptions run = new RunOptions();

  @Override
  void execute(ConsoleProgress progress) {
    Study study =
        new Study(
            chosen(),
            run.seed(),
            (int) inRange("--seeds", seeds, 1, 100),
            inRange("--evaluations", evaluations, 1000, 1_000_000_000),
            planner.planner());
    List<Cell> cells = files.stream().map(file -> progress.cells().read(file, null)).toList();
    cells.stream()
        .filter(cell -> timing(cell) != EvaluatorKind.IZUI)
        .forEach(Cell::requirePlannable);
    checkOutputs();
    List<Findings.Entry> entries = new ArrayList<>();
    try (Workers workers = run.workers()) {
      for (Cell cell : cells) {
        CellStudy cellStudy = study.on(cell, timing(cell), workers, progress);
        entries.add(new Findings.Entry(cellStudy, Convergence.of(cellStudy, workers)));
      }
    }
    Findings findings = new Findings(study, entries);
    if (csv != null) {
      AtomicFiles.writeText(csv, findings.toCsv());
    }
    if (plot != null) {
      AtomicFiles.writeText(plot, FindingsViews.plot(findings));
    }
    answer(progress, findings.toJson(), FindingsViews.table(findings));
  }

  private List<SearchAlgorithm> chosen() {
    List<Scheme> schemes =
        encodings == null
            ? List.of(Scheme.SEQUENCE_PAIR)
            : Words.parseAll(Scheme.class, encodings, "--encodings");
    if (algorithms == null) {
      return Algorithm.combinations(List.of(Algorithm.values()), schemes);
    }
    List<Algorithm> named = Words.parseAll(Algorithm.class, algorithms, "--algorithms");
    for (Algorithm algorithm : named) {
      if (schemes.stream().noneMatch(algorithm::takes)) {
        throw AlgorithmOptions.mismatch(algorithm, schemes.get(0));
      }
    }
    return Algorithm.combinations(named, schemes);
  }

  private EvaluatorKind timing(Cell cell) {
    if (evaluator != null) {
      return Words.parse(EvaluatorKind.class, evaluator, "--evaluator");
    }
    return cell.robot().isPlannable() ? EvaluatorKind.SURROGATE : EvaluatorKind.IZUI;
  }

  /** Before the runs, which may be long. */
  private void checkOutputs() {
    List<Path> outputs = Stream.concat(Stream.ofNullable(csv), Stream.ofNullable(plot)).toList();
    for (Path output : outputs) {
      files.forEach(file -> requireDistinct(output, file));
      if (Files.isDirectory(output)) {
        throw new InputException(output + ": cannot write it: it is a folder");
      }
    }
    if (outputs.stream().map(output -> output.toAbsolutePath().normalize()).distinct().count()
        < outputs.size()) {
      throw new InputException(plot + ": --out and --plot name the same file; choose two");
    }
  }
}
