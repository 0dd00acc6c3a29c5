#![doc = page!("docs/vga2.md")]

use crate::ready_made::ready_made;

pub use crate::geometry::NotRigid;

ready_made! {
    { p = 2, geometry = __euclidean, __module = vga2 }

    struct Vector { x: e1, y: e2 }
    /// A rotation about the origin.
    #[unit]
    struct Rotor { s, e12 }
}
