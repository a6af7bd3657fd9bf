<?xml version="1.0"?>
<!-- A made-up five-joint desk arm with a parallel gripper. At zero it points straight up. -->
<robot name="desk-arm">
  <link name="base_link">
    <collision>
      <origin xyz="0 0 0.03"/>
      <geometry><cylinder radius="0.07" length="0.06"/></geometry>
    </collision>
  </link>

  <joint name="waist" type="revolute">
    <parent link="base_link"/>
    <child link="turret"/>
    <origin xyz="0 0 0.06"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3" upper="3" velocity="2.5" effort="0"/>
  </joint>
  <link name="turret">
    <collision>
      <origin xyz="0 0 0.03"/>
      <geometry><cylinder radius="0.04" length="0.06"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.08" rpy="1.5707963267949 0 0"/>
      <geometry><cylinder radius="0.035" length="0.08"/></geometry>
    </collision>
  </link>

  <joint name="shoulder" type="revolute">
    <parent link="turret"/>
    <child link="upper_arm"/>
    <origin xyz="0 0 0.08"/>
    <axis xyz="0 1 0"/>
    <limit lower="-1.2" upper="1.7" velocity="2" effort="0"/>
  </joint>
  <link name="upper_arm">
    <collision>
      <origin xyz="0 0 0.1"/>
      <geometry><box size="0.04 0.05 0.2"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.2" rpy="1.5707963267949 0 0"/>
      <geometry><cylinder radius="0.028" length="0.06"/></geometry>
    </collision>
  </link>

  <joint name="elbow" type="revolute">
    <parent link="upper_arm"/>
    <child link="forearm"/>
    <origin xyz="0 0 0.2"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.5" upper="2.5" velocity="2.5" effort="0"/>
  </joint>
  <link name="forearm">
    <collision>
      <origin xyz="0 0 0.095"/>
      <geometry><cylinder radius="0.018" length="0.19"/></geometry>
    </collision>
  </link>

  <joint name="wrist_pitch" type="revolute">
    <parent link="forearm"/>
    <child link="wrist"/>
    <origin xyz="0 0 0.19"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2" upper="2" velocity="3" effort="0"/>
  </joint>
  <link name="wrist">
    <collision>
      <origin xyz="0 0 0"/>
      <geometry><sphere radius="0.024"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.025"/>
      <geometry><cylinder radius="0.016" length="0.05"/></geometry>
    </collision>
  </link>

  <joint name="wrist_roll" type="continuous">
    <parent link="wrist"/>
    <child link="palm"/>
    <origin xyz="0 0 0.05"/>
    <axis xyz="0 0 1"/>
    <limit velocity="4" effort="0"/>
  </joint>
  <link name="palm">
    <collision>
      <origin xyz="0 0 0.012"/>
      <geometry><box size="0.028 0.06 0.024"/></geometry>
    </collision>
  </link>

  <joint name="left_finger" type="prismatic">
    <parent link="palm"/>
    <child link="left_finger"/>
    <origin xyz="0 0 0.024"/>
    <axis xyz="0 1 0"/>
    <limit lower="0" upper="0.018" velocity="0.1" effort="0"/>
  </joint>
  <link name="left_finger">
    <collision>
      <origin xyz="0 0.003 0.02"/>
      <geometry><box size="0.012 0.006 0.04"/></geometry>
    </collision>
  </link>

  <joint name="right_finger" type="prismatic">
    <parent link="palm"/>
    <child link="right_finger"/>
    <origin xyz="0 0 0.024"/>
    <axis xyz="0 -1 0"/>
    <limit lower="0" upper="0.018" velocity="0.1" effort="0"/>
    <mimic joint="left_finger"/>
  </joint>
  <link name="right_finger">
    <collision>
      <origin xyz="0 -0.003 0.02"/>
      <geometry><box size="0.012 0.006 0.04"/></geometry>
    </collision>
  </link>

  <joint name="tcp" type="fixed">
    <parent link="palm"/>
    <child link="tcp"/>
    <origin xyz="0 0 0.062"/>
  </joint>
  <link name="tcp"/>
</robot>
