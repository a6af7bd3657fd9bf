package org.cellplan.internal.cycle;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Contact;
import org.cellplan.internal.collision.CycleScene;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.leg.TorqueGuard;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/**
 * The last word on whether a layout is verified. It takes only the cell, the layout and the
 * finished rows, so it trusts nothing that planning worked out, and serves for a result read from
 * disk too.
 */
public final class TrajectoryCheck {
  private static final double SAME_CONFIGURATION = 1e-7;

  /** Seconds, for the rounding of the rows' times. */
  private static final double SAME_TIME = 1e-6;

  private final Cell cell;
  private final WorkProcess process;
  private final Layout layout;
  private final List<Trajectory.Segment> segments;
  private final Kinematics kinematics;
  private final CycleScene scene;
  private final CollisionChecker checker;
  private final MotionChecker motions;

  /** Per leg that has passed, when it leaves one {@code via} and enters the next. */
  private final BusySchedule.LegTimes[] times;

  /** Per joint, over the legs so far. */
  private final double[] peakTorques;

  /**
   * The first thing wrong, if any; and else each joint's largest torque in N·m, with what is
   * carried.
   */
  public record Findings(Optional<String> fault, List<Double> peakTorques) {}

  private TrajectoryCheck(Cell cell, ArmShape shape, Layout layout, Trajectory trajectory) {
    this.cell = cell;
    this.layout = layout;
    process = cell.process();
    segments = trajectory.segments();
    kinematics = new Kinematics(cell.robot());
    scene = new CycleScene(cell, layout, trajectory::configurationAt);
    checker = new CollisionChecker(shape, Clearance.required(cell));
    checker.setScene(scene.scene());
    motions = new MotionChecker(checker);
    times = new BusySchedule.LegTimes[segments.size()];
    peakTorques = new double[cell.robot().jointCount()];
  }

  /** The first thing wrong with a layout or its trajectory, in words. */
  public static Optional<String> fault(
      Cell cell, ArmShape shape, Layout layout, Trajectory trajectory) {
    return examine(cell, shape, layout, trajectory).fault();
  }

  public static Findings examine(Cell cell, ArmShape shape, Layout layout, Trajectory trajectory) {
    Optional<String> standing =
        layout
            .floorFault(cell)
            .or(() -> StandingFaults.inBase(cell.robot(), layout).findFirst())
            .or(() -> StandingFaults.pressedParts(cell.process()).findFirst())
            .or(() -> orderFault(cell.process(), trajectory));
    if (standing.isPresent()) {
      return new Findings(standing, List.of());
    }
    TrajectoryCheck check = new TrajectoryCheck(cell, shape, layout, trajectory);
    return new Findings(check.cycleFault(), Arrays.stream(check.peakTorques).boxed().toList());
  }

  /** The first stop that is not the one that the process asks for. */
  public static Optional<String> orderFault(WorkProcess process, Trajectory trajectory) {
    List<Trajectory.Segment> segments = trajectory.segments();
    return IntStream.range(0, Math.min(segments.size(), process.size()))
        .filter(i -> !segments.get(i).stop().event().equals(process.stop(i).event()))
        .boxed()
        .findFirst()
        .map(
            i ->
                "stop "
                    + (i + 1)
                    + " is "
                    + segments.get(i).stop().event()
                    + ", but the process asks for "
                    + process.stop(i).event())
        .or(
            () ->
                segments.size() == process.size()
                    ? Optional.empty()
                    : Optional.of(
                        "it has "
                            + segments.size()
                            + " stops, but the process asks for "
                            + process.size()));
  }

  private Optional<String> cycleFault() {
    Map<List<Object>, Integer> passed = new HashMap<>();
    for (int leg = 0; leg < segments.size(); leg++) {
      // The very same rows, between the same stops and with the same part, need no second look
      // unless parts wait.
      Integer same =
          passed.putIfAbsent(
              Arrays.asList(
                  segments.get(process.before(leg)),
                  segments.get(leg),
                  scene.across(leg).payload(),
                  process.waitingParts().isEmpty() ? 0 : leg),
              leg);
      Optional<String> fault = same == null ? legFault(leg) : Optional.empty();
      if (fault.isPresent()) {
        return Optional.of(
            "leg " + (leg + 1) + ", to " + process.stop(leg).slot().label() + ": " + fault.get());
      }
      times[leg] = times[same == null ? leg : same];
    }
    return busyFault();
  }

  private Optional<String> legFault(int leg) {
    Motion rows = segments.get(leg).rows();
    double[] before = segments.get(process.before(leg)).rows().end();
    double[] start = rows.start();
    if (IntStream.range(0, before.length)
        .anyMatch(j -> Math.abs(before[j] - start[j]) > SAME_CONFIGURATION)) {
      return Optional.of("it does not start where the leg before it ends");
    }
    if (segments.get(leg).dwell() < process.stop(leg).dwell() - SAME_TIME) {
      return Optional.of("the arm does not dwell long enough");
    }
    // Speeds, accelerations, torques and distances are all the same backwards.
    if (leg > 0 && scene.isWayBack(leg) && rows.isReverseOf(segments.get(leg - 1).rows())) {
      BusySchedule.LegTimes out = times[leg - 1];
      times[leg] =
          new BusySchedule.LegTimes(
              out.duration() - out.enters(), out.duration() - out.leaves(), rows.duration());
      return Optional.empty();
    }
    Robot loaded = Payload.addedTo(cell.robot(), scene.across(leg).payload());
    double[] torques = new TorqueGuard(loaded).peaks(rows);
    Arrays.setAll(peakTorques, j -> Math.max(peakTorques[j], torques[j]));
    Optional<String> limit = LimitCheck.fault(loaded, cell.setup().toolSpeed(), rows, torques);
    if (limit.isPresent()) {
      return limit;
    }
    ViaTrace.Outcome out =
        ViaTrace.of(
            ToolTarget.in(layout, process.stop(process.before(leg)).slot()), rows, kinematics);
    ViaTrace.Outcome in =
        ViaTrace.of(ToolTarget.in(layout, process.stop(leg).slot()), rows.reversed(), kinematics);
    if (!(out instanceof ViaTrace.Left left && in instanceof ViaTrace.Left entered)) {
      return Optional.of(
          ((ViaTrace.Strayed) (out instanceof ViaTrace.Strayed ? out : in)).reason());
    }
    double enters = rows.duration() - entered.time();
    times[leg] = new BusySchedule.LegTimes(left.time(), enters, rows.duration());
    double middleEnd = Math.max(left.time(), enters);
    return contact(rows.slice(0, left.time()), scene.leaving(leg))
        .or(() -> contact(rows.slice(left.time(), middleEnd), scene.across(leg)))
        .or(() -> contact(rows.slice(middleEnd, rows.duration()), scene.arriving(leg)));
  }

  private Optional<String> contact(Motion motion, Situation situation) {
    checker.setSituation(situation);
    return motions.contactIn(motion).map(Contact::toString);
  }

  /** Runs the cycle twice by the clock, so that what is busy across its end counts too. */
  private Optional<String> busyFault() {
    Map<Slot, Double> opens = new HashMap<>();
    double clock = 0;
    for (int i = 0; i < 2 * times.length; i++) {
      int leg = i % times.length;
      Stop left = process.stop(process.before(leg));
      if (left.busy() > 0) {
        opens.put(left.slot().first(), clock + times[leg].leaves() + left.busy());
      }
      Slot slot = process.stop(leg).slot();
      double early = opens.getOrDefault(slot.first(), 0.0) - clock - times[leg].enters();
      if (early > SAME_TIME) {
        return Optional.of(
            "leg "
                + (leg + 1)
                + ", to "
                + slot.label()
                + ": the tool enters its via while it is busy for another "
                + Numbers.brief(early, 3)
                + " s");
      }
      clock += times[leg].duration() + segments.get(leg).dwell();
    }
    return Optional.empty();
  }
}
