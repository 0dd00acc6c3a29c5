use super::{Random, between, differences, near, plus, same};
use chevalley::estimation::{Lie, TransformJacobians};
use chevalley::{pga2, pga3};
use nalgebra::SMatrix;
use std::f64::consts::PI;

fn matrix<const M: usize, const N: usize>(rows: [[f64; N]; M]) -> SMatrix<f64, M, N> {
    SMatrix::from_row_slice(rows.as_flattened())
}

#[track_caller]
fn slopes<const M: usize, const N: usize>(
    found: [[f64; N]; M],
    function: impl Fn([f64; N]) -> [f64; M],
) {
    near(found.as_flattened(), differences(function).as_flattened(), 2E-8);
}

#[test]
fn the_series_in_sixty_digits_agree() {
    let data: serde_json::Value = serde_json::from_str(include_str!("../data/lie.json")).unwrap();
    let cases = data["cases"].as_array().unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let expected = |key: &str| {
            serde_json::from_value::<Vec<Vec<f64>>>(case[key].clone()).unwrap().concat()
        };
        let twist =
            pga3::Twist::<f64>::from_array(serde_json::from_value(case["twist"].clone()).unwrap());
        near(twist.exp().to_homogeneous().as_flattened(), &expected("exp"), 1E-14);
        near(twist.exp().adjoint().as_flattened(), &expected("adjoint"), 1E-14);
        near(twist.right_jacobian().as_flattened(), &expected("right_jacobian"), 1E-14);
        near(
            twist.right_jacobian_inverse().as_flattened(),
            &expected("right_jacobian_inverse"),
            1E-14,
        );
        near(
            twist.exp().log_jacobian().1.as_flattened(),
            &expected("right_jacobian_inverse"),
            1E-14,
        );
    }
}

/// The sum of (-ad)ᵏ / (k + 1)!, by nalgebra.
fn by_series(twist: [f64; 6]) -> SMatrix<f64, 6, 6> {
    let [angular, linear] =
        [0, 3].map(|first| nalgebra::Vector3::from_row_slice(&twist[first..][..3]).cross_matrix());
    let mut ad = SMatrix::<f64, 6, 6>::zeros();
    for (corner, block) in [((0, 0), angular), ((3, 3), angular), ((3, 0), linear)] {
        ad.view_mut(corner, (3, 3)).copy_from(&block);
    }
    (2..40).rev().fold(SMatrix::identity(), |sum, k| SMatrix::identity() - ad * sum / f64::from(k))
}

#[test]
fn single_and_double_precision_keep_their_digits_from_no_turn_to_a_half() {
    let small = (0..60).map(|it| 0.6_f64.powi(it));
    let angles =
        small.chain((1..=30).map(|it| f64::from(it) / 10.0)).chain([0.0, 1E-30, 3.13, PI - 1E-5]);
    for (angle, mut random) in angles.zip(Random::rounds(100)) {
        let [axis, linear] = [(); 2].map(|()| pga3::Direction::from(random.numbers()));
        let single = pga3::Twist { angular: axis.normalize() * angle, linear }.as_f32();
        let (twist, widened) =
            (single.as_f64(), |rows: [[f32; 6]; 6]| rows.map(|it| it.map(f64::from)));
        let right = by_series(twist.to_array());
        let inverse = right.try_inverse().unwrap();
        let cases = [
            (right, twist.right_jacobian(), single.right_jacobian()),
            (inverse, twist.right_jacobian_inverse(), single.right_jacobian_inverse()),
            (inverse, twist.exp().log_jacobian().1, single.exp().log_jacobian().1),
        ];
        for (expected, double, single) in cases {
            near(matrix(double).as_slice(), expected.as_slice(), 12.0 * f64::EPSILON);
            near(
                matrix(widened(single)).as_slice(),
                expected.as_slice(),
                8.0 * f64::from(f32::EPSILON),
            );
        }
    }
}

fn laws<G: Lie<f64, N>, const N: usize>() {
    for mut random in Random::rounds(6) {
        let (tangent, [a, b]): ([f64; N], [G; 2]) =
            (random.numbers().map(|it| 1.5 * it), [(); 2].map(|()| random.motion()));
        let (x, inverse) = (G::from_tangent(tangent), |it: G| it.inverse_jacobian().0);
        near(&x.to_tangent(), &tangent, 1E-14);
        let half = G::from_tangent(tangent.map(|it| it / 2.0));
        same(half * half, x, 1E-14);

        slopes(a.adjoint(), |d| (a.retract(d) * inverse(a)).to_tangent());
        slopes(G::right_jacobian(tangent), |d| between(x, G::from_tangent(plus(tangent, d))));
        slopes(G::left_jacobian(tangent), |d| {
            (G::from_tangent(plus(tangent, d)) * inverse(x)).to_tangent()
        });
        slopes(G::right_jacobian_inverse(tangent), |d| x.retract(d).to_tangent());
        slopes(G::left_jacobian_inverse(tangent), |d| (G::from_tangent(d) * x).to_tangent());
        near(&x.log_jacobian().0, &tangent, 1E-14);
        slopes(x.log_jacobian().1, |d| x.retract(d).to_tangent());
        slopes(a.inverse_jacobian().1, |d| between(inverse(a), inverse(a.retract(d))));

        let (product, by_a, by_b) = a.compose_jacobians(b);
        slopes(by_a, |d| between(product, a.retract(d) * b));
        slopes(by_b, |d| between(product, a * b.retract(d)));
        let (measured, b) = (inverse(a) * b, b * x);
        let (residual, by_a, by_b) = measured.residual_jacobians(a, b);
        near(&residual, &tangent, 1E-13);
        slopes(by_a, |d| measured.residual(a.retract(d), b));
        slopes(by_b, |d| measured.residual(a, b.retract(d)));

        let root = matrix([(); N].map(|()| random.numbers::<N>()));
        let (moved, expected) =
            (a.transform_covariance((root * root.transpose()).data.0), matrix(a.adjoint()) * root);
        near(matrix(moved).as_slice(), (expected * expected.transpose()).as_slice(), 1E-13);
        assert_eq!(matrix(moved), matrix(moved).transpose());
    }
}

macro_rules! groups {
    ($($module:ident: $($group:ident $n:literal),*;)*) => {$(
        #[test]
        fn $module() {
            $(
                laws::<$module::$group<f64>, $n>();
                groups!(@moves $module $group: Point Direction Vector Bivector);
            )*
        }
    )*};
    (@moves $module:ident $group:ident: $($of:ident)*) => {$(
        for mut random in Random::rounds(3) {
            let (motion, x): ($module::$group<f64>, _) = (random.motion(), $module::$of::from_array(random.numbers()));
            let (image, by_motion, by_x) = motion.transform_jacobians(x);
            near(&image.to_array(), &motion.transform(x).to_array(), 1E-14);
            slopes(by_motion, |d| motion.retract(d).transform(x).to_array());
            slopes(by_x, |d| motion.transform($module::$of::from_array(plus(x.to_array(), d))).to_array());
        }
    )*};
}

groups! {
    pga2: Rotation 1, Motor 3, Similarity 4;
    pga3: Rotation 3, Motor 6, Similarity 7;
}

#[test]
fn a_similarity_is_the_exponential_of_its_matrix() {
    for (mut random, size) in Random::rounds(8).zip([0.0, 1E-9, 1.0, 1.7].into_iter().cycle()) {
        let [a, b, c, x, y, z, s] = random.numbers();
        let [a, b, c, s] = [a, b, c, 4.0 * s].map(|it| it * size);
        let generator = matrix([[s, -c, b, x], [c, s, -a, y], [-b, a, s, z], [0.0; 4]]);
        let expected: SMatrix<f64, 4, 4> = (1..80).rev().fold(SMatrix::identity(), |sum, k| {
            SMatrix::identity() + generator * sum / f64::from(k)
        });
        let found = pga3::Similarity::from_tangent([a, b, c, x, y, z, s]);
        near(
            matrix(found.to_homogeneous()).as_slice(),
            expected.as_slice(),
            1E-12 * expected.amax(),
        );
    }
}

#[test]
fn an_inverse_jacobian_holds_beyond_a_half_turn() {
    let twist = pga3::Twist::from_array([0.0, 3.0, 4.0, 1.0, 2.0, 3.0]);
    near(
        (matrix(twist.right_jacobian_inverse()) * by_series(twist.to_array())).as_slice(),
        SMatrix::<f64, 6, 6>::identity().as_slice(),
        1E-12,
    );
}

macro_rules! twists {
    ($($test:ident $module:ident),*) => {$(
        #[test]
        fn $test() {
            use $module::{Direction, Motor, Point, Twist, Wrench};
            for mut random in Random::rounds(5) {
                let ([a, b], push) = ([(); 2].map(|()| Twist::<f64>::from_array(random.numbers())), Wrench::<f64>::from_array(random.numbers()));
                let motor: Motor<f64> = random.motion();
                same(motor.transform(a).exp(), motor * a.exp() * motor.reverse(), 1E-14);
                near(&[motor.transform(push).power(motor.transform(a))], &[push.power(a)], 1E-14);
                slopes(a.bracket(b).to_array().map(|it| [it]), |[t]| (a * t).exp().transform(b).to_array());
                slopes(a.bracket(push).to_array().map(|it| [it]), |[t]| (a * t).exp().transform(push).to_array());
                slopes(a.linear.to_array().map(|it| [it]), |[t]| (a * t).exp().transform(Point::origin()).to_array());

                let [arm, force] = [(); 2].map(|()| Direction::from(random.numbers()));
                let moved = Motor::from_translation(arm).transform(Wrench { force, ..0.5_f64 * Wrench::<f64>::ZERO });
                near(&moved.to_array(), &Wrench { torque: arm.cross(force), force }.to_array(), 1E-15);
                near(&(([a, b].into_iter().sum::<Twist<f64>>() - b) * 3.0 / 3.0).to_array(), &a.to_array(), 1E-15);
            }
        }
    )*};
}

twists!(twists_and_wrenches_in_the_plane pga2, twists_and_wrenches_in_space pga3);

#[test]
fn twists_and_wrenches_are_stored_by_their_names() {
    let text = r#"{"angular":1.0,"linear":{"x":2.0,"y":3.0}}"#;
    let twist = pga2::Twist::from([1.0_f32, 2.0, 3.0]);
    assert_eq!(serde_json::to_string(&twist).unwrap(), text);
    assert_eq!(serde_json::from_str::<pga2::Twist>(text).unwrap(), twist);
    assert!(serde_json::from_str::<pga2::Wrench>(text).unwrap_err().to_string().contains("torque"));
    let numbers = [1.0_f32, 2.0, 3.0, 4.0, 5.0, 6.0];
    assert_eq!(bytemuck::cast::<_, [f32; 6]>(pga3::Wrench::from(numbers)), numbers);
}
