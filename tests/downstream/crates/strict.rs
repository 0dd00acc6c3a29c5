//! Invocations under the strictest lints that users turn on.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, missing_copy_implementations)]
#![deny(unused_qualifications, unused_results, rust_2018_idioms, clippy::pedantic)]

/// The bare macro.
pub mod bare {
    ga::clifford_algebra!(p = 3, q = 0, r = 1);
}

/// Declared types, with and without docs, in a form with fractions.
pub mod declared {
    ga::clifford_algebra! {
        form = [[1, 0, 0], [0, 0, -1/2], [0, -0.5, 0]], generators = [e1, eo, ei], scalar = f64,
        shaders = [wgsl, glsl];

        /// A point on the line.
        struct Point {
            /// Where it is.
            x: e1,
            eo = 1,
            ei,
        }
        #[deprecated]
        struct Infinity { ei = 1 }
        #[unit]
        struct Shift { s = 1, ei1 }

        /// Moves a point there and back.
        fn stay(shift: Shift, point: Point, unused: Infinity) -> Point {
            let _wasted = point * point;
            shift.reverse().transform(shift.transform(point))
        }
        /// A whole algorithm.
        #[jacobian(list)]
        fn largest(list: [T; 2], flags: (bool,)) -> (T, bool) {
            let mut best = 0;
            for x in list { if x > best || flags.0 { best = x.tan(); } }
            (best, !flags.0)
        }
        #[inline]
        #[must_use = "it is a number"]
        fn area(a: Vector, b: Vector) -> T { (a ^ b).norm() }
    }
}

/// A large algebra, with values that have no type.
pub mod large {
    ga::clifford_algebra! {
        p = 5, q = 2, derive = [#[cfg(feature = "derives")] approx, #[cfg(feature = "derives")] bytemuck];

        struct Vector { e1, e2, e7 = -1 }
        /// All that two of them give.
        #[unit]
        type Rotor = Vector * Vector;

        /// The scalar part of a long product.
        fn long(a: Vector, b: Vector) -> T { (a * E3 * b * (E3 + E4)).s }
    }
}

/// Names from the prelude mean something else here, or nothing.
#[no_implicit_prelude]
pub mod shadowed {
    ::ga::clifford_algebra! {
        p = 2,
        derive = [
            #[cfg(feature = "derives")] approx,
            #[cfg(feature = "derives")] bytemuck,
            #[cfg(feature = "derives")] serde,
        ];

        struct Option { e1 }
        struct From { e2 }
        struct Copy { s }

        fn f0(v0: Option, t1: From) -> Multivector { (v0 + t1 + 1).exp() * 2 }
    }
}

/// Geometries, where the prelude is missing and a name of their methods' own is taken.
#[no_implicit_prelude]
pub mod geometries {
    /// With a function that calls them.
    pub mod flat {
        ::ga::clifford_algebra! {
            p = 3, r = 1, geometry = projective, shaders = [wgsl],
            derive = [
                #[cfg(feature = "derives")] approx,
                #[cfg(feature = "derives")] bytemuck,
                #[cfg(feature = "derives")] serde,
            ];

            struct Option { e1 }
            struct Hyperplane { e2 }

            /// How far it ends from a wall.
            #[jacobian(twist)]
            fn abs(twist: Twist, wall: Plane) -> T { twist.exp().transform(Point::ORIGIN).distance(wall) }
        }
    }
    /// Circles.
    pub mod round {
        ::ga::clifford_algebra!(p = 3, q = 1, geometry = conformal, scalar = f64);
    }
}

/// A geometry in a function.
#[must_use]
pub fn gap(x: f32) -> f32 {
    ga::clifford_algebra!(p = 2, r = 1, geometry = projective);
    Point::new(x, 1.0).distance(Point::ORIGIN)
}

mod private {
    ga::clifford_algebra!(p = 1; struct Unused { e1 } #[unit] struct Flip { e1 });
}

macro_rules! through_a_macro {
    ($p:expr, $square:literal, $scalar:ty, $name:ident) => {
        /// Counts that arrive as fragments.
        pub mod counted {
            ga::clifford_algebra!(p = $p, scalar = $scalar; struct $name { e1 } fn scaled(x: $name) -> $name { x * $p * $square });
        }
        /// Entries that do.
        pub mod listed {
            ga::clifford_algebra!(form = [$square, $p]);
        }
    };
}
through_a_macro!(2, -1, i32, Axis);

/// An invocation in a function, with real functions and no std.
#[must_use]
pub fn turned(angle: f32) -> [f32; 2] {
    ga::clifford_algebra!(p = 2);
    (-0.5 * angle * E12).exp().transform(E1).to_array()
}

/// Algebras that are not unrolled.
#[cfg(feature = "runtime")]
#[no_implicit_prelude]
pub mod fallback {
    /// By their size, over a ring that neither prints nor divides.
    pub mod large {
        ::ga::clifford_algebra!(p = 7, scalar = ::core::num::Wrapping<u8>);
    }
    /// By their form.
    pub mod late {
        ::ga::clifford_algebra!(form = [[0.5 + 0.5]], dimension = 1);
    }
}
