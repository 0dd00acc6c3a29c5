//! What the ready-made modules have beyond an invocation of the macro.
//!
//! Each module's set of types is frozen, because one more would change inferred result types.

#[cfg(all(feature = "shaders", any(feature = "pga2", feature = "pga3")))]
pub(crate) mod similarity_shaders;
#[cfg(all(feature = "shaders", any(feature = "pga2", feature = "pga3")))]
pub(crate) mod skinning;

/// The public macro, with the traits of each crate whose feature is on.
macro_rules! ready_made {
    ($settings:tt with the Jacobians of estimation) => {
        #[cfg(not(feature = "estimation"))]
        ready_made!($settings);
        #[cfg(feature = "estimation")]
        ready_made! {
            $settings

            #[allow(dead_code)] #[jacobian(m)] pub(crate) fn logarithm(m: Motor) -> Twist { Twist::from_motor(m) }
            #[allow(dead_code)] #[jacobian(a, b)] pub(crate) fn residual(z: Motor, a: Motor, b: Motor) -> Twist { logarithm(z.reverse() * a.reverse() * b) }
            #[allow(dead_code)] #[jacobian(m, x)] pub(crate) fn moved_point(m: Motor, x: Point) -> Point { m.transform(x) }
            #[allow(dead_code)] #[jacobian(m, x)] pub(crate) fn moved_direction(m: Motor, x: Direction) -> Direction { m.transform(x) }
            #[allow(dead_code)] #[jacobian(m, x)] pub(crate) fn moved_vector(m: Motor, x: Vector) -> Vector { m.transform(x) }
            #[allow(dead_code)] #[jacobian(m, x)] pub(crate) fn moved_bivector(m: Motor, x: Bivector) -> Bivector { m.transform(x) }
        }
    };
    ({ $($settings:tt)* } $($declarations:tt)*) => {
        #[cfg(feature = "shaders")]
        ready_made!(@with { $($settings)*, shaders = [wgsl, glsl] } $($declarations)*);
        #[cfg(not(feature = "shaders"))]
        ready_made!(@with { $($settings)* } $($declarations)*);
    };
    (@with { $($settings:tt)* } $($declarations:tt)*) => {
        crate::clifford_algebra! {
            $($settings)*,
            derive = [
                #[cfg(feature = "approx")] approx,
                #[cfg(feature = "bytemuck")] #[allow(unsafe_code)] bytemuck,
                #[cfg(feature = "serde")] serde,
            ];
            $($declarations)*
        }
    };
}
pub(crate) use ready_made;
