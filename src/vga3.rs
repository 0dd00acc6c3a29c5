#![doc = page!("docs/vga3.md")]

use crate::ready_made::ready_made;

pub use crate::geometry::{EulerOrder, NotRigid};

ready_made! {
    { p = 3, geometry = __euclidean, __module = vga3 }

    #[doc(alias("Vec3", "Vector3"))]
    struct Vector { x: e1, y: e2, z: e3 }
    /// An oriented area. Its fields are the components of the normal vector.
    struct Bivector { e23, e31, e12 }
    /// A rotation about an axis through the origin.
    #[doc(alias("SO3", "Quat", "quaternion", "UnitQuaternion"))]
    #[unit]
    struct Rotor { s, e23, e31, e12 }
}
