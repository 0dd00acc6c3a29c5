//! Li and Wu, "Outer Product Factorization in Clifford Algebra".

use crate::{assert_close, exact, signature, wedge};
use chevalley_runtime::{Algebra, BigRational, Error, Field, Multivector, PrimeField, Symbolic};
use fastrand::Rng;
use num_traits::{ToPrimitive, Zero};

fn texts(polynomials: Result<Vec<Symbolic>, Error>) -> Vec<String> {
    polynomials.unwrap().iter().map(Symbolic::to_string).collect()
}

#[test]
fn example_1() {
    let algebra = signature([5, 0, 0]);
    let relations = [
        "a12*a34 - a13*a24 + a14*a23",
        "a12*a35 - a13*a25 + a15*a23",
        "a12*a45 - a14*a25 + a15*a24",
        "a13*a45 - a14*a35 + a15*a34",
        "a23*a45 - a24*a35 + a25*a34",
    ];
    assert_eq!(texts(algebra.pluecker_relations(2)), relations);
    assert_eq!(texts(algebra.ritt_wu_basis(0b11)), relations[..3]);
    let reduced = algebra.reduce_by_ritt_wu(0b11, &"t*a43 + a15".parse().unwrap());
    assert_eq!(reduced, "t*(a14*a23 - a13*a24)/a12 + a15".parse());
}

#[test]
fn the_basis_about_any_coordinate_implies_every_relation() {
    for (n, pivot, count) in [
        (6, 0b000111_u64, 10),
        (6, 0b101010, 10),
        (6, 0b100100, 6),
        (7, 0b1011010, 22),
        (4, 0b111, 0),
    ] {
        let algebra = signature([n, 0, 0]);
        assert_eq!(algebra.ritt_wu_basis(pivot).unwrap().len(), count);
        for relation in
            algebra.pluecker_relations(pivot.count_ones() as usize).unwrap().iter().step_by(n - 3)
        {
            assert!(algebra.reduce_by_ritt_wu(pivot, relation).unwrap().is_zero(), "{relation}");
        }
    }
    assert!(matches!(signature([40, 0, 0]).pluecker_relations(20), Err(Error::TooLarge { .. })));
}

/// Equation 2 in full, as pairs of masks with their signs. It shares no code with the library.
fn full_relations(n: usize, r: u32) -> Vec<Vec<(bool, u64, u64)>> {
    let of_grade = |k: u32| (0..1_u64 << n).filter(move |it| it.count_ones() == k);
    let relation = |(i, j): (u64, u64)| {
        let indices = (0..n).filter(|k| j >> k & 1 == 1).zip(0..).filter(|(k, _)| i >> k & 1 == 0);
        indices
            .map(|(k, lambda)| ((lambda + (i >> k).count_ones()) % 2 == 1, i | 1 << k, j ^ 1 << k))
            .collect()
    };
    of_grade(r - 1).flat_map(|i| of_grade(r + 1).map(move |j| (i, j))).map(relation).collect()
}

fn satisfies(
    relations: &[Vec<(bool, u64, u64)>],
    coefficient: impl Fn(u64) -> i64,
    modulus: i64,
) -> bool {
    let term = |&(is_minus, a, b): &(bool, u64, u64)| {
        coefficient(a) * coefficient(b) * if is_minus { -1 } else { 1 }
    };
    relations.iter().all(|it| it.iter().map(term).sum::<i64>() % modulus == 0)
}

#[test]
fn every_trivector_in_five_dimensions_over_three_elements() {
    let (field, relations) = (PrimeField::new(3).unwrap(), full_relations(5, 3));
    let algebra = Algebra::from_diagonal([field.element(1); 5]).unwrap();
    let masks: Vec<u64> = (0..32_u64).filter(|it| it.count_ones() == 3).collect();
    let mut blades = 0;
    for code in 0..3_i64.pow(10) {
        let mut all = [0; 32];
        masks.iter().zip(0..).for_each(|(&mask, k)| all[mask as usize] = code / 3_i64.pow(k) % 3);
        let x = algebra
            .from_terms(masks.iter().map(|&mask| (mask, field.element(all[mask as usize]))))
            .unwrap();
        assert_eq!(x.is_blade(), satisfies(&relations, |mask| all[mask as usize], 3), "{x}");
        blades += usize::from(x.is_blade());
    }
    // Zero, and two multiples for each of the 1210 subspaces.
    assert_eq!(blades, 2421);
}

#[test]
fn random_blades_and_near_misses() {
    let mut rng = Rng::with_seed(1);
    for (n, r) in [(4, 2), (6, 2), (6, 3), (7, 3), (7, 4)] {
        let (algebra, relations) = (signature([n - 1, 0, 1]), full_relations(n, r));
        for round in 0..40 {
            let mut vector = || {
                algebra
                    .vector((0..n).map(|_| f64::from(rng.i8(-3..=3) * i8::from(rng.bool()))))
                    .unwrap()
            };
            let mut x = wedge(&(0..r).map(|_| vector()).collect::<Vec<_>>());
            if round % 2 == 1 {
                x += algebra
                    .random(round, 200)
                    .unwrap()
                    .grade(r as usize)
                    .terms()
                    .nth(rng.usize(..5))
                    .map_or(algebra.zero(), |it| algebra.blade(it.0).unwrap());
            }
            let expected = satisfies(&relations, |mask| x.coefficient(mask) as i64, i64::MAX);
            assert_eq!(
                [x.is_blade(), (&x * 1E-200).is_blade(), exact(&x).is_blade()],
                [expected; 3],
                "{x}"
            );
            if expected && !x.is_zero() {
                assert_eq!(wedge(&exact(&x).factor().unwrap()), exact(&x));
                assert_close(&wedge(&x.factor().unwrap()), &x, 1E-14);
            }
        }
    }
}

#[test]
fn hard_cases() {
    let read = |of, text| signature(of).parse(text).unwrap();
    for text in ["e0", "e01"] {
        assert_eq!(wedge(&read([3, 0, 1], text).factor().unwrap()), read([3, 0, 1], text));
    }
    assert!(!read([6, 0, 0], "e123 + e456").is_blade());
    let message = read([5, 0, 0], "e123 + e345").factor().unwrap_err().to_string();
    assert_eq!(message, "no blade: a123*a345 - a134*a235 + a135*a234 is not 0");
    assert_eq!(
        read([3, 0, 0], "1 + e1").check_blade().unwrap_err().to_string(),
        "no blade: it has the grades 0 and 1"
    );
    assert_eq!(read([3, 0, 0], "0").factor(), Err(Error::NoSubspace));
    assert_eq!(read([3, 0, 0], "NaN*e1").factor(), Err(Error::OutOfRange));

    let nearly = read([4, 0, 0], "e12 + 1E-6*e34");
    assert!(
        !nearly.is_blade()
            && nearly
                .in_algebra(&nearly.algebra().with_tolerance(1E-5).unwrap())
                .unwrap()
                .is_blade()
    );
    assert!(nearly.algebra().with_tolerance(f64::NAN).is_err());

    let wide = signature([40, 0, 0]);
    let vectors: Vec<_> = (0..20)
        .map(|k| {
            wide.from_terms([(1 << k, 2.0), (1 << (39 - k), f64::from(u8::from(k < 6)))]).unwrap()
        })
        .collect();
    let blade = wedge(&vectors);
    assert_eq!(wedge(&blade.factor().unwrap()), blade);
    assert_eq!(blade.blade_signature(), Ok((20, 0, 0)));
    assert!(!(blade + wide.blade(0xfffff << 13).unwrap()).is_blade());
}

fn kinds<T: Field + ToPrimitive>(factors: &[Multivector<T>]) -> Vec<i8> {
    let kind = |it: &Multivector<T>| {
        let size: f64 = it.terms().map(|term| term.1.to_f64().unwrap().powi(2)).sum();
        let square = it.norm_squared().to_f64().unwrap();
        if square.abs() <= T::EPSILON * 1E4 * size { 0 } else { square.signum() as i8 }
    };
    factors.iter().map(kind).collect()
}

#[test]
fn the_last_example() {
    let blade = exact(&signature([2, 1, 0]).parse("e12 + 3*e13 + e23").unwrap());
    assert_eq!(
        blade.factor().unwrap().iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["e1 - e3", "e2 + 3*e3"]
    );
    for ((p, q, o), kind) in [((2, 0, 0), 1), ((0, 2, 0), -1), ((0, 0, 2), 0)] {
        let factors = blade.factor_with_signature(p, q, o).unwrap();
        assert_eq!((wedge(&factors), kinds(&factors)), (blade.clone(), vec![kind; 2]));
    }
}

#[test]
fn every_request_has_the_outcome_of_theorem_3_1() {
    let signatures =
        |r: usize| (0..=r).flat_map(move |p| (0..=r - p).map(move |q| [p, q, r - p - q]));
    let mut rng = Rng::with_seed(2);
    for (own @ [up, down, null], r) in (1..=4).flat_map(|r| signatures(r).map(move |it| (it, r))) {
        // The blade's orthogonal vectors and one more, written in a skewed basis.
        let squares: Vec<i64> = [vec![2; up], vec![-3; down], vec![0; null], vec![1]].concat();
        let skew: Vec<Vec<i64>> = (0..=r)
            .map(|i| {
                (0..=r).map(|j| if j < i { rng.i64(-2..=2) } else { i64::from(i == j) }).collect()
            })
            .collect();
        let entry =
            |a: &[i64], b: &[i64]| (0..=r).map(|k| (a[k] * b[k] * squares[k]) as f64).sum::<f64>();
        let algebra =
            Algebra::from_form(skew.iter().rev().map(|a| skew.iter().rev().map(|b| entry(a, b))))
                .unwrap();
        let blade = wedge(&algebra.generators()[1..]) * -1.5;
        assert_eq!(blade.blade_signature(), Ok(own.into()));

        for [p, q, o] in signatures(r) {
            let is_allowed = match (up, down) {
                (0, 0) => o == r,
                (_, 0) => q == 0 && o <= null,
                (0, _) => p == 0 && o <= null,
                _ => true,
            };
            let (rounded, rational) = (
                blade.factor_with_signature(p, q, o),
                exact(&blade).factor_with_signature(p, q, o),
            );
            if !is_allowed {
                assert!(matches!(
                    (rounded, rational),
                    (Err(Error::NoFactors(_)), Err(Error::NoFactors(_)))
                ));
                continue;
            }
            let (rounded, expected) =
                (rounded.unwrap(), [vec![1; p], vec![-1; q], vec![0; o]].concat());
            assert_eq!(kinds(&rounded), expected, "{own:?}");
            assert_close(&wedge(&rounded), &blade, 1E-11);
            match rational {
                Ok(factors) => {
                    assert_eq!((wedge(&factors), kinds(&factors)), (exact(&blade), expected))
                }
                Err(error) => assert!(o > null && error == Error::NoRoot("a null factor")),
            }
        }
    }
}

#[test]
fn one_rational_null_vector_is_enough() {
    let of = |squares: &[i32]| {
        Algebra::from_diagonal(squares.iter().map(|&it| BigRational::from_integer(it.into())))
            .unwrap()
            .pseudoscalar()
    };
    for blade in [of(&[1, 1, -2]), of(&[7, 3, -3, -5])] {
        let factors = blade.factor_with_signature(0, 0, blade.algebra().dimension()).unwrap();
        assert!(wedge(&factors) == blade && factors.iter().all(|it| it.norm_squared().is_zero()));
    }
    let message = of(&[1, -2]).factor_with_signature(1, 0, 1).unwrap_err().to_string();
    assert_eq!(message, "a null factor needs a square root that the coefficients lack: use floats");
}
