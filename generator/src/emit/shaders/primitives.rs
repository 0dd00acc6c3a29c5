//! The primitives that the shading languages have built in.

use super::language::Language;
use crate::catalog::Primitive;

/// The parameters of a primitive.
pub const INPUTS: [&str; 2] = ["a", "b"];

/// An expression in the [`INPUTS`]. `None` if the primitive is printed from its definition.
pub fn built_in(primitive: Primitive, language: Language) -> Option<&'static str> {
    let either = |wgsl: &'static str, glsl: &'static str| match language {
        Language::Wgsl => wgsl,
        Language::Glsl => glsl,
    };
    Some(match primitive {
        Primitive::Quotient => "a / b",
        Primitive::Reciprocal => "1.0 / a",
        Primitive::Abs => "abs(a)",
        Primitive::Min => "min(a, b)",
        Primitive::Max => "max(a, b)",
        Primitive::Sqrt => "sqrt(a)",
        Primitive::InverseRoot => either("inverseSqrt(abs(a))", "inversesqrt(abs(a))"),
        Primitive::Exp => "exp(a)",
        Primitive::Ln => "log(a)",
        Primitive::SinCos => either("vec2f(sin(a), cos(a))", "vec2(sin(a), cos(a))"),
        Primitive::Atan2 => either("atan2(a, b)", "atan(a, b)"),
        Primitive::Sign
        | Primitive::Root
        | Primitive::InverseRootOfPair
        | Primitive::ExpPlane
        | Primitive::ExpScrew
        | Primitive::ExpTwoScrews
        | Primitive::ExpTwoPlanes
        | Primitive::LogPlane
        | Primitive::LogScrew => return None,
    })
}
