package org.cellplan.internal.geometry;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cellplan.internal.io.Numbers;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  /** The three values of {@code values} that start at {@code offset}. */
  public static Vec3 at(double[] values, int offset) {
    return new Vec3(values[offset], values[offset + 1], values[offset + 2]);
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    double dx = x - other.x, dy = y - other.y, dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** Radians, from 0 to π. */
  public double angleTo(Vec3 other) {
    return Angles.atan2(cross(other).length(), dot(other));
  }

  /** The nearest point on the line between two others. */
  public Vec3 nearestOn(Vec3 from, Vec3 to) {
    Vec3 along = to.minus(from);
    double square = along.dot(along);
    return square == 0
        ? from
        : from.plus(along.times(Scalars.clamp(minus(from).dot(along) / square, 0, 1)));
  }

  public Vec3 unit() {
    return times(1 / length());
  }

  public Vec3 min(Vec3 other) {
    return new Vec3(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
  }

  public Vec3 max(Vec3 other) {
    return new Vec3(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
  }

  /** As a cell file lists it, such as {@code [0, 0, 85]}. */
  public String text(int decimals) {
    return DoubleStream.of(x, y, z)
        .mapToObj(part -> Numbers.brief(part, decimals))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
