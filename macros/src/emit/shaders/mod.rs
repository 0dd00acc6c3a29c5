//! The constants `WGSL` and `GLSL`, printed from the same programs as the Rust code.

mod names;
mod primitives;
mod reserved;
mod writer;

use crate::model::{Export, FunctionId, Model};
use crate::optimize::Codes;
use crate::ordered::Map;
use crate::syntax::{Language, Tokens};
use names::Namer;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use writer::Writer;

pub struct Shader {
    pub language: Language,
    text: String,
    /// The operations that have no form for a shader.
    omitted: Vec<String>,
    /// The user's functions that could not keep their names, by index.
    pub renamed: Map<usize, String>,
}

pub fn all(model: &Model, codes: &Codes<'_>, tokens: &Tokens) -> syn::Result<Vec<Shader>> {
    tokens
        .shaders
        .iter()
        .map(|&(language, span)| Shader::new(model, codes, tokens, language, span))
        .collect()
}

impl Shader {
    fn new(
        model: &Model,
        codes: &Codes<'_>,
        tokens: &Tokens,
        language: Language,
        span: Span,
    ) -> syn::Result<Self> {
        // Neither language has empty structs.
        let has_fields =
            |id: FunctionId| !model.types[model.functions[id].result].fields.is_empty();
        let mut own = Vec::new();
        for (index, (fused, head)) in model.fused.iter().zip(&tokens.functions).enumerate() {
            if head.restriction.is_some() || !has_fields(fused.function) {
                continue;
            }
            if codes[fused.function].cost.is_only_in_rust {
                let message = "this has no closed form, so no shader can have it: use a narrower type, or make the function `pub(crate)` to keep it out of shaders";
                let culprit = fused.routine.map_or(head.name.span(), |it| head.spans[it]);
                return Err(syn::Error::new(culprit, message));
            }
            own.push((index, fused.function, head));
        }
        let with_fields = model.exports.iter().filter(|it| has_fields(it.function));
        let (omitted, exports): (Vec<&Export>, Vec<&Export>) =
            with_fields.partition(|it| codes[it.function].cost.is_only_in_rust);

        let mut namer = Namer::new(language);
        let mut writer = Writer::new(model, codes, language, &mut namer);
        let wanted: Vec<String> = own.iter().map(|it| it.2.name.unraw().to_string()).collect();
        let own_names = namer.name_all(&wanted);
        let names = |exports: &[&Export]| {
            exports.iter().map(|it| name_of(model, it)).collect::<Vec<String>>()
        };
        let export_names = namer.name_all(&names(&exports));

        let operands = namer.clone().name_all(&["a", "b"]);
        for (export, name) in exports.iter().zip(&export_names) {
            writer.function(export.function, name, &operands);
        }
        let mut renamed = Map::default();
        for (((index, id, head), name), wanted) in own.into_iter().zip(own_names).zip(wanted) {
            let parameters: Vec<String> = head.parameters.iter().map(ToString::to_string).collect();
            writer.function(id, &name, &namer.clone().name_all(&parameters));
            if name != wanted {
                renamed.insert(index, name);
            }
        }
        let text = writer.finish().map_err(|message| syn::Error::new(span, message))?;
        Ok(Self { language, text, omitted: names(&omitted), renamed })
    }

    pub fn constant(&self) -> TokenStream {
        let (name, text) = (format_ident!("{}", self.language.name()), &self.text);
        let preamble = match self.language {
            Language::Wgsl => "any `enable`, `requires` and `diagnostic` directives",
            Language::Glsl => {
                "`#version`, any `#extension`, and in GLSL ES `precision highp float;`"
            }
        };
        let mut doc = format!(
            "The types and functions of this algebra in {name}. Put it after {preamble}, and before the rest of your shader. Its structs have the layout of those here with `f32` coefficients."
        );
        if !self.omitted.is_empty() {
            let names = self.omitted.join("`, `");
            put!(
                doc,
                "\n\nIt lacks these, which in Rust iterate or choose a route by their value: `{names}`."
            );
        }
        quote!(#[doc = #doc] pub const #name: &str = #text;)
    }
}

/// Such as `motor_transform_point`.
fn name_of(model: &Model, export: &Export) -> String {
    let parameters = model.functions[export.function].parameters.iter();
    let mut words: Vec<String> = parameters.map(|&of| snake_case(&model.types[of].name)).collect();
    words.insert(1, export.operation.to_owned());
    words.join("_")
}

fn snake_case(name: &str) -> String {
    let mut words = String::new();
    let mut is_in_word = false;
    for letter in name.trim_start_matches("r#").chars() {
        if letter.is_uppercase() && is_in_word {
            words.push('_');
        }
        is_in_word = letter.is_lowercase() || letter.is_numeric();
        words.extend(letter.to_lowercase());
    }
    words
}
