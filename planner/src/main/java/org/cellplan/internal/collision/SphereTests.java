package org.cellplan.internal.collision;

import java.util.function.IntPredicate;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.BoundingTree;

/**
 * Tests an arm's trees of spheres against a scene and against each other, over the stretch that a
 * {@link Sweep} holds. Among boxes and cylinders it allocates nothing. Each thread needs its own.
 */
final class SphereTests {
  private static final int SIZE = Transform.FLAT_SIZE;

  // A ball that is small beside its travel is left in doubt: halving the stretch settles more than
  // opening the ball would. These are the shares of the travel below which a radius counts as
  // small.
  private static final double SMALL_FOR_SCENE = 0.7;
  private static final double SMALL_FOR_SELF = 1.4;

  private final Sweep sweep;
  private final double[] frames;
  private final double[] balls;
  private final int[] second;
  private final int[] roots;
  private final boolean[] sinks;
  private final Robot robot;

  /** The far frame of the pair under test in its near frame, and then its twist there. */
  private final double[] relative = new double[SIZE + 6];

  private Scene scene = Scene.EMPTY;
  private double[] boxes = scene.boxes;
  private Situation situation = Situation.EMPTY;
  private boolean testingHand;
  private double required;

  /** The boxes still near each node on the way down a tree, one list after another. */
  private int[] near = new int[0];

  /** The first list, where an index makes it. */
  private int indexed;

  private int firstObstacle;

  // Kept, so that a check allocates nothing.
  @SuppressWarnings("UnnecessaryLambda")
  private final IntPredicate collect =
      index -> {
        near[indexed] = Scene.BOX * index;
        indexed += index >= firstObstacle ? 1 : 0;
        return false;
      };

  SphereTests(ArmShape shape, Kinematics kinematics, Sweep sweep) {
    this.sweep = sweep;
    robot = shape.robot();
    frames = kinematics.flatFrames();
    balls = shape.balls;
    second = shape.second;
    roots = shape.roots;
    sinks = new boolean[roots.length];
    for (int frame = 0; frame < sinks.length; frame++) {
      sinks[frame] = Scene.canSink(robot, frame);
    }
  }

  void setScene(Scene changed) {
    scene = changed;
    boxes = changed.boxes;
    // No split leaves a side less than an eighth, so no tree of under a million spheres is 128
    // deep.
    if (near.length <= 128 * changed.size()) {
      near = new int[128 * changed.size() + 1];
    }
    for (int i = 0; i < changed.size(); i++) {
      near[i] = Scene.BOX * i;
    }
  }

  /** Whether a frame, which is in the sweep's focus, may come within a distance of the scene. */
  boolean nearScene(int frame, double distance, Situation now) {
    situation = now;
    required = distance;
    testingHand = Situation.isHand(frame, roots.length - 1);
    firstObstacle = sinks[frame] ? 0 : scene.firstFor(robot, frame);
    int root = roots[frame];
    BoundingTree index = scene.index();
    if (index == null) {
      return nearScene(root, SIZE * frame, sinks[frame], firstObstacle, scene.size());
    }
    indexed = 0;
    index.anyNear(
        Transform.fromFlat(frames, SIZE * frame).apply(Vec3.at(balls, 4 * root)),
        Math.abs(balls[4 * root + 3] + distance) + sweep.travel,
        collect);
    return nearScene(root, SIZE * frame, sinks[frame], 0, indexed);
  }

  private boolean nearScene(int node, int at, boolean floor, int from, int to) {
    double[] f = frames;
    double[] b = boxes;
    Sweep s = sweep;
    double bx = balls[4 * node];
    double by = balls[4 * node + 1];
    double bz = balls[4 * node + 2];
    double radius = balls[4 * node + 3] + required;
    double z = f[at + 2] * bx + f[at + 5] * by + f[at + 8] * bz + f[at + 11];
    if (z - radius - s.travel >= scene.top()) {
      return false;
    }
    double x = f[at] * bx + f[at + 3] * by + f[at + 6] * bz + f[at + 9];
    double y = f[at + 1] * bx + f[at + 4] * by + f[at + 7] * bz + f[at + 10];
    double ux = s.shiftX + s.turnY * z - s.turnZ * y;
    double uy = s.shiftY + s.turnZ * x - s.turnX * z;
    double uz = s.shiftZ + s.turnX * y - s.turnY * x;
    double inner = Math.abs(radius);
    double outer = inner + s.travel;
    int end = to;
    for (int i = from; i < to; i++) {
      int box = near[i];
      double ox = x - b[box + 9];
      double oy = y - b[box + 10];
      double oz = z - b[box + 11];
      double lx = ox * b[box] + oy * b[box + 1] + oz * b[box + 2];
      double ly = ox * b[box + 3] + oy * b[box + 4] + oz * b[box + 5];
      double lz = ox * b[box + 6] + oy * b[box + 7] + oz * b[box + 8];
      double ex = Scalars.positivePart(Math.abs(lx) - b[box + 12]);
      double ey = Scalars.positivePart(Math.abs(ly) - b[box + 13]);
      double ez = Scalars.positivePart(Math.abs(lz) - b[box + 14]);
      double square = ex * ex + ey * ey + ez * ez;
      if (square >= outer * outer) {
        continue;
      }
      if (b[box + 15] == Scene.CYLINDER) {
        double share =
            Scalars.positivePart(1 - b[box + 12] / Math.max(1e-12, Scalars.length(lx, ly)));
        ex = share * Math.abs(lx);
        ey = share * Math.abs(ly);
        square = ex * ex + ey * ey + ez * ez;
      }
      if (square >= inner * inner && square > 0) {
        double distance = Math.sqrt(square);
        double towards =
            Math.copySign(ex, lx) * (ux * b[box] + uy * b[box + 1] + uz * b[box + 2])
                + Math.copySign(ey, ly) * (ux * b[box + 3] + uy * b[box + 4] + uz * b[box + 5])
                + Math.copySign(ez, lz) * (ux * b[box + 6] + uy * b[box + 7] + uz * b[box + 8]);
        if (distance - s.along(towards / distance) >= inner) {
          continue;
        }
      }
      if (b[box + 15] != Scene.PIECES
          || scene
              .obstacle(box / Scene.BOX)
              .isNear(new Vec3(x, y, z), inner, s, situation, testingHand)) {
        near[end++] = box;
      }
    }
    boolean nearFloor = floor && z - scene.floor() - s.along(uz) < radius;
    if (end == to && !nearFloor) {
      return false;
    }
    return second[node] < 0
        || inner < SMALL_FOR_SCENE * s.travel
        || nearScene(node + 1, at, nearFloor, to, end)
        || nearScene(second[node], at, nearFloor, to, end);
  }

  /**
   * Whether a pair's far tree, which is in the sweep's focus, may come within a distance of its
   * near one.
   */
  boolean nearSelf(ArmShape.TreePair pair, double distance) {
    double[] f = frames;
    int own = SIZE * pair.nearFrame();
    int far = SIZE * pair.farFrame();
    required = distance;
    for (int column = 0; column < 9; column += 3) {
      toNear(own, f[far + column], f[far + column + 1], f[far + column + 2], column);
    }
    toNear(own, f[far + 9] - f[own + 9], f[far + 10] - f[own + 10], f[far + 11] - f[own + 11], 9);
    Sweep s = sweep;
    if (s.travel > 0) {
      toNear(own, s.turnX, s.turnY, s.turnZ, SIZE);
      toNear(
          own,
          s.shiftX + s.turnY * f[own + 11] - s.turnZ * f[own + 10],
          s.shiftY + s.turnZ * f[own + 9] - s.turnX * f[own + 11],
          s.shiftZ + s.turnX * f[own + 10] - s.turnY * f[own + 9],
          SIZE + 3);
    }
    return nearSelf(pair.nearRoot(), pair.farRoot());
  }

  private void toNear(int own, double x, double y, double z, int at) {
    double[] f = frames;
    relative[at] = f[own] * x + f[own + 1] * y + f[own + 2] * z;
    relative[at + 1] = f[own + 3] * x + f[own + 4] * y + f[own + 5] * z;
    relative[at + 2] = f[own + 6] * x + f[own + 7] * y + f[own + 8] * z;
  }

  private boolean nearSelf(int own, int far) {
    double[] r = relative;
    double bx = balls[4 * far];
    double by = balls[4 * far + 1];
    double bz = balls[4 * far + 2];
    return nearSelf(
        own,
        far,
        r[0] * bx + r[3] * by + r[6] * bz + r[9],
        r[1] * bx + r[4] * by + r[7] * bz + r[10],
        r[2] * bx + r[5] * by + r[8] * bz + r[11]);
  }

  /** The far node's centre is at (x, y, z) in the near frame. */
  private boolean nearSelf(int own, int far, double x, double y, double z) {
    double dx = x - balls[4 * own];
    double dy = y - balls[4 * own + 1];
    double dz = z - balls[4 * own + 2];
    double inner = balls[4 * own + 3] + balls[4 * far + 3] + required;
    double outer = inner + sweep.travel;
    double square = dx * dx + dy * dy + dz * dz;
    if (square >= outer * outer) {
      return false;
    }
    if (square > inner * inner) {
      double[] r = relative;
      double distance = Math.sqrt(square);
      double towards =
          dx * (r[15] + r[13] * z - r[14] * y)
              + dy * (r[16] + r[14] * x - r[12] * z)
              + dz * (r[17] + r[12] * y - r[13] * x);
      if (distance - sweep.along(towards / distance) >= inner) {
        return false;
      }
    }
    if (Math.abs(inner) < SMALL_FOR_SELF * sweep.travel) {
      return true;
    }
    if (second[own] >= 0 && (second[far] < 0 || balls[4 * own + 3] > balls[4 * far + 3])) {
      return nearSelf(own + 1, far, x, y, z) || nearSelf(second[own], far, x, y, z);
    }
    return second[far] < 0 || nearSelf(own, far + 1) || nearSelf(own, second[far]);
  }
}
