package org.cellplan.internal.routine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Markup;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.ros.Recheck;

/**
 * One cycle as a program for a Universal Robots controller, which sends the arm a target at every
 * control step.
 */
public final class UrScript {
  private static final List<String> JOINTS =
      List.of(
          "shoulder_pan_joint",
          "shoulder_lift_joint",
          "elbow_joint",
          "wrist_1_joint",
          "wrist_2_joint",
          "wrist_3_joint");

  /**
   * Radians by which the program's cubics may miss a row that they skip: a fiftieth of what
   * planning keeps in hand.
   */
  private static final double TOLERANCE = 4e-6;

  /** A controller is slow to load a long program, and may refuse it. This bound is our own. */
  private static final int MOST_CHARACTERS = 1_000_000;

  private UrScript() {}

  /**
   * Refuses another maker's arm, a layout that no longer passes its checks, and too long a program.
   */
  public static String of(Cell cell, VerifiedLayout layout) {
    List<String> names = cell.robot().jointNames();
    if (names.size() != JOINTS.size()
        || !IntStream.range(0, names.size()).allMatch(j -> names.get(j).endsWith(JOINTS.get(j)))) {
      throw new InputException(
          cell.source()
              + ": urscript is for a Universal Robots arm, but this one has the joints "
              + String.join(", ", names));
    }
    Recheck.require(cell, layout);
    List<Trajectory.Segment> segments = layout.trajectory().segments();
    Map<String, String> legs = new LinkedHashMap<>();
    StringBuilder cycle = new StringBuilder();
    for (Trajectory.Segment segment : segments) {
      cycle
          .append("  # ")
          .append(plain(segment.stop().event()))
          .append("\n  ")
          .append(legs.computeIfAbsent(body(segment.rows()), unused -> "leg_" + (legs.size() + 1)))
          .append("()\n")
          .append(
              switch (segment.stop().action()) {
                case PICK -> "  grip()\n";
                case PLACE -> "  release()\n";
                case VISIT -> "";
              })
          .append(segment.dwell() > 0 ? "  sleep(" + number(segment.dwell()) + ")\n" : "");
    }
    StringBuilder script =
        new StringBuilder("def cellplan_cycle():\n")
            .append("  # One cycle of layout ")
            .append(plain(layout.id() + " of " + cell.name()))
            .append(".\n")
            .append(
                "  # It has not run on a controller. Set the payload and the safety limits"
                    + " first.\n")
            .append("  # The arm must stand at ")
            .append(list(segments.get(0).rows().start()))
            .append(",\n")
            .append(
                cell.process().pickFor(0) >= 0
                    ? "  # and hold the part that the process starts with.\n"
                    : "  # with its gripper open and empty.\n")
            .append(
                "  # Waits for busy stations are part of the legs, so a lower speed lengthens"
                    + " them.\n\n")
            .append(TextFiles.resource(UrScript.class, "preamble.script"));
    legs.forEach(
        (body, name) ->
            script.append("\n  def ").append(name).append("():\n").append(body).append("  end\n"));
    script.append('\n').append(cycle).append("end\n");
    if (script.length() > MOST_CHARACTERS) {
      throw new InputException(
          cell.source()
              + ": the program would have "
              + script.length() / 1000
              + " kB, and the limit is "
              + MOST_CHARACTERS / 1000
              + " kB; design a shorter cycle, with a lower \"repeat\"");
    }
    return script.toString();
  }

  private static String body(Motion rows) {
    StringBuilder body = new StringBuilder("    require_at(" + list(rows.start()) + ")\n");
    for (int from = 0, to; from < rows.knotCount() - 1; from = to) {
      to = from + 1;
      while (to + 1 < rows.knotCount() && isOneCubic(rows, from, to + 1)) {
        to++;
      }
      body.append("    to(")
          .append(number(rows.time(to) - rows.time(from)))
          .append(", ")
          .append(list(rows.configuration(to)))
          .append(", ")
          .append(list(rows.speeds(to)))
          .append(")\n");
    }
    return body.append("    arrive()\n").toString();
  }

  private static boolean isOneCubic(Motion rows, int from, int to) {
    if (IntStream.range(from, to).allMatch(rows::restsAfter)) {
      return true;
    }
    Motion cubic = rows.cubic(from, to);
    return IntStream.range(2 * from + 1, 2 * to)
        .allMatch(
            half -> {
              double time = (rows.time(half / 2) + rows.time((half + 1) / 2)) / 2;
              double[] own = cubic.configurationAt(time - rows.time(from));
              double[] wanted = rows.configurationAt(time);
              return IntStream.range(0, own.length)
                  .allMatch(j -> Math.abs(own[j] - wanted[j]) <= TOLERANCE);
            });
  }

  private static String list(double[] values) {
    return Arrays.stream(values)
        .mapToObj(UrScript::number)
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** With a decimal point, since a list of whole numbers cannot later hold others. */
  private static String number(double value) {
    return Numbers.withPoint(value, 7);
  }

  /** A user's name as part of a comment. */
  private static String plain(String name) {
    return Markup.visible(name, letter -> letter < 127 && letter != '"' && letter != '\\');
  }
}
