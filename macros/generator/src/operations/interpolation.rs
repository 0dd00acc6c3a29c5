//! `slerp` between its two ends, as a weighted sum of them.
//!
//! It needs no product of the two, and takes two thirds of the time. Far beyond the ends the weights
//! would grow and cancel.

use super::deriver::Deriver;
use crate::algebra::Number;
use crate::catalog::Primitive;
use crate::formula::{FormulaBuilder, Multivector};
use crate::ir::{FunctionId, Polynomial};
use crate::ordered::Both;
use crate::types::TypeId;

impl Deriver<'_> {
    /// It exists where a~ b turns in exactly one plane that is not null.
    pub fn interpolation(&mut self, of: TypeId) -> Option<FunctionId> {
        let (a, b) = (self.operand(0, of), self.operand(1, of));
        let (relative, mut formula) = (&a.reverse() * &b, self.formula());
        let named = formula.name_all(&relative);
        self.closed_log(&mut formula, &named)?;
        if named.grade(2).scalar_product(&named.grade(2)).is_zero() {
            return None;
        }
        let (slerp, t, mut formula) =
            (self.slerp(of), self.operand(2, self.number), self.formula());
        let [first, second] = weights(&mut formula, &relative, &t.scalar());
        let sum = &(&*a * &first) + &(&*b * &second);
        Some(self.define_as(&[of, of, self.number], formula, &sum, self.result_of(slerp)))
    }
}

/// sin (1 - t)θ / sin θ and sin tθ / sin θ, where cos θ = r + w is the part of a~ b that is its own
/// reverse. As w² = 0, a function of r + w is its value at r, plus w times its slope there.
fn weights<'a>(
    formula: &mut FormulaBuilder<'a>,
    relative: &Multivector<'a>,
    t: &Polynomial,
) -> [Multivector<'a>; 2] {
    let one = Polynomial::constant(Number::ONE);
    let cosine = formula.name(&relative.scalar());
    let sign = formula.sign(&cosine);
    let [cosine] = formula.call(Primitive::Abs, &[&cosine]);
    let w = formula.name_all(&relative.grade(4));
    let square = formula.name(&(&(&cosine * &cosine) - &one));
    let [g, h] = formula.call(Primitive::LogScrew, &[&cosine, &square]);

    let shares = [formula.name(&(&one - t)), t.clone()];
    let scales = shares.each_ref().both(|share| formula.name(&(share * &g)));
    let squares = scales.each_ref().both(|scale| formula.name(&(scale * scale)));
    let [x, y] = squares.each_ref().both(|it| formula.name(&(it * &square)));
    let [s1, s2, beta1, beta2] = formula.call(Primitive::ExpTwoScrews, &[&x, &y]);

    // The shorter way may negate b, and with it w.
    let mut weight = |end: usize, s: &Polynomial, beta: &Polynomial, signs: [&Polynomial; 2]| {
        let slope = formula.name(&(&(&h * s) + &(&squares[end] * beta)));
        let share = formula.name(&(&shares[end] * signs[1]));
        let w = formula.name_all(&w.times(&share)).times(&slope);
        let scale = formula.name(&(&scales[end] * signs[0]));
        formula.name_all(&w.plus_number(&scale * s))
    };
    [weight(0, &s1, &beta1, [&one, &sign]), weight(1, &s2, &beta2, [&sign, &one])]
}
