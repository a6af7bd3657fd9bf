package org.cellplan.internal.cli;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cellplan.internal.cell.Action;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.reach.ReachabilityMap;
import org.cellplan.internal.reach.ReachabilityTables;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** How a cell's arm was understood: its chain, limits, shapes and reach. */
final class ArmDescription {
  private ArmDescription() {}

  /** Gives it as text, and adds it to a JSON document. */
  static String of(Workspace workspace, ObjectNode document) {
    Cell cell = workspace.cell();
    return TextTable.printable(
            cell.name()
                + ": "
                + cell.components().size()
                + " components, "
                + cell.process().stops().stream()
                    .filter(stop -> stop.action() == Action.PICK)
                    .count()
                + " picks a cycle, robot "
                + cell.robot().name())
        + "\n"
        + chain(cell)
        + "\n"
        + joints(cell.robot(), document)
        + shapes(cell.robot(), document)
        + workspace
            .tables()
            .map(tables -> reach(tables, document))
            .orElseGet(() -> greatestReach(cell.robot()) + process(cell.process(), document));
  }

  private static String chain(Cell cell) {
    Robot robot = cell.robot();
    Map<String, String> origin = cell.setup().origin();
    Vec3 centre = robot.tipFromTool().origin();
    return TextTable.printable(
            "Chain: "
                + origin.getOrDefault("base", "the base")
                + " > "
                + robot.axes().stream()
                    .map(
                        axis ->
                            axis.joint().name()
                                + (robot.followers().contains(axis)
                                    ? " (follows " + robot.joint(axis.leader()).name() + ")"
                                    : ""))
                    .collect(Collectors.joining(" > "))
                + " > "
                + origin.getOrDefault("tip", "the tip"))
        + "\nTool centre point "
        + centre.times(1e3).text(1)
        + " mm in the tip; footprint "
        + Numbers.brief(robot.width() * 1e3, 1)
        + " x "
        + Numbers.mm(robot.depth())
        + "; "
        + robot.selfPairs().size()
        + " pairs of links kept apart\n";
  }

  private static String joints(Robot robot, ObjectNode document) {
    TextTable table = new TextTable("joint", "from deg", "to deg", "rad/s", "rad/s²", "N·m");
    ArrayNode joints = document.putArray("joints");
    for (int j = 0; j < robot.jointCount(); j++) {
      Joint joint = robot.joint(j);
      boolean torque = Dynamics.isKnown(robot, j);
      joints
          .addObject()
          .put("name", joint.name())
          .put(joint.slides() ? "lowerM" : "lowerRad", joint.lower())
          .put(joint.slides() ? "upperM" : "upperRad", joint.upper())
          .put("speed", joint.maxSpeed())
          .put("acceleration", joint.maxAcceleration())
          .put("torqueNm", joint.maxTorque())
          .put("torqueChecked", torque);
      table.add(
          joint.name(),
          joint.slides()
              ? Numbers.mm(joint.lower())
              : Numbers.fixed(Math.toDegrees(joint.lower()), 1),
          joint.slides()
              ? Numbers.mm(joint.upper())
              : Numbers.fixed(Math.toDegrees(joint.upper()), 1),
          Numbers.fixed(joint.maxSpeed(), 2),
          joint.maxAcceleration() > 0 ? Numbers.fixed(joint.maxAcceleration(), 2) : "unknown",
          torque ? Numbers.fixed(joint.maxTorque(), 1) : "unknown, not checked");
    }
    return table
        + (robot.hasSlidingJoint()
            ? "The limits of a joint that slides are in m/s, m/s² and N.\n\n"
            : "\n");
  }

  private static String shapes(Robot robot, ObjectNode document) {
    TextTable table = new TextTable("link", "moves with", "spheres", "overshoot mm, at most");
    ArrayNode links = document.putArray("links");
    for (Body body : robot.bodies()) {
      links
          .addObject()
          .put("name", body.name())
          .put("spheres", body.spheres().size())
          .put("overshootMm", Numbers.round(body.overshoot() * 1e3, 1));
      table.add(
          body.name(),
          body.frame() == 0 ? "the base" : robot.axes().get(body.frame() - 1).joint().name(),
          String.valueOf(body.spheres().size()),
          Numbers.fixed(body.overshoot() * 1e3, 1));
    }
    return robot.isPlannable()
        ? table + "\n"
        : "This arm has no collision shapes or no accelerations, so it serves only: search"
            + " --evaluator izui\n\n";
  }

  /** In whole centimetres, since it is the best of random postures. */
  private static String greatestReach(Robot robot) {
    return "Pointing any way, the tool gets about "
        + 10 * Math.round(100 * Reach.ofArm(robot).outer())
        + " mm from the base, seen from above.\n\n";
  }

  private static String process(WorkProcess process, ObjectNode document) {
    document.putArray("reach");
    TextTable table = new TextTable("step", "does", "at", "carrying", "dwell s", "busy s");
    for (int i = 0; i < process.steps().size(); i++) {
      Stop step = process.stop(i);
      Part part = process.partOn(step.action() == Action.PICK ? process.after(i) : i);
      table.add(
          String.valueOf(i + 1),
          Words.of(step.action()),
          step.slot().pointName(),
          part == null ? "-" : part.name(),
          Numbers.brief(step.dwell(), 2),
          Numbers.brief(step.busy(), 2));
    }
    return table
        + "One cycle is "
        + process.repeat()
        + (process.repeat() == 1 ? " pass" : " passes")
        + " through these steps, and finishes "
        + process.finishedParts()
        + (process.finishedParts() == 1 ? " part" : " parts")
        + ".\n\n";
  }

  private static String reach(ReachabilityTables tables, ObjectNode document) {
    TextTable table = new TextTable("work height mm", "reach from mm", "to mm", "stations");
    ArrayNode maps = document.putArray("reach");
    tables.cell().stations().stream()
        .collect(Collectors.groupingBy(Component::workHeight, TreeMap::new, Collectors.toList()))
        .forEach(
            (height, stations) -> {
              String names =
                  stations.stream().map(Component::name).collect(Collectors.joining(", "));
              ReachabilityMap map = tables.map(height).orElse(null);
              if (map == null) {
                table.add(Numbers.brief(height * 1e3, 1), "none", "none", names);
                return;
              }
              maps.addObject()
                  .put("workHeightMm", Numbers.millimetres(height))
                  .put("innerMm", Numbers.round(map.inner() * 1e3, 1))
                  .put("outerMm", Numbers.round(map.outer() * 1e3, 1));
              table.add(
                  Numbers.brief(height * 1e3, 1),
                  Numbers.fixed(map.inner() * 1e3, 0),
                  Numbers.fixed(map.outer() * 1e3, 0),
                  names);
            });
    return table + "\n";
  }
}
