//! What the methods of a geometry and the functions of a robot call and cannot write themselves. In Rust these are in `support/src/geometry/intrinsics.rs` and
//! `support/src/numerics`.

use super::library::Call;
use super::unroller::Unroller;
use super::value::Unrolled;
use crate::geometry::Model;
use chevalley_generator::algebra::Exact;
use chevalley_generator::catalog::{NUMBER_METHODS, Primitive};
use chevalley_generator::fused::Expression;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Kind, TypeId};
use proc_macro2::Span;
use syn::Error;

impl Unroller<'_, '_> {
    /// Users get only the arrays of values. `None` if there is no such thing.
    pub(super) fn intrinsic(
        &mut self,
        call: Call,
        name: &str,
        operands: &[Unrolled],
        span: Span,
    ) -> syn::Result<Option<Unrolled>> {
        let is_inside = self.is_in_library();
        match (call, name, operands) {
            (Call::Method, "to_array", [x]) => self.fields(x, span),
            (Call::Method, "store", [x]) if is_inside => self.fields(x, span),
            (Call::Associated(of), "from_array" | "from_array_unchecked", [fields]) => {
                let own = &self.scope.types[of];
                if !own.kind.is_struct() || own.is_unit != name.ends_with("unchecked") {
                    return Ok(None);
                }
                self.loaded(of, fields, span).map(Some)
            }
            (Call::Free, ..) if is_inside => self.function_of_support(name, operands, span),
            _ => Ok(None),
        }
    }

    fn function_of_support(
        &mut self,
        name: &str,
        operands: &[Unrolled],
        span: Span,
    ) -> syn::Result<Option<Unrolled>> {
        let value = match (name, operands) {
            // It only guards work that the choices inside would drop.
            ("somewhere", _) => Unrolled::Known(true),
            ("from_f64", [number]) => number.clone(),
            ("epsilon", []) => {
                self.computed(Expression::Primitive(Primitive::Epsilon, 0, Vec::new()), span)
            }
            ("flushed", _) => self.number_of(0, span),
            ("reciprocal", [x]) => {
                let (one, nan_if_infinite) =
                    (self.number_of(1, span), self.operate(x, "-", x, span)?);
                let one = self.operate(&one, "+", &nan_if_infinite, span)?;
                self.operate(&one, "/", x, span)?
            }
            ("undefined", [x]) => {
                let zero = self.operate(x, "-", x, span)?;
                self.operate(&zero, "/", &zero, span)?
            }
            ("less", [a, b]) => self.operate(a, "<", b, span)?,
            ("at_most", [a, b]) => self.operate(a, "<=", b, span)?,
            ("equal", [a, b]) => self.operate(a, "==", b, span)?,
            ("choose" | "chosen", [holds, a, b]) => {
                let holds = self.condition(holds, span)?;
                self.choose(holds, a, b, span)?
            }
            ("sin_cos", _) => {
                let both = vec![
                    self.generated_method("sin", operands, span)?,
                    self.generated_method("cos", operands, span)?,
                ];
                Unrolled::compound(Kind::Array, both, span)?
            }
            ("sin_cos_in_lanes", [x]) => {
                let x = self.single(x, span)?;
                let both = (0..2).map(|it| {
                    self.computed(
                        Expression::Primitive(Primitive::SinCosInLanes, it, vec![x]),
                        span,
                    )
                });
                Unrolled::compound(Kind::Array, both.into_vec(), span)?
            }
            ("with_slope", [x, like]) => {
                let operands = vec![self.single(x, span)?, self.single(like, span)?];
                self.computed(Expression::Primitive(Primitive::WithSlope, 0, operands), span)
            }
            ("like", [x, fields]) => {
                let of = self.type_of_value(x, span)?;
                self.loaded(of, fields, span)?
            }
            ("partner", [x, field]) => {
                let of = self.type_of_value(x, span)?;
                Unrolled::Index(self.partner(of, field.index(span)?))
            }
            _ if NUMBER_METHODS.iter().any(|it| it.name == name) => {
                self.generated_method(name, operands, span)?
            }
            _ => return Ok(None),
        };
        Ok(Some(value))
    }

    fn number_of(&mut self, value: i64, span: Span) -> Unrolled {
        self.computed(Expression::Number(Exact::integer(value)), span)
    }

    fn generated_method(
        &mut self,
        name: &str,
        operands: &[Unrolled],
        span: Span,
    ) -> syn::Result<Unrolled> {
        let mut locals = Vec::new();
        for operand in operands {
            locals.push(self.single(operand, span)?);
        }
        Ok(self.computed(Expression::Method(name.to_owned(), locals), span))
    }

    fn type_of_value(&mut self, x: &Unrolled, span: Span) -> syn::Result<TypeId> {
        let of = self.id_of(x)?.filter(|&of| self.scope.types[of].kind.is_struct());
        of.ok_or_else(|| Error::new(span, "expected a value of the algebra"))
    }

    fn fields(&mut self, x: &Unrolled, span: Span) -> syn::Result<Option<Unrolled>> {
        let (of, local) = (self.type_of_value(x, span)?, self.single(x, span)?);
        let mut fields = Vec::new();
        for name in self.scope.types[of].field_names().into_iter().map(str::to_owned).into_vec() {
            fields.push(self.computed(Expression::Field(local, name), span));
        }
        Unrolled::compound(Kind::Array, fields, span).map(Some)
    }

    fn loaded(&mut self, of: TypeId, fields: &Unrolled, span: Span) -> syn::Result<Unrolled> {
        let mut locals = Vec::new();
        for field in
            fields.parts(Kind::Array, Some(self.scope.types[of].fields.len()), span)?.iter()
        {
            locals.push(self.single(field, span)?);
        }
        Ok(self.computed(Expression::Struct(of, locals), span))
    }

    /// In the norm, a blade with `e0` meets no other, and `eo` and `ei` meet each other.
    fn partner(&self, of: TypeId, field: usize) -> usize {
        let fields = &self.scope.types[of].fields;
        let (blade, space) =
            (fields[field].blade.0, self.geometry.as_ref().map(|it| it.library.space));
        let partner = match space.map(|it| (it.model, it.dimension)) {
            Some((Model::Projective, _)) if blade & 1 == 1 => None,
            Some((Model::Conformal, n)) if (blade >> n).count_ones() == 1 => {
                Some(blade ^ 0b11 << n)
            }
            _ => Some(blade),
        };
        fields.iter().position(|it| Some(it.blade.0) == partner).unwrap_or(fields.len())
    }
}
