#![cfg_attr(any(not(doctest), feature = "load"), doc = include_str!("../README.md"))]
#![no_std]

#[cfg(feature = "load")]
extern crate std;

mod compiled;
#[cfg(feature = "load")]
mod loaded;
mod reach;

#[cfg(feature = "load")]
pub use loaded::{Error, Robot, Workspace};
pub use reach::{Reach, Target};

/// Compiles a URDF file into the constants and functions of a robot. Put it in a module of its own.
///
/// The path starts at the folder of `Cargo.toml`. After it can come `floating`, `gravity = [x, y, z]`, and
/// `export = true`, which lets the fused functions of other crates call it.
/// [The crate's page](crate) lists what it makes.
#[macro_export]
macro_rules! robot {
    ($($input:tt)*) => {
        $crate::__private::expand! { $crate; $($input)* }
    };
}

#[doc(hidden)]
pub mod __private {
    pub use crate::compiled::*;
    pub use crate::reach::{Reach, Target};
    pub use ::chevalley::__private as chevalley;
    pub use ::chevalley::Real;
    pub use ::chevalley::pga3::{Inertia, Motor, Point, Twist, Wrench};
    pub use ::chevalley::simd::RealOrLanes;
    pub use chevalley_robot_macros::{describe, expand};
    pub use core::convert::{Into, identity as same};
}
