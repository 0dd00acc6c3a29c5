//! Runs the steps of a fused function on polynomials.
//!
//! Every coefficient gets a name and a sample. So whatever is zero, constant or known already shows
//! at once, however large its expansion would be.

use super::steps::{Rule, Step, Steps};
use crate::model::draft::Draft;
use crate::model::formula::{self, Formula};
use crate::model::function::{Body, Call, FunctionId};
use crate::model::generator::Generator;
use crate::model::polynomial::{Polynomial, Source, Variable};
use crate::model::residue::Residue;
use crate::model::sample::Sample;
use crate::model::types::{Kind, Type, TypeId};
use crate::model::value::Value;
use chevalley_core::Names;

/// Once a function has had this many terms, the rest of it is not followed. rustc would spend half a
/// second on them.
pub const MOST_TERMS: usize = 10_000;
/// What a call counts as, which also limits how deep calls are followed.
const TERMS_OF_A_CALL: usize = 100;

/// A whole function as one formula.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Trace {
    pub formula: Formula,
    /// The first temporary of each group that was named together.
    pub stages: Vec<usize>,
    /// The temporaries in which `relations` are written.
    pub units: Vec<Variable>,
    /// Polynomials that vanish, because versors are units.
    pub relations: Vec<Polynomial>,
}

impl Trace {
    /// The formula, unless it is too large, and the first expression without a closed form.
    pub fn of(
        generator: &mut Generator<'_>,
        steps: &Steps,
        earlier: &[Steps],
        names: &Names<'_, String>,
    ) -> Result<(Option<Self>, Option<usize>), (usize, String)> {
        let draft = Draft::remembering(generator.algebra);
        let mut tracer = Tracer { generator, earlier, names, draft, routines: 0 };
        let parameters = steps.parameters.iter().enumerate();
        let mut values: Vec<Option<Value<'_>>> = parameters
            .map(|(position, &of)| {
                let value = tracer.generator.operand(position, of);
                Some(tracer.settle(&value, of))
            })
            .collect();
        let mut routine = None;
        for step in &steps.list {
            let fault = |message: String| (step.expression, message);
            if step.rule == Rule::Prove {
                tracer.prove(step, values[step.arguments[0].0].as_ref()).map_err(fault)?;
            }
            let value = tracer.step(step, &values);
            if tracer.draft.memory().divides_by_zero {
                return Err(fault("this always divides by zero".to_owned()));
            }
            routine = routine.or((tracer.routines > 0).then_some(step.expression));
            values.push(value);
        }
        let memory = tracer.draft.memory().clone();
        let trace = values.pop().flatten().map(|value| Self {
            formula: tracer.draft.finish(&value, &tracer.generator.types[steps.result]),
            stages: memory.stages,
            units: memory.units,
            relations: memory.relations,
        });
        Ok((trace, routine))
    }
}

struct Tracer<'t, 'a> {
    generator: &'t mut Generator<'a>,
    earlier: &'t [Steps],
    names: &'t Names<'t, String>,
    draft: Draft<'a>,
    routines: usize,
}

impl<'a> Tracer<'_, 'a> {
    /// `None` stands for a value of which only the type is known.
    fn step(&mut self, step: &Step, values: &[Option<Value<'a>>]) -> Option<Value<'a>> {
        let operands = step.arguments.iter().map(|it| values[it.0].as_ref());
        let operands: Vec<&Value<'a>> = operands.collect::<Option<_>>()?;
        let is_call = matches!(step.rule, Rule::Call(_));
        let memory = self.draft.memory();
        memory.terms += if is_call { TERMS_OF_A_CALL } else { 1 };
        if memory.terms > MOST_TERMS {
            return None;
        }
        if let Rule::Call(index) = step.rule {
            let steps = &self.earlier[index].list;
            let mut values: Vec<_> = operands.into_iter().cloned().map(Some).collect();
            for step in steps {
                values.push(self.step(step, &values));
            }
            return values.pop().flatten().filter(|_| !steps.is_empty());
        }
        let (types, function) = (self.generator.types, &self.generator.functions[step.function]);
        let result = function.result;
        let closed = function.parameters.first().and_then(|&receiver| {
            self.generator.closed_form(&mut self.draft, step.rule, &types[receiver], &operands)
        });
        let value = closed.unwrap_or_else(|| self.inline(step.function, &operands));
        Some(self.settle(&value, result))
    }

    /// Names the fields of a value, and notes what holds for a unit versor.
    fn settle(&mut self, value: &Value<'a>, of: TypeId) -> Value<'a> {
        let (algebra, of) = (self.generator.algebra, &self.generator.types[of]);
        let value = self.draft.bind(&Value::from_fields(algebra, of, value.fields(of)));
        if of.is_unit { self.draft.as_unit(&value) } else { value }
    }

    /// Writes a generated function into the draft.
    fn inline(&mut self, id: FunctionId, operands: &[&Value<'a>]) -> Value<'a> {
        let (algebra, types) = (self.generator.algebra, self.generator.types);
        let function = self.generator.functions.shared(id);
        let parameters = function.parameters.iter().zip(operands);
        let inputs: Vec<Vec<Polynomial>> =
            parameters.map(|(&of, x)| x.fields(&types[of])).collect();
        let result = &types[function.result];
        match &function.body {
            Body::Formulas(formulas) => {
                Value::from_fields(algebra, result, self.substitute(&formulas[0], &inputs))
            }
            Body::Calls(calls) if calls.iter().all(|it| matches!(it, Call::Function(..))) => {
                let mut values: Vec<Value<'a>> = operands.iter().copied().cloned().collect();
                for call in calls {
                    let Call::Function(callee, arguments) = call else { continue };
                    let operands: Vec<&Value<'a>> =
                        arguments.iter().map(|it| &values[it.0]).collect();
                    let value = self.inline(*callee, &operands);
                    values.push(self.draft.bind(&value));
                }
                values.swap_remove(values.len() - 1)
            }
            body => {
                let is_in_shaders =
                    matches!(body, Body::Calls(calls) if !calls.iter().any(Call::is_only_in_rust));
                self.routines += usize::from(!is_in_shaders);
                let fields = self.draft.apply(id, &inputs.concat(), result.fields.len());
                Value::from_fields(algebra, result, fields)
            }
        }
    }

    fn substitute(&mut self, formula: &Formula, inputs: &[Vec<Polynomial>]) -> Vec<Polynomial> {
        let mut temporaries: Vec<Polynomial> = Vec::new();
        let fill = |polynomial: &Polynomial, temporaries: &[Polynomial]| {
            polynomial.substitute(|variable| match variable.source() {
                Source::Field { operand, field } => Some(&inputs[operand][field]),
                Source::Temporary(index) => Some(&temporaries[index]),
            })
        };
        for step in &formula.steps {
            let all = step.inputs().iter().map(|it| fill(it, &temporaries));
            let arguments: Vec<Polynomial> = all.collect();
            temporaries.extend(match *step {
                formula::Step::Let(_) => vec![self.draft.name(&arguments[0])],
                formula::Step::Call(primitive, _) => self.draft.primitive(primitive, &arguments),
                formula::Step::Apply { function, results, .. } => {
                    self.draft.apply(function, &arguments, results)
                }
            });
        }
        formula.outputs.iter().map(|output| fill(output, &temporaries)).collect()
    }

    fn prove(&mut self, step: &Step, value: Option<&Value<'a>>) -> Result<(), String> {
        let function = &self.generator.functions[step.function];
        let (from, to) = (function.parameters[0], function.result);
        let shape = match value {
            Some(value) => self.draft.sample(value),
            None => self.generator.sample(from),
        };
        let types = self.generator.types;
        let is_unit = types[from].is_unit || (value.is_some() && shape.is_unit_versor());
        let Some(problem) = self.misfit(&shape, is_unit, &types[to]) else { return Ok(()) };

        let (smallest, to) = (&types[types.result(&shape, is_unit, &[from])].name, &types[to]);
        let remedy = match to.kind {
            Kind::Number => "read a field".to_owned(),
            _ if to.is_unit => format!("vouch for it with `{}::new_unchecked(..)`", to.name),
            _ => format!("drop the rest with `{}::project_from(..)`", to.name),
        };
        let limit = match value {
            Some(_) => String::new(),
            None => format!(". Past {MOST_TERMS} terms, only the types of the operators are known"),
        };
        Err(format!(
            "{problem}. The smallest type that holds it is `{smallest}`: use that, or {remedy}{limit}"
        ))
    }

    fn misfit(&self, shape: &Sample<'a>, is_unit: bool, to: &Type) -> Option<String> {
        let name = &to.name;
        let differs = |value: Residue, blade| shape.get(blade) != value;
        if let Some(blade) = (shape.blades - to.blades).iter().min() {
            let blade = self.names.display(blade);
            Some(format!("this has a part in `{blade}`, which `{name}` cannot hold"))
        } else if let Some((blade, value)) =
            to.constants.iter().find(|it| differs(it.1.residue(), it.0))
        {
            let blade = self.names.display(*blade);
            Some(format!("its `{blade}` is not always {value}, as that of `{name}` is"))
        } else {
            (to.is_unit && !is_unit)
                .then(|| format!("this is not always a unit versor, as `{name}` is"))
        }
    }
}
