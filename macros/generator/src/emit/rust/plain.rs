//! Plain structs as arrays of numbers.
//!
//! A struct may be private, or have private fields, in the module that declares it. Functions elsewhere therefore hold its parts in a
//! tuple, and convert by the trait `Plain` where a struct enters or leaves them.

use super::dialect::Rust;
use super::printer::{construct, path_of};
use crate::catalog::Requirement;
use crate::emit::{Dialect, Shape};
use crate::ordered::IntoVec;
use crate::types::{Kind, TypeId, Types};

/// How a plain struct is held.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Held {
    AsStruct,
    AsTuple,
}

/// How many numbers a value has. A `bool` counts as one.
pub fn count_of_numbers(types: &Types, of: TypeId) -> usize {
    types[of]
        .parts
        .iter()
        .fold(types[of].fields.len(), |sum, &part| sum + count_of_numbers(types, part))
}

impl Rust<'_> {
    /// The impl of `Plain` for a struct that is in scope, with all the types of the algebra that it holds.
    pub fn plain_impl(&self, id: TypeId) -> String {
        let (of, count) = (&self.types[id], count_of_numbers(self.types, id));
        let bound =
            path_of(if self.types.has_truth(id) { Requirement::Real } else { Requirement::Ring });
        let mut out = format!(
            "#[doc(hidden)] impl<T: {bound}> _c::Plain<T, {count}> for {}<T> {{ #[inline(always)] fn to_numbers(self) -> [T; {count}] {{",
            of.name
        );
        let (mut numbers, mut fields) = (Vec::new(), Vec::new());
        for (label, &part) in of.labels.iter().zip(&of.parts) {
            self.scatter(&mut out, &format!("self.{label}"), part, Held::AsStruct, &mut numbers);
        }
        put!(
            out,
            "[{}] }} #[inline(always)] fn from_numbers(v0: [T; {count}]) -> Self {{",
            numbers.join(",")
        );
        let numbers = (0..count).map(|index| format!("v0[{index}]")).into_vec();
        let mut rest = &numbers[..];
        for &part in &of.parts {
            fields.push(self.gather(part, Held::AsStruct, &mut rest));
        }
        construct(&mut out, of, &fields);
        out + "} }"
    }

    pub(super) fn has_plain_struct(&self, of: TypeId) -> bool {
        self.types.has_part(of, &|part| matches!(self.types[part].kind, Kind::Plain(..)))
    }

    /// The same `value`, with its plain structs held in the other way.
    pub(super) fn converted(&self, value: &str, of: TypeId, [from, to]: [Held; 2]) -> String {
        if !self.has_plain_struct(of) {
            return value.to_owned();
        }
        let (mut statements, mut numbers) = (String::new(), Vec::new());
        self.scatter(&mut statements, "t0", of, from, &mut numbers);
        format!("{{ let t0 = {value}; {statements} {} }}", self.gather(of, to, &mut &numbers[..]))
    }

    /// Appends an expression for each number of a `value`, after the statements that those need.
    fn scatter(
        &self,
        out: &mut String,
        value: &str,
        id: TypeId,
        held: Held,
        numbers: &mut Vec<String>,
    ) {
        let of = &self.types[id];
        match of.kind {
            Kind::Number => numbers.push(value.to_owned()),
            Kind::Truth => numbers.push(format!("_c::choose({value}, T::one(), T::zero())")),
            Kind::Plain(..) if held == Held::AsStruct => {
                let array = format!("t{}", numbers.len() + 1);
                put!(out, "let {array} = _c::Plain::to_numbers({value});");
                numbers.extend(
                    (0..count_of_numbers(self.types, id)).map(|index| format!("{array}[{index}]")),
                );
            }
            _ => {
                of.fields.iter().for_each(|field| numbers.push(format!("{value}.{}", field.name)));
                for (index, &part) in of.parts.iter().enumerate() {
                    let mut inner = String::new();
                    self.part(&mut inner, value, Shape::Value(id), index);
                    self.scatter(out, &inner, part, held, numbers);
                }
            }
        }
    }

    /// A value from the next `numbers`.
    fn gather(&self, id: TypeId, held: Held, numbers: &mut &[String]) -> String {
        let (of, mut out) = (&self.types[id], String::new());
        let is_whole =
            of.parts.is_empty() || held == Held::AsStruct && matches!(of.kind, Kind::Plain(..));
        let own;
        (own, *numbers) =
            numbers.split_at(if is_whole { count_of_numbers(self.types, id) } else { 0 });
        match of.kind {
            Kind::Truth => put!(out, "_c::less(T::zero(), {})", own[0]),
            Kind::Plain(..) if is_whole => {
                put!(out, "_c::Plain::from_numbers([{}])", own.join(","))
            }
            _ if is_whole => self.build(&mut out, id, own),
            _ => self.build(
                &mut out,
                id,
                &of.parts.iter().map(|&it| self.gather(it, held, numbers)).into_vec(),
            ),
        }
        out
    }
}
