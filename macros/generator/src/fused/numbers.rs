//! The steps of a fused function that take plain numbers.

use super::definition::Local;
use super::steps::Meaning;
use super::typing::{Writer, check_count};
use crate::algebra::{Exact, Floats, Number};
use crate::catalog::{Arithmetic, NUMBER_METHODS, NumberMethod, Primitive};
use crate::formula::{FormulaBuilder, Multivector};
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

    fn on_numbers(
        &mut self,
        operands: &[Local],
        meaning: Meaning,
        write: impl FnOnce(&mut FormulaBuilder<'a>, &[Polynomial]) -> Polynomial,
    ) -> Local {
        let it = &mut *self.deriver;
        let inputs: Vec<Polynomial> =
            (0..operands.len()).map(|index| it.operand(index, it.number).scalar()).into_vec();
        let mut formula = it.formula();
        let value = Multivector::number(it.algebra, write(&mut formula, &inputs));
        let function = it.define_as(&vec![it.number; operands.len()], formula, &value, it.number);
        self.push(function, operands, meaning)
    }

    pub fn literal(&mut self, value: Exact) -> Local {
        let (local, computed) = (
            self.constant(Blade::SCALAR, value.number, self.deriver.number),
            Floats::of(value.number),
        );
        self.note_literal(local, value, computed)
    }

    /// The last step has this exact `value`, and in floats gives what is `computed`.
    fn note_literal(&mut self, local: Local, value: Exact, computed: Floats) -> Local {
        let step = self.steps.list.last_mut().expect("the step has been written");
        // A rounded constant would ask more of coefficients than the expression does.
        let is_constant =
            matches!(value.number, Number::Ratio(..)) && Floats::of(value.number) == value.nearest;
        step.constant = is_constant.then_some(value.number);
        step.floats = (computed != value.nearest).then_some(value.nearest);
        self.literals.insert(local, value);
        local
    }

    pub fn negation(&mut self, x: Local) -> Local {
        let local = self.on_numbers(&[x], Meaning::Negation, |_, x| -&x[0]);
        let Some(value) = self.literals.get(&x).map(Exact::negated) else { return local };
        self.note_literal(local, value.clone(), value.nearest)
    }

    pub fn arithmetic(&mut self, arithmetic: Arithmetic, a: Local, b: Local) -> Local {
        let local =
            self.on_numbers(
                &[a, b],
                Meaning::Arithmetic(arithmetic),
                |formula, x| match arithmetic {
                    Arithmetic::Add => &x[0] + &x[1],
                    Arithmetic::Subtract => &x[0] - &x[1],
                    Arithmetic::Multiply => &x[0] * &x[1],
                    Arithmetic::Divide => formula.quotient(&x[0], &x[1]),
                },
            );
        let Some((x, y)) = self.literals.get(&a).zip(self.literals.get(&b)) else { return local };
        let Some(value) = x.apply(arithmetic, y) else { return local };
        self.note_literal(local, value, x.nearest.apply(arithmetic, y.nearest))
    }

    /// By repeated squaring.
    pub fn power(&mut self, x: Local, exponent: i32) -> Result<Local, String> {
        self.need_number(x)?;
        let (one, size) = (self.one(), exponent.unsigned_abs());
        let mut power = if size == 0 { one } else { x };
        for is_set in digits(size.into()).skip(1) {
            power = self.arithmetic(Arithmetic::Multiply, power, power);
            if is_set {
                power = self.arithmetic(Arithmetic::Multiply, power, x);
            }
        }
        if exponent < 0 { self.divide(one, power) } else { Ok(power) }
    }

    /// One of the results of a primitive.
    pub fn primitive(&mut self, primitive: Primitive, result: usize, operands: &[Local]) -> Local {
        self.on_numbers(operands, Meaning::Plain, |formula, inputs| {
            formula.call_with(primitive, inputs).swap_remove(result)
        })
    }

    fn one(&mut self) -> Local {
        self.literal(Exact::integer(1))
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
        Ok(self.primitive(primitive, result, operands))
    }
}
