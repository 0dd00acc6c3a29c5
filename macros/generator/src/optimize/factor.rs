//! Polynomials as expressions, with common constants and variables factored out.

use super::signed::{Lowering, Signed};
use crate::algebra::Number;
use crate::ir::{Monomial, Term, Variable};
use crate::ordered::Map;
use chevalley_core::Sign;

impl Lowering {
    pub fn polynomial(&mut self, terms: &[Term]) -> Signed {
        if let [(monomial, factor)] = *terms
            && factor.is_sign()
        {
            return self.monomial(monomial, factor.sign());
        }
        let mut addends = Vec::new();
        let mut groups: Vec<(Number, Vec<(Monomial, Sign)>)> = Vec::new();
        for &(monomial, factor) in terms {
            let (size, term) = (factor.abs(), (monomial, factor.sign()));
            if monomial == Monomial::ONE {
                addends.push(self.constant(factor));
            } else if let Some((_, group)) = groups.iter_mut().find(|(known, _)| *known == size) {
                group.push(term);
            } else {
                groups.push((size, vec![term]));
            }
        }
        for (size, group) in groups {
            let sum = self.horner(group);
            addends.push(match size {
                Number::ONE => sum,
                Number::Ratio(2, 1) => self.add(sum, sum),
                _ => {
                    let size = self.constant(size);
                    self.multiply(size, sum)
                }
            });
        }
        self.sum(&addends)
    }

    /// Factors out the variable that saves the most multiplications, again and again.
    fn horner(&mut self, mut terms: Vec<(Monomial, Sign)>) -> Signed {
        let mut addends = Vec::new();
        while let Some(variable) = most_shared(&terms) {
            let mut quotients = Vec::new();
            terms.retain(|&(monomial, sign)| {
                let quotient = monomial.without(variable).filter(|&rest| rest != Monomial::ONE);
                quotients.extend(quotient.map(|quotient| (quotient, sign)));
                quotient.is_none()
            });
            let (factor, rest) = (self.variable(variable), self.horner(quotients));
            addends.push(self.multiply(factor, rest));
        }
        for (monomial, sign) in terms {
            addends.push(self.monomial(monomial, sign));
        }
        self.sum(&addends)
    }

    fn monomial(&mut self, monomial: Monomial, sign: Sign) -> Signed {
        let Signed(inner, id) = match monomial.split() {
            None => self.constant(Number::ONE),
            Some((only, Monomial::ONE)) => self.variable(only),
            Some((last, rest)) => {
                let (rest, last) = (self.monomial(rest, Sign::Plus), self.variable(last));
                self.multiply(rest, last)
            }
        };
        Signed(sign * inner, id)
    }
}

/// The variable in most products, if any is in two.
fn most_shared(terms: &[(Monomial, Sign)]) -> Option<Variable> {
    if terms.len() < 2 {
        return None;
    }
    let mut counts: Map<u16, usize> = Map::default();
    let mut best = (1, None);
    for &(monomial, _) in terms.iter().filter(|(monomial, _)| monomial.degree() > 1) {
        let (mut rest, mut previous) = (monomial, 0);
        while let Some((variable, lower)) = rest.split() {
            let count = counts.or_insert(variable.0, 0);
            *count += usize::from(variable.0 != previous);
            if *count > best.0 {
                best = (*count, Some(variable));
            }
            (rest, previous) = (lower, variable.0);
        }
    }
    best.1
}
