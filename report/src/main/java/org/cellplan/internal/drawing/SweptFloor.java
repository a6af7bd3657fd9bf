package org.cellplan.internal.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.Cuboid;

/**
 * The floor beneath the moving arm and its part: for each direction from the base, the farthest
 * that they reach in a cycle. It is measured on the collision spheres, so it is a little large.
 */
public record SweptFloor(List<Vec3> outline) {
  /** A power of two, so that a mask wraps an index. */
  private static final int DIRECTIONS = 128;

  /** Spheres that fit into a ball of this share of the arm's length count as that ball. */
  private static final double CLUSTER = 0.04;

  /** Seconds between the rows that are looked at. */
  private static final double STEP = 0.05;

  /**
   * A link is passed over until it has moved by this share of the arm's length across the floor.
   */
  private static final double TRAVEL = 0.015;

  private static final double[] COSINES =
      IntStream.range(0, DIRECTIONS)
          .mapToDouble(i -> StrictMath.cos(Angles.TURN * i / DIRECTIONS))
          .toArray();

  /** The arm's spheres in few balls, flat and per frame. They serve every layout of its cell. */
  public static List<double[]> balls(ArmShape shape) {
    Robot robot = shape.robot();
    return IntStream.rangeClosed(0, robot.frameCount())
        .mapToObj(
            frame ->
                Sphere.toFlat(
                    shape.clusters(frame, CLUSTER * robot.length()).stream()
                        .map(Sphere::around)
                        .toList()))
        .toList();
  }

  /** {@code legs} has each different leg's rows, with what it carries. */
  public static SweptFloor of(
      Robot robot, List<double[]> balls, BasePose base, Map<Motion, Optional<Payload>> legs) {
    double[] radii = new double[DIRECTIONS];
    Kinematics kinematics = new Kinematics(robot);
    double[][] seen = new double[balls.size()][];
    double travel = TRAVEL * robot.length();
    legs.forEach(
        (rows, payload) -> {
          int steps = 1 + (int) Math.min(60, rows.duration() / STEP);
          for (int step = 0; step <= steps; step++) {
            kinematics.setConfiguration(rows.configurationAt(rows.duration() * step / steps));
            for (int frame = balls.size() - 1; frame >= 0; frame--) {
              double[] moved = kinematics.baseFromFrame(frame).applyToSpheres(balls.get(frame));
              if (seen[frame] == null
                  || differs(seen[frame], moved, step % steps == 0 ? travel / 16 : travel)) {
                seen[frame] = moved;
                for (int at = 0; at < moved.length; at += 4) {
                  reach(radii, moved[at], moved[at + 1], moved[at + 3]);
                }
              }
            }
            if (payload.isPresent()) {
              Cuboid box = payload.get().box();
              Vec3 centre = kinematics.baseFromLast().apply(box.pose().origin());
              reach(radii, centre.x(), centre.y(), Scalars.length(box.half().x(), box.half().y()));
            }
          }
        });
    return new SweptFloor(
        IntStream.range(0, DIRECTIONS)
            .mapToObj(
                i ->
                    base.cellFromBase()
                        .apply(
                            Transform.yaw(360.0 * i / DIRECTIONS, Vec3.ZERO)
                                .xAxis()
                                .times(radii[i])))
            .toList());
  }

  /** Square metres. */
  public double area() {
    return IntStream.range(0, outline.size())
            .mapToDouble(i -> outline.get(i).cross(outline.get((i + 1) % outline.size())).z())
            .sum()
        / 2;
  }

  public Rect bounds() {
    return outline.stream()
        .map(point -> Rect.centred(point.x(), point.y(), 0, 0))
        .reduce(Rect::union)
        .orElseThrow();
  }

  private static boolean differs(double[] balls, double[] moved, double travel) {
    for (int at = 0; at < moved.length; at += 4) {
      if (Math.abs(moved[at] - balls[at]) + Math.abs(moved[at + 1] - balls[at + 1]) > travel) {
        return true;
      }
    }
    return false;
  }

  /** Grows the radii to take in a disc. */
  private static void reach(double[] radii, double x, double y, double radius) {
    double distance = Scalars.length(x, y);
    double step = Angles.TURN / DIRECTIONS;
    int nearest = (int) Scalars.whole(Angles.atan2(y, x) / step);
    int half =
        distance <= radius
            ? DIRECTIONS / 2
            : (int) Math.min(DIRECTIONS / 4.0, 1 + 1.6 * radius / distance / step);
    for (int i = nearest - half; i <= nearest + half; i++) {
      int at = i & (DIRECTIONS - 1);
      if (radii[at] < distance + radius) {
        double along = x * COSINES[at] + y * COSINES[(at - DIRECTIONS / 4) & (DIRECTIONS - 1)];
        double chord = radius * radius - distance * distance + along * along;
        double far = i == nearest ? distance + radius : chord < 0 ? 0 : along + Math.sqrt(chord);
        radii[at] = far > radii[at] ? far : radii[at];
      }
    }
  }
}
