package org.cellplan.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.Retreat;
import org.cellplan.internal.timing.RetreatOutcome;
import org.cellplan.internal.timing.ViaEstimate;

/**
 * Lists the IK solutions at a slot: every branch, with the windings of its joints and the rolls of
 * the tool that the jaws allow. Each thread needs its own.
 */
public final class IkSolutionFinder {
  /**
   * Rolls of a free tool, beside those square to the station. The tables' search rolls it in
   * sixteenths.
   */
  private static final int TABULATED_ROLLS = 16;

  private static final int ROLLS = 8;

  /**
   * Radians past half a turn from neutral within which a middle joint has two windings, so that it
   * need not jump.
   */
  private static final double OVERLAP = 0.8;

  /** Seconds. */
  private static final double LONGEST_VIA = 30;

  private final Workspace workspace;
  private final Robot robot;
  private final InverseKinematics solver;
  private final int last;

  public IkSolutionFinder(Workspace workspace) {
    this.workspace = workspace;
    robot = workspace.robot();
    solver = new InverseKinematics(robot);
    last = robot.jointCount() - 1;
  }

  /** Those within the joints' ranges at the slot, the best branch and the least twisted first. */
  public List<IkSolution> at(ToolTarget target) {
    List<IkSolution> solutions = new ArrayList<>();
    List<double[]> branches = workspace.reachability().branches(target, solver);
    for (int branch = 0; branch < branches.size(); branch++) {
      double[] base = branches.get(branch);
      ViaEstimate way = wayOut(target, base);
      for (double[] rolled : rolled(target, base)) {
        for (double[] wound : windings(rolled, target.holdsJaws())) {
          solutions.add(solution(target, wound, way, branch));
        }
      }
    }
    return solutions;
  }

  /** The solution at a configuration that is near one. */
  public Optional<IkSolution> near(ToolTarget target, double[] rough) {
    return solver
        .reaching(nearestPose(target, rough), rough)
        .filter(robot::isInRange)
        .map(exact -> solution(target, exact, wayOut(target, exact), 0));
  }

  /** Why a slot has no solution. */
  public String explainNone(ToolTarget target) {
    Vec3 jaws = target.slot().point().jaws();
    return workspace
        .reachability()
        .miss(target, solver)
        .orElseGet(
            () ->
                "at "
                    + target.slot().label()
                    + (jaws == null
                        ? ", a joint would leave its range"
                        : ", the arm cannot turn its jaws along "
                            + (jaws.equals(Vec3.X)
                                ? "its width"
                                : jaws.equals(Vec3.Y) ? "its depth" : jaws.text(3))));
  }

  /** The way out from a solution, with its corners rounded by so much. */
  public RetreatOutcome retreat(IkSolution solution, double rounding) {
    ToolTarget target = solution.target();
    return solution.retreat(
        rounding,
        () ->
            Retreat.along(
                robot,
                solver,
                solution.configuration(),
                target.via(),
                Math.min(target.slot().point().speed(), workspace.cell().setup().toolSpeed()),
                rounding));
  }

  private ViaEstimate wayOut(ToolTarget target, double[] configuration) {
    return new ViaEstimate(
        robot,
        solver,
        solver.kinematics().toolAt(configuration),
        target.via(),
        Math.min(target.slot().point().speed(), workspace.cell().setup().toolSpeed()),
        configuration);
  }

  /** Rolling the tool, or winding a joint, hardly changes how the joints move on the way out. */
  private IkSolution solution(
      ToolTarget target, double[] configuration, ViaEstimate way, int branch) {
    double[] exit = configuration.clone();
    Arrays.setAll(exit, j -> configuration[j] + way.exit()[j] - way.work()[j]);
    // The time of a way that seems to be lost says little, and the proof will tell.
    return new IkSolution(target, configuration, exit, Math.min(way.time(0), LONGEST_VIA), branch);
  }

  private List<double[]> rolled(ToolTarget target, double[] base) {
    Transform pose = target.pose();
    Vec3 jaws = solver.kinematics().toolAt(base).xAxis();
    double off = Angles.atan2(jaws.dot(pose.yAxis()), jaws.dot(pose.xAxis()));
    if (!robot.hasToolRoll()) {
      return !target.holdsJaws() || Math.abs(Angles.wrap(2 * off)) < 2e-3
          ? List.of(base)
          : List.of();
    }
    double sign = Math.signum(robot.lastFromTool().zAxis().z());
    boolean tabulated = workspace.tables().isPresent();
    int count = target.holdsJaws() ? 2 : tabulated ? 4 : ROLLS;
    DoubleStream square =
        IntStream.range(0, count)
            .mapToDouble(i -> base[last] + sign * (i * Angles.TURN / count - off));
    DoubleStream between =
        IntStream.range(0, tabulated && !target.holdsJaws() ? TABULATED_ROLLS : 0)
            .mapToDouble(i -> base[last] + i * Angles.TURN / TABULATED_ROLLS);
    double resting = tabulated ? base[last] : robot.joint(last).neutral();
    return DoubleStream.concat(square, between)
        .boxed()
        .sorted(Comparator.comparingDouble(roll -> Math.abs(Angles.wrap(roll - resting))))
        .flatMap(
            roll -> {
              double[] rolled = base.clone();
              rolled[last] = resting + Angles.wrap(roll - resting);
              // Rolling moves a tool whose centre is off the last axis.
              return solver.reaching(withJawsAs(pose, rolled), rolled).stream();
            })
        .toList();
  }

  private Transform withJawsAs(Transform pose, double[] configuration) {
    return Transform.aiming(pose.zAxis(), solver.kinematics().toolAt(configuration).xAxis())
        .withOrigin(pose.origin());
  }

  private Transform nearestPose(ToolTarget target, double[] configuration) {
    Transform pose = target.pose();
    Transform own = withJawsAs(pose, configuration);
    return !target.holdsJaws()
        ? own
        : own.xAxis().dot(pose.xAxis()) > 0 ? pose : pose.compose(Transform.yaw(180, Vec3.ZERO));
  }

  /** Each joint with the whole turns that keep it in range, those nearest to neutral first. */
  private List<double[]> windings(double[] configuration, boolean holdsJaws) {
    List<double[]> all = List.of(configuration);
    for (int j = last; j >= 0; j--) {
      Joint joint = robot.joint(j);
      double widest =
          j == 0 || (j == last && holdsJaws)
              ? Double.POSITIVE_INFINITY
              : j == last && robot.hasToolRoll() ? 0 : Math.PI + OVERLAP;
      double nearest =
          joint.windingNear(
              configuration[j], j == last && widest == 0 ? configuration[j] : joint.neutral());
      List<double[]> wound = new ArrayList<>();
      for (int turns : joint.slides() ? new int[1] : new int[] {0, -1, 1, -2, 2}) {
        double angle = nearest + turns * Angles.TURN;
        if (joint.excess(angle) == 0
            && (turns == 0 || Math.abs(angle - joint.neutral()) < widest)) {
          for (double[] known : all) {
            double[] copy = known.clone();
            copy[j] = angle;
            wound.add(copy);
          }
        }
      }
      all = wound;
    }
    return all;
  }
}
