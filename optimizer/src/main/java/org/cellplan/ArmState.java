package org.cellplan;

import java.util.Arrays;
import java.util.List;
import org.cellplan.internal.geometry.Vec3;

/** The arm at one moment of a cycle. A joint that slides has metres for radians. Immutable. */
public final class ArmState {
  private final List<Double> positions;
  private final List<Double> speeds;
  private final Vec3 tool;

  ArmState(double[] positions, double[] speeds, Vec3 tool) {
    this.positions = Arrays.stream(positions).boxed().toList();
    this.speeds = Arrays.stream(speeds).map(speed -> speed + 0.0).boxed().toList();
    this.tool = tool;
  }

  /** In the order of {@link WorkCell#jointNames}. */
  public List<Double> positionsRad() {
    return positions;
  }

  /** In the same order. */
  public List<Double> speedsRadS() {
    return speeds;
  }

  /** The tool centre point's x, y and z in the cell's frame. */
  public List<Double> toolMm() {
    return List.of(tool.x() * 1e3, tool.y() * 1e3, tool.z() * 1e3);
  }
}
