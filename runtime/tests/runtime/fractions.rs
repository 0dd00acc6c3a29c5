//! Exact numbers of any size, real and complex: dense products, inverses, and the imaginary unit.

use crate::{random_algebras, signature};
use chevalley_runtime::{
    Algebra, Algorithm, BigInt, BigRational, Complex, Error, Multivector, PrimeField, Symbolic,
};
use fastrand::Rng;
use num_traits::One;

fn fraction(rng: &mut Rng) -> BigRational {
    BigRational::new(rng.i32(-9..=9).into(), rng.i32(1..=9).into())
}

fn rational(algebra: &Algebra<i64>) -> Algebra<BigRational> {
    algebra.map(|&it| BigRational::from_integer(it.into())).unwrap()
}

fn dense(algebra: &Algebra<BigRational>, seed: u64) -> Multivector<BigRational> {
    let mut rng = Rng::with_seed(seed);
    algebra
        .from_coefficients((0..1 << algebra.dimension()).map(|_| fraction(&mut rng)).collect())
        .unwrap()
}

fn symbolic(text: &str) -> Symbolic {
    text.parse().unwrap()
}

#[test]
fn products_over_one_denominator_are_those_of_the_terms() {
    for algebra in random_algebras(1).iter().skip(20).map(rational) {
        let [a, b] = [1, 2].map(|seed| dense(&algebra, seed));
        let by_terms = a.in_algebra(&algebra.with_algorithm(Algorithm::RotaStein)).unwrap() * &b;
        // Text shows a fraction that is not in lowest terms.
        assert_eq!((&a * &b).to_string(), by_terms.to_string());
        let [a, b, by_terms] =
            [a, b, by_terms].map(|x| x.map(|it| Symbolic::from(it.clone())).unwrap());
        assert_eq!(a * b, by_terms);
    }
}

#[test]
fn dense_inverses_under_every_kind_of_form() {
    let mut rng = Rng::with_seed(1);
    let general = Algebra::from_form([0; 5].map(|_| [0; 5].map(|_| fraction(&mut rng)))).unwrap();
    let signatures = [[8, 0, 0], [4, 1, 2]].map(|[p, q, r]| Algebra::signature(p, q, r).unwrap());
    for algebra in
        random_algebras(2).iter().skip(20).map(rational).chain([general]).chain(signatures)
    {
        let x = dense(&algebra, 3) + BigRational::from_integer(20.into());
        let y = x.inverse().unwrap();
        assert!(y.terms().take(4).all(|(_, it)| it.reduced().into_raw() == it.clone().into_raw()));
        assert_eq!(&x * &y, algebra.one(), "{algebra:?}");
    }
}

#[test]
fn few_terms_whose_inverse_has_many() {
    let x = Algebra::<Symbolic>::signature(5, 3, 0).unwrap().random(2, 14).unwrap();
    assert_eq!(&x * x.inverse().unwrap(), x.algebra().one());
}

#[test]
fn a_zero_divisor_is_told_from_a_multiple_of_the_first_primes() {
    let algebra = Algebra::<BigRational>::signature(5, 0, 0).unwrap();
    let (x, half) = (dense(&algebra, 1), algebra.parse("1 + e1").unwrap());
    assert_eq!((&x * &half).inverse(), Err(Error::NoInverse));

    let primes = ((1_u64 << 62) + 3..).step_by(4).filter(|&it| PrimeField::new(it).is_ok());
    let product = BigRational::from_integer(primes.take(2).map(BigInt::from).product());
    let unlucky = &x * (half + product.clone()) * BigRational::from_integer(1000.into());
    assert_eq!(&unlucky * unlucky.inverse().unwrap(), algebra.one());

    let form =
        Algebra::from_diagonal([&product.recip(), &product].into_iter().cycle().take(5).cloned());
    let x = dense(&form.unwrap(), 2);
    assert!(x.scalar_product(&x.inverse().unwrap()).is_one());
}

#[test]
fn complex_fractions() {
    let real = Algebra::<BigRational>::signature(3, 2, 0).unwrap();
    let [a, b] = [1, 2].map(|seed| dense(&real, seed).map(|it| Complex::from(it.clone())).unwrap());
    let x = a + b * Complex::i();
    assert_eq!(&x * x.inverse().unwrap(), x.algebra().one());
    assert_eq!(x.algebra().parse(&x.to_string()).unwrap(), x);

    let to_symbolic = |z: &Complex<BigRational>| {
        Symbolic::from(z.re.clone()) + Symbolic::i() * Symbolic::from(z.im.clone())
    };
    let y = x.map(to_symbolic).unwrap();
    assert_eq!(y.inverse(), x.inverse().unwrap().map(to_symbolic));
    assert_eq!(y.evaluate(&[]).unwrap(), x);

    // These squares are (2 + i)², -(3/2)² and (1 - i)².
    let squares = ["3+4i", "-9/4", "-2i"].map(|it| it.parse::<Complex<BigRational>>().unwrap());
    let algebra = Algebra::from_diagonal(squares).unwrap();
    let [u, v] = [1, 2].map(|seed| algebra.random(seed, 8).unwrap());
    assert_eq!(
        algebra.from_matrix(&(u.to_matrix().unwrap() * v.to_matrix().unwrap())).unwrap(),
        u * v
    );
}

#[test]
fn the_imaginary_unit_among_symbols() {
    for (text, expected) in [
        ("%i*%i", "-1"),
        ("%i**-1", "-%i"),
        ("i*%i", "%i*i"),
        ("(a + %i)*(a - %i)/(a**2 + 1)", "1"),
        ("1/(a + %i*b)", "(a - %i*b)/(a**2 + b**2)"),
        ("(1 + %i)**2/2", "%i"),
        ("(a**2 + 1)/(a + %i) + %i", "a"),
    ] {
        assert_eq!(symbolic(text).to_string(), expected);
        assert_eq!(symbolic(expected), symbolic(text));
    }
    let z = symbolic("(2*a + %i*a*b)/(2*b)");
    assert_eq!(z.parts(), (symbolic("a/b"), symbolic("a/2")));
    assert_eq!((z.symbols(), Symbolic::i().to_rational()), (vec!["a", "b"], None));
    assert_eq!(z.substitute(&[("b", Symbolic::i())]), Ok(symbolic("-%i*a/2")));
    assert_eq!(z.evaluate(&[("a", 6.0.into()), ("b", 2.0.into())]), Ok(Complex::new(3.0, 3.0)));
    let quotient = symbolic("(a + 3*%i)/(a + %i)");
    assert_eq!(quotient.substitute(&[("a", Symbolic::i())]), Ok(2.into()));
    assert_eq!(quotient.substitute(&[("a", -Symbolic::i())]), Err(Error::DivisionByZero));
    assert!(z.evaluate(&[("a", 6.0), ("b", 2.0)]).is_err());

    let algebra = signature([2, 0, 0]).map(|&it| Symbolic::from(it as i64)).unwrap();
    let x = algebra.parse("a + %i*e1 - (1 + %i)*e12").unwrap();
    assert_eq!(
        (algebra.parse(&x.to_string()).unwrap(), &x * x.inverse().unwrap()),
        (x, algebra.one())
    );
}

#[test]
fn derivatives() {
    for (text, expected) in [
        ("7", "0"),
        ("b", "0"),
        ("a**3*b + a + 5", "3*a**2*b + 1"),
        ("1/a", "-1/a**2"),
        ("(a + %i)/(a*b - 1)", "(-1 - %i*b)/(a*b - 1)**2"),
    ] {
        assert_eq!(symbolic(text).derivative("a"), symbolic(expected));
    }
    assert_eq!(Symbolic::i().derivative("%i"), 0.into());
    let x = Algebra::<Symbolic>::signature(1, 1, 0).unwrap().parse("t**2 + t*e1 + e12").unwrap();
    let y = x.inverse().unwrap();
    assert_eq!(y.derivative("t"), -(&y * x.derivative("t") * &y));
}
