//! What the parts of the Rust back end share.

use crate::catalog::Requirement;
use crate::ir::FunctionId;
use crate::model::Model;
use crate::operations::{ByGrades, Member, Role};
use crate::optimize::Optimized;
use crate::types::{Kind, Type, TypeId, compound_name};

pub const FLOATS: [&str; 2] = ["f32", "f64"];
pub const INTEGERS: [&str; 6] = ["i8", "i16", "i32", "i64", "i128", "isize"];

/// How the crate that holds the expansion is compiled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    /// With debug assertions. Then forced inlining only swells the caller's frame, and each SIMD intrinsic is
    /// a call, so that the scalar formula is twice as fast.
    Debug,
    Release,
}

pub struct Printer<'a> {
    pub(super) model: &'a Model,
    pub(super) optimized: &'a Optimized,
    pub(super) profile: Profile,
    /// The default coefficient type.
    pub(super) scalar: &'a str,
    /// Whether each function needs an item of its own, and is not written out where it is used.
    pub(super) is_shared: Vec<bool>,
}

impl<'a> Printer<'a> {
    pub fn new(
        model: &'a Model,
        optimized: &'a Optimized,
        profile: Profile,
        scalar: &'a str,
    ) -> Self {
        Self { model, optimized, profile, scalar, is_shared: shared(model, optimized) }
    }

    pub(super) fn members(&self, of: TypeId) -> impl Iterator<Item = &'a Member> + use<'a> {
        self.model.members.iter().filter(move |member| member.owner == of)
    }

    pub(super) fn member(&self, of: TypeId, role: Role) -> Option<&'a Member> {
        self.members(of).find(|member| member.role == role)
    }

    /// The type by which `chevalley` tells the algebra: `Multivector`, or `Nil` if there is none.
    pub(super) fn full(&self) -> String {
        self.name(self.model.types.of(if self.model.algebra.is_large() {
            Kind::Nil
        } else {
            Kind::Multivector
        }))
    }

    /// The type, with coefficients `T`.
    pub fn name(&self, id: TypeId) -> String {
        self.name_over(id, "T")
    }

    pub(super) fn name_over(&self, id: TypeId, coefficient: &str) -> String {
        match &self.model.types[id] {
            Type { kind: Kind::Number, .. } => coefficient.to_owned(),
            Type { kind: Kind::Truth, .. } => format!("{coefficient}::Condition"),
            Type { kind: Kind::Unnamed, fields, .. } => {
                format!("[{coefficient}; {}]", fields.len())
            }
            Type { kind: kind @ (Kind::Tuple | Kind::Array), parts, .. } => {
                compound_name(*kind, parts, &|part| self.name_over(part, coefficient))
            }
            Type { kind: Kind::Plain(..), parts, .. } if self.model.is_outside => {
                compound_name(Kind::Tuple, parts, &|part| self.name_over(part, coefficient))
            }
            Type { name, .. } => format!("{name}<{coefficient}>"),
        }
    }
}

fn shared(model: &Model, optimized: &Optimized) -> Vec<bool> {
    let (mut is_shared, mut is_used) =
        (vec![false; model.functions.count()], vec![false; model.functions.count()]);
    let is_empty = |id: FunctionId| model.types[model.functions[id].result].is_empty();
    for id in model.offered() {
        is_shared[id.0] |= std::mem::replace(&mut is_used[id.0], true) && !is_empty(id);
    }
    // The first has an impl for each primitive type, and the other is passed on.
    for member in model
        .members
        .iter()
        .filter(|member| matches!(member.role, Role::NumberOnLeft(_) | Role::Defect))
    {
        is_shared[member.function.0] |= !is_empty(member.function);
    }
    model.by_grades.iter().flat_map(ByGrades::functions).for_each(|id| is_shared[id.0] = true);
    for id in (0..is_used.len()).rev() {
        if is_used[id] {
            for callee in optimized[FunctionId(id)].program.callees() {
                (is_used[callee.0], is_shared[callee.0]) = (true, true);
            }
        }
    }
    is_shared
}

/// The trait of a formula, which runs on lanes too.
pub fn path_of(requirement: Requirement) -> &'static str {
    match requirement {
        Requirement::Ring => "_c::Ring",
        Requirement::Field => "_c::FieldOrLanes",
        Requirement::Real => "_c::RealOrLanes",
    }
}

/// The trait of what can fail, or looks at a number in another way. That takes no lanes.
pub fn path_without_lanes(requirement: Requirement) -> &'static str {
    path_of(requirement).trim_end_matches("OrLanes")
}

/// The struct that holds the fields of a unit type.
pub fn fields_struct(unit: &Type) -> String {
    format!("{}Fields", unit.name.trim_start_matches("r#"))
}

/// A value of a type, from an expression for each field.
pub fn construct(out: &mut String, of: &Type, fields: &[String]) {
    match of.kind {
        Kind::Number | Kind::Truth => return out.push_str(&fields[0]),
        Kind::Tuple => return put!(out, "({},)", fields.join(",")),
        Kind::Array | Kind::Unnamed => return put!(out, "[{}]", fields.join(",")),
        Kind::Plain(name, _) => {
            put!(out, "{name}{{");
            of.labels.iter().zip(fields).for_each(|(label, value)| put!(out, "{label}:{value},"));
            return out.push('}');
        }
        _ if of.is_empty() => return put!(out, "{}(_c::PhantomData)", of.name),
        _ => {}
    }
    out.push_str(&of.name);
    if of.is_unit {
        put!(out, "(_c::ReadOnly::new({}", fields_struct(of));
    }
    for (index, (field, value)) in of.fields.iter().zip(fields).enumerate() {
        out.push(if index == 0 { '{' } else { ',' });
        out.push_str(&field.name);
        out.push(':');
        out.push_str(value);
    }
    out.push_str(if of.is_unit { "}))" } else { "}" });
}
