//! Finds the methods and the structs of a geometry in their text, for fused functions.
//!
//! It goes by lines and their indentation, which rustfmt keeps regular. To lex all of the text would cost each invocation more than
//! all else that it does with it.

use super::parts::{Part, spelled_out, structs};
use super::space::Space;
use chevalley_generator::ordered::{IntoVec, Map};

/// Users can call the methods of these, and of no other trait that the files implement.
const PUBLIC_TRAITS: &str = "Add Componentwise Default Directed Div Finite From InPlane InSpace Mirror Mul Neg RigidMotion Sub Transform Turning Velocity";

/// The files write `Trait::method(x)`, since a user's own method would win over the trait's in `x.method()`. A fused function reads that as
/// a function whose name starts with this.
pub const BY_TRAIT: &str = "by_trait_";

pub struct Index<'p> {
    space: Space,
    parts: &'p [Part],
    entries: Vec<Entry<'p>>,
    /// Those with a parameter that the parts implement.
    traits: Map<&'p str, ()>,
}

struct Entry<'p> {
    name: &'p str,
    part: &'p Part,
    /// The first line of its impl. A free function has none.
    header: Option<&'p str>,
    is_pub: bool,
    docs: &'p str,
    /// From the end of its name to its last brace.
    text: &'p str,
}

impl Entry<'_> {
    /// Whether it or its impl has this parameter, which is not that of the numbers.
    fn has_generic(&self, word: &str) -> bool {
        let lists =
            [self.header.unwrap_or_default(), self.text.split('(').next().unwrap_or_default()];
        word != "T"
            && lists
                .iter()
                .any(|it| it.contains(&format!("{word}: ")) || it.starts_with(&format!("<{word}>")))
    }
}

/// A function, in the words of a fused function.
pub struct Method {
    pub owner: Option<String>,
    pub is_public: bool,
    /// The sentence of its docs that says what to write in a fused function.
    pub remedy: Option<String>,
    /// Its parameters, its result and its body.
    pub text: String,
}

/// A struct that a fused function can take.
pub struct Plain {
    pub name: &'static str,
    pub is_public: bool,
    /// Each with its type.
    pub fields: Vec<(&'static str, String)>,
}

fn first_word(text: &str) -> &str {
    &text[..text
        .bytes()
        .position(|it| !it.is_ascii_alphanumeric() && it != b'_')
        .unwrap_or(text.len())]
}

impl<'p> Index<'p> {
    pub fn new(space: Space, parts: &'p [Part]) -> Self {
        let (mut entries, mut traits) = (Vec::new(), Map::default());
        for part in parts {
            let (text, mut header, mut docs, mut end) = (&*part.text, None, 0, 0);
            let mut open: Option<(Entry<'p>, usize)> = None;
            while let Some(length) = text[end..].find('\n') {
                let (start, line) = (end, &text[end..end + length]);
                end += length + 1;
                if let Some((entry, from)) =
                    open.take_if(|it| line == if it.0.header.is_some() { "    }" } else { "}" })
                {
                    entries.push(Entry { text: &text[from..end], ..entry });
                } else if open.is_none() {
                    let item = line.trim_start();
                    if item.starts_with("///") || item.starts_with('#') {
                        continue;
                    }
                    let is_member = item.len() < line.len();
                    if line.starts_with("impl")
                        || line.starts_with("trait")
                        || line.starts_with("pub trait")
                    {
                        header = line.starts_with("impl").then_some(line);
                        if let Some((implemented, _)) = header.and_then(|it| it.split_once(" for "))
                        {
                            for rest in implemented.split("> ").skip(1) {
                                let word = first_word(rest);
                                if rest[word.len()..].starts_with('<') {
                                    traits.insert(word, ());
                                }
                            }
                        }
                    }
                    let heads = ["fn ", "pub fn ", "pub const fn ", "pub(crate) fn "];
                    let rest = heads.iter().find_map(|head| item.strip_prefix(head));
                    if let Some(rest) = rest.filter(|_| !is_member || header.is_some()) {
                        let (name, header, is_pub) = (
                            first_word(rest),
                            header.filter(|_| is_member),
                            item.starts_with("pub "),
                        );
                        let entry = Entry {
                            name,
                            part,
                            header,
                            is_pub,
                            docs: &text[docs..start],
                            text: "",
                        };
                        open = Some((entry, end - 1 - rest.len() + name.len()));
                    }
                }
                docs = end;
            }
        }
        Self { space, parts, entries, traits }
    }

    /// All that have this name, in any impl.
    pub fn find(&self, name: &str) -> Vec<Method> {
        self.entries.iter().filter(|entry| entry.name == name).map(|it| self.method(it)).into_vec()
    }

    fn method(&self, entry: &Entry<'_>) -> Method {
        // `impl<..> Trait<..> for Owner<T> {`, or the same without a trait.
        let header = entry.header.map(|it| {
            it.rsplit_once(" for ").unwrap_or_else(|| {
                it.rsplit_once("> ")
                    .map_or(("", ""), |(rest, _)| rest.rsplit_once(' ').unwrap_or_default())
            })
        });
        let owner = header.map(|it| self.translated(first_word(it.1), entry, ""));
        let is_of = |name: &str| {
            header.is_some_and(|it| {
                it.0.contains(&format!("> {name}<")) || it.0.ends_with(&format!("> {name}"))
            })
        };
        let docs = entry
            .docs
            .split_once("In a fused function, ")
            .map(|it| it.1.lines().next().unwrap_or_default());
        let text = entry.text.replace("Angular<T>", &self.space.angular());
        let text = text.replace("::<T>", "").replace(".as_ref()", "").replace(".as_mut()", "");
        Method {
            is_public: entry.is_pub || PUBLIC_TRAITS.split(' ').any(is_of),
            remedy: docs.map(|it| it.trim_end_matches('.').to_owned()),
            text: self.translated(&text, entry, owner.as_deref().unwrap_or_default()),
            owner,
        }
    }

    /// With each alias and each constant spelled out, and with words that a fused function can have.
    fn translated(&self, mut text: &str, entry: &Entry<'_>, owner: &str) -> String {
        let (mut out, constants) = (String::new(), self.space.constants());
        while let Some(first) = text.chars().next() {
            let mut word = &text[..first_word(text).len().max(first.len_utf8())];
            text = &text[word.len()..];
            if first.is_ascii_uppercase() {
                if let Some(rest) =
                    text.strip_prefix("::").filter(|_| self.traits.get(&word).is_some())
                {
                    (word, text) = (BY_TRAIT, rest);
                } else if entry.has_generic(word) {
                    // The user may have a type of its name.
                    word = "__Generic";
                }
                for (name, of) in entry.part.aliases.iter().chain(&self.parts[0].aliases) {
                    word = if word == *name { of } else { word };
                }
                word = constants.iter().find(|it| it.0 == word).map_or(word, |it| &it.2);
            }
            out += match word {
                "self" => "this",
                "Self" => owner,
                "f64" => "T",
                _ => word,
            };
        }
        out
    }
}

/// Those that have a layout of their own. Each comes after those that it holds.
pub fn plain_structs(space: Space) -> Vec<Plain> {
    let mut all = Vec::new();
    for text in structs(space).iter().flat_map(|text| text.split("#[repr(C)]\npub struct ").skip(1))
    {
        let lines = text.lines().skip(1).take_while(|&line| line != "}").map(str::trim_start);
        let mut plain = Plain { name: first_word(text), is_public: false, fields: Vec::new() };
        for (label, of) in
            lines.filter(|it| !it.starts_with("//")).filter_map(|it| it.split_once(": "))
        {
            plain.is_public = label.starts_with("pub ");
            plain.fields.push((
                label.trim_start_matches("pub "),
                spelled_out(space, of.trim_end_matches(',')),
            ));
        }
        all.push(plain);
    }
    all
}
