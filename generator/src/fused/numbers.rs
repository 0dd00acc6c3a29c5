//! The steps of a fused function that take plain numbers.

use super::definition::Local;
use super::steps::Meaning;
use super::typing::{Writer, check_count};
use crate::algebra::Number;
use crate::catalog::{NUMBER_METHODS, NumberMethod, Operation};
use crate::formula::{FormulaBuilder, Value};
use crate::ir::Polynomial;
use crate::ordered::IntoVec;
use chevalley_core::{Blade, digits};

impl<'a> Writer<'_, 'a> {
    pub fn need_number(&self, local: Local) -> Result<(), String> {
        let name = &self.type_of(local).name;
        let remedy =
            if self.is_truth(local) { "choose one with `if` and `else`" } else { "read a field" };
        let problem = || format!("a plain number is needed here, not a `{name}`: {remedy}");
        self.is_number(local).then_some(()).ok_or_else(problem)
    }

    pub fn on_numbers(
        &mut self,
        operands: &[Local],
        meaning: Meaning,
        write: impl FnOnce(&mut FormulaBuilder<'a>, &[Polynomial]) -> Polynomial,
    ) -> Local {
        let it = &mut *self.deriver;
        let inputs: Vec<Polynomial> =
            (0..operands.len()).map(|index| it.operand(index, it.number).scalar()).into_vec();
        let mut formula = it.formula();
        let value = Value::number(it.algebra, write(&mut formula, &inputs));
        let function = it.define_as(&vec![it.number; operands.len()], formula, &value, it.number);
        self.push(function, operands, meaning)
    }

    pub fn arithmetic(
        &mut self,
        operation: Operation,
        a: Local,
        b: Local,
    ) -> Result<Local, String> {
        let operands = [a, b];
        Ok(match operation {
            Operation::Plus => self.on_numbers(&operands, Meaning::Plain, |_, x| &x[0] + &x[1]),
            Operation::Minus => {
                self.on_numbers(&operands, Meaning::Difference, |_, x| &x[0] - &x[1])
            }
            Operation::Geometric => {
                self.on_numbers(&operands, Meaning::Plain, |_, x| &x[0] * &x[1])
            }
            _ => return Err("two plain numbers have only `+`, `-`, `*` and `/`".to_owned()),
        })
    }

    /// By repeated squaring.
    pub fn power(&mut self, x: Local, exponent: i32) -> Result<Local, String> {
        self.need_number(x)?;
        let (one, size) = (self.one(), exponent.unsigned_abs());
        let mut power = if size == 0 { one } else { x };
        for is_set in digits(size.into()).skip(1) {
            power = self.arithmetic(Operation::Geometric, power, power)?;
            if is_set {
                power = self.arithmetic(Operation::Geometric, power, x)?;
            }
        }
        if exponent < 0 { self.divide(one, power) } else { Ok(power) }
    }

    fn one(&mut self) -> Local {
        self.constant(Blade::SCALAR, Number::ONE, self.deriver.number)
    }

    pub fn number_method(&mut self, name: &str, operands: &[Local]) -> Result<Local, String> {
        if name == "recip" {
            check_count(name, 0, operands.len() - 1)?;
            let one = self.one();
            return self.divide(one, operands[0]);
        }
        let Some(&NumberMethod { primitive, result, .. }) =
            NUMBER_METHODS.iter().find(|it| it.name == name)
        else {
            let known = NUMBER_METHODS.iter().map(|it| it.name).into_vec().join("`, `");
            return Err(format!(
                "a plain number has no `{name}` here: it has `{known}`, `powi` and `recip`"
            ));
        };
        check_count(name, primitive.row().inputs - 1, operands.len() - 1)?;
        operands.iter().try_for_each(|&operand| self.need_number(operand))?;
        Ok(self.on_numbers(operands, Meaning::Plain, |formula, inputs| {
            formula.call_with(primitive, inputs).swap_remove(result)
        }))
    }
}
