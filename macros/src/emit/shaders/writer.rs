//! Structs and functions in a shading language.

use super::names::{HELPER, Namer};
use super::primitives;
use crate::emit::arithmetic::{Arithmetic, Dialect};
use crate::model::{Call, FunctionId, Kind, Model, Number, Primitive, Type, TypeId};
use crate::optimize::{Codes, Instructions, Node};
use crate::ordered::Map;
use crate::syntax::Language;
use std::cell::{Cell, RefCell};

pub struct Writer<'a> {
    model: &'a Model,
    codes: &'a Codes<'a>,
    language: Language,
    /// By its name in Rust, the name of each struct and those of its fields.
    structs: Map<&'a str, (String, Vec<String>)>,
    /// The functions written so far.
    names: Map<FunctionId, String>,
    functions: String,
    /// The functions of plain numbers that those call.
    primitives: RefCell<Map<&'static str, ()>>,
    /// A constant that is out of range.
    misfit: Cell<Option<f64>>,
}

impl<'a> Writer<'a> {
    pub fn new(
        model: &'a Model,
        codes: &'a Codes<'a>,
        language: Language,
        namer: &mut Namer,
    ) -> Self {
        let types: Vec<&Type> =
            model.types.iter().map(|(_, it)| it).filter(|it| !it.fields.is_empty()).collect();
        let names = namer.name_all(&types.iter().map(|it| &it.name).collect::<Vec<&String>>());
        let entry = |(of, name): (&&'a Type, String)| {
            (of.name.as_str(), (name, Namer::new(language).name_all(&of.field_names())))
        };
        let structs = types.iter().zip(names).map(entry).collect();
        let (names, functions, primitives, misfit) = Default::default();
        Self { model, codes, language, structs, names, functions, primitives, misfit }
    }

    pub fn finish(self) -> Result<String, String> {
        let mut out = String::new();
        let end = if self.language == Language::Wgsl { [",", ""] } else { [";", ";"] };
        for (_, (name, fields)) in self.structs.iter() {
            put!(out, "struct {name} {{\n");
            for field in fields {
                put!(out, "    {}{}\n", self.typed(field, self.float()), end[0]);
            }
            put!(out, "}}{}\n\n", end[1]);
        }
        let called = self.primitives.borrow();
        out += &primitives::definitions(called.iter().map(|it| it.0), self.language)?;
        self.misfit.get().map_or_else(|| Ok(out + &self.functions), |constant| {
            Err(format!("a formula has the constant {constant:E}, which the `f32` of a shader cannot hold: choose other units"))
        })
    }

    /// Writes a function after those that it calls. `parameters` may hold more names than it needs.
    pub fn function(&mut self, id: FunctionId, name: &str, parameters: &[String]) {
        let (model, code) = (self.model, &self.codes[id]);
        let stand_ins = match code.body {
            Instructions::Calls([Call::Routine { .. }]) => model.exp_in_shaders,
            _ => None,
        };
        for callee in code.callees().into_iter().chain(stand_ins) {
            if self.names.get(&callee).is_none() && self.is_stored(model.functions[callee].result) {
                let operands = 0..model.functions[callee].parameters.len();
                let operands: Vec<String> =
                    operands.map(|index| format!("{HELPER}{index}")).collect();
                self.function(callee, &format!("{HELPER}f{}", callee.0), &operands);
            }
        }
        let function = &model.functions[id];
        let operands: Vec<(TypeId, String)> =
            function.parameters.iter().copied().zip(parameters.iter().cloned()).collect();
        let stored = operands.iter().filter(|it| self.is_stored(it.0));
        let list: Vec<String> =
            stored.map(|(of, name)| self.typed(name, self.type_name(*of))).collect();
        let (list, result) = (list.join(", "), self.type_name(function.result));
        let mut out = match self.language {
            Language::Wgsl => format!("fn {name}({list}) -> {result} {{\n"),
            Language::Glsl => format!("{result} {name}({list}) {{\n"),
        };
        match (&code.body, self.names.get(&id)) {
            (_, Some(_)) => {
                put!(out, "    return {};\n", self.call(id, operands.iter().map(|it| it.1.clone())))
            }
            (Instructions::Calls(calls), _) => self.calls(&mut out, calls, &operands),
            (Instructions::Arithmetic(program), _) => {
                let operands = operands.into_iter().map(|(of, name)| (&model.types[of], name));
                let arithmetic = Arithmetic::new(self, program, operands.collect());
                arithmetic.statements(&mut out);
                let fields = (0..program.outputs.len()).map(|field| {
                    let mut text = String::new();
                    arithmetic.output(&mut text, field);
                    text
                });
                put!(
                    out,
                    "    return {};\n",
                    self.construct(function.result, &fields.collect::<Vec<String>>())
                );
            }
        }
        self.functions += &(out + "}\n\n");
        self.names.insert(id, name.to_owned());
    }

    fn calls(&self, out: &mut String, calls: &[Call], operands: &[(TypeId, String)]) {
        let name =
            |local: usize| operands.get(local).map_or(format!("t{local}"), |it| it.1.clone());
        for (index, call) in calls.iter().enumerate() {
            let (callee, arguments) = match (call, self.model.exp_in_shaders) {
                (Call::Function(callee, arguments), _) => (*callee, &arguments[..]),
                (Call::Routine { argument, .. }, Some(exp)) => {
                    (exp, std::slice::from_ref(argument))
                }
                _ => unreachable!("no function with another routine is written"),
            };
            let result = self.model.functions[callee].result;
            if self.is_stored(result) {
                let value = self.call(callee, arguments.iter().map(|it| name(it.0)));
                match index + 1 == calls.len() {
                    true => out.push_str("    return "),
                    false => self.variable(out, operands.len() + index, self.type_name(result)),
                }
                put!(out, "{value};\n");
            }
        }
    }

    /// An operand without fields is left out.
    fn call(&self, id: FunctionId, arguments: impl Iterator<Item = String>) -> String {
        let operands = self.model.functions[id].parameters.iter().zip(arguments);
        let stored: Vec<String> =
            operands.filter(|it| self.is_stored(*it.0)).map(|it| it.1).collect();
        format!("{}({})", self.names[&id], stored.join(", "))
    }

    fn construct(&self, of: TypeId, fields: &[String]) -> String {
        let is_short = fields.iter().map(String::len).sum::<usize>() < 60;
        match self.model.types[of].kind {
            Kind::Number => fields.concat(),
            _ if is_short => format!("{}({})", self.type_name(of), fields.join(", ")),
            _ => format!("{}(\n        {})", self.type_name(of), fields.join(",\n        ")),
        }
    }

    fn variable(&self, out: &mut String, index: usize, of: &str) {
        put!(out, "    {} t{index} = ", if self.language == Language::Wgsl { "let" } else { of });
    }

    fn is_stored(&self, of: TypeId) -> bool {
        !self.model.types[of].fields.is_empty()
    }

    fn typed(&self, name: &str, of: &str) -> String {
        match self.language {
            Language::Wgsl => format!("{name}: {of}"),
            Language::Glsl => format!("{of} {name}"),
        }
    }

    fn type_name(&self, of: TypeId) -> &str {
        self.structs.get(&self.model.types[of].name.as_str()).map_or(self.float(), |it| &it.0)
    }

    fn float(&self) -> &'static str {
        if self.language == Language::Wgsl { "f32" } else { "float" }
    }
}

impl Dialect for Writer<'_> {
    fn declare(&self, out: &mut String, index: usize, node: &Node) {
        let of = match node {
            Node::Apply(function, ..) => {
                self.type_name(self.model.functions[*function].result).to_owned()
            }
            _ => node.elements().map_or(self.float().to_owned(), |count| format!("vec{count}")),
        };
        self.variable(out, index, &of);
    }

    fn element(&self, out: &mut String, (array, node): (usize, &Node), element: usize) {
        let field = match node {
            Node::Apply(function, ..) => {
                self.field(&self.model.types[self.model.functions[*function].result], element)
            }
            _ => ["x", "y", "z", "w"][element],
        };
        put!(out, "t{array}.{field}");
    }

    fn constant(&self, out: &mut String, value: Number) {
        let single = value.to_f64() as f32;
        if !single.is_normal() && value != Number::ZERO {
            self.misfit.set(Some(value.to_f64()));
        }
        put!(out, "{single:?}");
    }

    fn primitive(&self, out: &mut String, primitive: Primitive) {
        self.primitives.borrow_mut().insert(primitive.name, ());
        put!(out, "{HELPER}{}", primitive.name);
    }

    fn apply(&self, out: &mut String, function: FunctionId, fields: &[String]) {
        // A routine takes one value.
        let operand = self.construct(self.model.functions[function].parameters[0], fields);
        out.push_str(&self.call(function, [operand].into_iter()));
    }

    fn field<'f>(&'f self, of: &'f Type, index: usize) -> &'f str {
        &self.structs[&of.name.as_str()].1[index]
    }
}
