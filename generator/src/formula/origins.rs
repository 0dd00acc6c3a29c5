//! What each value of a formula was computed from.
//!
//! Equal samples mean equal values in exact arithmetic, but `a * b * d / d` is NaN where `a * b` is not, and
//! `a² - 2 a b + b²` lacks digits that `(a - b)²` has. So in a function with a choice or a difference, an earlier
//! value stands in for a new one only if it has no origin that the new one lacks.

use crate::catalog::Primitive;
use crate::ir::{Id, Op, Polynomial, Source, Variable};
use crate::ordered::Map;
use std::rc::Rc;

/// A field of a parameter, or an operation that is no polynomial.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    Field(Variable),
    Operation(Id),
}

#[derive(Clone, Default)]
pub struct Origins {
    /// Each origin's place is its bit.
    bits: Map<Origin, ()>,
    /// Each operation once, with inputs that are places here.
    distinct: Map<Op, ()>,
    /// For each operation of the formula, its place in `distinct`, and the bits of its origins.
    of_ops: Vec<(Id, Rc<[u64]>)>,
}

impl Origins {
    /// Takes in the next operation of the formula.
    pub fn push(&mut self, op: &Op) {
        let mut same = op.clone();
        same.change_inputs(&mut |input| *input = self.of_ops[input.0].0);
        let place = Id(self.distinct.place_or_insert(same, ()));
        let mut all = Vec::new();
        match op {
            Op::Polynomial(polynomial) => all = self.of(polynomial),
            // Nothing that was computed from their operands may take the place of these, not even one side.
            Op::Subtract(..) | Op::Primitive(Primitive::Choose, _) => {
                self.add(&mut all, Origin::Operation(place))
            }
            _ => {
                op.for_each_input(&mut |input| unite(&mut all, &self.of_ops[input.0].1));
                self.add(&mut all, Origin::Operation(place));
            }
        }
        self.of_ops.push((place, all.into()));
    }

    pub fn can_replace(&mut self, earlier: &Polynomial, new: &Polynomial) -> bool {
        let (earlier, mut new) = (self.of(earlier), self.of(new));
        new.resize(new.len().max(earlier.len()), 0);
        earlier.iter().zip(&new).all(|(earlier, new)| earlier & !new == 0)
    }

    fn of(&mut self, polynomial: &Polynomial) -> Vec<u64> {
        let mut all = Vec::new();
        for (monomial, _) in polynomial.terms() {
            for variable in monomial.variables() {
                match variable.source() {
                    Source::Field { .. } => self.add(&mut all, Origin::Field(variable)),
                    Source::Temporary(index) => unite(&mut all, &self.of_ops[index].1),
                }
            }
        }
        all
    }

    fn add(&mut self, all: &mut Vec<u64>, origin: Origin) {
        let bit = self.bits.place_or_insert(origin, ());
        all.resize(all.len().max(bit / 64 + 1), 0);
        all[bit / 64] |= 1 << (bit % 64);
    }
}

fn unite(all: &mut Vec<u64>, more: &[u64]) {
    all.resize(all.len().max(more.len()), 0);
    all.iter_mut().zip(more).for_each(|(all, more)| *all |= more);
}
