//! The primitives that the shading languages have built in.

use super::language::Language;
use crate::catalog::Primitive;

/// The parameters of a primitive.
pub const INPUTS: [&str; 8] = ["a", "b", "c", "d", "e", "f", "g", "h"];

/// An expression in the [`INPUTS`]. `None` if the primitive is printed from its definition.
pub fn built_in(primitive: Primitive, language: Language) -> Option<&'static str> {
    let either = |wgsl: &'static str, glsl: &'static str| match language {
        Language::Wgsl => wgsl,
        Language::Glsl => glsl,
    };
    Some(match primitive {
        Primitive::Quotient => "a / b",
        Primitive::Reciprocal => "1.0 / a",
        Primitive::IfFloat | Primitive::WithSlope => "a",
        Primitive::MeanIfFloat => "(a + b) * 0.5",
        Primitive::Epsilon => "1.1920929E-7",
        Primitive::Abs => "abs(a)",
        Primitive::Min => "min(a, b)",
        Primitive::Max => "max(a, b)",
        Primitive::Sqrt => "sqrt(a)",
        Primitive::InverseRoot => either("inverseSqrt(abs(a))", "inversesqrt(abs(a))"),
        Primitive::Exp => "exp(a)",
        Primitive::Ln => "log(a)",
        Primitive::SinCos | Primitive::SinCosInLanes => {
            either("vec2f(sin(a), cos(a))", "vec2(sin(a), cos(a))")
        }
        Primitive::Atan2 => either("atan2(a, b)", "atan(a, b)"),
        Primitive::Tan => "tan(a)",
        // Their own have only three or four digits on some devices.
        Primitive::Asin => {
            either("atan2(a, sqrt((1.0 - a) * (1.0 + a)))", "atan(a, sqrt((1.0 - a) * (1.0 + a)))")
        }
        Primitive::Acos => {
            either("atan2(sqrt((1.0 - a) * (1.0 + a)), a)", "atan(sqrt((1.0 - a) * (1.0 + a)), a)")
        }
        Primitive::Atan => "atan(a)",
        Primitive::Sinh => "sinh(a)",
        Primitive::Cosh => "cosh(a)",
        // Some devices divide two exponentials, which overflow.
        Primitive::Tanh => "tanh(clamp(a, -10.0, 10.0))",
        // Their `pow` is undefined unless the base is positive.
        Primitive::Powf => either(
            "select(select(pow(abs(a), b), 0.0, a == 0.0 && b > 0.0), 1.0, b == 0.0) * select(1.0, -1.0, fract(b * 0.5) == 0.5 && a < 0.0)",
            "(b == 0.0 ? 1.0 : a == 0.0 && b > 0.0 ? 0.0 : pow(abs(a), b)) * (fract(b * 0.5) == 0.5 && a < 0.0 ? -1.0 : 1.0)",
        ),
        Primitive::Hypot => either("length(vec2f(a, b))", "length(vec2(a, b))"),
        Primitive::Clamp => "clamp(a, b, c)",
        // Their `sign` is 0 at 0.
        Primitive::Signum => either("select(1.0, -1.0, a < 0.0)", "a < 0.0 ? -1.0 : 1.0"),
        Primitive::Copysign => {
            either("select(abs(a), -abs(a), b < 0.0)", "b < 0.0 ? -abs(a) : abs(a)")
        }
        Primitive::True => "true",
        Primitive::Not => "!a",
        Primitive::Choose => either("select(c, b, a)", "a ? b : c"),
        Primitive::Less
        | Primitive::AtMost
        | Primitive::Equal
        | Primitive::Both
        | Primitive::Either => {
            unreachable!("an operator is written where it is used")
        }
        Primitive::Sign
        | Primitive::Root
        | Primitive::InverseRootOfPair
        | Primitive::ExpPlane
        | Primitive::ExpScrew
        | Primitive::ExpTwoScrews
        | Primitive::ExpTwoPlanes
        | Primitive::LogPlane
        | Primitive::LogScrew
        | Primitive::InverseRootOfPairSlopes
        | Primitive::ExpScrewSlopes
        | Primitive::ExpTwoScrewsSlopes
        | Primitive::ExpTwoPlanesSlopes
        | Primitive::LogScrewSlopes
        | Primitive::InverseRootOfPairSecondSlopes
        | Primitive::ExpScrewSecondSlopes
        | Primitive::ExpTwoScrewsSecondSlopes
        | Primitive::ExpTwoPlanesSecondSlopes
        | Primitive::LogScrewSecondSlopes => return None,
    })
}

/// The operator that both languages have for it, if any.
pub fn operator(primitive: Primitive) -> Option<&'static str> {
    match primitive {
        Primitive::Less => Some("<"),
        Primitive::AtMost => Some("<="),
        Primitive::Equal => Some("=="),
        Primitive::Both => Some("&&"),
        Primitive::Either => Some("||"),
        _ => None,
    }
}
