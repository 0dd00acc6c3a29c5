//! Limits at their very values, results at any scale, and small promises that no law reaches.

use crate::{assert_close, dense, exact, lopsided, signature};
use chevalley_core::Operation;
use chevalley_runtime::{
    Algebra, BigInt, BigRational, Complex, Error, Matrix, Multivector, Octonions, PrimeField,
    Route, Symbolic,
};
use std::panic::catch_unwind;

fn symbolic(text: &str) -> Symbolic {
    text.parse().unwrap()
}

/// The least term limit under which `run` succeeds.
fn least_limit<T: chevalley_runtime::Coefficient, R>(
    algebra: &Algebra<T>,
    run: impl Fn(&Algebra<T>) -> Result<R, Error>,
) -> usize {
    let limits: Vec<usize> = (0..1 << 16).collect();
    limits.partition_point(|&it| run(&algebra.with_term_limit(it)).is_err())
}

#[test]
fn the_term_limit_holds_to_the_term() {
    let wide = signature([40, 0, 0]);
    assert_eq!(
        least_limit(&wide, |it| it.from_terms((0..50).chain(0..50).map(|mask| (mask << 20, 1.0)))),
        50
    );
    // A list counts four terms for each value, and then their further terms.
    let plane = Algebra::from_form([[1.0, 2.0], [5.0, 3.0]]).unwrap();
    let table = plane.multiplication_table(Multivector::try_mul).unwrap();
    let further: usize = table.iter().flatten().map(|it| it.terms().count() - 1).sum();
    assert_eq!(
        least_limit(&plane, |it| it.multiplication_table(Multivector::try_mul)),
        4 * 16 + further
    );
    // A relation counts 64. There are 6 × 20 candidates, and 15 coordinates.
    assert_eq!(least_limit(&signature([6, 0, 0]), |it| it.pluecker_relations(2)), 64 * 6 * 20);
    assert_eq!(least_limit(&signature([6, 0, 0]), |it| it.ritt_wu_basis(3)), 64 * 15);
    for grade in [0, 1, 39, 40] {
        assert_eq!(wide.with_term_limit(0).pluecker_relations(grade), Ok(Vec::new()));
    }
    assert_eq!(signature([4, 0, 0]).pluecker_relations(2).unwrap().len(), 1);
    let neutral = signature([3, 3, 0]);
    assert_eq!(least_limit(&neutral, |it| it.spinors()?.matrix(&dense(&neutral, 1))), 64 * 8);
    assert_eq!(least_limit(&neutral, |it| it.parse("e1")?.to_matrix_form()), 64);
    let skew = lopsided(6, 1).split().unwrap().0;
    let terms: usize =
        skew.spinors().unwrap().real_basis().unwrap().iter().map(|it| it.terms().count()).sum();
    assert!(least_limit(&skew, |it| it.spinors()?.real_basis()) >= terms);
}

#[test]
fn lists_that_are_too_long_are_counted() {
    let too_many = Err(Error::TooManyGenerators);
    assert_eq!(Algebra::from_form(vec![vec![0; 64]; 65]), too_many);
    assert_eq!(Algebra::from_form(vec![vec![0; 65]; 64]), too_many);
    let none = signature([0, 0, 0]);
    assert!(matches!(none.vector([1.0; 3]), Err(Error::WrongCount { found: 3, .. })));
    assert!(matches!(none.outermorphism([[1.0]]), Err(Error::WrongCount { found: 1, .. })));
    assert_eq!(Algebra::generic("B", 10).unwrap().form()[0][0], symbolic("B1_1"));
    assert!(Symbolic::symbol("a_b").is_ok() && Symbolic::symbol("a-b").is_err());
}

#[test]
fn a_power_stops_at_the_limit_on_bits() {
    let number = |bits: usize| BigRational::new(BigInt::from(1) << (bits - 3), 3.into());
    let squares = |z: Complex<BigRational>| {
        Algebra::signature(0, 0, 0).unwrap().scalar(z).unwrap().pow(2).is_ok()
    };
    // Each part counts with the bits above and below.
    assert!(squares(Complex::new(number(1 << 16), number(1 << 16))));
    assert!(!squares(Complex::new(number(1 << 16), number((1 << 16) + 1))));
    let sum = |name: &str, count: usize| {
        (0..count).map(|k| format!("{name}**{k}")).collect::<Vec<_>>().join("+")
    };
    assert!(format!("2**70000*({})", sum("a", 8)).parse::<Symbolic>().is_ok());
    assert!(matches!(
        format!("(2**70000 + {})*({})", sum("a", 70), sum("b", 70)).parse::<Symbolic>(),
        Err(Error::TooLarge { .. })
    ));
    assert_eq!(symbolic("(a + b + 1)/(c + 300)").size(), (5, 9));
}

#[test]
fn values_show_themselves() {
    let plane = signature([2, 0, 0]);
    let shown = [
        format!("{plane:?}"),
        format!("{:?}", plane.lattice(&plane.generators()[..1]).unwrap()),
        format!("{:?}", plane.outermorphism([[1.0, 2.0], [3.0, 4.0]]).unwrap()),
        format!("{:?}", plane.spinors().unwrap()),
        format!("{:?}", Octonions::<f64>::new().unwrap()),
    ];
    let parts = [
        r#"["e1", "e2"]"#,
        "Lattice([Multivector { e1: 1.0 }])",
        "[[1.0, 2.0], [3.0, 4.0]]",
        "e1: 1.0",
        "Octonions(Multivector",
    ];
    shown.iter().zip(parts).for_each(|(shown, part)| assert!(shown.contains(part), "{shown}"));
}

#[test]
fn prime_fields() {
    let [seven, eleven, thirteen] = [7, 11, 13].map(|it| PrimeField::new(it).unwrap());
    assert!(catch_unwind(|| seven.element(1) + eleven.element(1)).is_err());
    assert!(PrimeField::new(2).is_ok() && PrimeField::new(1).is_err());
    // Modulo a prime that is 3 modulo 4, a number or its negative is a square.
    for square in 1..11 {
        let algebra = Algebra::from_diagonal([eleven.element(square), eleven.element(1)]).unwrap();
        let x = algebra.random(1, 4).unwrap();
        assert_eq!(
            algebra.from_matrix(&(x.to_matrix().unwrap() * x.to_matrix().unwrap())),
            Ok(&x * &x)
        );
    }
    let algebra = Algebra::from_diagonal([thirteen.element(2)]).unwrap();
    assert!(matches!(algebra.one().to_matrix(), Err(Error::NoRoot(_))));
    assert_eq!(signature([0, 0, 0]).map(|_| 5).unwrap().one().coefficient(0), 1);
    // A symmetric form needs no halves, even of a type that has none.
    let wrapping =
        Algebra::from_form([[1, 3], [3, 1]].map(|row| row.map(std::num::Wrapping::<i8>))).unwrap();
    assert_eq!(wrapping.split().unwrap().0, wrapping);
}

#[test]
fn sums_by_their_rows_in_the_catalogue() {
    let [a, b] = [1, 2].map(|seed| dense(&signature([2, 0, 0]), seed));
    assert_eq!(
        [Operation::Plus, Operation::Minus].map(|it| a.try_apply(it, &b).unwrap()),
        [&a + &b, &a - &b]
    );
    assert_eq!(a.algebra().zero().powi(0), Ok(a.algebra().one()));
}

#[test]
fn a_route_is_only_for_one_algebra_and_for_what_is_finite() {
    let algebra = signature([4, 0, 0]).with_route(Route::Dense);
    let custom = algebra.with_product(|a, b| vec![(a ^ b, 1.0)]).one();
    assert_eq!(
        [custom.route(&custom), algebra.one().route(&signature([3, 0, 0]).one())],
        [Route::Sparse; 2]
    );
    for count in [1, 2] {
        let infinite = algebra.from_terms((0..count).map(|mask| (mask, f64::INFINITY))).unwrap();
        let half = algebra.from_terms((0..8).map(|mask| (mask, 1.0))).unwrap();
        assert!((infinite * half).terms().all(|(mask, _)| mask < 8));
    }
    let [a, b] = [1, 2].map(|seed| exact(&signature([5, 0, 0]).random(seed, 32).unwrap()));
    let second = Algebra::signature(0, 5, 0).unwrap();
    let expected = a.in_algebra(&second).unwrap() * b.in_algebra(&second).unwrap();
    assert_eq!(a.product_in(&second, &b), expected.in_algebra(a.algebra()));
}

#[test]
fn lattices_of_any_orientation_and_sign() {
    let algebra = Algebra::from_diagonal([-4.0, 9.0]).unwrap();
    let lattice =
        |texts: [&str; 2]| algebra.lattice(&texts.map(|it| algebra.parse(it).unwrap())).unwrap();
    for lattice in [lattice(["2*e1", "5*e2"]), lattice(["-2*e1", "5*e2"])] {
        assert_eq!((lattice.volume(), lattice.volume_squared()), (Ok(60.0), -3600.0));
    }
    let space = signature([3, 0, 0]);
    let sheet = space.lattice(&space.generators()[..2]).unwrap();
    for text in ["e3", "e12", "e1 + e3"] {
        assert_eq!(
            sheet.miller_indices(&space.parse(text).unwrap()),
            Err(Error::NotInType("lattice plane"))
        );
    }
    let near = space.lattice(&space.generators()).unwrap().plane(&[97, 100, 0]).unwrap()
        + space.parse("1E-10*e23").unwrap();
    assert_eq!(
        space.lattice(&space.generators()).unwrap().miller_indices(&near),
        Ok(vec![97, 100, 0])
    );
}

#[test]
fn subspaces_at_any_scale() {
    let space = signature([4, 0, 0]);
    let parse = |text: &str| space.parse(text).unwrap();
    for scale in [1E-20, 1.0, 1E20] {
        let (line, base) = (parse("e1"), parse("e2") * scale);
        let holds = |off: f64| {
            line.flat_contains(&base, &(&base + (parse("e1") + parse("e3") * off) * scale))
        };
        assert_eq!([holds(1E-13), holds(1E-8)], [Ok(true), Ok(false)]);
        let versor = parse("e1 + 2*e2") * parse("e2 - e3") * parse("e1 + e4") * scale;
        assert_eq!([versor.is_versor(), (versor + scale).is_versor()], [Ok(true), Ok(false)]);

        let bivector = parse("e12 + 2*e34 + 0.5*e13");
        let scaled = bivector.in_algebra(&Algebra::from_diagonal([scale; 4]).unwrap()).unwrap();
        let [planes, expected] = [scaled, bivector].map(|it| it.commuting_planes().unwrap());
        assert_close(&planes[0].in_algebra(&space).unwrap(), &expected[0], 1E-10);

        // The square of this vector is zero but for rounding.
        let null = Algebra::from_diagonal([scale, scale, -scale])
            .unwrap()
            .vector([0.3, 0.4 + 1E-15, 0.5])
            .unwrap();
        assert_eq!(null.blade_signature(), Ok((0, 0, 1)));
    }
    assert_eq!(space.one().factor(), Ok(Vec::new()));
    assert!(matches!(parse("2").factor(), Err(Error::NoFactors(_))));
    let factors =
        Algebra::from_diagonal([4.0]).unwrap().scalar(3.0).unwrap().factor_versor().unwrap();
    assert_eq!((&factors[0] * &factors[1]).coefficient(0), 3.0);
    for (a, b) in [("e2", "e134"), ("e13", "e24"), ("e4", "e123"), ("e3", "2*e124 + e123")] {
        assert_eq!(parse(a).meet(&parse(b)), Ok(parse(a) & parse(b)));
    }
    let wide = signature([5, 0, 0]);
    let [a, b] = ["e12 + e15", "e345 + 3*e234 - 4*e134"].map(|it| wide.parse(it).unwrap());
    assert_close(&a.meet(&b).unwrap(), &(&a & &b), 1E-14);
}

#[test]
fn turning_one_vector_to_another() {
    let spacetime = signature([1, 3, 0]);
    let parse = |text: &str| spacetime.parse(text).unwrap();
    for (from, to) in [("e1", "e2"), ("e2", "e1")] {
        assert!(
            parse("e3")
                .rotation_between(&parse(from), &parse(to))
                .unwrap_err()
                .to_string()
                .contains("no rotation")
        );
    }
    for to in ["-e2 + 1E-9*e3", "-e2 + 0.5*e3", "e2 + e4", "-e2"] {
        let turned = parse("e2").rotation_between(&parse("e2"), &parse(to)).unwrap();
        assert_close(&turned, &parse(to).normalize().unwrap(), 1E-14);
    }
    // The plane is that of the two vectors, however nearly opposite they are.
    for (counts, to) in [([3, 0, 0], "-e1 + 1E-12*e2"), ([3, 0, 1], "-e1 + 1E-12*e2 + e0")] {
        let algebra = signature(counts);
        let [x, from, to] = ["e3", "e1", to].map(|it| algebra.parse(it).unwrap());
        assert_close(&x.rotation_between(&from, &to).unwrap(), &x, 1E-14);
    }
}

#[test]
fn what_is_zero_but_for_rounding_at_any_scale() {
    for scale in [1E-3, 1.0, 1E3] {
        let plane = Algebra::from_diagonal([scale, -scale]).unwrap();
        let [null, near] =
            [1.0 + f64::EPSILON, 1.0 + 1E-12].map(|it| plane.vector([1.0, it]).unwrap());
        assert_eq!([null.inverse().is_ok(), near.inverse().is_ok()], [false, true]);
        assert_eq!([null.normalize().is_ok(), near.normalize().is_ok()], [false, true]);
    }
    let space = signature([3, 0, 0]);
    let (zero, idempotent) = (space.zero(), space.parse("2 + 2*e1").unwrap());
    assert_eq!(zero.powf(0.5), Ok(zero.clone()));
    assert!(zero.powf(-0.5).is_err() && idempotent.powf(-0.5).is_err());
    assert!(space.parse("3 + 3*e1 + e23 + e123").unwrap().powf(-0.5).is_err());
    assert_close(&(&idempotent * 1E30).powf(0.5).unwrap(), &(&idempotent * 0.5E15), 1E-13);
    let complex = space.map(|&it| Complex::from(it)).unwrap();
    for zero in [0.0, -0.0] {
        let negative = complex.scalar(Complex::new(-4.0, zero)).unwrap();
        assert_eq!(negative.sqrt().unwrap().coefficient(0), Complex::new(0.0, 2.0));
        assert!(negative.log().unwrap().coefficient(0).im > 3.0);
    }
    let unit = complex.parse("(2+1i)*e1").unwrap().normalize().unwrap();
    assert_close(&unit, &complex.parse("e1").unwrap(), 1E-15);
}

#[test]
fn a_step_of_a_function_is_refused_if_it_would_take_minutes() {
    let x = signature([40, 0, 0]).random(1, (1 << 14) + 2).unwrap();
    assert!(matches!(x.exp(), Err(Error::TooLarge { limit: 268_435_456, .. })));
    assert!(Matrix::<i32>::from_rows([[0; 0]]).is_err());
}

#[test]
fn the_steps_of_exact_work_count_against_the_limits() {
    // Expanding e1 e23 splits one way for each generator of e23 that e1 meets, and one more.
    let form = Algebra::from_form([[1, 1, 0], [1, 1, 1], [0, 1, 1]]).unwrap();
    let product = |it: &Algebra<i32>| {
        it.blade(1)?
            .try_scalar_product(&it.blade(0b10)?)
            .and(it.blade(1)?.try_left_contraction(&it.blade(0b110)?))
    };
    assert_eq!(least_limit(&form, product), 2);
    // The rows 1 and e1, with polynomials of one and two terms.
    let line = Algebra::<BigRational>::signature(1, 0, 0).unwrap();
    assert_eq!(least_limit(&line, |it| it.parse("e1")?.minimal_polynomial()), 5);

    let limited = Algebra::<BigRational>::signature(5, 0, 0).unwrap().with_work_limit(100);
    let x = limited.random(1, 32).unwrap();
    assert!(matches!(x.try_mul(&x), Err(Error::TooLarge { limit: 100, .. })));
    assert!(x.inverse().is_ok());
    let long = x + BigRational::from_integer(BigInt::from(1) << 70_000);
    assert!(matches!(long.inverse(), Err(Error::TooLarge { .. })));
}

#[test]
fn a_matrix_holds_its_last_entry_and_no_more() {
    let rows = |count: usize, length: usize| {
        Matrix::from_rows((0..count).map(|_| vec![(); length])).map(|it| it.shape())
    };
    assert_eq!(rows(2, 1 << 25), Ok((2, 1 << 25)));
    assert!(matches!(rows(1, (1 << 26) + 1), Err(Error::TooLarge { .. })));
}

/// The value in (2,2) with this diagonal matrix.
fn with_eigenvalues(all: [Complex<f64>; 4]) -> Multivector<Complex<f64>> {
    let rows = (0..4).map(|i| (0..4).map(move |j| if i == j { all[i] } else { Complex::ZERO }));
    Algebra::signature(2, 2, 0).unwrap().from_matrix(&Matrix::from_rows(rows).unwrap()).unwrap()
}

#[test]
fn a_zero_eigenvalue_has_a_root_where_its_idempotent_is_long() {
    let [x, root] = [[0.0, 1.0, 4.0, 9.0], [0.0, 1.0, 2.0, 3.0]]
        .map(|it| with_eigenvalues(it.map(Complex::from)));
    for length in [0.5, 1.0, 1.25] {
        let mover = x.algebra().parse("e1 + 0.3*e2 + 0.2*e14").unwrap() * Complex::from(length);
        let mover = mover.exp().unwrap();
        let moved = |x: &Multivector<Complex<f64>>| &mover * x / &mover;
        assert_close(&moved(&x).sqrt().unwrap(), &moved(&root), 1E-10);
    }
}

#[test]
fn the_cut_moves_no_further_than_it_must() {
    use std::f64::consts::PI;
    let x = with_eigenvalues([0.0, 1.0 / 16.0, 0.1, 0.2].map(|it| -Complex::cis(it)));
    let expected = [PI, PI + 1.0 / 16.0, PI + 0.1, 0.2 - PI].map(|it| Complex::new(0.0, it));
    assert_close(&x.log().unwrap(), &with_eigenvalues(expected), 1E-11);

    let negative = with_eigenvalues([-4.0, -4.0, 0.0, 0.0].map(Complex::from));
    assert_close(
        &negative.powf(0.5.into()).unwrap(),
        &(&negative * Complex::new(0.0, -0.5)),
        1E-14,
    );
    assert!(
        negative.powf(Complex::i()).is_err()
            && negative.algebra().zero().powf(Complex::i()).is_err()
    );
    let near_a_pole = with_eigenvalues([PI / 2.0 + 1E-10, 0.0, 0.0, 0.0].map(Complex::from));
    assert_eq!(near_a_pole.tan(), Err(Error::NotReached("tan")));
}

#[test]
fn whole_numbers_have_spinors_and_fractions_repeat_eigenvalues() {
    assert_eq!(
        Algebra::<i64>::signature(1, 3, 0).unwrap().spinors().unwrap().basis().unwrap().len(),
        2
    );
    let null = signature([4, 1, 0]).vector([0.25, 0.5, 0.5, 1.0, 1.25]).unwrap();
    assert_eq!(null.eigenvalues().unwrap(), [Complex::ZERO; 8]);
}

#[test]
fn rounding_is_told_from_a_value() {
    assert_eq!(symbolic("a**2/2").evaluate(&[("a", Complex::from(1E200))]), Err(Error::OutOfRange));
    for scale in [1E-2, 1E2] {
        let plane = Algebra::from_form([[1.0, 2.0], [2.0, 3.0]]).unwrap();
        let inverts =
            |off: f64| plane.vector([scale, -scale * (1.0 + off)]).unwrap().inverse().is_ok();
        assert_eq!([inverts(f64::EPSILON), inverts(1E-12)], [false, true]);
    }
    // The product of a vector and anything without a vector part has no scalar part.
    let algebra = lopsided(7, 1).split().unwrap().0.with_route(Route::Matrix);
    let (a, b) = (dense(&algebra, 1) / 3.0, dense(&algebra, 2) / 7.0);
    assert_eq!((a.grade(1) * b.grades(|k| k != 1)).coefficient(0), 0.0);

    let two_nulls = signature([2, 0, 2]);
    let far = two_nulls.parse("1 + 1E15*e12").unwrap() * two_nulls.parse("2 + e23").unwrap();
    let product = far.factor_versor().unwrap().into_iter().reduce(|a, b| a * b).unwrap();
    assert_close(&product.grade(0), &far.grade(0), 1E-12);
}

#[test]
fn the_meet_of_blades_that_span_everything_is_their_regressive_product() {
    let wide = signature([6, 0, 0]);
    for seed in 0..8 {
        let vectors: Vec<_> = (0..7).map(|it| dense(&wide, 9 * seed + it).grade(1)).collect();
        let (a, b) = (crate::wedge(&vectors[..3]), crate::wedge(&vectors[3..]));
        assert_close(&a.meet(&b).unwrap(), &(&a & &b), 1E-11);
    }
}

#[test]
fn a_series_waits_for_many_null_generators() {
    let algebra = signature([2, 0, 50]);
    let (body, null) = (algebra.parse("0.25*e50_51").unwrap(), algebra.parse("e0_1").unwrap());
    assert_close(&(&body + &null).exp().unwrap(), &(body.exp().unwrap() * (null + 1.0)), 1E-15);
}
