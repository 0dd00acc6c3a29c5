//! Text to tokens, pasted Unicode included.

use crate::fault::Fault;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// Digits, perhaps with a point and an exponent.
    Number(String),
    Name(String),
    /// An operator or a bracket, in ASCII. `∧` stays, as it is never a mistake for a power.
    Mark(&'static str),
    /// A line break outside brackets, a semicolon, or the end of the text.
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Range<usize>,
}

const MARKS: [(&str, &str); 28] = [
    ("**", "**"),
    ("==", "=="),
    (":=", "="),
    ("=", "="),
    ("+", "+"),
    ("-", "-"),
    ("*", "*"),
    ("/", "/"),
    ("^", "^"),
    ("&", "&"),
    ("|", "|"),
    ("!", "!"),
    ("(", "("),
    (")", ")"),
    ("[", "["),
    ("]", "]"),
    (",", ","),
    ("∧", "∧"),
    ("⋀", "∧"),
    ("∨", "&"),
    ("·", "|"),
    ("⋅", "|"),
    ("∙", "|"),
    ("−", "-"),
    ("–", "-"),
    ("∗", "*"),
    ("÷", "/"),
    ("∕", "/"),
];
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

fn digit(of: &str, character: char) -> Option<char> {
    char::from_digit(of.chars().position(|it| it == character)? as u32, 10)
}

/// Reads on demand, so that a script runs up to its first mistake.
#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    position: usize,
    /// How many brackets are open.
    depth: usize,
    /// What is left of a superscript, after its `**`.
    pending: Vec<Token>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0, depth: 0, pending: Vec::new() }
    }

    /// Whether more lines must follow to close its brackets.
    pub fn is_open(text: &str) -> bool {
        let mut lexer = Lexer::new(text);
        while lexer.next().is_ok_and(|it| !it.span.is_empty()) {}
        lexer.depth > 0 && lexer.position == text.len()
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// Reads names with commas between them, and then `close`. `None` if anything else comes.
    pub fn names(&mut self, close: &'static str) -> Option<Vec<(String, Range<usize>)>> {
        let mut names = Vec::new();
        loop {
            match self.next().ok()? {
                Token { kind: Kind::Name(name), span } => names.push((name, span)),
                Token { kind, .. } => return (kind == Kind::Mark(close)).then_some(names),
            }
            match self.next().ok()?.kind {
                Kind::Mark(",") => {}
                kind => return (kind == Kind::Mark(close)).then_some(names),
            }
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let taken = &self.rest()[..self.rest().find(|it| !wanted(it)).unwrap_or(self.rest().len())];
        self.position += taken.len();
        taken
    }

    /// At the end of the text, the span is empty.
    pub fn next(&mut self) -> Result<Token, Fault> {
        if let Some(token) = self.pending.pop() {
            return Ok(token);
        }
        let is_inside = self.depth > 0;
        loop {
            self.take(|it| {
                (it.is_whitespace() || matches!(it, '\u{200b}' | '\u{feff}' | '\u{1a}'))
                    && (is_inside || it != '\n')
            });
            if !self.rest().starts_with('#') {
                break;
            }
            self.take(|it| it != '\n');
        }
        let start = self.position;
        let kind = self.kind().map_err(|fault| {
            fault.at(start..start + self.rest().chars().next().map_or(0, char::len_utf8))
        })?;
        Ok(Token { kind, span: start..self.position })
    }

    fn kind(&mut self) -> Result<Kind, Fault> {
        let Some(first) = self.rest().chars().next() else { return Ok(Kind::End) };
        let is_fraction =
            first == '.' && self.rest()[1..].starts_with(|it: char| it.is_ascii_digit());
        if let Some(&(written, mark)) = MARKS.iter().find(|it| self.rest().starts_with(it.0)) {
            self.position += written.len();
            self.depth = (self.depth + usize::from(matches!(mark, "(" | "[")))
                .saturating_sub(matches!(mark, ")" | "]").into());
            Ok(Kind::Mark(mark))
        } else if matches!(first, '\n' | ';' | 'π') {
            self.position += first.len_utf8();
            Ok(if first == 'π' { Kind::Name("pi".to_owned()) } else { Kind::End })
        } else if first.is_ascii_digit() || is_fraction {
            Ok(self.number())
        } else if first.is_ascii_alphabetic() {
            // A subscript ends its name, so that e₁e₂ is a product.
            let letters = self.take(|it| it.is_ascii_alphanumeric() || it == '_');
            let subscript = self
                .take(|it| SUBSCRIPTS.contains(it))
                .chars()
                .filter_map(|it| digit(SUBSCRIPTS, it));
            Ok(Kind::Name(letters.chars().chain(subscript).collect()))
        } else if first == '⁻' || SUPERSCRIPTS.contains(first) {
            let start = self.position;
            let signs = self.take(|it| it == '⁻').chars().map(|_| Kind::Mark("-"));
            let digits: String = self
                .take(|it| SUPERSCRIPTS.contains(it))
                .chars()
                .filter_map(|it| digit(SUPERSCRIPTS, it))
                .collect();
            let kinds =
                (!digits.is_empty()).then_some(Kind::Number(digits)).into_iter().chain(signs);
            self.pending = kinds.map(|kind| Token { kind, span: start..self.position }).collect();
            Ok(Kind::Mark("**"))
        } else {
            Err(Fault::new(match first {
                '\u{fffd}' => {
                    "these bytes are not UTF-8 or UTF-16: save the file as UTF-8".to_owned()
                }
                '×' => {
                    "`×` has several meanings: write `a*b`, `cross(a, b)` or `commutator(a, b)`"
                        .to_owned()
                }
                '~' => "write `reverse(x)` for the reverse".to_owned(),
                _ if first.is_alphabetic() => {
                    format!("`{first}` cannot be in a name: use ASCII letters, as in `alpha`")
                }
                _ => format!("`{}` has no meaning here", first.escape_debug()),
            }))
        }
    }

    fn number(&mut self) -> Kind {
        let start = self.position;
        self.take(|it| it.is_ascii_digit());
        if self.rest().starts_with('.') {
            self.position += 1;
            self.take(|it| it.is_ascii_digit());
        }
        let mantissa = self.position;
        if let Some(after) = self.rest().strip_prefix(['e', 'E']) {
            let sign = after
                .chars()
                .next()
                .filter(|it| matches!(it, '+' | '-' | '−'))
                .map_or(0, char::len_utf8);
            self.position += 1 + sign;
            // In `2e1_2` and `2e1we2`, the e starts a blade.
            let has_digits = !self.take(|it| it.is_ascii_digit()).is_empty();
            if !has_digits
                || sign == 0
                    && self.rest().starts_with(|it: char| it.is_ascii_alphabetic() || it == '_')
            {
                self.position = mantissa;
            }
        }
        Kind::Number(self.text[start..self.position].replace('−', "-"))
    }
}
