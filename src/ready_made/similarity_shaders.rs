//! Similarities in shaders, by calls of the motor's generated functions.

/// Takes each type, its name in a function's, and its fields that hold `e0`. The motor and the point come first.
macro_rules! shaders {
    (Motor motor $own:tt, Point point $axes:tt $($others:tt)*) => {
        crate::ready_made::similarity_shaders::shaders!(@all $own $axes, Point point $axes $($others)*);
    };
    (@all [$($own:ident)*] $axes:tt $(, $name:ident $word:ident [$($field:ident)*])*) => {
        impl Similarity {
            /// The struct and its functions in WGSL. Put it after the module's [`WGSL`](self::WGSL), which it calls.
            pub const WGSL: &str = concat!(
                "\nstruct Similarity { motor: Motor, scale: f32 }\n",
                "\nfn ga_scaled_motor(x: Motor, scale: f32) -> Motor {\n    var y = x;\n",
                $("    y.", stringify!($own), " *= scale;\n",)*
                "    return y;\n}\n",
                "\nfn similarity_geometric_similarity(a: Similarity, b: Similarity) -> Similarity {\n",
                crate::ready_made::similarity_shaders::shaders!(@product),
                "\nfn similarity_inverse(a: Similarity) -> Similarity {\n",
                crate::ready_made::similarity_shaders::shaders!(@inverse),
                "\nfn similarity_at(a: Similarity, p: Point) -> Motor {\n    let k = -0.5 * a.scale;\n",
                crate::ready_made::similarity_shaders::shaders!(@at $axes),
                $(
                    "\nfn similarity_transform_", stringify!($word), "(a: Similarity, x: ", stringify!($name), ") -> ",
                    stringify!($name), " {\n    var y = x;\n",
                    crate::ready_made::similarity_shaders::shaders!(@transform $word $($field)*),
                )*
            );

            /// The struct and its functions in GLSL. Put it after the module's [`GLSL`](self::GLSL), which it calls.
            pub const GLSL: &str = concat!(
                "\nstruct Similarity { Motor motor; float scale; };\n",
                "\nMotor ga_scaled_motor(Motor y, float scale) {\n",
                $("    y.", stringify!($own), " *= scale;\n",)*
                "    return y;\n}\n",
                "\nSimilarity similarity_geometric_similarity(Similarity a, Similarity b) {\n",
                crate::ready_made::similarity_shaders::shaders!(@product),
                "\nSimilarity similarity_inverse(Similarity a) {\n",
                crate::ready_made::similarity_shaders::shaders!(@inverse),
                "\nMotor similarity_at(Similarity a, Point p) {\n    float k = -0.5 * a.scale;\n",
                crate::ready_made::similarity_shaders::shaders!(@at $axes),
                $(
                    "\n", stringify!($name), " similarity_transform_", stringify!($word), "(Similarity a, ",
                    stringify!($name), " y) {\n",
                    crate::ready_made::similarity_shaders::shaders!(@transform $word $($field)*),
                )*
            );
        }
    };

    // These bodies read alike in both languages.
    (@product) => {
        "    return Similarity(motor_geometric_motor(a.motor, ga_scaled_motor(b.motor, a.scale)), a.scale * b.scale);\n}\n"
    };
    (@inverse) => {
        "    return Similarity(ga_scaled_motor(motor_reverse(a.motor), 1.0 / a.scale), 1.0 / a.scale);\n}\n"
    };
    (@at [$first:ident $($axis:ident)*]) => {
        concat!(
            "    return motor_geometric_translation(a.motor, Translation(k * p.", stringify!($first),
            $(", k * p.", stringify!($axis),)* "));\n}\n"
        )
    };
    (@transform $word:ident $($field:ident)*) => {
        concat!(
            $("    y.", stringify!($field), " *= a.scale;\n",)*
            "    return motor_transform_", stringify!($word), "(a.motor, y);\n}\n"
        )
    };
}
pub(crate) use shaders;
