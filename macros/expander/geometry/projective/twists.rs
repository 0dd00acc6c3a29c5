// Velocities and forces of rigid bodies.
//
// A twist is -2 times a bivector, and a wrench is a line, which is the dual of one. So each moves by the generated `transform`,
// and a bracket is a commutator. They are plain structs, as one more declared type would change inferred result types.

/// A twist or a wrench.
pub trait Carried<T> {
    fn rate(self, velocity: Twist<T>) -> Self;
}

#[inline(always)]
fn force_at<T: Ring>(point: Point<T>, force: Direction<T>) -> Wrench<T> {
    Wrench::from(Line::from_point_direction(point, force))
}

trait AsFlat<Flat> {
    fn flat(self) -> Flat;
    fn of_flat(flat: Flat) -> Self;
}

impl<T: Ring> AsFlat<Bivector<T>> for Twist<T> {
    #[inline(always)]
    fn flat(self) -> Bivector<T> {
        bivector(self.to_array())
    }

    #[inline(always)]
    fn of_flat(flat: Bivector<T>) -> Self {
        Self::from_array(numbers(flat))
    }
}

impl<T: Ring> AsFlat<Line<T>> for Wrench<T> {
    #[inline(always)]
    fn flat(self) -> Line<T> {
        Line::project_from(bivector(self.to_array()).dual())
    }

    #[inline(always)]
    fn of_flat(flat: Line<T>) -> Self {
        Self::from_array(numbers(Bivector::project_from(flat.undual())))
    }
}

/// The force along a line. `point & force` is the force that acts at that point.
impl<T: Ring> From<Line<T>> for Wrench<T> {
    #[inline(always)]
    fn from(line: Line<T>) -> Self {
        Self::of_flat(line)
    }
}

impl<T: Ring> Wrench<T> {
    /// The work that it does in unit time on a body with this velocity.
    #[must_use]
    #[inline(always)]
    pub fn power(self, velocity: Twist<T>) -> T {
        let (forces, rates) = (self.to_array(), velocity.to_array());
        let mut sum = forces[0] * rates[0];
        for k in 1..TWIST {
            sum = sum + forces[k] * rates[k];
        }
        sum
    }
}

impl<T: Ring> Twist<T> {
    /// How fast a twist or a wrench changes, if a body with this velocity carries it along. For a twist this is the Lie
    /// bracket, and Featherstone writes the two as × and ×*.
    #[doc(alias("Lie bracket", "ad", "spatial cross product"))]
    #[must_use]
    #[inline(always)]
    pub fn bracket<X: Carried<T>>(self, other: X) -> X {
        other.rate(self)
    }
}

impl<T: RealOrLanes> Twist<T> {
    /// The motion in unit time at this velocity.
    #[doc(alias("exp6", "Expmap"))]
    #[must_use]
    #[inline(always)]
    pub fn exp(self) -> Motor<T> {
        AsFlat::flat(self * from_f64::<T>(-0.5)).exp()
    }

    /// The inverse of [`Self::exp`], with a turn of at most π.
    #[doc(alias("log6", "Logmap"))]
    #[must_use]
    #[inline(always)]
    pub fn from_motor(motor: Motor<T>) -> Self {
        Self::of_flat(Bivector::project_from(motor.log())) * from_f64::<T>(-2.0)
    }

    /// The J for which `(self + d).exp()` is `self.exp() * (J d).exp()`, to first order in d.
    #[must_use]
    #[inline]
    pub fn right_jacobian(self) -> [[T; TWIST]; TWIST] {
        right_jacobian_of(self)
    }

    /// The J for which `(self + d).exp()` is `(J d).exp() * self.exp()`, to first order in d.
    #[must_use]
    #[inline]
    pub fn left_jacobian(self) -> [[T; TWIST]; TWIST] {
        (-self).right_jacobian()
    }
}

// These come by elimination, and not from the Jacobian of `log`, which would take the shorter way beyond a half turn.
impl<T: Real> Twist<T> {
    /// The inverse of [`Self::right_jacobian`]. There is none at a full turn, and near one it grows without bound.
    #[must_use]
    pub fn right_jacobian_inverse(self) -> [[T; TWIST]; TWIST] {
        inverse(self.right_jacobian(), TURNS)
    }

    /// The inverse of [`Self::left_jacobian`].
    #[must_use]
    pub fn left_jacobian_inverse(self) -> [[T; TWIST]; TWIST] {
        (-self).right_jacobian_inverse()
    }
}

impl<T: Ring> Motor<T> {
    /// The matrix of its `transform` on twists.
    #[doc(alias("Ad", "toActionMatrix"))]
    #[must_use]
    #[inline]
    pub fn adjoint(self) -> [[T; TWIST]; TWIST] {
        adjoint_of(self)
    }
}

/// The twist whose numbers are all 0, but for one that is 1.
#[inline(always)]
fn basis_twist<T: Ring>(index: usize) -> Twist<T> {
    let mut numbers = [T::zero(); TWIST];
    numbers[index] = T::one();
    Twist::from_array(numbers)
}
