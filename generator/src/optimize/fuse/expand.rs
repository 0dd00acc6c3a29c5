//! Multiplies out temporaries, as far as that stays small.

use super::lines::Lines;
use crate::ir::{Monomial, Polynomial, Variable};
use std::ops::Range;

/// One coefficient is not expanded to more terms than this, before they cancel.
const MOST_TERMS: usize = 192;
/// One move stops expanding after this many terms.
const MOST_IN_ALL: usize = 3_000;
/// Nor does it look further back than this many lines.
const DEEPEST: usize = 12;

pub struct Expander<'l> {
    /// Of the temporaries that are to be multiplied out.
    definitions: Vec<Option<&'l Polynomial>>,
    expansions: Vec<Option<Polynomial>>,
    depth: usize,
    pub effort: usize,
}

impl<'l> Expander<'l> {
    /// The names in `kept` stay, as relations are written in them.
    pub fn new(formula: &'l Lines, through: &Range<usize>, kept: &[Variable]) -> Self {
        let mut definitions = vec![None; formula.temporaries];
        for line in formula.lines.iter().filter(|line| through.contains(&line.id)) {
            definitions[line.id] = line.named_polynomial();
        }
        kept.iter().filter_map(|it| it.temporary()).for_each(|index| definitions[index] = None);
        Self { expansions: vec![None; definitions.len()], definitions, depth: 0, effort: 0 }
    }

    /// `None` if it would swell. A temporary that would swell by itself stays a name.
    pub fn expand(&mut self, polynomial: &Polynomial) -> Option<Polynomial> {
        let mut is_changed = false;
        for index in polynomial.temporaries() {
            if self.depth < DEEPEST
                && let Some(definition) = self.definitions[index].take()
            {
                self.depth += 1;
                self.expansions[index] = self.expand(definition);
                self.depth -= 1;
            }
            is_changed |= self.expansions[index].is_some();
        }
        if !is_changed {
            return Some(polynomial.clone());
        }
        let expansion = |variable: Variable| self.expansions[variable.temporary()?].as_ref();
        let mut size = 0;
        for (monomial, _) in polynomial.terms() {
            let (terms, degree) = monomial.variables().fold((1, 0), |(terms, degree), variable| {
                let factor =
                    expansion(variable).map_or((1, 1), |it| (it.terms().len(), it.degree()));
                (terms * factor.0, degree + factor.1)
            });
            size += terms;
            if degree > Monomial::MOST_VARIABLES || size > MOST_TERMS.min(MOST_IN_ALL - self.effort)
            {
                return None;
            }
        }
        let expanded = polynomial.substitute(expansion);
        self.effort += size;
        Some(expanded)
    }
}
