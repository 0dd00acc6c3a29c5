//! Value numbering: what a formula remembers while it takes in a whole function, so that it computes nothing twice.

use crate::algebra::{Number, Residue};
use crate::catalog::Primitive;
use crate::ir::{Id, Op, Polynomial, Variable};
use crate::ordered::{IntoVec, Map};

/// A value is compared with at most so many of those that it was computed from.
const MOST_SOURCES: usize = 512;

/// Why a function is traced.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Purpose {
    /// To learn what holds in exact arithmetic, where equal values are interchangeable.
    #[default]
    Proof,
    /// To run on floats, where they are not: `a * b * d / d` is NaN for some d, and `a² - 2 a b + b²` lacks digits that
    /// `(a - b)²` has.
    Code,
}

#[derive(Clone, Default)]
pub struct ValueNumbering {
    pub purpose: Purpose,
    /// The variables and the constant that have each sample. Equal samples mean equal values.
    known: Map<Residue, Vec<Polynomial>>,
    /// The id of each operation that is no named polynomial.
    pub(super) ids: Map<Op, Id>,
    /// The first temporary of each group that was named together.
    pub stages: Vec<usize>,
    /// The temporaries that the optimizer must take as they are.
    pub fixed: Vec<Variable>,
    /// Those of them that stand for the coefficients of unit versors.
    pub units: Vec<Variable>,
    /// Polynomials in those that vanish.
    pub relations: Vec<Polynomial>,
    /// The plain product for each temporary that holds a coefficient of a join.
    pub plain: Map<Id, Polynomial>,
    /// The two factors of each product that is taken to be zero where one of them is. Its slope need not be zero there.
    pub(super) guarded: Map<Id, [Polynomial; 2]>,
    /// How many terms have been looked at.
    pub terms: usize,
    pub divides_by_zero: bool,
}

impl ValueNumbering {
    pub fn new(purpose: Purpose) -> Self {
        let mut numbering = Self { purpose, ..Self::default() };
        for common in [Number::ZERO, Number::ONE, Number::integer(2), Number::HALF] {
            numbering.remember(common.residue(), &Polynomial::constant(common));
        }
        numbering
    }

    pub fn remember(&mut self, sample: Residue, name: &Polynomial) {
        let names = self.known.or_insert(sample, Vec::new());
        if names.is_empty() || self.purpose == Purpose::Code && !names.contains(name) {
            names.push(name.clone());
        }
    }

    /// A name with this `sample` that can stand in for `new`, in a formula of these `ops`.
    ///
    /// In code that is a constant, the same polynomial, or a value that `new` would be computed from. Any other could be
    /// NaN, or have lost its digits, where `new` has not.
    pub fn recall(&self, sample: Residue, new: &Polynomial, ops: &[Op]) -> Option<Polynomial> {
        let mut names = self.known.get(&sample).cloned().unwrap_or_default();
        names.extend(self.known.get(&-sample).into_iter().flatten().map(|name| -name));
        if self.purpose == Purpose::Proof || names.is_empty() {
            return names.into_iter().next();
        }
        let is_same = |index: usize| match &ops[index] {
            Op::Polynomial(earlier) => earlier == new || *earlier == -new,
            _ => false,
        };
        let plainly = |name: &&Polynomial| name.degree() == 0 || name.temporaries().any(is_same);
        names.iter().find(plainly).cloned().or_else(|| {
            let sources = sources(new, ops);
            names.into_iter().find(|name| name.variables().all(|it| sources.get(&it).is_some()))
        })
    }
}

/// The nearest of the variables that a `polynomial` is computed from. The sides of a choice are not among them.
fn sources(polynomial: &Polynomial, ops: &[Op]) -> Map<Variable, ()> {
    let (mut found, mut queue) = (Map::default(), polynomial.variables().into_vec());
    let mut next = 0;
    while next < queue.len() && found.iter().len() < MOST_SOURCES {
        let variable = queue[next];
        next += 1;
        match variable.temporary().map(|index| &ops[index]) {
            _ if !found.insert(variable, ()) => {}
            Some(Op::Polynomial(definition)) => queue.extend(definition.variables()),
            Some(Op::Primitive(Primitive::Choose, _)) | None => {}
            Some(op) => op.for_each_input(&mut |&input| queue.push(input.variable())),
        }
    }
    found
}
