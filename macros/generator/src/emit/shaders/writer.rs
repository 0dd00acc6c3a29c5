//! Structs and functions in a shading language.

use super::language::Language;
use super::names::{HELPER, Namer};
use super::primitives::{INPUTS, built_in, operator};
use crate::algebra::{Floats, Number};
use crate::catalog::{Primitive, PrimitiveRow, Routine};
use crate::emit::{Dialect, Shape, Statements};
use crate::ir::{FunctionId, LaneOp, Op, Program};
use crate::model::Model;
use crate::optimize::Optimized;
use crate::ordered::{IntoVec, Map};
use crate::types::{Home, Kind, Type, TypeId};

pub struct Writer<'a> {
    model: &'a Model,
    optimized: &'a Optimized,
    language: Language,
    /// The name of each struct, and those of its fields, of which an array has none. Neither language has empty structs.
    structs: Map<TypeId, (String, Vec<String>)>,
    /// What the text of a fused module puts before each name that is not public. That of an algebra puts nothing.
    prefix: String,
    /// The names of a module's private functions, for those that turn out to be called.
    pub private: Map<FunctionId, String>,
    /// The functions and the primitives written so far.
    names: Map<FunctionId, String>,
    primitives: Vec<Primitive>,
    functions: String,
    /// A constant that is out of range.
    misfit: Option<f64>,
}

impl<'a> Writer<'a> {
    pub fn new(
        model: &'a Model,
        optimized: &'a Optimized,
        language: Language,
        prefix: &str,
        namer: &mut Namer,
    ) -> Self {
        let types: Vec<(TypeId, &Type)> =
            model.types.iter().filter(|of| !of.1.fields.is_empty()).into_vec();
        let names = namer.name_all(&types.iter().map(|of| &of.1.name).into_vec());
        let entry = |(&(id, of), name): (&(TypeId, &Type), String)| {
            (id, (name, Namer::new(language).name_all(&of.field_names())))
        };
        let (structs, prefix) =
            (types.iter().zip(names).map(entry).collect(), namer.spelled(prefix));
        let (private, names, primitives, functions, misfit) = Default::default();
        let mut writer = Self {
            model,
            optimized,
            language,
            structs,
            prefix,
            private,
            names,
            primitives,
            functions,
            misfit,
        };
        let mut known = Map::default();
        model
            .types
            .compounds()
            .into_iter()
            .for_each(|id| writer.name_compound(id, namer, &mut known));
        writer
    }

    fn home(&self, id: TypeId) -> Option<&'a Home> {
        self.model.types[id].homes.iter().find(|home| home.language == self.language.name())
    }

    /// Neither language has tuples, so `(Point, T)` becomes a struct `TuplePointT`. Copies of one type share the name that is `known`
    /// for their declaration.
    fn name_compound(&mut self, id: TypeId, namer: &mut Namer, known: &mut Map<String, String>) {
        let Type { kind, name, parts, labels, .. } = &self.model.types[id];
        let (own, fields) = match kind {
            Kind::Array => {
                self.structs.insert(
                    id,
                    (self.language.array(self.type_name(parts[0]), parts.len()), Vec::new()),
                );
                return;
            }
            Kind::Tuple => {
                let letters = name
                    .replace("r#", "")
                    .replace("bool", "Bool")
                    .replace(|it: char| !it.is_alphanumeric(), "");
                (
                    format!("Tuple{letters}"),
                    (0..parts.len()).map(|index| format!("item{index}")).into_vec(),
                )
            }
            _ => (name.replace("r#", ""), Namer::new(self.language).name_all(labels)),
        };
        let prefix = match self.home(id) {
            Some(home) if home.is_public => String::new(),
            Some(home) => format!("{}_", home.module),
            None => self.prefix.clone(),
        };
        let wanted = namer.spelled(&prefix) + &own;
        let declaration = self.declaration_of(id, &wanted, &fields);
        let name = match known.get(&declaration) {
            Some(name) => name.clone(),
            None if prefix.is_empty() => namer.name_all(&[wanted]).remove(0),
            None => namer.name_prefixed(&wanted),
        };
        known.insert(declaration, name.clone());
        self.structs.insert(id, (name, fields));
    }

    fn declaration_of(&self, id: TypeId, name: &str, fields: &[String]) -> String {
        let end = match self.language {
            Language::Wgsl => [",", ""],
            Language::Glsl => [";", ";"],
        };
        let mut out = format!("struct {name} {{\n");
        for (index, field) in fields.iter().enumerate() {
            let part = self.model.types[id].parts.get(index);
            let of = part.map_or(self.language.float(), |&it| self.type_name(it));
            put!(out, "    {}{}\n", self.language.typed(field, of), end[0]);
        }
        out + "}" + end[1] + "\n\n"
    }

    /// It gets a struct only once a function needs one.
    fn name_unnamed(&mut self, id: TypeId) {
        let of = &self.model.types[id];
        if of.kind == Kind::Unnamed && !of.is_empty() && self.structs.get(&id).is_none() {
            let fields = (0..of.fields.len()).map(|index| format!("item{index}")).into_vec();
            self.structs.insert(
                id,
                (
                    format!("{}{HELPER}Multivector{}", self.prefix, self.structs.iter().len()),
                    fields,
                ),
            );
        }
    }

    /// A tuple or a plain struct that only private functions have stays out. It could hold an array of arrays, which older GLSL refuses.
    fn is_declared_here(&self, id: TypeId) -> bool {
        let types = &self.model.types;
        let functions = self.names.iter().map(|name| &self.model.functions[name.0]);
        let mut passed = functions.flat_map(|it| it.parameters.iter().chain([&it.result]));
        match self.home(id) {
            Some(home) => !home.is_elsewhere,
            None if types[id].kind.is_struct() => !self.model.is_outside,
            None => {
                types[id].parts.is_empty()
                    || passed.any(|&it| types.has_part(it, &|part| part == id))
            }
        }
    }

    /// An error is a constant that `f32` cannot hold.
    pub fn finish(self) -> Result<String, f64> {
        let (mut out, mut declared) = (String::new(), Map::default());
        for (id, (name, fields)) in self.structs.iter() {
            if !fields.is_empty() && self.is_declared_here(*id) && declared.insert(name.clone(), ())
            {
                out += &self.declaration_of(*id, name, fields);
            }
        }
        self.misfit.map_or(Ok(out + &self.functions), Err)
    }

    /// Writes a function after those that it calls. `parameters` may hold more names than it needs.
    pub fn function(&mut self, id: FunctionId, name: &str, parameters: &[String]) {
        let (function, optimized) = (&self.model.functions[id], self.optimized);
        function.parameters.iter().chain([&function.result]).for_each(|&of| self.name_unnamed(of));
        let operands = parameters.iter().zip(&function.parameters);
        let shapes: Vec<(&str, Shape)> =
            operands.clone().map(|(name, &of)| (name.as_str(), Shape::Value(of))).into_vec();
        let (mut statements, mut value) = (String::new(), String::new());
        if self.names.get(&id).is_some() {
            self.call(&mut value, id, parameters);
        } else {
            value = self.body(&mut statements, &optimized[id].program, &shapes);
        }
        let stored = operands.filter(|it| self.is_stored(*it.1));
        let list: Vec<String> =
            stored.map(|(name, &of)| self.language.typed(name, self.type_name(of))).into_vec();
        self.functions += &self.language.function(
            name,
            &list,
            self.type_name(function.result),
            [&statements, &value],
        );
        self.names.insert(id, name.to_owned());
    }

    /// Writes what the program calls, and then its statements to `out`. Returns the expression of its result.
    fn body(
        &mut self,
        out: &mut String,
        program: &Program,
        parameters: &[(&str, Shape)],
    ) -> String {
        // A literal that overflows keeps its size, for the error.
        let single = program
            .on_floats(|it| if it.single().is_finite() { it.single().into() } else { it.double() });
        let program = single.as_ref().unwrap_or(program);
        self.misfit = program.constant_beyond_f32().or(self.misfit);
        for op in &program.ops {
            match *op {
                Op::Call(callee, _) => self.helper(callee),
                Op::Routine { .. } => self.helper(self.routine_stand_in()),
                Op::Primitive(primitive, _) => self.define(primitive),
                _ => {}
            }
        }
        Statements::new(self, &self.model.functions, program, parameters)
            .without_constant_expressions()
            .write(out)
    }

    fn helper(&mut self, id: FunctionId) {
        let function = &self.model.functions[id];
        if self.names.get(&id).is_none() && self.is_stored(function.result) {
            let operands: Vec<String> =
                (0..function.parameters.len()).map(|index| format!("{HELPER}{index}")).into_vec();
            let name = self.private.get(&id).cloned();
            self.function(
                id,
                &name.unwrap_or_else(|| format!("{}{HELPER}f{}", self.prefix, id.0)),
                &operands,
            );
        }
    }

    fn define(&mut self, primitive: Primitive) {
        if self.primitives.contains(&primitive) || operator(primitive).is_some() {
            return;
        }
        self.primitives.push(primitive);
        let (PrimitiveRow { name, inputs, results, conditions, gives_condition, .. }, language) =
            (primitive.row(), self.language);
        let mut statements = String::new();
        let value = built_in(primitive, language).map_or_else(
            || {
                let definition =
                    primitive.definition().expect("a primitive is built in or defined");
                self.body(&mut statements, &definition, &INPUTS.map(|it| (it, Shape::Number)))
            },
            str::to_owned,
        );
        let typed = |index: usize| {
            language
                .typed(INPUTS[index], if index < conditions { "bool" } else { language.float() })
        };
        let (name, list) =
            (format!("{}{HELPER}{name}", self.prefix), (0..inputs).map(typed).into_vec());
        let result = if gives_condition { "bool".to_owned() } else { language.floats(results) };
        self.functions += &language.function(&name, &list, &result, [&statements, &value]);
    }

    fn routine_stand_in(&self) -> FunctionId {
        self.model.exp_in_shaders.expect("only a routine that shaders have is written")
    }

    fn is_stored(&self, of: TypeId) -> bool {
        !self.model.types[of].is_empty()
    }

    fn type_name(&self, of: TypeId) -> &str {
        let is_truth = self.model.types[of].kind == Kind::Truth;
        self.structs
            .get(&of)
            .map_or(if is_truth { "bool" } else { self.language.float() }, |it| &it.0)
    }
}

/// A value without fields is written as nothing, and left out where it is an argument.
impl Dialect for Writer<'_> {
    fn declaration(&self, variable: &str, shape: Shape, is_initialized: bool) -> Option<String> {
        let of = match shape {
            Shape::Number => self.language.float().to_owned(),
            Shape::Condition => "bool".to_owned(),
            Shape::Value(of) => self.is_stored(of).then(|| self.type_name(of).to_owned())?,
            Shape::Array(count) => self.language.floats(count),
        };
        Some(match self.language {
            Language::Wgsl if is_initialized => format!("let {variable}"),
            Language::Wgsl => format!("var {variable}: {of}"),
            Language::Glsl => format!("{of} {variable}"),
        })
    }

    fn part(&self, out: &mut String, variable: &str, shape: Shape, index: usize) {
        let part = match shape {
            Shape::Value(of) if self.model.types[of].kind == Kind::Array => {
                return put!(out, "{variable}[{index}]");
            }
            Shape::Value(of) => self.structs.get(&of).map(|it| it.1[index].as_str()),
            _ => Some(["x", "y", "z", "w"][index]),
        };
        out.push_str(variable);
        part.inspect(|part| put!(out, ".{part}"));
    }

    fn shape_of_part(&self, whole: Shape, index: usize) -> Shape {
        whole.part(&self.model.types, index)
    }

    fn constant(&self, out: &mut String, value: Number) {
        put!(out, "{:?}", Floats::of(value).single());
    }

    fn primitive(&self, out: &mut String, primitive: Primitive, arguments: &[String]) {
        match operator(primitive) {
            Some(operator) => put!(out, "({} {operator} {})", arguments[0], arguments[1]),
            None => put!(
                out,
                "{}{HELPER}{}({})",
                self.prefix,
                primitive.row().name,
                arguments.join(", ")
            ),
        }
    }

    fn build(&self, out: &mut String, of: TypeId, fields: &[String]) {
        let is_short = fields.iter().map(String::len).sum::<usize>() < 60;
        match self.structs.get(&of) {
            None => out.push_str(&fields.concat()),
            Some((name, _)) if is_short => put!(out, "{name}({})", fields.join(", ")),
            Some((name, _)) => put!(out, "{name}(\n        {})", fields.join(",\n        ")),
        }
    }

    fn array(&self, out: &mut String, elements: &[String]) {
        put!(out, "{}({})", self.language.floats(elements.len()), elements.join(", "));
    }

    fn call(&self, out: &mut String, function: FunctionId, arguments: &[String]) {
        let operands = self.model.functions[function].parameters.iter().zip(arguments);
        let stored: Vec<&str> =
            operands.filter(|it| self.is_stored(*it.0)).map(|it| it.1.as_str()).into_vec();
        self.names.get(&function).inspect(|name| put!(out, "{name}({})", stored.join(", ")));
    }

    fn call_if_some(&self, _: &mut String, _: FunctionId, _: &str) {
        unreachable!("no function that can fail goes into a shader");
    }

    fn routine(&self, out: &mut String, _: Routine, argument: &str, _: &[FunctionId]) {
        self.call(out, self.routine_stand_in(), &[argument.to_owned()]);
    }

    fn lanes(&self, _: &mut String, _: LaneOp, _: &[String]) {
        unreachable!("shaders take the scalar program");
    }
}
