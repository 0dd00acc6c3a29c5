//! A program as statements and expressions. Rust and the shading languages share their operators.

use crate::model::{FunctionId, Kind, Number, Primitive, Type};
use crate::optimize::{Node, NodeId, Program};

/// An expression that nests deeper gets a name, as compilers recurse on it.
const DEEPEST: u8 = 24;

/// What the languages write differently.
pub trait Dialect {
    /// `t{index}`, up to its `=`. The elements of an array are then read by [`Dialect::element`].
    fn declare(&self, out: &mut String, index: usize, node: &Node);
    fn element(&self, out: &mut String, array: (usize, &Node), element: usize);
    fn constant(&self, out: &mut String, value: Number);
    fn primitive(&self, out: &mut String, primitive: Primitive);
    /// A call of a generated function, from the fields of its operands.
    fn apply(&self, out: &mut String, function: FunctionId, fields: &[String]);
    fn field<'f>(&'f self, of: &'f Type, index: usize) -> &'f str;
}

pub struct Arithmetic<'a, D> {
    dialect: &'a D,
    program: &'a Program,
    /// Each one's type, and the variable that holds its fields.
    operands: Vec<(&'a Type, String)>,
    is_named: Vec<bool>,
}

impl<'a, D: Dialect> Arithmetic<'a, D> {
    pub fn new(dialect: &'a D, program: &'a Program, operands: Vec<(&'a Type, String)>) -> Self {
        let (mut is_named, mut depths) = (Vec::new(), Vec::<u8>::new());
        for (node, &uses) in program.nodes.iter().zip(&program.uses) {
            let mut depth = 0;
            node.for_each_input(|input| depth = depth.max(depths[input.0] + 1));
            let has_name = match node {
                Node::Field { .. } | Node::Element(..) => false,
                _ => uses > 1 || (uses == 1 && (depth >= DEEPEST || node.elements().is_some())),
            };
            is_named.push(has_name);
            depths.push(if has_name || uses == 0 { 0 } else { depth });
        }
        Self { dialect, program, operands, is_named }
    }

    pub fn statements(&self, out: &mut String) {
        for (index, node) in self.program.nodes.iter().enumerate() {
            if self.is_named[index] {
                self.dialect.declare(out, index, node);
                self.expression(out, NodeId(index));
                out.push_str(";\n");
            }
        }
    }

    pub fn output(&self, out: &mut String, field: usize) {
        self.operand(out, self.program.outputs[field], false);
    }

    fn operand(&self, out: &mut String, id: NodeId, is_nested: bool) {
        let is_compound = matches!(
            self.program.nodes[id.0],
            Node::Add(..)
                | Node::Subtract(..)
                | Node::Multiply(..)
                | Node::Constant(Number::Ratio(_, 2..) | Number::Rounded(..))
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

    fn binary(&self, out: &mut String, a: NodeId, operator: &str, b: NodeId) {
        let is_product = |id: NodeId| matches!(self.program.nodes[id.0], Node::Multiply(..));
        self.operand(out, a, operator == " * " && !is_product(a));
        out.push_str(operator);
        self.operand(out, b, operator == " * " || !is_product(b));
    }

    fn expression(&self, out: &mut String, id: NodeId) {
        let texts = |inputs: &[NodeId]| -> Vec<String> {
            let text = |&input: &NodeId| {
                let mut text = String::new();
                self.operand(&mut text, input, false);
                text
            };
            inputs.iter().map(text).collect()
        };
        match &self.program.nodes[id.0] {
            &Node::Field { operand, field } => {
                let (of, variable) = &self.operands[operand];
                out.push_str(variable);
                if of.kind != Kind::Number {
                    out.push('.');
                    out.push_str(self.dialect.field(of, field));
                }
            }
            Node::Constant(value) => self.dialect.constant(out, *value),
            Node::Negate(a) => {
                out.push('-');
                self.operand(out, *a, true);
            }
            Node::Add(a, b) => self.binary(out, *a, " + ", *b),
            Node::Subtract(a, b) => self.binary(out, *a, " - ", *b),
            Node::Multiply(a, b) => self.binary(out, *a, " * ", *b),
            Node::Call(primitive, inputs) => {
                self.dialect.primitive(out, *primitive);
                put!(out, "({})", texts(inputs).join(", "));
            }
            Node::Apply(function, inputs, _) => self.dialect.apply(out, *function, &texts(inputs)),
            Node::Element(array, element) => {
                self.dialect.element(out, (array.0, &self.program.nodes[array.0]), *element);
            }
        }
    }
}
