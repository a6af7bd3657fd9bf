package org.cellplan.internal.surrogate;

import java.util.List;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.dataset.LegSample;
import org.cellplan.internal.features.Obstruction;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/** Works out one set of features, allocating nothing. Each thread needs its own. */
final class Features {
  private final FeatureSet set;
  private final Robot robot;
  private final Kinematics kinematics;
  private final Vec3 tool;
  private final double[] values;
  private final double[] start = new double[2];
  private final double[] end = new double[2];

  Features(FeatureSet set, Cell cell) {
    this.set = set;
    robot = cell.robot();
    kinematics = new Kinematics(robot);
    tool = robot.lastFromTool().origin();
    values = new double[count(set, cell)];
  }

  static int count(FeatureSet set, Cell cell) {
    Robot robot = cell.robot();
    return switch (set) {
      case XY, POLAR -> 2;
      case JOINTS -> robot.jointCount();
      case FULL ->
          Obstruction.isSwept(cell)
              ? 2 * robot.jointCount() + 17
              : robot.jointCount() + Obstruction.measuredIn(cell).size() + 3;
    };
  }

  /** A new array for each sample. */
  double[][] ofAll(List<LegSample> samples) {
    return samples.stream()
        .map(leg -> of(leg.from(), leg.to(), leg.freeTime(), leg.obstruction()).clone())
        .toArray(double[][]::new);
  }

  /** The array is overwritten by the next call. */
  double[] of(double[] from, double[] to, double freeTime, double[] obstruction) {
    switch (set) {
      case XY, POLAR -> {
        locate(from, start);
        locate(to, end);
        values[0] = end[0] - start[0];
        values[1] = end[1] - start[1];
      }
      case JOINTS -> {
        for (int j = 0; j < values.length; j++) {
          values[j] = to[j] - from[j];
        }
      }
      case FULL -> {
        if (obstruction.length == Obstruction.COUNT) {
          swept(from, to, freeTime, obstruction);
        } else {
          alongLine(from, to, freeTime, obstruction);
        }
      }
    }
    return values;
  }

  private void locate(double[] configuration, double[] place) {
    kinematics.setConfiguration(configuration);
    double x = toolAlong(0);
    double y = toolAlong(1);
    place[0] = set == FeatureSet.XY ? x : Scalars.length(x, y);
    place[1] = set == FeatureSet.XY ? y : Angles.atan2(y, x);
  }

  private double toolAlong(int axis) {
    double[] frames = kinematics.flatFrames();
    int at = Transform.FLAT_SIZE * robot.frameCount() + axis;
    return frames[at] * tool.x()
        + frames[at + 3] * tool.y()
        + frames[at + 6] * tool.z()
        + frames[at + 9];
  }

  /**
   * A leg and its reverse take the same time, so both are told from the end that is more hemmed in.
   */
  private void swept(double[] from, double[] to, double freeTime, double[] obstruction) {
    double leaveRise = Obstruction.LEAVE_RISE.in(obstruction);
    double arriveRise = Obstruction.ARRIVE_RISE.in(obstruction);
    boolean reverse = leaveRise == arriveRise ? from[0] > to[0] : leaveRise < arriveRise;
    double[] first = reverse ? to : from;
    double[] second = reverse ? from : to;
    int at = 0;
    for (int j = 0; j < from.length; j++) {
      values[at++] = first[j];
      values[at++] = second[j];
    }
    values[at++] = freeTime;
    values[at++] = Math.abs(to[0] - from[0]);
    values[at++] = freeTime - robot.joint(0).restToRestTime(to[0] - from[0]);
    values[at++] = Obstruction.RISE.in(obstruction);
    values[at++] = Obstruction.PULL.in(obstruction);
    values[at++] = Obstruction.ESCAPE.in(obstruction);
    values[at++] = Obstruction.DEPTH.in(obstruction);
    values[at++] = Obstruction.BLOCKED.in(obstruction);
    values[at++] = reverse ? arriveRise : leaveRise;
    values[at++] = reverse ? leaveRise : arriveRise;
    values[at++] = (reverse ? Obstruction.ARRIVE_PULL : Obstruction.LEAVE_PULL).in(obstruction);
    values[at++] = (reverse ? Obstruction.LEAVE_PULL : Obstruction.ARRIVE_PULL).in(obstruction);
    double over = Obstruction.OVER.in(obstruction);
    double around = Obstruction.AROUND.in(obstruction);
    values[at++] = over;
    values[at++] = around;
    values[at++] = Scalars.positivePart(Math.min(over, around) - freeTime);
    values[at++] = Obstruction.FIRST_LINK.in(obstruction);
    values[at] = Obstruction.CLASH.in(obstruction);
  }

  /** All are the same for a leg and its reverse. */
  private void alongLine(double[] from, double[] to, double freeTime, double[] obstruction) {
    int at = 0;
    for (int j = 0; j < from.length; j++) {
      values[at++] = Math.abs(to[j] - from[j]);
    }
    for (double feature : Obstruction.measured(obstruction)) {
      values[at++] = feature;
    }
    values[at++] = freeTime;
    values[at++] = Math.sqrt(Obstruction.DEPTH.in(obstruction));
    values[at] =
        Scalars.positivePart(Obstruction.ARC.in(obstruction) - Obstruction.JOINTS.in(obstruction));
  }
}
