//! How code in this crate sees a generated type.

use crate::{Real, Ring};
use chevalley_core::{Blade, Names, Sign};
use core::ops::Deref;
use num_traits::Zero;

/// The facts about an algebra that are needed at run time.
#[derive(Debug)]
pub struct Algebra {
    /// The names of the generators.
    pub names: Names<'static>,
    /// The generators that are orthogonal to everything.
    pub radical: Blade,
    /// The least k with |a b| ≤ k |a| |b|, where |x| sums the absolute coefficients.
    pub product_bound: f64,
    /// Whether B(x, y) = B(y, x).
    pub is_symmetric: bool,
}

impl Algebra {
    pub(crate) fn dimension(&self) -> usize {
        self.names.labels.len()
    }
}

/// A type that the macro has made. Only expansions can name this, through `__private`.
pub trait Sealed {}

/// A type of an unrolled algebra.
pub trait Element: Copy + Sealed {
    /// The `T` of the type.
    type Coefficient: Ring;
    /// The fields, in the order of storage.
    type Array: Copy + Fields + AsRef<[Self::Coefficient]> + AsMut<[Self::Coefficient]>;
    /// The algebra's `Multivector`.
    type Full: Element<Coefficient = Self::Coefficient, Full = Self::Full>;
    /// The smallest type that holds this one's sums and multiples.
    type Span: Element<Coefficient = Self::Coefficient, Full = Self::Full>;
    /// The same type with other coefficients.
    type With<U>;

    /// The algebra that the type belongs to.
    const ALGEBRA: &'static Algebra;
    /// The type's name, for messages.
    const NAME: &'static str;
    /// Whether it is a unit versor.
    const IS_UNIT: bool;
    /// The mask of each field's blade.
    const MASKS: &'static [u8];
    /// Bit k is set if field k stores the negated blade, as `e31` does.
    const NEGATED: u64;
    /// The first blade whose coefficient is a constant.
    const WEIGHT: Option<Blade>;
    /// The terms of the squared norm: two fields, and the absolute value of their factor.
    const NORM_TERMS: &'static [(u8, u8, f64)];

    /// The value whose fields are all zero.
    fn blank() -> Self;
    /// The inverse of [`Element::store`].
    fn load(array: Self::Array) -> Self;
    /// The fields.
    fn store(self) -> Self::Array;
    /// The same value, constants included.
    fn widen(self) -> Self::Full;
    /// Drops the blades that this type does not store.
    fn project(full: Self::Full) -> Self;
}

/// A generated function of two operands, by the name of an operation. An associated `Output` would take the
/// compiler longer.
#[doc(hidden)]
pub trait Formula<Name, Rhs, Output> {
    fn apply(self, rhs: Rhs) -> Output;
}

/// `Even` or `Multivector`, which are closed under products.
pub trait Subalgebra: Element {
    /// The geometric product.
    fn product(self, other: Self) -> Self;
    /// The reverse.
    fn reversed(self) -> Self;
}

/// A unit type over real numbers, such as `Motor<f32>`. Only the macro implements it.
pub trait Versor: Element<Coefficient: Real, Full: Subalgebra> {
    /// The scalar part of `self` times the reverse of `other`.
    #[doc(hidden)]
    fn agreement(self, other: Self) -> Self::Coefficient;
    /// Its `normalize`.
    #[doc(hidden)]
    fn normalized(sum: Self::Span) -> Self::Full;
}

/// An array, for the sake of other arrays of its length.
pub trait Fields {
    type Each<U: Copy + Send + Sync>: Copy + Send + Sync + AsRef<[U]>;
    type Owning<U: Send>: Send + AsRef<[U]> + AsMut<[U]>;

    fn each<U: Copy + Send + Sync>(item: impl FnMut(usize) -> U) -> Self::Each<U>;
    fn owning<U: Send>(item: impl FnMut(usize) -> U) -> Self::Owning<U>;
}

/// A `U` for each field of `E`.
pub(crate) type Each<E, U> = <<E as Element>::Array as Fields>::Each<U>;

impl<T, const N: usize> Fields for [T; N] {
    type Each<U: Copy + Send + Sync> = [U; N];
    type Owning<U: Send> = [U; N];

    #[inline(always)]
    fn each<U: Copy + Send + Sync>(mut item: impl FnMut(usize) -> U) -> [U; N] {
        if N == 0 {
            return core::array::from_fn(item);
        }
        // `from_fn` would stay a call.
        let mut all = [item(0); N];
        for (index, to) in all.iter_mut().enumerate().skip(1) {
            *to = item(index);
        }
        all
    }

    #[inline(always)]
    fn owning<U: Send>(item: impl FnMut(usize) -> U) -> [U; N] {
        core::array::from_fn(item)
    }
}

/// The value that has this in each field.
#[inline(always)]
pub(crate) fn from_fields<E: Element>(field: impl Fn(usize) -> E::Coefficient) -> E {
    let (mut array, mut index) = (E::blank().store(), 0);
    let fields = array.as_mut();
    while index < fields.len() {
        fields[index] = field(index);
        index += 1;
    }
    E::load(array)
}

/// Moves a value to another type of its algebra, dropping what that type does not store.
#[inline(always)]
pub(crate) fn convert<From: Element, To: Element<Full = From::Full>>(value: From) -> To {
    To::project(value.widen())
}

/// Bit k is set if `E` stores a blade of grade k.
pub(crate) const fn grades<E: Element>() -> u8 {
    let (mut grades, mut masks) = (0, E::MASKS);
    while let [mask, rest @ ..] = masks {
        (grades, masks) = (grades | 1 << mask.count_ones(), rest);
    }
    grades
}

/// Which field of `E` stores `blade`, and with which sign.
pub(crate) fn locate<E: Element>(blade: Blade) -> Option<(Sign, usize)> {
    let index = E::MASKS.iter().position(|&mask| u64::from(mask) == blade.0)?;
    Some((if E::NEGATED >> index & 1 == 1 { Sign::Minus } else { Sign::Plus }, index))
}

/// What `x` stores for `blade`.
pub(crate) fn coefficient<E: Element>(x: E, blade: Blade) -> E::Coefficient {
    locate::<E>(blade)
        .map_or_else(Zero::zero, |(sign, index)| sign.apply(x.store().as_ref()[index]))
}

/// The value that stores this for each of its blades.
pub(crate) fn from_fn<E: Element>(coefficient: impl Fn(Blade) -> E::Coefficient) -> E {
    let mut fields = E::blank().store();
    for blade in Blade::all(E::ALGEBRA.dimension()) {
        if let Some((sign, index)) = locate::<E>(blade) {
            fields.as_mut()[index] = sign.apply(coefficient(blade));
        }
    }
    E::load(fields)
}

/// The fields of a unit versor. The invoking module can name a private field of its own struct,
/// but not one of ours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct ReadOnly<Fields>(Fields);

impl<Fields> ReadOnly<Fields> {
    /// Wraps the fields.
    #[inline(always)]
    pub const fn new(fields: Fields) -> Self {
        Self(fields)
    }
}

impl<Fields> Deref for ReadOnly<Fields> {
    type Target = Fields;

    #[inline(always)]
    fn deref(&self) -> &Fields {
        &self.0
    }
}
