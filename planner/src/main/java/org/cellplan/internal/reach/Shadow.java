package org.cellplan.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.jspecify.annotations.Nullable;

/**
 * The floor beneath all of an arm that lies between two heights, as one convex shape for each link.
 * An upright block between those heights that stands outside it is not in the arm's way. It steers
 * searches, and nothing is verified with it. Immutable.
 */
public final class Shadow {
  /** A power of two, so that a mask wraps an index. */
  private static final int DIRECTIONS = 64;

  // A shape is its centre's x and y, and its radius, and then how far it reaches in each direction.
  private static final int RADIUS = 2;
  private static final int REACHES = 3;

  /**
   * Metres added to every link but the last, for what they sweep between the configurations. The
   * last only rises.
   */
  private static final double BETWEEN = 0.0008;

  private static final double[] COSINES = new double[DIRECTIONS];
  private static final double[] SINES = new double[DIRECTIONS];

  static {
    Arrays.setAll(COSINES, i -> StrictMath.cos(Angles.TURN * i / DIRECTIONS));
    Arrays.setAll(SINES, i -> StrictMath.sin(Angles.TURN * i / DIRECTIONS));
  }

  /** Per frame from the first on; null for one that is wholly above or below. */
  private final double[] @Nullable [] shapes;

  private Shadow(double[] @Nullable [] shapes) {
    this.shapes = shapes;
  }

  /**
   * The shadow of some configurations together, as seen from {@code origin}.
   *
   * @param room metres that the arm must keep from a block
   */
  public static Shadow of(
      ArmShape arm,
      List<double[]> configurations,
      Vec3 origin,
      double bottom,
      double top,
      double room) {
    Kinematics kinematics = new Kinematics(arm.robot());
    List<double[]> poses = new ArrayList<>();
    for (double[] configuration : configurations) {
      kinematics.setConfiguration(configuration);
      poses.add(kinematics.flatFrames().clone());
    }
    double[][] shapes = new double[arm.robot().frameCount()][];
    for (int frame = 1; frame <= shapes.length; frame++) {
      double[] spheres = arm.spheres(frame);
      double[] discs = new double[3 * poses.size() * spheres.length / 4];
      double kept = room + (frame < shapes.length && poses.size() > 1 ? BETWEEN : 0);
      int end = 0;
      int at = Transform.FLAT_SIZE * frame;
      // The lowest pose of the last link covers the others, unless the block hangs over it.
      for (double[] f : frame == shapes.length && bottom <= 0 ? poses.subList(0, 1) : poses) {
        for (int i = 0; i < spheres.length; i += 4) {
          double x = spheres[i];
          double y = spheres[i + 1];
          double z = spheres[i + 2];
          double radius = spheres[i + 3] + kept;
          double height = f[at + 2] * x + f[at + 5] * y + f[at + 8] * z + f[at + 11];
          double outside = Math.abs(height - Scalars.clamp(height, bottom, top));
          if (outside < radius) {
            discs[end++] = f[at] * x + f[at + 3] * y + f[at + 6] * z + f[at + 9] - origin.x();
            discs[end++] = f[at + 1] * x + f[at + 4] * y + f[at + 7] * z + f[at + 10] - origin.y();
            discs[end++] = Math.sqrt(radius * radius - outside * outside);
          }
        }
      }
      if (end > 0) {
        shapes[frame - 1] = hull(discs, end);
      }
    }
    return new Shadow(shapes);
  }

  private static double[] hull(double[] discs, int end) {
    double[] shape = new double[REACHES + DIRECTIONS];
    for (int i = 0; i < DIRECTIONS / 2; i++) {
      double cos = COSINES[i];
      double sin = SINES[i];
      double ahead = Double.NEGATIVE_INFINITY;
      double behind = Double.NEGATIVE_INFINITY;
      for (int at = 0; at < end; at += 3) {
        double along = discs[at] * cos + discs[at + 1] * sin;
        ahead = discs[at + 2] + along > ahead ? discs[at + 2] + along : ahead;
        behind = discs[at + 2] - along > behind ? discs[at + 2] - along : behind;
      }
      shape[REACHES + i] = ahead;
      shape[REACHES + DIRECTIONS / 2 + i] = behind;
    }
    shape[0] = (shape[REACHES] - shape[REACHES + DIRECTIONS / 2]) / 2;
    shape[1] = (shape[REACHES + DIRECTIONS / 4] - shape[REACHES + 3 * DIRECTIONS / 4]) / 2;
    for (int i = 0; i < DIRECTIONS; i++) {
      shape[REACHES + i] -= shape[0] * COSINES[i] + shape[1] * SINES[i];
      shape[RADIUS] = Math.max(shape[RADIUS], shape[REACHES + i] / Math.sqrt(COSINES[1]));
    }
    return shape;
  }

  /** Whether any of the last link lies between the heights. */
  public boolean hasHand() {
    return shapes[shapes.length - 1] != null;
  }

  /**
   * Where a shadow's origin lies on the floor, and which way it is turned. Each thread needs its
   * own.
   */
  public static final class Pose {
    private final double[] sinCos = new double[2];
    private boolean moved;
    private double x = Double.NaN;
    private double y;
    private double angle;

    public Pose set(double originX, double originY, double radians) {
      moved = x != originX || y != originY || angle != radians;
      if (moved) {
        x = originX;
        y = originY;
        angle = radians;
        Angles.sinCos(radians, sinCos);
      }
      return this;
    }

    /** Whether the last {@link #set} changed it. */
    public boolean hasMoved() {
      return moved;
    }
  }

  /**
   * Metres by which the links from {@code first} up to {@code end} are into a rectangle, at the
   * worst; zero if they are clear of it. The first link is number 0. The shadow is taken a {@code
   * share} of the way to that of a like configuration.
   */
  public double depth(Shadow like, double share, int first, int end, Pose pose, Rect rect) {
    double depth = 0;
    for (int link = first; link < end; link++) {
      double[] own = shapes[link];
      double[] other = like.shapes[link];
      if (own != null || other != null) {
        double here =
            depth(own == null ? other : own, other == null ? own : other, share, pose, rect);
        depth = here > depth ? here : depth;
      }
    }
    return depth;
  }

  /** The least overlap along the rectangle's normals and the shape's own directions. */
  private static double depth(double[] one, double[] two, double share, Pose pose, Rect rect) {
    double sin = pose.sinCos[0];
    double cos = pose.sinCos[1];
    double rest = 1 - share;
    double ownX = rest * one[0] + share * two[0];
    double ownY = rest * one[1] + share * two[1];
    double halfX = rect.width() / 2;
    double halfY = rect.depth() / 2;
    double x = rect.minX() + halfX - (pose.x + cos * ownX - sin * ownY);
    double y = rect.minY() + halfY - (pose.y + sin * ownX + cos * ownY);
    double gapX = Math.abs(x) - halfX;
    double gapY = Math.abs(y) - halfY;
    double radius = rest * one[RADIUS] + share * two[RADIUS];
    if (gapX >= radius || gapY >= radius) {
      return 0;
    }
    // The floor's x axis among the shape's directions, kept positive.
    double place = (16 - pose.angle * (1 / Angles.TURN)) * DIRECTIONS;
    double alongX = reach(one, two, share, place + (x < 0 ? DIRECTIONS / 2.0 : 0)) - gapX;
    double alongY = reach(one, two, share, place + DIRECTIONS * (y < 0 ? 0.75 : 0.25)) - gapY;
    double least = alongX < alongY ? alongX : alongY;
    double ahead = cos * x + sin * y;
    double aside = cos * y - sin * x;
    for (int i = 0; i < DIRECTIONS / 2 && least > 0; i += 2) {
      double apart = ahead * COSINES[i] + aside * SINES[i];
      int at = REACHES + (apart < 0 ? i + DIRECTIONS / 2 : i);
      double overlap =
          rest * one[at]
              + share * two[at]
              + halfX * Math.abs(cos * COSINES[i] - sin * SINES[i])
              + halfY * Math.abs(sin * COSINES[i] + cos * SINES[i])
              - Math.abs(apart);
      least = overlap < least ? overlap : least;
    }
    return least;
  }

  private static double reach(double[] one, double[] two, double share, double direction) {
    int below = REACHES + ((int) direction & (DIRECTIONS - 1));
    int above = REACHES + (((int) direction + 1) & (DIRECTIONS - 1));
    double low = one[below] + share * (two[below] - one[below]);
    double high = one[above] + share * (two[above] - one[above]);
    return low + (direction - (int) direction) * (high - low);
  }
}
