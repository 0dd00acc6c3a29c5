//! How large and how small the values of a program get.
//!
//! `a / c * b` can be finite where `a * b / c` is not. So each parameter is given some scales, and the exponents that
//! follow from those are worked out: a product adds them, and a sum takes the larger.

use crate::algebra::Residue;
use crate::catalog::Primitive;
use crate::ir::{Id, Op, Program};
use crate::types::{Type, TypeId, Types};

/// How many sets of scales are tried.
const TRIALS: usize = 32;

type Exponents = [i32; TRIALS];

/// The least and the greatest exponent of any value, in each trial.
pub struct Extremes([Exponents; 2]);

impl Extremes {
    /// Of a lowered program.
    pub fn of(program: &Program, types: &Types, parameters: &[TypeId]) -> Self {
        let mut range = [[0; TRIALS]; 2];
        // A parameter and its parts also have a type, and a seed for their scales.
        let mut all: Vec<(Exponents, Option<(&Type, Residue)>)> = Vec::new();
        for op in &program.ops {
            let input = match *op {
                Op::Parameter(index) => {
                    Some((&types[parameters[index]], Residue::ONE.mixed(index as u64)))
                }
                Op::Field(whole, index) => all[whole.0].1.and_then(|(of, seed)| {
                    Some((&types[*of.parts.get(index)?], seed.mixed(index as u64)))
                }),
                _ => None,
            };
            let mut exponents = [0; TRIALS];
            for (trial, exponent) in exponents.iter_mut().enumerate() {
                *exponent = match input {
                    // A unit or a point has no scale of its own.
                    Some((of, seed)) if of.is_linear() && of.parts.is_empty() => {
                        seed.mixed(trial as u64).between(-64, 64)
                    }
                    _ => exponent_of(op, &|id| all[id.0].0[trial]),
                };
                range[0][trial] = range[0][trial].min(*exponent);
                range[1][trial] = range[1][trial].max(*exponent);
            }
            all.push((exponents, input));
        }
        Self(range)
    }

    pub fn are_within(&self, Self([least, greatest]): &Self) -> bool {
        (0..TRIALS).all(|it| least[it] <= self.0[0][it] && self.0[1][it] <= greatest[it])
    }
}

/// Constants and the results of real functions count as 1.
fn exponent_of(op: &Op, of: &dyn Fn(Id) -> i32) -> i32 {
    use Primitive::*;
    match op {
        Op::Field(a, _) | Op::Negate(a) => of(*a),
        Op::Add(a, b) | Op::Subtract(a, b) => of(*a).max(of(*b)),
        Op::Multiply(a, b) => of(*a).saturating_add(of(*b)),
        Op::Primitive(primitive, inputs) => match (primitive, &inputs[..]) {
            (Quotient, &[a, b]) => of(a).saturating_sub(of(b)),
            (Reciprocal, &[x]) => of(x).saturating_neg(),
            (Sqrt | Root, &[x]) => of(x) / 2,
            (InverseRoot, &[x]) => of(x) / -2,
            (Abs | Copysign | IfFloat, &[x, ..]) => of(x),
            (Choose | Clamp | Hypot | Max | MeanIfFloat | Min, &[.., a, b]) => of(a).max(of(b)),
            _ => 0,
        },
        _ => 0,
    }
}
