//! Eigenvalues, and the characteristic and minimal polynomials.

use crate::{dense, exact, lopsided, random_algebras, signature};
use chevalley_runtime::{
    Algebra, BigRational, Complex, Error, Field, Multivector, PrimeField, Symbolic,
};
use std::fmt::Display;

fn text<T: Display>(list: Result<Vec<T>, Error>) -> String {
    list.unwrap().iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn at<T: Field>(x: &Multivector<T>, polynomial: &[T]) -> Multivector<T> {
    x.power_series(polynomial.len() - 1, |k| polynomial[k].clone()).unwrap()
}

#[test]
fn values_by_hand() {
    for (counts, x, eigenvalues, characteristic, minimal) in [
        ([0, 0, 0], "3", "3+0i", "-3, 1", "-3, 1"),
        ([2, 0, 0], "0", "0+0i, 0+0i", "0, 0, 1", "0, 1"),
        ([1, 0, 0], "2 + e1", "1+0i, 3+0i", "3, -4, 1", "3, -4, 1"),
        ([2, 0, 0], "1 + 2*e12", "1-2i, 1+2i", "5, -2, 1", "5, -2, 1"),
        ([3, 0, 0], "1 + e1", "0+0i, 0+0i, 2+0i, 2+0i", "0, 0, 4, -4, 1", "0, -2, 1"),
        ([1, 0, 1], "2 + e0", "2+0i, 2+0i", "4, -4, 1", "4, -4, 1"),
        (
            [3, 0, 0],
            "2*e1 + e123",
            "-2-1i, -2+1i, 2-1i, 2+1i",
            "25, 0, -6, 0, 1",
            "25, 0, -6, 0, 1",
        ),
    ] {
        let x = signature(counts).parse(x).unwrap();
        let round = |it: f64| (it * 1E12).round() / 1E12 + 0.0;
        let rounded = |z: &Complex<f64>| Complex::new(round(z.re), round(z.im));
        assert_eq!(text(x.eigenvalues().map(|all| all.iter().map(rounded).collect())), eigenvalues);
        let polynomial =
            x.characteristic_polynomial().map(|all| all.into_iter().map(round).collect());
        assert_eq!(text(polynomial), characteristic);
        assert_eq!(text(exact(&x).characteristic_polynomial()), characteristic);
        assert_eq!(text(exact(&x).minimal_polynomial()), minimal);
        assert_eq!(x.minimal_polynomial().map(|it| it.len()), Ok(minimal.split(',').count()));
    }
    // Under a form that is not symmetric, a plane squares to no number.
    let plane = Algebra::generic("B", 2).unwrap().parse("e12").unwrap();
    assert_eq!(text(plane.characteristic_polynomial()), "B11*B22 - B12*B21, B12 - B21, 1");
    assert_eq!(plane.minimal_polynomial(), plane.characteristic_polynomial());
    let vector = Algebra::<Symbolic>::signature(40, 0, 0).unwrap().parse("t + a*e1 + e40").unwrap();
    assert_eq!(text(vector.minimal_polynomial()), "-a**2 + t**2 - 1, -2*t, 1");
}

fn check_laws<T: Field + Display + std::fmt::Debug>(algebra: &Algebra<T>, seed: u64) {
    let [x, y] = [seed, seed + 100].map(|it| algebra.random(it, 3 + seed as usize % 9).unwrap());
    let (characteristic, minimal) =
        (x.characteristic_polynomial().unwrap(), x.minimal_polynomial().unwrap());
    assert_eq!(characteristic.len() - 1, 1 << algebra.dimension().div_ceil(2));
    assert!(at(&x, &characteristic).is_zero() && at(&x, &minimal).is_zero(), "{x} in {algebra:?}");
    assert!(minimal.last().unwrap().is_one() && characteristic.last().unwrap().is_one());
    assert_eq!(x.inverse().is_err(), minimal[0].is_zero());
    if algebra.dimension() > 0 {
        let determinant = |it: &Multivector<T>| it.characteristic_polynomial().unwrap().remove(0);
        assert_eq!(determinant(&(&x * &y)), determinant(&x) * determinant(&y));
    }
}

#[test]
fn a_value_is_a_root_of_both_under_any_form_and_modulus() {
    for (algebra, seed) in random_algebras(3).into_iter().zip(0..) {
        check_laws(&algebra.map(|&it| BigRational::from_integer(it.into())).unwrap(), seed);
        for field in [2, 3].map(|it| PrimeField::new(it).unwrap()) {
            check_laws(&algebra.map(|&it| field.element(it)).unwrap(), seed);
        }
    }
}

#[test]
fn floats_agree_with_fractions() {
    let conformal = Algebra::from_form([[1.0, 0.0, 0.0], [0.0, 0.0, -1.0], [0.0, -1.0, 0.0]]);
    let hidden_null = Algebra::from_form([[1.0, 1.0, 0.0], [1.0, 1.0, 0.0], [0.0, 0.0, -2.0]]);
    let signatures = [[5, 0, 0], [3, 3, 0], [3, 0, 1], [0, 6, 0]].map(signature);
    for algebra in
        signatures.into_iter().chain([lopsided(4, 1), conformal.unwrap(), hidden_null.unwrap()])
    {
        let x = algebra.random(7, 12).unwrap();
        let (rounded, exactly) = (x.clone(), exact(&x));
        for (found, expected) in [
            (rounded.characteristic_polynomial(), exactly.characteristic_polynomial()),
            (rounded.minimal_polynomial(), exactly.minimal_polynomial()),
        ] {
            let (found, expected) = (found.unwrap(), expected.unwrap());
            assert_eq!(found.len(), expected.len(), "{algebra:?}");
            // The coefficient of a power is a sum of products of the other roots.
            for (k, (found, expected)) in found.iter().zip(&expected).rev().enumerate() {
                let error = found - num_traits::ToPrimitive::to_f64(expected).unwrap();
                assert!(error.abs() <= 1E-11 * 30_f64.powi(k as i32), "{found} is not {expected}");
            }
        }
    }
}

#[test]
fn eigenvalues_are_those_that_nalgebra_finds_at_any_scale() {
    for (seed, scale) in [(1, 1.0), (2, 1E-200), (3, 1E200)] {
        let x = dense(&signature([5, 5, 0]), seed);
        let matrix = x.to_matrix().unwrap();
        let theirs =
            nalgebra::DMatrix::from_fn(32, 32, |i, j| matrix[(i, j)]).complex_eigenvalues();
        let ours = (x * scale).eigenvalues().unwrap();
        assert!(ours.len() == 32 && ours.is_sorted_by(|a, b| a.re <= b.re + 1E-12 * scale));
        assert!(theirs.iter().all(|it| ours.iter().any(|ours| (ours / scale - it).norm() < 1E-11)));
        let real = |all: &[Complex<f64>]| all.iter().filter(|it| it.im == 0.0).count();
        assert_eq!(real(&ours), real(theirs.as_slice()));
    }
    // The shifts of a cyclic permutation tell nothing, and a nilpotent matrix has only one eigenvector.
    let algebra = signature([3, 3, 0]);
    for (corner, size, tolerance) in [(1.0, 1.0, 1E-14), (0.0, 0.0, 0.02)] {
        let entry =
            move |i: usize, j: usize| if i == 0 && j == 7 { corner } else { f64::from(i == j + 1) };
        let rows =
            chevalley_runtime::Matrix::from_rows((0..8).map(|i| (0..8).map(move |j| entry(i, j))));
        let found = algebra.from_matrix(&rows.unwrap()).unwrap().eigenvalues().unwrap();
        assert!(found.iter().all(|it| (it.norm() - size).abs() < tolerance), "{found:?}");
    }
}

#[test]
fn a_large_scalar_hides_nothing_and_the_tolerance_decides() {
    let space = signature([3, 0, 0]);
    assert_eq!(space.parse("1E13 + e1").unwrap().minimal_polynomial().unwrap().len(), 3);
    assert_eq!(space.parse("1E-30*e1").unwrap().minimal_polynomial().unwrap().len(), 3);
    let degree = |it: &Algebra<f64>| {
        it.parse("e1 + 1E-6*e123").unwrap().minimal_polynomial().unwrap().len() - 1
    };
    assert_eq!([degree(&space), degree(&space.with_tolerance(1E-3).unwrap())], [4, 2]);
}

#[test]
fn what_is_refused() {
    let huge = signature([22, 0, 0]);
    let many = huge.vector(vec![1.0; 22]).unwrap();
    assert_eq!(huge.parse("e1 + e22").unwrap().eigenvalues().unwrap().len(), 2048);
    assert!(matches!(many.eigenvalues(), Err(Error::TooLarge { limit: 20, .. })));
    assert!(matches!(exact(&many).characteristic_polynomial(), Err(Error::TooLarge { .. })));
    assert!(matches!(signature([64, 0, 0]).one().eigenvalues(), Err(Error::TooLarge { .. })));
    let space = signature([3, 0, 0]);
    for x in [space.from_terms([(1, f64::NAN)]), space.parse("1E308 + 1E308*e1")] {
        let x = x.unwrap();
        assert_eq!(x.eigenvalues(), Err(Error::OutOfRange));
        assert_eq!(x.minimal_polynomial(), Err(Error::OutOfRange));
    }
    assert_eq!(
        space.parse("1E100*e1").unwrap().characteristic_polynomial(),
        Err(Error::OutOfRange)
    );
    let custom = space.with_product(|a, b| vec![(a ^ b, 1.0)]).one();
    assert_eq!(custom.eigenvalues(), Err(Error::CustomProduct));
    assert_eq!(custom.minimal_polynomial(), Err(Error::CustomProduct));
}

#[test]
fn many_equal_roots_and_terms_of_any_scale() {
    let vector = signature([14, 0, 0]).parse("e1").unwrap();
    let polynomial = vector.characteristic_polynomial().unwrap();
    assert!(
        polynomial[63] == 0.0 && (polynomial[64] / 1_832_624_140_942_590_534.0 - 1.0).abs() < 1E-14
    );

    let short = Algebra::from_diagonal([1E-16, 1.0, 1.0]).unwrap();
    for (x, expected) in [
        (signature([3, 0, 1]).parse("e12 + 2E9*e03"), [1.0, 0.0, 2.0, 0.0, 1.0]),
        (signature([2, 0, 2]).parse("e2 + 1E20*e01"), [1.0, 0.0, -2.0, 0.0, 1.0]),
        (short.parse("1E8*e1 + e23"), [4.0, 0.0, 0.0, 0.0, 1.0]),
    ] {
        let found = x.unwrap().minimal_polynomial().unwrap();
        assert!(
            found.len() == 5 && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1E-14),
            "{found:?}"
        );
    }
}

#[test]
fn a_repeated_eigenvalue_of_a_nilpotent_part_keeps_its_digits() {
    let null = signature([4, 1, 0]).parse("e1 + 2*e2 + 2*e3 + 4*e4 + 5*e5").unwrap();
    assert_eq!(null.eigenvalues().unwrap(), [Complex::ZERO; 8]);
    let x = signature([2, 1, 0]).parse("e2 + e3 + e123").unwrap();
    for factor in [Complex::ONE, Complex::new(0.5, 2.0)] {
        let found = (x.map(|&it| Complex::from(it)).unwrap() * factor).eigenvalues().unwrap();
        assert!(
            found.iter().zip([-1.0, -1.0, 1.0, 1.0]).all(|(a, b)| (a - b * factor).norm() < 1E-14)
        );
    }
    // This is null only because i squares to -1.
    let space = signature([3, 0, 0]).map(|&it| Complex::from(it)).unwrap();
    assert_eq!(
        space.parse("3*e1 + (5i)*e2 + 4*e3").unwrap().eigenvalues().unwrap(),
        [Complex::ZERO; 4]
    );
}
