package org.cellplan.internal.simulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellplan.internal.ros.RosVersion;
import tools.jackson.databind.JsonNode;

/** The ROS types that clients may send, and rosbridge's strictness about them. */
final class MessageTypes {
  private static final String COMMON =
      """
      Trigger
      SetBool value:bool
      Bool data:bool
      SetInt value:int
      GoalID stamp:time id:string
      Point positions:float[] velocities:float[] accelerations:float[] effort:float[] time_from_start:time
      JointTrajectory header:Header joint_names:string[] points:Point[]
      Tolerance name:string position:float velocity:float acceleration:float
      FollowGoal trajectory:JointTrajectory path_tolerance:Tolerance[] goal_tolerance:Tolerance[] goal_time_tolerance:time
      FollowJointTrajectoryActionGoal header:Header goal_id:GoalID goal:FollowGoal
      GripperCommand position:float max_effort:float
      GripperGoal command:GripperCommand
      GripperCommandActionGoal header:Header goal_id:GoalID goal:GripperGoal
      ToolGoal cmd:ToolCommand
      ToolActionGoal header:Header goal_id:GoalID goal:ToolGoal
      """;

  private final Map<String, Map<String, String>> types = new HashMap<>();
  private final RosVersion version;

  MessageTypes(Software software) {
    version = software.ros();
    COMMON.lines().forEach(this::define);
    define("Header stamp:time frame_id:string" + (software == Software.ROS2 ? "" : " seq:int"));
    define(
        "ToolCommand cmd_type:int tool_id:int activate:bool "
            + (software.isVersion3()
                ? "gripper_open_speed:int gripper_close_speed:int gpio:int"
                : "speed:int max_torque_percentage:int hold_torque_percentage:int gpio:string"));
  }

  private void define(String line) {
    List<String> words = List.of(line.split(" ", -1));
    types.put(
        words.get(0),
        words.stream()
            .skip(1)
            .map(field -> field.split(":", -1))
            .collect(Collectors.toMap(field -> field[0], field -> field[1])));
  }

  /**
   * Why rosbridge would drop a value of a type, given without its package. Fields may be left out.
   */
  Optional<String> fault(JsonNode value, String type, String place) {
    if (type.endsWith("[]") && value.isArray()) {
      String element = type.substring(0, type.length() - 2);
      return value.valueStream().flatMap(item -> fault(item, element, place).stream()).findFirst();
    }
    Map<String, String> fields = types.get(type);
    if (fields != null && value.isObject()) {
      return value
          .propertyStream()
          .flatMap(
              field -> {
                String fieldType = fields.get(field.getKey());
                return fieldType == null
                    ? Stream.of(type + " has no field " + field.getKey())
                    : fault(field.getValue(), fieldType, field.getKey()).stream();
              })
          .findFirst();
    }
    boolean fits =
        switch (type) {
          case "bool" -> value.isBoolean();
          case "int" -> value.isIntegralNumber();
          case "float" -> value.isNumber();
          case "string" -> value.isString();
          // Keys that it does not know are ignored in a time, which is then zero.
          case "time" ->
              value.isObject()
                  && version.time(0).propertyNames().stream()
                      .allMatch(key -> !value.has(key) || value.path(key).isIntegralNumber());
          default -> false;
        };
    return fits ? Optional.empty() : Optional.of(place + " is no " + type + ": " + value);
  }
}
