package org.cellplan.internal.reach;

import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.timing.Retreat;
import org.jspecify.annotations.Nullable;

/**
 * The arm's {@link Shadow} on the vertical over each work point of a map, for blocks between two
 * heights. An entry is filled when it is first needed; threads that race write the same.
 */
public final class ShadowTable {
  private static final int CONFIGURATIONS = 4;
  private static final int STRIDE = 2;
  private static final int LAST = ReachabilityMap.STEPS / STRIDE;

  private final ArmShape arm;
  private final ReachabilityMap map;
  private final double bottom;
  private final double top;
  private final double room;
  private final @Nullable Shadow[] shadows = new Shadow[LAST + 1];

  /** The arm must keep {@code room} metres from a block. */
  public ShadowTable(ArmShape arm, ReachabilityMap map, double bottom, double top, double room) {
    this.arm = arm;
    this.map = map;
    this.bottom = bottom;
    this.top = top;
    this.room = room;
  }

  /** Whether the hand comes between the heights at all. */
  public boolean hasHand() {
    return at(LAST / 2).hasHand();
  }

  /** As {@link Shadow#depth}, for a pose whose origin is the entry's work point. */
  public double depth(ReachabilityEntry entry, int first, int end, Shadow.Pose pose, Rect rect) {
    double position = entry.position() * (1.0 / STRIDE);
    int below = Math.min(LAST - 1, (int) position);
    return at(below).depth(at(below + 1), position - below, first, end, pose, rect);
  }

  private Shadow at(int index) {
    Shadow shadow = shadows[index];
    return shadow == null ? fill(index) : shadow;
  }

  private Shadow fill(int index) {
    Retreat retreat = map.retreat(STRIDE * index);
    List<double[]> configurations = new ArrayList<>();
    for (int i = 0; i < CONFIGURATIONS; i++) {
      double share = i / (CONFIGURATIONS - 1.0);
      configurations.add(Vectors.between(retreat.configuration(), retreat.exit(), share));
    }
    Vec3 axis = map.robot().joint(0).parentFromJoint().origin();
    Shadow shadow =
        Shadow.of(
            arm,
            configurations,
            axis.plus(Vec3.X.times(map.radius(STRIDE * index))),
            bottom,
            top,
            room);
    shadows[index] = shadow;
    return shadow;
  }
}
