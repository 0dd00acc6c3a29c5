//! What each product and each linear map does to basis blades.

use super::blades::MOST_IN_SMALL;
use super::budget::Budget;
use super::image::{Entry, Image};
use super::number::Number;
use super::on_demand::OnDemand;
use super::tables::Tables;
use crate::catalog::{LinearMap, Operation, Requirement};
use crate::ordered::IntoVec;
use chevalley_core::{Blade, Form, Sign};
use num_traits::Zero;

pub struct Algebra {
    pub form: Form<Number>,
    pub is_symmetric: bool,
    /// What the geometric product asks of coefficients. In a large algebra, what that of vectors asks.
    pub requirement: Requirement,
    /// Only a large algebra spends it.
    pub budget: Budget,
    products: Products,
}

enum Products {
    Small(Tables),
    Large(OnDemand),
}

impl Algebra {
    pub fn new(form: Form<Number>) -> Self {
        let (dimension, mut requirement) = (form.dimension(), Requirement::Ring);
        let mut require = |factor: &Number| requirement = requirement.max(factor.requirement());
        let products = if dimension > MOST_IN_SMALL {
            (0..dimension * dimension)
                .for_each(|it| require(form.entry(it / dimension, it % dimension)));
            Products::Large(OnDemand::new(form.clone()))
        } else {
            let tables = Tables::new(&form);
            tables.of(Operation::Geometric).iter().flatten().for_each(|it| require(&it.factor));
            Products::Small(tables)
        };
        Self {
            is_symmetric: form.is_symmetric(),
            form,
            requirement,
            budget: Budget::unlimited(),
            products,
        }
    }

    pub fn dimension(&self) -> usize {
        self.form.dimension()
    }

    /// Whether the matrix of the form has no inverse, by elimination on its residues.
    pub fn is_degenerate(&self) -> bool {
        let size = self.dimension();
        let mut entries =
            (0..size * size).map(|it| self.form.entry(it / size, it % size).residue()).into_vec();
        for row in 0..size {
            let Some(column) = (0..size).find(|it| !entries[row * size + it].is_zero()) else {
                return true;
            };
            for below in row + 1..size {
                let (pivot, factor) =
                    (entries[row * size + column], entries[below * size + column]);
                for k in 0..size {
                    entries[below * size + k] =
                        entries[below * size + k] * pivot + -entries[row * size + k] * factor;
                }
            }
        }
        false
    }

    pub fn is_large(&self) -> bool {
        matches!(self.products, Products::Large(_))
    }

    /// Allows a large algebra so many terms from now on. A small one has no limit.
    pub fn renew_budget(&self, terms: usize) {
        self.budget.renew(if self.is_large() { terms } else { usize::MAX });
    }

    /// Whether the budget has room for a whole geometric product of so many pairs, and for the few like it that follow in any
    /// formula. If not, it gives up at once.
    pub fn can_multiply(&self, pairs: usize) -> bool {
        if pairs > self.budget.left() / 4 {
            self.budget.give_up();
        }
        !self.budget.is_spent()
    }

    /// Visits each term of the product of each of the `lefts` and each of the `rights`, with the places of those two.
    /// If a `grade` is given, it leaves out the others.
    pub fn for_each_term(
        &self,
        (product, grade): (Operation, Option<u32>),
        [lefts, rights]: [&[Blade]; 2],
        visit: &mut dyn FnMut(usize, usize, &Entry),
    ) {
        let table = match &self.products {
            Products::Small(tables) => tables.of(product),
            Products::Large(it) => {
                return it.for_each_term(&self.budget, (product, grade), [lefts, rights], visit);
            }
        };
        // Unoptimized, an iterator costs more than these bodies.
        let (mut i, dimension) = (0, self.dimension());
        while i < lefts.len() {
            let (row, mut j) = (&table[(lefts[i].0 as usize) << dimension..], 0);
            while j < rights.len() {
                let mut image = &row[rights[j].0 as usize][..];
                while let [entry, rest @ ..] = image {
                    match grade {
                        Some(grade) if grade != entry.blade.grade() => {}
                        _ => visit(i, j, entry),
                    }
                    image = rest;
                }
                j += 1;
            }
            i += 1;
        }
    }

    pub fn map(&self, map: LinearMap, blade: Blade) -> Vec<(Blade, Number)> {
        let signed = |(sign, blade): (Sign, Blade)| (blade, sign.apply(Number::ONE));
        let with_sign = |sign: Sign, image: &Image| {
            image.iter().map(|it| (it.blade, sign.apply(it.factor))).into_vec()
        };
        let reverse = |sign: Sign| match &self.products {
            Products::Small(tables) => with_sign(sign, &tables.reverses[blade.0 as usize]),
            Products::Large(it) => with_sign(sign, &it.reverse(&self.budget, blade)),
        };
        match map {
            LinearMap::Negate => vec![signed((Sign::Minus, blade))],
            LinearMap::Reverse => reverse(Sign::Plus),
            LinearMap::Involute => vec![signed((blade.involution(), blade))],
            LinearMap::Conjugate => reverse(blade.involution()),
            LinearMap::Dual => vec![signed(blade.dual(self.dimension()))],
            LinearMap::Undual => vec![signed(blade.undual(self.dimension()))],
            LinearMap::Grade(k) if blade.grade() == k => vec![(blade, Number::ONE)],
            LinearMap::Grade(_) => Vec::new(),
            LinearMap::Flip => {
                vec![(Blade::SCALAR, self.trace(blade) * Number::integer(2)), (blade, -Number::ONE)]
            }
        }
    }

    /// The trace of multiplication by a blade, scaled so that 1 has trace 1. By Wick's theorem it is the Pfaffian of
    /// the traces of its planes, and that of x ∧ y is (B(y, x) - B(x, y)) / 2.
    pub fn trace(&self, blade: Blade) -> Number {
        let mut indices = blade.indices();
        let Some(first) = indices.next() else { return Number::ONE };
        if self.is_symmetric
            || !blade.is_even()
            || self.is_large() && !self.budget.spend(indices.clone().count())
        {
            return Number::ZERO;
        }
        indices.zip(0..).fold(Number::ZERO, |sum, (other, between)| {
            match (*self.form.entry(other, first) - *self.form.entry(first, other)) * Number::HALF {
                plane if plane.is_zero() => sum,
                plane => {
                    sum + Sign::of_swaps(between).apply(plane)
                        * self.trace(blade.without(first).without(other))
                }
            }
        })
    }

    /// The least k with |a b| ≤ k |a| |b|, where |x| sums the absolute coefficients. Only routines need it, which a
    /// large algebra lacks.
    pub fn product_bound(&self) -> f64 {
        let Products::Small(tables) = &self.products else { return f64::MAX };
        let length = |image: &Image| image.iter().map(|entry| entry.factor.to_f64().abs()).sum();
        tables.of(Operation::Geometric).iter().map(length).fold(1.0, f64::max)
    }
}
