//! Tests that need no compiler, so that they can cover many algebras, and mutants of the generator.

mod attribute;
mod corpus;
mod definitions;
mod language;
mod large;
mod laws;
mod machine;
mod messages;
mod primitives;
mod random_algorithms;
mod random_arithmetic;
mod random_functions;
mod random_products;
mod random_types;
mod reference;
mod size;
mod snapshot;

use crate::expansion::generate;
use crate::syntax::{self, Plan};
use chevalley_generator::emit::rust::Profile;
use chevalley_generator::model::{Description, Model};
use chevalley_generator::optimize::Optimized;

fn description(input: &str) -> Description {
    match syntax::parse(format!("c; {input}").parse().unwrap()) {
        Ok((Plan::Unrolled(description), _)) => *description,
        _ => panic!("{input}"),
    }
}

const ROUNDS: usize = 300;

/// How many random functions to try. `FUSED_ROUNDS` sets it for a longer run.
fn rounds() -> usize {
    std::env::var("FUSED_ROUNDS").map_or(ROUNDS, |it| it.parse().unwrap())
}

fn rounds_per_invocation() -> usize {
    rounds().min(ROUNDS)
}

/// A longer run goes through the algebras more often, since one invocation with all its functions would fill the memory.
fn in_turn<'a>(algebras: &[&'a str]) -> Vec<&'a str> {
    algebras.repeat(rounds().div_ceil(ROUNDS))
}

fn expand_for(profile: Profile, input: &str) -> proc_macro2::TokenStream {
    let lex = |text: &str| text.parse().unwrap();
    generate(lex(&format!("chevalley; {input}")), profile, lex, None).unwrap()
}

fn expand(input: &str) -> String {
    expand_for(Profile::Release, input).to_string()
}

/// Compares a text with a file of this directory, or with `API=overwrite` writes it there.
fn check_listing(file: &str, found: &str) {
    let path = format!("{}/src/tests/{file}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var("API").is_ok_and(|it| it == "overwrite") {
        return std::fs::write(path, found).unwrap();
    }
    let kept = std::fs::read_to_string(path).unwrap();
    for (number, (found, kept)) in (1..).zip(found.lines().zip(kept.lines())) {
        assert_eq!(found, kept, "line {number} of {file} differs. `API=overwrite` rewrites it");
    }
    assert_eq!(found.lines().count(), kept.lines().count(), "the length of {file} differs");
}

#[test]
fn the_same_input_gives_the_same_tokens() {
    let input = "p = 2, r = 1; struct Point { x: e20, y: e01, e12 = 1 }";
    let on_another_thread = std::thread::spawn(move || expand(input));
    assert_eq!(expand(input), on_another_thread.join().unwrap());
}

const SPACE: &str = "p = 3, r = 1;
        struct Point { x: e032, y: e013, z: e021, e123 = 1 }
        #[unit] struct Motor { s, e23, e31, e12, e0123, e01, e02, e03 }";

#[test]
fn docs_count_the_operations_and_name_the_way() {
    for (function, doc) in [
        ("(m: Motor, p: Point) -> Point { m * p * m.reverse() }", " 39. It runs as one"),
        ("(a: Motor, b: Motor) -> Motor { a * b }", " 88. It runs step by step, as one"),
        ("(m: Motor, p: Point) -> Point { m.inverse().transform(m.transform(p)) }", " 0."),
        ("(a: Vector, b: Vector) -> Bivector { (a + b) ^ (a - b) }", " 26. It runs step by step"),
        ("(p: Point, q: Point) -> T { (p & q).norm() }", " 8. Divisions and real functions: 1."),
        (
            "(x: Multivector) -> Even { x.grade::<1>().exp().grade::<0>() * Even::from(x.grade::<2>() + 1).exp() }",
            "Numerical routines: 1.",
        ),
    ] {
        let expansion = expand(&format!("{SPACE} fn f{function}"));
        let found = expansion
            .split("Additions and multiplications:")
            .nth(1)
            .unwrap()
            .split('"')
            .next()
            .unwrap();
        assert!(found.contains(doc), "{function}:{found}");
    }
}

#[test]
fn jacobians_of_motions_cost_no_more_than_the_manual_says() {
    for (function, most) in [
        ("-> Motor { a * b }", 294),
        ("-> Motor { a.reverse() * b }", 161),
        ("-> Bivector { (z.reverse() * a.reverse() * b).log() }", 649),
    ] {
        let input =
            format!("{SPACE} #[jacobian(a, b)] fn f(z: Motor, a: Motor, b: Motor) {function}");
        let Ok(model) = Model::new(description(&input)) else { panic!() };
        let cost = Optimized::of(&model)[model.fused[1].function].cost.operations;
        assert!(cost <= most, "{function}: {cost}");
    }
}

#[test]
fn a_formula_that_swells_runs_step_by_step() {
    let mut input = "p = 3; fn f0(x: Multivector) -> Multivector { x * x + x }".to_owned();
    for k in 0..80 {
        input += &format!("fn f{}(x: Multivector) -> Multivector {{ f{k}(f{k}(x)) }}", k + 1);
    }
    input += &format!("fn long(x: Multivector) -> Multivector {{ x{} }}", " * x".repeat(3000));
    assert!(expand(&input).matches("over 10000 terms").count() > 70);
}

#[test]
fn a_long_chain_of_joins_has_a_jacobian() {
    let function = "#[jacobian(p)] fn f(p: [Point; 8]) -> T {
        let (mut sum, mut q) = (0, p[0]);
        for i in 0..90 { let w = q & p[i % 8] & p[(i + 3) % 8]; q = Point { x: w.e0.max(0), y: w.e1, z: w.e2 }; sum += w.e3; }
        sum
    }";
    assert!(Model::new(description(&format!("{SPACE} {function}"))).is_ok());
}

#[test]
fn a_shader_rounds_a_tiny_literal_as_rust_does() {
    let expansion =
        expand("p = 1, shaders = [wgsl]; fn f(x: T) -> T { x * (1E-30 * 1E-10) * 1E30 }");
    assert!(expansion.contains("1e-40"));
}

#[test]
fn a_signature_and_its_form_give_the_same_tokens() {
    // The macro for the attribute repeats the input.
    let expand = |input: &str| {
        let text = expand(input);
        let (before, rest) = text.split_once("macro_rules").unwrap();
        before.to_owned() + rest.split_once("__clifford_algebra").unwrap().1
    };
    assert_eq!(expand("p = 1, q = 1"), expand("form = [[1, 0], [0, -2/2]]"));
    assert_eq!(expand("p = 1, r = 1"), expand("form = [0, 1.0], generators = [e0, e1]"));
}

#[test]
fn the_docs_of_a_shader_name_what_it_lacks() {
    let expansion = expand("p = 1, q = 3, shaders = [wgsl]");
    assert!(expansion.contains("by their value: `rotor_renormalize`."));
    assert!(!expansion.contains("fn rotor_renormalize("));
    assert!(!expand("p = 3, shaders = [wgsl]").contains("It lacks"));
}

/// Else a blade of that name would get the compiler's error, and not ours.
#[test]
fn the_catalogue_knows_the_name_of_every_method() {
    let fallback = include_str!("../../../../src/fallback/types.rs");
    let text = (expand(SPACE) + fallback).replace("pub const fn ", "pub fn ");
    let is_end = |it: char| !it.is_alphanumeric() && it != '_';
    let names = text.split("pub fn ").skip(1).filter_map(|it| it.split(is_end).next());
    let is_blade = |name: &str| name == "s" || name.trim_end_matches(char::is_numeric) == "e";
    let names: Vec<&str> = names.filter(|it| !it.is_empty() && !is_blade(it)).collect();
    assert!(names.contains(&"to_array") && names.contains(&"to_runtime"));
    for name in names {
        assert!(chevalley_generator::catalog::is_method_name(name), "{name}");
    }
}
