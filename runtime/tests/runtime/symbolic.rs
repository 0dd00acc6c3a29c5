//! Rational functions.

use chevalley_runtime::{Algebra, BigRational, Error, Modular, PrimeField, Symbolic};
use fastrand::Rng;

fn read(text: &str) -> Symbolic {
    text.parse().unwrap()
}

fn random_polynomial(rng: &mut Rng) -> Symbolic {
    let term = |rng: &mut Rng| {
        let powers =
            ["a", "b", "c", "d"].map(|name| format!("*{name}^{}", rng.u8(..4).saturating_sub(1)));
        format!("{:+}{}", rng.i8(-6..=6), powers.concat())
    };
    read(&(0..rng.u8(1..=4)).fold("7".to_owned(), |sum, _| sum + &term(rng)))
}

#[test]
fn fractions_are_kept_in_lowest_terms() {
    for (text, lowest) in [
        ("(a^2 - b^2)/(a - b)", "a + b"),
        ("(6*a*b + 6*a)/(-4*a^2)", "(-3*b - 3)/(2*a)"),
        ("1/(x - 1) - 1/(x + 1)", "2/(x**2 - 1)"),
        ("(x^6 - y^6)/(x^4 - y^4)", "(x**4 + x**2*y**2 + y**4)/(x**2 + y**2)"),
        (
            "(x^5000 - 1)/(x^3000 - 1) * (x^2000 + x^1000 + 1)",
            "x**4000 + x**3000 + x**2000 + x**1000 + 1",
        ),
        ("a/b - a/b", "0"),
        ("0.25*a**-2 + 1.5E1", "(60*a**2 + 1)/(4*a**2)"),
        ("-a^2/b^3", "-a**2/b**3"),
    ] {
        assert_eq!(read(text).to_string(), lowest);
    }
}

#[test]
fn common_factors_cancel_and_values_are_kept() {
    let mut rng = Rng::with_seed(1);
    let point = [("a", 1009), ("b", -2003), ("c", 3001), ("d", 4001)]
        .map(|(name, it)| (name, BigRational::from_integer(it.into())));
    let at = |x: &Symbolic| x.evaluate(&point).unwrap();
    for _ in 0..60 {
        let [p, q, r, s] = [(); 4].map(|()| random_polynomial(&mut rng));
        let x = p.clone() / q.clone();
        let y = r.clone() / (s.clone() * q.clone());
        assert_eq!((p * r.clone() * s.clone()) / (q * r * s), x);
        assert_eq!(x.clone() + y.clone() - y.clone(), x);
        assert_eq!(at(&(x.clone() * y.clone() + x.clone())), at(&x) * at(&y) + at(&x));
        assert_eq!(read(&y.to_string()), y);
    }
}

#[test]
fn the_square_of_a_generic_pseudoscalar_has_the_values_of_numeric_forms() {
    let cl = Algebra::generic("B", 5).unwrap();
    let square = cl.pseudoscalar() * cl.pseudoscalar();
    let mut rng = Rng::with_seed(2);
    let names: Vec<String> = cl.form().concat().iter().map(Symbolic::to_string).collect();
    let values: Vec<(&str, f64)> =
        names.iter().map(|name| (name.as_str(), rng.i8(-5..=5).into())).collect();
    let numeric =
        cl.evaluate(&values).unwrap().with_algorithm(chevalley_runtime::Algorithm::Chevalley);
    assert_eq!(square.evaluate(&values).unwrap(), numeric.pseudoscalar() * numeric.pseudoscalar());
}

#[test]
fn substitution_reaches_coefficients_and_the_form() {
    let cl = Algebra::from_diagonal([read("q"), read("1")]).unwrap();
    let x = cl.parse("a/(a - q)*e1 + b*e2").unwrap();
    let swapped = x.substitute(&[("a", read("b")), ("b", read("a")), ("q", read("-1"))]).unwrap();
    assert_eq!(swapped.to_string(), "b/(b + 1)*e1 + a*e2");
    assert_eq!(swapped.algebra(), &cl.substitute(&[("q", read("-1"))]).unwrap());
    assert_eq!(x.substitute(&[("a", read("q"))]), Err(Error::DivisionByZero));
    assert_eq!(x.evaluate(&[("a", 1.0), ("q", 3.0)]), Err(Error::NoValue("b".to_owned())));
    assert_eq!(x.evaluate(&[("a", 1.0), ("b", 2.0), ("q", 3.0)]).unwrap().norm_squared(), 4.75);

    let field = PrimeField::new(5).unwrap();
    let modular = x.evaluate(
        &["a", "b", "q"].into_iter().zip([1, 2, 3].map(|it| field.element(it))).collect::<Vec<_>>(),
    );
    assert_eq!(modular.unwrap().to_string(), "2*e1 + 2*e2");
    assert_eq!(read("(a + 1)/(2*z)").symbols(), ["a", "z"]);
    assert_eq!(read("(a + 1)/(2*a + 2)").to_rational(), Some(BigRational::new(1.into(), 2.into())));
}

#[test]
fn a_small_factor_of_large_polynomials_is_found() {
    let (above, below) = ("((a + b + c + 1)**6 + a)", "((a - b + 2*c + 3)**6 + b)");
    let padded = format!("{above}*(a*b + c + 2)*6/({below}*(a*b + c + 2)*4)");
    assert_eq!(read(&padded), read(&format!("3*{above}/(2*{below})")));
}

#[test]
fn evaluation_gives_a_value_or_says_why_not() {
    assert_eq!(read("6.62607015E-34").evaluate::<f32>(&[]), Ok(6.626_07E-34));
    for size in [2_f32.powi(100), 2_f32.powi(-100)] {
        assert_eq!(read("x**2/y").evaluate(&[("x", size), ("y", size)]), Ok(size));
    }
    assert_eq!(read("x**2").evaluate(&[("x", 1E30_f32)]), Err(Error::OutOfRange));
    assert_eq!(read("1/(x - 1)").evaluate(&[("x", 1.0)]), Err(Error::DivisionByZero));

    let [five, seven] = [5, 7].map(|prime| PrimeField::new(prime).unwrap().element(2));
    assert_eq!(read("x + y").evaluate(&[("x", five), ("y", seven)]), Err(Error::WrongModulus));
    assert_eq!(read("1/2").evaluate::<Modular>(&[]), Err(Error::WrongModulus));
}
