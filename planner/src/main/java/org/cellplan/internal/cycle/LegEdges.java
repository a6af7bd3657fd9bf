package org.cellplan.internal.cycle;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Action;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;

/**
 * The estimated seconds of a leg between any two states of its stops, with what planning has since
 * found out. Legs that are alike share one.
 */
final class LegEdges implements ShortestCycle.Edges {
  /** Seconds. Of equally quick choices, the best branch and the least twisted wins. */
  private static final double PER_BRANCH = 1e-4;

  /** Seconds that make turning a part over, or leaving it askew where it stays, a last resort. */
  private static final double NOT_UPRIGHT = 1000;

  private static final double ASKEW = 100;

  final StopStates from;
  final StopStates to;

  /** By the two solutions. */
  private final float[][] times;

  /** By the state left, and by the grip and the solution reached. */
  private final double[] leaving;

  private final double[][] arriving;
  private final Set<List<IkSolution>> delayed = new HashSet<>();
  private int failures;

  /**
   * {@code part} is what the leg carries. It is left at {@code stop} for a while if it {@code
   * stays}.
   */
  LegEdges(
      Robot robot, StopStates from, StopStates to, Stop stop, @Nullable Part part, boolean stays) {
    this.from = from;
    this.to = to;
    times = new float[from.solutions.size()][to.solutions.size()];
    Kinematics kinematics = new Kinematics(robot);
    for (int a = 0; a < times.length; a++) {
      double[] start = from.solutions.get(a).exit();
      for (int b = 0; b < times[a].length; b++) {
        double[] end = to.solutions.get(b).exit();
        times[a][b] =
            (float)
                (robot.moveCost(start, end)
                    + (part == null
                        ? 0
                        : Overturning.cost(
                            part, kinematics, start, Vectors.between(start, end, 0.5))));
      }
    }
    leaving = new double[from.solutionOf.length];
    arriving = new double[Math.max(1, from.grips.size())][to.solutions.size()];
    for (int b = 0; b < to.solutions.size(); b++) {
      IkSolution solution = to.solutions.get(b);
      double twist =
          IntStream.range(0, robot.jointCount())
              .mapToDouble(j -> Math.abs(solution.configuration()[j] - robot.joint(j).neutral()))
              .sum();
      // The way in and the way out, each of which ends in motion.
      double own = 2 * solution.viaTime() + PER_BRANCH * (solution.branch() + 0.1 * twist);
      for (int grip = 0; grip < arriving.length; grip++) {
        arriving[grip][b] =
            own
                + (part == null
                    ? 0
                    : poseCost(
                        part,
                        to.tools.get(b).compose(from.grips.get(grip)),
                        solution,
                        stop.action() == Action.PLACE,
                        stays));
      }
    }
  }

  /**
   * A part that leans too far is left for the check of the way in to refuse, which says by how
   * much.
   */
  private static double poseCost(
      Part part, Transform baseFromPart, IkSolution solution, boolean placed, boolean stays) {
    Vec3 up = baseFromPart.zAxis();
    double cost = up.angleTo(Vec3.Z) > part.maxTilt() ? 10 * NOT_UPRIGHT : 0;
    if (up.z() < 0.999) {
      return cost + NOT_UPRIGHT * Math.rint(20 * (1 - up.z())) / 20;
    }
    double along = Math.abs(baseFromPart.xAxis().dot(solution.target().baseFromStation().xAxis()));
    boolean square = along > 0.9999 || (along < 0.015 && part.size().x() == part.size().y());
    return cost + (placed && stays && !square ? ASKEW : 0);
  }

  @Override
  public int size() {
    return to.solutionOf.length;
  }

  @Override
  public double cost(int a, int b) {
    int grip = from.gripOf[a];
    return to.inherits && to.gripOf[b] != grip
        ? Double.POSITIVE_INFINITY
        : leaving[a]
            + times[from.solutionOf[a]][to.solutionOf[b]]
            + arriving[grip][to.solutionOf[b]];
  }

  void forbidLeaving(int state) {
    leaving[state] = Double.POSITIVE_INFINITY;
  }

  void forbidArriving(int grip, int solution) {
    arriving[grip][solution] = Double.POSITIVE_INFINITY;
  }

  /**
   * No motion was found between two states. Another roll is worth one more try, and only if a part
   * swings with it.
   */
  void forbid(int a, int b) {
    if (!from.grips.isEmpty() && failures++ % 2 == 0) {
      times[from.solutionOf[a]][to.solutionOf[b]] = Float.POSITIVE_INFINITY;
    } else {
      addToAlike(a, b, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * A detour cost so much. It is taken to cost other rolls of the tool as much or, with a part,
   * half as much.
   */
  void delay(int a, int b, double seconds) {
    if (delayed.add(List.of(from.solution(a), to.solution(b)))) {
      addToAlike(a, b, seconds, from.grips.isEmpty() ? seconds : seconds / 2);
    }
  }

  private void addToAlike(int a, int b, double own, double others) {
    int[] targets =
        IntStream.range(0, to.solutions.size())
            .filter(i -> to.solutions.get(i).foldsLike(to.solution(b)))
            .toArray();
    for (int i = 0; i < times.length; i++) {
      if (from.solutions.get(i).foldsLike(from.solution(a))) {
        for (int k : targets) {
          times[i][k] += (float) (i == from.solutionOf[a] && k == to.solutionOf[b] ? own : others);
        }
      }
    }
  }
}
