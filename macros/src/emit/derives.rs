//! Calls to the macros in `chevalley` that hold the impls of other crates' traits.

use super::{Printer, path_of};
use crate::model::matrices::bound;

impl Printer<'_> {
    pub(super) fn derive(&self, name: &str) -> String {
        let mut out = format!("_c::derive::derive_{name}!({name};");
        match &self.model.matrices {
            Some(matrices) if name == "nalgebra" => {
                let divides = path_of(bound(&matrices.projections));
                put!(out, "{}, from Multivector: {divides}, to", matrices.degree);
                for (id, of) in self.model.types.iter() {
                    put!(out, " {}: {},", of.name, path_of(self.matrix_bound(id, matrices)));
                }
            }
            _ => {
                for (_, of) in self.model.types.iter() {
                    let bound = path_of(of.bound());
                    let kind = if of.is_unit { "unit" } else { "plain" };
                    put!(out, "{}: {bound}, {kind} {:?};", of.name, of.field_names());
                }
            }
        }
        out + ");"
    }
}
