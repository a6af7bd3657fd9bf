package org.cellplan.internal.leg;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Dynamics;
import org.cellplan.internal.robot.Robot;

/** Holds motions to the joints' torque limits, where those are known. Each thread needs its own. */
public final class TorqueGuard {
  /** Torques are taken at rows, so a little is kept in hand for the moments between them. */
  private static final double USABLE = 0.995;

  // A first look takes every so many rows, and each at which an acceleration has changed by a share
  // of its limit.
  private static final int STRIDE = 6;
  private static final double CHANGE = 0.2;

  /** If that finds no torque above this share of its limit, the rows between need no look. */
  private static final double EASY = 0.5;

  private final Robot robot;
  private final Dynamics dynamics;
  private final int[] known;

  public TorqueGuard(Robot robot) {
    this.robot = robot;
    dynamics = new Dynamics(robot);
    known =
        IntStream.range(0, robot.jointCount())
            .filter(joint -> Dynamics.isKnown(robot, joint))
            .toArray();
  }

  /** Each joint's largest torque over some rows, in N·m. */
  public double[] peaks(Motion rows) {
    double[] peaks = new double[robot.jointCount()];
    visit(
        rows,
        (configuration, torques) -> {
          for (int j = 0; j < peaks.length; j++) {
            peaks[j] = Math.max(peaks[j], Math.abs(torques[j]));
          }
        });
    return peaks;
  }

  /**
   * The factor by which rows must be slowed: 1 if not at all, and infinite if gravity alone is too
   * much.
   */
  public double stretch(Motion rows) {
    double[] squared = {1};
    if (known.length > 0 && !isEasy(rows)) {
      visit(
          rows,
          (configuration, torques) -> {
            for (int j : known) {
              double limit = USABLE * robot.joint(j).maxTorque();
              if (Math.abs(torques[j]) > limit) {
                // Slowing by k leaves gravity's share as it is, and divides the rest by k².
                double gravity = dynamics.holding(configuration)[j];
                double moving = torques[j] - gravity;
                squared[0] =
                    Math.max(
                        squared[0],
                        Math.abs(gravity) >= limit
                            ? Double.POSITIVE_INFINITY
                            : Math.abs(moving) / (limit - Math.signum(moving) * gravity));
              }
            }
          });
    }
    return Math.sqrt(squared[0]);
  }

  private boolean isEasy(Motion rows) {
    double[] accelerations = new double[robot.jointCount()];
    for (int row = 0, looked = -STRIDE; row + 1 < rows.knotCount(); row++) {
      boolean due = row - looked >= STRIDE;
      for (int j = 0; j < accelerations.length; j++) {
        due |=
            Math.abs(rows.meanAcceleration(row, j) - accelerations[j])
                > CHANGE * robot.joint(j).maxAcceleration();
      }
      if (!due) {
        continue;
      }
      looked = row;
      for (int j = 0; j < accelerations.length; j++) {
        accelerations[j] = rows.meanAcceleration(row, j);
      }
      double[] torques = dynamics.torques(rows.configuration(row), rows.speeds(row), accelerations);
      for (int j : known) {
        if (Math.abs(torques[j]) > EASY * robot.joint(j).maxTorque()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Visits both ends of each piece, since the acceleration jumps at a row. */
  private void visit(Motion rows, BiConsumer<double[], double[]> visitor) {
    double[] accelerations = new double[robot.jointCount()];
    for (int row = 0; row < rows.knotCount(); row++) {
      double[] configuration = rows.configuration(row);
      double[] speeds = rows.speeds(row);
      double[] arriving = dynamics.torques(configuration, speeds, accelerations);
      boolean isLast = row + 1 == rows.knotCount();
      for (int j = 0; j < accelerations.length && !isLast; j++) {
        accelerations[j] = rows.meanAcceleration(row, j);
      }
      if (!isLast) {
        visitor.accept(configuration, dynamics.torquesAgain(speeds, accelerations));
      }
      if (row > 0) {
        visitor.accept(configuration, arriving);
      }
    }
  }
}
