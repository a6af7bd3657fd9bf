package org.cellplan.internal.robot;

import java.util.Arrays;
import java.util.Optional;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.ejml.data.DMatrixRMaj;

/**
 * Damped least squares from a seed, for any number of joints. It is deterministic, and its short
 * steps keep it on the seed's side of the elbow, shoulder and wrist. It ignores the joints' ranges,
 * which are the caller's to check. Each thread needs its own.
 */
public final class InverseKinematics {
  private static final Vec3 DOWN = new Vec3(0, 0, -1);
  private static final double MAX_STEP = 0.25;
  private static final double CONVERGED = 1e-12;

  /** An arm with fewer than six joints cannot undo its URDF's rounded right angles. Radians. */
  private static final double TILT_TOLERANCE = 4e-3;

  private static final double POSITION_TOLERANCE = 2e-5;

  private final Kinematics kinematics;
  private final int count;

  /** Metres of position error that count as much as a radian of orientation error. */
  private final double angleWeight;

  private final DMatrixRMaj jacobian;

  /** The normal equations' Cholesky factor, by rows, with the reciprocals on its diagonal. */
  private final double[] factor;

  private final double[] step;
  private final double[] error = new double[6];

  private double offsetLeft;
  private double turnLeft;

  public InverseKinematics(Robot robot) {
    kinematics = new Kinematics(robot);
    count = robot.jointCount();
    angleWeight = 0.1 * robot.length();
    jacobian = new DMatrixRMaj(6, count);
    factor = new double[count * count];
    step = new double[count];
  }

  public Kinematics kinematics() {
    return kinematics;
  }

  /** A configuration with the tool at a point and pointing down, its jaws turned any way. */
  public Optional<double[]> pointingDown(Vec3 point, double[] seed) {
    return solve(Transform.aiming(DOWN, Vec3.X).withOrigin(point), false, seed);
  }

  /** A configuration with the tool at a whole pose. */
  public Optional<double[]> reaching(Transform baseFromTool, double[] seed) {
    return solve(baseFromTool, true, seed);
  }

  /** The joint speeds that move the tool at {@code velocity} without turning it. */
  public double[] ratesFor(Vec3 velocity, double[] configuration) {
    kinematics.jacobian(kinematics.toolAt(configuration).origin(), jacobian);
    setError(velocity, Vec3.ZERO);
    solveStep(Vec3.ZERO, 0);
    return step.clone();
  }

  /**
   * A configuration with the tool at a pose. Unless {@code holdJaws}, the jaws may be turned any
   * way.
   */
  public Optional<double[]> solve(Transform target, boolean holdJaws, double[] seed) {
    double[] configuration = seed.clone();
    descend(target, holdJaws, configuration, 80, CONVERGED);
    return offsetLeft < POSITION_TOLERANCE && turnLeft < TILT_TOLERANCE
        ? Optional.of(configuration)
        : Optional.empty();
  }

  /**
   * Moves a configuration towards a pose, in place, until it is {@code enough} metres near or the
   * iterations are spent. Gives the metres by which it still misses, with any tilt counted in.
   */
  public double descend(
      Transform target, boolean holdJaws, double[] configuration, int iterations, double enough) {
    boolean settled = false;
    for (int iteration = 0; ; iteration++) {
      Transform tool = kinematics.toolAt(configuration);
      Vec3 offset = target.origin().minus(tool.origin());
      Vec3 turn = turnBetween(tool, target, holdJaws);
      offsetLeft = offset.length();
      turnLeft = turn.length();
      double size = offsetLeft + angleWeight * turnLeft;
      if (size < enough || settled || iteration == iterations) {
        return size;
      }
      kinematics.jacobian(tool.origin(), jacobian);
      setError(offset, turn);
      solveStep(holdJaws ? Vec3.ZERO : target.zAxis(), 0.02 * size * size);
      double largest = 0;
      for (double angle : step) {
        largest = Math.abs(angle) > largest ? Math.abs(angle) : largest;
      }
      double scale = Math.min(1, MAX_STEP / largest);
      for (int j = 0; j < count; j++) {
        configuration[j] += scale * step[j];
      }
      settled = largest < 1e-10;
    }
  }

  /**
   * The rotation vector that brings the tool's direction, and if asked its jaws, to the target's.
   */
  private static Vec3 turnBetween(Transform tool, Transform target, boolean holdJaws) {
    Vec3 normal = tool.zAxis().cross(target.zAxis());
    double angle = Angles.atan2(normal.length(), tool.zAxis().dot(target.zAxis()));
    Vec3 tilt = normal.length() < 1e-15 ? target.xAxis().times(angle) : normal.unit().times(angle);
    if (!holdJaws) {
      return tilt;
    }
    return tilt.plus(
        target
            .zAxis()
            .times(
                -Angles.atan2(tool.xAxis().dot(target.yAxis()), tool.xAxis().dot(target.xAxis()))));
  }

  private void setError(Vec3 offset, Vec3 turn) {
    error[0] = offset.x();
    error[1] = offset.y();
    error[2] = offset.z();
    error[3] = angleWeight * turn.x();
    error[4] = angleWeight * turn.y();
    error[5] = angleWeight * turn.z();
  }

  /** Turning about {@code freeAxis}, a unit vector or zero, costs nothing. */
  private void solveStep(Vec3 freeAxis, double damping) {
    double[] rows = jacobian.data;
    for (int x = 3 * count, y = 4 * count, z = 5 * count; x < 4 * count; x++, y++, z++) {
      double along = rows[x] * freeAxis.x() + rows[y] * freeAxis.y() + rows[z] * freeAxis.z();
      rows[x] = angleWeight * (rows[x] - along * freeAxis.x());
      rows[y] = angleWeight * (rows[y] - along * freeAxis.y());
      rows[z] = angleWeight * (rows[z] - along * freeAxis.z());
    }
    // At this size, a library's calls cost more than the arithmetic.
    int n = count;
    for (int i = 0; i < n; i++) {
      double a = rows[i];
      double b = rows[n + i];
      double c = rows[2 * n + i];
      double d = rows[3 * n + i];
      double e = rows[4 * n + i];
      double f = rows[5 * n + i];
      double forward =
          a * error[0] + b * error[1] + c * error[2] + d * error[3] + e * error[4] + f * error[5];
      // The floor keeps a spare joint still and the matrix definite.
      double pivot =
          a * a
              + b * b
              + c * c
              + d * d
              + e * e
              + f * f
              + damping
              + 1e-8 * angleWeight * angleWeight;
      for (int k = 0; k < i; k++) {
        double sum =
            a * rows[k]
                + b * rows[n + k]
                + c * rows[2 * n + k]
                + d * rows[3 * n + k]
                + e * rows[4 * n + k]
                + f * rows[5 * n + k];
        for (int m = 0; m < k; m++) {
          sum -= factor[i * n + m] * factor[k * n + m];
        }
        sum *= factor[k * n + k];
        factor[i * n + k] = sum;
        pivot -= sum * sum;
        forward -= sum * step[k];
      }
      if (!(pivot > 0)) {
        Arrays.fill(step, 0);
        return;
      }
      factor[i * n + i] = 1 / Math.sqrt(pivot);
      step[i] = forward * factor[i * n + i];
    }
    for (int i = n - 1; i >= 0; i--) {
      double back = step[i];
      for (int k = i + 1; k < n; k++) {
        back -= factor[k * n + i] * step[k];
      }
      step[i] = back * factor[i * n + i];
    }
  }
}
