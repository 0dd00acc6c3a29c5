//! Functions of any multivector: hard cases, identities, and values that do not exist.

use crate::{assert_close, dense, lopsided, signature};
use chevalley_runtime::{Algebra, BigRational, Complex, Multivector, Symbolic};

macro_rules! hard_cases {
    ($float:ident, $tolerance:expr) => {
        mod $float {
            use super::*;
            use std::$float::consts::PI;

            fn read([p, q, r]: [usize; 3], text: &str) -> Multivector<$float> {
                Algebra::signature(p, q, r).unwrap().parse(text).unwrap()
            }

            #[test]
            fn exponentials_and_their_logarithms() {
                for ([p, q], bivector, rotor) in [
                    ([4, 0], "0.3*e12 + 0.2*e34", "0.936293364 + 0.289629478*e12 + 0.189796061*e34 + 0.058710802*e1234"),
                    ([4, 0], "0.5*e12 + 0.5*e34", "0.770151153 + 0.420735492*e12 + 0.420735492*e34 + 0.229848847*e1234"),
                    (
                        [2, 2],
                        "e12 + e13 - e24 + e34",
                        "1.673024427 + 0.454648713*e12 + 0.454648713*e34 + 1.813430204*e13 - 1.813430204*e24 + 2.089171264*e1234",
                    ),
                    ([1, 3], "e12 + e23", "1 + e12 + e23"),
                    ([1, 3], "e12", "1.543080635 + 1.175201194*e12"),
                    ([3, 0], "0", "1"),
                ] {
                    for more in [0, 1, 2, 3] {
                        let [bivector, rotor] = [bivector, rotor].map(|it| read([p, q + more, 0], it));
                        assert_close(&bivector.exp().unwrap(), &rotor, $tolerance);
                        assert_close(&rotor.log().unwrap(), &bivector, 8.0 * $tolerance);
                        assert_close(&(-&rotor).rotor_log().unwrap(), &bivector, 8.0 * $tolerance);
                    }
                }
                assert_eq!(read([3, 0, 1], "1 - 3*e01").log(), Ok(read([3, 0, 1], "-3*e01")));
                assert_eq!(read([3, 0, 1], "1").sqrt(), Ok(read([3, 0, 1], "1")));
                let plane = read([3, 0, 0], "e12");
                assert_close(&(&plane * (101.0 * PI / 2.0)).exp().unwrap(), &plane, 100.0 * f64::from($float::EPSILON));
            }

            #[test]
            fn tiny_angles_keep_their_digits() {
                for text in ["e12", "e12 + 2*e34", "e15", "e01 + e23"] {
                    for size in [1E-9, 1E-30] {
                        let bivector = read([4, 1, 1], text) * size;
                        let (rotor, tolerance) = (bivector.exp().unwrap(), 2.0 * f64::from($float::EPSILON));
                        assert_close(&rotor.log().unwrap().grade(2), &bivector, tolerance);
                        assert_close(&rotor.rotor_log().unwrap(), &bivector, tolerance);
                        assert_close(&(&bivector + size).sin().unwrap(), &(&bivector + size), tolerance);
                    }
                }
            }

            #[test]
            fn rounding_is_not_taken_for_structure() {
                let line = read([3, 0, 1], "e12 + 2*e01 + 1E-18*e03");
                assert_close(&line.exp().unwrap(), &read([3, 0, 1], "e12 + 2*e01").exp().unwrap(), $tolerance);
            }

            #[test]
            fn norms() {
                let pga = |text| read([3, 0, 1], text);
                for scale in [1.0, 1E-30, 1E30] {
                    let plane = pga("3*e1 + 4*e2 + 10*e0") * scale;
                    assert_close(&plane.normalize().unwrap(), &pga("0.6*e1 + 0.8*e2 + 2*e0"), $tolerance);
                    assert!((plane.norm() / scale - 5.0).abs() < 8.0 * $float::EPSILON);
                }
                assert_eq!([pga("1").normalize(), pga("1 + 0.1*e0123").normalize()], [Ok(pga("1")), Ok(pga("1"))]);
                assert_eq!([pga("e0").normalize().ok(), read([1, 1, 0], "e1 + e2").normalize().ok()], [None, None]);
            }

            #[test]
            fn what_does_not_exist_is_an_error() {
                let pga = |text| read([3, 0, 1], text);
                for (result, reason) in [
                    (pga("0").log(), "no `log`: zero is an eigenvalue"),
                    (pga("e0").sqrt(), "no `sqrt`: zero is an eigenvalue"),
                    (pga("1 + 0.6*e1 + 0.8*e2").log(), "zero is an eigenvalue"),
                    (read([1, 1, 0], "e1 + e2").sqrt(), "zero is an eigenvalue"),
                    (read([1, 0, 1], "-1").log(), "no root of -1"),
                    (read([2, 0, 0], "e1").sqrt(), "no root of -1"),
                    (read([2, 0, 0], "1 + 3*e1 + e12").powf(0.3), "no root of -1"),
                    (pga("1000 + e1").exp(), "beyond the range"),
                    (pga("1000*e1 + e23").cosh(), "beyond the range"),
                    (pga("NaN").sin(), "beyond the range"),
                    (read([4, 0, 0], "1E15*e12 + 3E14*e34 + 1E14*e13").exp(), ""),
                    (read([2, 2, 0], "e1234").try_mul(&read([2, 2, 0], "e13").exp().unwrap()).unwrap().rotor_log(), "no bivector"),
                ] {
                    let message = result.unwrap_err().to_string();
                    assert!(message.contains(reason), "{message}");
                }
            }
        }
    };
}

hard_cases!(f32, 2E-7);
hard_cases!(f64, 1E-9);

#[test]
fn identities_hold_under_any_form() {
    let algebras =
        [[0, 0, 0], [0, 1, 0], [3, 0, 1], [1, 3, 0], [1, 1, 2], [4, 3, 0]].map(signature);
    for algebra in algebras.into_iter().chain([lopsided(2, 1), lopsided(4, 2)]) {
        let x = dense(&algebra, 1) * 1.5 * 0.5_f64.powf(algebra.dimension() as f64 / 2.0);
        let (one, tolerance) = (algebra.one(), 1E-12);
        let series = |sign: fn(usize) -> f64| {
            x.power_series(40, |k| (1..=k).fold(sign(k), |it, k| it / k as f64)).unwrap()
        };
        let exp = x.exp().unwrap();
        assert_close(&exp, &series(|_| 1.0), tolerance);
        assert_close(&x.sin().unwrap(), &series(|k| [0.0, 1.0, 0.0, -1.0][k % 4]), tolerance);
        assert_close(&x.cos().unwrap(), &series(|k| [1.0, 0.0, -1.0, 0.0][k % 4]), tolerance);
        assert_close(&x.sinh().unwrap(), &series(|k| (k % 2) as f64), tolerance);
        assert_close(&x.cosh().unwrap(), &series(|k| (1 - k % 2) as f64), tolerance);
        assert_close(&(x.tan().unwrap() * x.cos().unwrap()), &x.sin().unwrap(), tolerance);
        assert_close(&(x.tanh().unwrap() * x.cosh().unwrap()), &x.sinh().unwrap(), tolerance);
        assert_close(&exp.log().unwrap(), &x, tolerance);
        assert_close(&exp.sqrt().unwrap(), &(&x / 2.0).exp().unwrap(), tolerance);
        assert_close(&exp.powf(-0.7).unwrap(), &(&x * -0.7).exp().unwrap(), tolerance);
        let unit = (&x * 0.3 + 1.0).normalize().unwrap();
        assert_close(&(&unit * unit.reverse()), &one, tolerance);
    }
}

#[test]
fn extreme_values() {
    let algebra = signature([3, 0, 1]);
    let read = |text| algebra.parse(text).unwrap();
    for (found, expected) in [
        (read("1000*e1 - 1000").exp(), "0.5 + 0.5*e1"),
        (read("1000*e1 - 1000 + 1E-9*e23").exp(), "0.5 + 0.5*e1 + 5E-10*e23 + 5E-10*e123"),
        (read("1000*e1 + e23").tanh(), "e1"),
        (read("500 + 500*e1").tanh(), "0.5 + 0.5*e1"),
        (read("1E100*e12").tan(), "e12"),
        (read("2 + 2*e1").sqrt(), "1 + e1"),
        (read("4 + 4*e1").powf(1.0 / 3.0), "1 + e1"),
        (
            read("5 + 5*e1 + 3.141592653589793*e123").tanh(),
            "0.4999999979388464 + 0.4999999979388464*e1",
        ),
        (read("-1 + 3E-162*e12").sqrt(), "e12"),
        (read("e1").powf(1E8), "1"),
        (read("4E300").sqrt(), "2E150"),
        (read("-2 + e1").powf(2.0), "5 - 4*e1"),
        (read("-1 + 1E-20*e12").sqrt(), "5E-21 + e12"),
        (read("-1 - 1E-20*e12").log(), "-3.141592653589793*e12"),
    ] {
        assert_close(&found.unwrap(), &read(expected), 1E-12);
    }
    let screw = read("e12 + 1E30*e03");
    let log = screw.exp().unwrap().log().unwrap();
    assert_close(&log, &screw, 1E-14);
    assert!((log.coefficient(0b110) - 1.0).abs() < 1E-14);
}

#[test]
fn complex_coefficients_cross_the_negative_axis() {
    let algebra = Algebra::<Complex<f64>>::signature(2, 0, 0).unwrap();
    let read = |text| algebra.parse(text).unwrap();
    assert_eq!(read("-4").sqrt(), Ok(read("2i")));
    assert_close(&read("e1").sqrt().unwrap(), &read("(0.5+0.5i) + (0.5-0.5i)*e1"), 1E-15);
    assert_close(&read("-1").log().unwrap(), &read("3.141592653589793i"), 1E-15);
}

#[test]
fn sparse_values_stay_sparse_with_many_generators() {
    let algebra = signature([60, 4, 0]);
    let x = algebra.parse("0.4*e1_40 + 0.9*e7_64 + 0.3*e2_3_4_5_6_8_9_10").unwrap();
    let exp = x.exp().unwrap();
    assert_eq!(exp.terms().count(), 8);
    assert_close(&exp.log().unwrap(), &x, 1E-14);
}

#[test]
fn a_power_series_is_exact() {
    let algebra = Algebra::<Symbolic>::signature(2, 0, 1).unwrap();
    let factorial =
        |k| Symbolic::from(BigRational::new(1.into(), (1..=k).product::<usize>().into()));
    let found = algebra.parse("t*e12").unwrap().power_series(3, factorial);
    assert_eq!(found, algebra.parse("(1 - t**2/2) + (t - t**3/6)*e12"));
    assert_eq!(
        algebra.parse("e0").unwrap().power_series(usize::MAX, factorial),
        algebra.parse("1 + e0")
    );
}

#[test]
fn rounding_never_picks_a_branch() {
    let algebra = signature([4, 0, 0]);
    let (isoclinic, skew) =
        (algebra.parse("e12 + e34").unwrap(), algebra.parse("e12 + 3*e34").unwrap());
    for x in (1..20).map(|k| &isoclinic * (f64::from(k) / 10.0) - 1.0).chain([&skew * 2E-9 - 1.0]) {
        // The eigenvalue -1 has its root at +i, so the root's own is e12 and not its negative.
        let (root, half) = (x.sqrt().unwrap(), algebra.parse("1 + e1234").unwrap());
        assert_close(&root.pow(2).unwrap(), &x, 1E-11);
        assert_close(&(root * &half), &(algebra.parse("e12").unwrap() * half), 1E-7);
    }
    assert_close(
        &(skew * 1E-5 - 1.0).sqrt().unwrap(),
        &algebra.parse("1.5E-5 + e34 - 5E-6*e1234").unwrap(),
        1E-9,
    );
}

#[test]
fn scales_that_the_form_makes_up_for() {
    let conformal =
        Algebra::from_form([[1.0, 0.0, 0.0], [0.0, 0.0, -1.0], [0.0, -1.0, 0.0]]).unwrap();
    let shift = conformal.parse("1E6*e13").unwrap();
    assert_close(
        &(&shift + 1.0).tan().unwrap(),
        &(shift / 1_f64.cos().powi(2) + 1_f64.tan()),
        1E-14,
    );
    let sphere = conformal.parse("e1 + 1E25*e3").unwrap().map(|&it| it as f32).unwrap();
    assert_eq!((sphere.norm(), sphere.inverse()), (1.0, Ok(sphere)));
    for square in [1E20_f32, 1E-25] {
        let plane = Algebra::from_diagonal([square; 2]).unwrap().pseudoscalar() / square;
        assert!((plane.norm() - 1.0).abs() < 1E-6);
    }
}
