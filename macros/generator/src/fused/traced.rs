//! What is known of a function once its steps have run on polynomials.

use crate::formula::{FormulaBuilder, Multivector, ValueNumbering};
use crate::ir::{FunctionId, Id, Op, Polynomial, Trace};
use crate::types::{TypeId, Types};
use std::rc::Rc;

pub struct Run<'a> {
    pub formula: FormulaBuilder<'a>,
    pub parameters: Vec<Traced<'a>>,
    pub result: Traced<'a>,
    /// The function of each routine that the formula calls.
    pub routines: Vec<FunctionId>,
}

/// One value in a tuple, an array or a plain struct.
pub struct Leaf<'a> {
    pub value: Multivector<'a>,
    pub of: TypeId,
    /// That of the similarity which it is a part of.
    pub scale: Option<Polynomial>,
}

#[derive(Clone)]
pub enum Traced<'a> {
    Multivector(Multivector<'a>),
    Parts(Rc<[Traced<'a>]>),
    /// Only its type is known, since the function has grown too large.
    Unknown,
}

impl<'a> Traced<'a> {
    pub fn value(&self) -> Option<&Multivector<'a>> {
        if let Self::Multivector(value) = self { Some(value) } else { None }
    }

    /// Appends its values in order.
    pub fn flatten(&self, types: &Types, of: TypeId, all: &mut Vec<Leaf<'a>>) -> Option<()> {
        let Self::Parts(parts) = self else {
            return self.value().map(|it| all.push(Leaf { value: it.clone(), of, scale: None }));
        };
        parts.iter().zip(&types[of].parts).try_for_each(|(it, &of)| it.flatten(types, of, all))?;
        if types.motions.is_some_and(|it| types[it.similarity].kind == types[of].kind) {
            let scale = parts[1].value()?.scalar();
            all.iter_mut().rev().take(2).for_each(|leaf| leaf.scale = Some(scale.clone()));
        }
        Some(())
    }

    /// The whole formula, with this as its result. `None` unless all of it is known.
    pub fn finish(
        &self,
        mut formula: FormulaBuilder<'a>,
        types: &Types,
        of: TypeId,
    ) -> Option<Trace> {
        self.store(&mut formula, types, of)?;
        let (is_exact, numbering) = (!formula.is_code(), std::mem::take(formula.numbering()));
        let ValueNumbering { stages, fixed, units, relations, .. } = numbering;
        Some(Trace {
            formula: formula.into_program(),
            stages,
            fixed,
            units,
            relations,
            first_slope: usize::MAX,
            is_exact,
        })
    }

    fn store(&self, formula: &mut FormulaBuilder<'a>, types: &Types, of: TypeId) -> Option<Id> {
        let Self::Parts(parts) = self else { return Some(formula.store(self.value()?, types, of)) };
        let mut ids = Vec::new();
        for (part, &of) in parts.iter().zip(&types[of].parts) {
            ids.push(part.store(formula, types, of)?);
        }
        Some(formula.push(Op::Build(of, ids)))
    }
}
