//! The logarithm of a rotor takes the shorter way in every plane.

use crate::{assert_close, signature};
use chevalley_runtime::Multivector;
use fastrand::Rng;
use std::f64::consts::{FRAC_PI_2, PI};

/// Commuting planes with these half angles, turned away from the basis.
fn bivector(of: [usize; 3], angles: &[f64], seed: u64) -> Multivector<f64> {
    let (algebra, mut rng) = (signature(of), Rng::with_seed(seed));
    let planes = angles.iter().enumerate().map(|(k, &angle)| (3 << (2 * k + of[2]), angle));
    let mut vector = || {
        algebra
            .from_terms(
                (0..algebra.dimension())
                    .map(|i| (1 << i, rng.f64() + f64::from(3 * u8::from(i == of[2])))),
            )
            .unwrap()
    };
    let (planes, mirror) = (algebra.from_terms(planes).unwrap(), vector() * vector());
    if seed == 0 { planes } else { mirror.transform(&planes).unwrap() }
}

fn check(of: [usize; 3], angles: &[f64]) {
    for seed in 0..SEEDS {
        let rotor = bivector(of, angles, seed).exp().unwrap();
        let log =
            rotor.rotor_log().unwrap_or_else(|error| panic!("{of:?} {angles:?} {seed}: {error}"));
        let again = log.exp().unwrap();
        assert_close(&(&again * again.scalar_product(&rotor.reverse()).signum()), &rotor, 1E-11);
        let shorter = angles.iter().map(|it| it - PI * (it / PI).round());
        assert!(
            (log.norm_squared() - bivector(of, &shorter.collect::<Vec<_>>(), 0).norm_squared())
                .abs()
                < 1E-9,
            "{of:?} {angles:?} {seed}"
        );
    }
}

const SEEDS: u64 = 2;

#[test]
fn wide_angles_in_many_planes() {
    check([6, 0, 0], &[1.5, 1.4, -1.3]);
    check([6, 0, 0], &[1.2, 1.2, 1.2]);
    check([4, 0, 1], &[3.0, -2.0]);
    check([5, 1, 0], &[1.5, 1.55, 1.0]);
    check([0, 8, 0], &[1.0, 0.9, 0.8, 0.7]);
}

#[test]
fn at_and_near_half_turns() {
    for gap in [0.0, 1E-15, 1E-12, 1E-8, 1E-4] {
        check([3, 0, 1], &[FRAC_PI_2 - gap]);
        check([4, 0, 0], &[FRAC_PI_2 - gap, FRAC_PI_2 - 3.0 * gap]);
        check([4, 1, 0], &[FRAC_PI_2 - gap, FRAC_PI_2 + gap]);
        check([6, 0, 0], &[FRAC_PI_2, FRAC_PI_2 - gap, 1.4]);
    }
    for (of, text) in [
        ([4, 0, 0], "e1234"),
        ([2, 2, 0], "e1234"),
        ([6, 0, 0], "e123456"),
        ([3, 0, 1], "e12 + 5*e0123"),
    ] {
        let rotor = signature(of).parse(text).unwrap();
        assert_close(&(rotor.rotor_log().unwrap() * 2.0).exp().unwrap(), &(&rotor * &rotor), 1E-13);
    }
}

#[test]
fn a_large_boost_keeps_its_digits() {
    for text in ["0.5*e12 + 10*e34", "1.5*e12 + 30*e34"] {
        let spiral = signature([3, 1, 0]).parse(text).unwrap();
        assert_close(&spiral.exp().unwrap().rotor_log().unwrap(), &spiral, 1E-13);
    }
    for text in ["30*e12", "100*e12"] {
        let boost = signature([1, 3, 0]).parse(text).unwrap();
        assert_close(&boost.exp().unwrap().rotor_log().unwrap(), &boost, 1E-15);
    }
}

#[test]
fn half_turns_with_a_null_rotation_among_them() {
    for (of, half_turns, rest) in [
        ([2, 2, 0], "e1234", "e12 + e14 - e23 + e34"),
        ([4, 2, 0], "e123456", "e12 + e16 - e25 + e56"),
        ([4, 2, 0], "e123456", "e13 + e24 - e35 - e46"),
        ([2, 5, 0], "e123456", "e12 + e16 - e25 + e56"),
    ] {
        let algebra = signature(of);
        for size in [1.0, 1E-7] {
            let rest = (algebra.parse(rest).unwrap() * size).exp().unwrap();
            let rotor = algebra.parse(half_turns).unwrap() * rest;
            let log = rotor.rotor_log().unwrap_or_else(|error| panic!("{rotor}: {error}"));
            let again = log.exp().unwrap();
            let sign = again.scalar_product(&rotor.reverse()).signum();
            assert_close(&(again * sign), &rotor, 1E-7);
            let planes = (half_turns.len() / 2) as f64;
            assert!((log.norm_squared() - planes * FRAC_PI_2 * FRAC_PI_2).abs() < 1E-5, "{log}");
        }
    }
}
