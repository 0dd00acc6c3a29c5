//! The language, and the formats of results.

use crate::output;

#[test]
fn expressions_read_like_the_mathematics() {
    for (expression, expected) in [
        ("e1 ^ e2 + e3", "e3 + e12"),
        ("-e1 e2", "-e12"),
        ("--2**2", "4"),
        ("-2**2 + 2**-1 + 2**3**2", "1017/2"),
        ("1/2 e1", "1/2*e1"),
        ("2(a + b)(a - b)", "2*a**2 - 2*b**2"),
        ("e21 + e1_3 + e3we2 + Id", "1 - e12 + e13 - e23"),
        ("e₁ ∧ e₂ − 2·e₃ + e₁·e₁ + e₂e₃ + x⁻²", "(x**2 + 1)/x**2 - 2*e3 + e12 + e23"),
        ("2e1_2 + 3e1we3", "2*e12 + 3*e13"),
        ("x = e1 + 2 e2; signature(3, 0, 1); in_algebra(x)", "e1 + 2*e2"),
        ("x = 10 e1; modulus(7); x", "3*e1"),
        ("e1^(2 e2)^-e3", "-2*e123"),
        ("e1 ^ 2 e2", "2*e12"),
        ("1e-3 + 2.e+1", "20.001"),
        ("1/3 + 0.5 e1", "0.3333333333333333 + 0.5*e1"),
        ("!e1 & e12", "-e2"),
        ("v = [1, [e1, 3]]; v[2][1]; v[2, 2]", "e1\n3"),
        ("norm = 3; norm e1 + norm(4 e2)", "4 + 3*e1"),
        ("factor(e12 + e13)", "[e1, e2 + e3]"),
        ("meet(e123, e12 + e13)", "e12 + e13"),
        ("4**(1/2) + log(1) + cos(0)", "3"),
        ("substitute(a e1 / (a + b), a, 1)", "1/(b + 1)*e1"),
        ("x = 2; y = e1; signature(0, 1); x in_algebra(y) e1", "-2"),
    ] {
        assert_eq!(output(&["eval", expression]), expected, "{expression}");
    }
}

#[test]
fn options_choose_the_algebra_on_either_side_of_the_command() {
    for (options, expression, expected) in [
        (
            &["--signature", "3,0,1"][..],
            "inverse(2 + e0 + e12)",
            "2/5 - 3/25*e0 - 1/5*e12 + 4/25*e012",
        ),
        (&["--form", "[[1,2],[5,3]]"], "reverse(e12)", "3 - e12"),
        (&["--form", "[[1,a],[a,1]]"], "e1 e2", "a + e12"),
        (&["--form", "[0.5, -1]"], "e1 e1 / 4", "0.125"),
        (&["--generic", "2"], "e2 e1", "B21 - e12"),
        (&["--signature", "13,0"], "e12 e1", "-e1_12"),
        (
            &["--modulus", "7"],
            "[(2 + e1)**7, 1/2, 3**1000000000, dimension() + 5, grade(e12, 9)]",
            "[2 + e1, 4, 4, 1, 0]",
        ),
        (&["--modulus", "2", "--form", "[[1,1],[0,1]]"], "inverse(e12)", "1 + e12"),
    ] {
        assert_eq!(output(&[options, &["eval", expression]].concat()), expected);
        assert_eq!(output(&[&["eval", expression], options].concat()), expected);
    }
}

/// Every later release writes this JSON.
#[test]
fn json_and_latex() {
    let expression = "[(a + 1) - 2/3 e1 + (B12**2 - alpha)/(2 t) e12 + (a - b) e3 - e23, 1.5E20 e1, 0, true, dimension()]";
    assert_eq!(
        output(&["--format", "json", "eval", expression]),
        r#"[{"s":"a + 1","e1":"-2/3","e3":"a - b","e12":"(B12**2 - alpha)/(2*t)","e23":"-1"},{"e1":"1.5E20"},{},true,{"s":"3"}]"#
    );
    assert_eq!(
        output(&["--format", "latex", "eval", expression]),
        r"[\left(a + 1\right) - \frac{2}{3} e_{1} + \left(a - b\right) e_{3} + \frac{B_{12}^{2} - \alpha}{2 t} e_{12} - e_{23}, 1.5 \cdot 10^{20} e_{1}, 0, \text{true}, 3]"
    );
    assert_eq!(
        output(&["--signature", "0,1", "--format", "json", "table"]),
        r#"[[{"s":"1"},{"e1":"1"}],[{"e1":"1"},{"s":"-1"}]]"#
    );
    assert_eq!(
        output(&["--signature", "0,1", "--format", "json", "matrices"]),
        r#"{"e1":[[{},{"s":"-1"}],[{"s":"1"},{}]]}"#
    );
    assert!(
        output(&["--signature", "0,1", "--format", "latex", "table"])
            .contains(r"e_{1} & e_{1} & -1")
    );
}

#[test]
fn the_other_commands() {
    assert!(
        output(&["--signature", "1,1", "table", "--product", "outer"])
            .ends_with("e12 | e12     0    0    0")
    );
    assert!(
        output(&["--signature", "5,0", "classify"])
            .contains("algebra: Mat(2, H + H)\nring: quaternionic\nkind: semisimple")
    );
    assert!(output(&["--form", "[[0,1],[1,0]]", "classify"]).contains("Mat(2, R)"));
    assert!(output(&["--signature", "3,0,1", "classify"]).contains("degenerate"));
    assert!(output(&["matrices", "--spinor"]).ends_with("e3: [\n  [  0, -e23],\n  [e23,    0]\n]"));
    assert!(output(&["--form", "[2]", "matrices"]).contains("1.414"));
}

#[test]
fn every_function_that_help_lists_has_help() {
    let overview = output(&["eval", "help"]);
    let names: Vec<&str> = overview
        .lines()
        .filter(|it| it.starts_with("  "))
        .flat_map(str::split_whitespace)
        .collect();
    let script: Vec<String> = names.iter().map(|name| format!("help {name}")).collect();
    let entries = output(&["eval", &script.join(";")]);
    assert!(
        names.len() > 100
            && names
                .iter()
                .all(|name| entries.lines().any(|it| it.starts_with(&format!("{name}("))))
    );
}
