//! The methods of a geometry in fused functions: against the same calls in Rust, and against the Jacobians of `estimation`.

use crate::{Numbers, Random, dot};
use chevalley::estimation::{Lie, TransformJacobians};
use chevalley::pga3;

/// Each function is fused in `$module`, and is also plain Rust in `plain` there. A test draws their arguments.
macro_rules! both_ways {
    ($module:ident { $($settings:tt)* } $(fn $name:ident($($parameter:ident: $of:ident),*) -> $result:tt $body:block)* { $($more:tt)* }) => {
        mod $module {
            chevalley::clifford_algebra! {
                $($settings)*, scalar = f64, derive = [serde];

                $(fn $name($($parameter: $of),*) -> $result $body)*
                $($more)*
            }

            mod plain {
                #[allow(unused_imports)]
                use {super::*, chevalley::geometry::*};

                type T = f64;

                $(#[test] fn $name() {
                    for (round, mut random) in crate::Random::rounds(60).enumerate() {
                        $(let $parameter: $of = crate::fused::drawn(&mut random, round);)*
                        let (fused, plain): ($result, $result) = (super::$name($($parameter),*), $body);
                        crate::fused::agree(&fused, &plain, round);
                    }
                })*
            }
        }
    };
}

/// Values that a test can draw.
trait Drawn {
    fn of(number: &mut dyn FnMut() -> f64) -> Self;
}

/// From round 40 on, the numbers of one value in three are zero, tied or not finite.
fn drawn<X: Drawn>(random: &mut Random, round: usize) -> X {
    let hurting = [0.0, 1.0, f64::NAN][round % 3];
    let hurts = round >= 40 && random.0.u8(..3) == 0;
    X::of(&mut || if hurts { hurting } else { random.number() })
}

/// A fused product may lose a NaN, as a factor of zero drops its term. It may not gain one.
#[track_caller]
fn agree(fused: &impl std::fmt::Debug, plain: &impl std::fmt::Debug, round: usize) {
    let numbers = |text: String| -> Vec<f64> {
        let words = text.replace("true", "1").replace("false", "0");
        words.split([' ', ',', '(', ')', '[', ']']).filter_map(|it| it.parse().ok()).collect()
    };
    let (a, b) = (numbers(format!("{fused:?}")), numbers(format!("{plain:?}")));
    let is_near = |(a, b): (&f64, &f64)| {
        (a - b).abs() <= 1E-8 * (1.0 + b.abs()) || !b.is_finite() && (round >= 40 || a.is_nan())
    };
    assert!(
        a.len() == b.len() && !a.is_empty() && a.iter().zip(&b).all(is_near),
        "round {round}:\n{fused:?}\nis not\n{plain:?}"
    );
}

impl Drawn for f64 {
    fn of(number: &mut dyn FnMut() -> f64) -> Self {
        number()
    }
}

macro_rules! drawn {
    ($module:ident: $($of:ident),* $(; $($other:ident = |$number:ident| $value:expr),*)?) => {
        $(drawn!(@one $module $of, |number| Self::from_array(core::array::from_fn(|_| number())));)*
        $($(drawn!(@one $module $other, |$number| { use $module::*; $value });)*)?
    };
    (@one $module:ident $of:ident, |$number:ident| $value:expr) => {
        impl Drawn for $module::$of {
            fn of($number: &mut dyn FnMut() -> f64) -> Self {
                $value
            }
        }
    };
}

macro_rules! projective {
    ($module:ident, $p:literal, $plane:ident, { $($own:tt)* } $more:tt) => {
        both_ways! {
            $module { p = $p, r = 1, geometry = projective }

            fn distances(p: Point, q: Point, r: Point, u: Direction) -> [T; 5] {
                let (line, wall) = (q.join(r), $plane::from_point_normal(q, u));
                [p.distance(q), p.distance(line), wall.distance(p), wall.signed_distance(p), u.angle(line.direction())]
            }
            fn shadows(p: Point, q: Point, u: Direction, v: Direction) -> (Point, Point, Direction, Line, Point) {
                let (line, wall) = (Line::from_point_direction(q, u), $plane::from_point_normal(q, v));
                (p.project_onto(line), p.project_onto(wall), u.project_onto(v), line.project_onto(p), wall.reflect(p))
            }
            fn everyday(u: Direction, v: Direction, t: T) -> ([Direction; 10], T, bool) {
                let all = [
                    u.reject_from(v), u.reflect_off(v), u.refract(v, t), u.any_orthonormal(), u.clamp_length(0.5, 1.5),
                    u.normalize_or_zero(), u.move_towards(v, t), u.rotate_towards(v, t), u.midpoint(v).min(v).abs(), u.lerp(Direction::X, t),
                ];
                (all, u.max_element(), u.is_finite() && !v.is_normalized())
            }
            fn motions(m: Motor, p: Point, twist: Twist, t: T) -> (Point, Direction, Twist, Direction) {
                let stepped = m.step(twist.angular, twist.linear, t) * Motor::from_translation(p - Point::ORIGIN) * Motor::IDENTITY;
                (stepped.transform(p), m.translation(), m.transform(twist) - 2.0 * twist.bracket(-twist + Twist::from_motor(m)), twist.velocity_at(p))
            }
            fn forces(p: Point, u: Direction, wrench: Wrench, twist: Twist) -> (Wrench, T) {
                let mut total = wrench / 2.0;
                total += Wrench::from(p & u);
                total.force.x = 1.0;
                (twist.bracket(Wrench { force: u, ..total }), total.power(twist))
            }
            fn scaling(a: Similarity, b: Similarity, p: Point, t: T) -> (Point, Similarity, T) {
                (a.inverse().transform(p), a * b, Similarity::new(a.motor(), t).scale())
            }
            fn body(inertia: Inertia, twist: Twist, m: Motor) -> (Wrench, Twist, Point) {
                (m.transform(inertia) * twist, inertia.solve(twist.bracket(inertia * twist)), (inertia + inertia * 2.0).center_of_mass())
            }
            $($own)*
            $more
        }

        drawn! {
            $module: Point, Direction, Twist, Wrench;
            Motor = |number| Twist::of(number).exp(),
            Similarity = |number| Similarity::new(Motor::of(number), number().abs() + 0.1),
            Inertia = |number| Inertia::from_points((0..9).map(|_| (Point::of(number), 1.0))) + Inertia::from_sphere(1.0, 1.0)
        }
    };
}

projective!(plane, 2, Line, {
    fn turns(p: Point, u: Direction, t: T) -> (Point, T, Direction) {
        (Motor::from_center_angle(p, t).transform(Point::new(1.0, 2.0)), Motor::from_angle(t).angle() + u.signed_angle(Direction::Y), u.perp())
    }
    fn maps(u: Direction, v: Direction, p: Point) -> (Point, Line, Point) {
        let map = Affine { axes: [u, v + Direction::new(0.1, 0.3)], origin: p };
        (map.inverse().transform(Point::ORIGIN), map.transform(p.join(u)), Projective::perspective(1.0, 0.5, 9.0, [0.0, 1.0]).project(p))
    }
} {});

#[cfg(feature = "thorough")]
projective!(beyond, 4, Plane, {
    fn turns(p: Point, u: Direction, v: Direction, t: T) -> (Point, T) {
        (Motor::from_plane_angle(u, v, t).transform(p), p.join(u).distance(Point::ORIGIN.join(v)))
    }
} {});

projective!(space, 3, Plane, {
    fn turns(p: Point, u: Direction, t: T, m: Motor) -> (Point, Point, (Direction, T), (Line, T, T), [[T; 4]; 4]) {
        let turn = Motor::from_axis_angle(u, t) * Rotation::from_rotation_y(t) * Rotation::from_scaled_axis(u);
        (turn.transform(p), Motor::from_screw(p.join(u), t, 0.5).transform(Point::ORIGIN), m.to_axis_angle(), m.to_screw(), m.to_homogeneous())
    }
    fn lines(p: Point, q: Point, u: Direction, v: Direction) -> (T, T, Trivector, Direction) {
        let (line, wall) = (p.join(u), Plane::from_point_normal(q, v));
        (line.distance(q.join(v)), line.angle(wall), line.meet(wall), line.moment())
    }
    fn solids(t: T, u: Direction) -> Inertia {
        Inertia::from_capsule(t, 0.5, 2.0) + Inertia::from_box(u.to_array(), 1.0)
    }
    fn maps(m: Motor, u: Direction, p: Point) -> (Plane, Line, (Point, Direction), [Plane; 6]) {
        let map = Affine::from(m) * Affine::from_scale(u.to_array());
        let camera = Projective::perspective(1.0, 1.5, 0.5, 9.0, [0.0, 1.0]) * Projective::from(m);
        (map.transform(Plane::new(1.0, 2.0, 3.0, 4.0)), map.transform(p.join(u)), camera.ray([p.x, p.y], [4.0, 3.0], [0.0, 1.0]), camera.frustum_planes([0.0, 1.0]))
    }
} {
    /// It has its bivector fields in another order, and with another sign, than a twist.
    #[unit] struct Spin { s, e21, e13, e23 }

    #[jacobian(m, p)] fn moved(m: Motor, p: Point) -> Point { m.transform(p) }
    #[jacobian(r)] fn spun(r: Spin, p: Point) -> Point { r.transform(p) }
    #[jacobian(a, b)] fn composed(a: Motor, b: Motor) -> Motor { a * b }
    #[jacobian(s)] fn scaled(s: Similarity, p: Point) -> Point { s.transform(p) }
    #[jacobian(a, b)] fn scaled_twice(a: Similarity, b: Similarity) -> Similarity { a * b }
    /// The geometry has a private function of this name.
    #[jacobian(twist)] fn exponential(twist: Twist) -> Motor { twist.exp() }
    #[jacobian(v)] fn swung(u: Direction, v: Direction) -> [Direction; 2] { [u.slerp(v, 0.25), u.rotate_towards(v, 0.5)] }
    #[jacobian(load)] fn balance(load: T) -> T { (Inertia::from_box([1; 3], 1) + Inertia::new(load, Point::new(1, 0, 0), [[0; 3]; 3])).center_of_mass().x }
    #[jacobian(p, u)] fn miss(p: Point, u: Direction) -> T { Point::new(1, 2, 3).distance(p.join(u)) + u.angle(Direction::X) }
});

both_ways! {
    circles { p = 3, q = 1, geometry = conformal }

    fn rounds(p: Point, q: Point, t: T) -> (T, T, Vector, Point) {
        let circle = Circle::new(p, t);
        let moved = (Translation::new(q.coordinates()) * Rotation::from_angle(t)).transform(p.with_x(1.0));
        (p.distance(q), Dilation::new(2.0).transform(circle).radius_squared(), Line::from_point_normal(p, [1.0, t]).reflect(q), moved)
    }
    {}
}

drawn!(circles: ; Point = |number| Point::new(number(), number()));

#[test]
fn motions_vary_as_in_estimation() {
    let ours = |it: pga3::Motor<f64>| space::Motor::from_array_unchecked(it.to_array());
    let similar = |it: pga3::Similarity<f64>| space::Similarity::new(ours(it.motor()), it.scale());
    for mut random in Random::rounds(10) {
        let (a, b, p): (pga3::Motor<f64>, pga3::Motor<f64>, pga3::Point<f64>) =
            (random.motor(), random.motor(), random.any());
        let (point, [s, t]) =
            (p.to_array().into(), [pga3::Similarity::new(a, 0.4), pga3::Similarity::new(b, 3.0)]);
        near!(space::moved_jacobian(ours(a), point), a.transform_jacobians(p));
        near!(space::composed_jacobian(ours(a), ours(b)), a.compose_jacobians(b));
        near!(space::scaled_jacobian(similar(s), point).1, s.transform_jacobians(p).1);
        near!(space::scaled_twice_jacobian(similar(s), similar(t)), s.compose_jacobians(t));
        let spin = space::Spin::new_unchecked(ours(a).rotation().into());
        near!(space::spun_jacobian(spin, point).1, a.rotation().transform_jacobians(p).1);
        let twist: pga3::Twist<f64> = random.any();
        near!(space::exponential_jacobian(twist.to_array().into()).1, twist.right_jacobian());
    }
}

#[test]
fn methods_have_derivatives() {
    for mut random in Random::rounds(10) {
        let (p, [u, dp, du]): (space::Point, [space::Direction; 3]) =
            (random.any(), [(); 3].map(|()| random.any()));
        let (_, [by_p], [by_u]) = space::miss_jacobian(p, u);
        let at = |step: f64| space::miss(p + dp * step, u + du * step);
        near!(dot(&by_p, &dp.list()) + dot(&by_u, &du.list()), (at(1E-6) - at(-1E-6)) / 2E-6, 1E-7);
    }
}

#[test]
fn ties_inside_a_method_leave_its_derivative_alone() {
    let x = space::Direction::<f64>::X;
    near!(
        space::swung_jacobian(x, x).1,
        [
            [0.25, 0.0, 0.0],
            [0.0, 0.25, 0.0],
            [0.0, 0.0, 0.25],
            [0.0; 3],
            [0.0, 1.0, 0.0],
            [0.0, 0.0, 1.0]
        ]
    );
    assert_eq!(space::balance_jacobian(0.0), (0.0, [[0.125]]));
}

#[test]
fn plain_structs_run_in_batches() {
    let mut random = Random::rounds(1).next().unwrap();
    let twists: [space::Twist; 11] = [(); 11].map(|()| random.any());
    let mut motors = [space::Motor::IDENTITY; 11];
    chevalley::batch::map(&twists, &mut motors, space::exponential);
    near!(motors, twists.map(space::Twist::exp));
}
