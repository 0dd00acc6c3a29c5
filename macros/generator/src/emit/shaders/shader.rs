//! Which functions a shader has, and under which names.

use super::language::Language;
use super::names::Namer;
use super::writer::Writer;
use crate::fused::Fused;
use crate::ir::FunctionId;
use crate::model::Model;
use crate::operations::Export;
use crate::optimize::Optimized;
use crate::ordered::{IntoVec, Map};

pub struct Shader {
    pub language: Language,
    pub text: String,
    /// The operations that have no form for a shader.
    omitted: Vec<String>,
    /// The user's functions that could not keep their names, by index.
    pub renamed: Map<usize, String>,
}

pub enum ShaderError {
    /// This function of the user's needs a routine that shaders lack.
    NoClosedForm { function: usize },
    /// A formula has this constant, which `f32` cannot hold.
    OutOfRange(f64),
}

impl Shader {
    /// A fused `module` gives its name, and gets only the text that goes after its algebra's.
    pub fn new(
        model: &Model,
        optimized: &Optimized,
        language: Language,
        module: Option<&str>,
    ) -> Result<Self, ShaderError> {
        // Neither language has empty structs.
        let has_fields = |id: FunctionId| !model.types[model.functions[id].result].is_empty();
        let mut own = Vec::new();
        for (index, fused) in model.fused.iter().enumerate() {
            if fused.definition.is_public && has_fields(fused.function) {
                if optimized[fused.function].cost.is_only_in_rust {
                    return Err(ShaderError::NoClosedForm { function: index });
                }
                own.push((index, fused));
            }
        }
        let with_fields = model.exports.iter().filter(|export| has_fields(export.function));
        let (omitted, exports): (Vec<&Export>, Vec<&Export>) =
            with_fields.partition(|it| optimized[it.function].cost.is_only_in_rust);

        let mut namer = Namer::new(language);
        let prefix = module.map(|name| format!("{name}_")).unwrap_or_default();
        let mut writer = Writer::new(model, optimized, language, &prefix, &mut namer);
        let wanted: Vec<&String> = own.iter().map(|it| &it.1.definition.name).into_vec();
        let own_names = namer.name_all(&wanted);
        let names =
            |exports: &[&Export]| exports.iter().map(|export| name_of(model, export)).into_vec();
        let export_names = namer.name_all(&names(&exports));
        for Fused { definition, function, .. } in model.fused.iter().filter(|_| module.is_some()) {
            if !definition.is_public && !definition.is_imported {
                // In a module `motor`, a function `reverse` would get a name of the algebra's.
                let name = format!("{prefix}{}", definition.name);
                let is_near =
                    model.types.iter().any(|of| name.starts_with(&(snake_case(&of.1.name) + "_")));
                writer.private.insert(
                    *function,
                    namer.name_all(&[name + if is_near { "_" } else { "" }]).remove(0),
                );
            }
        }

        let operands = namer.clone().name_all(&["a", "b"]);
        for (export, name) in exports.iter().zip(&export_names) {
            writer.function(export.function, name, &operands);
        }
        let mut renamed = Map::default();
        for ((index, Fused { function, definition, .. }), name) in own.into_iter().zip(own_names) {
            writer.function(*function, &name, &namer.clone().name_all(&definition.parameter_names));
            if name != definition.name {
                renamed.insert(index, name);
            }
        }
        let text = writer.finish().map_err(ShaderError::OutOfRange)?;
        Ok(Self { language, text, omitted: names(&omitted), renamed })
    }

    /// The doc comment of its constant, in an algebra.
    pub fn doc(&self) -> String {
        let name = self.language.name();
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
        doc
    }
}

/// Such as `motor_transform_point`.
fn name_of(model: &Model, export: &Export) -> String {
    let parameters = model.functions[export.function].parameters.iter();
    let mut words: Vec<String> = parameters.map(|&of| snake_case(&model.types[of].name)).into_vec();
    words.insert(1, export.name.to_owned());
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
