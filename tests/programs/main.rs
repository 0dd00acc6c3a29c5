//! Short programs as users write them. They fix the public names.

mod any_form;
mod any_geometry;
mod declared_types;
mod fused_anywhere;
mod rigid_motion;
mod robot_arm;
mod typed_algebra;
