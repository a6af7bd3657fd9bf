package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellReader;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.design.Verifier;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.report.ResultDrawings;
import org.cellplan.internal.result.Candidate;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.Provenance;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code --baseline}, and what is drawn beside a result. */
@Command
final class ReportOptions {
  /** The same for every command, so that one bench has one time. */
  private static final long BASELINE_SEED = 1;

  @Option(
      names = "--baseline",
      paramLabel = "CELL",
      order = 50,
      description =
          "Your present bench, as a cell with everything fixed. The report shows the gain over it.")
  @Nullable Path baseline;

  /** Checks the options before any long work, and gives what draws a result's files. */
  Function<DesignResult, Map<String, String>> drawings() {
    DesignResult present = verifiedBaseline();
    return result -> ResultDrawings.of(result, present);
  }

  /** The baseline with its cycle planned and checked like any layout's; null if none is given. */
  @Nullable DesignResult verifiedBaseline() {
    if (baseline == null) {
      return null;
    }
    Cell cell = CellReader.read(baseline);
    List<String> free =
        cell.components().stream().filter(c -> !c.isFixed()).map(Component::label).toList();
    if (!free.isEmpty()) {
      throw new InputException(
          baseline
              + ": a baseline must have everything fixed; give \"at\" for "
              + String.join(", ", free));
    }
    cell.requirePlannable();
    Verifier verifier = new Verifier(new Workspace(cell), RrtStar.DEFAULT, BASELINE_SEED);
    Candidate candidate = new Candidate(new Layout(cell.fixtures()), new Score(0, 0, 0));
    try (Workers workers = new Workers(1)) {
      Verifier.Verdicts verdicts = verifier.verify(List.of(candidate), workers, Progress.SILENT);
      if (verdicts.passed().isEmpty()) {
        throw unusable(verdicts.failures().get(0).replaceFirst("^candidate \\w+: ", ""));
      }
      VerifiedLayout passed = verdicts.passed().get(0);
      // Nothing predicted its time.
      VerifiedLayout layout =
          new VerifiedLayout(
              passed.id(),
              passed.layout(),
              passed.score(),
              passed.score().time(),
              passed.peakTorques(),
              passed.trajectory());
      return new DesignResult(
          cell, new Provenance(BASELINE_SEED, Json.object(), Json.object()), List.of(layout));
    } catch (InfeasibleException e) {
      throw unusable(String.valueOf(e.getMessage()).replace(cell.source() + ": ", ""));
    }
  }

  private InputException unusable(String reason) {
    return new InputException(baseline + ": the arm cannot run this baseline: " + reason);
  }
}
