//! The operations of a program in Rust.

use super::printer::{Printer, construct};
use crate::algebra::{Floats, Number};
use crate::catalog::{Primitive, Routine};
use crate::emit::{Dialect, Shape};
use crate::ir::{FunctionId, Functions, LaneOp};
use crate::ordered::Both;
use crate::types::{Kind, Type, TypeId, Types};

/// It needs no more of an algebra than this, so it also prints programs that were not derived from one.
pub struct Rust<'a> {
    pub types: &'a Types,
    pub functions: &'a Functions,
    /// Whether the code stands outside the module of the types, and so cannot name what is private there. It then holds plain
    /// structs as tuples.
    pub is_outside: bool,
}

impl Printer<'_> {
    pub fn dialect(&self) -> Rust<'_> {
        Rust {
            types: &self.model.types,
            functions: &self.model.functions,
            is_outside: self.model.is_outside,
        }
    }

    /// A constant of either sign.
    pub(super) fn signed(&self, value: Number) -> String {
        let mut size = String::new();
        self.dialect().constant(&mut size, value.abs());
        if value.is_negative() { format!("-({size})") } else { size }
    }
}

impl Rust<'_> {
    /// `None` for an array of numbers, which is taken apart by a pattern.
    fn struct_of(&self, shape: Shape) -> Option<&Type> {
        let Shape::Value(of) = shape else { return None };
        Some(&self.types[of]).filter(|it| it.kind != Kind::Unnamed)
    }
}

impl Dialect for Rust<'_> {
    fn declaration(&self, variable: &str, _: Shape, _: bool) -> Option<String> {
        Some(format!("let {variable}"))
    }

    /// Each `let` opens a scope inside the last, and with debug information LLVM runs out of stack at some thousands.
    fn declare_together(&self, out: &mut String, variables: &[String]) -> bool {
        put!(out, "let ({},);", variables.join(","));
        true
    }

    /// Each `Deref` and each index would cost the compiler more than the arithmetic around it.
    fn unpack(&self, out: &mut String, variable: &str, shape: Shape, parts: &[usize]) {
        match self.struct_of(shape) {
            Some(of) if of.is_unit => put!(out, "let {variable}_fields = *{variable};"),
            Some(_) => {}
            None => {
                let mut is_read = vec![false; parts.iter().copied().max().unwrap_or(0) + 1];
                parts.iter().for_each(|&index| is_read[index] = true);
                out.push_str("let [");
                for (index, is_read) in is_read.into_iter().enumerate() {
                    match is_read {
                        true => put!(out, "{variable}_{index},"),
                        false => out.push_str("_,"),
                    }
                }
                put!(out, "..] = {variable};");
            }
        }
    }

    fn part(&self, out: &mut String, variable: &str, shape: Shape, index: usize) {
        out.push_str(variable);
        let Some(of) = self.struct_of(shape) else { return put!(out, "_{index}") };
        match of.kind {
            Kind::Number | Kind::Truth => {}
            Kind::Tuple => put!(out, ".{index}"),
            Kind::Array => put!(out, "[{index}]"),
            Kind::Plain(..) if self.is_outside => put!(out, ".{index}"),
            Kind::Plain(..) => put!(out, ".{}", of.labels[index]),
            _ => {
                out.push_str(if of.is_unit { "_fields." } else { "." });
                out.push_str(&of.fields[index].name);
            }
        }
    }

    fn shape_of_part(&self, whole: Shape, index: usize) -> Shape {
        whole.part(self.types, index)
    }

    fn constant(&self, out: &mut String, value: Number) {
        match value {
            Number::ZERO => out.push_str("T::zero()"),
            Number::ONE => out.push_str("T::one()"),
            Number::Ratio(whole, 1) => put!(out, "_c::integer::<T>({whole})"),
            Number::Ratio(above, below) => {
                let quotient = format!("_c::integer::<T>({above}) / _c::integer::<T>({below})");
                // Only exact operands give a quotient that is rounded once.
                match above.max(below) <= 1 << f32::MANTISSA_DIGITS {
                    true => out.push_str(&quotient),
                    false => self.literal(out, Floats::of(value), &quotient),
                }
            }
            // The coefficients must not be the ones to divide by zero, as some would panic.
            Number::Rounded(..) if value.to_f64().is_infinite() => {
                out.push_str("_c::from_f64::<T>(1.0 / 0.0)")
            }
            Number::Rounded(..) if value.to_f64().is_nan() => {
                out.push_str("_c::from_f64::<T>(0.0 / 0.0)")
            }
            Number::Rounded(..) => put!(out, "_c::from_f64::<T>({:E})", value.to_f64()),
        }
    }

    fn literal(&self, out: &mut String, floats: Floats, expression: &str) {
        let [single, double] = [format!("{:E}", floats.single()), format!("{:E}", floats.double())]
            .both(|digits| digits.replace("inf", "1.0 / 0.0"));
        put!(out, "_c::literal::<T>({single},{double},{expression})");
    }

    fn primitive(&self, out: &mut String, primitive: Primitive, arguments: &[String]) {
        let coefficients = if arguments.is_empty() { "::<T>" } else { "" };
        put!(out, "_c::{}{coefficients}({})", primitive.row().name, arguments.join(","));
    }

    fn build(&self, out: &mut String, of: TypeId, fields: &[String]) {
        let (of, list) = (&self.types[of], || fields.join(","));
        match of.kind {
            _ if !self.is_outside => construct(out, of, fields),
            Kind::Plain(..) => put!(out, "({},)", list()),
            kind if kind.is_struct() && (of.is_unit || of.is_empty()) => {
                let unchecked = if of.is_unit { "_unchecked" } else { "" };
                put!(out, "{}::from_array{unchecked}([{}])", of.name, list());
            }
            _ => construct(out, of, fields),
        }
    }

    fn array(&self, out: &mut String, elements: &[String]) {
        put!(out, "[{}]", elements.join(","));
    }

    fn call(&self, out: &mut String, function: FunctionId, arguments: &[String]) {
        // The compiler is quicker to infer the coefficients than to check them.
        let mut parameters = self.functions[function].parameters.iter();
        let is_inferred = parameters.any(|&it| self.types.has_coefficients(it));
        let coefficients = if is_inferred { "" } else { "::<T>" };
        put!(out, "f{}{coefficients}({})", function.0, arguments.join(","));
    }

    fn call_if_some(&self, out: &mut String, function: FunctionId, argument: &str) {
        put!(out, "{argument}.map(f{}::<T>)", function.0);
    }

    fn routine(&self, out: &mut String, routine: Routine, argument: &str, helpers: &[FunctionId]) {
        put!(out, "_c::{}({argument}", routine.row().name);
        // A routine takes one lane at a time.
        let coefficient = match routine {
            Routine::Along => "_c::DualNumber<_c::Lane<T>>",
            Routine::AlongTwice => "_c::DualNumber<_c::DualNumber<_c::Lane<T>>>",
            _ if routine.row().can_fail => "T",
            _ => "_c::Lane<T>",
        };
        helpers.iter().for_each(|id| put!(out, ",f{}::<{coefficient}>", id.0));
        out.push(')');
    }

    /// `R` is the type of registers.
    fn lanes(&self, out: &mut String, op: LaneOp, inputs: &[String]) {
        let (first, others) = (&inputs[0], inputs[1..].join(","));
        match op {
            LaneOp::Load => put!(out, "R::load([{first},{others}])"),
            LaneOp::Row(left, right) => put!(out, "{first}.row::<{left}, {right}>({others})"),
            LaneOp::Add => put!(out, "{first}.plus({others})"),
            LaneOp::Subtract => put!(out, "{first}.minus({others})"),
            LaneOp::Flip(lanes) => put!(out, "{first}.flip::<{lanes}>()"),
            LaneOp::Store => put!(out, "{first}.store()"),
        }
    }
}
