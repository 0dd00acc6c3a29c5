/// The velocity of a rigid body, or a small motion. The page `chevalley::guide::estimation` shows it at work.
#[doc(alias("se3", "se(3)", "spatial velocity", "Motion"))]
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq)]
#[repr(C)]
pub struct Twist<T = DefaultScalar> {
    /// The rate of its turn, in radians. Beyond three dimensions there is one for each pair of axes: xy, xz, and so on.
    pub angular: Angular<T>,
    /// The velocity of whatever part of the body is at the origin.
    pub linear: Direction<T>,
}

/// The forces on a rigid body, or its momentum. A force is a line, and `Wrench::from` takes one.
#[doc(alias("spatial force", "Force"))]
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq)]
#[repr(C)]
pub struct Wrench<T = DefaultScalar> {
    /// Their torque about the origin.
    pub torque: Angular<T>,
    /// Their sum.
    pub force: Direction<T>,
}

/// A scale about the origin, and then a rigid motion. `a * b` applies `b` first.
///
/// The scale is positive, and the same along every axis. The page `chevalley::guide::scale` shows it at work.
#[doc(alias("Sim3", "Sim(3)", "Sim2", "Similarity3", "Similarity2"))]
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq)]
#[repr(C)]
pub struct Similarity<T = DefaultScalar> {
    motor: Motor<T>,
    scale: T,
}

/// How a rigid body resists motion: the map that takes its velocity to its momentum, as in `inertia * twist`.
///
/// Those of two bodies add up, `inertia * factor` scales the density, and `motor.transform(inertia)` moves the body. The page
/// `chevalley::guide::inertia` shows it at work.
#[doc(alias("MassProperties", "spatial inertia"))]
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq)]
#[repr(C)]
pub struct Inertia<T = DefaultScalar> {
    mass: T,
    center: Point<T>,
    tensor: [[T; TURNS]; TURNS],
}

/// The weighted mean of similarities, which `batch::skin_with` gives to its formula.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
#[allow(missing_debug_implementations)]
pub struct ScaledBlend<T> {
    /// Neither is a unit.
    motors: Motor<T>,
    scaled: Rotation<T>,
    inverse_norm: T,
}
