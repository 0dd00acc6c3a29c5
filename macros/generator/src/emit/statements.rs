//! A lowered program as statements and expressions, in any language that has the operators of C.

use super::blocks::Blocks;
use crate::algebra::{Floats, Number};
use crate::catalog::{Primitive, Routine};
use crate::ir::{FunctionId, Functions, Id, LaneOp, Op, Program};
use crate::ordered::IntoVec;
use crate::types::{TypeId, Types};
use std::borrow::Cow;

/// An expression that nests deeper gets a name, as compilers recurse on it.
const DEEPEST: u8 = 24;
/// A block with more statements declares its variables in groups, as [`Statements::write_into`] always does.
const LONG: usize = 500;
const DECLARED_TOGETHER: usize = 32;

/// What an operation gives.
#[derive(Clone, Copy)]
pub enum Shape {
    Number,
    Condition,
    Value(TypeId),
    Array(usize),
}

impl Shape {
    /// The shape of a field, an element or a part.
    pub fn part(self, types: &Types, index: usize) -> Self {
        let Self::Value(of) = self else { return Self::Number };
        types[of].parts.get(index).map_or(Self::Number, |&part| Self::Value(part))
    }
}

/// What the languages write differently. A back end implements this, and frames each function.
pub trait Dialect {
    /// What stands before the `=`. `None` if the language does not store such a value. Unless it
    /// `is_initialized`, the sides of a choice assign it.
    fn declaration(&self, variable: &str, shape: Shape, is_initialized: bool) -> Option<String>;
    /// Declares several variables that are assigned later, if the language can infer their types. Says whether it has.
    fn declare_together(&self, _out: &mut String, _variables: &[String]) -> bool {
        false
    }
    /// Whatever must follow a variable before these of its fields or elements can be read.
    fn unpack(&self, _out: &mut String, _variable: &str, _shape: Shape, _parts: &[usize]) {}
    /// One of its fields or elements.
    fn part(&self, out: &mut String, variable: &str, shape: Shape, index: usize);
    /// It is a number, unless the whole is a tuple or an array of the user's.
    fn shape_of_part(&self, _whole: Shape, _index: usize) -> Shape {
        Shape::Number
    }
    fn constant(&self, out: &mut String, value: Number);
    /// An `expression` of literals. A back end for floats prints the value given in its place, which is rounded once.
    fn literal(&self, out: &mut String, _floats: Floats, expression: &str) {
        put!(out, "({expression})");
    }
    fn primitive(&self, out: &mut String, primitive: Primitive, arguments: &[String]);
    fn build(&self, out: &mut String, of: TypeId, fields: &[String]);
    fn array(&self, out: &mut String, elements: &[String]);
    fn call(&self, out: &mut String, function: FunctionId, arguments: &[String]);
    fn call_if_some(&self, out: &mut String, function: FunctionId, argument: &str);
    fn routine(&self, out: &mut String, routine: Routine, argument: &str, helpers: &[FunctionId]);
    fn lanes(&self, out: &mut String, op: LaneOp, inputs: &[String]);
}

pub struct Statements<'a> {
    dialect: &'a dyn Dialect,
    functions: &'a Functions,
    program: &'a Program,
    /// The variable and the shape of each.
    parameters: &'a [(&'a str, Shape)],
    is_named: Vec<bool>,
    /// The fields or elements that are read of each result.
    parts: Vec<Vec<usize>>,
    blocks: Blocks,
}

impl<'a> Statements<'a> {
    pub fn new(
        dialect: &'a dyn Dialect,
        functions: &'a Functions,
        program: &'a Program,
        parameters: &'a [(&'a str, Shape)],
    ) -> Self {
        let mut parts = vec![Vec::new(); program.ops.len()];
        for op in &program.ops {
            if let Op::Field(whole, index) | Op::Element(whole, index) = op {
                parts[whole.0].push(*index);
            }
        }
        let (mut is_named, mut depths) = (Vec::new(), Vec::<u8>::new());
        for (op, uses) in program.ops.iter().zip(program.uses()) {
            let (mut depth, has_parts) = (0, !parts[depths.len()].is_empty());
            op.for_each_input(&mut |input| depth = depth.max(depths[input.0] + 1));
            let has_name = match op {
                Op::Parameter(_) => false,
                Op::Field(..) | Op::Element(..) => has_parts,
                Op::Select(..) => true,
                _ => has_parts || uses > 1 || depth >= DEEPEST,
            };
            is_named.push(has_name);
            depths.push(if has_name { 0 } else { depth });
        }
        Self {
            dialect,
            functions,
            program,
            parameters,
            is_named,
            parts,
            blocks: Blocks::of(program),
        }
    }

    /// Gives one of two constant operands a name. WGSL would compute with two literals in `f64` as it compiles, and refuse an overflow.
    pub fn without_constant_expressions(mut self) -> Self {
        let mut is_constant = Vec::<bool>::new();
        for op in &self.program.ops {
            if let Op::Add(a, b) | Op::Subtract(a, b) | Op::Multiply(a, b) = *op {
                self.is_named[a.0] |= is_constant[a.0] && is_constant[b.0];
            }
            is_constant.push(match *op {
                Op::Negate(a) => is_constant[a.0],
                _ => matches!(op, Op::Constant(_)),
            });
        }
        self
    }

    /// Writes the statements, and returns the expression of the result.
    pub fn write(&self, out: &mut String) -> String {
        self.unpack_parameters(out);
        self.block(out, Blocks::OUTERMOST, "    ");
        self.text(self.program.result())
    }

    /// For a long program whose result is an array: writes that into the variable `array`, which starts as zeros. Each element
    /// is stored as soon as it is known, so that it need not wait in a register.
    pub fn write_into(&self, out: &mut String, array: &str) {
        let Op::Array(elements) = &self.program[self.program.result()] else {
            unreachable!("the result is an array")
        };
        let mut stores = vec![Vec::new(); self.program.ops.len()];
        for (index, &element) in elements.iter().enumerate() {
            match self.program[element] {
                Op::Constant(Number::ZERO) => {}
                Op::Negate(known) if !self.is_named[element.0] => stores[known.0].push(index),
                _ => stores[element.0].push(index),
            }
        }
        let statements = self.statements_of(Blocks::OUTERMOST);
        let (mut groups, mut is_declared) =
            (statements.chunks(DECLARED_TOGETHER).peekable(), false);

        self.unpack_parameters(out);
        for (id, stores) in (0..).map(Id).zip(&stores) {
            if let Some(group) = groups.next_if(|group| group[0] == id) {
                is_declared = self.dialect.declare_together(out, &self.texts(group));
            }
            if self.is_statement_of(id, Blocks::OUTERMOST) {
                self.statement(out, id, "    ", is_declared);
            }
            for &index in stores {
                put!(out, "    {array}[{index}] = {};\n", self.text(elements[index]));
            }
        }
    }

    fn unpack_parameters(&self, out: &mut String) {
        for (index, op) in self.program.ops.iter().enumerate() {
            if let Op::Parameter(_) = op {
                self.unpack(out, Id(index));
            }
        }
    }

    fn is_statement_of(&self, id: Id, block: usize) -> bool {
        self.is_named[id.0] && self.blocks.of_op(id) == block
    }

    fn statements_of(&self, block: usize) -> Vec<Id> {
        (0..self.program.ops.len()).map(Id).filter(|&id| self.is_statement_of(id, block)).into_vec()
    }

    fn block(&self, out: &mut String, block: usize, indent: &str) {
        let statements = self.statements_of(block);
        for group in statements.chunks(DECLARED_TOGETHER) {
            let is_declared =
                statements.len() > LONG && self.dialect.declare_together(out, &self.texts(group));
            group.iter().for_each(|&id| self.statement(out, id, indent, is_declared));
        }
    }

    fn statement(&self, out: &mut String, id: Id, indent: &str, is_declared: bool) {
        let (variable, op) = (self.variable(id), &self.program[id]);
        let is_initialized = !matches!(op, Op::Select(..));
        let Some(declaration) = self.dialect.declaration(&variable, self.shape(id), is_initialized)
        else {
            return;
        };
        if let Op::Select(condition, then, otherwise) = *op {
            let condition = self.text(condition);
            let bare = condition.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
            if !is_declared {
                put!(out, "{indent}{declaration};\n");
            }
            put!(out, "{indent}if ({}) ", bare.unwrap_or(&condition));
            let ends = [(then, " else "), (otherwise, "\n")];
            for (side, (result, end)) in self.blocks.sides(id).into_iter().zip(ends) {
                out.push_str("{\n");
                self.block(out, side, &format!("{indent}    "));
                put!(out, "{indent}    {variable} = {};\n{indent}}}{end}", self.text(result));
            }
        } else {
            put!(out, "{indent}{} = ", if is_declared { &*variable } else { &declaration });
            self.expression(out, id);
            out.push_str(";\n");
        }
        self.unpack(out, id);
    }

    fn unpack(&self, out: &mut String, id: Id) {
        if !self.parts[id.0].is_empty() {
            self.dialect.unpack(out, &self.variable(id), self.shape(id), &self.parts[id.0]);
        }
    }

    fn variable(&self, id: Id) -> Cow<'a, str> {
        match self.program[id] {
            Op::Parameter(index) => Cow::Borrowed(self.parameters[index].0),
            _ => Cow::Owned(format!("t{}", id.0)),
        }
    }

    fn shape(&self, id: Id) -> Shape {
        match &self.program[id] {
            Op::Parameter(index) => self.parameters[*index].1,
            Op::Build(of, _) => Shape::Value(*of),
            Op::Call(function, _) => Shape::Value(self.functions[*function].result),
            Op::Array(elements) => Shape::Array(elements.len()),
            Op::Primitive(it, _) if it.row().results > 1 => Shape::Array(it.row().results),
            Op::Primitive(it, _) if it.row().gives_condition => Shape::Condition,
            Op::Field(whole, index) => self.dialect.shape_of_part(self.shape(*whole), *index),
            Op::Select(_, then, _) => self.shape(*then),
            _ => Shape::Number,
        }
    }

    fn text(&self, id: Id) -> String {
        let mut text = String::new();
        self.operand(&mut text, id, false);
        text
    }

    fn texts(&self, ids: &[Id]) -> Vec<String> {
        ids.iter().map(|&id| self.text(id)).into_vec()
    }

    fn operand(&self, out: &mut String, id: Id, is_nested: bool) {
        let is_compound = matches!(
            self.program[id],
            Op::Add(..) | Op::Subtract(..) | Op::Multiply(..) | Op::Constant(Number::Ratio(_, 2..))
        );
        if self.is_named[id.0] {
            put!(out, "t{}", id.0);
        } else if is_nested && is_compound {
            out.push('(');
            self.expression(out, id);
            out.push(')');
        } else {
            self.expression(out, id);
        }
    }

    fn binary(&self, out: &mut String, a: Id, operator: &str, b: Id) {
        let is_product = |id: Id| matches!(self.program[id], Op::Multiply(..));
        self.operand(out, a, operator == " * " && !is_product(a));
        out.push_str(operator);
        self.operand(out, b, operator == " * " || !is_product(b));
    }

    fn expression(&self, out: &mut String, id: Id) {
        let dialect = self.dialect;
        match &self.program[id] {
            Op::Parameter(_) | Op::Select(..) => out.push_str(&self.variable(id)),
            Op::Field(whole, index) | Op::Element(whole, index) => {
                dialect.part(out, &self.variable(*whole), self.shape(*whole), *index);
            }
            Op::Build(of, fields) => dialect.build(out, *of, &self.texts(fields)),
            Op::Array(elements) => dialect.array(out, &self.texts(elements)),
            Op::Polynomial(_) => unreachable!("a program is lowered before it is printed"),
            Op::Constant(value) => dialect.constant(out, *value),
            Op::Literal(floats, a) => dialect.literal(out, *floats, &self.text(*a)),
            // Two signs in a row are a decrement.
            Op::Negate(a) if matches!(self.program[*a], Op::Negate(_)) => {
                put!(out, "-({})", self.text(*a))
            }
            Op::Negate(a) => {
                out.push('-');
                self.operand(out, *a, true);
            }
            Op::Add(a, b) => self.binary(out, *a, " + ", *b),
            Op::Subtract(a, b) => self.binary(out, *a, " - ", *b),
            Op::Multiply(a, b) => self.binary(out, *a, " * ", *b),
            Op::Primitive(primitive, inputs) => {
                dialect.primitive(out, *primitive, &self.texts(inputs))
            }
            Op::Call(function, inputs) => dialect.call(out, *function, &self.texts(inputs)),
            Op::CallIfSome(function, input) => {
                dialect.call_if_some(out, *function, &self.text(*input))
            }
            Op::Routine { routine, argument, helpers, .. } => {
                dialect.routine(out, *routine, &self.text(*argument), helpers);
            }
            Op::Lanes(op, inputs) => dialect.lanes(out, *op, &self.texts(inputs)),
        }
    }
}
