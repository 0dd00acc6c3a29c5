//! Products, and the choice between their algorithms.

mod dense;
mod orthogonal;
mod rota_stein;
mod route;
mod work;

pub(crate) use dense::by_rows;
pub use route::Route;
pub(crate) use route::fastest_route;

use crate::coefficient::{check_square, half, view};
use crate::error::or_panic;
use crate::float::Kernels;
use crate::matrix::Cache;
use crate::storage::Sum;
use crate::{Algebra, Coefficient, Error, Multivector, Symbolic};
use chevalley_core::{
    Blade, Form, Multiples, Operation, Rule, Sign, Terms, grades_of_product, power, vanishes,
};
use orthogonal::Squares;
use rota_stein::Table;
use std::collections::BTreeMap;
use std::sync::Arc;

/// A way to compute the Clifford product. All give the same result, but for rounding.
///
/// The first two are from section 3 of Abłamowicz and Fauser, "Mathematics of CLIFFORD".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Chevalley's recursion, which peels one generator at a time off the left factor.
    Chevalley,
    /// Rota-Stein cliffordization, which makes no term that later cancels.
    RotaStein,
    /// Counts swaps, which is enough if the form is diagonal. Any other form takes `RotaStein`.
    Orthogonal,
}

pub(crate) type Custom<T> = Arc<dyn Fn(u64, u64) -> Vec<(u64, T)> + Send + Sync>;

/// A form, and what products need to know of it.
pub(crate) struct Engine<T> {
    pub form: Form<T>,
    /// The 1 of the coefficients, which carries their modulus if they have one.
    pub one: T,
    pub is_symmetric: bool,
    /// For each generator x, the generators y with B(x, y) ≠ 0.
    rows: Vec<u64>,
    /// Those of them for which it has a symbol that no entry has but this one and its mirror image.
    own_symbols: Vec<u64>,
    has_symbols: bool,
    squares: Option<Squares>,
    table: Table<T>,
    pub matrices: Cache<T>,
}

impl<T: Coefficient> Engine<T> {
    pub fn new(form: Form<T>, one: T) -> Self {
        let indices = 0..form.dimension();
        let masks = |is_wanted: &dyn Fn(&T) -> bool| -> Vec<u64> {
            let row =
                |i| indices.clone().map(|j| u64::from(is_wanted(form.entry(i, j))) << j).sum();
            indices.clone().map(row).collect()
        };
        let rows = masks(&|entry| !vanishes(entry));
        let mut uses: BTreeMap<&str, usize> = BTreeMap::new();
        for (i, j) in indices.clone().flat_map(|i| indices.clone().map(move |j| (i, j))) {
            symbols(form.entry(i, j)).into_iter().for_each(|it| *uses.entry(it).or_default() += 1);
        }
        let own_symbols = masks(&|entry| symbols(entry).iter().any(|it| uses[it] <= 2));
        let has_symbols = !uses.is_empty();
        let is_diagonal = rows.iter().enumerate().all(|(index, row)| row & !(1 << index) == 0);
        let squares = is_diagonal.then(|| Squares::of(&form));
        Self {
            is_symmetric: form.is_symmetric(),
            rows,
            own_symbols,
            has_symbols,
            squares,
            table: Table::default(),
            matrices: Cache::default(),
            form,
            one,
        }
    }

    pub fn is_diagonal(&self) -> bool {
        self.squares.is_some()
    }

    /// By the benchmark `products`: cancelled terms cost little only where they are numbers, and the
    /// recursion wins only where most generators meet and the products are too many to remember.
    pub fn fastest(&self) -> Algorithm {
        let dimension = self.form.dimension();
        let entries: u32 = self.rows.iter().map(|row| row.count_ones()).sum();
        if self.squares.is_some() {
            Algorithm::Orthogonal
        } else if self.has_symbols || entries as usize <= 2 * dimension || dimension <= 6 {
            Algorithm::RotaStein
        } else {
            Algorithm::Chevalley
        }
    }
}

impl<T: Coefficient> Algebra<T> {
    /// A product under this algebra's form, as an element of the algebra of `a`.
    fn multiply(
        &self,
        product: Operation,
        a: &Multivector<T>,
        b: &Multivector<T>,
    ) -> Result<Multivector<T>, Error> {
        a.check_algebra(b)?;
        let (engine, home) = (self.engine(), a.algebra());
        self.check_same_space(home)?;
        if std::ptr::eq(self, home)
            && let Some(result) = by_faster_route(product, a, b)
        {
            return result;
        }
        if home.work_limit().is_some() && product != Operation::Regressive {
            home.check_work(work::estimate(engine, product, a, b))?;
        }
        let has_both_orders = matches!(product.rule(), Rule::BothOrders(_));
        let result = match (product, self.custom(), self.algorithm(), &engine.squares) {
            (Operation::Regressive, ..) => {
                Ok(self.multiply(Operation::Outer, &a.dual(), &b.dual())?.undual())
            }
            (Operation::Outer, ..) => Squares::NULL.multiply(engine, product, a, b),
            (Operation::Geometric, Some(custom), ..) => by_custom(custom, a, b),
            (_, custom, ..) if has_both_orders && (custom.is_some() || !engine.is_symmetric) => {
                let (ab, ba) = (a.try_mul(b)?, b.try_mul(a)?);
                let is_sum = matches!(product.rule(), Rule::BothOrders(Sign::Plus));
                let twice = if is_sum { ab.try_add(&ba)? } else { ab.try_sub(&ba)? };
                let halves =
                    twice.iter().map(|(blade, coefficient)| Ok((blade, half(coefficient)?)));
                Ok(Multivector::from_sorted(home, halves.collect::<Result<_, Error>>()?))
            }
            (Operation::Geometric, _, Algorithm::Chevalley, _) => by_recursion(&engine.form, a, b),
            (.., Algorithm::Orthogonal | Algorithm::Chevalley, Some(squares)) => {
                squares.multiply(engine, product, a, b)
            }
            _ => rota_stein::multiply(engine, product, a, b),
        }?;
        // Under a symmetric form, the terms of the highest grades cancel only in exact arithmetic.
        let has_cancelled = (product == Operation::Geometric || has_both_orders)
            && engine.is_symmetric
            && !engine.is_diagonal()
            && self.custom().is_none();
        Ok(if has_cancelled { without_impossible_grades(result, a, b, true) } else { result })
    }
}

fn symbols<T: Coefficient>(coefficient: &T) -> Vec<&str> {
    view(coefficient).map(Symbolic::symbols).unwrap_or_default()
}

/// Drops what rounding has put in grades that the product of `a` and `b` cannot have.
pub(crate) fn without_impossible_grades<T: Coefficient>(
    product: Multivector<T>,
    a: &Multivector<T>,
    b: &Multivector<T>,
    is_symmetric: bool,
) -> Multivector<T> {
    let n = (a.generators().0 | b.generators().0).count_ones();
    let [left, right] = [a, b].map(|x| {
        let has_all = (0..=n as usize).all(|k| x.get(Blade::pseudoscalar(k)).is_some());
        let grades = if has_all {
            u128::MAX
        } else {
            x.iter().fold(0, |all, (blade, _)| all | 1 << blade.grade())
        };
        (0..=n).filter(move |k| grades >> k & 1 == 1)
    });
    let pairs = left.flat_map(|r| right.clone().map(move |s| (r, s)));
    let possible = pairs.fold(0, |all, (r, s)| all | grades_of_product(r, s, n, is_symmetric));
    if possible.count_ones() > n {
        product
    } else {
        product.keep(|blade| possible >> blade.grade() & 1 == 1)
    }
}

/// `None` if the product is left to the sparse route.
fn by_faster_route<T: Coefficient>(
    product: Operation,
    a: &Multivector<T>,
    b: &Multivector<T>,
) -> Option<Result<Multivector<T>, Error>> {
    let kernels = Kernels::of()?;
    let by_rows = || match a.algebra().check_work(route::time_by_rows(a, b) / work::NANOSECONDS) {
        Ok(()) => (kernels.by_rows)(a, b).map(Ok),
        Err(_) => None,
    };
    match product {
        Operation::Geometric => match a.route(b) {
            Route::Sparse => None,
            Route::Dense => by_rows(),
            Route::Matrix => (kernels.by_matrices)(a, b).transpose().or_else(by_rows),
        },
        Operation::ScalarProduct
            if !a.algebra().engine().is_diagonal() && a.route(b) == Route::Matrix =>
        {
            (kernels.by_matrices)(a, b).transpose()
        }
        _ => None,
    }
}

fn by_recursion<T: Coefficient>(
    form: &Form<T>,
    a: &Multivector<T>,
    b: &Multivector<T>,
) -> Result<Multivector<T>, Error> {
    let (algebra, limit) = (a.algebra(), a.algebra().term_limit());
    let right: Terms<T> =
        b.iter().map(|(blade, coefficient)| (blade, coefficient.clone())).collect();
    let mut sum = Sum::new(algebra, a.count().saturating_mul(right.len()));
    let mut multiples = Multiples::new(form, right.clone(), limit);
    for (blade, left) in a.iter() {
        if multiples.by(blade).is_none() {
            // What earlier blades left behind may be all that is in the way.
            multiples = Multiples::new(form, right.clone(), limit);
        }
        let multiple = multiples.by(blade).ok_or(Error::TooLarge { what: "terms", limit })?;
        multiple
            .iter()
            .try_for_each(|(blade, term)| sum.add(blade, left.clone() * term.clone()))?;
    }
    Ok(sum.finish())
}

fn by_custom<T: Coefficient>(
    product: &Custom<T>,
    a: &Multivector<T>,
    b: &Multivector<T>,
) -> Result<Multivector<T>, Error> {
    let algebra = a.algebra();
    let mut sum = Sum::new(algebra, a.count().saturating_mul(b.count()));
    for ((x, left), (y, right)) in
        a.terms().flat_map(|left| b.terms().map(move |right| (left, right)))
    {
        for (mask, factor) in product(x, y) {
            sum.add(
                algebra.check_mask(mask)?,
                left.clone() * right.clone() * algebra.admit(factor)?,
            )?;
        }
    }
    Ok(sum.finish())
}

macro_rules! products {
    ($($product:ident, $checked:ident $(, $plain:ident)?: $doc:literal;)*) => {$(
        #[doc = $doc]
        pub fn $checked(&self, other: &Self) -> Result<Self, Error> {
            self.algebra().multiply(Operation::$product, self, other)
        }

        $(
            #[doc = $doc]
            #[must_use]
            #[track_caller]
            pub fn $plain(&self, other: &Self) -> Self {
                or_panic(self.$checked(other))
            }
        )?
    )*};
}

impl<T: Coefficient> Multivector<T> {
    products! {
        Geometric, try_mul: "The geometric product, `a * b`.";
        Outer, try_outer: "The outer product, `a ^ b`.";
        Regressive, try_regressive: "The regressive product, `a & b`, which is `undual(dual(a) ^ dual(b))`.";
        Inner, try_inner: "The inner product, `a | b`: from grades r and s, grade |r - s| of the geometric product.";
        LeftContraction, try_left_contraction, left_contraction: "From grades r and s, grade s - r of the geometric product.";
        RightContraction, try_right_contraction, right_contraction: "From grades r and s, grade r - s of the geometric product.";
        Commutator, try_commutator, commutator: "(ab - ba) / 2. Nothing is halved if the form is symmetric.";
    }

    /// A sum or a product by its row in the catalogue, for the types that `clifford_algebra!` wraps around this one.
    #[doc(hidden)]
    pub fn try_apply(&self, operation: Operation, other: &Self) -> Result<Self, Error> {
        match operation.rule() {
            Rule::Sum(Sign::Plus) => self.try_add(other),
            Rule::Sum(Sign::Minus) => self.try_sub(other),
            _ => self.algebra().multiply(operation, self, other),
        }
    }

    /// The route that `self * other` tries. It takes an earlier one where that cannot serve.
    pub fn route(&self, other: &Self) -> Route {
        let algebra = self.algebra();
        let kernels =
            Kernels::of().filter(|_| algebra.custom().is_none() && algebra == other.algebra());
        match (kernels, algebra.route()) {
            (Some(_), Some(route)) => route,
            (Some(kernels), None)
                if self.count().saturating_mul(other.count()) >= route::FEWEST_PAIRS =>
            {
                (kernels.fastest_route)(self, other)
            }
            _ => Route::Sparse,
        }
    }

    /// The scalar part of the geometric product.
    pub fn try_scalar_product(&self, other: &Self) -> Result<T, Error> {
        Ok(self
            .algebra()
            .multiply(Operation::ScalarProduct, self, other)?
            .coefficient(Blade::SCALAR.0))
    }

    /// The scalar part of the geometric product.
    #[track_caller]
    pub fn scalar_product(&self, other: &Self) -> T {
        or_panic(self.try_scalar_product(other))
    }

    /// The scalar part of `x * x.reverse()`.
    pub fn try_norm_squared(&self) -> Result<T, Error> {
        self.try_scalar_product(&self.try_reverse()?)
    }

    /// The scalar part of `x * x.reverse()`.
    #[track_caller]
    pub fn norm_squared(&self) -> T {
        or_panic(self.try_norm_squared())
    }

    /// The Clifford product under the form of `second`, an algebra of the same dimension.
    pub fn product_in(&self, second: &Algebra<T>, other: &Self) -> Result<Self, Error> {
        second.multiply(Operation::Geometric, self, other)
    }

    /// The left contraction under the form of `second`.
    pub fn left_contraction_in(&self, second: &Algebra<T>, other: &Self) -> Result<Self, Error> {
        second.multiply(Operation::LeftContraction, self, other)
    }

    /// The right contraction under the form of `second`.
    pub fn right_contraction_in(&self, second: &Algebra<T>, other: &Self) -> Result<Self, Error> {
        second.multiply(Operation::RightContraction, self, other)
    }

    /// The dotted wedge: the Clifford product under F, the antisymmetric part of the form.
    pub fn dotted_wedge(&self, other: &Self) -> Result<Self, Error> {
        self.product_in(&self.algebra().split()?.1, other)
    }

    /// A power, by repeated squaring. It stops before an exact coefficient passes 2¹⁸ bits.
    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        let square = |x: &Self| {
            x.iter().try_for_each(|(_, it)| check_square(it)).and_then(|()| x.try_mul(x))
        };
        Ok(power(self, exponent, square, Self::try_mul)?.unwrap_or_else(|| self.algebra().one()))
    }
}
