//! A first program with ten generators.

mod double {
    // Two conformal copies of space. The outer product of a point's two images meets tori and quadrics.
    chevalley::clifford_algebra! {
        form = [1, 1, 1, 1, -1, 1, 1, 1, 1, -1],
        generators = [ea, eb, ec, ed, ef, eg, eh, ei, ej, ek],
        scalar = f64;

        struct First { ea, eb, ec, ed, ef }
        struct Second { eg, eh, ei, ej, ek }
        /// A type can be all that an expression of earlier types gives.
        type Pair = First ^ Second;
        #[unit]
        struct Turn { s, eab, egh, eabgh }

        fn pair(x: T, y: T, z: T) -> Pair {
            let square = (x * x + y * y + z * z) / 2;
            let (plus, minus) = (square - 1 / 2, square + 1 / 2);
            First { ea: x, eb: y, ec: z, ed: plus, ef: minus } ^ Second { eg: x, eh: y, ei: z, ej: plus, ek: minus }
        }

        fn about_z(angle: T) -> Turn {
            (-angle / 2 * (EAB + EGH)).exp()
        }
    }
}
use double::*;

#[test]
fn a_pair_of_points_turns_and_meets_another() {
    assert_eq!(size_of::<Pair>(), 25 * size_of::<f64>());
    let (p, q): (Pair, Pair) = (pair(1.0, 0.0, 0.0), pair(0.0, 1.0, 2.0));
    // Minus the square of half the squared distance.
    assert!((p.scalar_product(q) + 9.0).abs() < 1E-12);

    let turned: Pair = about_z(std::f64::consts::FRAC_PI_2).transform(p);
    let error = (turned - pair(0.0, 1.0, 0.0)).to_array();
    assert!(error.iter().all(|it| it.abs() < 1E-12));

    let first = First::from_array([1, 2, 3, 4, 5]);
    let both: Pair<i32> = first ^ Second::from_array([1, 0, 0, 0, 0]);
    assert_eq!(both.to_string(), "eag + 2*ebg + 3*ecg + 4*edg + 5*efg");
}
