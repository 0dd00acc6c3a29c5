//! The derivative of each function of plain numbers.

use super::builder::FormulaBuilder;
use crate::algebra::Number;
use crate::catalog::Primitive;
use crate::ir::{Id, Polynomial};
use crate::ordered::{Both, IntoVec};

/// Whether the result is one of the inputs. Its slope is then chosen too, and not weighted by 0 or 1.
pub fn is_choice(primitive: Primitive) -> bool {
    matches!(primitive, Primitive::Choose | Primitive::Min | Primitive::Max | Primitive::Clamp)
}

/// Whether it has no finite derivative at some finite value.
pub fn can_be_steep(primitive: Primitive) -> bool {
    use Primitive::{Acos, Asin, Atan2, Hypot, Powf, Root, Sqrt};
    matches!(primitive, Acos | Asin | Atan2 | Hypot | Powf | Root | Sqrt)
}

/// Whether it overflows at ordinary arguments.
pub fn is_exponential(primitive: Primitive) -> bool {
    matches!(primitive, Primitive::Cosh | Primitive::Exp | Primitive::Powf | Primitive::Sinh)
}

/// Whether it can be finite, and then flat, where the input at `index` is infinite.
pub fn can_flatten(primitive: Primitive, index: usize) -> bool {
    use Primitive::{Atan, Exp, Powf, Quotient, Tanh};
    matches!((primitive, index), (Quotient, 1) | (Atan | Exp | Powf | Tanh, 0))
}

impl FormulaBuilder<'_> {
    /// The derivative of each result by the input at `index`.
    pub(super) fn partial(
        &mut self,
        primitive: Primitive,
        inputs: &[Polynomial],
        index: usize,
    ) -> Vec<Polynomial> {
        let [zero, one] = [Number::ZERO, Number::ONE].map(Polynomial::constant);
        let direction =
            (0..inputs.len()).map(|it| if it == index { one.clone() } else { zero.clone() });
        let with_direction = inputs.iter().cloned().chain(direction).into_vec();
        let slopes = match primitive {
            Primitive::SinCos | Primitive::SinCosInLanes => {
                let [sin, cos] = self.call(primitive, &[&inputs[0]]);
                return vec![cos, -&sin];
            }
            // c′ = s / 2, and s′ = (c - s) / 2λ.
            Primitive::ExpPlane => {
                let [_, s, beta] = self.call(Primitive::ExpScrew, &[&inputs[0]]);
                return vec![s.scaled(Number::HALF), beta.scaled(Number::HALF)];
            }
            Primitive::LogPlane => Primitive::LogScrew.slopes(),
            _ => primitive.slopes(),
        };
        let Some(slopes) = slopes else {
            let partial = self.elementary_partial(primitive, inputs, index);
            return vec![self.name(&partial)];
        };
        self.call_with(slopes, &with_direction)
    }

    /// The `product` of two `factors`, but zero where the first is, though the other may be infinite.
    pub(super) fn unless_zero(
        &mut self,
        factors: [&Polynomial; 2],
        product: &Polynomial,
    ) -> Polynomial {
        if factors[0].as_constant().is_some() {
            return product.clone();
        }
        let ([is_zero], next) =
            (self.call(Primitive::Equal, &[factors[0], &Polynomial::ZERO]), self.size());
        let guarded = self.choose(&is_zero, &Polynomial::ZERO, product);
        if let Some(index) = guarded.temporaries().find(|&index| index >= next) {
            self.numbering().guarded.insert(Id(index), factors.both(Polynomial::clone));
        }
        guarded
    }

    fn elementary_partial(
        &mut self,
        primitive: Primitive,
        inputs: &[Polynomial],
        index: usize,
    ) -> Polynomial {
        let one = Polynomial::constant(Number::ONE);
        let (x, other) = (&inputs[index], &inputs[inputs.len() - 1 - index]);
        let y = &self.call_folded(primitive, inputs).swap_remove(0);
        let mut call = |primitive: Primitive, inputs: &[&Polynomial]| {
            self.call_folded(primitive, &inputs.iter().copied().cloned().into_vec()).swap_remove(0)
        };
        match (primitive, index) {
            (Primitive::Quotient, 0) => call(Primitive::Quotient, &[&one, other]),
            (Primitive::Quotient, _) => &-y * &call(Primitive::Quotient, &[&one, x]),
            (Primitive::Reciprocal, _) => &-y * y,
            (Primitive::Abs, _) => call(Primitive::Sign, &[x]),
            (Primitive::Sqrt, _) => call(Primitive::Quotient, &[&one, y]).scaled(Number::HALF),
            (Primitive::Root, _) => {
                let sign = call(Primitive::Sign, &[x]);
                call(Primitive::Quotient, &[&sign, y]).scaled(Number::HALF)
            }
            (Primitive::InverseRoot, _) => call(Primitive::Quotient, &[y, x]).scaled(-Number::HALF),
            (Primitive::Exp, _) => y.clone(),
            (Primitive::Ln, _) => call(Primitive::Quotient, &[&one, x]),
            // By the length and not its square, which would leave the range of floats first.
            (Primitive::Atan2, _) => {
                let length = call(Primitive::Hypot, &[&inputs[0], &inputs[1]]);
                let part = call(Primitive::Quotient, &[other, &length]);
                let slope = call(Primitive::Quotient, &[&part, &length]);
                if index == 0 { slope } else { -&slope }
            }
            (Primitive::Tan, _) => &one + &(y * y),
            (Primitive::Asin, _) => self.slope_of_asin(x),
            (Primitive::Acos, _) => -&self.slope_of_asin(x),
            (Primitive::Atan, _) => call(Primitive::Quotient, &[&one, &(&one + &(x * x))]),
            (Primitive::Sinh, _) => call(Primitive::Cosh, &[x]),
            (Primitive::Cosh, _) => call(Primitive::Sinh, &[x]),
            // Unlike 1 - y², this keeps its digits far from zero.
            (Primitive::Tanh, _) => {
                let cosh = call(Primitive::Cosh, &[x]);
                let sech = call(Primitive::Quotient, &[&one, &cosh]);
                &sech * &sech
            }
            (Primitive::Powf, 0) => {
                let power = call(Primitive::Powf, &[x, &(other - &one)]);
                match other.is_zero() {
                    true => Polynomial::ZERO,
                    false => self.unless_zero([other, &power], &(other * &power)),
                }
            }
            // A power of zero stays zero, where the logarithm is infinite.
            (Primitive::Powf, _) => {
                let logarithm = call(Primitive::Ln, &[other]);
                self.unless_zero([y, &logarithm], &(y * &logarithm))
            }
            (Primitive::Hypot, _) => call(Primitive::Quotient, &[x, y]),
            (Primitive::Copysign, 0) => {
                &call(Primitive::Signum, &[x]) * &call(Primitive::Signum, &[other])
            }
            (Primitive::Copysign | Primitive::Sign | Primitive::Signum, _) => Polynomial::ZERO,
            _ => {
                unreachable!(
                    "a condition has no derivative, and no second slope is differentiated again"
                )
            }
        }
    }

    /// 1 / √(1 - x²), with all its digits near 1.
    fn slope_of_asin(&mut self, x: &Polynomial) -> Polynomial {
        let one = Polynomial::constant(Number::ONE);
        let square = &self.name(&(&one - x)) * &self.name(&(&one + x));
        let [root] = self.call(Primitive::Sqrt, &[&square]);
        self.quotient(&one, &root)
    }
}
