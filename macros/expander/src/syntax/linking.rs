//! Where each path of some items leads, and from that their order and their portable form.

use super::body::{Path, Usage};
use super::item::Item;
use super::portable::{ANY_ALGEBRA, ELEMENT, Origin, Portable, hash};
use super::scope::Scope;
use chevalley_generator::ordered::IntoVec;
use syn::ext::IdentExt;
use syn::{Error, Ident};

/// No fused item is found under these, so the error can be ours and not the compiler's.
const PLAIN_RUST: &str = "Box EulerOrder Option Result Self String Vec alloc core f32 f64 std";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lead {
    /// To the item with this index.
    Own(usize),
    /// To a type or a blade of the algebra, by its name.
    Algebra,
    /// To such a type, through a module.
    Element,
    /// To an item that a macro has to describe.
    Outside,
}

/// A path that leads somewhere. Of `Type::name`, it is the type's.
pub struct Reference {
    pub path: Path,
    pub usage: Usage,
    pub key: String,
    pub lead: Lead,
}

/// Those of the item at an `index`, each once.
fn references(items: &[Item], index: usize, scope: &Scope<'_>) -> Vec<Reference> {
    let (reader, mut all) = (&items[index].reader, Vec::<Reference>::new());
    let own = |path: &Path, usage: Usage| {
        let is_here =
            path.parent().is_none_or(|parent| parent.word().is_some_and(|it| it == "self"));
        let name = Some(path.last().unraw().to_string()).filter(|_| is_here)?;
        items.iter().position(|it| it.usage() == usage && it.name.unraw() == name)
    };
    for (path, usage) in &reader.mentions {
        let is_type = |owner: &Path| {
            scope.find_type(owner.last()).is_some() || own(owner, Usage::Type).is_some()
        };
        let (path, usage) =
            match path.parent().filter(|owner| *usage != Usage::Type && is_type(owner)) {
                Some(owner) => (owner, Usage::Type),
                None => (path.clone(), *usage),
            };
        let key = path.key(usage);
        if all.iter().all(|known| known.key != key) {
            let lead = own(&path, usage)
                .map(Lead::Own)
                .or_else(|| lead(&path, usage, &reader.constants, scope));
            all.extend(lead.map(|lead| Reference { path, usage, key, lead }));
        }
    }
    all
}

/// `None` for a variable, one of the `constants` of a block, a plain number, and what can only be a mistake.
fn lead(path: &Path, usage: Usage, constants: &[Ident], scope: &Scope<'_>) -> Option<Lead> {
    let (name, is_word) = (path.last().unraw().to_string(), path.word().is_some());
    let is_capital = name.starts_with(char::is_uppercase);
    match (usage, scope.find_type(path.last())) {
        (Usage::Type, Some(of)) if !is_word => {
            Some(Lead::Element).filter(|_| !scope.types[of].kind.is_bare())
        }
        (Usage::Type, Some(of)) => Some(Lead::Algebra).filter(|_| !scope.types[of].kind.is_bare()),
        (Usage::Value, _) if is_word && scope.blade(&name).is_some() => Some(Lead::Algebra),
        (Usage::Value, _)
            if is_word && (!is_capital || name == "PI" || constants.contains(path.last())) =>
        {
            None
        }
        (Usage::Type, _) if !is_capital => None,
        (Usage::Call, _) if is_capital => None,
        _ if PLAIN_RUST.split(' ').any(|word| path.segments[0] == word)
            && !(is_word && usage == Usage::Call) =>
        {
            None
        }
        _ => Some(Lead::Outside),
    }
}

/// The indices of the items, each after those that it names. An error comes with that order, if some name one another.
pub fn order(references: &[Vec<Reference>]) -> (Vec<usize>, Option<Error>) {
    let (mut order, mut circle, mut is_seen) = (Vec::new(), None, vec![false; references.len()]);
    for first in 0..references.len() {
        let mut trail = if std::mem::replace(&mut is_seen[first], true) {
            Vec::new()
        } else {
            vec![(first, 0)]
        };
        while let Some((index, next)) = trail.pop() {
            let Some(reference) = references[index].get(next) else {
                order.push(index);
                continue;
            };
            trail.push((index, next + 1));
            match reference.lead {
                Lead::Own(other) if !std::mem::replace(&mut is_seen[other], true) => {
                    trail.push((other, 0))
                }
                Lead::Own(other) if !order.contains(&other) => {
                    let message = format!(
                        "`{}` is defined by itself: a fused function has no recursion, so write a `for` loop",
                        reference.path.last()
                    );
                    circle = circle.or(Some(Error::new(reference.path.span(), message)));
                }
                _ => {}
            }
        }
    }
    (order, circle)
}

/// Items that are being made portable, after those from outside that they name.
pub struct Linker<'l> {
    pub all: Vec<Portable>,
    /// The key of each path that leads outside, with the id of its item.
    pub outside: Vec<(String, u64)>,
    /// The index and the id of each that has been added.
    ids: Vec<(usize, u64)>,
    origin: &'l Origin,
    algebra: u64,
}

impl<'l> Linker<'l> {
    pub fn new(origin: &'l Origin, algebra: u64) -> Self {
        Self { all: Vec::new(), outside: Vec::new(), ids: Vec::new(), origin, algebra }
    }

    /// That of the item with this `index`, once it has been added. Until then, one that leads nowhere.
    pub fn id(&self, index: usize) -> u64 {
        self.ids.iter().find(|it| it.0 == index).map_or(u64::MAX, |it| it.1)
    }

    /// The item with this `index`. Those that it names have been added.
    pub fn add(&mut self, index: usize, item: &Item, references: &[Reference]) {
        let (mut links, mut has_algebra) = (Vec::new(), false);
        for Reference { key, lead, .. } in references {
            let id = match lead {
                Lead::Own(other) => Some(self.id(*other)),
                Lead::Outside => self.outside.iter().find(|it| it.0 == *key).map(|it| it.1),
                Lead::Element => Some(ELEMENT),
                Lead::Algebra => None,
            };
            has_algebra |= matches!(lead, Lead::Algebra | Lead::Element)
                || self.all.iter().any(|it| Some(it.id) == id && it.algebra != ANY_ALGEBRA);
            links.extend(id.map(|id| (key.clone(), id)));
        }
        let algebra = if has_algebra { self.algebra } else { ANY_ALGEBRA };
        // Should two origins ever have one number, items that share an id still mean the same.
        let id = hash(&format!("{} {index} {links:?} {}", self.origin.number, item.source));
        self.ids.push((index, id));
        self.all.push(Portable {
            id,
            algebra,
            origin: self.origin.clone(),
            links,
            source: item.source.clone(),
        });
    }
}

pub fn all_references(items: &[Item], scope: &Scope<'_>) -> Vec<Vec<Reference>> {
    (0..items.len()).map(|index| references(items, index, scope)).into_vec()
}
