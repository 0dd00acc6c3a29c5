//! Results computed by kingdon, FriCAS, SciPy and mpmath.

use crate::{ALGORITHMS, assert_close};
use chevalley_runtime::{Algebra, Complex, Multivector};
use serde_json::{Value, from_value};

fn cases(file: &str) -> Vec<Value> {
    let path = format!("{}/../tests/data/{file}.json", env!("CARGO_MANIFEST_DIR"));
    let all: Value = serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    Some(all["cases"].as_array().unwrap().clone()).filter(|cases| !cases.is_empty()).unwrap()
}

fn read(algebra: &Algebra<f64>, value: &Value) -> Multivector<f64> {
    let terms = value.as_object().unwrap().iter();
    terms.fold(algebra.zero(), |sum, (blade, it)| {
        sum + algebra.parse(blade).unwrap() * it.as_f64().unwrap()
    })
}

fn signature(case: &Value) -> Algebra<f64> {
    let [p, q, r] = from_value(case["signature"].clone()).unwrap();
    Algebra::signature(p, q, r).unwrap()
}

fn check_products(algebra: &Algebra<f64>, case: &Value) {
    for algebra in ALGORITHMS.map(|algorithm| algebra.with_algorithm(algorithm)) {
        let (a, b) = (read(&algebra, &case["a"]), read(&algebra, &case["b"]));
        for (key, expected) in case.as_object().unwrap() {
            let found = match key.as_str() {
                "a" | "b" | "signature" | "form" => continue,
                "geometric" => &a * &b,
                "outer" => &a ^ &b,
                "regressive" => &a & &b,
                "inner" => &a | &b,
                "left_contraction" => a.left_contraction(&b),
                "right_contraction" => a.right_contraction(&b),
                "commutator" => a.commutator(&b),
                "reverse_a" => a.reverse(),
                "dual_a" => !&a,
                other => panic!("unknown operation {other}"),
            };
            assert_eq!(found, read(&algebra, expected), "{key} in {algebra:?}");
        }
    }
}

#[test]
fn products_of_signatures_are_exact() {
    cases("products").iter().for_each(|case| check_products(&signature(case), case));
}

#[test]
fn products_of_forms_are_exact() {
    for case in cases("forms") {
        let form: Vec<Vec<f64>> = from_value(case["form"].clone()).unwrap();
        check_products(&Algebra::from_form(form).unwrap(), &case);
    }
}

#[test]
fn functions_match() {
    for case in cases("functions") {
        let algebra = signature(&case);
        let x = read(&algebra, &case["x"]);
        for (key, expected) in case.as_object().unwrap() {
            let found = match key.as_str() {
                "signature" | "bivector" | "x" => continue,
                "exp_bivector" => read(&algebra, &case["bivector"]).exp(),
                "inverse_x" => x.inverse(),
                "exp_x" => x.exp(),
                "log_x" => x.log(),
                "sqrt_x" => x.sqrt(),
                "sin_x" => x.sin(),
                "cos_x" => x.cos(),
                other => panic!("unknown function {other}"),
            };
            let error = found.unwrap() - read(&algebra, expected);
            assert!(error.terms().all(|(_, it)| it.abs() < 1E-11), "{key}: {error}");
        }
    }
}

#[test]
fn inverse_functions_and_eigenvalues_match() {
    let complex = |pair: &Value| Complex::new(pair[0].as_f64().unwrap(), pair[1].as_f64().unwrap());
    for case in cases("spectra") {
        let part =
            |key: &str| read(&signature(&case), &case[key]).map(|&it| Complex::from(it)).unwrap();
        let x = part("real") + part("imaginary") * Complex::i();
        for (key, found) in [
            ("asin", x.asin()),
            ("acos", x.acos()),
            ("atan", x.atan()),
            ("asinh", x.asinh()),
            ("acosh", x.acosh()),
            ("atanh", x.atanh()),
            ("log", x.log()),
            ("sqrt", x.sqrt()),
        ] {
            let terms = case[key].as_object().unwrap().iter();
            let expected = terms.fold(x.algebra().zero(), |sum, (blade, it)| {
                sum + x.algebra().parse(blade).unwrap() * complex(it)
            });
            assert_close(&found.unwrap(), &expected, 1E-11);
        }
        let (found, expected) = (x.eigenvalues().unwrap(), case["eigenvalues"].as_array().unwrap());
        assert_eq!(found.len(), expected.len());
        assert!(
            found.iter().zip(expected).all(|(a, b)| (a - complex(b)).norm() < 1E-12 * a.norm()),
            "{found:?}"
        );
    }
}
