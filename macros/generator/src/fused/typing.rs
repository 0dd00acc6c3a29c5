//! The operations of a fused function, with the types and functions that the operators have.

use super::definition::{Definition, Expression, Local};
use super::steps::{MOST_IN_A_FUNCTION, Meaning, Step, Steps, check_budget};
use crate::algebra::{Exact, Number};
use crate::catalog::{Arithmetic, Method, Operation};
use crate::formula::Multivector;
use crate::ir::{FunctionId, Id, Op, Polynomial, Program};
use crate::operations::{Deriver, Role};
use crate::ordered::{IntoVec, Map};
use crate::types::{Kind, Type, TypeId};
use chevalley_core::{Blade, Names};

impl Steps {
    /// An error is the index of an expression, and a message.
    pub fn of(
        deriver: &mut Deriver<'_>,
        definition: &Definition,
        names: &Names<'_, String>,
        earlier: &[Self],
    ) -> Result<Self, (usize, String)> {
        let mut typing = Typing::new(deriver, &definition.parameters, names, earlier);
        typing.catch_up(&definition.expressions)?;
        Ok(Self { is_recorded: definition.is_recorded, ..typing.writer.steps })
    }

    /// A function of which only the signature is known, for its callers to be typed against.
    pub fn stand_in(deriver: &mut Deriver<'_>, parameters: &[TypeId], result: TypeId) -> Self {
        let steps = Self::unknown(parameters);
        let function = deriver.define_any_of(parameters, vec![steps.program()], result);
        Self { function: Some(function), ..steps }
    }
}

/// Types the expressions of a function while they are still being written, so that a method can be chosen by its operands.
pub struct Typing<'w, 'a> {
    writer: Writer<'w, 'a>,
    /// The steps that hold the parameters and the expressions so far.
    locals: Vec<Local>,
}

impl<'w, 'a> Typing<'w, 'a> {
    pub fn new(
        deriver: &'w mut Deriver<'a>,
        parameters: &[TypeId],
        names: &'w Names<'w, String>,
        earlier: &'w [Steps],
    ) -> Self {
        deriver.algebra.renew_budget(MOST_IN_A_FUNCTION);
        let (steps, (choices, converted, literals)) =
            (Steps::unknown(parameters), Default::default());
        Self {
            writer: Writer {
                deriver,
                names,
                earlier,
                steps,
                expression: 0,
                choices,
                converted,
                literals,
            },
            locals: (0..parameters.len()).map(Local).into_vec(),
        }
    }

    /// Takes all the expressions so far. An error is the index of one, and a message.
    pub fn catch_up(&mut self, expressions: &[Expression]) -> Result<(), (usize, String)> {
        let Self { writer, locals } = self;
        for (index, expression) in
            expressions.iter().enumerate().skip(locals.len() - writer.steps.parameters.len())
        {
            writer.expression = index;
            let local = writer.write(expression, locals);
            let local = check_budget(writer.deriver.algebra).and(local);
            locals.push(local.map_err(|message| (index, message))?);
        }
        Ok(())
    }

    /// Of a parameter, or of an expression that it has caught up with.
    pub fn type_of(&self, local: Local) -> TypeId {
        self.writer.id_of(self.locals[local.0])
    }
}

pub(super) struct Writer<'w, 'a> {
    pub deriver: &'w mut Deriver<'a>,
    pub names: &'w Names<'w, String>,
    pub earlier: &'w [Steps],
    pub steps: Steps,
    pub expression: usize,
    /// The condition and the sides of each choice.
    pub choices: Map<Local, [Local; 3]>,
    /// The choices that have been made again in another type.
    pub converted: Map<(Local, TypeId), Local>,
    /// The value of each step that is made of literals alone.
    pub literals: Map<Local, Exact>,
}

impl<'a> Writer<'_, 'a> {
    fn write(&mut self, expression: &Expression, locals: &[Local]) -> Result<Local, String> {
        let at = |local: &Local| locals[local.0];
        let all = |operands: &[Local]| operands.iter().map(at).into_vec();
        match expression {
            Expression::Number(value) => Ok(self.literal(value.clone())),
            Expression::Blade(sign, blade) => {
                let of = match self.deriver.algebra.is_large() {
                    true => self.deriver.types.unnamed(&[*blade].into_iter().collect(), false),
                    false => self.deriver.types.of(Kind::Grade(blade.grade())),
                };
                Ok(self.constant(*blade, sign.apply(Number::ONE), of))
            }
            Expression::Binary(operation, a, b) => self.binary(*operation, at(a), at(b)),
            Expression::Divide(a, b) => self.divide(at(a), at(b)),
            Expression::Negate(x) if self.is_number(at(x)) => Ok(self.negation(at(x))),
            Expression::Negate(x) => self.member(Role::Negation, "-", &[at(x)]),
            Expression::Not(x) if self.is_truth(at(x)) => Ok(self.not(at(x))),
            Expression::Not(x) => self.method(Method::Dual.row().name, &[at(x)]),
            Expression::Power(x, exponent) => self.power(at(x), *exponent),
            Expression::Truth(holds) => Ok(self.truth(*holds)),
            Expression::Primitive(primitive, result, operands) => {
                Ok(self.primitive(*primitive, *result, &all(operands)))
            }
            Expression::Compare(comparison, a, b) => self.compare(*comparison, at(a), at(b)),
            Expression::Choice(condition, a, b) => self.choice(at(condition), at(a), at(b)),
            Expression::Grade(k, x) => {
                self.member(Role::Grade(*k), &format!("grade::<{k}>"), &[at(x)])
            }
            Expression::Method(name, operands) => self.method(name, &all(operands)),
            Expression::Associated(of, name, operands) => {
                self.associated(*of, name, &all(operands))
            }
            Expression::Field(x, name) => self.field(at(x), name),
            Expression::Struct(of, fields) => self.build(*of, &all(fields)),
            Expression::WithField(x, name, number) => self.with_field(at(x), name, at(number)),
            Expression::Coerce(x, to) => self.convert(at(x), *to, Meaning::Prove),
            Expression::CoerceLike(x, like) => {
                self.convert(at(x), self.id_of(at(like)), Meaning::Prove)
            }
            Expression::Part(whole, index) => Ok(self.part(at(whole), *index)),
            Expression::Gather(of, parts) => Ok(self.gather(*of, &all(parts))),
            Expression::Call(index, operands) => self.call(*index, &all(operands)),
        }
    }

    pub fn push(&mut self, function: FunctionId, arguments: &[Local], meaning: Meaning) -> Local {
        let (arguments, expression) = (arguments.to_vec(), self.expression);
        let step = Step { function, arguments, meaning, expression, constant: None, floats: None };
        self.steps.list.push(step);
        Local(self.steps.parameters.len() + self.steps.list.len() - 1)
    }

    pub fn id_of(&self, local: Local) -> TypeId {
        match local.0.checked_sub(self.steps.parameters.len()) {
            Some(index) => self.deriver.result_of(self.steps.list[index].function),
            None => self.steps.parameters[local.0],
        }
    }

    pub fn type_of(&self, local: Local) -> &'a Type {
        &self.deriver.types[self.id_of(local)]
    }

    pub fn is_number(&self, local: Local) -> bool {
        self.id_of(local) == self.deriver.number
    }

    pub fn constant(&mut self, blade: Blade, factor: Number, of: TypeId) -> Local {
        let it = &mut *self.deriver;
        let value = Multivector::basis(it.algebra, blade).times(&Polynomial::constant(factor));
        let function = it.define_as(&[], it.formula(), &value, of);
        self.push(function, &[], Meaning::Plain)
    }

    pub fn convert(&mut self, x: Local, to: TypeId, meaning: Meaning) -> Result<Local, String> {
        let wanted = &self.deriver.types[to];
        if wanted.kind == Kind::Truth {
            self.need_truth(x)?;
        } else if self.is_truth(x) {
            let name = &wanted.name;
            return Err(format!("a `bool` is no `{name}`: choose a value with `if` and `else`"));
        }
        let x = if meaning == Meaning::Prove { self.with_sides_as(x, to)? } else { x };
        let function = self.deriver.conversion(self.id_of(x), to);
        if self.id_of(x) != to {
            return Ok(self.push(function, &[x], meaning));
        }
        let same = self.push(function, &[x], Meaning::Same);
        if let Some(value) = self.literals.get(&x).cloned() {
            self.literals.insert(same, value);
        }
        Ok(same)
    }

    fn part(&mut self, whole: Local, index: usize) -> Local {
        let (of, part) = (self.id_of(whole), self.type_of(whole).parts[index]);
        let program = Program { ops: vec![Op::Parameter(0), Op::Field(Id(0), index)] };
        let function = self.deriver.define_any_of(&[of], vec![program], part);
        self.push(function, &[whole], Meaning::Part(index))
    }

    fn gather(&mut self, of: TypeId, parts: &[Local]) -> Local {
        let mut ops = (0..parts.len()).map(Op::Parameter).into_vec();
        ops.push(Op::Build(of, (0..parts.len()).map(Id).into_vec()));
        let function =
            self.deriver.define_any_of(&self.deriver.types[of].parts, vec![Program { ops }], of);
        self.push(function, parts, Meaning::Gather(of))
    }

    pub fn binary(&mut self, operation: Operation, a: Local, b: Local) -> Result<Local, String> {
        let (left, right) = (self.id_of(a), self.id_of(b));
        if self.is_truth(a) || self.is_truth(b) {
            return self.logic(operation, a, b);
        }
        let arithmetic = match operation {
            Operation::Plus => Some(Arithmetic::Add),
            Operation::Minus => Some(Arithmetic::Subtract),
            Operation::Geometric if self.is_number(a) || self.is_number(b) => {
                Some(Arithmetic::Multiply)
            }
            _ => None,
        };
        if self.is_number(a) && self.is_number(b) {
            let arithmetic =
                arithmetic.ok_or("two plain numbers have only `+`, `-`, `*` and `/`")?;
            return Ok(self.arithmetic(arithmetic, a, b));
        }
        if operation == Operation::Transform {
            if self.is_number(a) || !self.deriver.can_transform(left) {
                return Err(format!(
                    "a `{}` is no versor, so it cannot transform",
                    self.type_of(a).name
                ));
            }
            if self.is_number(b) {
                return Err("no versor changes a plain number: remove `transform`".to_owned());
            }
        }
        let plain = self.deriver.binary(operation, left, right);
        let function = self.deriver.anchored(operation, plain);
        Ok(self.push(
            function,
            &[a, b],
            arithmetic.map_or(Meaning::Binary(operation), Meaning::Fieldwise),
        ))
    }

    pub fn divide(&mut self, a: Local, b: Local) -> Result<Local, String> {
        match (self.is_number(a), self.is_number(b)) {
            (true, true) => Ok(self.arithmetic(Arithmetic::Divide, a, b)),
            (false, true) => self.member(Role::DivisionByNumber, "/", &[a, b]),
            _ => {
                let inverse = self.member(Role::Method(Method::Inverse), "inverse", &[b])?;
                self.binary(Operation::Geometric, a, inverse)
            }
        }
    }

    /// The first `receivers` are not counted in a message.
    pub fn arguments(
        &mut self,
        name: &str,
        parameters: &[TypeId],
        operands: &[Local],
        receivers: usize,
    ) -> Result<Vec<Local>, String> {
        check_count(name, parameters.len() - receivers, operands.len() - receivers)?;
        let fit = |(&x, &to): (&Local, &TypeId)| match self.id_of(x) {
            from if from == to => Ok(x),
            from if self.deriver.are_twins(from, to) => {
                let (from, to) = (&self.type_of(x).name, &self.deriver.types[to].name);
                Err(format!(
                    "a `{from}` is no `{to}`: if you mean it, write `{to}::project_from(..)`"
                ))
            }
            _ => self.convert(x, to, Meaning::Prove),
        };
        operands.iter().zip(parameters).map(fit).collect()
    }

    fn call(&mut self, index: usize, operands: &[Local]) -> Result<Local, String> {
        let callee = &self.earlier[index];
        let arguments = self.arguments("this function", &callee.parameters, operands, 0)?;
        self.steps.requirement = self.steps.requirement.max(callee.requirement);
        self.steps.has_choice |= callee.has_choice;
        let function = callee.function.expect("an earlier function has been defined");
        Ok(self.push(function, &arguments, Meaning::Call(index)))
    }
}

pub(super) fn check_count(name: &str, wanted: usize, given: usize) -> Result<(), String> {
    let name = if name.contains(' ') { name.to_owned() } else { format!("`{name}`") };
    let plural = if wanted == 1 { "" } else { "s" };
    let problem = || format!("{name} takes {wanted} argument{plural}, not {given}");
    (wanted == given).then_some(()).ok_or_else(problem)
}
