//! Runs the steps of a fused function on polynomials.
//!
//! Every coefficient gets a name and a sample. So whatever is zero, constant or known already shows
//! at once, however large its expansion would be.

use super::steps::{MOST_TERMS, Meaning, Step, Steps};
use super::traced::Traced;
use crate::algebra::Sample;
use crate::catalog::Operation;
use crate::formula::{FormulaBuilder, Multivector, Purpose};
use crate::ir::{Body, FunctionId, Id, Op, Polynomial, Program, Source};
use crate::operations::Deriver;
use crate::ordered::{IntoVec, Map};
use crate::types::TypeId;
use chevalley_core::Blade;

/// What a call counts as, which also limits how deep calls are followed.
const TERMS_OF_A_CALL: usize = 100;

/// Code cancels less than its proof, so it has more room. This is as many operations as a Jacobian can still follow.
const MOST_OPERATIONS_IN_CODE: usize = 36_000;

/// What a proof has found the operand of a method to be, where that gave it a closed form. Each goes by the number of
/// operations before it.
pub type Shapes<'a> = Map<usize, Sample<'a>>;

type Coefficients = Vec<(Blade, Polynomial)>;

pub struct Tracer<'t, 'a> {
    pub deriver: &'t mut Deriver<'a>,
    earlier: &'t [Steps],
    pub formula: FormulaBuilder<'a>,
    /// How many routines that shaders lack have been called, and the function of each routine.
    pub routines: usize,
    pub called: Vec<FunctionId>,
    pub operations: usize,
    pub shapes: Shapes<'a>,
    /// In code, what each function has given for these coefficients.
    pub results: Map<(FunctionId, Meaning, Vec<Coefficients>), Multivector<'a>>,
    /// A point that each join holds.
    pub held: Map<(Operation, Coefficients), Multivector<'a>>,
}

impl<'t, 'a> Tracer<'t, 'a> {
    pub fn new(deriver: &'t mut Deriver<'a>, earlier: &'t [Steps], purpose: Purpose) -> Self {
        let formula = FormulaBuilder::remembering(deriver.algebra, purpose);
        let (routines, called, operations, shapes, results, held) = Default::default();
        Self { deriver, earlier, formula, routines, called, operations, shapes, results, held }
    }

    pub fn parameters(&mut self, steps: &Steps) -> Vec<Traced<'a>> {
        let parameters = steps.parameters.iter().enumerate();
        parameters.map(|(position, &of)| self.parameter(position, of)).into_vec()
    }

    fn is_too_large(&mut self) -> bool {
        match self.formula.is_code() {
            true => {
                self.formula.size() > MOST_OPERATIONS_IN_CODE
                    || self.deriver.algebra.budget.is_spent()
            }
            false => self.formula.numbering().terms > MOST_TERMS,
        }
    }

    pub fn has_closed_forms(&self) -> bool {
        !self.deriver.algebra.is_large()
            || self.called.iter().all(|&it| self.deriver.has_closed_form(it))
    }

    fn parameter(&mut self, position: usize, of: TypeId) -> Traced<'a> {
        if self.deriver.types[of].parts.is_empty() {
            let value = self.deriver.operand(position, of);
            return Traced::Multivector(self.name_as(&value, of));
        }
        let whole = self.formula.push(Op::Parameter(position));
        self.load(whole, of)
    }

    /// The parts of a tuple or an array are temporaries, as polynomials have room for only so many operands.
    fn load(&mut self, whole: Id, id: TypeId) -> Traced<'a> {
        let of = &self.deriver.types[id];
        if self.is_too_large() {
            return Traced::Unknown;
        }
        if of.parts.is_empty() {
            let fields = self.formula.load(whole, of.fields.len());
            return Traced::Multivector(
                self.name_as(&Multivector::from_fields(self.deriver.algebra, of, fields), id),
            );
        }
        let part = |(index, &of): (usize, &TypeId)| {
            let part = self.formula.push(Op::Field(whole, index));
            self.load(part, of)
        };
        Traced::Parts(of.parts.iter().enumerate().map(part).into_vec().into())
    }

    pub fn step(&mut self, step: &Step, values: &[Traced<'a>]) -> Traced<'a> {
        let operands = step.arguments.iter().map(|argument| &values[argument.0]);
        let is_call = matches!(step.meaning, Meaning::Call(_));
        self.formula.numbering().terms += if is_call { TERMS_OF_A_CALL } else { 1 };
        match step.meaning {
            _ if self.is_too_large() => Traced::Unknown,
            Meaning::Call(index) => {
                let Steps { list: steps, is_recorded, .. } = &self.earlier[index];
                let mut values = operands.cloned().into_vec();
                for step in steps {
                    let terms = self.formula.numbering().terms;
                    values.push(self.step(step, &values));
                    if *is_recorded {
                        self.formula.numbering().terms = terms + 1;
                    }
                }
                values.pop().filter(|_| !steps.is_empty()).unwrap_or(Traced::Unknown)
            }
            Meaning::Gather(_) => Traced::Parts(operands.cloned().into_vec().into()),
            Meaning::Part(index) => match &values[step.arguments[0].0] {
                Traced::Parts(parts) => parts[index].clone(),
                _ => Traced::Unknown,
            },
            _ => match operands.map(Traced::value).collect::<Option<Vec<&Multivector<'a>>>>() {
                Some(operands) => Traced::Multivector(self.operation(step, &operands)),
                None => Traced::Unknown,
            },
        }
    }

    fn operation(&mut self, step: &Step, operands: &[&Multivector<'a>]) -> Multivector<'a> {
        self.operations += 1;
        if self.formula.is_code() {
            return self.follow(step, operands);
        }
        let closed = self.closed_form(step, operands);
        if let (Meaning::Method(_), Some(_)) = (step.meaning, &closed) {
            self.shapes.insert(self.operations, self.formula.sample(operands[0]));
        }
        let value = closed.unwrap_or_else(|| self.inline(step.function, operands));
        self.name_as(&value, self.deriver.result_of(step.function))
    }

    pub fn closed_form(
        &mut self,
        step: &Step,
        operands: &[&Multivector<'a>],
    ) -> Option<Multivector<'a>> {
        let receiver =
            &self.deriver.types[*self.deriver.functions[step.function].parameters.first()?];
        self.deriver.closed_form(&mut self.formula, step.meaning, receiver, operands)
    }

    /// Names the fields of a value, and notes what holds for a unit versor.
    pub fn name_as(&mut self, value: &Multivector<'a>, of: TypeId) -> Multivector<'a> {
        let (algebra, of) = (self.deriver.algebra, &self.deriver.types[of]);
        let value = self.formula.name_all(&Multivector::from_fields(algebra, of, value.fields(of)));
        if of.is_unit { self.formula.as_unit(&value) } else { value }
    }

    /// Writes a generated function into the formula, or else a call to it.
    pub fn inline(&mut self, id: FunctionId, operands: &[&Multivector<'a>]) -> Multivector<'a> {
        let (algebra, types) = (self.deriver.algebra, self.deriver.types);
        let function = self.deriver.functions.shared(id);
        let parameters = function.parameters.iter().zip(operands);
        let inputs: Vec<(TypeId, Vec<Polynomial>)> =
            parameters.map(|(&of, x)| (of, x.fields(&types[of]))).into_vec();
        let Body::Candidates(candidates) = &function.body else {
            unreachable!("a fused function is followed by its steps")
        };
        let routine = candidates[0].ops.iter().find_map(|op| match op {
            Op::Routine { routine, .. } => Some(routine),
            _ => None,
        });
        let Some(routine) = routine else { return self.run(&candidates[0], operands, &inputs) };
        self.routines += usize::from(!routine.is_in_shaders());
        self.called.push(id);
        let result = &types[function.result];
        Multivector::from_fields(
            algebra,
            result,
            self.formula.call_function(id, &inputs, result.fields.len()),
        )
    }

    /// Runs a program as it was derived. `inputs` are the fields of the `operands`.
    fn run(
        &mut self,
        program: &Program,
        operands: &[&Multivector<'a>],
        inputs: &[(TypeId, Vec<Polynomial>)],
    ) -> Multivector<'a> {
        let (algebra, types, uses) = (self.deriver.algebra, self.deriver.types, program.uses());
        // Each operation gives numbers or a value.
        let mut numbers: Vec<Vec<Polynomial>> = vec![Vec::new(); program.ops.len()];
        let mut values = vec![Multivector::number(algebra, Polynomial::ZERO); program.ops.len()];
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
                    values[index] = Multivector::from_fields(algebra, &types[*of], all(ids))
                }
                Op::Call(callee, ids) => {
                    let operands: Vec<&Multivector<'a>> =
                        ids.iter().map(|it| &values[it.0]).into_vec();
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
