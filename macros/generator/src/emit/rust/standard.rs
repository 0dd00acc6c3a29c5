//! Impls of the standard library's traits, and of those through which `chevalley` sees a type.

use super::printer::{Printer, fields_struct, path_of, path_without_lanes};
use crate::catalog::{Method, Requirement};
use crate::operations::Role;
use crate::ordered::IntoVec;
use crate::types::{Kind, Type, TypeId};
use chevalley_core::Sign;

impl Printer<'_> {
    pub(super) fn algebra(&self, out: &mut String) {
        let (algebra, generators) = (&self.model.algebra, self.model.generators.names());
        put!(
            out,
            "const ALGEBRA_FACTS: _c::Algebra = _c::Algebra {{
                names: _c::Names {{ prefix: {:?}, labels: &{:?} }},
                radical: _c::Blade({}), product_bound: {:E}, is_symmetric: {}, is_degenerate: {},
            }};",
            generators.prefix,
            generators.labels,
            algebra.form.radical().0,
            algebra.product_bound(),
            algebra.is_symmetric,
            algebra.is_degenerate(),
        );
    }

    pub(super) fn standard_impls(&self, out: &mut String, id: TypeId) {
        let (of, name) = (&self.model.types[id], self.name(id));
        let requirement = path_of(self.element(out, id));
        put!(out, "#[doc(hidden)] impl<T> _c::Sealed for {name} {{}}");
        self.subalgebra(out, id);
        text_impls(out, of, &name, requirement);

        let default = match of.is_unit {
            true => self.member(id, Role::Method(Method::Identity)).map(|_| "Self::identity()"),
            false => Some("<Self as _c::Element>::blank()"),
        };
        if let Some(default) = default {
            put!(
                out,
                "impl<T: {requirement}> _c::Default for {name} {{ #[inline] fn default() -> Self {{ {default} }} }}"
            );
        }
        if of.is_linear() {
            put!(
                out,
                "impl<T: _c::Ring> _c::Sum for {name} {{
                    #[inline] fn sum<R: _c::Iterator<Item = Self>>(terms: R) -> Self {{ _c::sum(terms) }}
                }}
                impl<'a, T: _c::Ring> _c::Sum<&'a Self> for {name} {{
                    #[inline] fn sum<R: _c::Iterator<Item = &'a Self>>(terms: R) -> Self {{ _c::sum_of_copies(terms) }}
                }}"
            );
        }
        if let Some(agreement) = self.member(id, Role::Agreement) {
            put!(out, "impl<T: _c::Real> _c::Versor for {name} {{");
            self.trait_method(out, "agreement", agreement.function);
            out.push('}');
        } else if of.is_unit {
            put!(
                out,
                "impl<T: _c::Real> _c::Versor for {name} {{
                    #[inline] fn agreement(self, other: Self) -> T {{ self.scalar_product(other.reverse()) }}
                    #[inline(always)] fn normalize_fields<R: _c::RealOrLanes>(v0: &mut [R]) {{
                        _c::through_span::<Self::With<R>, _>(v0, #[inline(always)] |v1| v1.normalize());
                    }}
                }}"
            );
        }
        if of.is_unit && !of.fields.is_empty() {
            put!(
                out,
                "impl<T> _c::ops::Deref for {name} {{
                    type Target = {}<T>;
                    #[inline(always)] fn deref(&self) -> &Self::Target {{ &self.0 }}
                }}",
                fields_struct(of)
            );
        }
    }

    /// Returns what the impl asks of coefficients.
    fn element(&self, out: &mut String, id: TypeId) -> Requirement {
        let (of, name) = (&self.model.types[id], self.name(id));
        let requirement = of.requirement();
        let masks: Vec<u64> = of.fields.iter().map(|field| field.blade.0).into_vec();
        let (length, full) = (masks.len(), self.full());
        // A large algebra may lack a type for the span, and does without.
        let span = if self.model.algebra.is_large() { id } else { self.model.types.span(id) };
        let load = if of.is_unit { "from_array_unchecked" } else { "from_array" };
        put!(
            out,
            "unsafe impl<T: {}> _c::Element for {name} {{
                type Coefficient = T; type Array = [T; {length}]; type Full = {full};
                type Span = {}; type With<R> = {}<R>;
                const ALGEBRA: &'static _c::Algebra = &ALGEBRA_FACTS;
                const NAME: &'static str = {:?};
                const IS_UNIT: bool = {};
                const MASKS: &'static [u64] = &{masks:?};
                const NORM_TERMS: &'static [(u8, u8, f64)] = &{:?};
                #[inline] fn blank() -> Self {{ Self::{load}([T::zero(); {length}]) }}
                #[inline] fn load(array: [T; {length}]) -> Self {{ Self::{load}(array) }}
                #[inline] fn store(self) -> [T; {length}] {{ self.to_array() }}",
            path_of(requirement),
            self.name(span),
            of.name,
            of.name,
            of.is_unit,
            self.model.norm_terms(id),
        );
        let negated = (0..length).filter(|&it| of.fields[it].sign == Sign::Minus).into_vec();
        if !negated.is_empty() {
            put!(out, "const NEGATED: &'static [usize] = &{negated:?};");
        }
        if !of.constants.is_empty() {
            let masks = of.constants.iter().map(|constant| constant.0.0).into_vec();
            put!(out, "const CONSTANTS: &'static [u64] = &{masks:?};");
        }
        if !of.constants.is_empty() && self.model.algebra.is_large() {
            out.push_str("#[inline] fn constant(index: usize) -> T { [");
            of.constants.iter().for_each(|constant| put!(out, "{},", self.signed(constant.1)));
            out.push_str("][index] }");
        }
        for member in self.members(id) {
            let (signature, argument) = match member.role {
                Role::Widen => (format!("widen(self) -> {full}"), "self"),
                Role::Project => (format!("project(full: {full}) -> Self"), "full"),
                _ => continue,
            };
            put!(out, "{} fn {signature} {{", self.inline(member.function));
            self.body(out, member.function, &[argument]);
            out.push('}');
        }
        out.push('}');
        requirement
    }

    fn subalgebra(&self, out: &mut String, id: TypeId) {
        if !matches!(self.model.types[id].kind, Kind::Even | Kind::Multivector) {
            return;
        }
        let reverse = self.member(id, Role::Method(Method::Reverse));
        let requirements = reverse.map(|member| self.optimized[member.function].cost.requirement);
        put!(
            out,
            "impl<T: {}> _c::Subalgebra for {} {{
                #[inline] fn product(self, other: Self) -> Self {{ <Self as _c::Geometric<Self>>::geometric(self, other) }}
                #[inline] fn reversed(self) -> Self {{ self.reverse() }}
            }}",
            path_of(requirements.into_iter().fold(self.model.algebra.requirement, Requirement::max)),
            self.name(id),
        );
    }
}

fn text_impls(out: &mut String, of: &Type, name: &str, requirement: &str) {
    let fields = of.field_names();
    let debug = format!("_c::debug(*self, &{fields:?}, f)");
    for (format, call) in [("Display", "_c::display(*self, f)"), ("Debug", &debug)] {
        put!(
            out,
            "impl<T: {requirement} + _c::fmt::{format}> _c::fmt::{format} for {name} {{
                fn fmt(&self, f: &mut _c::fmt::Formatter<'_>) -> _c::fmt::Result {{ {call} }}
            }}"
        );
    }
    let (requirement, parse) = match of.is_unit {
        true => (path_without_lanes(Requirement::Real), "_c::parse_unit(text)"),
        false => (requirement, "_c::parse(text)"),
    };
    put!(
        out,
        "impl<T: {requirement} + _c::FromStr> _c::FromStr for {name} {{
            type Err = _c::ParseError;
            fn from_str(text: &str) -> _c::Result<Self, _c::ParseError> {{ {parse} }}
        }}"
    );
}
