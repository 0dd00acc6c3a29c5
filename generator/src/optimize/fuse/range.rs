//! How large and how small the values of a program get.
//!
//! `a / c * b` can be finite where `a * b / c` is not. So each parameter is given some scales, and the exponents that
//! follow from those are worked out: a product adds them, and a sum takes the larger.

use crate::algebra::Residue;
use crate::catalog::Primitive;
use crate::ir::{Id, Op, Program};
use crate::ordered::IntoVec;
use crate::types::{Type, TypeId, Types};

/// How many sets of scales are tried.
const TRIALS: u64 = 16;

/// Other constants are neither gathered nor moved, since they may be what keeps a product within the range of floats.
pub fn is_modest(constant: f64) -> bool {
    (1.0 / 256.0..=256.0).contains(&constant.abs())
}

/// The exponent of a value, and the extreme ones on the way to it.
#[derive(Clone, Copy, Default)]
struct Scale {
    exponent: i32,
    least: i32,
    greatest: i32,
}

impl Scale {
    /// Of a value that is computed from this one and the `other`.
    fn with(self, other: Self, exponent: i32) -> Self {
        let (least, greatest) = (self.least.min(other.least), self.greatest.max(other.greatest));
        Self { exponent, least: least.min(exponent), greatest: greatest.max(exponent) }
    }

    fn of(exponent: i32) -> Self {
        Self::default().with(Self::default(), exponent)
    }

    /// A modest one counts as 1, so that it can be gathered.
    fn of_constant(value: f64) -> Self {
        let exponent = (value.abs().to_bits() >> 52) as i32 - 1023;
        Self::of(if value == 0.0 || is_modest(value) { 0 } else { exponent })
    }

    /// The smaller term of a sum may underflow.
    fn plus(self, other: Self) -> Self {
        let both = self.with(other, self.exponent.max(other.exponent));
        let larger = if self.exponent > other.exponent { self } else { other };
        if self.exponent == other.exponent { both } else { Self { least: larger.least, ..both } }
    }
}

/// The scale of each number of the result, in each trial.
pub struct Extremes(Vec<Scale>);

impl Extremes {
    /// Of a lowered program.
    pub fn of(program: &Program, types: &Types, parameters: &[TypeId]) -> Self {
        let mut inputs: Vec<Option<(&Type, Residue)>> = Vec::new();
        for op in &program.ops {
            inputs.push(match *op {
                Op::Parameter(index) => {
                    Some((&types[parameters[index]], Residue::ONE.mixed(index as u64)))
                }
                Op::Field(whole, index) => inputs[whole.0].and_then(|(of, seed)| {
                    Some((&types[*of.parts.get(index)?], seed.mixed(index as u64)))
                }),
                _ => None,
            });
        }
        let (mut all, numbers) = (Vec::new(), numbers_of(program, program.result()));
        for trial in 0..TRIALS {
            let mut scales = Vec::new();
            for (op, input) in program.ops.iter().zip(&inputs) {
                scales.push(match input {
                    // A unit or a point has no scale of its own. Two trials in a row have opposite ones.
                    Some((of, seed)) if of.is_linear() && of.parts.is_empty() => {
                        let exponent = seed.mixed(trial / 2).between(-100, 100);
                        Scale::of(if trial % 2 == 0 { exponent } else { -exponent })
                    }
                    _ => scale_of(op, &scales),
                });
            }
            all.extend(numbers.iter().map(|it| scales[it.0]));
        }
        Self(all)
    }

    pub fn are_within(&self, other: &Self) -> bool {
        self.0
            .iter()
            .zip(&other.0)
            .all(|(own, it)| it.least <= own.least && own.greatest <= it.greatest)
    }
}

fn numbers_of(program: &Program, id: Id) -> Vec<Id> {
    let Op::Build(_, parts) = &program[id] else { return vec![id] };
    parts.iter().flat_map(|&it| numbers_of(program, it)).into_vec()
}

/// The results of real functions count as 1.
fn scale_of(op: &Op, scales: &[Scale]) -> Scale {
    use Primitive::*;
    let (mut inputs, mut all) = ([Scale::default(); 2], Scale::default());
    op.for_each_input(&mut |it| {
        (inputs, all) = ([inputs[1], scales[it.0]], all.with(scales[it.0], 0))
    });
    let [a, b] = inputs;
    match op {
        Op::Constant(value) => Scale::of_constant(value.to_f64()),
        Op::Literal(floats, _) => Scale::of_constant(floats.double()),
        Op::Add(..) | Op::Subtract(..) => a.plus(b),
        Op::Multiply(..) => all.with(all, a.exponent.saturating_add(b.exponent)),
        Op::Field(..) | Op::Negate(_) | Op::Primitive(Abs, _) => b,
        Op::Primitive(Hypot | Max | MeanIfFloat | Min | Choose | Clamp, _) => {
            all.with(all, a.exponent.max(b.exponent))
        }
        Op::Primitive(Copysign | IfFloat, _) => a,
        Op::Primitive(Quotient, _) => all.with(all, a.exponent.saturating_sub(b.exponent)),
        Op::Primitive(Reciprocal, _) => all.with(all, b.exponent.saturating_neg()),
        Op::Primitive(Root | Sqrt, _) => all.with(all, b.exponent / 2),
        Op::Primitive(InverseRoot, _) => all.with(all, b.exponent / -2),
        _ => all,
    }
}
