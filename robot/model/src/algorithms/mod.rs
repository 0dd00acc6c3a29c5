//! Kinematics and dynamics, after Featherstone, "Rigid body dynamics algorithms".
//!
//! Every slice has the length that the model asks for, and nothing allocates. A matrix is its rows, one after another.

mod axis;
mod derivatives;
mod forward;
mod inverse;
mod joints;
mod kinematics;
mod mass;
mod solver;

pub use solver::{Scratch, Solver};
