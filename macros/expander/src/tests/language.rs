//! What is outside the language of functions gets an error that says what to write.

use crate::expansion::generate;
use chevalley_generator::emit::rust::Profile;

const MISTAKES: [(&str, &str); 53] = [
    ("T { if c { t } else { 1 } * 2 }", "put what comes before in parentheses"),
    ("T { let Vector { e1, e2 } = v; e1 }", "a pattern cannot take a struct apart"),
    ("(T) { let (x) = (t, t); x }", "but this is a tuple of 2"),
    ("T { while t < 1 { } t }", "a loop needs a fixed number of rounds"),
    ("T { for i in 0..3 { break; } t }", "every round of a loop runs"),
    ("T { if c { return t; } t }", "the result is the last expression"),
    ("T { match t { _ => t } }", "write `if` and `else`"),
    ("T { if let x = t { t } else { t } }", "`let` starts a statement"),
    ("T { let x = &list; t }", "values are copied here"),
    ("T { list.map(|x| x) }", "there are no closures"),
    ("T { list.sum() }", "an array or a range has `len()`"),
    ("T { for i in (0..3).step_by(0) { } t }", "an array or a range has `len()`"),
    ("T { t? }", "nothing here can fail"),
    ("T { t * core::f32::consts::TAU }", "nothing outside the invocation can be named"),
    ("T { t << 1 }", "there are no shifts"),
    ("T { t % 2 }", "only indices have `%`"),
    ("T { t as f32 }", "only an index can be cast"),
    ("T { list.len() as f32 }", "write `as T`"),
    ("T { t * list.len() }", "this is an index: write `as T`"),
    ("T { let x; x = t; x }", "a variable gets its first value at once"),
    ("T { t = 1; t }", "`t` cannot change: declare it as `mut t`"),
    ("T { x = 1; t }", "`x` is no variable"),
    ("T { let mut x = t; x + 1 = t; x }", "only a variable, or a field or an element"),
    ("T { let mut x = t; x = v; x }", "this has a part in `e1`, which `T` cannot hold"),
    ("T { let mut x = r; x.s = t; t }", "`Rotor` has no fields that can be written"),
    ("T { if c { t } }", "an `if` that gives a value needs an `else`"),
    ("T { if c { t } else { 1 } t }", "this value is not used"),
    ("T { if t { t } else { 1 } }", "a `bool` is needed here, not a `T`"),
    ("T { if c && t { t } else { 1 } }", "a `bool` is needed here, not a `T`"),
    ("T { if c { t } else { c } }", "a `bool` is needed here, not a `T`"),
    ("T { if c { (t, t) } else { t } }", "expected a tuple of 2, but this is a single value"),
    ("Rotor { if c { r } else { r + r } }", "this is not always a unit versor"),
    ("Vector { if c { v } else { 1 } }", "this has a part in `s`"),
    ("T { c }", "a `bool` is no `T`"),
    ("Scalar { Scalar::project_from(c) }", "a `bool` is no `Scalar`"),
    ("T { c * t }", "a `bool` has no arithmetic"),
    ("bool { v < v }", "a plain number is needed here, not a `Vector`"),
    ("bool { v == r }", "only values of one type can be equal"),
    ("bool { bool::zero() }", "write `true`, `false` or a comparison"),
    ("T { list[t] }", "this must be a whole number that is known"),
    ("T { list[3] }", "there is no part 3: this has 3"),
    (
        "T { for i in 0..3 { let x = list[i - 1]; } t }",
        "this is -1, and an index is never negative",
    ),
    ("T { list[list.len() / 0] }", "must not overflow or divide by zero"),
    ("T { let mut k: usize = 0; if c { k = 1; } list[k] }", "an index cannot depend on a value"),
    ("T { let (a, b) = (t, t, t); a }", "expected a tuple of 2, but this is a tuple of 3"),
    ("[T; 2] { list }", "expected an array of 2, but this is an array of 3"),
    ("[T; 0] { list }", "this holds nothing"),
    ("usize { 1 }", "make it a `const`"),
    ("T { t.powi(t) }", "for any other, use `powf`"),
    (
        "T { for i in 0..4000000000 { } t }",
        "this has 4000000000 parts, and at most 1024 are unrolled",
    ),
    ("[[T; 1000]; 1000] { t }", "at most 1024 are unrolled"),
    (
        "T { for i in 0..999 { for j in 0..999 { for k in 0..999 { } } } t }",
        "loops unroll to over 30000",
    ),
    ("T { ENDLESS }", "or is defined by itself"),
];

fn error(items: &str) -> String {
    let lex = |text: &str| text.parse().unwrap();
    let result = generate(lex(&format!("chevalley; p = 2; {items}")), Profile::Debug, lex, None);
    result.err().map_or_else(String::new, |it| it.errors.to_string())
}

#[test]
fn each_mistake_says_what_to_write() {
    for (function, message) in MISTAKES {
        let parameters = "t: T, c: bool, v: Vector, r: Rotor, list: [T; 3]";
        let found = error(&format!("const ENDLESS: T = ENDLESS; fn f({parameters}) -> {function}"));
        assert!(found.contains(message), "{function}: {found}");
    }
    for (items, message) in [
        ("const E1: T = 1;", "`E1` is a type, a blade or another constant"),
        ("pub const N: usize = 1;", "only fused functions over this algebra see its constants"),
        ("#[cfg(test)] const N: usize = 1;", "it cannot be conditional"),
        ("#[jacobian] fn f(t: T) -> T { t }", "name the parameters that vary"),
        ("#[jacobian(u)] fn f(t: T) -> T { t }", "`u` is no parameter"),
        ("#[jacobian(t, t)] fn f(t: T) -> T { t }", "or is named twice"),
        ("#[jacobian(t)] #[jacobian(t)] fn f(t: T) -> T { t }", "in one `#[jacobian]`"),
        ("#[jacobian(c)] fn f(c: bool) -> T { 1 }", "`c` has no number that can vary"),
        ("#[jacobian(t)] fn f(t: T) -> bool { t > 0 }", "the result has no number that can vary"),
        ("#[jacobian(t)] fn f(t: [T; 65]) -> [T; 65] { t }", "over 4096 entries"),
        ("#[jacobian(t)] fn f(t: T) -> T { t } fn f_jacobian() -> T { 1 }", "is defined already"),
        ("#[jacobian(t)] fn f(t: T) -> T { t.x }", "`T` has no field `x`"),
        (
            "#[jacobian(x)] fn f(mut x: Multivector) -> T { for _ in 0..999 { x = x * x + 1; } x.s }",
            "too large to be differentiated",
        ),
        ("const fn f(t: T) -> T { t }", "a fused function is a plain `fn`"),
    ] {
        assert!(error(items).contains(message), "{items}: {}", error(items));
    }
}

#[test]
fn what_doubles_or_nests_without_end_is_refused() {
    let doubling = format!("fn f(a: T) -> T {{ {} 1 }}", "let a = (a, a);".repeat(70));
    assert!(error(&doubling).contains("at most 1024 are unrolled"));
    let nested = format!(
        "fn f(c: bool) -> T {{ {} 1 {} }}",
        "if c { ".repeat(100),
        "} else { 0 }".repeat(100)
    );
    assert!(error(&nested).contains("this nests over 64 deep"));
}

#[test]
fn the_largest_functions_that_are_taken_expand() {
    let body =
        "let mut m = Rotor::identity(); for r in list { if r.s < m.s { m *= r; } } (m, list)";
    assert_eq!(
        error(&format!("fn f(list: [Rotor; 1000]) -> (Rotor, [Rotor; 1000]) {{ {body} }}")),
        ""
    );
}
