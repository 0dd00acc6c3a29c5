//! Runs optimized functions, on floats or modulo a prime.

use chevalley_core::real::Sloped;
use chevalley_generator::algebra::{Number, Residue};
use chevalley_generator::catalog::Primitive;
use chevalley_generator::ir::{FunctionId, Id, LaneOp, Op, Program};
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use std::ops::{Add, Mul, Neg};

pub trait Scalar: Copy + Add<Output = Self> + Mul<Output = Self> + Neg<Output = Self> {
    fn constant(value: Number) -> Self;
    fn primitive(primitive: Primitive, inputs: &[Self]) -> Vec<Self>;
    fn holds(self) -> bool;
}

pub struct Machine<'a>(pub &'a Model, pub &'a Optimized);

impl Machine<'_> {
    /// The function has no numerical routine.
    pub fn run<T: Scalar>(&self, id: FunctionId, operands: &[Vec<T>]) -> Vec<T> {
        self.run_program(&self.1[id].program, operands)
    }

    /// Every result is a list of numbers, and a condition is 1 or 0.
    pub fn run_program<T: Scalar>(&self, program: &Program, operands: &[Vec<T>]) -> Vec<T> {
        let mut results: Vec<Vec<T>> = Vec::new();
        for op in &program.ops {
            let x = |id: &Id| results[id.0][0];
            let all =
                |ids: &[Id]| ids.iter().flat_map(|it| results[it.0].clone()).collect::<Vec<T>>();
            results.push(match op {
                Op::Parameter(index) => operands[*index].clone(),
                Op::Field(whole, index) | Op::Element(whole, index) => {
                    vec![results[whole.0][*index]]
                }
                Op::Build(_, parts) | Op::Array(parts) => all(parts),
                Op::Constant(value) => vec![T::constant(*value)],
                Op::Negate(a) => vec![-x(a)],
                Op::Add(a, b) => vec![x(a) + x(b)],
                Op::Subtract(a, b) => vec![x(a) + -x(b)],
                Op::Multiply(a, b) => vec![x(a) * x(b)],
                Op::Primitive(primitive, inputs) => T::primitive(*primitive, &all(inputs)),
                Op::Select(holds, a, b) => all(&[if x(holds).holds() { *a } else { *b }]),
                Op::Call(id, inputs) => {
                    self.run(*id, &inputs.iter().map(|&it| all(&[it])).collect::<Vec<_>>())
                }
                Op::Lanes(op, inputs) => lanes(*op, &all(inputs)),
                Op::Polynomial(_) | Op::CallIfSome(..) | Op::Routine { .. } => {
                    unreachable!("it cannot be run")
                }
            });
        }
        results.pop().unwrap()
    }
}

/// `x` holds the lanes of one register after another.
fn lanes<T: Scalar>(op: LaneOp, x: &[T]) -> Vec<T> {
    let lane = |k: usize| match op {
        LaneOp::Load | LaneOp::Store => x[k],
        LaneOp::Row(left, right) => {
            x[usize::from(left >> (2 * k) & 3)] * x[4 + usize::from(right >> (2 * k) & 3)]
        }
        LaneOp::Add => x[k] + x[4 + k],
        LaneOp::Subtract => x[k] + -x[4 + k],
        LaneOp::Flip(lanes) if lanes >> k & 1 == 1 => -x[k],
        LaneOp::Flip(_) => x[k],
    };
    (0..4).map(lane).collect()
}

impl Scalar for Residue {
    fn constant(value: Number) -> Self {
        value.residue()
    }

    fn holds(self) -> bool {
        !self.is_zero()
    }

    fn primitive(primitive: Primitive, inputs: &[Self]) -> Vec<Self> {
        match (primitive, inputs) {
            (Primitive::Quotient, &[a, b]) => vec![a * b.inverse()],
            (Primitive::Reciprocal, &[x]) => vec![x.inverse()],
            _ => unreachable!("{primitive:?} is not rational"),
        }
    }
}

impl Scalar for Sloped<Residue> {
    fn constant(value: Number) -> Self {
        Self { value: value.residue(), slope: Residue::ZERO }
    }

    fn holds(self) -> bool {
        self.value.holds()
    }

    fn primitive(primitive: Primitive, inputs: &[Self]) -> Vec<Self> {
        let (divisor, dividends) = inputs.split_last().unwrap();
        assert!(matches!(primitive, Primitive::Quotient | Primitive::Reciprocal));
        let value = divisor.value.inverse();
        let reciprocal = Self { value, slope: -(divisor.slope * value * value) };
        vec![dividends.iter().fold(reciprocal, |a, &b| a * b)]
    }
}

/// Each from its definition, with no care for speed or for extreme values.
impl Scalar for f64 {
    fn constant(value: Number) -> Self {
        value.to_f64()
    }

    fn holds(self) -> bool {
        self != 0.0
    }

    fn primitive(primitive: Primitive, inputs: &[Self]) -> Vec<Self> {
        let [x, y, z] = [0, 1, 2].map(|it| inputs.get(it).copied().unwrap_or(f64::NAN));
        let truth = |holds: bool| vec![f64::from(u8::from(holds))];
        let screw = |square| exp_two_planes(square, 0.0);
        let log =
            || (if y < 0.0 { (-y).sqrt().atan2(x) } else { y.sqrt().asinh() }) / y.abs().sqrt();
        match primitive {
            Primitive::Quotient => vec![x / y],
            Primitive::Reciprocal => vec![x.recip()],
            Primitive::Exp => vec![x.exp()],
            Primitive::Ln => vec![x.ln()],
            Primitive::Sign => vec![x.signum()],
            Primitive::Abs => vec![x.abs()],
            Primitive::Min => vec![x.min(y)],
            Primitive::Max => vec![x.max(y)],
            Primitive::Atan2 => vec![x.atan2(y)],
            Primitive::SinCos => vec![x.sin(), x.cos()],
            Primitive::Sqrt => vec![x.sqrt()],
            Primitive::Root => vec![x.abs().sqrt()],
            Primitive::InverseRoot => vec![x.abs().sqrt().recip()],
            Primitive::InverseRootOfPair => {
                let product = (x * x - y).sqrt();
                let scale = (product * (2.0 * (x.abs() + product)).sqrt()).recip();
                vec![(x.abs() + product) * scale, -x.signum() * scale]
            }
            Primitive::ExpPlane => screw(x)[..2].to_vec(),
            Primitive::ExpScrew => screw(x)[..3].to_vec(),
            Primitive::ExpTwoScrews => vec![screw(x)[1], screw(y)[1], screw(x)[2], screw(y)[2]],
            Primitive::ExpTwoPlanes => exp_two_planes(x, y).to_vec(),
            Primitive::LogPlane => vec![log()],
            Primitive::LogScrew => vec![log(), (1.0 - x * log()) / y],
            Primitive::Tan => vec![x.tan()],
            Primitive::Asin => vec![x.asin()],
            Primitive::Acos => vec![x.acos()],
            Primitive::Sinh => vec![x.sinh()],
            Primitive::Cosh => vec![x.cosh()],
            Primitive::Powf => vec![x.powf(y)],
            Primitive::Hypot => vec![x.hypot(y)],
            Primitive::Clamp => vec![x.clamp(y, z)],
            Primitive::Signum => vec![x.signum()],
            Primitive::Copysign => vec![x.copysign(y)],
            Primitive::InverseRootOfPairSlopes => slopes(Primitive::InverseRootOfPair, inputs),
            Primitive::ExpScrewSlopes => slopes(Primitive::ExpScrew, inputs),
            Primitive::ExpTwoScrewsSlopes => slopes(Primitive::ExpTwoScrews, inputs),
            Primitive::ExpTwoPlanesSlopes => slopes(Primitive::ExpTwoPlanes, inputs),
            Primitive::LogScrewSlopes => slopes(Primitive::LogScrew, inputs),
            Primitive::Less => truth(x < y),
            Primitive::AtMost => truth(x <= y),
            Primitive::Equal => truth(x == y),
            Primitive::True => truth(true),
            Primitive::Not => truth(!x.holds()),
            Primitive::Both => truth(x.holds() && y.holds()),
            Primitive::Either => truth(x.holds() || y.holds()),
            Primitive::Choose => vec![if x.holds() { y } else { z }],
        }
    }
}

/// By a central difference.
fn slopes(primitive: Primitive, inputs: &[f64]) -> Vec<f64> {
    const STEP: f64 = 1E-6;
    let (values, slopes) = inputs.split_at(inputs.len() / 2);
    let at = |step: f64| {
        let moved: Vec<f64> = values.iter().zip(slopes).map(|(x, dx)| x + step * dx).collect();
        f64::primitive(primitive, &moved)
    };
    at(STEP).iter().zip(at(-STEP)).map(|(above, below)| (above - below) / (2.0 * STEP)).collect()
}

/// The power series in B, as a + b B + c B W + d W, where B² = `sum` + 2 W and W² = `product`.
fn exp_two_planes(sum: f64, product: f64) -> [f64; 4] {
    (1..40).rev().fold([1.0, 0.0, 0.0, 0.0], |[a, b, c, d], k| {
        let k = f64::from(k);
        [1.0 + (b * sum + 2.0 * c * product) / k, a / k, d / k, (2.0 * b + c * sum) / k]
    })
}
