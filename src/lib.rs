#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "runtime")]
extern crate std;

pub mod batch;
mod coefficient;
pub mod constants;
mod derive;
mod element;
#[cfg(feature = "runtime")]
mod fallback;
mod functions;
#[cfg(any(
    feature = "pga2",
    feature = "pga3",
    feature = "vga2",
    feature = "vga3",
    feature = "sta",
    feature = "cga3"
))]
mod geometry;
mod graded;
mod interop;
mod lanes;
pub mod ops;
#[cfg(feature = "runtime")]
pub mod runtime;
pub mod simd;
mod subspace;
mod text;

#[cfg(feature = "cga3")]
pub mod cga3;
#[cfg(feature = "pga2")]
pub mod pga2;
#[cfg(feature = "pga3")]
pub mod pga3;
#[cfg(feature = "sta")]
pub mod sta;
#[cfg(feature = "vga2")]
pub mod vga2;
#[cfg(feature = "vga3")]
pub mod vga3;

pub use chevalley_core::text::ParseError;
pub use coefficient::{Field, Real, Ring};
pub use subspace::Subspaces;

#[doc = include_str!("../docs/macro.md")]
#[macro_export]
macro_rules! clifford_algebra {
    ($($input:tt)*) => {
        // `$crate` lets the expansion find this crate under whatever name the user gave it.
        $crate::__private::expand! { $crate; $($input)* }
    };
}

// Defined twice, so that no `cfg(feature)` reaches the user's crate.
#[cfg(feature = "runtime")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_runtime {
    ($otherwise:tt $($items:tt)*) => { $($items)* };
}

#[cfg(not(feature = "runtime"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_runtime {
    ({ $($otherwise:tt)* } $($items:tt)*) => { $($otherwise)* };
}

#[cfg(doctest)]
#[doc = include_str!("../docs/functions.md")]
struct FunctionsPage;

#[cfg(doctest)]
#[doc = include_str!("../docs/fused.md")]
struct FusedPage;

#[cfg(all(doctest, feature = "runtime"))]
#[doc = include_str!("../docs/matrices.md")]
struct MatricesPage;

#[cfg(all(doctest, feature = "pga3", feature = "glam"))]
#[doc = include_str!("../docs/tutorial.md")]
struct TutorialPage;

#[cfg(all(doctest, feature = "pga3", feature = "glam"))]
#[doc = include_str!("../docs/glam-and-nalgebra.md")]
struct ConversionsPage;

#[cfg(all(doctest, feature = "runtime"))]
#[doc = include_str!("../docs/subspaces.md")]
struct SubspacesPage;

/// What expansions call. Nothing here is part of the public interface.
#[doc(hidden)]
pub mod __private {
    /// For `derive = [..]`.
    pub mod derive {
        pub use crate::derive::*;
    }

    /// For algebras that are not unrolled.
    #[cfg(feature = "runtime")]
    pub mod fallback {
        pub use crate::fallback::*;
    }

    pub use crate::__with_runtime as with_runtime;
    pub use crate::coefficient::{Field, Real, Ring, integer};
    pub use crate::constants::*;
    pub use crate::element::{Algebra, Element, ReadOnly, Sealed, Subalgebra, Versor};
    pub use crate::functions::*;
    pub use crate::graded::{ByGrades, Graded, Operands, or_zero};
    pub use crate::lanes::{Native, Register, in_lanes};
    pub use crate::ops::*;
    pub use crate::text::{debug, display, parse, parse_unit};
    #[cfg(feature = "runtime")]
    pub use crate::{__fallback_functions as fallback_functions, __fallback_type as fallback_type};
    pub use chevalley_core::text::ParseError;
    pub use chevalley_core::{Blade, Names};
    pub use chevalley_macros::expand;
    pub use core::convert::{From, Into};
    pub use core::default::Default;
    pub use core::iter::{Iterator, Sum};
    pub use core::marker::{Copy, PhantomData};
    pub use core::option::Option;
    pub use core::result::Result;
    pub use core::str::FromStr;
    pub use core::{fmt, ops};
    pub use num_traits::{ConstOne, ConstZero};
}
