package org.cellplan.internal.motion;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.io.Csv;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Table;
import org.cellplan.internal.io.TextBuffer;
import org.cellplan.internal.robot.Robot;

/**
 * A trajectory's file: time, each joint's angle, each joint's speed, and the event of an arrival.
 */
public final class TrajectoryCsv {
  private TrajectoryCsv() {}

  public static void write(Trajectory trajectory, Robot robot, OutputStream out)
      throws IOException {
    TextBuffer text = new TextBuffer().text(Csv.line(columns(robot)));
    double[] rest = new double[robot.jointCount()];
    line(text, 0, trajectory.segments().get(0).rows().start(), rest, "");
    double start = 0;
    for (Trajectory.Segment segment : trajectory.segments()) {
      Motion rows = segment.rows();
      for (int row = 1; row < rows.knotCount(); row++) {
        line(
            text,
            start + rows.time(row),
            rows.configuration(row),
            rows.speeds(row),
            row == rows.knotCount() - 1 ? segment.stop().event() : "");
      }
      start += rows.duration();
      for (double time : TrajectorySamples.resting(segment.dwell())) {
        line(text, start + time, rows.end(), rest, "");
      }
      start += segment.dwell();
      text.moveTo(out);
    }
  }

  /** Reads a file's form. Whether its motion is safe is another matter, and is not checked here. */
  public static Trajectory read(Path file, Cell cell) {
    Robot robot = cell.robot();
    List<Trajectory.Segment> segments = new ArrayList<>();
    List<State> states = new ArrayList<>();
    try (Table table = Table.open(file, columns(robot))) {
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        State state =
            new State(row.number("time"), values(row, robot, ""), values(row, robot, "_velocity"));
        if (states.isEmpty()
            ? state.time != 0
            : state.time < states.get(states.size() - 1).time + 1e-4 - 1e-9) {
          throw row.error("time", "times must start at 0 and rise by at least 0.1 ms a row");
        }
        if (states.size() == 1
            && !segments.isEmpty()
            && !row.has("event")
            && state.restsAt(states.get(0))) {
          Trajectory.Segment last = segments.remove(segments.size() - 1);
          segments.add(
              new Trajectory.Segment(
                  last.rows(), last.stop(), last.dwell() + state.time - states.remove(0).time));
        }
        states.add(state);
        if (row.has("event")) {
          segments.add(
              new Trajectory.Segment(
                  motion(states), stop(row, cell.process(), segments.size()), 0));
          states.subList(0, states.size() - 1).clear();
        }
      }
    }
    if (segments.isEmpty() || states.size() > 1) {
      throw new InputException(
          file + ": it ends before the arm has arrived; the file may be cut short");
    }
    return new Trajectory(segments);
  }

  private static List<String> columns(Robot robot) {
    List<String> columns = new ArrayList<>(List.of("time"));
    robot.jointNames().forEach(name -> columns.add(Csv.inert(name)));
    robot.jointNames().forEach(name -> columns.add(Csv.inert(name) + "_velocity"));
    columns.add("event");
    return columns;
  }

  private static void line(
      TextBuffer text, double time, double[] configuration, double[] speeds, String event) {
    text.fixed(time, TrajectorySamples.TIME_DECIMALS);
    for (double angle : configuration) {
      text.sign(',').fixed(angle, TrajectorySamples.ANGLE_DECIMALS);
    }
    for (double speed : speeds) {
      text.sign(',').fixed(speed, TrajectorySamples.ANGLE_DECIMALS);
    }
    if (event.isEmpty()) {
      text.sign(',').sign('\n');
    } else {
      text.sign(',').text(Csv.line(List.of(event)));
    }
  }

  private static double[] values(Table.Row row, Robot robot, String suffix) {
    return robot.perJoint(joint -> row.number(Csv.inert(joint.name()) + suffix));
  }

  private static Motion motion(List<State> states) {
    Motion.Builder builder = new Motion.Builder(states.get(0).configuration.length);
    states.forEach(
        state -> builder.add(state.time - states.get(0).time, state.configuration, state.speeds));
    return builder.build();
  }

  /**
   * The stop that is due, or else any with the row's event: the order is for the final check to
   * judge.
   */
  private static Stop stop(Table.Row row, WorkProcess process, int index) {
    String event = row.text("event");
    return Stream.concat(Stream.of(process.stop(index % process.size())), process.stops().stream())
        .filter(stop -> event.strip().equals(stop.event().strip()))
        .findFirst()
        .orElseThrow(() -> row.error("event", "\"" + event + "\" is no stop of this cell's cycle"));
  }

  private static final class State {
    final double time;
    final double[] configuration;
    final double[] speeds;

    State(double time, double[] configuration, double[] speeds) {
      this.time = time;
      this.configuration = configuration;
      this.speeds = speeds;
    }

    boolean restsAt(State other) {
      return Arrays.equals(configuration, other.configuration)
          && Arrays.stream(speeds).allMatch(speed -> speed == 0);
    }
  }
}
