<robot name="stick">
  <link name="base_link"><collision><origin xyz="0 0 0.02"/><geometry><box size="0.08 0.08 0.04"/></geometry></collision></link>
  <link name="turret"><collision><origin xyz="0 0 0.04"/><geometry><box size="0.04 0.04 0.06"/></geometry></collision></link>
  <link name="upper"><collision><origin xyz="0 0 0.1"/><geometry><box size="0.03 0.03 0.16"/></geometry></collision></link>
  <link name="fore"><collision><origin xyz="0 0 0.1"/><geometry><box size="0.03 0.03 0.16"/></geometry></collision></link>
  <link name="wrist"><collision><origin xyz="0 0 0.025"/><geometry><box size="0.02 0.02 0.03"/></geometry></collision></link>
  <link name="hand"><collision><origin xyz="0 0 0.025"/><geometry><box size="0.02 0.02 0.05"/></geometry></collision></link>
  <joint name="j1" type="revolute"><parent link="base_link"/><child link="turret"/><origin xyz="0 0 0.04"/><axis xyz="0 0 1"/><limit lower="-2.9" upper="2.9" velocity="2" effort="50"/></joint>
  <joint name="j2" type="revolute"><parent link="turret"/><child link="upper"/><origin xyz="0 0 0.08"/><axis xyz="0 1 0"/><limit lower="-1.6" upper="1.6" velocity="2" effort="50"/></joint>
  <joint name="j3" type="revolute"><parent link="upper"/><child link="fore"/><origin xyz="0 0 0.2"/><axis xyz="0 1 0"/><limit lower="-2.5" upper="2.5" velocity="2" effort="50"/></joint>
  <joint name="j4" type="revolute"><parent link="fore"/><child link="knuckle"/><origin xyz="0 0 0.2"/><axis xyz="0 1 0"/><limit lower="-2.5" upper="2.5" velocity="2" effort="50"/><mimic joint="j3" multiplier="-1"/></joint>
  <link name="knuckle"/>
  <joint name="level" type="revolute"><parent link="knuckle"/><child link="wrist"/><origin rpy="0 3.14159265359 0"/><axis xyz="0 1 0"/><limit lower="-2" upper="2" velocity="2" effort="50"/><mimic joint="j2" multiplier="-1"/></joint>
  <joint name="j5" type="revolute"><parent link="wrist"/><child link="hand"/><origin xyz="0 0 0.05"/><axis xyz="0 0 1"/><limit lower="-2.9" upper="2.9" velocity="2" effort="50"/></joint>
  <link name="tool0"/>
  <joint name="tip" type="fixed"><parent link="hand"/><child link="tool0"/><origin xyz="0 0 0.05"/></joint>
</robot>
