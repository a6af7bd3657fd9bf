package org.cellplan.internal.simulator;

import org.cellplan.internal.ros.RosVersion;

/** What the simulated robot runs. */
public enum Software {
  /** A Ned's version 3, with the old gripper fields. */
  V3,
  /** Versions 4 and 5. */
  V4,
  /** No Ned at all: only a ROS 2 joint trajectory controller. */
  ROS2;

  RosVersion ros() {
    return this == ROS2 ? RosVersion.ROS2 : RosVersion.ROS1;
  }
}
