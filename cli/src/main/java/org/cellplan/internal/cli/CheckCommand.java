package org.cellplan.internal.cli;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellWriter;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.design.Precheck;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.reach.Ring;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.task.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "check",
    description = "Read a cell, describe its arm, and say what is wrong or out of reach.",
    footer = {"", "Example:", "  cellplan check datasets/cells/lab-bench.json"})
final class CheckCommand extends Subcommand {
  @Mixin CellArgument cell = new CellArgument();
  @Mixin RunOptions run = new RunOptions();

  @Override
  void execute(ConsoleProgress progress) {
    Cell read = cell.read();
    Workspace workspace = new Workspace(read);
    ObjectNode document = Json.object().put("ok", true);
    CellWriter.embed(read, document);
    document.remove("arm");
    String text =
        TextTable.printable(
                read.name()
                    + ": "
                    + read.components().size()
                    + " components, "
                    + read.picks()
                    + " picks a cycle, robot "
                    + read.robot().name())
            + "\n"
            + chain(read)
            + "\n"
            + joints(read.robot(), document)
            + shapes(read.robot(), document)
            + reach(workspace, document);
    try (Workers workers = run.workers()) {
      Precheck.run(new Evaluators(workspace), workers);
    } catch (InfeasibleException e) {
      // How the arm was understood is most needed when it cannot do the job.
      out().print(json ? "" : text);
      out().flush();
      throw e;
    }
    answer(
        progress,
        document,
        text + "Nothing is wrong: every station can be reached, and everything fits.\n");
  }

  private static String chain(Cell cell) {
    Robot robot = cell.robot();
    Map<String, String> origin = cell.setup().origin();
    Vec3 centre = robot.tipFromTool().origin();
    return TextTable.printable(
            "Chain: "
                + origin.getOrDefault("base", "the base")
                + " > "
                + String.join(" > ", robot.jointNames())
                + " > "
                + origin.getOrDefault("tip", "the tip"))
        + "\nTool centre point "
        + DoubleStream.of(centre.x(), centre.y(), centre.z())
            .mapToObj(part -> Numbers.brief(part * 1e3, 1))
            .collect(Collectors.joining(", ", "[", "]"))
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
          .put("lowerRad", joint.lower())
          .put("upperRad", joint.upper())
          .put("speed", joint.maxSpeed())
          .put("acceleration", joint.maxAcceleration())
          .put("torqueNm", joint.maxTorque())
          .put("torqueChecked", torque);
      table.add(
          joint.name(),
          Numbers.fixed(Math.toDegrees(joint.lower()), 1),
          Numbers.fixed(Math.toDegrees(joint.upper()), 1),
          Numbers.fixed(joint.maxSpeed(), 2),
          joint.maxAcceleration() > 0 ? Numbers.fixed(joint.maxAcceleration(), 2) : "unknown",
          torque ? Numbers.fixed(joint.maxTorque(), 1) : "unknown, not checked");
    }
    return table + "\n";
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
          body.frame() == 0 ? "the base" : robot.joint(body.frame() - 1).name(),
          String.valueOf(body.spheres().size()),
          Numbers.fixed(body.overshoot() * 1e3, 1));
    }
    return robot.isPlannable()
        ? table + "\n"
        : "This arm has no collision shapes or no accelerations, so it serves only: search"
            + " --evaluator izui\n\n";
  }

  private static String reach(Workspace workspace, ObjectNode document) {
    TextTable table = new TextTable("work height mm", "reach from mm", "to mm", "stations");
    ArrayNode rings = document.putArray("reach");
    workspace.cell().stations().stream()
        .collect(Collectors.groupingBy(Component::workHeight, TreeMap::new, Collectors.toList()))
        .forEach(
            (height, stations) -> {
              String names =
                  stations.stream().map(Component::name).collect(Collectors.joining(", "));
              Ring ring = workspace.ring(height).orElse(null);
              if (ring == null) {
                table.add(Numbers.brief(height * 1e3, 1), "none", "none", names);
                return;
              }
              rings
                  .addObject()
                  .put("workHeightMm", Numbers.millimetres(height))
                  .put("innerMm", Numbers.round(ring.inner() * 1e3, 1))
                  .put("outerMm", Numbers.round(ring.outer() * 1e3, 1));
              table.add(
                  Numbers.brief(height * 1e3, 1),
                  Numbers.fixed(ring.inner() * 1e3, 0),
                  Numbers.fixed(ring.outer() * 1e3, 0),
                  names);
            });
    return table + "\n";
  }
}
