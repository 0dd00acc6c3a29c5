//! The steps of a fused function that compare, combine conditions and choose.

use super::definition::{Comparison, Local};
use super::steps::Meaning;
use super::typing::Writer;
use crate::catalog::{Operation, Operator, Primitive, Requirement};
use crate::formula::Multivector;
use crate::ir::FunctionId;
use crate::operations::Deriver;
use crate::ordered::{Both, IntoVec};
use crate::types::{Kind, TypeId};

impl Writer<'_, '_> {
    pub fn is_truth(&self, local: Local) -> bool {
        self.type_of(local).kind == Kind::Truth
    }

    pub fn need_truth(&self, local: Local) -> Result<(), String> {
        let name = &self.type_of(local).name;
        let problem = || {
            format!("a `bool` is needed here, not a `{name}`: write a comparison, such as `x > 0`")
        };
        self.is_truth(local).then_some(()).ok_or_else(problem)
    }

    fn condition(&mut self, primitive: Primitive, operands: &[Local]) -> Local {
        let parameters = operands.iter().map(|&operand| self.id_of(operand)).into_vec();
        let it = &mut *self.deriver;
        let inputs =
            parameters.iter().enumerate().map(|(at, &of)| it.operand(at, of).scalar()).into_vec();
        let mut formula = it.formula();
        let value =
            Multivector::number(it.algebra, formula.call_with(primitive, &inputs).swap_remove(0));
        let function = it.define_as(&parameters, formula, &value, it.types.of(Kind::Truth));
        self.push(function, operands, Meaning::Plain)
    }

    pub fn truth(&mut self, holds: bool) -> Local {
        let always = self.condition(Primitive::True, &[]);
        if holds { always } else { self.not(always) }
    }

    pub fn not(&mut self, x: Local) -> Local {
        self.condition(Primitive::Not, &[x])
    }

    pub fn logic(&mut self, operation: Operation, a: Local, b: Local) -> Result<Local, String> {
        let need_both = || self.need_truth(a).and(self.need_truth(b));
        match operation.row().operator {
            Some(Operator::BitAnd) => {
                need_both().map(|()| self.condition(Primitive::Both, &[a, b]))
            }
            Some(Operator::BitOr) => {
                need_both().map(|()| self.condition(Primitive::Either, &[a, b]))
            }
            Some(Operator::BitXor) => {
                need_both()?;
                let not_b = self.not(b);
                self.choice(a, not_b, b)
            }
            _ => Err("a `bool` has no arithmetic: choose a value with `if` and `else`".to_owned()),
        }
    }

    pub fn compare(&mut self, comparison: Comparison, a: Local, b: Local) -> Result<Local, String> {
        let primitive = match comparison {
            Comparison::Less => Primitive::Less,
            Comparison::AtMost => Primitive::AtMost,
            Comparison::Equal if self.is_number(a) && self.is_number(b) => Primitive::Equal,
            Comparison::Equal => return self.same_fields(a, b),
        };
        self.need_number(a).and(self.need_number(b))?;
        Ok(self.condition(primitive, &[a, b]))
    }

    fn same_fields(&mut self, a: Local, b: Local) -> Result<Local, String> {
        if self.id_of(a) != self.id_of(b) {
            let [a, b] = [a, b].both(|it| &self.type_of(it).name);
            return Err(format!("only values of one type can be equal, not a `{a}` and a `{b}`"));
        }
        if self.is_truth(a) {
            let not_b = self.not(b);
            return self.choice(a, b, not_b);
        }
        let mut all = None;
        for field in &self.type_of(a).fields {
            let numbers = [a, b].both(|it| self.read(it, field));
            let is_equal = self.condition(Primitive::Equal, &numbers);
            all = Some(all.map_or(is_equal, |it| self.condition(Primitive::Both, &[it, is_equal])));
        }
        Ok(all.unwrap_or_else(|| self.truth(true)))
    }

    pub fn choice(&mut self, condition: Local, a: Local, b: Local) -> Result<Local, String> {
        self.need_truth(condition)?;
        if self.is_truth(a) || self.is_truth(b) {
            self.need_truth(a).and(self.need_truth(b))?;
            let otherwise = self.not(condition);
            let sides =
                [[condition, a], [otherwise, b]].map(|it| self.condition(Primitive::Both, &it));
            return Ok(self.condition(Primitive::Either, &sides));
        }
        (self.steps.has_choice, self.steps.requirement) = (true, Requirement::Real);
        let function = self.deriver.choice(self.id_of(a), self.id_of(b));
        let chosen = self.push(function, &[condition, a, b], Meaning::Plain);
        self.choices.insert(chosen, [condition, a, b]);
        Ok(chosen)
    }

    /// The type of a choice is proved on each side, since that both are units is lost in between.
    pub fn with_sides_as(&mut self, x: Local, to: TypeId) -> Result<Local, String> {
        let needs_proof = self.id_of(x) != to && self.deriver.types[to].is_unit;
        let Some(&[condition, a, b]) = self.choices.get(&x).filter(|_| needs_proof) else {
            return Ok(x);
        };
        if let Some(&known) = self.converted.get(&(x, to)) {
            return Ok(known);
        }
        let (a, b) = (self.convert(a, to, Meaning::Prove)?, self.convert(b, to, Meaning::Prove)?);
        let chosen = self.choice(condition, a, b)?;
        self.converted.insert((x, to), chosen);
        Ok(chosen)
    }
}

impl Deriver<'_> {
    /// Chooses field by field, in the smallest type that holds both sides.
    fn choice(&mut self, left: TypeId, right: TypeId) -> FunctionId {
        let (types, truth) = (self.types, self.types.of(Kind::Truth));
        let (condition, a, b) =
            (self.operand(0, truth).scalar(), self.operand(1, left), self.operand(2, right));
        let mut formula = self.formula();
        let result = if left == right {
            left
        } else {
            let between = &*b + &(&*a - &b).times(&condition);
            types.result(
                &formula.sample(&between),
                types[left].is_unit && types[right].is_unit,
                &[left, right],
            )
        };
        let sides = a.fields(&types[result]).into_iter().zip(b.fields(&types[result]));
        let fields = sides.map(|(a, b)| formula.choose(&condition, &a, &b)).into_vec();
        let value = Multivector::from_fields(self.algebra, &types[result], fields);
        self.define_as(&[truth, left, right], formula, &value, result)
    }
}
