//! Each Hessian against its function on num-dual's hyper-dual numbers, which hold a second derivative.

use chevalley::simd::f64x4;
use chevalley::{cga3, pga3};
use num_dual::HyperDual64;

/// `function` takes a step from the place of the Hessian.
#[track_caller]
fn check<const N: usize>(
    (value, gradient, second): (f64, [f64; N], [[f64; N]; N]),
    function: impl Fn([HyperDual64; N]) -> HyperDual64,
) {
    let size = second.as_flattened().iter().fold(1.0, |size, it| it.abs().max(size));
    for (i, j) in (0..N).flat_map(|i| (0..N).map(move |j| (i, j))) {
        let step = std::array::from_fn(|k| {
            HyperDual64::new(0.0, f64::from(k == i), f64::from(k == j), 0.0)
        });
        let expected = function(step);
        let errors =
            [value - expected.re, gradient[i] - expected.eps1, second[i][j] - expected.eps1eps2];
        assert!(
            errors.iter().all(|it| it.abs() < 1E-9 * size),
            "entry {i}, {j} is {}, and not {expected}",
            second[i][j]
        );
        assert_eq!(second[i][j], second[j][i]);
    }
}

fn from<const N: usize>(place: [f64; N], step: &[HyperDual64]) -> [HyperDual64; N] {
    std::array::from_fn(|it| step[it] + place[it])
}

#[chevalley::fused(pga3)]
mod costs {
    #[hessian(x, y)]
    pub fn every_function(x: T, y: T) -> T {
        let trigonometric =
            x.sin() * y.cos() + x.tan() + (x * y).asin() * y.acos() + x.atan2(y) * x.atan();
        let hyperbolic = x.sinh() * y.cosh() + (x - y).tanh() + (x * y).exp() + (y + 2).ln();
        trigonometric * hyperbolic
            + (x + 2).powf(y)
            + x.hypot(y) / (x + 3).sqrt()
            + x.abs().powi(3).max(y * y)
            + x.copysign(y) * x
    }

    /// At zero, the guards of its first derivatives all apply.
    #[hessian(x)]
    pub fn guarded(x: [T; 2]) -> T {
        (1 + x[0] * x[0]).max(0).sqrt()
            + (x[0] - 1).max(0).sqrt()
            + (2 + x[0]).powf(x[1])
            + x[1] * x[0].exp()
    }

    #[hessian(pose, twist)]
    pub fn residual(pose: Motor, twist: Twist, goal: Motor) -> T {
        let error = Twist::from_motor(goal.inverse() * pose * twist.exp());
        error.angular.length_squared() + error.linear.dot(Direction::new(1, 2, 3)) * error.angular.x
    }

    #[hessian(frame)]
    pub fn scaled(frame: Similarity, point: Point) -> T {
        frame.transform(point).distance(Point::new(1, 2, 3))
    }
}

#[test]
fn functions_of_numbers() {
    for place in [[0.3, 0.6], [-0.7, 0.2], [0.9, -0.4]] {
        check(costs::every_function_hessian(place[0], place[1]), |step| {
            costs::every_function(step[0] + place[0], step[1] + place[1])
        });
    }
    let ln = 2_f64.ln();
    let expected = [[1.0, 1.5], [1.5, ln * ln]];
    let (_, _, second) = costs::guarded_hessian([0.0_f64; 2]);
    assert!(
        second
            .as_flattened()
            .iter()
            .zip(expected.as_flattened())
            .all(|(a, b)| (a - b).abs() < 1E-15),
        "{second:?}"
    );
}

#[test]
fn motions_vary_by_twists_at_every_angle() {
    use pga3::{Motor, Point, Similarity, Twist};
    let moved = |place: [f64; 6], step: &[HyperDual64]| {
        Twist::from_array(place.map(HyperDual64::from)).exp()
            * Twist::from_array(from([0.0; 6], step)).exp()
    };
    for size in [0.0, 1E-9, 0.01, 0.4, 1.3] {
        let [a, b] = [[0.3, -0.5, 0.8, 1.0, 2.0, -1.0], [0.9, 0.2, 0.4, -0.3, 0.5, 0.7]]
            .map(|it| it.map(|it| it * size));
        let (pose, twist) = (Twist::from_array(a).exp(), Twist::from_array(b));
        let found = costs::residual_hessian(pose, twist, Motor::identity());
        check(found, |step| {
            costs::residual(
                moved(a, &step),
                Twist::from_array(from(b, &step[6..])),
                Motor::identity(),
            )
        });

        let wide = Twist::from_array(a.map(f64x4::splat)).exp();
        let (_, _, on_lanes) = costs::residual_hessian(
            wide,
            Twist::from_array(b.map(f64x4::splat)),
            Motor::identity(),
        );
        assert!(
            on_lanes.as_flattened().iter().zip(found.2.as_flattened()).all(|(a, b)| (a.to_array()
                [2]
                - b)
                .abs()
                < 1E-11)
        );

        check(
            costs::scaled_hessian(Similarity::new(pose, 1.5), Point::new(0.5, 0.0, -1.0)),
            |step| {
                let start = Similarity::new(moved(a, &[0.0.into(); 6]), 1.5.into());
                let frame =
                    start * Similarity::new(moved([0.0; 6], &step), chevalley::Real::exp(step[6]));
                costs::scaled(frame, Point::from_array([0.5, 0.0, -1.0].map(HyperDual64::from)))
            },
        );
    }
}

/// Its `exp` has two planes, and its `log` is a numerical routine.
#[chevalley::fused(cga3)]
#[hessian(x)]
fn conformal(x: [T; 3]) -> T {
    let rotor = (x[0] * E12 + x[1] * E3O + x[2] * (E1I + E23) + 0.2 * EOI).exp();
    ((rotor * (0.3 * E13).exp()).log() | (E12 + EOI)).s * (rotor + x[0]).normalize().s
}

mod plain {
    chevalley::clifford_algebra! {
        p = 3, scalar = f64;

        #[hessian(r)]
        #[jacobian(r)]
        fn height(r: Rotor) -> T { r.transform(E1 + 2 * E2).e3 }
    }
}

#[test]
fn routines_and_invocations_have_them_too() {
    let place = [0.4, -0.3, 0.2];
    check(conformal_hessian(place), |step| conformal(from(place, &step)));

    // Without a geometry, a unit varies by its own bivector fields, which are e23, e13 and e12.
    let turn = |[a, b, c]: [HyperDual64; 3]| plain::Bivector { e23: a, e13: b, e12: c }.exp();
    let rotor = plain::Bivector { e23: place[0], e13: place[1], e12: place[2] }.exp();
    check(plain::height_hessian(rotor), |step| {
        plain::height(turn(place.map(HyperDual64::from)) * turn(step))
    });
    assert_eq!(plain::height_hessian(rotor).1.len(), plain::height_jacobian(rotor).1[0].len());
}
