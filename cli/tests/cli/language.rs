//! Complex numbers, decimals beside symbols, and what users name or define themselves.

use crate::{output, run_with, scratch};

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    for (script, expected) in cases {
        assert_eq!(output(&["eval", script]).replace('\n', "; "), *expected, "{script}");
    }
}

#[track_caller]
fn check_refusals(cases: &[(&str, &str)]) {
    for (script, message) in cases {
        let ran = run_with(&["eval", script], b"");
        assert!(ran.code == Some(1) && ran.error.contains(message), "{script}: {ran:?}");
    }
}

#[test]
fn complex_numbers() {
    check(&[
        ("f(i) = 2 i; complex(); f(3); substitute(1/(a + i), a, i)", "6; -i/2"),
        ("complex(); f(a, b) = i (a | b); product(f); 0.5 e1 e1", "0.5*i"),
        ("i i; sqrt(-1)", "i**2; e123"),
        ("complex(); i i; sqrt(-4); (1 + 2i) e1 - i e12", "-1; 2*i; (1 + 2*i)*e1 - i*e12"),
        ("complex(); inverse(a + i e1)", "a/(a**2 + 1) - i/(a**2 + 1)*e1"),
        ("complex(); (0.5 + i) e1 - i e2 + e3 - e12 - 1", "-1 + (0.5 + i)*e1 - i*e2 + e3 - e12"),
        ("complex(); is_near(exp(i pi e1), -1); is_near(i**i, exp(-pi/2))", "true; true"),
        ("complex(); x = (2 + i a) e1; real_part(x); imaginary_part(x)", "2*e1; a*e1"),
        ("complex(); imaginary_part(2.5 i e1); imaginary_part(2.5 e1)", "2.5*e1; 0"),
        (
            "complex(); rotor_log(-i * (1.0 i)); eigenvalues(1 + e12)",
            "0; [1 - i, 1 - i, 1 + i, 1 + i]",
        ),
        (
            "complex(); x = 0.5 i e1; y = 0.5 e2; form([1, i]); in_algebra(x); in_algebra(y)**2",
            "0.5*i*e1; 0.25*i",
        ),
    ]);
    check_refusals(&[
        ("x = 2 i; complex()", "`i` is in use"),
        ("complex(); i = 2", "cannot be assigned"),
        ("complex(); rotation(i e1, e12, 1)", "needs real numbers"),
        ("complex(); form([1, i]); commuting_planes(e12)", "needs real numbers"),
        ("complex(); modulus(7)", "cannot be mixed"),
        ("modulus(7); complex()", "cannot be mixed"),
        ("f(a, b) = i (a | b); product(f); complex()", "`i` is in use"),
        ("complex(); diff(a, i)", "a name that has no value"),
        ("eigenvalues(e12)", "--complex"),
    ]);
    let form = scratch("complex.csv", b"1,2i\n-2i,0.5");
    let product = output(&["--complex", "--form-file", &form, "--format", "json", "eval", "e1 e2"]);
    assert_eq!(product, r#"{"s":"2*i","e12":"1"}"#);
}

#[test]
fn decimals_beside_symbols_are_exact() {
    check(&[
        ("0.5*a; 0.5*3", "a/2; 1.5"),
        ("(0.1 + 0.2) a; (1 + 1E-20) a - a", "3*a/10; a/100000000000000000000"),
        ("x = 0.1 e1; x a; x; sqrt(0.25) a", "a/10*e1; 0.1*e1; a/2"),
        ("x = 1E-20; y = 0.1; (x + 1 - 1) a / x; 3 y a", "a; 3*a/10"),
        ("quadratic_form([[0.5, 1], [0, 1]]); a e1 e2", "a/2 + a*e12"),
        ("f(x) = 1.5 x; f(a); f(3)", "3*a/2; 4.5"),
        ("substitute(a e1, a, 0.1)", "1/10*e1"),
        ("form([0.1, 1]); x = a e1; x x; e1 e1", "a**2/10; 0.1"),
        ("form([[1, a], [0.5, 1]]); e2 e1; 0.25 e1", "1/2 - e12; 1/4*e1"),
    ]);
    check_refusals(&[
        ("pi a", "rounded"),
        ("asin (0.5)", "without a space"),
        ("x = 0.1 + 0.2; x a", "rounded"),
        ("form([sqrt(2), 1]); a e1 e1", "rounded"),
        ("generic(2); 2e1", "ambiguous"),
        ("1E99999999 a", "range"),
    ]);
    let form = scratch("mixed.csv", b"1;0,1\na;2");
    for option in [["--form", "[[1, 0.1], [a, 2]]"], ["--form-file", &form]] {
        assert_eq!(output(&[&option[..], &["eval", "e1 e2"]].concat()), "1/10 + e12");
    }
}

#[test]
fn functions_of_the_user() {
    check(&[
        ("x = 5; f(x, y) = x y x; f(e1, e2); x; help f", "-e2; 5; f(x, y) = x y x"),
        ("g() = k e1; k = 2; g(); k = 3; g()", "2*e1; 3*e1"),
        ("twice(f, x) = f(f(x)); square(x) = x²; twice(square, a)", "a**4"),
        ("f(x) = [x, # both\n -x]; f(2); f = 3; f(2)", "[2, -2]; 6"),
        ("position(t) = t**3 e1 + e2/t; diff(position(t), t)", "3*t**2*e1 - 1/t**2*e2"),
    ]);
    let doubling: String =
        (1..40).map(|k| format!("f{k}() = [f{0}(), f{0}()][1]; ", k - 1)).collect();
    check_refusals(&[
        ("f(x) = x; f(1, 2)", "write `f(x)`"),
        ("f(x) = 1/x; g(x) = f(x); g(0)", "in `f(x) = 1/x`: a denominator is zero"),
        ("f(x) = f(x); f(1)", "levels of nesting"),
        (&format!("f0() = true; {doubling} f39()"), "calls of your functions"),
        ("f(x) = (x\n1 + 1", "never closed"),
        ("f(x) = x)", "expected an operator"),
        ("f(x) =", "the body"),
        ("f(x, x) = x", "two parameters"),
        ("f(e1) = 2", "is a blade"),
        ("exp(x) = x", "is a function already"),
    ]);
}

#[test]
fn the_names_of_later_functions_stay_free() {
    let overview = output(&["eval", "help"]);
    let later = overview.split_once("complex numbers\n").unwrap().1;
    assert!(later.contains("asin") && later.contains("diff"));
    for name in later.split_whitespace() {
        let script =
            format!("{name}; 2 {name} (e1); {name} = 3; {name}(e1); {name}(x) = -x; {name}(1)");
        assert_eq!(output(&["eval", &script]), format!("{name}\n2*{name}*e1\n3*e1\n-1"));
    }
}

#[test]
fn generators_with_names() {
    check(&[
        (
            "generators([x, y, z]); y x; (a x + y)**2; inverse(2 + xyz)",
            "-xy; a**2 + 1; 2/5 - 1/5*xyz",
        ),
        (
            "v = [e1 + e23, 0.5 e2]; generators(t, u, w); v; v[1] v[2]",
            "[t + uw, 0.5*u]; -0.5*w + 0.5*tu",
        ),
        ("f(x) = 2 x; generators([x, y, z]); f(y)", "2*y"),
        ("generators([e1, eo, ei]); e1 ei eo", "-e1oi"),
        ("generators([e, x, p]); exp(0) + exp", "1 + exp"),
        (
            "generators([x, y, z]); v = xz + xyz; signature(3, 0); generators([z, x, y]); in_algebra(v)",
            "-zx + zxy",
        ),
    ]);
    check_refusals(&[
        ("generators([x, y])", "expected 3 names"),
        ("generators([x, x, y])", "two generators have it"),
        ("generators(3)", "a list"),
        ("xy = 1; generators([x, y, z])", "`xy` is in use"),
        ("form([q, 1]); generators([p, q])", "`q` is in use"),
        ("generators([p, i, j])", "`pi` is in use"),
        ("generators([x, y, z]); xx", "repeats a generator"),
        ("generators([x, y, z]); xy = 2", "is a blade"),
    ]);
    let options = ["--signature", "1,1", "--generators", "gamma0, gamma1", "--format", "latex"];
    assert_eq!(
        output(&[&options[..], &["eval", "2 + gamma1 gamma0"]].concat()),
        r"2 - \gamma_{01}"
    );
}

#[test]
fn a_product_of_the_user() {
    let rule = "w(a, b) = a b + 0.5 (a | b); x = 1 + e1; product(w)";
    check(&[
        (
            &format!("{rule}; e1 e1; x**2; x/2; 2.0 x x; sqrt(4); product(); x x"),
            "3/2; 5/2 + 2*e1; 1/2 + 1/2*e1; 5 + 4*e1; 2; 2 + 2*e1",
        ),
        (&format!("{rule}; product(w); e1 e1; signature(1, 0); e1 e1"), "3/2; 1"),
        ("f(a, b) = a^b + q (a | b); product(f); e1 (e1 + e2); e1 + 0.5", "q + e12; 0.5 + e1"),
        ("product(commutator); 3 e1 e2; e1 e1", "3*e12; 0"),
        ("signature(1, 0); product([[1, e1], [e1, q + e1]]); e1**3", "q + (q + 1)*e1"),
        ("modulus(5); f(a, b) = 3 a b; product(f); e1 e2 e1", "e2"),
        (
            "signature(1, 0); f(a, b) = a - b; multiplication_table(f)",
            "[[0, 1 - e1], [-1 + e1, 0]]",
        ),
    ]);
    check_refusals(&[
        ("product(outer); inverse(2 + e1)", "`product()` brings it back"),
        ("product([[1]])", "8 rows of 8"),
        ("f(a, b) = pi a; product(f)", "an exact product"),
        ("signature(8, 0); product(outer)", "generators in a table"),
    ]);
}

#[test]
fn spectra_and_spinors() {
    check(&[
        (
            "minimal_polynomial(a + b e12, t); minimal_polynomial(0.5 + e1)",
            "a**2 - 2*a*t + b**2 + t**2; [-0.75, -1, 1]",
        ),
        (
            "signature(2, 0); characteristic_polynomial(0.5 + e1, t); eigenvalues(2 + e1)",
            "(4*t**2 - 4*t - 3)/4; [1, 3]",
        ),
        ("is_near(asin(e1/2), pi/6 e1); is_near(acosh(cosh(2 + e1)), 2 + e1)", "true; true"),
        (
            "form([[0, 1], [1, 0]]); a = spinor_matrix(e1); b = spinor_matrix(e2); a a; a b + b a",
            "[[0, 0], [0, 0]]; [[2, 0], [0, 2]]",
        ),
        ("form([2, 3]); f = idempotent(); is_near(f f, f)", "true"),
    ]);
    check_refusals(&[("minimal_polynomial(t + e1, t)", "take another symbol")]);
}

#[test]
fn completions_and_the_manual_page() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let script = output(&["completions", shell]);
        assert!(
            script.contains("classify")
                && script.contains("form-file")
                && !script.contains("worker")
        );
    }
    let page = output(&["manual"]);
    for part in [".TH chevalley 1", "signature", "eval <EXPRESSION>", "transform(versor, x)"] {
        assert!(page.contains(part), "{part}");
    }
}
