//! The program of each real function, recorded from its one definition in `chevalley_core::real`.

use super::op::Op;
use super::program::Program;
use super::record::{Recorded, record};
use crate::catalog::Primitive;
use crate::ordered::{Both, IntoVec};
use chevalley_core::real::{self, DualNumber, ForwardMode, Reals};

impl Primitive {
    /// What it does, in simpler primitives, for a back end that cannot call `chevalley`. `None` if it is
    /// elementary, as the functions that a language has built in are.
    pub fn definition(self) -> Option<Program> {
        let function: &dyn Fn(&[Recorded]) -> Vec<Recorded> = match self {
            Self::Sign => &|x| vec![real::sign::<Recorded>(x[0])],
            Self::Root => &|x| vec![real::root::<Recorded>(x[0])],
            Self::InverseRootOfPair => {
                &|x| real::inverse_root_of_pair::<Recorded>(x[0], x[1]).to_vec()
            }
            Self::ExpPlane => &|x| real::exp_plane::<Recorded>(x[0]).to_vec(),
            Self::ExpScrew => &|x| real::exp_screw::<Recorded>(x[0]).to_vec(),
            Self::ExpTwoScrews => &|x| real::exp_two_screws::<Recorded>(x[0], x[1]).to_vec(),
            Self::ExpTwoPlanes => &|x| real::exp_two_planes::<Recorded>(x[0], x[1]).to_vec(),
            Self::LogPlane => &|x| vec![real::log_plane::<Recorded>(x[0], x[1])],
            Self::LogScrew => &|x| real::log_screw::<Recorded>(x[0], x[1]).to_vec(),
            _ => {
                let program = self.of_slopes()?.definition()?;
                &move |x| slopes(&program, x)
            }
        };
        let parameter = |index: usize| Recorded::of(Op::Parameter(index));
        Some(record(&mut || {
            Recorded::packed(&function(&(0..self.row().inputs).map(parameter).into_vec()))
        }))
    }
}

/// Runs the `program` of a real function on dual numbers. The second half of the `inputs` are the slopes of the first.
fn slopes(program: &Program, inputs: &[Recorded]) -> Vec<Recorded> {
    type Forward = ForwardMode<Recorded>;
    let constant = |value: Recorded| DualNumber { value, slope: Recorded::Constant(0.0) };
    let mut results: Vec<Vec<DualNumber<Recorded>>> = Vec::new();
    for op in &program.ops {
        let mut x = Vec::new();
        op.for_each_input(&mut |input| x.extend_from_slice(&results[input.0]));
        results.push(match *op {
            Op::Parameter(index) => {
                vec![DualNumber { value: inputs[index], slope: inputs[inputs.len() / 2 + index] }]
            }
            Op::Constant(value) => vec![Forward::constant(value.to_f64())],
            Op::Array(_) => x,
            Op::Element(_, index) => vec![x[index]],
            Op::Negate(_) => vec![-x[0]],
            Op::Add(..) => vec![x[0] + x[1]],
            Op::Subtract(..) => vec![x[0] - x[1]],
            Op::Multiply(..) => vec![x[0] * x[1]],
            Op::Select(..) => chosen(x[0].value, &x[1..]),
            Op::Primitive(Primitive::Quotient, _) => vec![x[0] / x[1]],
            Op::Primitive(Primitive::Abs, _) => {
                vec![DualNumber { value: Recorded::abs(x[0].value), ..Forward::abs(x[0]) }]
            }
            Op::Primitive(Primitive::Sqrt, _) => vec![Forward::sqrt(x[0])],
            Op::Primitive(Primitive::InverseRoot, _) => vec![Forward::inverse_root(x[0])],
            Op::Primitive(Primitive::Exp, _) => vec![Forward::exp(x[0])],
            Op::Primitive(Primitive::Ln, _) => vec![Forward::ln(x[0])],
            Op::Primitive(Primitive::SinCos, _) => Forward::sin_cos(x[0]).to_vec(),
            Op::Primitive(Primitive::Atan2, _) => vec![Forward::atan2(x[0], x[1])],
            Op::Primitive(logic, _) if logic.row().gives_condition => {
                vec![constant(Recorded::call(logic, &[x[0].value, x[1].value]))]
            }
            _ => unreachable!("a real function is written in the operations of `Reals`"),
        });
    }
    results[program.result().0].iter().map(|result| result.slope).into_vec()
}

/// The first half of the `sides` where the `condition` holds, and elsewhere the second. The values and the slopes are chosen apart,
/// as a shader's choice holds at most four numbers.
fn chosen(condition: Recorded, sides: &[DualNumber<Recorded>]) -> Vec<DualNumber<Recorded>> {
    let (mut values, mut slopes) = (Vec::new(), Vec::new());
    for side in sides {
        values.push(side.value);
        slopes.push(side.slope);
    }
    let [values, slopes] = [values, slopes].both(|all| {
        let (then, otherwise) = all.split_at(all.len() / 2);
        Recorded::one_side(condition, then, otherwise)
    });
    (0..values.len()).map(|it| DualNumber { value: values[it], slope: slopes[it] }).into_vec()
}
