package org.cellplan.internal.study;

import java.util.List;
import org.cellplan.internal.io.Csv;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Words;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A study's results on some cells, as documents. A figure that does not exist is null in JSON and
 * empty in CSV.
 */
public record Findings(Study study, List<Entry> entries) {
  private static final int FORMAT = 1;
  private static final int DECIMALS = 6;

  /** One cell's results; the convergence is in the order of the standings. */
  public record Entry(Contest contest, List<Convergence> convergence) {}

  public ObjectNode toJson() {
    ObjectNode root =
        Json.object()
            .put("format", FORMAT)
            .put("seed", study.firstSeed())
            .put("seeds", study.seeds())
            .put("evaluations", study.evaluations());
    ArrayNode cells = root.putArray("cells");
    for (Entry entry : entries) {
      Contest contest = entry.contest();
      ArrayNode algorithms =
          cells
              .addObject()
              .put("cell", contest.cell().name())
              .put("evaluator", Words.of(contest.timing()))
              .put("jointFrontSize", contest.yardstick().size())
              .putArray("algorithms");
      for (int i = 0; i < contest.standings().size(); i++) {
        write(contest.standings().get(i), entry.convergence().get(i), algorithms.addObject());
      }
    }
    return root;
  }

  /** A row for each run. */
  public String toCsv() {
    StringBuilder csv =
        new StringBuilder(
            Csv.line(
                List.of(
                    "cell",
                    "evaluator",
                    "algorithm",
                    "seed",
                    "evaluations",
                    "layouts",
                    "hypervolume",
                    "igd")));
    for (Entry entry : entries) {
      for (Standing standing : entry.contest().standings()) {
        for (Standing.Run run : standing.runs()) {
          csv.append(
              Csv.line(
                  List.of(
                      Csv.inert(entry.contest().cell().name()),
                      Words.of(entry.contest().timing()),
                      standing.algorithm(),
                      Long.toString(run.course().seed()),
                      Long.toString(run.course().evaluations()),
                      Integer.toString(run.course().front().size()),
                      Numbers.fixed(run.hypervolume(), DECIMALS),
                      Double.isFinite(run.igd()) ? Numbers.fixed(run.igd(), DECIMALS) : "")));
        }
      }
    }
    return csv.toString();
  }

  private static void write(Standing standing, Convergence convergence, ObjectNode node) {
    node.put("algorithm", standing.algorithm());
    write(standing.hypervolume(), node.putObject("hypervolume"));
    write(standing.igd(), node.putObject("igd"));
    ArrayNode runs = node.putArray("runs");
    for (Standing.Run run : standing.runs()) {
      runs.addObject()
          .put("seed", run.course().seed())
          .put("evaluations", run.course().evaluations())
          .put("layouts", run.course().front().size())
          .put("hypervolume", figure(run.hypervolume()))
          .put("igd", figure(run.igd()));
    }
    write(convergence.toJointFront(), node.putArray("convergence"));
    ArrayNode running = node.putArray("runningMetric");
    convergence.running().forEach(curve -> write(curve, running.addArray()));
  }

  private static void write(Spread spread, ObjectNode node) {
    node.put("median", figure(spread.median()))
        .put("lowerQuartile", figure(spread.lowerQuartile()))
        .put("upperQuartile", figure(spread.upperQuartile()));
  }

  private static void write(List<Convergence.Point> curve, ArrayNode points) {
    curve.forEach(
        point ->
            points
                .addObject()
                .put("evaluations", point.evaluations())
                .put("igd", figure(point.igd())));
  }

  private static @Nullable Double figure(double value) {
    return Numbers.roundOrNull(value, DECIMALS);
  }
}
