//! The operations of a fused function, with the types and functions that the operators have.

use super::definition::{Definition, Expression, Local};
use super::steps::{Meaning, Step, Steps};
use crate::algebra::Number;
use crate::catalog::{Method, Operation};
use crate::formula::Value;
use crate::ir::{FunctionId, Id, Op, Polynomial, Program};
use crate::operations::{Deriver, Member, Role};
use crate::ordered::{IntoVec, Map};
use crate::types::{Field, Kind, Type, TypeId};
use chevalley_core::{Blade, Names};

impl Steps {
    /// An error is the index of an expression, and a message.
    pub fn of(
        deriver: &mut Deriver<'_>,
        definition: &Definition,
        members: &[Member],
        names: &Names<'_, String>,
        earlier: &[Self],
    ) -> Result<Self, (usize, String)> {
        let steps = Self::unknown(definition);
        let (choices, converted) = (Map::default(), Map::default());
        let mut writer =
            Writer { deriver, members, names, earlier, steps, expression: 0, choices, converted };
        let mut locals: Vec<Local> = (0..definition.parameters.len()).map(Local).into_vec();
        for (index, expression) in definition.expressions.iter().enumerate() {
            writer.expression = index;
            let local = writer.write(expression, &locals).map_err(|message| (index, message))?;
            locals.push(local);
        }
        Ok(writer.steps)
    }
}

pub(super) struct Writer<'w, 'a> {
    pub deriver: &'w mut Deriver<'a>,
    members: &'w [Member],
    names: &'w Names<'w, String>,
    earlier: &'w [Steps],
    pub steps: Steps,
    expression: usize,
    /// The condition and the sides of each choice.
    pub choices: Map<Local, [Local; 3]>,
    /// The choices that have been made again in another type.
    pub converted: Map<(Local, TypeId), Local>,
}

impl<'a> Writer<'_, 'a> {
    /// `locals` are the steps that hold the parameters and the expressions so far.
    fn write(&mut self, expression: &Expression, locals: &[Local]) -> Result<Local, String> {
        let at = |local: &Local| locals[local.0];
        let all = |operands: &[Local]| operands.iter().map(at).into_vec();
        match expression {
            Expression::Number(value) => {
                Ok(self.constant(Blade::SCALAR, *value, self.deriver.number))
            }
            Expression::Blade(sign, blade) => {
                let grade = self.deriver.types.of(Kind::Grade(blade.grade()));
                Ok(self.constant(*blade, sign.apply(Number::ONE), grade))
            }
            Expression::Binary(operation, a, b) => self.binary(*operation, at(a), at(b)),
            Expression::Divide(a, b) => self.divide(at(a), at(b)),
            Expression::Negate(x) if self.is_number(at(x)) => {
                Ok(self.on_numbers(&[at(x)], Meaning::Plain, |_, operands| -&operands[0]))
            }
            Expression::Negate(x) => self.member(Role::Negation, "-", &[at(x)]),
            Expression::Not(x) if self.is_truth(at(x)) => Ok(self.not(at(x))),
            Expression::Not(x) => self.method(Method::Dual.row().name, &[at(x)]),
            Expression::Power(x, exponent) => self.power(at(x), *exponent),
            Expression::Truth(holds) => Ok(self.truth(*holds)),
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
        self.steps.has_difference |= meaning == Meaning::Difference;
        self.steps.list.push(Step { function, arguments, meaning, expression });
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
        let value = Value::basis(it.algebra, blade).times(&Polynomial::constant(factor));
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
        Ok(self.push(function, &[x], if self.id_of(x) == to { Meaning::Same } else { meaning }))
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
        if self.is_number(a) && self.is_number(b) {
            return self.arithmetic(operation, a, b);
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
        let function = self.deriver.binary(operation, left, right);
        let is_point = |of: &Type| !of.constants.is_empty() && !of.is_unit;
        let of_points = is_point(self.type_of(a)) && is_point(self.type_of(b));
        let is_difference = operation == Operation::Minus && of_points;
        let meaning = if is_difference { Meaning::Difference } else { Meaning::Binary(operation) };
        Ok(self.push(function, &[a, b], meaning))
    }

    pub fn divide(&mut self, a: Local, b: Local) -> Result<Local, String> {
        match (self.is_number(a), self.is_number(b)) {
            (true, true) => Ok(self.on_numbers(&[a, b], Meaning::Plain, |formula, it| {
                formula.quotient(&it[0], &it[1])
            })),
            (false, true) => self.member(Role::DivisionByNumber, "/", &[a, b]),
            _ => {
                let inverse = self.member(Role::Method(Method::Inverse), "inverse", &[b])?;
                self.binary(Operation::Geometric, a, inverse)
            }
        }
    }

    /// What the type of the first operand offers.
    fn member(&mut self, role: Role, name: &str, operands: &[Local]) -> Result<Local, String> {
        self.member_of(self.id_of(operands[0]), role, name, operands)
    }

    fn member_of(
        &mut self,
        owner: TypeId,
        role: Role,
        name: &str,
        operands: &[Local],
    ) -> Result<Local, String> {
        let found = self.members.iter().find(|it| it.owner == owner && it.role == role);
        let absent = || format!("`{}` has no `{name}`", self.deriver.types[owner].name);
        let function = found.ok_or_else(absent)?.function;
        let parameters = self.deriver.functions[function].parameters.clone();
        let is_method = !matches!(role, Role::Method(it) if !it.row().signature.has_receiver());
        let arguments = self.arguments(name, &parameters, operands, usize::from(is_method))?;
        let meaning = match role {
            Role::Method(method) => {
                self.steps.requirement = self.steps.requirement.max(method.row().least);
                Meaning::Method(method)
            }
            _ => Meaning::Plain,
        };
        Ok(self.push(function, &arguments, meaning))
    }

    /// The first `receivers` are not counted in a message.
    fn arguments(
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

    fn method(&mut self, name: &str, operands: &[Local]) -> Result<Local, String> {
        if self.is_number(operands[0]) {
            return self.number_method(name, operands);
        }
        let is_named = |it: &&Operation| it.row().operator.is_none() && it.row().method == name;
        if let Some(&operation) = Operation::ALL.iter().find(is_named) {
            check_count(name, 1, operands.len() - 1)?;
            return self.binary(operation, operands[0], operands[1]);
        }
        let method = self.find(self.id_of(operands[0]), name)?;
        if !method.row().signature.has_receiver() {
            return Err(format!("write `{}::{name}(..)`", self.type_of(operands[0]).name));
        }
        self.member(Role::Method(method), name, operands)
    }

    fn find(&self, owner: TypeId, name: &str) -> Result<Method, String> {
        let mut methods = self.members.iter().filter_map(|it| match it.role {
            Role::Method(method) if it.owner == owner => Some((method, it.function)),
            _ => None,
        });
        match methods.find(|(method, _)| method.row().name == name) {
            Some((_, function)) if self.deriver.functions[function].can_fail => Err(format!(
                "`{name}` gives an `Option`, which a fused function cannot hold: call it outside, or test the value with `if`"
            )),
            Some((method, _)) => Ok(method),
            None => Err(format!(
                "`{}` has no generated method `{name}` that gives a value of the algebra",
                self.deriver.types[owner].name
            )),
        }
    }

    fn associated(&mut self, of: TypeId, name: &str, operands: &[Local]) -> Result<Local, String> {
        let it = &self.deriver.types[of];
        let is_number = it.kind == Kind::Number;
        let stored = self.names.parse(name).ok().filter(|(_, blade)| it.blades.contains(*blade));
        let constant = match name {
            "zero" => Some((Blade::SCALAR, Number::ZERO)),
            "one" if is_number => Some((Blade::SCALAR, Number::ONE)),
            _ => stored.map(|(sign, blade)| (blade, sign.apply(Number::ONE))),
        };
        if let Some((blade, factor)) = constant.filter(|_| it.is_linear()) {
            check_count(name, 0, operands.len())?;
            return Ok(self.constant(blade, factor, of));
        }
        if name == "from" {
            check_count(name, 1, operands.len())?;
            return self.convert(operands[0], of, Meaning::Prove);
        }
        match self.find(of, name)? {
            Method::ProjectFrom => {
                check_count(name, 1, operands.len())?;
                self.convert(operands[0], of, Meaning::Plain)
            }
            method if !method.row().signature.has_receiver() => {
                self.member_of(of, Role::Method(method), name, operands)
            }
            _ => Err(format!("call it as a method: `x.{name}(..)`")),
        }
    }

    fn field_named(&self, x: Local, name: &str) -> Result<&'a Field, String> {
        let of = self.type_of(x);
        let names = if of.kind.is_bare() { Vec::new() } else { of.field_names() };
        let Some(index) = names.iter().position(|&it| it == name) else {
            let rest = match names[..] {
                [] => "none".to_owned(),
                _ => format!("`{}`", names.join("`, `")),
            };
            return Err(format!("`{}` has no field `{name}`: it has {rest}", of.name));
        };
        Ok(&of.fields[index])
    }

    fn field(&mut self, x: Local, name: &str) -> Result<Local, String> {
        Ok(self.read(x, self.field_named(x, name)?))
    }

    pub fn read(&mut self, x: Local, field: &Field) -> Local {
        let (from, it) = (self.id_of(x), &mut *self.deriver);
        let value = field.sign.apply(it.operand(0, from).get(field.blade));
        let value = Value::number(it.algebra, value);
        let function = it.define_as(&[from], it.formula(), &value, it.number);
        self.push(function, &[x], Meaning::Plain)
    }

    fn with_field(&mut self, x: Local, name: &str, number: Local) -> Result<Local, String> {
        let (of, field) = (self.type_of(x), self.field_named(x, name)?);
        if of.is_unit {
            let name = &of.name;
            return Err(format!(
                "`{name}` has no fields that can be written: use `{name}::new_unchecked(..)`"
            ));
        }
        self.set(x, field, number)
    }

    /// Sets one field after another, as a formula has room for only so many operands.
    fn build(&mut self, of: TypeId, numbers: &[Local]) -> Result<Local, String> {
        let mut built = self.constant(Blade::SCALAR, Number::ZERO, of);
        for (field, &number) in self.deriver.types[of].fields.iter().zip(numbers) {
            built = self.set(built, field, number)?;
        }
        Ok(built)
    }

    fn set(&mut self, x: Local, field: &Field, number: Local) -> Result<Local, String> {
        self.need_number(number).map_err(|it| format!("in `{}`, {it}", field.name))?;
        let (of, it) = (self.id_of(x), &mut *self.deriver);
        let (old, new) = (it.operand(0, of), it.operand(1, it.number).scalar());
        let change = &field.sign.apply(new) - &old.get(field.blade);
        let value = &*old + &Value::basis(it.algebra, field.blade).times(&change);
        let function = it.define_as(&[of, it.number], it.formula(), &value, of);
        Ok(self.push(function, &[x, number], Meaning::Plain))
    }

    fn call(&mut self, index: usize, operands: &[Local]) -> Result<Local, String> {
        let callee = &self.earlier[index];
        let arguments = self.arguments("this function", &callee.parameters, operands, 0)?;
        self.steps.requirement = self.steps.requirement.max(callee.requirement);
        self.steps.has_choice |= callee.has_choice;
        self.steps.has_difference |= callee.has_difference;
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
