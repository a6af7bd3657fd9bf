package org.cellplan.internal.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.leg.LegPlanner;
import org.cellplan.internal.leg.PlannedLeg;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.path.Paths;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.Leg;
import org.cellplan.internal.timing.Retreat;
import org.jspecify.annotations.Nullable;

/** Plans and times moves among a cell's fixed components. Each thread needs its own. */
public final class MovePlanner {
  private static final int TRACE_STEPS = 200;

  private final Robot robot;
  private final CollisionChecker checker;
  private final MotionChecker motions;
  private final LegPlanner legs;
  private final PlanningBudget budget;
  private final int mostQueries;

  /**
   * After {@code mostQueries} of the planner for a move, further tries work on its shortest path
   * again.
   */
  public MovePlanner(
      Workspace workspace, PathPlanner planner, PlanningBudget budget, int mostQueries) {
    this.mostQueries = mostQueries;
    this.budget = budget;
    robot = workspace.robot();
    checker = workspace.newChecker();
    checker.setScene(Scene.of(robot, Layout.fixed(workspace.cell())));
    motions = new MotionChecker(checker);
    legs = new LegPlanner(checker, planner, workspace.cell().setup().toolSpeed());
  }

  public MoveOutcome plan(JointMove move, long seed) {
    List<String> faults =
        Stream.concat(faultOf("start", move.from()).stream(), faultOf("target", move.to()).stream())
            .toList();
    if (!faults.isEmpty()) {
      return new MoveOutcome.Unsolved(String.join("; ", faults), 0);
    }
    long began = System.nanoTime();
    Queries queries = new Queries(move);
    Leg direct = legs.free(Retreat.none(robot, move.from()), Retreat.none(robot, move.to())).leg();
    Optional<PlannedLeg> leg;
    if (motions.isFree(direct.across())) {
      // Each joint keeps its own pace, so this curve may be free though the straight line is not.
      leg = legs.plan(direct.from(), direct.to(), budget, seed);
      if (queries.next(new SplittableRandom(seed)).isEmpty()) {
        queries.shortest = trace(direct.across());
      }
    } else {
      leg = legs.detour(direct, budget, seed, queries::next);
    }
    double planning = queries.nanos * 1e-9;
    if (queries.shortest == null) {
      return new MoveOutcome.Unsolved("the planner found no path within its budget", planning);
    }
    return leg.isEmpty()
        ? new MoveOutcome.Unsolved("gravity overloads a joint on the way", planning)
        : new MoveOutcome.Solved(
            queries.shortest, leg.get(), planning, (System.nanoTime() - began) * 1e-9 - planning);
  }

  /** The planner's answers for one move, and the time that they took. */
  private final class Queries {
    private final JointMove move;
    private int asked;
    private long nanos;
    private @Nullable List<double[]> shortest;

    Queries(JointMove move) {
      this.move = move;
    }

    Optional<List<double[]>> next(SplittableRandom random) {
      if (asked++ >= mostQueries) {
        return Optional.ofNullable(shortest);
      }
      long began = System.nanoTime();
      // A cycle has other choices where a leg fails; a move has none.
      Optional<List<double[]>> path =
          asked == 1
              ? legs.persistentPath(move.from(), move.to(), random)
              : legs.path(move.from(), move.to(), random);
      nanos += System.nanoTime() - began;
      if (path.isPresent()
          && (shortest == null || Paths.radians(path.get()) < Paths.radians(shortest))) {
        shortest = path.get();
      }
      return path;
    }
  }

  private Optional<String> faultOf(String end, double[] configuration) {
    for (int j = 0; j < configuration.length; j++) {
      Joint joint = robot.joint(j);
      if (configuration[j] < joint.lower() || configuration[j] > joint.upper()) {
        return Optional.of(
            "the "
                + end
                + " is out of range: "
                + joint.name()
                + " is "
                + Numbers.brief(configuration[j], 7)
                + " rad, but goes from "
                + Numbers.brief(joint.lower(), 7)
                + " to "
                + Numbers.brief(joint.upper(), 7));
      }
    }
    return checker
        .contactAt(configuration)
        .map(contact -> "the " + end + " is in collision: " + contact);
  }

  private static List<double[]> trace(Motion motion) {
    List<double[]> configurations = new ArrayList<>();
    double[] speeds = new double[motion.jointCount()];
    for (int step = 0; step <= TRACE_STEPS; step++) {
      double[] configuration = new double[speeds.length];
      motion.sample(motion.duration() * step / TRACE_STEPS, configuration, speeds);
      configurations.add(configuration);
    }
    return configurations;
  }
}
