<?xml version="1.0"?>
<!-- An arm of six joints. Its measurements are made up. -->
<robot name="arm">
  <link name="base">
    <inertial>
      <origin xyz="0 0 0.05"/> <mass value="3"/>
      <inertia ixx="0.01" iyy="0.01" izz="0.01" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="shoulder">
    <inertial>
      <origin xyz="0 0.01 0.06"/> <mass value="3"/>
      <inertia ixx="0.012" iyy="0.012" izz="0.008" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="upper_arm">
    <inertial>
      <origin xyz="0.2 0 0.02"/> <mass value="4"/>
      <inertia ixx="0.01" iyy="0.08" izz="0.08" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="forearm">
    <inertial>
      <origin xyz="0.17 0 0"/> <mass value="2"/>
      <inertia ixx="0.004" iyy="0.03" izz="0.03" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="wrist">
    <inertial>
      <origin xyz="0 0 0.02"/> <mass value="0.9"/>
      <inertia ixx="0.002" iyy="0.002" izz="0.001" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="knuckle">
    <inertial>
      <origin xyz="0.03 0 0"/> <mass value="0.7"/>
      <inertia ixx="0.001" iyy="0.001" izz="0.001" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="hand">
    <inertial>
      <origin xyz="0 0.01 0.04"/> <mass value="0.5"/>
      <inertia ixx="0.0008" iyy="0.0007" izz="0.0005" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="tool"/>
  <joint name="pan" type="revolute">
    <parent link="base"/> <child link="shoulder"/>
    <origin xyz="0 0 0.15"/> <axis xyz="0 0 1"/> <limit lower="-3" upper="3"/>
  </joint>
  <joint name="lift" type="revolute">
    <parent link="shoulder"/> <child link="upper_arm"/>
    <origin xyz="0 0 0.1" rpy="1.57079632679 0 0"/> <axis xyz="0 0 1"/> <limit lower="-0.5" upper="3"/>
  </joint>
  <joint name="elbow" type="revolute">
    <parent link="upper_arm"/> <child link="forearm"/>
    <origin xyz="0.42 0 0"/> <axis xyz="0 0 1"/> <limit lower="-2.8" upper="2.8"/>
  </joint>
  <joint name="roll" type="continuous">
    <parent link="forearm"/> <child link="wrist"/>
    <origin xyz="0.36 0 0" rpy="0 1.57079632679 0"/> <axis xyz="0 0 1"/>
  </joint>
  <joint name="bend" type="revolute">
    <parent link="wrist"/> <child link="knuckle"/>
    <origin xyz="0 0 0.04"/> <axis xyz="0 1 0"/> <limit lower="-2.2" upper="2.2"/>
  </joint>
  <joint name="twist" type="continuous">
    <parent link="knuckle"/> <child link="hand"/>
    <origin xyz="0 0 0.06"/> <axis xyz="0 0 1"/>
  </joint>
  <joint name="flange" type="fixed">
    <parent link="hand"/> <child link="tool"/>
    <origin xyz="0 0 0.1"/>
  </joint>
</robot>
