#![cfg_attr(any(not(doctest), feature = "pga3"), doc = page!("docs/frames.md"))]

use crate::ops::Transform;
use chevalley_support::element::{Element, from_fields};
use core::fmt;
use core::marker::PhantomData;
use core::ops::{Add, Deref, Mul, Neg, Sub};

/// A motion `M` that takes coordinates in the frame `From` to those in the frame `To`. It is also where `From` is, as seen
/// from `To`.
#[repr(transparent)]
pub struct Pose<To, From, M> {
    inner: M,
    frames: PhantomData<fn() -> (To, From)>,
}

/// A value `X` whose coordinates are in the frame `Frame`.
#[repr(transparent)]
pub struct In<Frame, X> {
    inner: X,
    frames: PhantomData<fn() -> Frame>,
}

/// A frame is only a name, so these ask nothing of it.
macro_rules! wrapper {
    ($name:ident<$($frame:ident),*>) => {
        impl<$($frame,)* X> $name<$($frame,)* X> {
            /// You answer for the frames.
            #[must_use]
            #[inline(always)]
            pub const fn new(inner: X) -> Self {
                Self { inner, frames: PhantomData }
            }

            /// Without its frames.
            #[must_use]
            #[inline(always)]
            pub fn into_inner(self) -> X {
                self.inner
            }

            /// What `function` makes of it, in the same frames.
            #[must_use]
            #[inline(always)]
            pub fn map<Y>(self, function: impl FnOnce(X) -> Y) -> $name<$($frame,)* Y> {
                $name::new(function(self.inner))
            }

            /// What `function` makes of two that have the same frames.
            #[must_use]
            #[inline(always)]
            pub fn zip<Y, Z>(self, other: $name<$($frame,)* Y>, function: impl FnOnce(X, Y) -> Z) -> $name<$($frame,)* Z> {
                $name::new(function(self.inner, other.inner))
            }
        }

        impl<$($frame,)* X: Clone> Clone for $name<$($frame,)* X> {
            #[inline(always)]
            fn clone(&self) -> Self {
                Self::new(self.inner.clone())
            }
        }

        /// For reading what is inside.
        impl<$($frame,)* X> Deref for $name<$($frame,)* X> {
            type Target = X;

            #[inline(always)]
            fn deref(&self) -> &X {
                &self.inner
            }
        }

        impl<$($frame,)* X: Copy> Copy for $name<$($frame,)* X> {}

        impl<$($frame,)* X: PartialEq> PartialEq for $name<$($frame,)* X> {
            #[inline(always)]
            fn eq(&self, other: &Self) -> bool {
                self.inner == other.inner
            }
        }

        impl<$($frame,)* X: fmt::Debug> fmt::Debug for $name<$($frame,)* X> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let frames = [$(core::any::type_name::<$frame>()),*];
                f.debug_tuple(stringify!($name)).field(&frames).field(&self.inner).finish()
            }
        }

        /// The frames are not stored.
        #[cfg(feature = "serde")]
        impl<$($frame,)* X: serde::Serialize> serde::Serialize for $name<$($frame,)* X> {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                self.inner.serialize(to)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de, $($frame,)* X: serde::Deserialize<'de>> serde::Deserialize<'de> for $name<$($frame,)* X> {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                X::deserialize(from).map(Self::new)
            }
        }
    };
}

wrapper!(Pose<To, From>);
wrapper!(In<Frame>);

impl<To, From, M> Pose<To, From, M> {
    /// The same value, in the frame `To`.
    #[must_use]
    #[inline(always)]
    pub fn transform<X>(self, x: In<From, X>) -> In<To, M::Output>
    where
        M: Moves<X>,
    {
        In::new(self.inner.moved(x.inner))
    }

    /// The way back.
    #[must_use]
    #[inline(always)]
    pub fn inverse(self) -> Pose<From, To, M>
    where
        M: Motion,
    {
        Pose::new(self.inner.undone())
    }
}

/// `a * b` applies `b` first, so `b` must end in the frame that `a` starts from.
impl<To, Via, From, M: Mul<N>, N> Mul<Pose<Via, From, N>> for Pose<To, Via, M> {
    type Output = Pose<To, From, M::Output>;

    #[inline(always)]
    fn mul(self, first: Pose<Via, From, N>) -> Self::Output {
        Pose::new(self.inner * first.inner)
    }
}

impl<Frame, X: Add<Y>, Y> Add<In<Frame, Y>> for In<Frame, X> {
    type Output = In<Frame, X::Output>;

    #[inline(always)]
    fn add(self, other: In<Frame, Y>) -> Self::Output {
        self.zip(other, X::add)
    }
}

impl<Frame, X: Sub<Y>, Y> Sub<In<Frame, Y>> for In<Frame, X> {
    type Output = In<Frame, X::Output>;

    #[inline(always)]
    fn sub(self, other: In<Frame, Y>) -> Self::Output {
        self.zip(other, X::sub)
    }
}

impl<Frame, X: Neg> Neg for In<Frame, X> {
    type Output = In<Frame, X::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        self.map(X::neg)
    }
}

pub(crate) use sealed::{Motion, Moves};

#[doc(hidden)]
pub(crate) mod sealed {
    #[diagnostic::on_unimplemented(
        message = "a pose holds a unit type or a `Similarity`, and not `{Self}`"
    )]
    pub trait Motion {
        fn undone(self) -> Self;
    }

    #[diagnostic::on_unimplemented(message = "`{Self}` cannot transform `{X}`")]
    pub trait Moves<X> {
        type Output;

        fn moved(self, x: X) -> Self::Output;
    }
}

#[diagnostic::do_not_recommend]
impl<M: Element + Transform<X>, X> Moves<X> for M {
    type Output = M::Output;

    #[inline(always)]
    fn moved(self, x: X) -> M::Output {
        self.transform(x)
    }
}

#[diagnostic::do_not_recommend]
impl<M: Element> Motion for M {
    /// The reverse. Unit types exist only for symmetric forms, where that changes just the signs.
    #[inline(always)]
    fn undone(self) -> Self {
        const { assert!(M::IS_UNIT, "only a pose of a unit type has an `inverse`") };
        const { assert!(keeps_its_constants::<M>(), "the inverse of this unit type has another type") };
        let fields = self.store();
        from_fields(
            #[inline(always)]
            |field| {
                if is_negated(M::MASKS[field]) {
                    -fields.as_ref()[field]
                } else {
                    fields.as_ref()[field]
                }
            },
        )
    }
}

/// By reversal.
const fn is_negated(mask: u64) -> bool {
    mask.count_ones() & 2 != 0
}

const fn keeps_its_constants<M: Element>() -> bool {
    let mut masks = M::CONSTANTS;
    while let [mask, rest @ ..] = masks
        && !is_negated(*mask)
    {
        masks = rest;
    }
    masks.is_empty()
}
