package org.cellplan.internal.robot;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.TextFiles;

/** The built-in arms. */
public final class RobotModels {
  public static final List<String> NAMES =
      List.of("niryo-ned", "niryo-ned2", "ur3e", "ur5e", "ur10e", "franka-fr3", "rv-6sq");

  private static final Map<String, Robot> LOADED = new ConcurrentHashMap<>();

  private RobotModels() {}

  /** The model with one of the {@link #NAMES}. */
  public static Robot named(String name) {
    return LOADED.computeIfAbsent(name, RobotModels::load);
  }

  private static Robot load(String name) {
    return RobotJson.read(Json.parse(TextFiles.resource(RobotModels.class, name + ".json"), name));
  }

  /**
   * The link of a model's ROS description in which its poses are given. A Ned's {@code world}
   * coincides with its base.
   */
  public static String baseLink(String name) {
    return name.startsWith("ur") ? "base_link" : name.equals("franka-fr3") ? "fr3_link0" : "world";
  }

  /** Where a Ned or a Ned2 folds to rest, and where a calibration leaves it. */
  public static final List<Double> NED_REST = List.of(0.0, 0.5, -1.25, 0.0, 0.0, 0.0);
}
