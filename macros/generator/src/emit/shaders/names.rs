//! Names that a shading language accepts, as near to the Rust ones as can be.

use super::language::Language;
use super::reserved;
use crate::ordered::{IntoVec, Map};

/// What our own helpers start with.
pub const HELPER: &str = "ga_";

/// The names of one scope.
#[derive(Clone)]
pub struct Namer {
    language: Language,
    taken: Map<String, ()>,
}

impl Namer {
    pub fn new(language: Language) -> Self {
        Self { language, taken: Map::default() }
    }

    /// A name for each. Those that can keep theirs choose first.
    pub fn name_all<S: AsRef<str>>(&mut self, wanted: &[S]) -> Vec<String> {
        let wanted = wanted.iter().map(|it| it.as_ref().trim_start_matches("r#"));
        let mut keep = |name: &str| {
            (self.spelled(name) == name
                && !self.is_reserved(name)
                && self.taken.insert(name.to_owned(), ()))
            .then(|| name.to_owned())
        };
        let kept: Vec<Option<String>> = wanted.clone().map(&mut keep).into_vec();
        wanted.zip(kept).map(|(name, kept)| kept.unwrap_or_else(|| self.rename(name))).into_vec()
    }

    /// A name for a struct, which has a module's name before it. Neither language has such a word.
    pub fn name_prefixed(&mut self, wanted: &str) -> String {
        let name = self.spelled(wanted);
        if self.taken.insert(name.clone(), ()) { name } else { self.rename(&name) }
    }

    /// `name_`, then `name_2_` and so on. Nothing reserved ends in an underscore.
    fn rename(&mut self, name: &str) -> String {
        let stem = self.spelled(name);
        let stem = stem.trim_end_matches('_');
        let stem = if stem.is_empty() || stem == "gl" { "x" } else { stem };
        let mut candidates =
            (1..).map(|k| if k == 1 { format!("{stem}_") } else { format!("{stem}_{k}_") });
        candidates.find(|it| self.taken.insert(it.clone(), ())).unwrap_or_default()
    }

    /// Neither language takes two underscores everywhere, and GLSL takes only ASCII and no `gl_`.
    pub fn spelled(&self, name: &str) -> String {
        let is_glsl = match self.language {
            Language::Wgsl => false,
            Language::Glsl => true,
        };
        let mut spelled = String::from(if is_glsl && name.starts_with("gl_") { "x" } else { "" });
        for letter in name.chars() {
            if is_glsl && !letter.is_ascii() {
                put!(spelled, "u{:x}", u32::from(letter));
            } else if letter != '_' || !spelled.ends_with('_') {
                spelled.push(letter);
            }
        }
        spelled
    }

    fn is_reserved(&self, name: &str) -> bool {
        let is_temporary = name.strip_prefix('t').is_some_and(|rest| rest.parse::<usize>().is_ok());
        let is_ours = is_temporary || (name.starts_with(HELPER) && !name.ends_with('_'));
        is_ours
            || match self.language {
                Language::Wgsl => reserved::in_wgsl(name),
                Language::Glsl => reserved::in_glsl(name),
            }
    }
}
