//! What each product and each linear map does to basis blades.

use super::blades::Blades;
use super::number::Number;
use super::residue::Residue;
use crate::catalog::{LinearMap, Operation, Requirement, Rule};
use crate::ordered::IntoVec;
use chevalley_core::{Blade, Form, Multiples, Sign, Terms};
use num_traits::Zero;

/// One term of the image of a blade, or of a pair of blades.
#[derive(Clone, Copy)]
pub struct Entry {
    pub blade: Blade,
    pub factor: Number,
    pub residue: Residue,
}

type Image = Vec<Entry>;

pub struct Algebra {
    pub form: Form<Number>,
    pub is_symmetric: bool,
    /// What the geometric product asks of coefficients.
    pub requirement: Requirement,
    /// The blades of each grade.
    pub grades: Vec<Blades>,
    /// For each product, the image of each pair of blades.
    products: Vec<(Operation, Vec<Image>)>,
    reverses: Vec<Terms<Number>>,
    /// The trace of multiplication by each blade, scaled so that 1 has trace 1.
    pub traces: Vec<Number>,
}

impl Algebra {
    pub fn new(form: Form<Number>) -> Self {
        let dimension = form.dimension();
        let blades = Blade::all(dimension);
        let column = |right| {
            let mut multiples = Multiples::new(&form, Terms::basis(right), usize::MAX);
            blades.clone().map(|left| multiples.by(left).map(image).unwrap_or_default()).into_vec()
        };
        let columns: Vec<Vec<Image>> = blades.clone().map(column).into_vec();
        let table = |&product: &Operation| {
            let pairs = blades.clone().flat_map(|a| blades.clone().map(move |b| (a, b)));
            (
                product,
                pairs.map(|(a, b)| apply(product.rule(), &columns, dimension, a, b)).into_vec(),
            )
        };
        let trace = |a: Blade| {
            let diagonal = blades.clone().zip(&columns).flat_map(|(b, column)| {
                column[a.0 as usize].iter().filter(move |entry| entry.blade == b)
            });
            diagonal.fold(Number::ZERO, |sum, entry| sum + entry.factor)
                * Number::Ratio(1, 1 << dimension)
        };
        let grade = |k| blades.clone().filter(|blade| blade.grade() == k).collect();
        let requirements =
            columns.iter().flatten().flatten().map(|entry| entry.factor.requirement());
        Self {
            requirement: requirements.fold(Requirement::Ring, Requirement::max),
            is_symmetric: form.is_symmetric(),
            grades: (0..=dimension as u32).map(grade).collect(),
            products: Operation::ALL.iter().filter(|it| it.is_product()).map(table).into_vec(),
            reverses: blades.clone().map(|blade| form.reverse(blade)).into_vec(),
            traces: blades.clone().map(trace).into_vec(),
            form,
        }
    }

    pub fn dimension(&self) -> usize {
        self.form.dimension()
    }

    /// The number of blades.
    pub fn size(&self) -> usize {
        self.traces.len()
    }

    /// The images of `left` times each blade.
    pub fn row(&self, product: Operation, left: usize) -> &[Image] {
        &self.table(product)[left * self.size()..][..self.size()]
    }

    fn table(&self, product: Operation) -> &[Image] {
        &self.products.iter().find(|it| it.0 == product).expect("the operation is a product").1
    }

    pub fn map(&self, map: LinearMap, blade: Blade) -> Vec<(Blade, Number)> {
        let signed = |(sign, blade): (Sign, Blade)| (blade, sign.apply(Number::ONE));
        let reverse = |sign: Sign| {
            let terms = self.reverses[blade.0 as usize].iter();
            terms.map(|(blade, &factor)| (blade, sign.apply(factor))).into_vec()
        };
        let trace = self.traces[blade.0 as usize];
        match map {
            LinearMap::Negate => vec![signed((Sign::Minus, blade))],
            LinearMap::Reverse => reverse(Sign::Plus),
            LinearMap::Involute => vec![signed((blade.involution(), blade))],
            LinearMap::Conjugate => reverse(blade.involution()),
            LinearMap::Dual => vec![signed(blade.dual(self.dimension()))],
            LinearMap::Undual => vec![signed(blade.undual(self.dimension()))],
            LinearMap::Grade(k) if blade.grade() == k => vec![(blade, Number::ONE)],
            LinearMap::Grade(_) => Vec::new(),
            LinearMap::Flip => vec![(Blade::SCALAR, trace + trace), (blade, -Number::ONE)],
        }
    }

    /// The blades of grade `k`, which may be above the dimension.
    pub fn grade(&self, k: usize) -> Blades {
        self.grades.get(k).copied().unwrap_or_default()
    }

    /// The least k with |a b| ≤ k |a| |b|, where |x| sums the absolute coefficients.
    pub fn product_bound(&self) -> f64 {
        let length = |image: &Image| image.iter().map(|entry| entry.factor.to_f64().abs()).sum();
        self.table(Operation::Geometric).iter().map(length).fold(1.0, f64::max)
    }
}

/// Each product of two blades, from the columns of the geometric product's table.
fn apply(rule: Rule, columns: &[Vec<Image>], dimension: usize, a: Blade, b: Blade) -> Image {
    let (ab, ba) = (&columns[b.0 as usize][a.0 as usize], &columns[a.0 as usize][b.0 as usize]);
    match rule {
        Rule::OuterOfDuals => {
            let meet = a.regressive(b, dimension);
            meet.map(|(sign, blade)| entry(blade, sign.apply(Number::ONE))).into_iter().into_vec()
        }
        Rule::BothOrders(sign) => {
            let forward = ab.iter().map(|entry| (entry.blade, entry.factor));
            let backward = ba.iter().map(|entry| (entry.blade, sign.apply(entry.factor)));
            let twice: Terms<Number> = forward.chain(backward).collect();
            twice.iter().map(|(blade, &factor)| entry(blade, factor * Number::HALF)).into_vec()
        }
        Rule::Sum(_) | Rule::Sandwich => unreachable!("the operation is a product"),
        Rule::Grades(_) | Rule::ScalarPart => ab
            .iter()
            .filter(|it| rule.keeps(a.grade(), b.grade(), it.blade.grade()))
            .copied()
            .into_vec(),
    }
}

fn entry(blade: Blade, factor: Number) -> Entry {
    debug_assert!(!factor.is_zero());
    Entry { blade, factor, residue: factor.residue() }
}

fn image(terms: &Terms<Number>) -> Image {
    terms.iter().map(|(blade, &factor)| entry(blade, factor)).into_vec()
}
