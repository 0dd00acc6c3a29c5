//! The attribute: the same tokens inside an invocation and outside it, and calls by every kind of path.

use chevalley::pga3::{self, Motor, Plane, Point, Twist};
use chevalley::simd::{Packed, f64x4};

/// An invocation with some functions, and a module `outside` with the same.
macro_rules! both_ways {
    ($module:ident { $($settings:tt)* } $($function:item)*) => {
        mod $module {
            chevalley::clifford_algebra! { $($settings)* $($function)* }

            #[chevalley::fused(self)]
            pub mod outside { $($function)* }
        }
    };
}

both_ways! {
    space { p = 3, r = 1, geometry = projective, scalar = f64; }

    #[jacobian(frame, twist)]
    pub fn swing(frame: Similarity, twist: Twist, body: Inertia, p: Point) -> (Wrench, Similarity) {
        let moved = frame.transform(twist.exp().transform(p));
        let grown = frame.slerp(Similarity::new(twist.exp(), moved.distance(p) + PI), 0.25);
        (body * twist + Wrench::from(moved.join(p)), grown)
    }
}

both_ways! {
    large {
        p = 6, q = 2, scalar = f64;
        struct Vector { e1, e2, e7, e8 = -1 }
        #[unit] type Rotor = Vector * Vector;
    }

    #[jacobian(a)]
    pub fn long(a: Vector, b: Vector) -> (T, Rotor) {
        ((a * E3 * b * (E3 + E4) * a * b).s, Rotor::new_unchecked((a * b).normalize()))
    }
}

both_ways! {
    routines { p = 2, q = 1, scalar = f64; struct Fixed { e1 = 1/2 } }

    #[jacobian(x)]
    pub fn series(x: Multivector, fixed: Fixed) -> (Multivector, bool) { ((x * fixed).exp(), x.s > 0) }

    pub fn nothing(x: Vector) -> Nil { x ^ x }

    pub fn constant() -> Fixed { E1 / 2 }
}

fn numbers<const N: usize>(seed: u64) -> [f64; N] {
    let mut rng = fastrand::Rng::with_seed(seed);
    std::array::from_fn(|_| 2.0 * rng.f64() - 1.0)
}

#[test]
fn it_gives_the_bits_that_the_invocation_gives() {
    for seed in 0..20 {
        let twist = space::Twist::from_array(numbers(seed));
        let frame = space::Similarity::new((twist * 0.7).exp(), 1.5);
        let (body, p) = (
            space::Inertia::from_box([1.0, 2.0, 3.0], 2.0),
            space::Point::from_array(numbers(seed + 50)),
        );
        assert_eq!(
            space::outside::swing(frame, twist, body, p),
            space::swing(frame, twist, body, p)
        );
        assert_eq!(
            space::outside::swing_jacobian(frame, twist, body, p),
            space::swing_jacobian(frame, twist, body, p)
        );

        let [a, b] = [seed, seed + 50].map(|it| large::Vector::from_array(numbers(it)));
        assert_eq!(large::outside::long(a, b), large::long(a, b));
        assert_eq!(large::outside::long_jacobian(a, b), large::long_jacobian(a, b));

        let (x, fixed) =
            (routines::Multivector::from_array(numbers(seed)), routines::outside::constant());
        assert_eq!(routines::outside::series(x, fixed), routines::series(x, routines::constant()));
        assert_eq!(
            routines::outside::series_jacobian(x, fixed),
            routines::series_jacobian(x, fixed)
        );
    }
    assert_eq!(routines::outside::nothing(routines::E1), routines::nothing(routines::E1));
}

mod library {
    #[chevalley::fused(chevalley::pga3)]
    pub mod shapes {
        pub const CORNERS: usize = SIDES + 1;
        pub const MARGIN: T = 1 / 4;
        const SIDES: usize = 2;

        // It calls a later function, which is private.
        pub fn lowest(corners: [Point; CORNERS], floor: Plane) -> T {
            let mut least = height(corners[0], floor);
            for corner in corners {
                least = least.min(self::height(corner, floor));
            }
            least - MARGIN
        }

        fn height(point: Point, floor: Plane) -> T {
            floor.signed_distance(point)
        }
    }

    /// It has only numbers, so any algebra can call it.
    #[chevalley::fused(chevalley::vga2)]
    pub fn smooth(x: T) -> T {
        x * x * (3 - 2 * x)
    }
}

use library::shapes::{self, CORNERS, lowest as clearance};

// Before its callee, by a renamed import and by whole paths.
#[chevalley::fused(pga3)]
#[jacobian(pose)]
fn cost(pose: pga3::Motor, corners: [Point; CORNERS], floor: chevalley::pga3::Plane) -> T {
    let moved = carried(pose, corners);
    library::smooth(clearance(moved, floor))
        + crate::anywhere::library::shapes::lowest(corners, floor) * shapes::MARGIN
}

#[chevalley::fused(pga3)]
fn carried(pose: Motor, mut corners: [Point; shapes::CORNERS]) -> [Point; shapes::CORNERS] {
    for index in 0..shapes::CORNERS {
        corners[index] = pose.transform(corners[index]);
    }
    corners
}

#[test]
fn a_call_goes_by_any_path() {
    let corners: [Point<f64>; CORNERS] = [1, 2, 3].map(|seed| Point::from_array(numbers(seed)));
    let (pose, floor): (Motor<f64>, _) =
        (Twist::from_array(numbers(4)).exp(), Plane::from_array(numbers(5)));
    let by_hand = |pose: Motor<f64>| {
        let lowest = |pose: Motor<f64>| {
            corners
                .map(|it| floor.signed_distance(pose.transform(it)))
                .into_iter()
                .fold(f64::MAX, f64::min)
                - 0.25
        };
        lowest(pose).powi(2) * (3.0 - 2.0 * lowest(pose)) + lowest(Motor::identity()) / 4.0
    };
    let (value, [gradient]) = cost_jacobian(pose, corners, floor);
    assert!((value - by_hand(pose)).abs() < 1E-13);
    for (index, slope) in gradient.into_iter().enumerate() {
        let step =
            Twist::from_array(std::array::from_fn(|it| if it == index { 1E-6 } else { 0.0 }));
        assert!(
            ((by_hand(pose * step.exp()) - by_hand(pose * (-step).exp())) / 2E-6 - slope).abs()
                < 1E-7
        );
    }
    let wide = cost(Motor::<f64x4>::splat(pose), corners.map(Point::splat), Plane::splat(floor));
    assert!((wide.to_array()[3] - value).abs() < 1E-13);
}

mod exported {
    chevalley::clifford_algebra! {
        p = 2, export = true;

        const SCALE: T = 3;
        const LENGTH: usize = 2;
        pub(crate) fn scaled(x: Vector) -> Vector { x * SCALE }
        fn area(a: Vector, b: Vector) -> T { (scaled(a) ^ b).e12 }
    }
}

#[test]
fn it_works_inside_a_function_and_sees_what_an_invocation_has() {
    #[chevalley::fused(exported)]
    fn spanned(sides: [Vector; LENGTH]) -> T {
        exported::area(sides[0], sides[1]) + SCALE
    }
    assert_eq!(spanned([exported::E1, 2.0 * exported::E2]), 9.0);

    use chevalley::pga2;
    #[chevalley::fused(pga2)]
    mod local {
        pub fn gap(a: Point, b: Point) -> T {
            a.distance(b)
        }
    }
    assert_eq!(local::gap(pga2::Point::new(3.0, 4.0), pga2::Point::origin()), 5.0);
}

macro_rules! generated {
    ($visibility:vis $name:ident, $algebra:path, $of:ty, $callee:path, $factor:expr) => {
        #[chevalley::fused($algebra)]
        $visibility fn $name(x: $of) -> T { $callee(x, x + E2) * $factor }
    };
}
generated!(pub(crate) from_a_macro, exported, Vector, exported::area, 1 + 1);

#[chevalley::fused(exported)]
fn calls_that(x: Vector) -> T {
    from_a_macro(x)
}

#[test]
fn fragments_of_a_macro_keep_their_meaning_in_a_callee() {
    assert_eq!([from_a_macro(exported::E1), calls_that(exported::E1)], [6.0; 2]);
}

#[chevalley::fused(pga3)]
#[jacobian(x)]
fn missed(x: T) -> [T; 4] {
    [x.atan(), x.tanh(), 2 * PI, std::f64::consts::PI / 3]
}

#[test]
fn atan_tanh_and_pi_are_those_of_floats_on_lanes_too() {
    use std::f64::consts::{FRAC_PI_3, TAU};
    for x in [0.0, -0.0, 1E-300, -1E-9, 0.3, -2.0, 19.0, 21.0, -800.0, 1E300, f64::INFINITY] {
        let (values, slopes) = missed_jacobian::<f64>(x);
        let wide = missed(f64x4::splat(x)).map(|it| it.to_array()[1]);
        let expected = [x.atan(), x.tanh(), TAU, FRAC_PI_3];
        let is_near = |a: f64, b: f64| {
            (a - b).abs() <= 1E-15 * b.abs() && a.is_sign_negative() == b.is_sign_negative()
        };
        assert!(
            (0..4).all(|it| is_near(values[it], expected[it]) && is_near(wide[it], expected[it])),
            "{x}: {values:?} {wide:?}"
        );
        assert!(
            is_near(slopes[0][0], 1.0 / (1.0 + x * x)) && is_near(slopes[1][0], x.cosh().powi(-2)),
            "{x}: {slopes:?}"
        );
    }
    assert!(missed(f64x4::splat(f64::NAN))[..2].iter().all(|it| it.to_array()[0].is_nan()));
    assert_eq!(missed(0.0_f32)[2..], [std::f32::consts::TAU, std::f32::consts::FRAC_PI_3]);
}
