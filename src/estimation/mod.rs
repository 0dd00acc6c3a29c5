#![cfg_attr(any(not(doctest), all(feature = "pga3", feature = "nalgebra")), doc = page!("docs/estimation.md"))]

#[cfg(feature = "pga3")]
mod calibration;
#[cfg(any(feature = "pga2", feature = "pga3"))]
mod groups;
mod lie;
mod splines;

pub use crate::keys::InvalidKeys;
#[cfg(feature = "pga3")]
pub use calibration::{fit_flats, hand_eye};
pub use lie::{Lie, TransformJacobians};
pub use splines::{BSpline, Spline, State};
