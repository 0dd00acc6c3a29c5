//! The blend of bones in shaders. It only sums fields, and leaves the geometry to the generated functions.

/// Takes the fields of a `Rotation`, and then the others of a `Motor`.
macro_rules! skinning_shaders {
    ([$first:ident $($turn:ident)*] [$($shift:ident)*]) => {
        /// [Skinning](crate::guide::skinning#in-a-shader) in WGSL. Put it after [`WGSL`], which it calls.
        pub const SKINNING_WGSL: &str = concat!(
            "\nstruct Blend { lead: Motor, sum: Motor }\n",
            "\nfn ga_agreement(a: Motor, b: Motor) -> f32 {\n",
            crate::ready_made::skinning::skinning_shaders!(@agreement $first $($turn)*),
            "\nfn blend_empty() -> Blend {\n    return Blend();\n}\n",
            "\nfn blend_add(blend: Blend, bone: Motor, weight: f32) -> Blend {\n",
            "    var next = blend;\n    let share = select(weight, -weight, ga_agreement(blend.lead, bone) < 0.0);\n",
            crate::ready_made::skinning::skinning_shaders!(@add $first $($turn)* $($shift)*),
            "\nfn blend_motor(blend: Blend) -> Motor {\n    return motor_renormalize(blend.sum);\n}\n",
            "\nfn motor_rotation(a: Motor) -> Rotation {\n",
            crate::ready_made::skinning::skinning_shaders!(@rotation $first $($turn)*),
        );

        /// [Skinning](crate::guide::skinning#in-a-shader) in GLSL. Put it after [`GLSL`], which it calls.
        pub const SKINNING_GLSL: &str = concat!(
            "\nstruct Blend { Motor lead; Motor sum; };\n",
            "\nfloat ga_agreement(Motor a, Motor b) {\n",
            crate::ready_made::skinning::skinning_shaders!(@agreement $first $($turn)*),
            "\nBlend blend_empty() {\n    Blend next;\n",
            crate::ready_made::skinning::skinning_shaders!(@clear $first $($turn)* $($shift)*),
            "\nBlend blend_add(Blend blend, Motor bone, float weight) {\n",
            "    Blend next = blend;\n    float share = ga_agreement(blend.lead, bone) < 0.0 ? -weight : weight;\n",
            crate::ready_made::skinning::skinning_shaders!(@add $first $($turn)* $($shift)*),
            "\nMotor blend_motor(Blend blend) {\n    return motor_renormalize(blend.sum);\n}\n",
            "\nRotation motor_rotation(Motor a) {\n",
            crate::ready_made::skinning::skinning_shaders!(@rotation $first $($turn)*),
        );
    };

    (@clear $($field:ident)*) => {
        concat!($("    next.sum.", stringify!($field), " = 0.0;\n",)* "    next.lead = next.sum;\n    return next;\n}\n")
    };

    // These bodies read alike in both languages.
    (@agreement $first:ident $($field:ident)*) => {
        concat!(
            "    return a.", stringify!($first), " * b.", stringify!($first),
            $(" + a.", stringify!($field), " * b.", stringify!($field),)* ";\n}\n"
        )
    };
    (@add $($field:ident)*) => {
        concat!(
            "    if (weight != 0.0 && ga_agreement(blend.lead, blend.lead) == 0.0) { next.lead = bone; }\n",
            $("    next.sum.", stringify!($field), " += bone.", stringify!($field), " * share;\n",)*
            "    return next;\n}\n"
        )
    };
    (@rotation $first:ident $($field:ident)*) => {
        concat!("    return Rotation(a.", stringify!($first), $(", a.", stringify!($field),)* ");\n}\n")
    };
}
pub(crate) use skinning_shaders;
