//! The measurements of the Franka Emika Panda.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

/// A row of the table of modified (Craig) Denavit-Hartenberg parameters, in metres and radians.
pub struct Link {
    pub a: f64,
    pub d: f64,
    pub alpha: f64,
}

/// From "Robot and interface specifications" in the Franka Control Interface documentation. The
/// last row is the flange, which has no joint.
pub const PANDA: [Link; 8] = [
    Link { a: 0.0, d: 0.333, alpha: 0.0 },
    Link { a: 0.0, d: 0.0, alpha: -FRAC_PI_2 },
    Link { a: 0.0, d: 0.316, alpha: FRAC_PI_2 },
    Link { a: 0.0825, d: 0.0, alpha: FRAC_PI_2 },
    Link { a: -0.0825, d: 0.384, alpha: -FRAC_PI_2 },
    Link { a: 0.0, d: 0.0, alpha: FRAC_PI_2 },
    Link { a: 0.088, d: 0.0, alpha: FRAC_PI_2 },
    Link { a: 0.0, d: 0.107, alpha: 0.0 },
];

pub const READY: [f64; 7] = [0.0, -FRAC_PI_4, 0.0, -3.0 * FRAC_PI_4, 0.0, FRAC_PI_2, FRAC_PI_4];
