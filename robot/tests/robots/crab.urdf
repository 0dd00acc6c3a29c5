
<?xml version="1.0"?>
<!-- A tree with every kind of joint, and the habits of real files. -->
<robot name="crab" xmlns:xacro="http://www.ros.org/wiki/xacro">
  <joint name="claw" type="revolute">
    <parent link="fore-arm"/> <child link="type"/>
    <origin xyz="0.2 0.05 0" rpy="0.3 -0.2 1.5708"/> <axis xyz="0 -2 0"/> <limit lower="-1" upper="1"/>
  </joint>
  <link name="type">
    <inertial>
      <origin xyz="0.05 0 0.01" rpy="0.5 0.1 -0.3"/> <mass value="0.4"/>
      <inertia ixx="0.002" iyy="0.003" izz="0.004" ixy="0.0002" ixz="-0.0001" iyz="0.0003"/>
    </inertial>
  </link>
  <joint name="twin" type="revolute">
    <parent link="3rd leg"/> <child link="toe"/>
    <origin xyz="0.1 0 -0.2"/> <axis xyz="1 1 0"/> <limit lower="-3" upper="3"/> <mimic joint="claw" multiplier="-1.5" offset="0.2"/>
  </joint>
  <link name="toe">
    <inertial>
      <origin xyz="0 0.1 0"/> <mass value="0.3"/>
      <inertia ixx="0.002" iyy="0.001" izz="0.002" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="nail" type="prismatic">
    <parent link="toe"/> <child link="nail"/>
    <origin xyz="0 0.15 0"/> <axis xyz="0 0 1"/> <limit lower="-1" upper="1"/> <mimic joint="twin" multiplier="0.1"/>
  </joint>
  <link name="nail">
    <inertial>
      <origin xyz="0 0 0"/> <mass value="0.1"/>
      <inertia ixx="0.01" iyy="0.01" izz="0.01" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="body">
    <inertial>
      <origin xyz="0.02 -0.01 0.03" rpy="0 0.4 0"/> <mass value="5"/>
      <inertia ixx="0.1" iyy="0.2" izz="0.25" ixy="0.01" ixz="0" iyz="-0.02"/>
    </inertial>
  </link>
  <link name="mount">
    <visual> <geometry> <mesh filename="package://nowhere/mount.stl"/> </geometry> </visual>
    <collision> <drake:rigid/> </collision>
  </link>
  <joint name="bolt" type="fixed">
    <parent link="body"/> <child link="mount"/>
    <origin xyz="0.3 0 0.1" rpy="0 -1.57079632679 0.7"/> <axis xyz="0 0 0"/> <mimic joint="claw"/>
  </joint>
  <joint name="shoulder" type="continuous">
    <parent link="mount"/> <child link="arm"/>
  </joint>
  <link name="arm">
    <inertial>
      <origin xyz="0 0.1 0.05"/> <mass value="1.5"/>
      <inertia ixx="0.02" iyy="0.01" izz="0.02" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="slide" type="prismatic">
    <parent link="arm"/> <child link="fore-arm"/>
    <origin xyz="0 0.3 0" rpy="1.57079632679 0 0"/> <axis xyz="0.3 0.4 1.2"/> <limit lower="-0.2" upper="0.4"/>
  </joint>
  <link name="fore-arm">
    <inertial>
      <origin xyz="0.1 0 0"/> <mass value="1"/>
      <inertia ixx="0.003" iyy="0.01" izz="0.01" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="hip" type="revolute">
    <parent link="body"/> <child link="3rd leg"/>
    <origin xyz="-0.3 0.1 0"/> <axis xyz="0 0 -1"/> <limit lower="-2" upper="2"/>
  </joint>
  <link name="3rd leg">
    <inertial>
      <origin xyz="0.05 0 -0.1"/> <mass value="1.2"/>
      <inertia ixx="0.01" iyy="0.01" izz="0.002" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <transmission name="gear"> <joint name="hip"/> </transmission>
  <gazebo> <plugin name="p"> <file>$(find crab)</file> <link name="body"/> </plugin> </gazebo>
</robot>
