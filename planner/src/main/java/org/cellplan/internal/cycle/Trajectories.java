package org.cellplan.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.CycleScene;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.leg.PlannedLeg;
import org.cellplan.internal.leg.TorqueGuard;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.motion.TrajectorySamples;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/** Turns planned legs into the rows of a trajectory, with the waits that busy points force. */
public final class Trajectories {
  /** Seconds added to a wait, for the rounding of the rows' times. */
  private static final double SAFETY = 3e-4;

  /** Slowing for one wait shifts the others by a little; this many rounds settle that. */
  private static final int MOST_ROUNDS = 8;

  private Trajectories() {}

  public static Trajectory of(Cell cell, Layout layout, CycleOutcome.Planned cycle) {
    WorkProcess process = cell.process();
    CycleScene scene =
        new CycleScene(cell, layout, stop -> cycle.retreats().get(stop).configuration());
    double toolSpeed = cell.setup().toolSpeed();
    IntFunction<Robot> loaded = leg -> Payload.addedTo(cell.robot(), scene.across(leg).payload());
    Map<PlannedLeg, PlannedLeg> settled = new HashMap<>();
    PlannedLeg[] plain = new PlannedLeg[process.size()];
    for (int i = 0; i < plain.length; i++) {
      int leg = i;
      plain[i] =
          settled.computeIfAbsent(
              cycle.legs().get(i),
              own ->
                  retraces(scene, cycle.legs(), leg)
                      ? plain[leg - 1].reversed()
                      : withinLimits(loaded.apply(leg), toolSpeed, own));
    }
    PlannedLeg[] legs = plain.clone();
    BusySchedule busy = new BusySchedule(process);

    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] waits = busy.waits(i -> CyclePlanner.times(legs[i]));
      for (int i = 0; i < legs.length; i++) {
        if (waits[i] > 1e-7) {
          double delay = legs[i].enters() - plain[i].enters() + waits[i];
          legs[i] =
              withinLimits(
                  loaded.apply(i), toolSpeed, plain[i].delayed(cell.robot(), delay + SAFETY));
        }
      }
    }
    double step = TrajectorySamples.step(cell.robot());
    Map<PlannedLeg, Motion> rows = new HashMap<>();
    List<Trajectory.Segment> segments = new ArrayList<>();
    for (int i = 0; i < legs.length; i++) {
      int leg = i;
      // A way back gets the very same rows, which then need checking only once.
      Motion own =
          rows.computeIfAbsent(
              legs[i],
              planned ->
                  retraces(scene, Arrays.asList(legs), leg)
                      ? TrajectorySamples.reversed(segments.get(leg - 1).rows())
                      : TrajectorySamples.of(planned.motion(), step));
      // Whole milliseconds, rounded up, keep the rows of a stay apart.
      double dwell = Math.ceil(process.stop(i).dwell() * 1e3 - 1e-9) / 1e3 + 0.0;
      segments.add(new Trajectory.Segment(own, process.stop(i), dwell));
    }
    return new Trajectory(segments);
  }

  private static boolean retraces(CycleScene scene, List<PlannedLeg> legs, int leg) {
    return leg > 0
        && scene.isWayBack(leg)
        && legs.get(leg).motion().isReverseOf(legs.get(leg - 1).motion());
  }

  /** One leg's rows. {@code robot} has the mass of what it carries. */
  public static Motion rows(Robot robot, double toolSpeed, PlannedLeg leg) {
    return TrajectorySamples.of(
        withinLimits(robot, toolSpeed, leg).motion(), TrajectorySamples.step(robot));
  }

  /** A leg, slowed a little more if its rows show what its planning did not. */
  private static PlannedLeg withinLimits(Robot robot, double toolSpeed, PlannedLeg leg) {
    Motion rows = TrajectorySamples.of(leg.motion(), TrajectorySamples.step(robot));
    double stretch = new TorqueGuard(robot).stretch(rows);
    double excess =
        Double.isFinite(toolSpeed) ? rows.peakToolSpeed(new Kinematics(robot)) / toolSpeed : 0;
    for (int j = 0; j < robot.jointCount(); j++) {
      excess =
          Math.max(
              excess,
              Math.max(
                  rows.peakSpeed(j) / robot.joint(j).maxSpeed(),
                  Math.sqrt(rows.peakRowAcceleration(j) / robot.joint(j).maxAcceleration())));
    }
    // Other rows are taken of the slower leg, so it keeps a little in hand.
    return leg.stretched(
        Math.max(Double.isFinite(stretch) ? stretch : 1, excess > 1.00005 ? excess * 1.0005 : 1));
  }
}
