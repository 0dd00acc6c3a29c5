#![cfg_attr(all(doc, not(doctest)), doc = chevalley_macros::page!("README.md"))]
#![cfg_attr(any(not(doc), doctest), doc = include_str!("../README.md"))]
#![no_std]

#[cfg(feature = "animation")]
extern crate alloc;
#[cfg(feature = "runtime")]
extern crate std;

/// A page of the manual, with links that rustdoc can follow.
#[cfg(all(doc, not(doctest)))]
macro_rules! page {
    ($file:literal) => {
        chevalley_macros::page!($file)
    };
}

#[cfg(any(not(doc), doctest))]
macro_rules! page {
    ($file:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", $file))
    };
}

#[cfg(feature = "animation")]
pub mod animation;
pub mod batch;
pub mod constants;
mod derive;
#[cfg(feature = "estimation")]
pub mod estimation;
#[cfg(feature = "runtime")]
mod fallback;
pub mod frames;
pub mod geometry;
#[cfg(any(doc, doctest))]
pub mod guide;
mod interop;
#[cfg(any(feature = "animation", feature = "estimation"))]
mod keys;
pub mod ops;
mod prelude_of_geometry;
#[cfg(any(
    feature = "pga2",
    feature = "pga3",
    feature = "vga2",
    feature = "vga3",
    feature = "sta",
    feature = "cga3"
))]
mod ready_made;
#[cfg(feature = "runtime")]
pub mod runtime;
pub mod simd;
mod subspace;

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
/// Compiles a function, or a module of them, as one formula over the types of an algebra. [`guide::fused`] shows it at work.
pub use chevalley_macros::fused;
pub use chevalley_support::{Field, Outermorphism, Real, Ring};
pub use subspace::Subspaces;

#[cfg_attr(any(not(doctest), feature = "runtime"), doc = page!("docs/macro.md"))]
#[macro_export]
macro_rules! clifford_algebra {
    ($($input:tt)*) => {
        // `$crate` lets the expansion find this crate under whatever name the user gave it.
        #[cfg(debug_assertions)]
        $crate::__private::expand! { $crate; $($input)* }
        #[cfg(not(debug_assertions))]
        $crate::__private::expand_for_release! { $crate; $($input)* }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __fuse {
    ($($input:tt)*) => {
        #[cfg(debug_assertions)]
        $crate::__private::expand_fused! { $crate; $($input)* }
        #[cfg(not(debug_assertions))]
        $crate::__private::expand_fused_for_release! { $crate; $($input)* }
    };
}

/// An algebra without `export` has a public name only for this, which leads on to a private one. So another crate is told what is missing.
#[doc(hidden)]
#[macro_export]
macro_rules! __private_algebra {
    ($name:ident [$($path:tt)*] $($rest:tt)*) => { $($path)*::$name! { $name [$($path)*] $($rest)* } };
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

    /// Each algebra has one of these empty modules, for the attribute to import from.
    pub mod exported_algebra {}
    pub mod private_algebra {}

    /// For `geometry = ..`.
    pub mod geometry {
        pub use crate::prelude_of_geometry::*;
    }

    pub use crate::constants::*;
    pub use crate::ops::*;
    #[cfg(feature = "runtime")]
    pub use crate::{__fallback_functions as fallback_functions, __fallback_type as fallback_type};
    pub use crate::{
        __fuse as fuse, __plain_struct as plain_struct, __private_algebra as private_algebra,
        __with_runtime as with_runtime,
    };
    pub use chevalley_core::text::ParseError;
    pub use chevalley_core::{Blade, Names};
    pub use chevalley_macros::{
        expand, expand_for_release, expand_fused, expand_fused_for_release,
    };
    pub use chevalley_support::batch::{Float, Widen};
    pub use chevalley_support::element::{
        Algebra, Element, Formula, ReadOnly, Sealed, Subalgebra, Versor, through_span,
    };
    pub use chevalley_support::expansion::plain::*;
    pub use chevalley_support::expansion::products::in_lanes;
    pub use chevalley_support::expansion::recast::{recast_each, recast_fields};
    pub use chevalley_support::expansion::sums::{sum, sum_of_copies};
    pub use chevalley_support::expansion::text::{debug, display, parse, parse_unit};
    pub use chevalley_support::lanes::Lanes;
    pub use chevalley_support::lanes::bounds::{FieldOrLanes, Lane, RealOrLanes};
    pub use chevalley_support::lanes::kernel::{
        Kernel, is_lanes, may_be_lanes, on_floats, on_registers, recast,
    };
    pub use chevalley_support::lanes::literals::{if_float, integer, literal, mean_if_float};
    pub use chevalley_support::numerics::*;
    pub use chevalley_support::ops::by_grades::{ByGrades, Operands, or_zero};
    pub use chevalley_support::ops::plans;
    pub use chevalley_support::ops::table::{Back, Column, Front, Row};
    pub use chevalley_support::registers::{F32x4, F64Quad, Quad};
    pub use chevalley_support::{Field, Real, Ring};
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
