//! The names of an algebra's generators.

use crate::Error;
use chevalley_core::{NameError, Names, shared_prefix};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Generators {
    prefix: String,
    labels: Vec<String>,
}

impl Generators {
    pub fn numbered(first: usize, dimension: usize) -> Self {
        let labels = (first..first + dimension).map(|index| index.to_string());
        Self { prefix: "e".to_owned(), labels: labels.collect() }
    }

    pub fn named(names: &[impl AsRef<str>]) -> Result<Self, Error> {
        let prefix = if names.is_empty() { "e" } else { shared_prefix(names) };
        let refuse = |name: &str, reason| Err(Error::BadName { name: name.to_owned(), reason });
        let mut labels: Vec<String> = Vec::new();
        for name in names.iter().map(AsRef::as_ref) {
            let label = &name[prefix.len()..];
            if !is_identifier(name) || label.contains('_') {
                return refuse(name, "a generator's is an ASCII letter, then letters or digits");
            }
            if labels.iter().any(|earlier| earlier == label) {
                return refuse(name, "two generators have it");
            }
            labels.push(label.to_owned());
        }
        let generators = Self { prefix: prefix.to_owned(), labels };
        let could_be_a_blade = |word: &str| match word.strip_prefix(prefix) {
            Some(label) if word == "s" => generators.labels.iter().any(|known| known == label),
            _ => word != "s" && generators.names().parse(word) != Err(NameError::Unknown),
        };
        match ["s", "inf"].into_iter().find(|word| could_be_a_blade(word)) {
            Some(word) => refuse(word, "a blade would have it, and it means a number"),
            None => Ok(generators),
        }
    }

    pub fn names(&self) -> Names<'_, String> {
        Names { prefix: &self.prefix, labels: &self.labels }
    }

    pub fn whole_names(&self) -> Vec<String> {
        self.labels.iter().map(|label| format!("{}{label}", self.prefix)).collect()
    }
}

pub(crate) fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
