//! `derive = [..]`: impls of other crates' traits, one feature and one file each.
//!
//! Each has a macro that expansions call. Without the feature, one that names it takes its place, so
//! that no `cfg(feature)` reaches the user's crate.

#[cfg(feature = "approx")]
pub mod approx;
#[cfg(feature = "bytemuck")]
pub mod bytemuck;
#[cfg(any(feature = "nalgebra033", feature = "nalgebra034", feature = "nalgebra035"))]
pub mod nalgebra;
pub mod plain;
#[cfg(feature = "serde")]
pub mod serde;

#[cfg(feature = "approx")]
pub use crate::__derive_approx as derive_approx;
#[cfg(feature = "bytemuck")]
pub use crate::__derive_bytemuck as derive_bytemuck;
#[cfg(any(feature = "nalgebra033", feature = "nalgebra034", feature = "nalgebra035"))]
pub use crate::__derive_nalgebra as derive_nalgebra;
#[cfg(feature = "serde")]
pub use crate::__derive_serde as derive_serde;
#[cfg(feature = "bytemuck")]
pub use crate::__plain_pod as plain_pod;
#[cfg(not(feature = "bytemuck"))]
pub use crate::__without_feature as plain_pod;
#[cfg(not(feature = "approx"))]
pub use crate::__without_feature as derive_approx;
#[cfg(not(feature = "bytemuck"))]
pub use crate::__without_feature as derive_bytemuck;
#[cfg(not(any(feature = "nalgebra033", feature = "nalgebra034", feature = "nalgebra035")))]
pub use crate::__without_feature as derive_nalgebra;
#[cfg(not(feature = "serde"))]
pub use crate::__without_feature as derive_serde;

#[doc(hidden)]
#[macro_export]
macro_rules! __without_feature {
    ($feature:ident; $($input:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "for this `derive`, turn on the feature `",
            ::core::stringify!($feature),
            "` of `chevalley`"
        ));
    };
}
