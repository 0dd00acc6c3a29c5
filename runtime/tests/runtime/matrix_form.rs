//! Values that stay matrices, and the exponential that is computed on them.

use crate::{assert_close, dense, lopsided, signature};
use chevalley_runtime::{Algebra, Complex, Error, Float, Multivector, Route};
use std::fmt::Display;

/// Real, complex and quaternionic, with null and short generators, and not symmetric.
fn algebras() -> Vec<Algebra<f64>> {
    let signatures = [[0, 0, 0], [0, 1, 0], [3, 0, 0], [3, 3, 0], [5, 0, 0], [3, 0, 1], [2, 1, 2]];
    let short = Algebra::from_diagonal([1E-4, -1E-4, 2.0, 0.0, -1E-5]).unwrap();
    signatures.map(signature).into_iter().chain([lopsided(3, 1), lopsided(6, 2), short]).collect()
}

fn check_chain<T: Float + Display + std::fmt::Debug>(
    a: &Multivector<T>,
    b: &Multivector<T>,
    k: T,
    tolerance: f64,
) {
    let [x, y] = [a, b].map(|it| it.to_matrix_form().unwrap());
    let chain = (&x * &y + k) * (&x * k - &y) * -(&y - k) + &x;
    let expected = (a * b + k) * (a * k - b) * -(b - k) + a;
    assert_close(&chain.to_multivector(), &expected, tolerance);
    assert_eq!(chain.algebra(), a.algebra());
}

#[test]
fn a_chain_gives_what_the_terms_give() {
    for algebra in algebras() {
        let [a, b, c] = [1, 2, 3].map(|seed| dense(&algebra.with_route(Route::Sparse), seed));
        check_chain(&a, &b, 0.75, 1E-12);
        let single = |x: &Multivector<f64>| x.map(|&it| it as f32).unwrap();
        check_chain(&single(&a), &single(&b), 0.75, 1E-3);
        let [a, b, c] = [a, b, c].map(|x| x.map(|&it| Complex::from(it)).unwrap());
        check_chain(&(a + &c * Complex::i()), &b, Complex::new(0.5, -1.0), 1E-12);
    }
}

#[test]
fn mistakes_are_errors() {
    let [x, y] = [[2, 0, 0], [1, 1, 0]].map(|it| signature(it).one().to_matrix_form().unwrap());
    for result in [x.try_add(&y), x.try_sub(&y), x.try_mul(&y)] {
        assert_eq!(result.unwrap_err(), Error::DifferentAlgebras);
    }
    assert_eq!(format!("{x:?}"), "MatrixForm(Multivector { s: 1.0 })");
    assert!(matches!(signature([30, 0, 0]).one().to_matrix_form(), Err(Error::TooLarge { .. })));
}

fn exp_by_terms<T: Float>(x: &Multivector<T>) -> Multivector<T> {
    x.in_algebra(&x.algebra().with_route(Route::Sparse)).unwrap().exp().unwrap()
}

#[test]
fn the_exponential_is_the_same_in_matrices() {
    for algebra in algebras() {
        for size in [0.01, 0.3, 6.0] {
            let x = dense(&algebra.with_route(Route::Matrix), 4) * size - size;
            assert_close(&x.exp().unwrap(), &exp_by_terms(&x), 1E-11);
        }
        let x = dense(&algebra.with_route(Route::Matrix), 5).map(|&it| Complex::from(it)).unwrap();
        let x = x * Complex::new(0.1, 0.2);
        assert_close(&x.exp().unwrap(), &exp_by_terms(&x), 1E-13);
    }
}

#[test]
fn the_exponential_keeps_small_terms_and_absent_ones() {
    let algebra = signature([6, 6, 0]);
    let tiny = dense(&algebra, 1).grades(|k| k > 0) * 1E-30;
    assert_close(&(tiny.exp().unwrap() - 1.0), &tiny, 1E-14);

    let bivector = dense(&signature([10, 0, 0]), 2).grade(2);
    let rotor = bivector.exp().unwrap();
    assert!(rotor.grades(|k| k % 2 == 1).is_zero());
    assert_close(&(&rotor * rotor.reverse()), &rotor.algebra().one(), 1E-13);
    assert_eq!((&bivector * 1E12).exp(), Err(Error::NotReached("exp")));
    assert_eq!((dense(&algebra, 1) * 100.0).exp(), Err(Error::OutOfRange));
    assert_eq!((dense(&algebra, 1) * 1E100).exp(), Err(Error::OutOfRange));
}
