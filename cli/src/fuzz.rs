//! Random input for every parser. `FUZZ_ROUNDS` sets a longer run.

use crate::functions::FUNCTIONS;
use crate::output::Format;
use crate::session::Session;
use crate::value::Value;
use crate::{evaluate, files, form_file};
use fastrand::Rng;

const PIECES: [&str; 55] = [
    "f(x) =",
    "f(",
    "generators(",
    "e1",
    "e12",
    "e21",
    "e1_2",
    "e1we2",
    "e₁",
    "e",
    "e9",
    "Id",
    "pi",
    "a",
    "x",
    "x =",
    "s",
    "(",
    ")",
    "[",
    "]",
    ",",
    ";",
    "\n",
    "#",
    "*",
    "**",
    "^",
    "∧",
    "&",
    "|",
    "·",
    "/",
    "+",
    "-",
    "−",
    "!",
    "==",
    " ",
    " ",
    ".",
    "0",
    "1",
    "2",
    "3",
    "0.5",
    "E",
    "1E308",
    "²",
    "⁻",
    "_",
    "é",
    "\t",
    "\"",
    "help",
];

fn rounds() -> impl Iterator<Item = Rng> {
    (0..std::env::var("FUZZ_ROUNDS").map_or(3000, |it| it.parse().unwrap())).map(Rng::with_seed)
}

fn noise(rng: &mut Rng) -> String {
    (0..rng.u8(..10)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
}

/// It mostly parses, so that the functions are reached.
fn formula(rng: &mut Rng, depth: u8) -> String {
    const LEAVES: [&str; 17] = [
        "i",
        "e1",
        "e2",
        "e12",
        "e3",
        "0",
        "1",
        "2",
        "3",
        "-1",
        "a",
        "0.5",
        "1E300",
        "[1, 2, 3]",
        "[e1, e2]",
        "[[1, 2, 0], [0, 1, 0], [0, 0, 0]]",
        "wedge",
    ];
    let (kind, name) = (
        if depth == 0 { 0 } else { rng.u8(..6) },
        rng.choice(FUNCTIONS.names().collect::<Vec<_>>()).unwrap(),
    );
    let (leaf, mark, count) = (
        rng.choice(LEAVES).unwrap(),
        rng.choice(["+", "-", "*", "∧", "&", "|", "/", "**"]).unwrap(),
        rng.choice([0, 1, 1, 1, 2, 2, 2, 3, 4]).unwrap(),
    );
    match kind {
        0 | 1 => leaf.to_owned(),
        2 | 3 => format!("({} {mark} {})", formula(rng, depth - 1), formula(rng, depth - 1)),
        _ => format!(
            "{name}({})",
            (0..count).map(|_| formula(rng, depth - 1)).collect::<Vec<_>>().join(", ")
        ),
    }
}

#[test]
fn expressions_give_an_error_or_a_value_that_reads_back() {
    let mut values = 0;
    for mut rng in rounds() {
        let mut session = Session::new([3, 0, 0]).unwrap();
        let setup = rng
            .choice([
                "",
                "",
                "signature(2, 1, 1)",
                "modulus(2)",
                "modulus(7)",
                "generic(3)",
                "complex()",
                "complex(); form([1, i, 0.5])",
                "generators([e1, e2, eo])",
                "product(inner)",
                "form([[1, 2, 0], [0.5, 0, 1], [0, 1, 0]])",
            ])
            .unwrap();
        evaluate::run(&mut session, setup, &mut |_| Ok(())).unwrap();
        let text = if rng.bool() { noise(&mut rng) } else { formula(&mut rng, 3) };
        let (before, mut shown) = (session.clone(), Vec::new());
        let result = evaluate::run(&mut session, &text, &mut |value| {
            shown.push(value.clone());
            Ok(())
        });
        _ = result.map_err(|fault| fault.within("fuzz", &text));
        for value in shown.iter().filter(|it| matches!(it, Value::Element(_))) {
            let [printed, json, _] =
                [Format::Text, Format::Json, Format::Latex].map(|it| it.show(value));
            if session.exact == before.exact
                && session.domain() == before.domain()
                && session.variables.is_empty()
            {
                session.variables.insert("shown".to_owned(), value.clone().into());
                let is_same = evaluate::expression(&mut session, &format!("{printed} == shown"));
                session.variables.clear();
                assert!(
                    matches!(is_same, Ok(Value::Truth(true))),
                    "{setup}; {text} gave {printed}, {json}"
                );
                values += 1;
            }
        }
    }
    assert!(values > 300);
}

#[test]
fn form_files_give_an_error_or_a_form() {
    const CELLS: [&str; 18] = [
        "1", "0", "-2", "0.5", "a", "e1", ",", ",", ";", "\t", " ", "\n", "\n", "\r\n", "\"", "#",
        "é", "(",
    ];
    let mut forms = 0;
    for mut rng in rounds() {
        let mut bytes: Vec<u8> =
            (0..rng.u8(..14)).flat_map(|_| rng.choice(CELLS).unwrap().bytes()).collect();
        if rng.u8(..8) == 0 {
            bytes.insert(rng.usize(..=bytes.len()), rng.u8(..));
        }
        let text = files::decode(&bytes);
        let result =
            form_file::read(&text, false).and_then(|form| Session::new([0; 3])?.set_form(&form));
        forms += usize::from(result.map_err(|fault| fault.within("fuzz", &text)).is_ok());
    }
    assert!(forms > 30);
}

#[test]
fn from_str_gives_an_error_or_a_value_that_reads_back() {
    chevalley::clifford_algebra!(p = 2, scalar = f64);
    let symbolic = chevalley_runtime::Algebra::generic("B", 2).unwrap();
    for mut rng in rounds() {
        let text = noise(&mut rng);
        if let Ok(x) = text.parse::<Multivector>() {
            assert_eq!(x.to_string().parse(), Ok(x), "{text}");
        }
        if let Ok(x) = symbolic.parse(&text) {
            assert_eq!(symbolic.parse(&x.to_string()), Ok(x), "{text}");
        }
    }
}
