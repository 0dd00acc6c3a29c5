//! What an invocation leaves for the attribute: its algebra, and on request its functions.

use super::body::Usage;
use super::item::Item;
use super::linking::{Linker, all_references, order};
use super::portable::{Origin, hash, with_needs};
use super::scope::Scope;
use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

/// An item that gets a macro of its name.
pub struct Export {
    pub name: Ident,
    pub visibility: TokenStream,
    /// It is that of no other item in the crate.
    pub id: u64,
    /// Its portable form, after all that it needs. It is empty if the item has a mistake.
    pub description: TokenStream,
}

/// The input of an invocation without its functions.
pub struct Foundation {
    pub tokens: TokenStream,
    /// Whether its functions are exported.
    pub has_functions: bool,
    pub is_for_other_crates: bool,
}

/// The name under which the attribute looks for an algebra. The compiler shows it if a module has none.
pub const ALGEBRA: &str = "__clifford_algebra";
/// Without `export`, that only leads on to this, which the compiler shows to another crate as private.
pub const PRIVATE_ALGEBRA: &str = "__algebra_without_export";

impl Foundation {
    /// The algebra comes first. Its description is `number { input } [ functions that are not exported ] { constants }`.
    pub fn exports(&self, items: &[Item], scope: &Scope<'_>) -> Vec<Export> {
        let Self { tokens, has_functions, is_for_other_crates } = self;
        let algebra = hash(&tokens.to_string());
        let origin = if *is_for_other_crates {
            Origin::new(tokens)
        } else {
            Origin { number: algebra, ..Origin::default() }
        };
        let mut linker = Linker::new(&origin, algebra);
        let (mut exports, mut kept, mut constants) = (Vec::new(), Vec::new(), TokenStream::new());
        if *has_functions || items.iter().any(|item| item.usage() == Usage::Value) {
            // Constants that name one another are no mistake until a function reads them.
            let references = all_references(items, scope);
            for index in order(&references).0 {
                linker.add(index, &items[index], &references[index]);
                let last = linker.all.last().filter(|_| items[index].usage() == Usage::Value);
                constants = quote!(#constants #last);
            }
        }
        for (index, Item { name, visibility, .. }) in
            items.iter().enumerate().filter(|it| it.1.usage() == Usage::Call)
        {
            let (id, name) = (linker.id(index), name.clone());
            match has_functions {
                true => exports.push(Export {
                    name,
                    visibility: visibility.or_public(),
                    id,
                    description: with_needs(&linker.all, id),
                }),
                false => kept.push(name),
            }
        }
        exports.insert(
            0,
            Export::algebra(
                *is_for_other_crates,
                origin.number,
                quote!(#algebra { #tokens } [#(#kept)*] { #constants }),
            ),
        );
        exports
    }
}

impl Export {
    pub fn algebra(is_for_other_crates: bool, id: u64, description: TokenStream) -> Self {
        let (name, visibility) = if is_for_other_crates {
            (ALGEBRA, quote!(pub))
        } else {
            (PRIVATE_ALGEBRA, quote!(pub(crate)))
        };
        Self { name: Ident::new(name, proc_macro2::Span::call_site()), visibility, id, description }
    }
}
