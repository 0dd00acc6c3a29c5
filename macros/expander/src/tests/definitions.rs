//! Each function of numbers from its definition, on num-dual's numbers, with no care for speed or for extreme values.

use super::machine::{Differentiable, Scalar};
use chevalley_generator::algebra::{Floats, Number};
use chevalley_generator::catalog::Primitive;
use num_dual::{Dual64, DualNum};
use num_traits::Signed;

macro_rules! float {
    ($($float:ident $nearest:ident),*) => {$(
        impl Scalar for $float {
            fn constant(value: Number) -> Self {
                Floats::of(value).$nearest()
            }

            fn literal(floats: Floats) -> Option<Self> {
                Some(floats.$nearest())
            }

            fn holds(self) -> bool {
                self != 0.0
            }

            fn primitive(primitive: Primitive, inputs: &[Self]) -> Vec<Self> {
                // num-dual would round a quotient twice.
                if let (Primitive::Quotient, [a, b]) = (primitive, inputs) {
                    return vec![a / b];
                }
                let inputs: Vec<Dual64> = inputs.iter().map(|&it| f64::from(it).into()).collect();
                Dual64::primitive(primitive, &inputs).iter().map(|it| it.re as $float).collect()
            }
        }
    )*};
}
float!(f32 single, f64 double);

impl Differentiable for f64 {
    type Dual = Dual64;

    fn with_slope(self, slope: Self) -> Dual64 {
        Dual64::new(self, slope)
    }

    fn slope(dual: Dual64) -> Self {
        dual.eps
    }
}

impl Scalar for Dual64 {
    fn constant(value: Number) -> Self {
        value.to_f64().into()
    }

    fn holds(self) -> bool {
        self.re != 0.0
    }

    fn primitive(primitive: Primitive, inputs: &[Self]) -> Vec<Self> {
        let [x, y, z] = [0, 1, 2].map(|it| inputs.get(it).copied().unwrap_or(f64::NAN.into()));
        let truth = |holds: bool| vec![f64::from(u8::from(holds)).into()];
        let pick = |holds: bool, then: Self, otherwise: Self| if holds { then } else { otherwise };
        let screw = |square| exp_two_planes(square, 0.0.into());
        let log = || pick(y.re < 0.0, (-y).sqrt().atan2(x), y.sqrt().asinh()) / y.abs().sqrt();
        match primitive {
            Primitive::Quotient => vec![x / y],
            Primitive::Reciprocal => vec![x.recip()],
            Primitive::IfFloat | Primitive::MeanIfFloat => unreachable!("the machine decides it"),
            Primitive::WithSlope => vec![x],
            Primitive::Exp => vec![x.exp()],
            Primitive::Ln => vec![x.ln()],
            Primitive::Sign | Primitive::Signum => vec![x.re.signum().into()],
            Primitive::Abs => vec![x.abs()],
            Primitive::Min => vec![pick(y.re < x.re, y, x)],
            Primitive::Max => vec![pick(y.re > x.re, y, x)],
            Primitive::Atan2 => vec![x.atan2(y)],
            Primitive::SinCos | Primitive::SinCosInLanes => vec![x.sin(), x.cos()],
            Primitive::Sqrt => vec![x.sqrt()],
            Primitive::Root => vec![x.abs().sqrt()],
            Primitive::InverseRoot => vec![x.abs().sqrt().recip()],
            Primitive::InverseRootOfPair => {
                let product = (x * x - y).sqrt();
                let scale = (product * ((x.abs() + product) * 2.0).sqrt()).recip();
                vec![(x.abs() + product) * scale, scale * -x.re.signum()]
            }
            Primitive::ExpPlane => screw(x)[..2].to_vec(),
            Primitive::ExpScrew => screw(x)[..3].to_vec(),
            Primitive::ExpTwoScrews => vec![screw(x)[1], screw(y)[1], screw(x)[2], screw(y)[2]],
            Primitive::ExpTwoPlanes => exp_two_planes(x, y).to_vec(),
            Primitive::LogPlane => vec![log()],
            Primitive::LogScrew => vec![log(), (-x * log() + 1.0) / y],
            Primitive::Tan => vec![x.tan()],
            Primitive::Asin => vec![x.asin()],
            Primitive::Acos => vec![x.acos()],
            Primitive::Atan => vec![x.atan()],
            Primitive::Tanh => vec![x.tanh()],
            Primitive::Sinh => vec![x.sinh()],
            Primitive::Cosh => vec![x.cosh()],
            Primitive::Powf => vec![x.powd(y)],
            Primitive::Hypot => vec![(x * x + y * y).sqrt()],
            Primitive::Clamp => vec![pick(x.re < y.re, y, pick(x.re > z.re, z, x))],
            Primitive::Copysign => vec![x.abs() * y.re.signum()],
            Primitive::InverseRootOfPairSlopes => slopes(Primitive::InverseRootOfPair, inputs),
            Primitive::ExpScrewSlopes => slopes(Primitive::ExpScrew, inputs),
            Primitive::ExpTwoScrewsSlopes => slopes(Primitive::ExpTwoScrews, inputs),
            Primitive::ExpTwoPlanesSlopes => slopes(Primitive::ExpTwoPlanes, inputs),
            Primitive::LogScrewSlopes => slopes(Primitive::LogScrew, inputs),
            Primitive::InverseRootOfPairSecondSlopes
            | Primitive::ExpScrewSecondSlopes
            | Primitive::ExpTwoScrewsSecondSlopes
            | Primitive::ExpTwoPlanesSecondSlopes
            | Primitive::LogScrewSecondSlopes => {
                second_slopes(primitive.of_slopes().unwrap(), inputs)
            }
            Primitive::Less => truth(x.re < y.re),
            Primitive::AtMost => truth(x.re <= y.re),
            Primitive::Equal => truth(x.re == y.re),
            Primitive::Epsilon => vec![f64::EPSILON.into()],
            Primitive::True => truth(true),
            Primitive::Not => truth(!x.holds()),
            Primitive::Both => truth(x.holds() && y.holds()),
            Primitive::Either => truth(x.holds() || y.holds()),
            Primitive::Choose => vec![pick(x.holds(), y, z)],
        }
    }
}

/// The results have no slopes of their own.
fn slopes(primitive: Primitive, inputs: &[Dual64]) -> Vec<Dual64> {
    let (values, slopes) = inputs.split_at(inputs.len() / 2);
    let moving: Vec<Dual64> =
        values.iter().zip(slopes).map(|(x, dx)| Dual64::new(x.re, dx.re)).collect();
    Dual64::primitive(primitive, &moving).iter().map(|it| it.eps.into()).collect()
}

/// By central differences of the first slopes.
fn second_slopes(first: Primitive, inputs: &[Dual64]) -> Vec<Dual64> {
    let (values, slopes) = inputs.split_at(inputs.len() / 2);
    let step = 1E-4 * values[0].re.abs().clamp(0.01, 1.0);
    let [ahead, behind] = [step, -step].map(|step| {
        let moved: Vec<Dual64> = values.iter().zip(slopes).map(|(&x, &dx)| x + dx * step).collect();
        Dual64::primitive(first, &moved)
    });
    ahead.iter().zip(behind).map(|(a, b)| (a - b) / (2.0 * step)).collect()
}

/// The power series in B, as a + b B + c B W + d W, where B² = `sum` + 2 W and W² = `product`.
fn exp_two_planes(sum: Dual64, product: Dual64) -> [Dual64; 4] {
    (1..40).rev().fold([1.0, 0.0, 0.0, 0.0].map(Dual64::from), |[a, b, c, d], k| {
        let k = f64::from(k);
        [(b * sum + c * product * 2.0) / k + 1.0, a / k, d / k, (b * 2.0 + c * sum) / k]
    })
}
