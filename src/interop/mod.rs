//! Other crates' types, a file each. One that has several versions is a macro, called for each.

/// `From` both ways, by two closures: from ours, and then from theirs. The second of a `checked` or an `affine`
/// pair gives an `Option`, and makes a `TryFrom`. That of a `similar` pair gives a `Result`.
#[allow(unused_macros, reason = "only the ready-made modules have conversions")]
macro_rules! convert {
    (checked $($rest:tt)*) => { convert!(@failing NotRigid NOT_RIGID $($rest)*); };
    (affine $($rest:tt)*) => { convert!(@failing NotAffine NOT_AFFINE $($rest)*); };
    (total $($rest:tt)*) => { convert!($($rest)*); };
    (@failing $error:ident $value:ident $(<$t:ident>)? $ours:path, $theirs:ty, |$a:ident| $there:expr, |$b:ident| $back:expr) => {
        convert!(@one $(<$t>)? $ours, $theirs, |$a| $there);

        impl$(<$t: crate::Real + core::fmt::Debug + PartialEq>)? TryFrom<$theirs> for $ours {
            type Error = crate::geometry::$error;

            fn try_from($b: $theirs) -> Result<Self, Self::Error> {
                $back.ok_or(chevalley_support::geometry::parts::$value)
            }
        }
    };
    (similar $(<$t:ident $(: $bound:path)?>)? $ours:path, $theirs:ty, |$a:ident| $there:expr, |$b:ident| $back:expr) => {
        impl$(<$t: crate::Real $(+ $bound)?>)? From<$ours> for $theirs {
            #[inline]
            fn from($a: $ours) -> Self {
                $there
            }
        }

        impl$(<$t: crate::Real $(+ $bound)?>)? TryFrom<$theirs> for $ours {
            type Error = crate::geometry::NotSimilar;

            fn try_from($b: $theirs) -> Result<Self, Self::Error> {
                $back
            }
        }
    };
    (@one $(<$t:ident>)? $from:path, $to:ty, |$value:ident| $body:expr) => {
        impl$(<$t: crate::Real + core::fmt::Debug + PartialEq>)? From<$from> for $to {
            #[inline]
            fn from($value: $from) -> Self {
                $body
            }
        }
    };
    ($(<$t:ident>)? $ours:path, $theirs:path, |$a:ident| $there:expr, |$b:ident| $back:expr) => {
        convert!(@one $(<$t>)? $ours, $theirs, |$a| $there);
        convert!(@one $(<$t>)? $theirs, $ours, |$b| $back);
    };
}

#[cfg(feature = "bevy_math")]
mod bevy_math;
mod glam;
#[cfg(feature = "mint")]
mod mint;
mod nalgebra;
