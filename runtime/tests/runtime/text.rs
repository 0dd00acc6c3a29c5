//! Printing and parsing.

use chevalley_runtime::{Algebra, BigRational, Complex, Error, PrimeField, Symbolic};
use fastrand::Rng;

#[test]
fn exponents_and_blades_are_not_confused() {
    let cl = Algebra::<f64>::signature(3, 0, 0).unwrap();
    let message = cl.parse("2e12").unwrap_err().to_string();
    assert!(message.contains("`2*e12`") && message.contains("`2E12`"), "{message}");
    assert_eq!(cl.parse("1e-3 - -2.e+1*e1").unwrap().to_string(), "0.001 + 20*e1");
    assert_eq!((cl.blade(1).unwrap() * 1.5E20).to_string(), "1.5E20*e1");
    assert_eq!(format!("{:>16.2}", cl.parse("e21 + 0.25").unwrap()), " 0.25 - 1.00*e12");
    assert_eq!(format!("{:?}", cl.parse("e21 + 2").unwrap()), "Multivector { s: 2.0, e12: -1.0 }");
}

#[test]
fn two_digit_indices_take_underscores() {
    let cl = Algebra::<i64>::signature(13, 0, 0).unwrap();
    assert_eq!(cl.parse("e12"), cl.blade(1 << 11));
    assert_eq!(cl.parse("e2_1 + e13_12").unwrap().to_string(), "-e1_2 - e12_13");
    let named =
        Algebra::<i64>::signature(3, 0, 0).unwrap().with_generators(&["e1", "eo", "einf"]).unwrap();
    assert_eq!(named.pseudoscalar().to_string(), "e1_o_inf");
}

#[test]
fn what_is_printed_reads_back_exactly() {
    let mut rng = Rng::with_seed(1);
    for dimension in [0, 3, 9, 13, 64] {
        let cl = Algebra::<f64>::signature(dimension, 0, 0).unwrap();
        let blades = cl.random(1, 40).unwrap();
        let x = cl
            .from_terms(
                blades.terms().map(|(mask, sign)| {
                    (mask, f64::from_bits(rng.u64(..2046 << 52)).copysign(*sign))
                }),
            )
            .unwrap();
        assert_eq!(cl.parse(&x.to_string()), Ok(x));

        let fractions = blades.map(|&it| BigRational::new((it as i64).into(), 6.into())).unwrap();
        assert_eq!(fractions.algebra().parse(&fractions.to_string()), Ok(fractions));
        let field = PrimeField::new(7).unwrap();
        let modular = blades.map(|&it| field.element(it as i64)).unwrap();
        assert_eq!(modular.algebra().parse(&modular.to_string()), Ok(modular));
    }

    let cl = Algebra::<Symbolic>::signature(2, 0, 0).unwrap();
    for text in [
        "s",
        "-s",
        "2*s",
        "a/s",
        "s*t",
        "e",
        "E - 1",
        "beta",
        "-a - b",
        "(a + 1)/(b - 1)",
        "-a/(2*b)",
        "a**2",
        "-1/3",
    ] {
        let coefficient: Symbolic = text.parse().unwrap();
        let x = cl.parse("1 + e1 - e12").unwrap() * coefficient;
        assert_eq!(cl.parse(&x.to_string()).as_ref(), Ok(&x), "{x}");
    }
}

#[test]
fn a_blade_is_never_taken_for_a_symbol() {
    let cl = Algebra::<Symbolic>::signature(2, 0, 0).unwrap();
    for (text, position, expected) in [
        ("a + e7", 4, "`e7` is not a blade of this algebra"),
        ("(e1 + e2)*e1", 1, "`e1` is out of place"),
        ("a*e1we2", 2, "`e1we2` is not a blade of this algebra"),
        ("e1*e2", 0, "`e1` is out of place"),
        ("1 + e1*a", 4, "`e1` is out of place"),
        ("1 + (a*e1", 4, "this `(` is never closed"),
        ("e1 - a/0*e2", 5, "`a/0` is not a value"),
    ] {
        let Err(Error::Parse(error)) = cl.parse(text) else { panic!("{text} was read") };
        assert!(
            error.to_string().contains(expected) && error.position() == position,
            "{text}: {error}"
        );
    }
}

#[test]
fn random_text_is_read_or_refused() {
    const PIECES: [&str; 24] = [
        "e1", "e12", "e", "s", "a", "(", ")", "*", "**", "^", "/", "+", "-", " ", ".", "0", "2",
        "99", "E", "_", "é", "1E40", "inf", "i",
    ];
    let (floats, symbols) = (
        Algebra::<f32>::signature(2, 0, 0).unwrap(),
        Algebra::<Symbolic>::signature(2, 0, 0).unwrap(),
    );
    let (mut rng, mut read) = (Rng::with_seed(2), 0);
    for _ in 0..20_000 {
        let text: String = (0..rng.u8(..9)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        if let Ok(x) = symbols.parse(&text) {
            assert_eq!(symbols.parse(&x.to_string()), Ok(x), "{text}");
            read += 1;
        }
        if let Err(Error::Parse(error)) = floats.parse(&text) {
            assert!(text.is_char_boundary(error.position()), "{text}");
        }
    }
    assert!(read > 1000);
}

#[test]
fn s_is_a_symbol_where_coefficients_have_symbols() {
    let cl = Algebra::<Symbolic>::signature(2, 0, 0).unwrap();
    for text in ["s + t*e1", "r*s", "s*t**2", "-2*s*e12"] {
        assert_eq!(cl.parse(text).unwrap().to_string(), text);
    }
    let cl = Algebra::<f64>::signature(2, 0, 0).unwrap();
    assert_eq!(cl.parse("2*s + s"), cl.scalar(3.0));
}

#[test]
fn neither_part_of_a_complex_number_is_lost() {
    let cl = Algebra::<Complex<f64>>::signature(2, 0, 0).unwrap();
    for text in ["1E999", "1E-999*e1", "(1+1E-999i)*e1", "(1E+999-2i)"] {
        assert!(cl.parse(text).unwrap_err().to_string().contains("out of the range"), "{text}");
    }
    assert_eq!(cl.parse("(0E5-1E-300i)"), cl.scalar(Complex::new(0.0, -1E-300)));
}
