//! `Display`, `Debug` and `FromStr`.

use crate::algebras::{cl130, conformal, space::*};
use fastrand::Rng;

#[test]
fn display_writes_ascending_blades_whatever_the_layout() {
    let point = Point::<f64> { x: 1.0, y: 2.5, z: 0.0 };
    assert_eq!(point.to_string(), "2.5*e013 - e023 + e123");
    assert_eq!(format!("{point:.2}"), "2.50*e013 - 1.00*e023 + 1.00*e123");
    assert_eq!(format!("{:>8}|{:<6}|", -E1, E31), "     -e1|-e13  |");
    assert_eq!(Vector::<i32>::zero().to_string(), "0");
    assert_eq!((1.5E20 * E1 + 1E-7 * E2).to_string(), "1.5E20*e1 + 1E-7*e2");
    assert_eq!((conformal::EO ^ conformal::E1).to_string(), "-e1o");
}

#[test]
fn debug_shows_the_fields() {
    assert_eq!(format!("{:?}", Point { x: 1, y: 2, z: 3 }), "Point { x: 1, y: 2, z: 3 }");
    assert_eq!(
        format!("{:?}", Translation::<i8>::identity()),
        "Translation { e01: 0, e02: 0, e03: 0 }"
    );
    assert_eq!(format!("{:?}", Nil::<f32>::zero()), "Nil");
}

#[test]
fn any_finite_value_reads_back_exactly() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..200 {
        let finite = |x: f64| if x.is_finite() { x } else { 1.0 };
        let wide =
            Multivector::from_array(std::array::from_fn(|_| finite(f64::from_bits(rng.u64(..)))));
        assert_eq!(wide.to_string().parse(), Ok(wide));
        let narrow = Point::from_array(std::array::from_fn(|_| {
            finite(f32::from_bits(rng.u32(..)).into()) as f32
        }));
        assert_eq!(narrow.to_string().parse(), Ok(narrow));
        let whole = Twist::from_array(std::array::from_fn(|_| rng.i8(-127..)));
        assert_eq!(whole.to_string().parse(), Ok(whole));
        let motor: Motor = (random!(rng, Twist) / 7.0).exp();
        assert_eq!(motor.to_string().parse(), Ok(motor));
    }
    let boost = (12.0 * cl130::E12).exp();
    assert_eq!(boost.to_string().parse(), Ok(boost));
    let least = Vector { e0: i64::MIN, e1: i64::MIN, e2: i64::MAX, e3: 0 };
    assert_eq!(least.to_string().parse(), Ok(least));
}

#[test]
fn blades_come_in_any_order_and_orientation() {
    assert_eq!(
        " -e21+2 * e1_2 - 1e-3*e31 + 2.e+1*e01".parse(),
        Ok(3.0 * E12 + 1E-3 * E13 + 20.0 * E01)
    );
}

#[test]
fn bad_text_names_its_cause() {
    fn error<X: std::str::FromStr<Err = chevalley::ParseError> + std::fmt::Debug>(
        text: &str,
    ) -> String {
        text.parse::<X>().unwrap_err().to_string()
    }
    let cases = [
        (error::<Multivector>(""), "expected a term such as `2*e1` (at byte 0)"),
        (error::<Multivector>("1 +"), "expected a term such as `2*e1` (at byte 3)"),
        (error::<Multivector>("2*e7"), "`e7` is not a blade of this algebra (at byte 2)"),
        (error::<Multivector>("e11"), "`e11` repeats a generator"),
        (error::<Multivector>("2 e1"), "`e1` is out of place"),
        (error::<Multivector>("2e12"), "write `2*e12` for the blade, or `2E12` for the number"),
        (error::<Multivector>("1E50*e1"), "out of the range"),
        (error::<Multivector>("é*e1"), "`é` is not a value of the coefficient type"),
        (error::<Multivector<i8>>("100*e1 + 100*e1"), "out of the range"),
        (error::<Multivector<i32>>("0.5"), "`0.5` is not a value of the coefficient type"),
        (
            error::<Vector>("e1 + e12"),
            "a `Vector` has no `e12`: parse a `Multivector` instead (at byte 5)",
        ),
        (error::<Point>("2*e123"), "the coefficient of `e123` is not the constant of a `Point`"),
        (error::<Motor>("2"), "not a unit versor"),
    ];
    for (message, expected) in cases {
        assert!(message.contains(expected), "{message:?} lacks {expected:?}");
    }
}
