//! Algebraic laws, on seeded random forms.

use crate::{ALGORITHMS, random_algebras};
use chevalley_runtime::Basis::{Clifford, DottedWedge, Wedge};
use chevalley_runtime::{
    Algebra, Algorithm, BigInt, BigRational, Coefficient, Multivector, PrimeField,
};
use std::fmt::Debug;
use std::num::Wrapping;

fn three<T: Coefficient>(algebra: &Algebra<T>, terms: usize) -> [Multivector<T>; 3] {
    [1, 2, 3].map(|seed| algebra.random(seed, terms).unwrap())
}

fn check_ring<T: Coefficient + Debug>(algebra: &Algebra<T>, terms: usize) {
    let [a, b, c] = three(algebra, terms);
    let ab = &a * &b;
    for algorithm in ALGORITHMS {
        let chosen = a.in_algebra(&algebra.with_algorithm(algorithm)).unwrap();
        assert_eq!(chosen.algebra().algorithm(), algorithm);
        assert_eq!(chosen * &b, ab, "{algorithm:?} in {algebra:?}");
    }
    assert_eq!(&ab * &c, &a * (&b * &c));
    assert_eq!(ab.reverse(), b.reverse() * a.reverse());
    assert_eq!(ab.conjugate(), b.conjugate() * a.conjugate());
    assert_eq!(a.reverse().reverse(), a);
    assert_eq!(a.pow(3).unwrap(), &a * &a * &a);
    assert_eq!(a.scalar_product(&b), ab.coefficient(0));

    // Each mask of the Clifford basis stands for a product of generators.
    let generators = algebra.generators();
    let products = a.terms().map(|(mask, coefficient)| {
        let factors = generators.iter().enumerate().filter(|(index, _)| mask >> index & 1 == 1);
        factors.fold(algebra.one(), |product, (_, next)| product * next) * coefficient.clone()
    });
    let expanded = products.fold(algebra.zero(), |sum, term| sum + term);
    assert_eq!(a.change_basis(Clifford, Wedge).unwrap(), expanded);
    assert_eq!(expanded.change_basis(Wedge, Clifford).unwrap(), a);
}

#[test]
fn the_algorithms_agree_and_reversal_turns_an_associative_product_around() {
    for algebra in random_algebras(1) {
        for terms in [3, 32] {
            check_ring(&algebra, terms);
        }
        check_ring(&algebra.map(|&entry| BigInt::from(entry) << 70).unwrap(), 6);
        check_ring(&algebra.map(|&entry| Wrapping(entry as u8)).unwrap(), 12);
        for prime in [2, 3, u64::MAX - 58] {
            let field = PrimeField::new(prime).unwrap();
            check_ring(&algebra.map(|&entry| field.element(entry)).unwrap(), 12);
        }
    }
}

#[test]
fn derived_products_are_grades_of_the_geometric_one() {
    for algebra in random_algebras(2) {
        let [a, b, _] = three(&algebra, 32);
        let grades = 0..=algebra.dimension();
        for (r, s) in grades.clone().flat_map(|r| grades.clone().map(move |s| (r, s))) {
            // A fresh algebra remembers no product, so its contractions take their own route.
            let fresh = algebra.map(|&entry| entry).unwrap();
            let (x, y) = (a.grade(r).in_algebra(&fresh).unwrap(), b.grade(s));
            let derived = || [&x | &y, x.left_contraction(&y), x.right_contraction(&y), &x ^ &y];
            let before = derived();
            let xy = &x * &y;
            let expected = [
                xy.grade(r.abs_diff(s)),
                xy.grades(|t| t + r == s),
                xy.grades(|t| t + s == r),
                xy.grade(r + s),
            ];
            assert_eq!([before, derived()], [expected.clone(), expected]);
        }
        assert_eq!((&a * 2).commutator(&b), &a * &b - &b * &a);
    }
}

#[test]
fn equations_9_to_11_hold() {
    for algebra in random_algebras(3) {
        let algebra = algebra.map(|&entry| BigRational::from_integer(entry.into())).unwrap();
        let ([u, v, _], (g, _)) = (three(&algebra, 8), algebra.split().unwrap());
        let [dotted_u, dotted_v] = [&u, &v].map(|it| it.change_basis(DottedWedge, Wedge).unwrap());
        let back = |x: Multivector<BigRational>| x.change_basis(Wedge, DottedWedge).unwrap();
        assert_eq!(&u ^ &v, back(dotted_u.dotted_wedge(&dotted_v).unwrap()));
        assert_eq!(v.left_contraction(&u), back(v.left_contraction(&dotted_u)));
        assert_eq!(u.product_in(&g, &v).unwrap(), back(dotted_u * dotted_v));
    }
}

#[test]
fn commutators_need_no_half_if_the_form_is_symmetric() {
    let field = PrimeField::new(2).unwrap();
    for algebra in random_algebras(4).into_iter().filter(Algebra::is_symmetric) {
        let [a, b, _] = three(&algebra, 32);
        let reduce = |x: &Multivector<i64>| x.map(|&it| field.element(it)).unwrap();
        assert_eq!(reduce(&a).commutator(&reduce(&b)), reduce(&a.commutator(&b)));
    }
}

#[test]
fn many_generators_need_no_table() {
    for dimension in [40, 64] {
        let orthogonal = Algebra::<i128>::signature(dimension - 12, 10, 2).unwrap();
        check_ring(&orthogonal, 5);
        let mut form = orthogonal.form();
        (form[0][1], form[1][0], form[5][dimension - 1]) = (-1, -1, 3);
        let coupled = Algebra::from_form(form).unwrap();
        assert_eq!(coupled.algorithm(), Algorithm::RotaStein);
        check_ring(&coupled, 5);
        assert_eq!(coupled.pseudoscalar() & coupled.one(), coupled.one());
    }
}

#[test]
fn sparse_and_dense_values_are_the_same_to_a_user() {
    let cl = Algebra::<i64>::signature(3, 0, 0).unwrap();
    let dense = cl.from_coefficients(vec![1, 2, 0, 4, 5, 0, 7, 8]).unwrap();
    let sparse = cl.from_terms([(0b011, 1), (0b001, 2), (0b011, 3)]).unwrap();
    assert_eq!(&dense - cl.parse("1 + 5*e3 + 7*e23 + 8*e123").unwrap(), sparse);
    assert_eq!(sparse.to_coefficients().unwrap(), [0, 2, 0, 4, 0, 0, 0, 0]);
    assert_eq!(dense.terms().map(|(mask, _)| mask).collect::<Vec<_>>(), [0, 1, 3, 4, 6, 7]);
    assert_eq!([dense.coefficient(3), dense.coefficient(2), sparse.coefficient(99)], [4, 0, 0]);
}

#[test]
fn random_values_depend_on_the_seed_alone() {
    let cl = Algebra::<i64>::signature(64, 0, 0).unwrap();
    assert_eq!(cl.random(7, 100).unwrap().terms().count(), 100);
    assert_eq!(cl.random(7, 100), cl.random(7, 100));
    assert_ne!(cl.random(7, 100), cl.random(8, 100));
    assert_eq!(
        Algebra::<i64>::signature(2, 0, 0).unwrap().random(7, 100).unwrap().terms().count(),
        4
    );
}

#[test]
fn threads_share_an_algebra() {
    let algebra = random_algebras(5).pop().unwrap().with_algorithm(Algorithm::RotaStein);
    let [a, b, _] = three(&algebra, 32);
    let products = std::thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(|| &a * &b)).map(|it| it.join().unwrap())
    });
    let expected = a.in_algebra(&algebra.with_algorithm(Algorithm::Chevalley)).unwrap() * &b;
    assert!(products.iter().all(|product| *product == expected));
}
