//! An algebra that its crate does not export.

/// The plane.
pub mod flat {
    chevalley::clifford_algebra!(p = 2);
}
