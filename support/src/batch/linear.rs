//! The action of a versor as a matrix, and slices streamed through it.
//!
//! The columns of the matrix are the images of blades. Grades and null generators tell at compile time which entries
//! vanish.

use super::threads::{check_lengths, run};
use crate::element::{Each, Element, Fields, convert, from_fields};
use crate::numerics::size::zip;
use crate::ops::{Transform, TransformInPlace, TransformSlice};
use crate::registers::Cpu;
use num_traits::{One, Zero};

/// A type that threads can share.
pub trait Item: Element<Coefficient: Send + Sync> + Send + Sync {}

impl<X: Element<Coefficient: Send + Sync> + Send + Sync> Item for X {}

/// From the fields of `X` to those of `Y`. A loop clones it, so that its entries can stay in registers.
#[derive(Clone)]
pub struct Matrix<X: Item, Y: Item> {
    pub(super) rows: Each<Y, AffineRow<X, Y::Coefficient>>,
}

/// The image of the constants of `X`, and the factor of each field.
type AffineRow<X, T> = (T, Each<X, T>);

impl<X: Item, Y: Item> Matrix<X, Y> {
    /// Otherwise a batch transforms one value after another. A large algebra has no type for a value without its constants.
    pub(super) const IS_POSSIBLE: bool = X::MASKS.len() <= 64
        && Y::MASKS.len() <= 64
        && !(X::ALGEBRA.is_large() && X::WEIGHT.is_some());

    /// For each row, the columns that can be other than zero. A versor keeps grades, and never takes a
    /// null generator away.
    pub(super) const PATTERN: [u64; 64] = {
        let (mut pattern, mut entry, width) = ([0; 64], 0, X::MASKS.len());
        let radical = X::ALGEBRA.radical.0;
        while Self::IS_POSSIBLE && entry < width * Y::MASKS.len() {
            let (from, to) = (X::MASKS[entry % width], Y::MASKS[entry / width]);
            if from.count_ones() == to.count_ones() && from & radical & !to == 0 {
                pattern[entry / width] |= 1 << (entry % width);
            }
            entry += 1;
        }
        pattern
    };

    /// Maps `fields` of any kind. `splat` makes that of an entry.
    #[inline(always)]
    pub(super) fn multiply<Field: Copy>(
        &self,
        fields: &[Field],
        image: &mut [Field],
        splat: impl Fn(Y::Coefficient) -> Field,
        mul_add: impl Fn(Field, Field, Field) -> Field,
    ) {
        let (rows, mut row) = (self.rows.as_ref(), 0);
        // Unoptimized, a `for` costs more than these bodies.
        while row < const { Y::MASKS.len() } {
            let (entries, pattern) = (rows[row].1.as_ref(), const { &Self::PATTERN }[row]);
            let (mut sum, mut column) = (splat(rows[row].0), 0);
            while column < const { X::MASKS.len() } {
                if pattern >> column & 1 == 1 {
                    sum = mul_add(splat(entries[column]), fields[column], sum);
                }
                column += 1;
            }
            image[row] = sum;
            row += 1;
        }
    }
}

#[inline(always)]
fn fields<Y: Item>(image: Y) -> Each<Y, Y::Coefficient> {
    Y::Array::each(|row| image.store().as_ref()[row])
}

impl<X: Item, Y: Item<Coefficient = X::Coefficient>> Matrix<X, Y> {
    #[inline(always)]
    fn of_columns(columns: Each<X, Each<Y, Y::Coefficient>>, offset: Y) -> Self {
        let row = |row: usize| {
            (offset.store().as_ref()[row], X::Array::each(|it| columns.as_ref()[it].as_ref()[row]))
        };
        Self { rows: Y::Array::each(row) }
    }

    #[inline(always)]
    fn apply(&self, cpu: Cpu, x: X) -> Y {
        let mut image = Y::blank().store();
        self.multiply(
            x.store().as_ref(),
            image.as_mut(),
            #[inline(always)]
            |it| it,
            #[inline(always)]
            |a, b, c| cpu.mul_add(a, b, c),
        );
        Y::load(image)
    }

    /// Says whether it has set `to`. That needs types of three `f32`, and a CPU with a quick way to take those apart.
    #[inline(always)]
    fn apply_to_eight(&self, cpu: Cpu, from: [X; 8], to: &mut [Y; 8]) -> bool {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if const { X::MASKS.len() == 3 && Y::MASKS.len() == 3 } && cpu.is_avx2() {
            use super::triples;
            use crate::registers::F32x8;
            use chevalley_core::cast;
            let Some(columns) = triples::load(cpu, &from) else { return false };
            let mut images = columns;
            let splat = |entry| columns[0].filled(cast(entry).unwrap_or(f32::NAN));
            self.multiply(&columns, &mut images, splat, F32x8::mul_add);
            return triples::store(images, to);
        }
        let _ = (cpu, from, to);
        false
    }

    /// The map that first multiplies some of the fields by `scale`.
    #[inline]
    pub fn after_scaling(self, is_scaled: impl Fn(usize) -> bool, scale: X::Coefficient) -> Self {
        let row = |row: usize| {
            let (offset, entries) = &self.rows.as_ref()[row];
            let entries = entries.as_ref();
            (
                *offset,
                X::Array::each(|it| if is_scaled(it) { entries[it] * scale } else { entries[it] }),
            )
        };
        Self { rows: Y::Array::each(row) }
    }

    #[track_caller]
    pub fn transform_slice(self, from: &[X], to: &mut [Y]) {
        check_lengths("elements", from.len(), to.len());
        run(
            to,
            #[inline(always)]
            |cpu, first, to: &mut [Y]| {
                let matrix = self.clone();
                let from = &from[first..][..to.len()];
                if matrix.unoptimized(cpu, from, to) {
                    return;
                }
                let mut done = 0;
                for (to, from) in to.as_chunks_mut().0.iter_mut().zip(from.as_chunks().0) {
                    if !matrix.apply_to_eight(cpu, *from, to) {
                        break;
                    }
                    done += to.len();
                }
                for (to, &from) in to[done..].iter_mut().zip(&from[done..]) {
                    *to = matrix.apply(cpu, from);
                }
            },
        );
    }
}

impl<X: Item> Matrix<X, X> {
    /// Of an affine `map` that keeps what a versor keeps. `about_origin` is the same map without its shift, whose images of
    /// points lose no digits to a far offset.
    #[inline]
    pub fn of_map(map: impl Fn(X) -> X, about_origin: impl Fn(X) -> X) -> Self {
        let columns = X::Array::each(
            #[inline(always)]
            |index| {
                let x = from_fields(|field| if field == index { One::one() } else { Zero::zero() });
                fields(if X::WEIGHT.is_some() { about_origin(x) } else { map(x) })
            },
        );
        Self::of_columns(columns, if X::WEIGHT.is_some() { map(X::blank()) } else { X::blank() })
    }

    pub fn transform_in_place(self, values: &mut [X]) {
        run(
            values,
            #[inline(always)]
            |cpu, _, values: &mut [X]| {
                let matrix = self.clone();
                if matrix.unoptimized_in_place(cpu, values) {
                    return;
                }
                let mut done = 0;
                for eight in values.as_chunks_mut().0 {
                    if !matrix.apply_to_eight(cpu, *eight, eight) {
                        break;
                    }
                    done += eight.len();
                }
                for value in &mut values[done..] {
                    *value = matrix.apply(cpu, *value);
                }
            },
        );
    }
}

/// A generated type whose `transform` takes `X`, and so has a matrix there.
pub trait Action<X: Item>: Element {
    /// The type of the images.
    type Image: Item<Coefficient = X::Coefficient>;

    #[doc(hidden)]
    fn matrix(self) -> Matrix<X, Self::Image>;
    #[doc(hidden)]
    fn image(self, x: X) -> Self::Image;
}

impl<V, X: Item, Y: Item<Coefficient = X::Coefficient, Full = X::Full>> Action<X> for V
where
    V: Element + Transform<X, Output = Y> + Transform<X::Span, Output: Element<Full = X::Full>>,
{
    type Image = Y;

    #[inline(always)]
    fn image(self, x: X) -> Y {
        self.transform(x)
    }

    /// The columns are images of blades. As differences of points they would lose digits to a far offset.
    #[inline]
    fn matrix(self) -> Matrix<X, Y> {
        let columns = X::Array::each(
            #[inline(always)]
            |index| {
                let one = |field| if field == index { One::one() } else { Zero::zero() };
                if const { X::ALGEBRA.is_large() } {
                    return fields(self.transform(from_fields::<X>(one)));
                }
                let blade = from_fields::<X>(one).widen();
                let without_constants = zip(blade, X::blank().widen(), |a, b| a - b);
                fields::<Y>(convert(self.transform(X::Span::project(without_constants))))
            },
        );
        let offset = if X::WEIGHT.is_some() { self.transform(X::blank()) } else { Y::blank() };
        Matrix::of_columns(columns, offset)
    }
}

impl<V: Action<X>, X: Item> TransformSlice<X> for V {
    type Output = V::Image;

    #[track_caller]
    fn transform_slice(self, from: &[X], to: &mut [V::Image]) {
        if const { !Matrix::<X, V::Image>::IS_POSSIBLE } {
            check_lengths("elements", from.len(), to.len());
            return to.iter_mut().zip(from).for_each(|(to, &from)| *to = self.image(from));
        }
        self.matrix().transform_slice(from, to);
    }
}

impl<V: Action<X, Image = X>, X: Item> TransformInPlace<X> for V {
    fn transform_in_place(self, values: &mut [X]) {
        if const { !Matrix::<X, X>::IS_POSSIBLE } {
            return values.iter_mut().for_each(|value| *value = self.image(*value));
        }
        self.matrix().transform_in_place(values);
    }
}
