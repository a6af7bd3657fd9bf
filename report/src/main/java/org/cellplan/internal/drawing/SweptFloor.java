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

  private static final double[] COSINES =
      IntStream.range(0, DIRECTIONS)
          .mapToDouble(i -> StrictMath.cos(Angles.TURN * i / DIRECTIONS))
          .toArray();

  /** The arm's spheres in few balls, per frame. They serve every layout of its cell. */
  public static List<List<Sphere>> balls(ArmShape shape) {
    Robot robot = shape.robot();
    return IntStream.rangeClosed(0, robot.frameCount())
        .mapToObj(
            frame ->
                shape.clusters(frame, CLUSTER * robot.length()).stream()
                    .map(Sphere::around)
                    .toList())
        .toList();
  }

  /** {@code legs} has each different leg's rows, with what it carries. */
  public static SweptFloor of(
      Robot robot, List<List<Sphere>> balls, BasePose base, Map<Motion, Optional<Payload>> legs) {
    double[] radii = new double[DIRECTIONS];
    Kinematics kinematics = new Kinematics(robot);
    List<Sphere> wholes =
        balls.stream()
            .map(own -> own.isEmpty() ? new Sphere(Vec3.ZERO, 0) : Sphere.around(own))
            .toList();
    legs.forEach(
        (rows, payload) -> {
          int steps = 1 + (int) Math.min(60, rows.duration() / STEP);
          for (int step = 0; step <= steps; step++) {
            kinematics.setConfiguration(rows.configurationAt(rows.duration() * step / steps));
            for (int frame = balls.size() - 1; frame > 0; frame--) {
              Transform pose = kinematics.baseFromFrame(frame);
              if (reach(
                  radii,
                  pose.apply(wholes.get(frame).centre()),
                  wholes.get(frame).radius(),
                  false)) {
                for (Sphere ball : balls.get(frame)) {
                  reach(radii, pose.apply(ball.centre()), ball.radius(), true);
                }
              }
            }
            payload
                .map(Payload::box)
                .ifPresent(
                    box ->
                        reach(
                            radii,
                            kinematics.baseFromLast().apply(box.pose().origin()),
                            Scalars.length(box.half().x(), box.half().y()),
                            true));
          }
        });
    balls.get(0).forEach(ball -> reach(radii, ball.centre(), ball.radius(), true));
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

  /** Whether a ball reaches past the radii. If they {@code grow}, they then take it in. */
  private static boolean reach(double[] radii, Vec3 centre, double radius, boolean grow) {
    double distance = Scalars.length(centre.x(), centre.y());
    double step = Angles.TURN / DIRECTIONS;
    int nearest = (int) Math.rint(Angles.atan2(centre.y(), centre.x()) / step);
    int half =
        distance <= radius
            ? DIRECTIONS / 2
            : (int) Math.min(DIRECTIONS / 4.0, 1 + 1.6 * radius / distance / step);
    boolean passes = false;
    for (int i = nearest - half; i <= nearest + half && (grow || !passes); i++) {
      int at = i & (DIRECTIONS - 1);
      if (radii[at] < distance + radius) {
        double along =
            centre.x() * COSINES[at]
                + centre.y() * COSINES[(at - DIRECTIONS / 4) & (DIRECTIONS - 1)];
        double chord = radius * radius - distance * distance + along * along;
        double far = i == nearest ? distance + radius : chord < 0 ? 0 : along + Math.sqrt(chord);
        passes |= far > radii[at];
        radii[at] = grow && far > radii[at] ? far : radii[at];
      }
    }
    return passes;
  }
}
