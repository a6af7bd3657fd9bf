package org.cellplan.internal.collision;

import java.util.Arrays;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.Cuboid;

/**
 * Bounds how far one part of the arm can move, as another sees it, over a stretch of a motion. It
 * is set to a stretch, and then focused on one part after another. Each thread needs its own.
 *
 * <p>From the middle of the stretch, each axis goes up to its <em>step</em> either way in
 * proportion to time, and strays from that by at most its <em>bend</em>. So a point moves along a
 * straight line, by up to its <em>shift</em> either way, and strays from that by at most the {@link
 * #remainder}. The distance from a convex solid falls only by the part of that motion which is
 * towards it, so a link that grazes a wall is proven free in long stretches.
 */
final class Sweep {
  private static final int SIZE = Transform.FLAT_SIZE;

  private final Kinematics kinematics;
  private final double[] frames;
  private final boolean[] slides;

  /** Per axis: its bend, and that plus the size of its step. */
  private final double[] bends;

  final double[] spreads;

  /**
   * Per frame, the twist that the steps give it: the turn, and the shift of the point at the base's
   * origin.
   */
  private final double[] twists;

  private boolean still = true;

  // The twist of the part in focus, in the base's frame.
  double turnX;
  double turnY;
  double turnZ;
  double shiftX;
  double shiftY;
  double shiftZ;

  /** Metres that no point in focus moves beyond, in any direction. */
  double travel;

  double remainder;

  Sweep(Robot robot, Kinematics kinematics) {
    this.kinematics = kinematics;
    frames = kinematics.flatFrames();
    slides = new boolean[robot.frameCount()];
    robot.axes().forEach(axis -> slides[axis.frame() - 1] = axis.joint().slides());
    bends = new double[slides.length];
    spreads = new double[slides.length];
    twists = new double[6 * (slides.length + 1)];
  }

  /**
   * Sets the stretch round the configuration that the kinematics are in, from each joint's step and
   * bend.
   */
  void set(double[] jointSteps, double[] jointBends) {
    still = false;
    double[] f = frames;
    double[] t = twists;
    for (int j = 0, at = SIZE, from = 0; j < slides.length; j++, at += SIZE, from += 6) {
      double step = kinematics.ofAxis(j, jointSteps);
      bends[j] = Math.abs(kinematics.ofAxis(j, jointBends));
      spreads[j] = Math.abs(step) + bends[j];
      double x = step * f[at + 6];
      double y = step * f[at + 7];
      double z = step * f[at + 8];
      boolean slide = slides[j];
      t[from + 6] = t[from] + (slide ? 0 : x);
      t[from + 7] = t[from + 1] + (slide ? 0 : y);
      t[from + 8] = t[from + 2] + (slide ? 0 : z);
      t[from + 9] = t[from + 3] + (slide ? x : f[at + 10] * z - f[at + 11] * y);
      t[from + 10] = t[from + 4] + (slide ? y : f[at + 11] * x - f[at + 9] * z);
      t[from + 11] = t[from + 5] + (slide ? z : f[at + 9] * y - f[at + 10] * x);
    }
  }

  /** Sets a stretch of no length. */
  void stop() {
    if (!still) {
      still = true;
      Arrays.fill(spreads, 0);
    }
    rest();
  }

  /** Takes the part in focus to stand still, until the next is focused on. */
  void rest() {
    travel = 0;
    remainder = 0;
  }

  /**
   * Focuses on the points of a frame that are within {@code radius} of one that is given in it, as
   * {@code fromFrame} sees them.
   *
   * <p>Turn the axes one by one from the base outwards: none changes a point's distance from a
   * later axis, so each moves it by at most its present distance times the angle. That gives the
   * travel. The remainder is Taylor's: the second derivative by two axes is at most the distance
   * from the later one, which within the stretch grows by no more than the travel.
   */
  void focus(int fromFrame, int frame, double bx, double by, double bz, double radius) {
    if (still) {
      return;
    }
    double[] f = frames;
    int at = SIZE * frame;
    double x = f[at] * bx + f[at + 3] * by + f[at + 6] * bz + f[at + 9];
    double y = f[at + 1] * bx + f[at + 4] * by + f[at + 7] * bz + f[at + 10];
    double z = f[at + 2] * bx + f[at + 5] * by + f[at + 8] * bz + f[at + 11];
    double moved = 0;
    double strayed = 0;
    double turned = 0;
    double squares = 0;
    for (int j = fromFrame, axis = SIZE * (j + 1); j < frame; j++, axis += SIZE) {
      double lever = 1;
      double square = spreads[j] * turned;
      if (!slides[j]) {
        double dx = x - f[axis + 9];
        double dy = y - f[axis + 10];
        double dz = z - f[axis + 11];
        double along = dx * f[axis + 6] + dy * f[axis + 7] + dz * f[axis + 8];
        lever = Math.sqrt(Math.abs(dx * dx + dy * dy + dz * dz - along * along)) + radius;
        square += 0.5 * spreads[j] * spreads[j];
        squares += square;
        turned += spreads[j];
      }
      moved += lever * spreads[j];
      strayed += lever * (bends[j] + square);
    }
    travel = moved;
    remainder = strayed + squares * moved;
    double[] t = twists;
    int far = 6 * frame;
    int near = 6 * fromFrame;
    turnX = t[far] - t[near];
    turnY = t[far + 1] - t[near + 1];
    turnZ = t[far + 2] - t[near + 2];
    shiftX = t[far + 3] - t[near + 3];
    shiftY = t[far + 4] - t[near + 4];
    shiftZ = t[far + 5] - t[near + 5];
  }

  /** The shift of the point in focus that is at a place in the base's frame. */
  Vec3 shiftAt(Vec3 point) {
    return new Vec3(turnX, turnY, turnZ).cross(point).plus(new Vec3(shiftX, shiftY, shiftZ));
  }

  /** How far a point in focus can move along a direction, given its shift's part along that. */
  double along(double shift) {
    double bound = Math.abs(shift) + remainder;
    return bound < travel ? bound : travel;
  }

  /**
   * The same for any point of a box in focus, along a unit vector. Both are in the base's frame.
   */
  double along(Vec3 direction, Cuboid box) {
    return travel == 0
        ? 0
        : along(
            Math.abs(direction.dot(shiftAt(box.pose().origin())))
                + box.extent(direction.cross(new Vec3(turnX, turnY, turnZ))));
  }

  /**
   * Radians by which the angle can change between the vertical and a unit vector that the last
   * frame carries. The first axis never moves, so its own lean bounds its part; the rest is bounded
   * as a point's motion is.
   */
  double tilting(Vec3 up) {
    if (still) {
      return 0;
    }
    Vec3 first = Vec3.at(frames, SIZE + 6);
    double ofFirst = slides[0] ? 0 : spreads[0] * first.cross(Vec3.Z).length();
    double moved = 0;
    double strayed = 0;
    double turned = 0;
    double squares = 0;
    for (int j = 1; j < slides.length; j++) {
      if (!slides[j]) {
        double lever = Vec3.at(frames, SIZE * (j + 1) + 6).cross(up).length();
        double square = spreads[j] * (turned + 0.5 * spreads[j]);
        squares += square;
        turned += spreads[j];
        moved += lever * spreads[j];
        strayed += lever * (bends[j] + square);
      }
    }
    double chord =
        Vec3.at(twists, 6 * slides.length).minus(Vec3.at(twists, 6)).cross(up).length()
            + strayed
            + squares * moved;
    // An arc is at most so much longer than its chord.
    return ofFirst + Math.min(moved, chord * (1 + chord * chord));
  }
}
