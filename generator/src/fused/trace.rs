//! Runs the steps of a fused function on polynomials.
//!
//! Every coefficient gets a name and a sample. So whatever is zero, constant or known already shows
//! at once, however large its expansion would be.

use super::definition::Local;
use super::steps::{MOST_TERMS, Meaning, Step, Steps, check_budget};
use super::traced::{Run, Traced};
use crate::formula::{FormulaBuilder, Value};
use crate::ir::{Body, FunctionId, Id, Op, Polynomial, Program, Source};
use crate::operations::Deriver;
use crate::ordered::IntoVec;
use crate::types::TypeId;
use chevalley_core::Names;

/// What a call counts as, which also limits how deep calls are followed.
const TERMS_OF_A_CALL: usize = 100;

/// An error is the index of an expression, and a message.
///
/// Proofs see through differences. The formula comes from a second run that does not, or `(a + b) - a` would be `b`.
pub fn trace_steps<'a>(
    deriver: &mut Deriver<'a>,
    steps: &Steps,
    earlier: &[Steps],
    names: &Names<'_, String>,
) -> Result<Run<'a>, (usize, String)> {
    let exact = run(deriver, steps, earlier, Some(names))?;
    if !steps.has_difference {
        return Ok(exact);
    }
    let mut hidden = run(deriver, steps, earlier, None)?;
    // What it cannot see may have been the reason for a closed form.
    if hidden.routines.len() > exact.routines.len() {
        return Ok(exact);
    }
    hidden.formula.memory().hides_differences = false;
    Ok(hidden)
}

/// What the `steps` so far leave in a `local`, and the formula of that. `None` if they are too long, or have a mistake.
pub fn value_of<'a>(
    deriver: &mut Deriver<'a>,
    steps: &Steps,
    earlier: &[Steps],
    local: Local,
) -> Option<(FormulaBuilder<'a>, Value<'a>)> {
    let formula = FormulaBuilder::remembering(deriver.algebra, false);
    let mut tracer = Tracer { deriver, earlier, formula, routines: 0, called: Vec::new() };
    let parameters = steps.parameters.iter().enumerate();
    let mut values = parameters.map(|(position, &of)| tracer.parameter(position, of)).into_vec();
    for step in &steps.list[..(local.0 + 1).saturating_sub(values.len())] {
        values.push(tracer.step(step, &values));
    }
    Some((tracer.formula, values[local.0].value()?.clone()))
}

/// With `names` for its messages it proves the types. Without them it hides the differences.
fn run<'a>(
    deriver: &mut Deriver<'a>,
    steps: &Steps,
    earlier: &[Steps],
    names: Option<&Names<'_, String>>,
) -> Result<Run<'a>, (usize, String)> {
    let mut formula =
        FormulaBuilder::remembering(deriver.algebra, steps.has_choice || steps.has_difference);
    formula.memory().hides_differences = names.is_none();
    let mut tracer = Tracer { deriver, earlier, formula, routines: 0, called: Vec::new() };
    let parameters = steps.parameters.iter().enumerate();
    let mut values = parameters.map(|(position, &of)| tracer.parameter(position, of)).into_vec();
    let mut routine = None;
    for step in &steps.list {
        let fault = |message: String| (step.expression, message);
        if let (Meaning::Prove, Some(names)) = (step.meaning, names) {
            let sample = values[step.arguments[0].0].value().map(|it| tracer.formula.sample(it));
            tracer.deriver.prove(step.function, sample, names).map_err(fault)?;
        }
        let value = tracer.step(step, &values);
        check_budget(tracer.deriver.algebra).map_err(fault)?;
        if names.is_some() && !tracer.has_closed_forms() {
            return Err(fault(
                "this needs a closed form, and has none for the values that it gets here"
                    .to_owned(),
            ));
        }
        // A choice may be there to guard that division.
        if tracer.formula.memory().divides_by_zero && !steps.has_choice {
            return Err(fault("this always divides by zero".to_owned()));
        }
        routine = routine.or((tracer.routines > 0).then_some(step.expression));
        values.push(value);
    }
    let result = values.pop().unwrap_or(Traced::Unknown);
    values.truncate(steps.parameters.len());
    Ok(Run {
        formula: tracer.formula,
        parameters: values,
        result,
        routine,
        routines: tracer.called,
    })
}

struct Tracer<'t, 'a> {
    deriver: &'t mut Deriver<'a>,
    earlier: &'t [Steps],
    formula: FormulaBuilder<'a>,
    /// How many routines that shaders lack have been called, and the function of each routine.
    routines: usize,
    called: Vec<FunctionId>,
}

impl<'a> Tracer<'_, 'a> {
    fn has_closed_forms(&self) -> bool {
        !self.deriver.algebra.is_large()
            || self.called.iter().all(|&it| self.deriver.has_closed_form(it))
    }

    fn parameter(&mut self, position: usize, of: TypeId) -> Traced<'a> {
        if self.deriver.types[of].parts.is_empty() {
            let value = self.deriver.operand(position, of);
            return Traced::Value(self.name_as(&value, of));
        }
        let whole = self.formula.push(Op::Parameter(position));
        self.load(whole, of)
    }

    /// The parts of a tuple or an array are temporaries, as polynomials have room for only so many operands.
    fn load(&mut self, whole: Id, id: TypeId) -> Traced<'a> {
        let of = &self.deriver.types[id];
        if self.formula.memory().terms > MOST_TERMS {
            return Traced::Unknown;
        }
        if of.parts.is_empty() {
            let fields = self.formula.load(whole, of.fields.len());
            return Traced::Value(
                self.name_as(&Value::from_fields(self.deriver.algebra, of, fields), id),
            );
        }
        let part = |(index, &of): (usize, &TypeId)| {
            let part = self.formula.push(Op::Field(whole, index));
            self.load(part, of)
        };
        Traced::Parts(of.parts.iter().enumerate().map(part).into_vec().into())
    }

    fn step(&mut self, step: &Step, values: &[Traced<'a>]) -> Traced<'a> {
        let operands = step.arguments.iter().map(|it| &values[it.0]);
        let is_call = matches!(step.meaning, Meaning::Call(_));
        let memory = self.formula.memory();
        memory.terms += if is_call { TERMS_OF_A_CALL } else { 1 };
        match step.meaning {
            _ if memory.terms > MOST_TERMS => Traced::Unknown,
            Meaning::Call(index) => {
                let (steps, mut values) = (&self.earlier[index].list, operands.cloned().into_vec());
                for step in steps {
                    values.push(self.step(step, &values));
                }
                values.pop().filter(|_| !steps.is_empty()).unwrap_or(Traced::Unknown)
            }
            Meaning::Gather(_) => Traced::Parts(operands.cloned().into_vec().into()),
            Meaning::Part(index) => match &values[step.arguments[0].0] {
                Traced::Parts(parts) => parts[index].clone(),
                _ => Traced::Unknown,
            },
            _ => match operands.map(Traced::value).collect::<Option<Vec<&Value<'a>>>>() {
                Some(operands) => Traced::Value(self.operation(step, &operands)),
                None => Traced::Unknown,
            },
        }
    }

    fn operation(&mut self, step: &Step, operands: &[&Value<'a>]) -> Value<'a> {
        let (types, function) = (self.deriver.types, &self.deriver.functions[step.function]);
        let result = function.result;
        let closed = function.parameters.first().and_then(|&receiver| {
            self.deriver.closed_form(&mut self.formula, step.meaning, &types[receiver], operands)
        });
        let value = closed.unwrap_or_else(|| self.inline(step.function, operands));
        self.name_as(&value, result)
    }

    /// Names the fields of a value, and notes what holds for a unit versor.
    fn name_as(&mut self, value: &Value<'a>, of: TypeId) -> Value<'a> {
        let (algebra, of) = (self.deriver.algebra, &self.deriver.types[of]);
        let value = self.formula.name_all(&Value::from_fields(algebra, of, value.fields(of)));
        if of.is_unit { self.formula.as_unit(&value) } else { value }
    }

    /// Writes a generated function into the formula, or else a call to it.
    fn inline(&mut self, id: FunctionId, operands: &[&Value<'a>]) -> Value<'a> {
        let (algebra, types) = (self.deriver.algebra, self.deriver.types);
        let function = self.deriver.functions.shared(id);
        let parameters = function.parameters.iter().zip(operands);
        let inputs: Vec<(TypeId, Vec<Polynomial>)> =
            parameters.map(|(&of, x)| (of, x.fields(&types[of]))).into_vec();
        let Body::Ways(ways) = &function.body else {
            unreachable!("a fused function is followed by its steps")
        };
        let routine = ways[0].ops.iter().find_map(|op| match op {
            Op::Routine { routine, .. } => Some(routine),
            _ => None,
        });
        let Some(routine) = routine else { return self.run(&ways[0], operands, &inputs) };
        self.routines += usize::from(!routine.is_in_shaders());
        self.called.push(id);
        let result = &types[function.result];
        Value::from_fields(
            algebra,
            result,
            self.formula.call_function(id, &inputs, result.fields.len()),
        )
    }

    /// Runs a program as it was derived. `inputs` are the fields of the `operands`.
    fn run(
        &mut self,
        program: &Program,
        operands: &[&Value<'a>],
        inputs: &[(TypeId, Vec<Polynomial>)],
    ) -> Value<'a> {
        let (algebra, types, uses) = (self.deriver.algebra, self.deriver.types, program.uses());
        // Each operation gives numbers or a value.
        let mut numbers: Vec<Vec<Polynomial>> = vec![Vec::new(); program.ops.len()];
        let mut values = vec![Value::number(algebra, Polynomial::ZERO); program.ops.len()];
        for (index, op) in program.ops.iter().enumerate() {
            let all = |ids: &[Id]| -> Vec<Polynomial> {
                ids.iter().map(|it| numbers[it.0][0].clone()).into_vec()
            };
            match op {
                Op::Polynomial(polynomial) => {
                    let filled = polynomial.substitute(|variable| match variable.source() {
                        Source::Field { operand, field } => Some(&inputs[operand].1[field]),
                        Source::Temporary(index) => Some(&numbers[index][0]),
                    });
                    numbers[index] =
                        vec![if uses[index] == 0 { self.formula.name(&filled) } else { filled }];
                }
                Op::Primitive(primitive, ids) => {
                    numbers[index] = self.formula.call_folded(*primitive, &all(ids))
                }
                Op::Element(array, element) => {
                    numbers[index] = vec![numbers[array.0][*element].clone()]
                }
                Op::Parameter(position) => values[index] = operands[*position].clone(),
                Op::Build(of, ids) => {
                    values[index] = Value::from_fields(algebra, &types[*of], all(ids))
                }
                Op::Call(callee, ids) => {
                    let operands: Vec<&Value<'a>> = ids.iter().map(|it| &values[it.0]).into_vec();
                    let value = self.inline(*callee, &operands);
                    values[index] = self.formula.name_all(&value);
                }
                _ => unreachable!(
                    "a derived function that cannot fail has only polynomials and calls"
                ),
            }
        }
        values.swap_remove(program.result().0)
    }
}
