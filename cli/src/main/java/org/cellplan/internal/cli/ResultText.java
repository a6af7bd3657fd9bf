package org.cellplan.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.drawing.Captions;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.result.Candidate;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.SearchOutput;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;

/** Layouts as a table for the terminal. */
final class ResultText {
  private ResultText() {}

  static String of(DesignResult result, @Nullable DesignResult baseline, Path folder) {
    Cell cell = result.cell();
    TextTable table =
        new TextTable(
            "layout",
            "area m²",
            "size mm",
            "cycle s",
            "predicted s",
            "parts/h",
            "tool mm/s",
            "tilt °",
            "manipulability");
    for (VerifiedLayout layout : result.layouts()) {
      Score score = layout.score();
      table.add(
          layout.id(),
          Numbers.fixed(score.area(), 4),
          size(layout.layout(), cell),
          Numbers.fixed(score.time(), 2),
          Numbers.fixed(layout.predictedTime(), 2),
          Numbers.fixed(layout.partsPerHour(cell), 0),
          Numbers.fixed(layout.trajectory().peakToolSpeed(cell.robot()) * 1e3, 0),
          Numbers.fixed(Math.toDegrees(layout.trajectory().peakTilt(cell.robot())), 1),
          Numbers.fixed(score.manipulability(), 4));
    }
    return table
        + "\n"
        + rest(result)
        + baseline(baseline)
        + torques(result)
        + count(result.layouts().size(), "verified")
        + " in "
        + folder
        + ". To choose one, open "
        + folder.resolve("report.html")
        + "\n";
  }

  static String of(SearchOutput output, Path file) {
    TextTable table =
        new TextTable("layout", "area m²", "size mm", "estimated s", "manipulability");
    for (int i = 0; i < output.candidates().size(); i++) {
      Candidate candidate = output.candidates().get(i);
      Score score = candidate.score();
      table.add(
          DesignResult.id(i),
          Numbers.fixed(score.area(), 4),
          size(candidate.layout(), output.cell()),
          Numbers.fixed(score.time(), 3),
          Numbers.fixed(score.manipulability(), 4));
    }
    return table + "\n" + count(output.candidates().size(), "unverified") + " in " + file + "\n";
  }

  /** A line on the user's present bench, or nothing if none is given. */
  static String baseline(@Nullable DesignResult baseline) {
    return baseline == null
        ? ""
        : "Baseline: "
            + TextTable.printable(Captions.summary(baseline.cell(), baseline.layouts().get(0)))
            + "\n";
  }

  private static String rest(DesignResult result) {
    List<String> blocking =
        result.layouts().stream()
            .filter(VerifiedLayout::blocksRest)
            .map(VerifiedLayout::id)
            .toList();
    return blocking.isEmpty()
        ? ""
        : TextTable.printable(
                "The arm cannot rest or calibrate, and then move to the start, in "
                    + String.join(", ", blocking)
                    + ".")
            + "\n";
  }

  private static String count(int layouts, String kind) {
    return layouts + " " + kind + (layouts == 1 ? " layout is" : " layouts are");
  }

  private static String size(Layout layout, Cell cell) {
    Rect outline = layout.outline(cell);
    return Numbers.fixed(outline.width() * 1e3, 0)
        + " x "
        + Numbers.fixed(outline.depth() * 1e3, 0);
  }

  private static String torques(DesignResult result) {
    Robot robot = result.cell().robot();
    if (result.layouts().get(0).peakTorques().isEmpty()) {
      return "Torques are unknown, since the arm's description lacks a link's mass; those joints"
          + " are not checked.\n";
    }
    return IntStream.range(0, robot.jointCount())
        .mapToObj(
            j ->
                TextTable.printable(robot.joint(j).name())
                    + " "
                    + Numbers.fixed(
                        result.layouts().stream()
                            .mapToDouble(layout -> layout.peakTorques().get(j))
                            .max()
                            .orElseThrow(),
                        2)
                    + (Dynamics.isKnown(robot, j)
                        ? " of " + Numbers.brief(robot.joint(j).maxTorque(), 2)
                        : " (limit unknown, not checked)"))
        .collect(Collectors.joining(", ", "Peak torque of any layout, N·m: ", "\n"));
  }
}
