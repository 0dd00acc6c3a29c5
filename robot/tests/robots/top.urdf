<!-- All its mass is on its axis. -->
<robot name="top">
  <link name="stand"/>
  <link name="top"> <inertial> <origin xyz="0.1 0.2 0.3"/> <mass value="2"/> </inertial> </link>
  <joint name="spin" type="continuous"> <parent link="stand"/> <child link="top"/> <axis xyz="1 2 3"/> </joint>
</robot>
