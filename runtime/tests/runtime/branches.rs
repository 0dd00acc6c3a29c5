//! Functions at negative and zero eigenvalues, and the inverse trigonometric and hyperbolic ones.

use crate::{assert_close, signature};
use chevalley_runtime::{Algebra, Complex, Error, Multivector};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_6, PI};

type Function<T> = fn(&Multivector<T>) -> Result<Multivector<T>, Error>;

fn random(algebra: &Algebra<f64>, seed: u64, size: f64) -> Multivector<f64> {
    let (mut rng, blades) = (fastrand::Rng::with_seed(seed), 1_u64 << algebra.dimension());
    algebra
        .from_terms((0..blades).map(|mask| (mask, size * (2.0 * rng.f64() - 1.0) / blades as f64)))
        .unwrap()
}

#[test]
fn values_that_are_known() {
    let space = signature([3, 0, 0]);
    let cases: [(Function<f64>, &str, String); 7] = [
        (Multivector::sqrt, "-1", "e123".into()),
        (Multivector::log, "e1", format!("{FRAC_PI_2}*e123 - {FRAC_PI_2}*e23")),
        (Multivector::log, "-2 + e1", format!("0.549306144 - 0.549306144*e1 + {PI}*e123")),
        (
            Multivector::sqrt,
            "3 + 3*e1 + e23 + e123",
            "1.241196767 + 1.241196767*e1 + 0.201418507*e23 + 0.201418507*e123".into(),
        ),
        (Multivector::asin, "0.5*e1", format!("{FRAC_PI_6}*e1")),
        (Multivector::atan, "0.5*e12", "0.549306144*e12".into()),
        (Multivector::asinh, "1E12*e1", format!("{}*e1", 1E12_f64.asinh())),
    ];
    for (function, x, expected) in cases {
        assert_close(
            &function(&space.parse(x).unwrap()).unwrap(),
            &space.parse(&expected).unwrap(),
            1E-9,
        );
    }
    let quaternions = signature([0, 2, 0]);
    assert_eq!(quaternions.parse("-4").unwrap().sqrt(), quaternions.parse("2*e12"));
    let tiny = space.parse("1E-30*e1 + 2E-30*e23").unwrap();
    assert_eq!((tiny.asin().unwrap(), tiny.atanh().unwrap()), (tiny.clone(), tiny));
}

#[test]
fn what_has_no_value_is_still_refused() {
    let cases: [([usize; 3], &str, Function<f64>); 6] = [
        ([1, 0, 0], "-1", Multivector::sqrt),
        ([3, 0, 1], "e0", Multivector::sqrt),
        ([3, 0, 1], "1 + e1 + e0", Multivector::log),
        ([2, 0, 0], "e1", Multivector::sqrt),
        ([1, 0, 0], "2", Multivector::asin),
        ([3, 0, 0], "e1", Multivector::atanh),
    ];
    for (counts, x, function) in cases {
        assert!(
            matches!(
                function(&signature(counts).parse(x).unwrap()),
                Err(Error::OutsideDomain { .. })
            ),
            "{x}"
        );
    }
}

#[test]
fn negative_and_zero_eigenvalues_have_roots() {
    for seed in 0..2 {
        let (space, four) = (signature([5, 0, 0]), signature([4, 0, 0]));
        // It is its own reverse, so its eigenvalues are real.
        let x = random(&space, seed, 20.0);
        let x = (&x + &x.reverse()).map(|&it| Complex::from(it)).unwrap();
        let half = x.algebra().one() + x.algebra().from_terms([(1, Complex::ONE)]).unwrap();
        assert_close(&x.log().unwrap().exp().unwrap(), &x, 1E-10);
        for x in [&half * &x * &half, x] {
            assert_close(&x.sqrt().unwrap().pow(2).unwrap(), &x, 1E-10);
            assert_close(&x.powf(0.25.into()).unwrap().pow(4).unwrap(), &x, 1E-10);
        }
        let x = random(&four, seed, 20.0).grade(1) - 0.1;
        assert_close(&x.sqrt().unwrap().pow(2).unwrap(), &x, 1E-12);
    }
}

#[test]
fn each_inverse_function_undoes_its_own_on_the_principal_branch() {
    let pairs: [(Function<f64>, Function<f64>, f64); 6] = [
        (Multivector::asin, Multivector::sin, 0.0),
        (Multivector::acos, Multivector::cos, FRAC_PI_2),
        (Multivector::atan, Multivector::tan, 0.0),
        (Multivector::asinh, Multivector::sinh, -2.0),
        (Multivector::acosh, Multivector::cosh, 2.0),
        (Multivector::atanh, Multivector::tanh, 0.5),
    ];
    for (counts, seed) in
        [[3, 0, 0], [1, 3, 0], [2, 0, 1], [2, 2, 0]].into_iter().cycle().zip(0..12)
    {
        for (inverse, function, center) in pairs {
            let x = random(&signature(counts), seed, [0.1, 1.5, 1.5][seed as usize % 3]) + center;
            assert_close(&inverse(&function(&x).unwrap()).unwrap(), &x, 1E-11);
            // Any value will do where the pseudoscalar is a root of -1.
            let y = random(&signature([3, 0, 0]), seed, 20.0).grades(|k| seed % 2 == 0 || k < 2);
            assert_close(&function(&inverse(&y).unwrap()).unwrap(), &y, 1E-10);
        }
    }
}

/// No blade commutes with these values. Each has its eigenvalues in pairs, so something else does.
#[test]
fn a_root_of_minus_one_is_found_among_all_that_commutes() {
    for (counts, x) in [
        ([4, 0, 0], "-1 + 2*e1 + e2"),
        ([4, 0, 0], "-1 + 2*e1 + e23 + e123"),
        ([2, 2, 0], "-3 + e1 + e34 + e134"),
        ([4, 0, 1], "-1 + 2*e1 + e23 + e123"),
    ] {
        for seed in 0..2 {
            let mover = random(&signature(counts), seed, 3.0) + 1.0;
            let x = &mover * signature(counts).parse(x).unwrap() / &mover;
            assert_close(&x.sqrt().unwrap().pow(2).unwrap(), &x, 1E-9);
            assert_close(&x.log().unwrap().exp().unwrap(), &x, 1E-9);
        }
    }
}

#[test]
fn a_root_needs_i_only_at_the_negative_eigenvalues() {
    let algebra = signature([3, 1, 0]);
    let [lower, upper] = ["0.5 - 0.5*e1", "0.5 + 0.5*e1"].map(|it| algebra.parse(it).unwrap());
    let root = lower * algebra.parse("e23").unwrap() + upper * algebra.parse("3 + e24").unwrap();
    let x = &root * &root;
    assert_close(&x.sqrt().unwrap().pow(2).unwrap(), &x, 1E-11);
    assert_close(&x.log().unwrap().exp().unwrap(), &x, 1E-11);
}

#[test]
fn a_zero_eigenvalue_beside_a_small_one() {
    let algebra = signature([2, 1, 0]);
    for small in [0.05, 0.01, 0.002, 0.0002] {
        let x =
            algebra.parse("0.5 + 0.5*e123").unwrap() * (algebra.parse("1 + e1").unwrap() + small);
        assert_close(&x.sqrt().unwrap().pow(2).unwrap(), &x, 1E-11);
    }
}

#[test]
fn inverse_functions_of_huge_numbers_and_at_poles() {
    let space = signature([3, 0, 0]);
    for size in [1E99, 1E155, 1E308] {
        let (x, expected) =
            (space.scalar(size).unwrap(), space.scalar(size.ln() + 2_f64.ln()).unwrap());
        assert_close(&x.asinh().unwrap(), &expected, 1E-15);
        assert_close(&x.acosh().unwrap(), &expected, 1E-15);
    }
    assert!(space.one().atanh().unwrap_err().to_string().contains("pole"));
    let steep = signature([1, 0, 1]).parse("1 + e0").unwrap();
    for result in [steep.asin(), steep.acos(), steep.acosh()] {
        assert!(result.unwrap_err().to_string().contains("at a branch point"));
    }
}
