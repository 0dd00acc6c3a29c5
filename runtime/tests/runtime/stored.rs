//! What users store with serde must open in every later release.

use chevalley_runtime::{
    Algebra, BigRational, Coefficient, Modular, Multivector, PrimeField, Symbolic,
};
use serde::{Serialize, de::DeserializeOwned};
use std::fmt::Debug;

fn assert_stored<T: Coefficient + Debug + Serialize + DeserializeOwned>(
    value: Multivector<T>,
    json: &str,
) {
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str::<Multivector<T>>(json).unwrap(), value);
}

const FLOATS: &str = r#"{"algebra":{"version":1,"generators":["e0","e1"],"one":1.0,"form":[[1,1,1.0]]},"terms":[["s",0.5],["e01",-2.0]]}"#;

#[test]
fn version_1() {
    assert_stored(
        Algebra::<f64>::signature(1, 0, 1).unwrap().parse("0.5 + 2*e10").unwrap(),
        FLOATS,
    );
    assert_stored(
        Algebra::generic("B", 1)
            .unwrap()
            .with_generators(&["x"])
            .unwrap()
            .parse("a^2/(a + 1)*x")
            .unwrap(),
        r#"{"algebra":{"version":1,"generators":["x"],"one":"1","form":[[0,0,"B11"]]},"terms":[["x","a**2/(a + 1)"]]}"#,
    );
    assert_stored(
        Algebra::from_diagonal([PrimeField::new(7).unwrap().element(0)])
            .unwrap()
            .parse("-e1")
            .unwrap(),
        r#"{"algebra":{"version":1,"generators":["e1"],"one":"1 mod 7","form":[]},"terms":[["e1","6 mod 7"]]}"#,
    );
    assert_stored(
        Algebra::<BigRational>::signature(0, 0, 0).unwrap().parse("-2/3").unwrap(),
        r#"{"algebra":{"version":1,"generators":[],"one":[[1,[1]],[1,[1]]],"form":[]},"terms":[["s",[[-1,[2]],[1,[3]]]]]}"#,
    );
}

#[test]
fn sixty_four_generators_lose_no_bit() {
    let x = Algebra::<f64>::signature(60, 3, 1).unwrap().random(1, 50).unwrap() / 7.0;
    assert_eq!(
        serde_json::from_str::<Multivector<f64>>(&serde_json::to_string(&x).unwrap()).unwrap(),
        x
    );
}

#[test]
fn damaged_data_is_refused_with_its_cause() {
    for (good, bad, expected) in [
        (r#""version":1"#, r#""version":2"#, "format version 2"),
        (r#""e0","e1""#, r#""e1","e1""#, "two generators have it"),
        (r#""one":1.0"#, r#""one":2.0"#, "`one` is not 1"),
        ("[1,1,1.0]", "[1,2,1.0]", "form[1][2]"),
        ("[1,1,1.0]", "[1,1,1.0],[1,1,2.0]", "given twice"),
        (r#""e01""#, r#""e02""#, "`e02` is not a blade"),
        (r#""terms""#, r#""extra":0,"terms""#, "unknown field"),
    ] {
        let error =
            serde_json::from_str::<Multivector<f64>>(&FLOATS.replace(good, bad)).unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
    assert!(
        serde_json::from_str::<Modular>(r#""1 mod 6""#)
            .unwrap_err()
            .to_string()
            .contains("not a prime")
    );
    assert!(
        serde_json::from_str::<Symbolic>(r#""1/0""#)
            .unwrap_err()
            .to_string()
            .contains("denominator is zero")
    );
    let custom = Algebra::<f64>::signature(1, 0, 0).unwrap().with_product(|_, _| Vec::new());
    assert!(serde_json::to_string(&custom).unwrap_err().to_string().contains("custom"));
}

/// Scripts name a value by its seed.
#[test]
fn a_seed_keeps_its_value() {
    let x = Algebra::<i64>::signature(5, 0, 0).unwrap().random(7, 4).unwrap();
    assert_eq!(x.to_string(), "-9*e23 + 3*e235 + e1234 + 8*e2345");
}

#[test]
fn what_could_not_be_read_is_not_written() {
    let mut power = Symbolic::symbol("a").unwrap();
    let saved = (0..20).map(|_| {
        power = power.clone() * power.clone();
        let text = serde_json::to_string(&power).ok()?;
        assert_eq!(serde_json::from_str::<Symbolic>(&text).unwrap(), power);
        Some(text)
    });
    assert_eq!(saved.flatten().last().unwrap(), r#""a**131072""#);
}
