//! The functions of plain numbers that a program can call.

use super::requirement::Requirement;

pub struct PrimitiveRow {
    /// Its name in `chevalley::__private`, and after `ga_` in a shader.
    pub name: &'static str,
    pub inputs: usize,
    /// More than one come as an array.
    pub results: usize,
    pub requirement: Requirement,
    /// So many of the inputs, from the first, are conditions and not numbers.
    pub conditions: usize,
    pub gives_condition: bool,
}

impl PrimitiveRow {
    /// Whether it compares, combines conditions or chooses.
    pub fn is_logic(&self) -> bool {
        self.gives_condition || self.conditions > 0
    }
}

const fn real(name: &'static str, inputs: usize, results: usize) -> PrimitiveRow {
    let requirement = Requirement::Real;
    PrimitiveRow { name, inputs, results, requirement, conditions: 0, gives_condition: false }
}

const fn rational(name: &'static str, inputs: usize) -> PrimitiveRow {
    PrimitiveRow { requirement: Requirement::Field, ..real(name, inputs, 1) }
}

const fn for_floats(name: &'static str) -> PrimitiveRow {
    PrimitiveRow { requirement: Requirement::Ring, ..real(name, 2, 1) }
}

const fn comparison(name: &'static str) -> PrimitiveRow {
    PrimitiveRow { gives_condition: true, ..real(name, 2, 1) }
}

const fn logic(name: &'static str, inputs: usize) -> PrimitiveRow {
    PrimitiveRow { inputs, conditions: inputs, ..comparison(name) }
}

rows! {
    /// Those from `Sign` to `LogScrew` are written in `chevalley_core::real`, which describes them.
    Primitive: PrimitiveRow;
    Quotient => rational("quotient", 2),
    Reciprocal => rational("reciprocal", 1),
    /// Floats and their lanes take the first input, and other coefficients the second.
    IfFloat => for_floats("if_float"),
    /// Floats and their lanes take the mean. Other coefficients may not halve, and take the second input.
    MeanIfFloat => for_floats("mean_if_float"),
    /// The first input, which is known to have the slopes of the second. So a robot's pose varies by its twists, and not through
    /// each of its products. Second derivatives go by the first input. No lowered program has it.
    WithSlope => for_floats("with_slope"),
    /// The gap between 1 and the next number.
    Epsilon => real("epsilon", 0, 1),
    Abs => real("abs", 1, 1),
    Min => real("min", 2, 1),
    Max => real("max", 2, 1),
    Sqrt => real("sqrt", 1, 1),
    /// 1 / √|x|.
    InverseRoot => real("inverse_root", 1, 1),
    Exp => real("exp", 1, 1),
    Ln => real("ln", 1, 1),
    SinCos => real("sin_cos", 1, 2),
    /// The same for a robot's joint. Floats take those of all its joints together, with the bits that lanes give.
    SinCosInLanes => real("sin_cos_in_lanes", 1, 2),
    Atan2 => real("atan2", 2, 1),
    Sign => real("sign", 1, 1),
    Root => real("root", 1, 1),
    InverseRootOfPair => real("inverse_root_of_pair", 2, 2),
    ExpPlane => real("exp_plane", 1, 2),
    ExpScrew => real("exp_screw", 1, 3),
    ExpTwoScrews => real("exp_two_screws", 2, 4),
    ExpTwoPlanes => real("exp_two_planes", 2, 4),
    LogPlane => real("log_plane", 2, 1),
    LogScrew => real("log_screw", 2, 2),
    /// Each of these takes the inputs of its function and then their slopes, and gives the slopes of the results.
    InverseRootOfPairSlopes => real("inverse_root_of_pair_slopes", 4, 2),
    ExpScrewSlopes => real("exp_screw_slopes", 2, 3),
    ExpTwoScrewsSlopes => real("exp_two_screws_slopes", 4, 4),
    ExpTwoPlanesSlopes => real("exp_two_planes_slopes", 4, 4),
    LogScrewSlopes => real("log_screw_slopes", 4, 2),
    /// These do the same for those five, and so give second derivatives.
    InverseRootOfPairSecondSlopes => real("inverse_root_of_pair_second_slopes", 8, 2),
    ExpScrewSecondSlopes => real("exp_screw_second_slopes", 4, 3),
    ExpTwoScrewsSecondSlopes => real("exp_two_screws_second_slopes", 8, 4),
    ExpTwoPlanesSecondSlopes => real("exp_two_planes_second_slopes", 8, 4),
    LogScrewSecondSlopes => real("log_screw_second_slopes", 8, 2),
    Tan => real("tan", 1, 1),
    Asin => real("asin", 1, 1),
    Acos => real("acos", 1, 1),
    Atan => real("atan", 1, 1),
    Sinh => real("sinh", 1, 1),
    Cosh => real("cosh", 1, 1),
    Tanh => real("tanh", 1, 1),
    Powf => real("powf", 2, 1),
    Hypot => real("hypot", 2, 1),
    Clamp => real("clamp", 3, 1),
    Signum => real("signum", 1, 1),
    Copysign => real("copysign", 2, 1),
    Less => comparison("less"),
    AtMost => comparison("at_most"),
    Equal => comparison("equal"),
    True => logic("always", 0),
    Not => logic("not", 1),
    Both => logic("both", 2),
    Either => logic("either", 2),
    /// One of two numbers that have both been computed. Exact types would panic on a side that divides by zero.
    Choose => PrimitiveRow { conditions: 1, ..real("choose", 3, 1) },
}

impl Primitive {
    /// Whether it lets floats take another way to a result. Either way it is linear.
    pub fn is_for_floats(self) -> bool {
        matches!(self, Self::IfFloat | Self::MeanIfFloat)
    }

    /// The primitive that gives the slopes of its results, if there is one.
    pub fn slopes(self) -> Option<Self> {
        use Primitive::*;
        Some(match self {
            InverseRootOfPair => InverseRootOfPairSlopes,
            ExpScrew => ExpScrewSlopes,
            ExpTwoScrews => ExpTwoScrewsSlopes,
            ExpTwoPlanes => ExpTwoPlanesSlopes,
            LogScrew => LogScrewSlopes,
            InverseRootOfPairSlopes => InverseRootOfPairSecondSlopes,
            ExpScrewSlopes => ExpScrewSecondSlopes,
            ExpTwoScrewsSlopes => ExpTwoScrewsSecondSlopes,
            ExpTwoPlanesSlopes => ExpTwoPlanesSecondSlopes,
            LogScrewSlopes => LogScrewSecondSlopes,
            _ => return None,
        })
    }

    /// The primitive of which it gives the slopes.
    pub fn of_slopes(self) -> Option<Self> {
        Self::ALL.iter().copied().find(|it| it.slopes() == Some(self))
    }

    /// Whether a CPU has it, or nearly.
    pub fn is_instruction(self) -> bool {
        use Primitive::*;
        matches!(self, Quotient | Reciprocal | Abs | Sqrt | InverseRoot | Root)
    }
}

/// A method that a plain number has in a fused function.
pub struct NumberMethod {
    pub name: &'static str,
    pub primitive: Primitive,
    /// Which of the primitive's results it gives.
    pub result: usize,
}

const fn method(name: &'static str, primitive: Primitive) -> NumberMethod {
    NumberMethod { name, primitive, result: 0 }
}

pub const NUMBER_METHODS: &[NumberMethod] = &[
    method("abs", Primitive::Abs),
    method("acos", Primitive::Acos),
    method("asin", Primitive::Asin),
    method("atan", Primitive::Atan),
    method("atan2", Primitive::Atan2),
    method("clamp", Primitive::Clamp),
    method("copysign", Primitive::Copysign),
    NumberMethod { result: 1, ..method("cos", Primitive::SinCos) },
    method("cosh", Primitive::Cosh),
    method("exp", Primitive::Exp),
    method("hypot", Primitive::Hypot),
    method("ln", Primitive::Ln),
    method("max", Primitive::Max),
    method("min", Primitive::Min),
    method("powf", Primitive::Powf),
    method("signum", Primitive::Signum),
    method("sin", Primitive::SinCos),
    method("sinh", Primitive::Sinh),
    method("sqrt", Primitive::Sqrt),
    method("tan", Primitive::Tan),
    method("tanh", Primitive::Tanh),
];
