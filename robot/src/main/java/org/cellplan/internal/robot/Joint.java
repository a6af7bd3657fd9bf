package org.cellplan.internal.robot;

import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.io.Numbers;

/**
 * A joint. Its frame turns about its own z axis, or slides along it, and carries all that is rigid
 * with it. For one that slides, read metres for radians and newtons for newton metres.
 *
 * @param parentFromJoint the frame at angle zero, in the frame of the joint before it or of the
 *     base
 * @param maxSpeed rad/s
 * @param maxAcceleration rad/s², zero where unknown
 * @param maxTorque N·m, zero where unknown
 */
public record Joint(
    String name,
    Transform parentFromJoint,
    double lower,
    double upper,
    double maxSpeed,
    double maxAcceleration,
    double maxTorque,
    Inertia inertia,
    boolean slides) {
  public Joint withLimits(double speed, double acceleration) {
    return new Joint(
        name, parentFromJoint, lower, upper, speed, acceleration, maxTorque, inertia, slides);
  }

  public Joint withTorque(double torque) {
    return new Joint(
        name, parentFromJoint, lower, upper, maxSpeed, maxAcceleration, torque, inertia, slides);
  }

  Joint withInertia(Inertia changed) {
    return new Joint(
        name, parentFromJoint, lower, upper, maxSpeed, maxAcceleration, maxTorque, changed, slides);
  }

  public Joint withRange(double least, double most) {
    return new Joint(
        name, parentFromJoint, least, most, maxSpeed, maxAcceleration, maxTorque, inertia, slides);
  }

  /** Where the joint rests when nothing asks otherwise: zero, unless that is at or past an end. */
  public double neutral() {
    double rim = 0.1 * (upper - lower);
    return lower + rim < 0 && 0 < upper - rim ? 0 : (lower + upper) / 2;
  }

  /** How far an angle lies outside the range; zero inside. */
  public double excess(double angle) {
    return Math.abs(angle - Scalars.clamp(angle, lower, upper));
  }

  /**
   * The angle plus whole turns: in range and nearest to {@code wanted}, or else nearest to the
   * range.
   */
  public double windingNear(double angle, double wanted) {
    if (slides) {
      return angle;
    }
    double near = angle + Angles.TURN * Scalars.whole((wanted - angle) * (1 / Angles.TURN));
    if (near >= lower && near <= upper) {
      return near;
    }
    double other = near + (near < lower ? Angles.TURN : -Angles.TURN);
    return excess(other) < excess(near) ? other : near;
  }

  /** The least time from rest to rest over an angle. */
  public double restToRestTime(double angle) {
    double distance = Math.abs(angle);
    return distance * maxAcceleration < maxSpeed * maxSpeed
        ? 2 * Math.sqrt(distance / maxAcceleration)
        : distance / maxSpeed + maxSpeed / maxAcceleration;
  }

  /** A difference of two values, less any whole turns. */
  public double wrap(double difference) {
    return slides ? difference : Angles.wrap(difference);
  }

  /** An amount of its motion for a message, as at least a tenth of a degree or of a millimetre. */
  public String inWords(double amount) {
    return Numbers.brief(Math.max(0.1, slides ? 1e3 * amount : Math.toDegrees(amount)), 1)
        + (slides ? " mm" : " degrees");
  }

  /** Its motion that counts as a radian in a tolerance: a tenth of a metre, if it slides. */
  public double scale() {
    return slides ? 0.1 : 1;
  }

  public String unit() {
    return slides ? "m" : "rad";
  }

  public String torqueUnit() {
    return slides ? "N" : "N·m";
  }

  /** Metres that its frame can move from where it is at zero. */
  public double longestTravel() {
    return slides ? Math.max(-lower, upper) : 0;
  }
}
