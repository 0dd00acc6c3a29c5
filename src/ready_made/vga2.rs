//! Vectors, bivectors and rotors of the plane: the algebra (2,0,0).
//!
//! ```
//! use chevalley::vga2::{Rotor, Vector};
//!
//! let turned = Rotor::from_angle(std::f32::consts::FRAC_PI_2).transform(Vector::new(2.0, 0.0));
//! assert!((turned - Vector::new(0.0, 2.0)).norm() < 1E-6);
//! assert_eq!((Vector::new(2, 0) ^ Vector::new(1, 3)).e12, 6); // the area that they span
//! ```

use crate::geometry::{arrays, constants, precisions, ready_made, rotation2};
use crate::{Real, Ring};

pub use crate::geometry::NotRigid;

ready_made! {
    { p = 2 }

    struct Vector { x: e1, y: e2 }
    /// A rotation about the origin.
    #[unit]
    struct Rotor { s, e12 }
}

constants!(zero; identity Rotor; origin; axes Vector: X Y);
rotation2!(Rotor, Vector);
arrays!(2: Vector);
precisions!(Vector, Bivector; Rotor);

impl<T> Vector<T> {
    #[inline]
    fn euclidean(self) -> Self {
        self
    }
}
