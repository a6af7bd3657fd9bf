package org.cellplan.internal.geometry;

import java.util.Arrays;
import java.util.Optional;

/**
 * A rigid motion that takes coordinates in a child frame to its parent frame. The components are
 * the child's axes and origin as the parent sees them. Variables are named {@code parentFromChild}.
 */
public record Transform(Vec3 xAxis, Vec3 yAxis, Vec3 zAxis, Vec3 origin) {
  public static final Transform IDENTITY = new Transform(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);

  /** The length of the flat form: the three axes, then the origin. */
  public static final int FLAT_SIZE = 12;

  public static Transform translation(Vec3 offset) {
    return IDENTITY.withOrigin(offset);
  }

  /** A right-handed turn about a unit axis through the origin. */
  public static Transform rotation(Vec3 axis, double angle) {
    return new Transform(
        turn(Vec3.X, axis, angle), turn(Vec3.Y, axis, angle), turn(Vec3.Z, axis, angle), Vec3.ZERO);
  }

  /** A turn about z, anticlockwise, and then a shift. Quarter turns are exact. */
  public static Transform yaw(double degrees, Vec3 origin) {
    double quarters = degrees / 90;
    double[] sinCos = new double[2];
    Angles.sinCos(Math.toRadians(degrees), sinCos);
    double sin = quarters == Math.rint(quarters) ? Math.rint(sinCos[0]) : sinCos[0];
    double cos = quarters == Math.rint(quarters) ? Math.rint(sinCos[1]) : sinCos[1];
    return new Transform(new Vec3(cos, sin, 0), new Vec3(-sin, cos, 0), Vec3.Z, origin);
  }

  /** Turns about the fixed x, then y, then z axis, as URDF does. */
  public static Transform rollPitchYaw(Vec3 angles) {
    return rotation(Vec3.Z, angles.z())
        .compose(rotation(Vec3.Y, angles.y()))
        .compose(rotation(Vec3.X, angles.x()));
  }

  /**
   * The rotation whose z is {@code direction} and whose x is as near to {@code xHint} as it can be.
   */
  public static Transform aiming(Vec3 direction, Vec3 xHint) {
    Vec3 z = direction.unit();
    Vec3 y = z.cross(xHint);
    if (y.length() < 1e-6) {
      y = z.cross(Math.abs(z.x()) < 0.7 ? Vec3.X : Vec3.Y);
    }
    y = y.unit();
    return new Transform(y.cross(z), y, z, Vec3.ZERO);
  }

  public static Transform fromFlat(double[] flat, int offset) {
    return new Transform(
        Vec3.at(flat, offset),
        Vec3.at(flat, offset + 3),
        Vec3.at(flat, offset + 6),
        Vec3.at(flat, offset + 9));
  }

  public double[] toFlat() {
    return new double[] {
      xAxis.x(),
      xAxis.y(),
      xAxis.z(),
      yAxis.x(),
      yAxis.y(),
      yAxis.z(),
      zAxis.x(),
      zAxis.y(),
      zAxis.z(),
      origin.x(),
      origin.y(),
      origin.z()
    };
  }

  public Transform withOrigin(Vec3 point) {
    return new Transform(xAxis, yAxis, zAxis, point);
  }

  /** Moves spheres that are given as {@link Sphere#toFlat} gives them. */
  public double[] applyToSpheres(double[] spheres) {
    double[] f = toFlat();
    double[] moved = spheres.clone();
    for (int at = 0; at < spheres.length; at += 4) {
      double x = spheres[at], y = spheres[at + 1], z = spheres[at + 2];
      moved[at] = f[0] * x + f[3] * y + f[6] * z + f[9];
      moved[at + 1] = f[1] * x + f[4] * y + f[7] * z + f[10];
      moved[at + 2] = f[2] * x + f[5] * y + f[8] * z + f[11];
    }
    return moved;
  }

  public Vec3 rotate(Vec3 direction) {
    double x = direction.x(), y = direction.y(), z = direction.z();
    return new Vec3(
        xAxis.x() * x + yAxis.x() * y + zAxis.x() * z,
        xAxis.y() * x + yAxis.y() * y + zAxis.y() * z,
        xAxis.z() * x + yAxis.z() * y + zAxis.z() * z);
  }

  /** Takes a direction from the parent frame to the child frame. */
  public Vec3 unrotate(Vec3 direction) {
    return new Vec3(xAxis.dot(direction), yAxis.dot(direction), zAxis.dot(direction));
  }

  public Vec3 apply(Vec3 point) {
    return rotate(point).plus(origin);
  }

  /** Takes a point from the parent frame to the child frame. */
  public Vec3 unapply(Vec3 point) {
    return unrotate(point.minus(origin));
  }

  /** The rotation as a unit quaternion: x, y, z, w. */
  public double[] quaternion() {
    double xx = xAxis.x();
    double yy = yAxis.y();
    double zz = zAxis.z();
    // Each row is the quaternion times one of its own parts; the longest row is the most exact.
    double[][] rows = {
      {1 + xx - yy - zz, xAxis.y() + yAxis.x(), xAxis.z() + zAxis.x(), yAxis.z() - zAxis.y()},
      {xAxis.y() + yAxis.x(), 1 - xx + yy - zz, yAxis.z() + zAxis.y(), zAxis.x() - xAxis.z()},
      {xAxis.z() + zAxis.x(), yAxis.z() + zAxis.y(), 1 - xx - yy + zz, xAxis.y() - yAxis.x()},
      {yAxis.z() - zAxis.y(), zAxis.x() - xAxis.z(), xAxis.y() - yAxis.x(), 1 + xx + yy + zz}
    };
    int best = 3;
    for (int i = 0; i < 3; i++) {
      best = rows[i][i] > rows[best][best] ? i : best;
    }
    double length = Math.copySign(2 * Math.sqrt(rows[best][best]), rows[best][3]);
    return Arrays.stream(rows[best]).map(part -> part / length).toArray();
  }

  /** {@code aFromB.compose(bFromC)} is {@code aFromC}. */
  public Transform compose(Transform next) {
    return new Transform(
        rotate(next.xAxis), rotate(next.yAxis), rotate(next.zAxis), apply(next.origin));
  }

  public Transform inverse() {
    return new Transform(
        unrotate(Vec3.X), unrotate(Vec3.Y), unrotate(Vec3.Z), unrotate(origin).times(-1));
  }

  /** Rodrigues' formula. */
  private static Vec3 turn(Vec3 vector, Vec3 axis, double angle) {
    double cos = StrictMath.cos(angle);
    return vector
        .times(cos)
        .plus(axis.cross(vector).times(StrictMath.sin(angle)))
        .plus(axis.times(axis.dot(vector) * (1 - cos)));
  }

  /** The rotation of a quaternion x, y, z, w of any length but zero. */
  public static Optional<Transform> ofQuaternion(double[] quaternion) {
    Vec3 axis = Vec3.at(quaternion, 0);
    if (axis.length() < 1e-12) {
      return Math.abs(quaternion[3]) < 1e-12 ? Optional.empty() : Optional.of(IDENTITY);
    }
    return Optional.of(rotation(axis.unit(), 2 * Angles.atan2(axis.length(), quaternion[3])));
  }
}
