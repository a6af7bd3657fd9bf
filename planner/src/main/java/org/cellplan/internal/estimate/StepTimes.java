package org.cellplan.internal.estimate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.cycle.Overturning;
import org.cellplan.internal.robot.Kinematics;
import org.jspecify.annotations.Nullable;

/**
 * The estimated seconds between the options of a step's two stops. It depends on the two stations'
 * poses alone, so it is kept while other things move.
 */
final class StepTimes {
  final PointReach from;
  final PointReach to;

  /** By the two options. */
  final double[][] costs;

  private final CycleSample sample;
  private final LegTimes timer;
  private final Kinematics kinematics;
  private final @Nullable Part part;
  private final double[][] overturning;
  private final Map<Long, LegEstimate> legs = new HashMap<>();

  StepTimes(
      CycleSample sample,
      int step,
      PointReach from,
      PointReach to,
      LegTimes timer,
      Kinematics kinematics) {
    this.sample = sample;
    this.from = from;
    this.to = to;
    this.timer = timer;
    this.kinematics = kinematics;
    part = sample.process.partOn(step);
    costs = new double[from.options.size()][to.options.size()];
    overturning = new double[costs.length][];
    for (int a = 0; a < costs.length; a++) {
      PointReach.Option first = from.options.get(a);
      for (int b = 0; b < costs[a].length; b++) {
        PointReach.Option second = to.options.get(b);
        costs[a][b] =
            timer.restToRest(first.exit, second.exit)
                + second.time
                + sample.rollCost(step, first.roll, second.roll);
      }
    }
  }

  /** The seconds to add where the leg would roll its part over. */
  double overturning(int a, int b) {
    if (part == null || !part.limitsTilt()) {
      return 0;
    }
    if (overturning[a] == null) {
      overturning[a] = new double[costs[a].length];
      Arrays.fill(overturning[a], -1);
    }
    if (overturning[a][b] < 0) {
      double[] start = from.options.get(a).exit;
      overturning[a][b] =
          Overturning.cost(part, kinematics, start, timer.halfway(start, to.options.get(b).exit));
    }
    return overturning[a][b];
  }

  /** One of the step's legs, between two options. */
  LegEstimate leg(int leg, int a, int b, int rollAtPick) {
    WorkProcess process = sample.process;
    return legs.computeIfAbsent(
        (((long) leg * costs.length + a) * costs[a].length + b) * CycleSample.ROLLS + rollAtPick,
        unused ->
            timer.estimate(
                from.options.get(a),
                process.stop(process.before(leg)).slot(),
                to.options.get(b),
                process.stop(leg).slot(),
                sample.across(leg, rollAtPick)));
  }
}
