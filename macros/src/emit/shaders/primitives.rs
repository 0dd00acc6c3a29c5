//! The functions of plain numbers that a shader calls.

use super::names::HELPER;
use crate::syntax::Language;

const SOURCE: &str = include_str!("primitives.wgsl");

/// The definitions of these, and of what they call. One that has none is an error, and never left out.
pub fn definitions<'a>(
    called: impl Iterator<Item = &'a str>,
    language: Language,
) -> Result<String, String> {
    let source = SOURCE.replace('\r', "");
    let calls: Vec<String> = called.map(|name| format!("{HELPER}{name}(")).collect();
    if let Some(call) = calls.iter().find(|call| !source.contains(&format!("fn {call}"))) {
        return Err(format!("`{call}..)` has no body in shaders: this is a fault in `chevalley`"));
    }
    let mut needed = String::new();
    let functions: Vec<&str> = source.trim_end().split("\n\n").skip(1).collect();
    for function in functions.into_iter().rev() {
        let call = &function["fn ".len()..=function.find('(').unwrap_or_default()];
        if calls.iter().any(|it| it == call) || needed.contains(call) {
            needed = format!("{function}\n\n{needed}");
        }
    }
    Ok(match language {
        Language::Wgsl => needed,
        Language::Glsl => needed.lines().map(|line| in_glsl(line) + "\n").collect(),
    })
}

fn in_glsl(line: &str) -> String {
    let words = [
        ("f32", "float"),
        ("2f", "2"),
        ("3f", "3"),
        ("4f", "4"),
        ("atan2", "atan"),
        ("Sqrt", "sqrt"),
    ];
    let line = words.iter().fold(line.to_owned(), |line, (wgsl, glsl)| line.replace(wgsl, glsl));
    let typed = |declaration: &str| {
        let (name, of) = declaration.split_once(": ")?;
        Some(format!("{of} {name}"))
    };
    let header = || {
        let (name, rest) = line.strip_prefix("fn ")?.split_once('(')?;
        let (parameters, result) = rest.strip_suffix(" {")?.split_once(") -> ")?;
        let parameters: Vec<String> = parameters.split(", ").filter_map(typed).collect();
        Some(format!("{result} {name}({}) {{", parameters.join(", ")))
    };
    let variable = || {
        let (before, rest) = line.split_once("let ").or_else(|| line.split_once("var "))?;
        let (declaration, value) = rest.split_once(" = ")?;
        Some(format!("{before}{} = {value}", typed(declaration)?))
    };
    header().or_else(variable).unwrap_or_else(|| line.clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_function_of_plain_numbers_has_a_body() {
        let read = |file: &str| {
            std::fs::read_to_string(format!(
                "{}/../src/functions/{file}.rs",
                env!("CARGO_MANIFEST_DIR")
            ))
        };
        let source = read("scalar").unwrap() + &read("planes").unwrap();
        let names = source.split("\npub fn ").skip(1).map(|it| it.split('<').next().unwrap());
        assert!(definitions(names, Language::Wgsl).unwrap().contains("fn ga_exp_two_screws("));
        assert!(definitions(["cube"].into_iter(), Language::Wgsl).unwrap_err().contains("ga_cube"));
    }
}
