//! From the items of an attribute, and all that they name, to the generator's description.

use crate::syntax::body::{Author, Links, Path, Target, Unroller, Usage};
use crate::syntax::exports::Export;
use crate::syntax::function::{Function, Head};
use crate::syntax::invocation::Existing;
use crate::syntax::item::{Content, Field, Item};
use crate::syntax::linking::{Lead, Reference};
use crate::syntax::portable::{ELEMENT, OF_A_ROBOT, Origin, Portable, with_needs};
use crate::syntax::resolve::resolve;
use crate::syntax::rust::{Attribute, last_word};
use crate::syntax::scope::Scope;
use chevalley_core::Names;
use chevalley_generator::emit::shaders::Language;
use chevalley_generator::model::Description;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Home, Kind, TypeId, Types};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use std::rc::Rc;
use syn::ext::IdentExt;
use syn::{Error, Ident};

pub struct Fusion {
    pub existing: Existing,
    pub languages: Vec<(Language, Span)>,
    /// Those under the attribute, with the references and the id of each.
    pub items: Vec<Item>,
    pub references: Vec<Vec<Reference>>,
    pub ids: Vec<u64>,
    /// The key of each path whose macro has described its item.
    pub asked: Vec<String>,
    /// With those from outside, and each after those that it needs.
    pub all: Vec<Portable>,
    pub origin: Origin,
}

/// The user's own tokens, which the expansion repeats.
#[derive(Default)]
pub struct Resolved {
    /// One for each definition.
    pub functions: Vec<Head>,
    pub structs: Vec<Struct>,
    /// The constants under the attribute, and the path of each that it reads from outside. Only a `usize` has its value.
    pub constants: Vec<(Constant, Option<usize>)>,
    pub read: Vec<(Path, Option<usize>)>,
    /// A path to each plain struct that an item names.
    pub paths: Vec<(Kind, Path)>,
    /// The paths through a module that have been taken for types of the algebra.
    pub elements: Vec<Path>,
    pub exports: Vec<Export>,
    pub languages: Vec<(Language, Span)>,
    pub scalar: TokenStream,
}

pub struct Constant {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    pub name: Ident,
}

pub struct Struct {
    pub id: TypeId,
    pub attributes: TokenStream,
    pub derives: Vec<TokenStream>,
    /// The path of `Pod`, if it is among those. bytemuck's own derive takes no generic struct.
    pub pod: Option<TokenStream>,
    pub visibility: TokenStream,
    pub name: Ident,
    pub fields: Vec<Field>,
}

/// Takes in one item after another.
struct Loader<'l> {
    types: Types,
    names: Names<'l, String>,
    origin: &'l Origin,
    is_module: bool,
    asked: Vec<String>,
    functions: Vec<Function>,
    /// What each id so far stands for.
    targets: Vec<(u64, Target)>,
    /// The fields of structs from outside that the items under the attribute may not name.
    hidden: Vec<(Kind, usize)>,
    resolved: Resolved,
}

impl Fusion {
    pub fn resolve(self) -> syn::Result<(Description, Resolved)> {
        let Self { existing, languages, items, references, ids, asked, all, origin } = self;
        let Existing { generators, algebra, types, space, mut functions, scalar } = existing;
        functions.iter_mut().for_each(|function| function.is_imported = true);
        let (names, is_module) = (generators.names(), !origin.module.is_empty());
        let (targets, hidden, resolved) = Default::default();
        let mut loader = Loader {
            types,
            names,
            origin: &origin,
            is_module,
            asked,
            functions,
            targets,
            hidden,
            resolved,
        };
        let mut own = items.into_iter().map(Some).into_vec();
        for portable in &all {
            match ids
                .iter()
                .position(|&id| id == portable.id)
                .and_then(|it| Some((own[it].take()?, &references[it])))
            {
                Some((item, references)) => {
                    let (name, visibility, id) =
                        (item.name.clone(), item.visibility.tokens.clone(), portable.id);
                    loader.resolved.exports.push(Export {
                        name,
                        visibility,
                        id,
                        description: with_needs(&all, id),
                    });
                    loader.load(portable, item, Some(references))?;
                }
                None => loader.load(portable, syn::parse2(portable.source.clone())?, None)?,
            }
        }
        let Loader { mut types, names, functions, resolved, .. } = loader;
        let (definitions, functions) =
            resolve(functions, &[], &mut types, &names, &algebra, space)?.into_iter().unzip();
        let description = Description {
            generators,
            algebra,
            types,
            definitions,
            has_shaders: !languages.is_empty(),
            is_outside: true,
        };
        Ok((description, Resolved { functions, languages, scalar, ..resolved }))
    }
}

impl<'l> Loader<'l> {
    /// Only an item under the attribute has `references`.
    fn load(
        &mut self,
        portable: &Portable,
        item: Item,
        references: Option<&Vec<Reference>>,
    ) -> syn::Result<()> {
        let (links, is_own) =
            (Rc::new(self.links(portable, references.is_some())), references.is_some());
        let mut callees = Vec::new();
        for Reference { path, usage, lead, key } in references.into_iter().flatten() {
            match (links.get(path, *usage), usage) {
                (Some(Target::Function(_)), _) => callees.push(path.clone()),
                (Some(&Target::Struct(of)), Usage::Type) => {
                    self.resolved.paths.push((self.types[of].kind, path.clone()))
                }
                (Some(Target::Constant(constant, links)), Usage::Value) => {
                    if self.asked.contains(key) {
                        let value = self.unroller(links).index_of_constant(constant)?;
                        self.resolved.read.push((path.clone(), value));
                    }
                }
                _ if *lead == Lead::Element => self.resolved.elements.push(path.clone()),
                _ if *lead == Lead::Algebra => {}
                _ => {
                    return Err(Error::new(
                        path.span(),
                        format!("`{}` is another kind of item than this place needs", path.last()),
                    ));
                }
            }
        }
        let Item { attributes, visibility, name, content, .. } = item;
        let target = match content {
            Content::Function(mut function) => {
                // A function by itself is all that its shaders are for.
                function.is_public = is_own && (visibility.is_public() || !self.is_module);
                (function.is_imported, function.links) = (!is_own, links);
                function.head.callees = callees;
                self.functions.push(function.by(if portable.algebra == OF_A_ROBOT {
                    Author::Robot
                } else {
                    Author::User
                }));
                Target::Function(self.functions.len() - 1)
            }
            Content::Constant(constant) => {
                if is_own {
                    let value = self.unroller(&links).index_of_constant(&constant)?;
                    let visibility = visibility.tokens;
                    self.resolved
                        .constants
                        .push((Constant { attributes, visibility, name }, value));
                }
                Target::Constant(constant, links)
            }
            Content::Struct(fields) => {
                let (mut unroller, mut parts) = (self.unroller(&links), Vec::new());
                for field in &fields {
                    parts.push(unroller.type_of(&field.of)?);
                }
                unroller.check_parts(&parts, name.span())?;
                let id = self.add_struct(portable, &name, &fields, parts, visibility.is_public());
                if is_own {
                    let (mut derives, attributes) = split_derives(attributes)?;
                    let pod = derives.iter().position(|it| last_word(it) == "Pod");
                    let pod = pod.map(|index| derives.remove(index));
                    self.resolved.structs.push(Struct {
                        id,
                        attributes,
                        derives,
                        pod,
                        visibility: visibility.tokens,
                        name,
                        fields,
                    });
                }
                Target::Struct(id)
            }
        };
        self.targets.push((portable.id, target));
        Ok(())
    }

    fn unroller(&mut self, links: &Rc<Links>) -> Unroller<'_, 'l> {
        let mut unroller =
            Unroller::new(Scope { types: &mut self.types, names: &self.names }, &[], &[], 0);
        unroller.links = Rc::clone(links);
        unroller
    }

    fn links(&mut self, portable: &Portable, is_own: bool) -> Links {
        let hidden = if is_own { self.hidden.clone() } else { Vec::new() };
        let mut links = Links { targets: Vec::new(), hidden, is_of_attribute: true };
        let scope = Scope { types: &mut self.types, names: &self.names };
        for (key, id) in &portable.links {
            let target = match *id {
                ELEMENT => {
                    scope.type_of_name(key.rsplit(':').next().unwrap_or(key)).map(Target::Element)
                }
                _ => self
                    .targets
                    .iter()
                    .find(|target| target.0 == *id)
                    .map(|target| target.1.clone()),
            };
            links.targets.extend(target.map(|target| (key.clone(), target)));
        }
        links
    }

    fn add_struct(
        &mut self,
        portable: &Portable,
        name: &Ident,
        fields: &[Field],
        parts: Vec<TypeId>,
        is_public: bool,
    ) -> TypeId {
        let Origin { number, package, module, languages } = &portable.origin;
        let (is_elsewhere, labels) =
            (*number != self.origin.number, fields.iter().map(|it| it.name.to_string()).into_vec());
        // A kind is copied freely, and so cannot own its name.
        let id = self.types.add_plain(name.to_string().leak(), portable.id, labels, parts);
        for (index, Field { visibility, .. }) in fields.iter().enumerate() {
            let is_near =
                *package == self.origin.package && (visibility.is_restricted || module.is_empty());
            if is_elsewhere && !is_near && !visibility.is_public() {
                self.hidden.push((self.types[id].kind, index));
            }
        }
        let home = |language: &String| Home {
            language: language.clone(),
            // A struct by itself is all that its shaders are for.
            module: if module.is_empty() { name.unraw().to_string() } else { module.clone() },
            is_public: is_public || module.is_empty(),
            is_elsewhere,
        };
        self.types.declared_in(id, &languages.iter().map(home).into_vec())
    }
}

/// The derives that a struct does not have anyway, and its other attributes.
fn split_derives(attributes: Vec<Attribute>) -> syn::Result<(Vec<TokenStream>, TokenStream)> {
    let (mut derives, mut others) = (Vec::new(), Vec::new());
    for attribute in attributes {
        match attribute.is("derive") {
            true => derives.append(&mut attribute.derives_but(&[
                "Clone",
                "Copy",
                "Debug",
                "PartialEq",
            ])?),
            false => others.push(attribute),
        }
    }
    Ok((derives, quote!(#(#others)*)))
}
