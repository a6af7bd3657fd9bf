package org.cellplan.internal.robot;

import java.util.Arrays;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * Forward kinematics and the Jacobian. It remembers the last configuration, so each thread needs
 * its own.
 */
public final class Kinematics {
  private static final int SIZE = Transform.FLAT_SIZE;

  /** The axes, and the joints that drive them. */
  private final int count;

  private final int joints;
  private final int[] leaders;
  private final double[] multipliers;
  private final double[] offsets;

  private final double[] origins;
  private final boolean[] slides;
  private final double[] frames;
  private final double[] sinCos = new double[2];
  private final Transform lastFromTool;
  private final Vec3 wristInLast;

  public Kinematics(Robot robot) {
    count = robot.frameCount();
    joints = robot.jointCount();
    leaders = new int[count];
    multipliers = new double[count];
    offsets = new double[count];

    origins = new double[SIZE * count];
    slides = new boolean[count];
    for (Axis axis : robot.axes()) {
      int j = axis.frame() - 1;
      leaders[j] = axis.leader();
      multipliers[j] = axis.multiplier();
      offsets[j] = axis.offset();
      slides[j] = axis.joint().slides();
      System.arraycopy(axis.joint().parentFromJoint().toFlat(), 0, origins, SIZE * j, SIZE);
    }
    frames = Arrays.copyOf(Transform.IDENTITY.toFlat(), SIZE * (count + 1));
    lastFromTool = robot.lastFromTool();
    wristInLast = wristPoint(robot);
  }

  /** The point on the tool's line nearest to the axis of the last joint that tilts the tool. */
  private static Vec3 wristPoint(Robot robot) {
    Transform tool = robot.lastFromTool();
    Transform tilting =
        robot.hasToolRoll()
            ? robot.joint(robot.jointCount() - 1).parentFromJoint().inverse()
            : Transform.IDENTITY;
    Vec3 normal = tilting.zAxis().cross(tool.zAxis().cross(tilting.zAxis()));
    double along = normal.dot(tool.zAxis());
    return along < 1e-9
        ? tool.origin()
        : tool.origin()
            .plus(tool.zAxis().times(normal.dot(tilting.origin().minus(tool.origin())) / along));
  }

  /** Moves to a configuration. Allocates nothing. */
  public void setConfiguration(double[] configuration) {
    double[] f = frames;
    double[] o = origins;
    double xx = 1,
        xy = 0,
        xz = 0,
        yx = 0,
        yy = 1,
        yz = 0,
        zx = 0,
        zy = 0,
        zz = 1,
        px = 0,
        py = 0,
        pz = 0;
    for (int j = 0, i = 0; j < count; j++, i += SIZE) {
      double value = multipliers[j] * configuration[leaders[j]] + offsets[j];

      Angles.sinCos(slides[j] ? 0 : value, sinCos);
      double sin = sinCos[0];
      double cos = sinCos[1];
      px += xx * o[i + 9] + yx * o[i + 10] + zx * o[i + 11];
      py += xy * o[i + 9] + yy * o[i + 10] + zy * o[i + 11];
      pz += xz * o[i + 9] + yz * o[i + 10] + zz * o[i + 11];
      // The joint's turned x axis and its z axis, first in the parent's frame and then in the
      // base's.
      double a = cos * o[i] + sin * o[i + 3];
      double b = cos * o[i + 1] + sin * o[i + 4];
      double c = cos * o[i + 2] + sin * o[i + 5];
      double nextXx = xx * a + yx * b + zx * c;
      double nextXy = xy * a + yy * b + zy * c;
      double nextXz = xz * a + yz * b + zz * c;
      zx = xx * o[i + 6] + yx * o[i + 7] + zx * o[i + 8];
      zy = xy * o[i + 6] + yy * o[i + 7] + zy * o[i + 8];
      zz = xz * o[i + 6] + yz * o[i + 7] + zz * o[i + 8];
      xx = nextXx;
      xy = nextXy;
      xz = nextXz;
      yx = zy * xz - zz * xy;
      yy = zz * xx - zx * xz;
      yz = zx * xy - zy * xx;
      if (slides[j]) {
        px += zx * value;
        py += zy * value;
        pz += zz * value;
      }
      int k = i + SIZE;
      f[k] = xx;
      f[k + 1] = xy;
      f[k + 2] = xz;
      f[k + 3] = yx;
      f[k + 4] = yy;
      f[k + 5] = yz;
      f[k + 6] = zx;
      f[k + 7] = zy;
      f[k + 8] = zz;
      f[k + 9] = px;
      f[k + 10] = py;
      f[k + 11] = pz;
    }
  }

  /**
   * Every frame in {@link Transform}'s flat form, the base first. The array is live: do not change
   * it.
   */
  public double[] flatFrames() {
    return frames;
  }

  /** An axis's share of the joints' speeds, accelerations or steps. */
  public double ofAxis(int axis, double[] rates) {
    return multipliers[axis] * rates[leaders[axis]];
  }

  /** Frame 0 is the base, and frame k is that of the k-th axis. */
  public Transform baseFromFrame(int frame) {
    return Transform.fromFlat(frames, SIZE * frame);
  }

  public Transform baseFromLast() {
    return baseFromFrame(count);
  }

  /** Moves to a configuration and gives the last joint's frame there. */
  public Transform lastAt(double[] configuration) {
    setConfiguration(configuration);
    return baseFromLast();
  }

  public Transform baseFromTool() {
    double[] f = frames;
    int at = SIZE * count;
    Vec3 offset = fromLast(lastFromTool.origin());
    return new Transform(
        fromLast(lastFromTool.xAxis()),
        fromLast(lastFromTool.yAxis()),
        fromLast(lastFromTool.zAxis()),
        new Vec3(offset.x() + f[at + 9], offset.y() + f[at + 10], offset.z() + f[at + 11]));
  }

  /** Takes a direction from the last joint's frame to the base's. */
  private Vec3 fromLast(Vec3 direction) {
    double[] f = frames;
    int at = SIZE * count;
    double x = direction.x(), y = direction.y(), z = direction.z();
    return new Vec3(
        f[at] * x + f[at + 3] * y + f[at + 6] * z,
        f[at + 1] * x + f[at + 4] * y + f[at + 7] * z,
        f[at + 2] * x + f[at + 5] * y + f[at + 8] * z);
  }

  /** Moves to a configuration and gives the tool there. */
  public Transform toolAt(double[] configuration) {
    setConfiguration(configuration);
    return baseFromTool();
  }

  /** Moves to a configuration and gives the speed of the tool centre point there, in m/s. */
  public double toolSpeed(double[] configuration, double[] speeds) {
    setConfiguration(configuration);
    double[] f = frames;
    Vec3 tool = lastFromTool.origin();
    int last = SIZE * count;
    double x = f[last] * tool.x() + f[last + 3] * tool.y() + f[last + 6] * tool.z() + f[last + 9];
    double y =
        f[last + 1] * tool.x() + f[last + 4] * tool.y() + f[last + 7] * tool.z() + f[last + 10];
    double z =
        f[last + 2] * tool.x() + f[last + 5] * tool.y() + f[last + 8] * tool.z() + f[last + 11];
    double vx = 0;
    double vy = 0;
    double vz = 0;
    for (int j = 0, at = SIZE; j < count; j++, at += SIZE) {
      double dx = x - f[at + 9];
      double dy = y - f[at + 10];
      double dz = z - f[at + 11];
      double speed = ofAxis(j, speeds);
      vx += speed * (slides[j] ? f[at + 6] : f[at + 7] * dz - f[at + 8] * dy);
      vy += speed * (slides[j] ? f[at + 7] : f[at + 8] * dx - f[at + 6] * dz);
      vz += speed * (slides[j] ? f[at + 8] : f[at + 6] * dy - f[at + 7] * dx);
    }
    return Math.sqrt(vx * vx + vy * vy + vz * vz);
  }

  /**
   * The direction about which a joint turns the tool, with what its followers add; zero for one
   * that slides.
   */
  public Vec3 axis(int joint) {
    Vec3 sum = Vec3.ZERO;
    for (int j = 0; j < count; j++) {
      if (leaders[j] == joint && !slides[j]) {
        sum = sum.plus(Vec3.at(frames, SIZE * (j + 1) + 6).times(multipliers[j]));
      }
    }
    return sum;
  }

  /**
   * Fills the 6 × n Jacobian of a point that moves with the tool: its velocity, then the angular
   * one.
   */
  void jacobian(Vec3 pointInBase, DMatrixRMaj out) {
    out.reshape(6, joints);
    double[] rows = out.data;
    Arrays.fill(rows, 0, 6 * joints, 0);
    double[] f = frames;
    for (int j = 0, at = SIZE; j < count; j++, at += SIZE) {
      double x = multipliers[j] * f[at + 6];
      double y = multipliers[j] * f[at + 7];
      double z = multipliers[j] * f[at + 8];
      int column = leaders[j];
      if (!slides[j]) {
        double dx = pointInBase.x() - f[at + 9];
        double dy = pointInBase.y() - f[at + 10];
        double dz = pointInBase.z() - f[at + 11];
        rows[column] += y * dz - z * dy;
        rows[column + joints] += z * dx - x * dz;
        rows[column + 2 * joints] += x * dy - y * dx;
        column += 3 * joints;
      }
      rows[column] += x;
      rows[column + joints] += y;
      rows[column + 2 * joints] += z;
    }
  }

  /**
   * Yoshikawa's measure, sqrt(det(J Jᵀ)) in m³, where J is the 3 × n Jacobian of the wrist's
   * position.
   */
  public double manipulability(double[] configuration) {
    setConfiguration(configuration);
    DMatrixRMaj jacobian = new DMatrixRMaj(6, joints);
    jacobian(baseFromFrame(count).apply(wristInLast), jacobian);
    jacobian.reshape(3, joints, true);
    DMatrixRMaj gram = new DMatrixRMaj(3, 3);
    CommonOps_DDRM.multOuter(jacobian, gram);
    return Math.sqrt(Math.max(0, CommonOps_DDRM.det(gram)));
  }

  /**
   * In how many independent ways the tool can move in a configuration.
   *
   * @param countsRoll whether turning about its own direction is one
   */
  public int freedoms(double[] configuration, boolean countsRoll) {
    Transform tool = toolAt(configuration);
    DMatrixRMaj jacobian = new DMatrixRMaj(6, joints);
    jacobian(tool.origin(), jacobian);
    for (int j = 0; j < joints; j++) {
      Vec3 turn = tool.unrotate(axis(j));
      jacobian.set(3, j, turn.x());
      jacobian.set(4, j, turn.y());
      jacobian.set(5, j, countsRoll ? turn.z() : 0);
    }
    // Right angles that a URDF rounds to three decimals give no freedom.
    return MatrixFeatures_DDRM.rank(jacobian, 2e-3);
  }
}
