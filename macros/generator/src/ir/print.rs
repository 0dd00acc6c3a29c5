//! A program as text for people, an operation a line.

use super::op::{Id, Op};
use super::polynomial::{Polynomial, Source, Variable};
use super::program::Program;
use crate::ordered::IntoVec;
use crate::types::{Kind, TypeId, Types};

impl Program {
    /// Parameters are `v0`, `v1` and so on, and results `t0`, `t1` and so on. Reading a parameter or a field
    /// takes no line of its own.
    pub fn print(&self, types: &Types, parameters: &[TypeId]) -> String {
        let spelling = Spelling { program: self, types, parameters };
        let mut out = String::new();
        for (index, op) in self.ops.iter().enumerate() {
            if Id(index) == self.result() {
                put!(out, "    return {}\n", spelling.operation(op));
            } else if !matches!(op, Op::Parameter(_) | Op::Field(..)) {
                put!(out, "    t{index} = {}\n", spelling.operation(op));
            }
        }
        out
    }
}

struct Spelling<'a> {
    program: &'a Program,
    types: &'a Types,
    parameters: &'a [TypeId],
}

impl Spelling<'_> {
    fn operation(&self, op: &Op) -> String {
        let mut inputs: Vec<String> = Vec::new();
        op.for_each_input(&mut |&input| inputs.push(self.result(input)));
        let list = inputs.join(", ");
        match op {
            Op::Parameter(index) => format!("v{index}"),
            Op::Field(value, field) => match self.program[*value] {
                Op::Parameter(operand) => self.field(operand, *field),
                _ => format!("{list}.{field}"),
            },
            Op::Build(of, _) if self.types[*of].kind.is_bare() => list,
            Op::Build(of, _) if self.types[*of].kind == Kind::Array => format!("[{list}]"),
            Op::Build(of, _) if !self.types[*of].parts.is_empty() => format!("({list})"),
            Op::Build(of, _) => {
                let fields = self.types[*of].fields.iter().zip(inputs);
                let fields: Vec<String> =
                    fields.map(|(it, x)| format!("{}: {x}", it.name)).into_vec();
                format!("{} {{ {} }}", self.types[*of].name, fields.join(", "))
            }
            Op::Element(_, index) => format!("{list}[{index}]"),
            Op::Array(_) => format!("[{list}]"),
            Op::Polynomial(polynomial) => self.polynomial(polynomial),
            Op::Constant(value) => value.to_string(),
            Op::Literal(floats, _) => format!("literal({:E}, {list})", floats.double()),
            Op::Negate(_) => format!("-{list}"),
            Op::Add(..) => inputs.join(" + "),
            Op::Subtract(..) => inputs.join(" - "),
            Op::Multiply(..) => inputs.join(" * "),
            Op::Primitive(primitive, _) => format!("{}({list})", primitive.row().name),
            Op::Select(..) => format!("select({list})"),
            Op::Call(function, _) => format!("f{}({list})", function.0),
            Op::CallIfSome(function, _) => format!("{list}.map(f{})", function.0),
            Op::Routine { routine, helpers, .. } => {
                inputs.extend(helpers.iter().map(|it| format!("f{}", it.0)));
                format!("routine {}({})", routine.row().name, inputs.join(", "))
            }
            Op::Lanes(lane_op, _) => format!("lanes {lane_op:?} of {list}"),
        }
    }

    fn result(&self, id: Id) -> String {
        match &self.program[id] {
            op @ (Op::Parameter(_) | Op::Field(..)) => self.operation(op),
            _ => format!("t{}", id.0),
        }
    }

    fn field(&self, operand: usize, field: usize) -> String {
        match &self.types[self.parameters[operand]] {
            of if of.kind.is_bare() => format!("v{operand}"),
            of if !of.parts.is_empty() => format!("v{operand}.{field}"),
            of => format!("v{operand}.{}", of.fields[field].name),
        }
    }

    fn polynomial(&self, polynomial: &Polynomial) -> String {
        let variable = |it: Variable| match it.source() {
            Source::Field { operand, field } => self.field(operand, field),
            Source::Temporary(index) => self.result(Id(index)),
        };
        let mut out = String::new();
        for &(monomial, factor) in polynomial.terms() {
            let mut factors: Vec<String> = monomial.variables().map(variable).into_vec();
            if !factor.is_sign() || factors.is_empty() {
                factors.push(factor.abs().to_string());
            }
            factors.reverse();
            let sign = match (out.is_empty(), factor.is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            put!(out, "{sign}{}", factors.join(" "));
        }
        if out.is_empty() { "0".to_owned() } else { out }
    }
}
