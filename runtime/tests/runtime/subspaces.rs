//! Meets and joins, versors, commuting planes, and outermorphisms.

use crate::{assert_close, dense, exact, lopsided, signature, wedge};
use chevalley_runtime::{Algebra, Error, Multivector};
use fastrand::Rng;

fn vectors(algebra: &Algebra<f64>, count: usize, rng: &mut Rng) -> Vec<Multivector<f64>> {
    (0..count)
        .map(|_| {
            algebra.vector((0..algebra.dimension()).map(|_| f64::from(rng.i8(-9..=9)))).unwrap()
        })
        .collect()
}

#[test]
fn nested_subspaces_meet_in_the_smaller() {
    let [space, plane] = ["e123", "e12 + e13"].map(|it| signature([5, 0, 0]).parse(it).unwrap());
    assert_eq!([space.meet(&plane), plane.meet(&space)], [Ok(plane.clone()), Ok(plane.clone())]);
    assert!(space.contains(&plane).unwrap() && !plane.contains(&space).unwrap());
}

#[test]
fn meets_and_joins_of_any_overlap() {
    let (algebra, mut rng) = (signature([3, 1, 1]), Rng::with_seed(1));
    for (ours, shared, theirs) in
        (0..216).map(|k| (k % 6, k / 6 % 6, k / 36)).filter(|(a, b, c)| a + b + c <= 5)
    {
        let span =
            |list: &[Multivector<f64>]| list.iter().fold(algebra.one(), |blade, it| blade ^ it);
        let all = vectors(&algebra, ours + shared + theirs, &mut rng);
        let (a, b) = (span(&all[..ours + shared]), span(&all[ours..]));
        let is_multiple = |x: &Multivector<f64>, y: &Multivector<f64>| {
            x.contains(y).unwrap() && y.contains(x).unwrap()
        };
        assert!(is_multiple(&(&a / 3.0).meet(&b).unwrap(), &span(&all[ours..ours + shared])));
        assert!(is_multiple(&(&a / 3.0).join(&b).unwrap(), &span(&all)));
        let (a, b) = (exact(&a), exact(&b));
        assert!(shared > 0 || a.join(&b) == Ok(&a ^ &b));
        assert!(all.len() < 5 || a.meet(&b) == Ok(&a & &b), "{ours} {shared} {theirs}");
    }
}

#[test]
fn versors_factor_into_reflections() {
    let mut rng = Rng::with_seed(2);
    for algebra in [[3, 0, 0], [3, 0, 1], [2, 2, 0], [4, 1, 0], [1, 1, 2]]
        .map(signature)
        .into_iter()
        .chain([lopsided(3, 1)])
    {
        for count in (1..=6).cycle().take(18) {
            let mirrors = vectors(&algebra, count, &mut rng)
                .into_iter()
                .filter(|it| it.norm_squared() != 0.0);
            let versor = mirrors.fold(algebra.one() * 2.0, |product, it| product * it);
            let factors = versor.factor_versor().unwrap();
            assert!(factors.len() <= count.max(2) && factors.iter().all(|it| it.is_homogeneous(1)));
            assert_close(
                &factors.iter().fold(algebra.one(), |product, it| product * it),
                &versor,
                1E-9,
            );
        }
    }
    for (of, text, count) in [
        ([3, 0, 1], "1 + e01", 2),
        ([3, 0, 0], "1 + 1/1000000000*e12", 2),
        ([2, 2, 0], "1 + e12 + e14 - e23 + e34", 4),
        ([1, 0, 2], "1 + e01", 4),
    ] {
        let versor = exact(&signature(of).one()).algebra().parse(text).unwrap();
        let factors = versor.factor_versor().unwrap();
        assert_eq!(factors.len(), count, "{text}");
        assert_eq!(factors.iter().fold(versor.algebra().one(), |product, it| product * it), versor);
    }
    for (of, text) in [
        ([6, 0, 0], "1 + e123456"),
        ([3, 0, 1], "1 + e0123"),
        ([3, 0, 1], "e0"),
        ([3, 0, 1], "e01"),
        ([3, 0, 0], "2 + e1"),
        ([3, 0, 0], "e1 + e12"),
        ([4, 0, 0], "e12 + e34"),
        ([1, 1, 0], "1 + e12"),
        ([0, 0, 2], "1 + e01"),
        ([3, 0, 0], "0"),
    ] {
        assert_eq!(signature(of).parse(text).unwrap().is_versor(), Ok(false), "{text}");
    }
}

fn check_planes(bivector: &Multivector<f64>, count: usize) {
    let planes = bivector.commuting_planes().unwrap_or_else(|error| panic!("{bivector}: {error}"));
    assert_eq!(planes.len(), count, "{bivector}");
    assert_close(
        &planes.iter().fold(bivector.algebra().zero(), |sum, it| sum + it),
        bivector,
        1E-10,
    );
    for (index, a) in planes.iter().enumerate() {
        assert!(a.is_blade(), "{a}");
        planes[..index].iter().for_each(|b| assert_close(&(a * b), &(a ^ b), 1E-8));
    }
}

#[test]
fn bivectors_split_into_commuting_planes() {
    for (of, count) in [
        ([3, 0, 0], 1),
        ([3, 0, 1], 2),
        ([1, 3, 0], 2),
        ([4, 1, 0], 2),
        ([7, 0, 0], 3),
        ([5, 0, 1], 3),
        ([7, 1, 0], 4),
    ] {
        (0..SEEDS).for_each(|seed| check_planes(&dense(&signature(of), seed).grade(2), count));
    }
    for (of, text, count) in [
        ([4, 0, 0], "e12 + e34", 2),
        ([6, 0, 0], "e12 + e34 - e56", 3),
        ([3, 1, 0], "e12 + e34", 2),
        ([4, 0, 0], "e12 + 1E-8*e34", 2),
        ([2, 0, 2], "e02 + e13", 2),
        ([0, 0, 4], "e01 + e23", 2),
        ([4, 1, 0], "e12 + e34 + e35", 2),
        ([1, 3, 0], "e12 + e23", 1),
    ] {
        let bivector = signature(of).parse(text).unwrap();
        check_planes(&bivector, count);
        if of[2] < 4 {
            let mirror = dense(bivector.algebra(), 3).grade(1);
            check_planes(&(mirror.transform(&bivector).unwrap() * 1E3), count);
        }
    }
    assert_eq!(
        signature([2, 2, 0]).parse("e12 + e13 - e24 + e34").unwrap().commuting_planes(),
        Err(Error::NoRealSplit)
    );
}

const SEEDS: u64 = 4;

#[test]
fn no_orthonormal_basis_is_assumed() {
    let algebra =
        exact(&Algebra::from_form([[2.0, 1.0], [1.0, 2.0]]).unwrap().one()).algebra().clone();
    let reciprocal = algebra.lattice(&algebra.generators()).unwrap().reciprocal().unwrap().basis();
    assert_eq!(reciprocal[0].to_string(), "2/3*e1 - 1/3*e2");
    let map = algebra
        .outermorphism(
            [[1, 2], [3, 4]]
                .map(|row| row.map(|it| chevalley_runtime::BigRational::from_integer(it.into()))),
        )
        .unwrap();
    assert_eq!(map.determinant().to_string(), "-2");
    assert_eq!(
        map.apply(&algebra.parse("1 + e1 + e12").unwrap()).unwrap().to_string(),
        "1 + e1 + 3*e2 - 2*e12"
    );
}

#[test]
fn outermorphisms_keep_outer_products_and_have_adjoints() {
    for algebra in [signature([2, 3, 0]), lopsided(4, 1), lopsided(5, 2).split().unwrap().0] {
        let map = algebra.outermorphism(lopsided(algebra.dimension(), 7).form()).unwrap();
        let (a, b, f) =
            (dense(&algebra, 1), dense(&algebra, 2), |x: &Multivector<f64>| map.apply(x).unwrap());
        assert_close(&f(&(&a ^ &b)), &(f(&a) ^ f(&b)), 1E-13);
        assert_close(
            &wedge(&algebra.generators().iter().map(f).collect::<Vec<_>>()),
            &(algebra.pseudoscalar() * map.determinant()),
            1E-13,
        );
        assert!(
            (map.adjoint().unwrap().apply(&a).unwrap().scalar_product(&b)
                - a.scalar_product(&f(&b)))
            .abs()
                < 1E-9
        );
    }
    assert_eq!(
        signature([0, 0, 1]).outermorphism([[1.0]]).unwrap().adjoint().unwrap_err(),
        Error::Degenerate
    );
    assert!(signature([2, 0, 0]).outermorphism([[1.0, 2.0]]).is_err());
}

#[test]
fn rounding_makes_no_planes_and_hides_no_rotation() {
    for (of, text) in [([1, 3, 1], "3*e02 - e13 - e23"), ([2, 2, 0], "3*e12 - e13 + 2*e24")] {
        assert_eq!(signature(of).parse(text).unwrap().commuting_planes(), Err(Error::NoRealSplit));
    }
    let [turn, shift] =
        ["0.6 + 0.8*e12", "e01 + 2*e03"].map(|it| signature([3, 0, 1]).parse(it).unwrap());
    for length in [1E6, 1E9, 1E12, 1E30] {
        let motor = (&shift * length + 1.0) * &turn;
        let factors = motor.factor_versor().unwrap();
        assert_eq!(factors.len(), 4);
        assert_close(
            &factors.iter().fold(turn.algebra().one(), |product, it| product * it),
            &motor,
            1E-13,
        );
    }
}
