//! A library of fused functions, under the strictest lints. `application.rs` is another crate, which uses it.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, missing_copy_implementations)]
#![deny(unused_qualifications, unused_results, rust_2018_idioms, clippy::pedantic)]

pub use ga::pga3::*;

/// An algebra of its own.
pub mod flat {
    ga::clifford_algebra! {
        p = 2, r = 1, export = true, scalar = f64;

        struct Point { x: e20, y: e01, e12 = 1 }
        const SHIFT: T = 3 / 2;

        pub(crate) fn shifted(p: Point) -> Point { Point { x: p.x + SHIFT, ..p } }
        /// It calls one that other crates cannot.
        fn line(a: Point, b: Point) -> Vector { shifted(a) & b }
    }
}

/// A robot.
pub mod arm {
    robots::robot!("arm.urdf", export = true);
}

/// Its public items lead to private ones.
#[ga::fused(ga::pga3, shaders = [wgsl])]
pub mod bodies {
    /// How many there are.
    pub const COUNT: usize = 2;
    const DRAG: T = 0.125;

    struct Hidden {
        charge: T,
        is_awake: bool,
    }

    /// Only this module can name all its fields.
    pub struct Body {
        /// Where it is.
        pub pose: Motor,
        velocity: Twist,
        hidden: Hidden,
    }

    fn slowed(velocity: Twist, hidden: Hidden) -> Twist {
        if hidden.is_awake { velocity * (1 - DRAG * hidden.charge) } else { Twist::zero() }
    }

    /// One that moves.
    #[must_use]
    pub fn thrown(pose: Motor, velocity: Twist) -> Body {
        Body { pose, velocity, hidden: Hidden { charge: 2, is_awake: true } }
    }

    /// The same, later.
    #[must_use]
    pub fn step(body: Body, time: T) -> Body {
        let velocity = slowed(body.velocity, body.hidden);
        Body { pose: body.pose * (velocity * time).exp(), velocity, ..body }
    }
}

/// Over a module that takes all of a ready-made one.
#[ga::fused(crate)]
#[hessian(q)]
#[must_use]
pub fn height(q: [T; arm::POSITIONS]) -> T {
    arm::tool::pose(&q).transform(Point::ORIGIN).z
}

#[ga::fused(ga::pga3)]
const GAIN: T = 2;

/// The other crate has the same words.
#[ga::fused(ga::pga3)]
#[must_use]
pub fn scaled(x: T) -> T {
    GAIN * x
}

/// Names from the prelude mean nothing here.
#[no_implicit_prelude]
pub mod bare {
    /// Its structs have their names.
    #[::ga::fused(::ga::pga2, shaders = [glsl])]
    pub mod shadowed {
        /// Two things.
        pub struct Option {
            /// The first.
            pub v0: Point,
            /// The second.
            pub t0: (bool, [T; 2]),
        }

        /// So are the names of the expansion's own functions.
        #[jacobian(t1)]
        #[must_use]
        pub fn run(v0: Option, t1: T) -> Option {
            let turned = Motor::from_angle(t1.tanh()).transform(v0.v0);
            Option { v0: turned, t0: (!v0.t0.0, [t1.atan(), PI]) }
        }
    }
}
