#![doc = page!("docs/sta.md")]

use crate::constants::{HasIdentity, HasX, HasY, HasZ, HasZero};
use crate::ready_made::ready_made;
use crate::{Real, Ring};

ready_made! {
    { form = [1, -1, -1, -1], generators = [e0, e1, e2, e3], __module = sta }

    /// A four-vector. Its `norm_squared` is t² - x² - y² - z².
    struct Vector { t: e0, x: e1, y: e2, z: e3 }
    /// An electromagnetic field, with E and then B as its fields, or the logarithm of a [`Rotor`].
    struct Bivector { e10, e20, e30, e32, e13, e21 }
}

/// Those of [`crate::constants`], as inherent ones.
macro_rules! constants {
    ($($source:ident::$constant:ident, $doc:literal, $($name:ident)*;)*) => {$($(
        impl<T: Copy + num_traits::ConstZero + num_traits::ConstOne> $name<T> {
            #[doc = $doc]
            pub const $constant: Self = <Self as $source>::$constant;
        }
    )*)*};
}

constants! {
    HasZero::ZERO, "Zero.", Nil Scalar Vector Bivector Trivector Quadvector Even Odd Multivector;
    HasIdentity::IDENTITY, "The motion that moves nothing.", Rotor;
    HasX::X, "The length 1 along x.", Vector;
    HasY::Y, "The length 1 along y.", Vector;
    HasZ::Z, "The length 1 along z.", Vector;
}

impl<T: Ring> Vector<T> {
    /// From its components.
    #[must_use]
    #[inline]
    pub const fn new(t: T, x: T, y: T, z: T) -> Self {
        Self { t, x, y, z }
    }

    /// x, y and z.
    #[must_use]
    #[inline]
    pub fn space(self) -> [T; 3] {
        [self.x, self.y, self.z]
    }
}

impl<T: Real> Vector<T> {
    /// The four-velocity. `None` unless the speed is below that of light.
    #[must_use]
    pub fn from_velocity([x, y, z]: [T; 3]) -> Option<Self> {
        Some(Self::new(T::one(), x, y, z))
            .filter(|it| it.norm_squared() > T::zero())
            .map(Self::normalize)
    }

    /// The velocity of what moves along it.
    #[must_use]
    #[inline]
    pub fn velocity(self) -> [T; 3] {
        (self / self.t).space()
    }
}

impl<T: Ring> Bivector<T> {
    /// The field E + I B.
    #[must_use]
    #[inline]
    pub const fn from_fields(electric: [T; 3], magnetic: [T; 3]) -> Self {
        let ([e10, e20, e30], [e32, e13, e21]) = (electric, magnetic);
        Self { e10, e20, e30, e32, e13, e21 }
    }

    /// E.
    #[must_use]
    #[inline]
    pub fn electric(self) -> [T; 3] {
        [self.e10, self.e20, self.e30]
    }

    /// B.
    #[must_use]
    #[inline]
    pub fn magnetic(self) -> [T; 3] {
        [self.e32, self.e13, self.e21]
    }

    /// E² - B² and 2 E·B, the two parts of its square. They are the same in every frame.
    #[must_use]
    #[inline]
    pub fn invariants(self) -> (T, T) {
        let square = self * self;
        (square.s, square.e0123)
    }

    /// The four-force on a unit charge with this four-velocity.
    #[must_use]
    #[inline]
    pub fn lorentz_force(self, velocity: Vector<T>) -> Vector<T> {
        self | velocity
    }
}

impl<T: Real> Rotor<T> {
    /// The boost that gives this velocity to what is at rest. Its reverse gives the view of an observer
    /// with that velocity. `None` unless the speed is below that of light.
    #[must_use]
    pub fn from_velocity(velocity: [T; 3]) -> Option<Self> {
        let (rest, moving) = (Vector::e0(), Vector::from_velocity(velocity)?);
        // The norm is known, and computing it would cancel near the speed of light.
        let sum = moving.t + T::one();
        Some(Self::new_unchecked((moving * rest + T::one()) / (sum + sum).sqrt()))
    }

    /// The boost along a vector whose length is the rapidity, the inverse tanh of the speed.
    #[must_use]
    pub fn from_rapidity(rapidity: [T; 3]) -> Self {
        Bivector::from_fields(rapidity.map(|it| it * T::from_f64(0.5)), [T::zero(); 3]).exp()
    }

    /// A right-handed turn of space about a vector, by its length.
    #[must_use]
    pub fn from_scaled_axis(vector: [T; 3]) -> Self {
        Bivector::from_fields([T::zero(); 3], vector.map(|it| it * T::from_f64(-0.5))).exp()
    }

    /// The velocity that it gives to what is at rest.
    #[must_use]
    pub fn velocity(self) -> [T; 3] {
        self.transform(Vector::e0()).velocity()
    }
}
