#![doc = page!("docs/cga3.md")]

#[cfg(feature = "pga3")]
mod projective;

use crate::ready_made::ready_made;

ready_made! {
    { p = 4, q = 1, geometry = conformal, scalar = f64, __module = cga3 }
}
