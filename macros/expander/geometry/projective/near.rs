// Up to three dimensions, every even Euclidean value is a multiple of a rotation, and the generator derives the Jacobians.

impl<T: Real> Rotation<T> {
    /// The rotation that best turns one set of vectors to the other, and the sum of the products that it reaches.
    pub(crate) fn best_for(correlation: Correlation<T, N>) -> Option<(Self, T)> {
        let turn = |rotor: [T; 1 + TURNS], axis: [T; N]| {
            Direction::project_from(
                Even::from(Self::from_array_unchecked(rotor))
                    .transform(Direction::from_array(axis)),
            )
            .to_array()
        };
        let (rotor, score) = best_rotor(correlation, turn)?;
        Some((Self::from_array_unchecked(rotor).renormalize(), score))
    }
}

#[inline(always)]
fn right_jacobian_of<T: RealOrLanes>(twist: Twist<T>) -> [[T; TWIST]; TWIST] {
    exponential_jacobian(twist).1
}

#[inline(always)]
fn adjoint_of<T: Ring>(motor: Motor<T>) -> [[T; TWIST]; TWIST] {
    moved_twist_jacobian(motor, Twist::zero()).1
}
