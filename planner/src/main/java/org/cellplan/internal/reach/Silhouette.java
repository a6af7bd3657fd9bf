package org.cellplan.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/**
 * The moving arm as a few dozen upright cylinders, the <em>columns</em>. They are rough, and serve
 * only to describe a leg to the surrogate: nothing is verified with them.
 */
public final class Silhouette {
  /** A column is x and y from the first joint's axis, its radius, its bottom and its top. */
  public static final int COLUMN = 5;

  /**
   * Metres around the columns that still count as near, since a real leg strays from the swept one.
   */
  public final double fringe;

  /** The box around the arm's base. */
  public final Block base;

  /** The columns before this one belong to the hand, which can reach the base. */
  public final int handColumns;

  private final List<Cluster> clusters = new ArrayList<>();
  private final Vec3 axis;

  /** Its spheres are flat, as {@link Sphere#toFlat} gives them. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Cluster(int frame, double[] spheres) {}

  Silhouette(ArmShape shape) {
    Robot robot = shape.robot();
    axis = robot.joint(0).parentFromJoint().origin();
    fringe = 0.012 * robot.length();
    int last = robot.frameCount();
    for (int frame = last; frame > 0; frame--) {
      for (List<Sphere> spheres :
          shape.clusters(
              frame, robot.length() * (frame == last ? 0.04 : frame > 2 ? 0.07 : 0.11))) {
        clusters.add(new Cluster(frame, Sphere.toFlat(spheres)));
      }
    }
    handColumns =
        (int) clusters.stream().filter(cluster -> cluster.frame() >= Math.max(3, last - 2)).count();
    base =
        robot
            .spheresIn(0)
            .map(
                sphere -> {
                  Vec3 half = new Vec3(1, 1, 1).times(sphere.radius());
                  return new Block(sphere.centre().minus(half), sphere.centre().plus(half));
                })
            .reduce(Block::union)
            .orElse(new Block(Vec3.ZERO, Vec3.ZERO));
  }

  /** The columns in the configuration that the kinematics are in. */
  double[] columns(Kinematics kinematics) {
    double[] columns = new double[COLUMN * clusters.size()];
    int at = 0;
    for (Cluster cluster : clusters) {
      double[] spheres =
          kinematics.baseFromFrame(cluster.frame()).applyToSpheres(cluster.spheres());
      double left = spheres[0], right = left, front = spheres[1], back = front;
      double bottom = spheres[2], top = bottom;
      for (int i = 0; i < spheres.length; i += 4) {
        left = spheres[i] < left ? spheres[i] : left;
        right = spheres[i] > right ? spheres[i] : right;
        front = spheres[i + 1] < front ? spheres[i + 1] : front;
        back = spheres[i + 1] > back ? spheres[i + 1] : back;
        bottom =
            spheres[i + 2] - spheres[i + 3] < bottom ? spheres[i + 2] - spheres[i + 3] : bottom;
        top = spheres[i + 2] + spheres[i + 3] > top ? spheres[i + 2] + spheres[i + 3] : top;
      }
      double x = (left + right) / 2;
      double y = (front + back) / 2;
      double radius = 0;
      for (int i = 0; i < spheres.length; i += 4) {
        double reach = Scalars.length(spheres[i] - x, spheres[i + 1] - y) + spheres[i + 3];
        radius = reach > radius ? reach : radius;
      }
      columns[at] = x - axis.x();
      columns[at + 1] = y - axis.y();
      columns[at + 2] = radius;
      columns[at + 3] = bottom;
      columns[at + 4] = top > 0 ? top : 0;
      at += COLUMN;
    }
    return columns;
  }

  static double lowest(double[] columns) {
    return IntStream.range(0, columns.length / COLUMN)
        .mapToDouble(i -> columns[COLUMN * i + 3])
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether turning the first joint could bring these columns of the hand near the base. */
  boolean canMeetBase(double[] columns) {
    Vec3 corner = base.high().minus(axis).max(axis.minus(base.low()));
    double baseRadius = Scalars.length(corner.x(), corner.y());
    return IntStream.range(0, handColumns)
        .map(i -> COLUMN * i)
        .anyMatch(
            at ->
                columns[at + 3] < base.high().z() + fringe
                    && Scalars.length(columns[at], columns[at + 1]) - columns[at + 2]
                        < baseRadius + fringe);
  }
}
