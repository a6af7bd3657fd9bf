package org.cellplan.internal.robot;

import org.cellplan.internal.geometry.Transform;

/**
 * Joint torques by the recursive Newton-Euler method, without friction. Each thread needs its own.
 */
public final class Dynamics {
  private static final double GRAVITY = 9.80665;
  private static final int SIZE = Transform.FLAT_SIZE;

  private final Robot robot;
  private final Axis[] axes;

  /** Per axis: its mass, then its inertia's moment, diagonal and products. */
  private final double[][] inertias;

  /** Per axis: the force that moves its link, and then the moment about the base's origin. */
  private final double[] loads;

  private final Kinematics kinematics;

  public Dynamics(Robot robot) {
    this.robot = robot;
    axes = robot.axes().toArray(Axis[]::new);
    inertias = new double[axes.length][];
    for (int j = 0; j < axes.length; j++) {
      Inertia own = axes[j].joint().inertia();
      inertias[j] =
          new double[] {
            own.mass(),
            own.moment().x(),
            own.moment().y(),
            own.moment().z(),
            own.diagonal().x(),
            own.diagonal().y(),
            own.diagonal().z(),
            own.products().x(),
            own.products().y(),
            own.products().z()
          };
    }
    loads = new double[6 * axes.length];
    this.kinematics = new Kinematics(robot);
  }

  /**
   * Whether a joint's torque can be held to a limit: it has one, and all that it carries has a
   * mass.
   */
  public static boolean isKnown(Robot robot, int joint) {
    return robot.joint(joint).maxTorque() > 0
        && robot.joints().stream()
            .skip(joint)
            .allMatch(carried -> carried.inertia().mass() > 0 || !robot.followers().isEmpty())
        // Between two axes in one place, as parallel links are written, there is no link to weigh.
        && robot.axes().get(robot.frameCount() - 1).joint().inertia().mass() > 0;
  }

  /** The torques, in N·m, that hold a configuration against gravity. */
  public double[] holding(double[] configuration) {
    double[] rest = new double[configuration.length];
    return torques(configuration, rest, rest);
  }

  /** The first joint that gravity alone overloads in a configuration, or -1. */
  public int overloadedJoint(double[] configuration) {
    double[] torques = holding(configuration);
    for (int j = 0; j < torques.length; j++) {
      if (Math.abs(torques[j]) >= robot.joint(j).maxTorque() && isKnown(robot, j)) {
        return j;
      }
    }
    return -1;
  }

  /** The torques, in N·m, of a moving arm under gravity. */
  public double[] torques(double[] configuration, double[] speeds, double[] accelerations) {
    kinematics.setConfiguration(configuration);
    return torquesAgain(speeds, accelerations);
  }

  /** The same in the configuration that was last asked about. */
  public double[] torquesAgain(double[] speeds, double[] accelerations) {
    outwards(speeds, accelerations);
    double[] f = kinematics.flatFrames();
    double[] torques = new double[speeds.length];
    double fx = 0, fy = 0, fz = 0, mx = 0, my = 0, mz = 0;
    for (int j = axes.length - 1; j >= 0; j--) {
      int at = SIZE * (j + 1);
      fx += loads[6 * j];
      fy += loads[6 * j + 1];
      fz += loads[6 * j + 2];
      mx += loads[6 * j + 3];
      my += loads[6 * j + 4];
      mz += loads[6 * j + 5];
      double torque =
          axes[j].joint().slides()
              ? f[at + 6] * fx + f[at + 7] * fy + f[at + 8] * fz
              : f[at + 6] * (mx - (f[at + 10] * fz - f[at + 11] * fy))
                  + f[at + 7] * (my - (f[at + 11] * fx - f[at + 9] * fz))
                  + f[at + 8] * (mz - (f[at + 9] * fy - f[at + 10] * fx));
      // By virtual work, a joint bears its followers' loads too.
      torques[axes[j].leader()] += axes[j].multiplier() * torque;
    }
    return torques;
  }

  /**
   * Fills the loads. In the base's frame, w is a link's spin, r the spin's rate, a the acceleration
   * of its origin and p that origin. It is written out, since every row of a trajectory needs it.
   */
  private void outwards(double[] speeds, double[] accelerations) {
    double[] f = kinematics.flatFrames();
    double wx = 0, wy = 0, wz = 0, rx = 0, ry = 0, rz = 0, ax = 0, ay = 0, az = GRAVITY;
    for (int j = 0, at = SIZE; j < axes.length; j++, at += SIZE) {
      double px = f[at + 9], py = f[at + 10], pz = f[at + 11];
      double dx = px - f[at - 3], dy = py - f[at - 2], dz = pz - f[at - 1];
      double cx = wy * dz - wz * dy, cy = wz * dx - wx * dz, cz = wx * dy - wy * dx;
      ax += ry * dz - rz * dy + wy * cz - wz * cy;
      ay += rz * dx - rx * dz + wz * cx - wx * cz;
      az += rx * dy - ry * dx + wx * cy - wy * cx;

      double zx = f[at + 6], zy = f[at + 7], zz = f[at + 8];
      double speed = kinematics.ofAxis(j, speeds);
      double change = kinematics.ofAxis(j, accelerations);
      cx = speed * (wy * zz - wz * zy);
      cy = speed * (wz * zx - wx * zz);
      cz = speed * (wx * zy - wy * zx);
      if (axes[j].joint().slides()) {
        ax += change * zx + 2 * cx;
        ay += change * zy + 2 * cy;
        az += change * zz + 2 * cz;
      } else {
        rx += change * zx + cx;
        ry += change * zy + cy;
        rz += change * zz + cz;
        wx += speed * zx;
        wy += speed * zy;
        wz += speed * zz;
      }

      // Euler's equation in the link's frame, where u is the spin, v its rate and h the momentum.
      double[] i = inertias[j];
      double ux = f[at] * wx + f[at + 1] * wy + f[at + 2] * wz;
      double uy = f[at + 3] * wx + f[at + 4] * wy + f[at + 5] * wz;
      double uz = zx * wx + zy * wy + zz * wz;
      double vx = f[at] * rx + f[at + 1] * ry + f[at + 2] * rz;
      double vy = f[at + 3] * rx + f[at + 4] * ry + f[at + 5] * rz;
      double vz = zx * rx + zy * ry + zz * rz;
      double hx = i[4] * ux + i[7] * uy + i[8] * uz;
      double hy = i[7] * ux + i[5] * uy + i[9] * uz;
      double hz = i[8] * ux + i[9] * uy + i[6] * uz;
      double tx = i[4] * vx + i[7] * vy + i[8] * vz + uy * hz - uz * hy;
      double ty = i[7] * vx + i[5] * vy + i[9] * vz + uz * hx - ux * hz;
      double tz = i[8] * vx + i[9] * vy + i[6] * vz + ux * hy - uy * hx;

      // The mass times its centre, turned into the base's frame.
      double mx = f[at] * i[1] + f[at + 3] * i[2] + zx * i[3];
      double my = f[at + 1] * i[1] + f[at + 4] * i[2] + zy * i[3];
      double mz = f[at + 2] * i[1] + f[at + 5] * i[2] + zz * i[3];
      cx = wy * mz - wz * my;
      cy = wz * mx - wx * mz;
      cz = wx * my - wy * mx;
      double fx = i[0] * ax + ry * mz - rz * my + wy * cz - wz * cy;
      double fy = i[0] * ay + rz * mx - rx * mz + wz * cx - wx * cz;
      double fz = i[0] * az + rx * my - ry * mx + wx * cy - wy * cx;
      loads[6 * j] = fx;
      loads[6 * j + 1] = fy;
      loads[6 * j + 2] = fz;
      // Taken about the base's origin, so that the links' moments simply add.
      loads[6 * j + 3] =
          f[at] * tx + f[at + 3] * ty + zx * tz + my * az - mz * ay + py * fz - pz * fy;
      loads[6 * j + 4] =
          f[at + 1] * tx + f[at + 4] * ty + zy * tz + mz * ax - mx * az + pz * fx - px * fz;
      loads[6 * j + 5] =
          f[at + 2] * tx + f[at + 5] * ty + zz * tz + mx * ay - my * ax + px * fy - py * fx;
    }
  }
}
