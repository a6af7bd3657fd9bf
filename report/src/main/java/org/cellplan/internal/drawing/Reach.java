package org.cellplan.internal.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.ReachabilityTables;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/**
 * A ring round the robot's base. For a cell that the reachability tables cover, it is where the arm
 * can work with its tool pointing down, less what the first joint cannot turn to. For any other, it
 * is where the work points lie.
 *
 * @param from the direction, from the x axis, in which the ring starts
 * @param sweep how far it goes on from there, anticlockwise; at most a whole turn
 */
public record Reach(String meaning, double inner, double outer, double from, double sweep) {
  /** For the way in which the arm is folded in the first layout. */
  public static Reach of(DesignResult result) {
    return of(result, new Workspace(result.cell()));
  }

  /** The same with the workspace of the result's cell, whose tables take a while to make. */
  public static Reach of(DesignResult result, Workspace workspace) {
    Cell cell = result.cell();
    DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
    // A height in between, or another way to fold the arm, may reach a little farther than the
    // tables say.
    for (VerifiedLayout layout : result.layouts()) {
      cell.process().slots().stream()
          .map(slot -> ToolTarget.in(layout.layout(), slot).pose().origin())
          .forEach(point -> radii.accept(Math.hypot(point.x(), point.y())));
    }
    ReachabilityTables tables = workspace.tables().orElse(null);
    if (tables == null) {
      return new Reach("work points", radii.getMin(), radii.getMax(), 0, Angles.TURN);
    }
    DoubleSummaryStatistics heights =
        cell.stations().stream().mapToDouble(Component::workHeight).summaryStatistics();
    Stream.of(heights.getMin(), heights.getMax())
        .flatMap(height -> tables.map(height).stream())
        .flatMapToDouble(map -> DoubleStream.of(map.inner(), map.outer()))
        .forEach(radii);
    VerifiedLayout first = result.layouts().get(0);
    Placement hub = first.layout().placementOf(tables.hub().hub().slot().station());
    double angle = first.trajectory().segments().get(0).rows().start()[0];
    Joint waist = cell.robot().joint(0);
    double back =
        waist.parentFromJoint().zAxis().z() > 0 ? angle - waist.lower() : waist.upper() - angle;
    return new Reach(
        "reach, tool down",
        radii.getMin(),
        radii.getMax(),
        Math.atan2(hub.y(), hub.x()) - back,
        Math.min(waist.upper() - waist.lower(), Angles.TURN));
  }

  /**
   * For any arm, before any cycle is known: the ring over which its tool can stand, pointing any
   * way.
   */
  public static Reach ofArm(Robot robot) {
    Kinematics kinematics = new Kinematics(robot);
    SplittableRandom random = new SplittableRandom(1);
    double outer =
        IntStream.range(0, 3000)
            .mapToObj(
                unused ->
                    kinematics
                        .toolAt(
                            robot.perJoint(
                                joint -> random.nextDouble(joint.lower(), joint.upper())))
                        .origin())
            .mapToDouble(point -> Scalars.length(point.x(), point.y()))
            .max()
            .orElseThrow();
    return new Reach(
        "greatest reach", Math.min(robot.width(), robot.depth()) / 2, outer, 0, Angles.TURN);
  }

  /** Points along the edge at a radius. */
  List<Vec3> arc(BasePose base, double radius) {
    int steps = 180;
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> from + sweep * i / steps)
        .mapToObj(
            angle ->
                new Vec3(
                    base.x() + radius * Math.cos(angle), base.y() + radius * Math.sin(angle), 0))
        .toList();
  }
}
