package org.cellplan.internal.ros;

/** The topics, services and actions of a Ned or a Ned2, in software versions 3 to 5. */
public final class NedNames {
  public static final String CONTROLLER = "/niryo_robot_follow_joint_trajectory_controller";

  /** Follows the name of any joint trajectory controller in that of its action. */
  public static final String FOLLOW = "/follow_joint_trajectory";

  public static final String JOINT_STATES = "/joint_states";
  public static final String HARDWARE_STATUS = "/niryo_robot_hardware_interface/hardware_status";
  public static final String ROBOT_STATUS = "/niryo_robot_status/robot_status";
  public static final String COLLISION = "/niryo_robot/collision_detected";
  public static final String TOOL_COLLISION =
      "/niryo_robot/end_effector_interface/collision_detected";
  public static final String LEARNING_STATE = "/niryo_robot/learning_mode/state";
  public static final String SET_LEARNING = "/niryo_robot/learning_mode/activate";
  public static final String CALIBRATE = "/niryo_robot/joints_interface/calibrate_motors";
  public static final String RESET_CONTROLLER =
      "/niryo_robot/joints_interface/steppers_reset_controller";
  public static final String TOOL_ID = "/niryo_robot_tools_commander/current_id";
  public static final String UPDATE_TOOL = "/niryo_robot_tools_commander/update_tool";
  public static final String TOOL_ACTION = "/niryo_robot_tools_commander/action_server";

  /** While this is pinged, a Ned2 counts as running a program. */
  public static final String PING = "/ping_pyniryo";

  public static final String PAUSE_STATE = "/niryo_robot_rpi/pause_state";
  public static final String BUTTON = "/niryo_robot/rpi/is_button_pressed";

  /** The robot's status while it runs a program. */
  public static final int RUNNING = 8;

  /** The pause state after a short press. */
  public static final int PAUSED = 2;

  /** The status with which a service or the tool reports success. */
  public static final int SUCCESS = 1;

  private NedNames() {}
}
