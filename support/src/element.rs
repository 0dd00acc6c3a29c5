//! How code in this crate sees a generated type.

use crate::lanes::RealOrLanes;
use crate::{Real, Ring};
use chevalley_core::{Blade, Names, Sign};
use core::ops::Deref;
use num_traits::{One, Zero};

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
    /// Whether the matrix of B has no inverse.
    pub is_degenerate: bool,
}

impl Algebra {
    pub fn dimension(&self) -> usize {
        self.names.labels.len()
    }

    /// Whether it has only its declared types, and no `Multivector`.
    pub const fn is_large(&self) -> bool {
        self.names.labels.len() > 6
    }
}

const NO_MULTIVECTOR: &str = "a large algebra has no `Multivector`";

/// A type that the macro has made. Only expansions can name this, through `__private`.
pub trait Sealed {}

/// A type of an unrolled algebra.
///
/// # Safety
///
/// It is `repr(C)`, and starts with one `Coefficient` for each of the `MASKS`, in the order of [`Element::store`]. `Array`
/// is an array of those. It has no other field that takes room, and any values are valid in them. A user's attribute may
/// still pack or pad it.
#[expect(unsafe_code, reason = "batches read the fields where they lie")]
pub unsafe trait Element: Copy + Sealed {
    /// The `T` of the type.
    type Coefficient: Ring;
    /// The fields, in the order of storage.
    type Array: Copy + Fields + AsRef<[Self::Coefficient]> + AsMut<[Self::Coefficient]>;
    /// The algebra's `Multivector`. A large algebra has none, and is known by its `Nil`.
    type Full: Element<Coefficient = Self::Coefficient, Full = Self::Full>;
    /// The smallest type that holds this one's sums and multiples. In a large algebra it is the type itself.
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
    const MASKS: &'static [u64];
    /// The fields that store the negated blade, as `e31` does.
    const NEGATED: &'static [usize] = &[];
    /// The mask of each blade whose coefficient is a constant.
    const CONSTANTS: &'static [u64] = &[];
    /// The first of those.
    const WEIGHT: Option<Blade> =
        if let [first, ..] = *Self::CONSTANTS { Some(Blade(first)) } else { None };
    /// The terms of the squared norm: two fields, and the absolute value of their factor.
    const NORM_TERMS: &'static [(u8, u8, f64)];

    /// The value whose fields are all zero.
    fn blank() -> Self;
    /// The inverse of [`Element::store`].
    fn load(array: Self::Array) -> Self;
    /// The fields.
    fn store(self) -> Self::Array;

    /// The coefficient of one of the `CONSTANTS`.
    fn constant(index: usize) -> Self::Coefficient {
        coefficient(Self::blank().widen(), Blade(Self::CONSTANTS[index]))
    }

    /// The same value, constants included.
    fn widen(self) -> Self::Full {
        unreachable!("{NO_MULTIVECTOR}")
    }

    /// Drops the blades that this type does not store.
    fn project(_full: Self::Full) -> Self {
        unreachable!("{NO_MULTIVECTOR}")
    }
}

/// A generated function of two operands, by the name of an operation. An associated `Output` would take the
/// compiler longer.
#[doc(hidden)]
pub trait Formula<Name, Rhs, Output> {
    fn apply(self, rhs: Rhs) -> Output;
}

/// `Even` or `Multivector`, or in a large algebra `Nil`, which are closed under products.
pub trait Subalgebra: Element {
    /// The geometric product.
    fn product(self, other: Self) -> Self;
    /// The reverse.
    fn reversed(self) -> Self;

    /// B(eᵢ, eⱼ). It is asked only of an algebra's `Full`.
    fn form(i: usize, j: usize) -> Self::Coefficient {
        let generator = |index| {
            from_fn::<Self>(
                |it| if it == Blade::generator(index) { One::one() } else { Zero::zero() },
            )
        };
        coefficient(generator(i).product(generator(j)), Blade::SCALAR)
    }
}

/// A unit type over real numbers, such as `Motor<f32>`. Only the macro implements it.
pub trait Versor: Element<Coefficient: Real, Full: Subalgebra> {
    /// The scalar part of `self` times the reverse of `other`.
    #[doc(hidden)]
    fn agreement(self, other: Self) -> Self::Coefficient;
    /// Its `normalize`, in place, on the fields of a `Full` that its `Span` holds. Those can be lanes.
    #[doc(hidden)]
    fn normalize_fields<R: RealOrLanes>(_sum: &mut [R]) {
        unreachable!("{NO_MULTIVECTOR}")
    }
}

/// The `normalize` of a `sum` of `V`s, whose coefficients are those of `E`.
#[inline(always)]
pub fn normalized<V: Versor, E: Element<Coefficient: RealOrLanes>>(sum: E::Span) -> E::Full {
    let mut fields = sum.widen().store();
    V::normalize_fields(fields.as_mut());
    E::Full::load(fields)
}

/// Replaces the `fields` of a `Full` by a function of what the `Span` of `E` holds of them.
#[inline(always)]
pub fn through_span<E: Element, Image: Element<Coefficient = E::Coefficient, Full = E::Full>>(
    fields: &mut [E::Coefficient],
    function: impl FnOnce(E::Span) -> Image,
) {
    let full: E::Full = from_fields(
        #[inline(always)]
        |field| fields[field],
    );
    fields.copy_from_slice(function(E::Span::project(full)).widen().store().as_ref());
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
pub fn from_fields<E: Element>(field: impl Fn(usize) -> E::Coefficient) -> E {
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
pub fn convert<From: Element, To: Element<Full = From::Full>>(value: From) -> To {
    To::project(value.widen())
}

/// Bit k is set if `E` stores a blade of grade k.
pub const fn grades<E: Element>() -> u64 {
    let (mut grades, mut masks) = (0, E::MASKS);
    while let [mask, rest @ ..] = masks {
        (grades, masks) = (grades | 1 << mask.count_ones(), rest);
    }
    grades
}

/// Whether its values are all those of some grades.
pub const fn holds_whole_grades<X: Element>() -> bool {
    let dimension = X::ALGEBRA.names.labels.len() as u128;
    let (mut whole, mut blades, mut grade) = (0, 1, 0);
    while grade <= dimension {
        whole += blades * (grades::<X>() as u128 >> grade & 1);
        (blades, grade) = (blades * (dimension - grade) / (grade + 1), grade + 1);
    }
    whole == X::MASKS.len() as u128 && X::WEIGHT.is_none() && !X::IS_UNIT
}

/// Which field of `E` stores `blade`, and with which sign.
pub fn locate<E: Element>(blade: Blade) -> Option<(Sign, usize)> {
    let index = E::MASKS.iter().position(|&mask| mask == blade.0)?;
    Some((sign_of::<E>(index), index))
}

/// Minus if this field stores the negated blade.
pub fn sign_of<E: Element>(field: usize) -> Sign {
    if E::NEGATED.contains(&field) { Sign::Minus } else { Sign::Plus }
}

/// What `x` stores for `blade`.
pub fn coefficient<E: Element>(x: E, blade: Blade) -> E::Coefficient {
    locate::<E>(blade)
        .map_or_else(Zero::zero, |(sign, index)| sign.apply(x.store().as_ref()[index]))
}

/// The value that stores this for each of its blades.
pub fn from_fn<E: Element>(coefficient: impl Fn(Blade) -> E::Coefficient) -> E {
    from_fields(|field| sign_of::<E>(field).apply(coefficient(Blade(E::MASKS[field]))))
}

/// Each blade with its coefficient: those of the fields, and then the constants.
pub fn terms<E: Element>(x: E) -> impl Iterator<Item = (Blade, E::Coefficient)> + Clone {
    let fields = x.store();
    let stored = E::MASKS.iter().enumerate();
    let stored = stored.map(move |(field, &mask)| {
        (Blade(mask), sign_of::<E>(field).apply(fields.as_ref()[field]))
    });
    stored.chain(constants::<E>())
}

pub fn constants<E: Element>() -> impl Iterator<Item = (Blade, E::Coefficient)> + Clone {
    E::CONSTANTS.iter().enumerate().map(|(index, &mask)| (Blade(mask), E::constant(index)))
}

/// The coefficient that every value of `E` has for a blade that it does not store.
pub fn fixed<E: Element>(blade: Blade) -> E::Coefficient {
    constants::<E>().find(|it| it.0 == blade).map_or_else(Zero::zero, |it| it.1)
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
