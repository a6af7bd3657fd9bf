package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.SlotRanges;
import org.cellplan.internal.cell.WaitingPart;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.dataset.DatasetReader;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.routine.MotionCommand;
import org.cellplan.internal.routine.RunPlan;
import org.cellplan.internal.run.RunLog;
import org.cellplan.internal.run.RunSettings;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The plan and the outcome of a run, as text and as JSON. */
record RunText(RunPlan runPlan, RunSettings settings) {
  String plan() {
    TextTable table = new TextTable("Leg", "Goes", "Planned s", "Then");
    List<MotionCommand> round = runPlan.round();
    for (int leg = 0; leg < round.size(); leg++) {
      MotionCommand move = round.get(leg);
      table.add(
          String.valueOf(leg + 1),
          move.title(),
          Numbers.fixed(move.rows().duration(), 2),
          deed(move) + (move.dwell() > 0 ? ", " + Numbers.brief(move.dwell(), 2) + " s" : ""));
    }
    double seconds =
        round.stream().mapToDouble(move -> move.rows().duration() + move.dwell()).sum();
    String heading =
        "Layout "
            + runPlan.layoutId()
            + " of "
            + runPlan.cell().name()
            + " passes its checks. The "
            + runPlan.cell().robot().name()
            + " goes from where it stands to "
            + runPlan.home().label()
            + ", and then makes "
            + settings.cycles()
            + (runPlan.isTour() ? " tour" : " cycle")
            + (settings.cycles() > 1 ? "s" : "")
            + " of "
            + Numbers.fixed(seconds, 1)
            + " s at "
            + Numbers.brief(100 * runPlan.speed(), 1)
            + "% speed:";
    return TextTable.printable(heading)
        + "\n\n"
        + table
        + "\n"
        + cautions().stream()
            .map(line -> TextTable.printable(line) + "\n")
            .collect(Collectors.joining());
  }

  ObjectNode planJson() {
    ObjectNode document = settingsJson().set("cautions", Json.tree(cautions()));
    ArrayNode legs = document.putArray("legs");
    for (MotionCommand move : runPlan.round()) {
      legs.add(legJson(legs.size() + 1, move));
    }
    return document;
  }

  /** A row a leg; over several cycles, its mean time and its greatest error. */
  String log(RunLog log) {
    TextTable table = new TextTable("Leg", "Goes", "Planned s", "Measured s", "Tracking error rad");
    List<RunLog.Entry> all = log.entries();
    all.stream()
        .collect(Collectors.groupingBy(RunLog.Entry::leg, TreeMap::new, Collectors.toList()))
        .forEach(
            (leg, entries) -> {
              MotionCommand move = entries.get(0).move();
              table.add(
                  String.valueOf(leg),
                  move.title(),
                  Numbers.fixed(move.rows().duration(), 2),
                  Numbers.fixed(measured(entries) / entries.size(), 2),
                  error(entries, "-"));
            });
    double planned = all.stream().mapToDouble(entry -> entry.move().rows().duration()).sum();
    return table
        + "\nFinished legs: "
        + all.size()
        + ". In motion: "
        + Numbers.fixed(planned, 2)
        + " s planned, "
        + Numbers.fixed(measured(all), 2)
        + " s measured. Greatest tracking error (rad): "
        + error(all, "not reported")
        + ".\n";
  }

  ObjectNode logJson(RunLog log) {
    ObjectNode document = withError(settingsJson(), log.entries());
    ArrayNode legs = document.putArray("legs");
    for (RunLog.Entry entry : log.entries()) {
      legs.add(
          withError(
              legJson(entry.leg(), entry.move())
                  .put("cycle", entry.cycle())
                  .put("measuredS", Numbers.round(entry.measured().seconds(), 4)),
              List.of(entry)));
    }
    return document;
  }

  String saved(Path file, RunLog log) {
    return TextTable.printable(
        "The measured legs are in "
            + file
            + "."
            + (runPlan.speed() < 1
                ? " Its timeS is scaled to full speed, so it is an estimate."
                : "")
            + (log.entries().size() < DatasetReader.FEWEST_ROWS
                ? " To train on it takes " + DatasetReader.FEWEST_ROWS + " legs: see --cycles."
                : ""));
  }

  private List<String> cautions() {
    List<String> cautions =
        new ArrayList<>(
            List.of(
                runPlan
                        .heldAtStart()
                        .map(
                            pick ->
                                "The tool must already hold a part, gripped as at "
                                    + pick.slot().pointLabel())
                        .orElse("The tool must be empty")
                    + ", and the components must stand as in the layout."));
    WorkProcess process = runPlan.cell().process();
    List<Slot> full =
        process.waitingParts().stream()
            .filter(part -> part.standsOn(0))
            .map(WaitingPart::slot)
            .distinct()
            .toList();
    if (!process.waitingParts().isEmpty()) {
      cautions.add(
          "As each cycle starts, "
              + (full.isEmpty()
                  ? ""
                  : "a part must stand in " + String.join(", ", SlotRanges.of(full)) + ", and ")
              + "every "
              + (full.isEmpty() ? "" : "other ")
              + "slot that is placed on must be empty.");
    }
    if (settings.controller() != null) {
      cautions.add(
          "With --controller, the arm's model, health and tool are not checked"
              + (settings.worksTool(runPlan) ? "." : ", and no gripper is worked."));
    }
    if (settings.controller() == null) {
      runPlan
          .obstacleToRest()
          .ifPresent(
              obstacle ->
                  cautions.add(
                      "The arm has no room to fold to rest in this layout ("
                          + obstacle
                          + "). Start with it raised, as at 0,0,0,0,0,0, and do not let it go"
                          + " limp."));
    }
    runPlan.trailingWarning().ifPresent(warning -> cautions.add("Mind that " + warning + "."));
    List<String> overRated = runPlan.overRatedJoints();
    if (!overRated.isEmpty()) {
      cautions.add(
          "The cell's limits are above the maker's for " + String.join(", ", overRated) + ".");
    }
    return cautions;
  }

  private String deed(MotionCommand move) {
    if (!settings.worksTool(runPlan) || move.kind() == MotionCommand.Kind.VISIT) {
      return runPlan.isTour() ? "hover" : "stop";
    }
    return move.kind() == MotionCommand.Kind.PICK ? "grip" : "release";
  }

  private ObjectNode settingsJson() {
    return Json.object()
        .put("layout", runPlan.layoutId())
        .put("speed", runPlan.speed())
        .put("cycles", settings.cycles())
        .put("tour", runPlan.isTour());
  }

  private ObjectNode legJson(int leg, MotionCommand move) {
    return Json.object()
        .put("leg", leg)
        .put("goes", move.title())
        .put("then", deed(move))
        .put("plannedS", Numbers.round(move.rows().duration(), 4))
        .put("dwellS", Numbers.round(move.dwell(), 4));
  }

  private static double measured(List<RunLog.Entry> entries) {
    return entries.stream().mapToDouble(entry -> entry.measured().seconds()).sum();
  }

  private static String error(List<RunLog.Entry> entries, String unknown) {
    OptionalDouble error = RunLog.greatestError(entries);
    return error.isPresent() ? Numbers.fixed(error.getAsDouble(), 4) : unknown;
  }

  private static ObjectNode withError(ObjectNode document, List<RunLog.Entry> entries) {
    OptionalDouble error = RunLog.greatestError(entries);
    return error.isPresent()
        ? document.put("trackingErrorRad", Numbers.round(error.getAsDouble(), 6))
        : document.putNull("trackingErrorRad");
  }
}
