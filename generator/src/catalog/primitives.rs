//! The functions of plain numbers that a program can call.

use super::requirement::Requirement;

pub struct PrimitiveRow {
    /// Its name in `chevalley::__private`, and after `ga_` in a shader.
    pub name: &'static str,
    pub inputs: usize,
    /// More than one come as an array.
    pub results: usize,
    pub requirement: Requirement,
}

const fn real(name: &'static str, inputs: usize, results: usize) -> PrimitiveRow {
    PrimitiveRow { name, inputs, results, requirement: Requirement::Real }
}

const fn rational(name: &'static str, inputs: usize) -> PrimitiveRow {
    PrimitiveRow { name, inputs, results: 1, requirement: Requirement::Field }
}

rows! {
    /// Those from `Sign` on are written in `chevalley_core::real`, which describes them.
    Primitive: PrimitiveRow;
    Quotient => rational("quotient", 2),
    Reciprocal => rational("reciprocal", 1),
    Abs => real("abs", 1, 1),
    Min => real("min", 2, 1),
    Max => real("max", 2, 1),
    Sqrt => real("sqrt", 1, 1),
    /// 1 / √|x|.
    InverseRoot => real("inverse_root", 1, 1),
    Exp => real("exp", 1, 1),
    Ln => real("ln", 1, 1),
    SinCos => real("sin_cos", 1, 2),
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
}

/// A method that a plain number has in a fused function.
pub struct NumberMethod {
    pub name: &'static str,
    pub primitive: Primitive,
    /// Which of the primitive's results it gives.
    pub result: usize,
}

pub const NUMBER_METHODS: &[NumberMethod] = &[
    NumberMethod { name: "abs", primitive: Primitive::Abs, result: 0 },
    NumberMethod { name: "atan2", primitive: Primitive::Atan2, result: 0 },
    NumberMethod { name: "cos", primitive: Primitive::SinCos, result: 1 },
    NumberMethod { name: "exp", primitive: Primitive::Exp, result: 0 },
    NumberMethod { name: "ln", primitive: Primitive::Ln, result: 0 },
    NumberMethod { name: "max", primitive: Primitive::Max, result: 0 },
    NumberMethod { name: "min", primitive: Primitive::Min, result: 0 },
    NumberMethod { name: "sin", primitive: Primitive::SinCos, result: 0 },
    NumberMethod { name: "sqrt", primitive: Primitive::Sqrt, result: 0 },
];
