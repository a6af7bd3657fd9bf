package org.cellplan.internal.cell;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;

/**
 * The arm of a cell, and how the cell file named it.
 *
 * @param rated the arm with the cell's tool, footprint and limits
 * @param running the same with its limits multiplied by {@code speed}
 * @param origin the text fields that name it: {@code model}, or {@code urdf} and its companions
 */
public record RobotSetup(Robot rated, Robot running, double speed, Map<String, String> origin) {
  public RobotSetup {
    origin = Collections.unmodifiableMap(new TreeMap<>(origin));
  }

  public static RobotSetup of(Robot rated, double speed, Map<String, String> origin) {
    List<Joint> slowed =
        rated.joints().stream()
            .map(
                joint ->
                    joint.withLimits(joint.maxSpeed() * speed, joint.maxAcceleration() * speed))
            .toList();
    return new RobotSetup(rated, rated.withJoints(slowed), speed, origin);
  }

  public boolean isBuiltIn() {
    return origin.containsKey("model");
  }
}
