//! What a formula remembers while it takes in a whole function, so that it computes nothing twice.

use super::origins::Origins;
use crate::algebra::{Number, Residue};
use crate::ir::{Polynomial, Variable};
use crate::ordered::Map;

#[derive(Clone)]
pub struct Memory {
    /// A variable or a constant for each sample. Equal samples mean equal values.
    known: Map<Residue, Polynomial>,
    /// The first temporary of each group that was named together.
    pub stages: Vec<usize>,
    /// The temporaries that stand for the coefficients of unit versors.
    pub units: Vec<Variable>,
    /// Polynomials in those that vanish.
    pub relations: Vec<Polynomial>,
    /// How many terms have been looked at.
    pub terms: usize,
    pub divides_by_zero: bool,
    /// They are followed only where it matters how a value was computed.
    pub origins: Option<Origins>,
    /// Whether a difference counts as an unknown number, so that it cancels nothing.
    pub hides_differences: bool,
}

impl Default for Memory {
    fn default() -> Self {
        let common = [Number::ZERO, Number::ONE, Number::integer(2), Number::HALF];
        Self {
            known: common.into_iter().map(|it| (it.residue(), Polynomial::constant(it))).collect(),
            stages: Vec::new(),
            units: Vec::new(),
            relations: Vec::new(),
            terms: 0,
            divides_by_zero: false,
            origins: None,
            hides_differences: false,
        }
    }
}

impl Memory {
    /// The first name of the value that has this `sample`, if it can stand in for `new`.
    pub fn recall(&mut self, sample: Residue, new: &Polynomial) -> Option<Polynomial> {
        let known = self.known.get(&sample).cloned();
        let known = known.or_else(|| self.known.get(&-sample).map(|it| -it))?;
        self.origins.as_mut().is_none_or(|it| it.can_replace(&known, new)).then_some(known)
    }

    pub fn remember(&mut self, sample: Residue, name: &Polynomial) {
        self.known.insert(sample, name.clone());
    }
}
