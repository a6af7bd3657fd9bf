package org.cellplan.internal.routine;

import java.util.List;
import java.util.Optional;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.cycle.LimitCheck;
import org.cellplan.internal.cycle.Trajectories;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.leg.LegPlanner;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.TrajectorySamples;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.ros.RobotException;
import org.cellplan.internal.timing.Retreat;
import org.cellplan.internal.timing.RetreatOutcome;

/**
 * Plans the motions that a result does not hold, with the gripper and the waiting parts as the
 * cycle starts: to the start of the cycle, and between the hovers of a tour. All rows that it
 * returns have passed the limit and collision checks.
 */
final class Transfers {
  /**
   * Metres of extra room that are kept where they can be had, since these moves are in no hurry.
   */
  private static final double[] EXTRA_ROOM = {0.02, 0.008, 0};

  /** Metres above a component's top at which a tour hovers, at the least. */
  private static final double HOVER = 0.02;

  /** Metres from a {@code via} within which the tool counts as being on it. */
  private static final double ON_VIA = 0.01;

  /** A little below the limits, so that rounding the rows cannot break one. */
  private static final double EASE = 1.1;

  private final Cell cell;
  private final Layout layout;
  private final Scene scene;
  private final Situation atStart;
  private final Robot robot;
  private final CollisionChecker checker;
  private final InverseKinematics solver;

  Transfers(Cell cell, Layout layout, Scene scene, Situation atStart) {
    this.scene = scene;
    this.atStart = atStart;
    this.cell = cell;
    this.layout = layout;
    robot = cell.robot();
    checker = new CollisionChecker(new ArmShape(robot), Clearance.required(cell));
    checker.setScene(scene);
    checker.setSituation(atStart);
    solver = new InverseKinematics(robot);
  }

  /** The arm with the mass of what it holds. */
  Robot loaded() {
    return Payload.addedTo(robot, atStart.payload());
  }

  /** The short move that must come before any planned one from a configuration, if there is one. */
  Optional<Motion> leave(double[] configuration) {
    Escape escape = new Escape(cell, scene, checker, configuration);
    Optional<String> impossibility = escape.impossibility();
    if (impossibility.isPresent()) {
      throw new RobotException(
          "the arm cannot stand where it says it does in this layout: "
              + impossibility.get()
              + "; move it clear by hand, and check its calibration and where the components"
              + " stand");
    }
    // Low over a station the jaws may be around a part, which the scene does not hold.
    Optional<Motion> upwards =
        cell.process().slots().stream()
            .flatMap(
                slot ->
                    wayOut(configuration, slot)
                        .flatMap(corners -> along(configuration, corners, slot))
                        .stream())
            .findFirst()
            .filter(escape::allows);
    if (upwards.isPresent() || !escape.isNeeded()) {
      return upwards;
    }
    return Optional.of(
        escape
            .straight()
            .orElseThrow(
                () ->
                    new RobotException(
                        "the arm is too near itself, a limit or a component, and no safe way out"
                            + " was found; move it clear by hand")));
  }

  /** Why the arm could not stand in a configuration among the components. */
  Optional<String> impossibility(double[] configuration) {
    return new Escape(cell, scene, checker, configuration).impossibility();
  }

  /** The way out from a slot, which is the start of its legs, ending at rest. */
  Motion retreatFrom(double[] work, Slot slot) {
    checker.setSituation(atStart.onVia(slot, solver.kinematics().lastAt(work), cell.margin()));
    Optional<Motion> rows =
        along(work, ToolTarget.in(layout, slot).via(), slot).filter(this::passes);
    checker.setSituation(atStart);
    return rows.orElseThrow(
        () ->
            new RobotException(
                "the arm cannot come to rest at the outer end of the way in to " + slot.label()));
  }

  /**
   * The configuration at the outer end of a slot's way out; above the rim of a bin if the arm can
   * get there.
   */
  double[] hoverOver(double[] work, Slot slot) {
    checker.setClearance(Clearance.planned(cell));
    double height =
        Math.max(slot.point().exit().z(), slot.station().size().z() + HOVER - slot.position().z());
    return (isFromAbove(slot)
            ? along(work, List.of(Vec3.Z.times(height)), slot)
            : Optional.<Motion>empty())
        .map(Motion::end)
        .filter(hover -> robot.isInRange(hover) && checker.isFree(hover))
        .orElseGet(() -> retreatFrom(work, slot).end());
  }

  /** From rest to rest between two clear configurations; {@code title} says where to. */
  Motion between(double[] from, double[] to, String title) {
    Clearance planned = Clearance.planned(cell);
    for (double extra : EXTRA_ROOM) {
      checker.setClearance(new Clearance(planned.toScene() + extra, planned.toSelf()));
      double toolSpeed = cell.setup().toolSpeed();
      Optional<Motion> rows =
          !checker.isFree(from) || !checker.isFree(to)
              ? Optional.empty()
              : new LegPlanner(checker, RrtStar.DEFAULT, toolSpeed)
                  .plan(Retreat.none(robot, from), Retreat.none(robot, to), PlanningBudget.FINAL, 1)
                  .map(leg -> Trajectories.rows(loaded(), toolSpeed, leg.stretched(EASE)))
                  .filter(this::passes);
      if (rows.isPresent()) {
        return rows.get();
      }
    }
    throw new RobotException(
        "no collision-free way was found "
            + title
            + "; move the arm to a more open posture by hand");
  }

  /** Whether rows keep the limits and the cell's margin. */
  private boolean passes(Motion rows) {
    checker.setClearance(Clearance.required(cell));
    return LimitCheck.fault(loaded(), cell.setup().toolSpeed(), rows).isEmpty()
        && new MotionChecker(checker).isFree(rows);
  }

  /**
   * What is left of a slot's way out, as offsets from the tool, if the tool is on it or low over a
   * station met from above.
   */
  private Optional<List<Vec3>> wayOut(double[] configuration, Slot slot) {
    ToolTarget target = ToolTarget.in(layout, slot);
    Transform tool = solver.kinematics().toolAt(configuration);
    Vec3 offset = tool.origin().minus(target.pose().origin());
    List<Vec3> via = target.via();
    if (via.isEmpty() || tool.zAxis().dot(target.pose().zAxis()) < 0.95) {
      return Optional.empty();
    }
    if (isFromAbove(slot)) {
      Vec3 at = target.baseFromStation().unapply(tool.origin());
      Vec3 size = slot.station().size();
      double height = via.get(0).z() - offset.z();
      return Math.abs(at.x()) < size.x() / 2
              && Math.abs(at.y()) < size.y() / 2
              && at.z() > 0
              && height > 0.002
          ? Optional.of(List.of(Vec3.Z.times(height)))
          : Optional.empty();
    }
    int stretch = target.stretchNear(tool.origin());
    Vec3 nearest =
        offset.nearestOn(stretch == 0 ? Vec3.ZERO : via.get(stretch - 1), via.get(stretch));
    List<Vec3> left =
        via.subList(stretch, via.size()).stream()
            .map(corner -> corner.minus(nearest))
            .dropWhile(corner -> corner.length() < 0.002)
            .toList();
    return nearest.distanceTo(offset) < ON_VIA && !left.isEmpty()
        ? Optional.of(left)
        : Optional.empty();
  }

  private static boolean isFromAbove(Slot slot) {
    Vec3 exit = slot.point().exit();
    return slot.station().isPlain()
        && slot.point().via().size() <= 1
        && exit.x() == 0
        && exit.y() == 0
        && exit.z() >= 0
        && slot.point().tool().z() == -1;
  }

  private Optional<Motion> along(double[] configuration, List<Vec3> corners, Slot slot) {
    if (corners.isEmpty() || corners.get(0).length() == 0) {
      return Optional.of(Motion.at(configuration));
    }
    return Retreat.along(
                robot,
                solver,
                configuration,
                corners,
                Math.min(slot.point().speed(), cell.setup().toolSpeed()),
                Retreat.TIGHT)
            instanceof RetreatOutcome.Followed followed
        ? Optional.of(
            TrajectorySamples.of(
                followed.retreat().motion(0).stretched(2 * EASE), TrajectorySamples.step(robot)))
        : Optional.empty();
  }
}
