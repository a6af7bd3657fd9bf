package org.cellplan.internal.simulator;

import org.cellplan.internal.ros.RosVersion;

/** What the simulated robot runs. */
public enum Software {
  /** A Ned's version 3.1, whose tool node has another name. */
  V3_1,
  /** A Ned's version 3.2, with the old gripper fields. */
  V3,
  /** Versions 4 and 5. */
  V4,
  /** No Ned at all: only a ROS 2 joint trajectory controller. */
  ROS2;

  boolean isVersion3() {
    return this == V3_1 || this == V3;
  }

  RosVersion ros() {
    return this == ROS2 ? RosVersion.ROS2 : RosVersion.ROS1;
  }
}
