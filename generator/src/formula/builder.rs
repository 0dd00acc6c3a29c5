//! Writes a formula, and keeps a sample of every value in it.

use super::memory::Memory;
use super::origins::Origins;
use super::value::Value;
use super::versor::vanishing;
use crate::algebra::{Algebra, Number, Residue, Sample};
use crate::catalog::Primitive;
use crate::ir::{FunctionId, Id, Op, Polynomial, Program, Source, Variable};
use crate::ordered::IntoVec;
use crate::types::{TypeId, Types};

/// A formula being written.
#[derive(Clone)]
pub struct FormulaBuilder<'a> {
    pub algebra: &'a Algebra,
    /// A polynomial is either named, and then read only by other polynomials, or the input of one operation.
    pub(super) ops: Vec<Op>,
    /// The value of each at the sample point, if it is a temporary.
    samples: Vec<Residue>,
    /// Only a fused function is worth the time that this takes.
    memory: Option<Box<Memory>>,
}

impl<'a> FormulaBuilder<'a> {
    pub fn new(algebra: &'a Algebra) -> Self {
        Self { algebra, ops: Vec::new(), samples: Vec::new(), memory: None }
    }

    /// A formula that computes no value twice. `origins.rs` says when it should mind those.
    pub fn remembering(algebra: &'a Algebra, minds_origins: bool) -> Self {
        let mut formula = Self::new(algebra);
        formula.memory().origins = minds_origins.then(Origins::default);
        formula
    }

    pub fn memory(&mut self) -> &mut Memory {
        self.memory.get_or_insert_default()
    }

    /// Stores `value` in the fields of `result`, dropping what they do not hold.
    pub fn finish(mut self, value: &Value<'_>, types: &Types, result: TypeId) -> Program {
        self.store(value, types, result);
        self.into_program()
    }

    /// The operation that holds `value` in a type.
    pub fn store(&mut self, value: &Value<'_>, types: &Types, of: TypeId) -> Id {
        let fields = self.inputs(value.fields(&types[of]));
        self.push(Op::Build(of, fields))
    }

    /// Names for the fields of what an operation holds, of which nothing is known.
    pub fn load(&mut self, value: Id, fields: usize) -> Vec<Polynomial> {
        self.memory().terms += fields;
        (0..fields).map(|index| self.temporary(Op::Field(value, index), None)).into_vec()
    }

    /// The last operation gives the result.
    pub fn into_program(self) -> Program {
        Program { ops: self.ops }
    }

    pub fn evaluate(&self, polynomial: &Polynomial) -> Residue {
        let value = |variable: Variable| match variable.source() {
            Source::Field { .. } => Residue::generic(variable.0.into()),
            Source::Temporary(index) => self.samples[index],
        };
        polynomial.terms().iter().fold(Residue::ZERO, |sum, &(monomial, factor)| {
            sum + monomial.variables().fold(factor.residue(), |product, x| product * value(x))
        })
    }

    pub fn sample(&self, value: &Value<'_>) -> Sample<'a> {
        let terms = value.terms().iter().map(|(blade, term)| (*blade, self.evaluate(term)));
        Sample::sum(self.algebra, terms)
    }

    /// Computes `polynomial` once, for later steps to use. What vanishes identically becomes zero.
    pub fn name(&mut self, polynomial: &Polynomial) -> Polynomial {
        let sample = self.evaluate(polynomial);
        let is_short = match (polynomial.terms(), &mut self.memory) {
            _ if sample.is_zero() => return Polynomial::ZERO,
            ([(monomial, _)], None) => monomial.degree() <= 1,
            (_, None) => false,
            (terms, Some(memory)) => {
                memory.terms += terms.len();
                let is_short = polynomial.is_name();
                if is_short {
                    memory.remember(sample, polynomial);
                } else if let Some(known) = memory.recall(sample, polynomial) {
                    return known;
                }
                is_short
            }
        };
        if is_short {
            return polynomial.clone();
        }
        self.temporary(Op::Polynomial(polynomial.clone()), Some(sample))
    }

    /// Names every coefficient.
    pub fn name_all(&mut self, value: &Value<'a>) -> Value<'a> {
        self.open_stage();
        let named = value.each(|coefficient| self.name(coefficient));
        self.open_stage();
        named
    }

    /// The same value under new names, of which nothing is known but that they are a unit versor's.
    pub fn as_unit(&mut self, value: &Value<'a>) -> Value<'a> {
        let (blades, seed) = (value.blades(), self.samples.len() as u64);
        let has_constants = value.terms().iter().any(|(_, it)| it.as_constant().is_some());
        if has_constants || self.sample(value).has_unit_square() {
            return value.clone();
        }
        let Some(unit) = Sample::unit(self.algebra, &blades, seed) else { return value.clone() };
        let names = value.terms().iter().map(|(blade, coefficient)| {
            let variable = Variable::new(Source::Temporary(self.samples.len()));
            self.memory().units.push(variable);
            (*blade, self.temporary(Op::Polynomial(coefficient.clone()), Some(unit.get(*blade))))
        });
        let names: Vec<_> = names.into_vec();
        let renamed = Value::new(self.algebra, names.into_iter());
        self.memory().relations.extend(vanishing(&renamed, true));
        renamed
    }

    /// Calls a primitive, of whose results nothing is known.
    pub fn call<const N: usize>(
        &mut self,
        primitive: Primitive,
        arguments: &[&Polynomial],
    ) -> [Polynomial; N] {
        let arguments: Vec<Polynomial> = arguments.iter().copied().cloned().into_vec();
        let mut results = self.call_with(primitive, &arguments).into_iter();
        std::array::from_fn(|_| results.next().expect("the primitive has as many results"))
    }

    pub fn call_with(&mut self, primitive: Primitive, arguments: &[Polynomial]) -> Vec<Polynomial> {
        let (arguments, seed) = self.pass(arguments, Residue::ONE.mixed(primitive as u64));
        let call = Op::Primitive(primitive, self.inputs(arguments));
        match primitive.row().results {
            1 => self.opaque_results(vec![call], seed),
            count => {
                let array = self.push(call);
                self.opaque_results((0..count).map(|it| Op::Element(array, it)).into_vec(), seed)
            }
        }
    }

    /// Calls a generated function, of whose result nothing is known. It takes and gives fields.
    pub fn call_function(
        &mut self,
        function: FunctionId,
        operands: &[(TypeId, Vec<Polynomial>)],
        results: usize,
    ) -> Vec<Polynomial> {
        let (mut seed, mut inputs) = (Residue::ZERO.mixed(function.0 as u64), Vec::new());
        for (of, fields) in operands {
            let arguments;
            (arguments, seed) = self.pass(fields, seed);
            let operand = Op::Build(*of, self.inputs(arguments));
            inputs.push(self.push(operand));
        }
        let value = self.push(Op::Call(function, inputs));
        self.opaque_results((0..results).map(|it| Op::Field(value, it)).into_vec(), seed)
    }

    /// Repeats a call of another formula, and folds it if the arguments allow.
    pub fn call_folded(
        &mut self,
        primitive: Primitive,
        arguments: &[Polynomial],
    ) -> Vec<Polynomial> {
        vec![match (primitive, arguments) {
            (Primitive::Quotient, [dividend, divisor]) => self.quotient(dividend, divisor),
            (Primitive::Reciprocal, [x]) => self.reciprocal(x),
            (Primitive::InverseRoot, [x]) => self.inverse_root(x),
            (Primitive::Root, [x]) => self.root(x),
            (Primitive::Sign, [x]) => self.sign(x),
            (Primitive::Choose, [condition, a, b]) => self.choose(condition, a, b),
            _ => return self.call_with(primitive, arguments),
        }]
    }

    /// `a` where the condition holds, and `b` elsewhere. It is sampled as a point on the line through the two, so
    /// whatever is proved of it holds for both.
    pub fn choose(&mut self, condition: &Polynomial, a: &Polynomial, b: &Polynomial) -> Polynomial {
        let [a, b] = [a, b].map(|it| self.argument(it));
        if a == b {
            return a;
        }
        // With the condition's own sample, a choice of 1 or 0 would pass for the condition.
        let (start, weight) = (self.evaluate(&b), self.evaluate(condition).mixed(0));
        let sample = start + weight * (self.evaluate(&a) + -start);
        let call = Op::Primitive(Primitive::Choose, self.inputs(vec![condition.clone(), a, b]));
        self.result(call, Some(sample))
    }

    /// `a - b` as one subtraction, which nothing multiplies out or reorders.
    pub fn difference(&mut self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        let [a, b] = [a, b].map(|it| self.argument(it));
        let exact = &a - &b;
        if a.is_zero() || b.is_zero() || exact.as_constant().is_some() {
            return exact;
        }
        let [x, y] = [&a, &b].map(|it| self.evaluate(it));
        let unknown = |x: Residue, y: Residue| (x.mixed(1) + y).mixed(2);
        let sample =
            if self.memory().hides_differences { unknown(x, y) + -unknown(y, x) } else { x + -y };
        let inputs = self.inputs(vec![a, b]);
        self.result(Op::Subtract(inputs[0], inputs[1]), Some(sample))
    }

    pub fn quotient(&mut self, dividend: &Polynomial, divisor: &Polynomial) -> Polynomial {
        let [dividend, divisor] = [dividend, divisor].map(|it| self.argument(it));
        let sample = self.memory.is_some().then(|| self.divisor(&divisor)).flatten();
        if let Some(constant) = divisor.as_constant().filter(|_| sample.is_some()) {
            return self.name(&dividend.scaled(constant.reciprocal()));
        }
        let sample = sample.map(|it| self.evaluate(&dividend) * it.inverse());
        let call = Op::Primitive(Primitive::Quotient, self.inputs(vec![dividend, divisor]));
        self.result(call, sample)
    }

    pub fn reciprocal(&mut self, x: &Polynomial) -> Polynomial {
        let x = self.argument(x);
        let sample = self.divisor(&x);
        if let Some(constant) = x.as_constant().filter(|_| sample.is_some()) {
            return Polynomial::constant(constant.reciprocal());
        }
        let call = Op::Primitive(Primitive::Reciprocal, self.inputs(vec![x]));
        self.result(call, sample.map(Residue::inverse))
    }

    /// √|x|.
    pub fn root(&mut self, x: &Polynomial) -> Polynomial {
        match self.argument(x).as_constant() {
            Some(Number::ZERO) => Polynomial::ZERO,
            Some(constant) if constant.is_sign() => Polynomial::constant(Number::ONE),
            _ => self.call_with(Primitive::Root, std::slice::from_ref(x)).swap_remove(0),
        }
    }

    /// 1 / √|x|.
    pub fn inverse_root(&mut self, x: &Polynomial) -> Polynomial {
        self.divisor(x);
        if self.argument(x).as_constant().is_some_and(Number::is_sign) {
            return Polynomial::constant(Number::ONE);
        }
        let [root] = self.call(Primitive::InverseRoot, &[x]);
        root
    }

    /// -1 below zero, else 1.
    pub fn sign(&mut self, x: &Polynomial) -> Polynomial {
        if let Some(constant) = x.as_constant() {
            return Polynomial::constant(constant.sign().apply(Number::ONE));
        }
        let [sign] = self.call(Primitive::Sign, &[x]);
        sign
    }

    /// About how many operations `outputs` take, beyond those in the `earlier` state of this formula.
    pub fn weight_since(&self, earlier: &Self, outputs: &[Polynomial]) -> u32 {
        let degrees = |it: &Polynomial| it.terms().iter().map(|term| term.0.degree()).sum::<u32>();
        let mut is_read = vec![false; self.ops.len()];
        outputs.iter().flat_map(Polynomial::temporaries).for_each(|it| is_read[it] = true);
        let mut weight =
            outputs.iter().map(degrees).sum::<u32>().saturating_sub(outputs.len() as u32);
        for (index, op) in self.ops.iter().enumerate().skip(earlier.ops.len()).rev() {
            if is_read[index] {
                op.for_each_read(&mut |it| is_read[it.0] = true);
                if let Op::Polynomial(polynomial) = op {
                    weight += degrees(polynomial).saturating_sub(1);
                }
            }
        }
        weight
    }

    /// The sample of what is about to be divided by, unless it is zero.
    fn divisor(&mut self, x: &Polynomial) -> Option<Residue> {
        let sample = self.evaluate(x);
        if let Some(memory) = &mut self.memory {
            memory.divides_by_zero |= sample.is_zero();
        }
        Some(sample).filter(|it| !it.is_zero())
    }

    /// In a fused function, arguments are named, so that they can be known already.
    fn argument(&mut self, x: &Polynomial) -> Polynomial {
        if self.memory.is_some() { self.name(x) } else { x.clone() }
    }

    /// The arguments, and a seed that is the same for the same `callee` and arguments.
    fn pass(&mut self, arguments: &[Polynomial], callee: Residue) -> (Vec<Polynomial>, Residue) {
        let arguments: Vec<Polynomial> = arguments.iter().map(|it| self.argument(it)).into_vec();
        let seed = arguments.iter().fold(callee, |seed, it| (seed + self.evaluate(it)).mixed(0));
        (arguments, seed)
    }

    fn opaque_results(&mut self, results: Vec<Op>, seed: Residue) -> Vec<Polynomial> {
        if let Some(memory) = &mut self.memory {
            memory.terms += results.len();
        }
        (1..).zip(results).map(|(index, op)| self.result(op, Some(seed.mixed(index)))).into_vec()
    }

    /// A name for what `op` gives: an earlier one, if its sample is known.
    fn result(&mut self, op: Op, sample: Option<Residue>) -> Polynomial {
        let new = self.unremembered(op, sample);
        let known =
            self.memory.as_mut().zip(sample).and_then(|(memory, it)| memory.recall(it, &new));
        self.remember(&new);
        known.unwrap_or(new)
    }

    fn inputs(&mut self, polynomials: Vec<Polynomial>) -> Vec<Id> {
        polynomials.into_iter().map(|it| self.push(Op::Polynomial(it))).into_vec()
    }

    pub fn push(&mut self, op: Op) -> Id {
        if let Some(origins) = self.memory.as_mut().and_then(|it| it.origins.as_mut()) {
            origins.push(&op);
        }
        self.ops.push(op);
        self.samples.push(Residue::ZERO);
        Id(self.ops.len() - 1)
    }

    fn temporary(&mut self, op: Op, sample: Option<Residue>) -> Polynomial {
        let name = self.unremembered(op, sample);
        self.remember(&name);
        name
    }

    fn unremembered(&mut self, op: Op, sample: Option<Residue>) -> Polynomial {
        let id = self.push(op);
        let source = Source::Temporary(id.0);
        let sample = sample.unwrap_or(Residue::generic(Variable::new(source).0.into()));
        self.samples[id.0] = sample;
        Polynomial::variable(source)
    }

    /// `name` is that of the last operation.
    fn remember(&mut self, name: &Polynomial) {
        if let Some(memory) = &mut self.memory {
            memory.remember(self.samples[self.samples.len() - 1], name);
        }
    }

    fn open_stage(&mut self) {
        let next = self.samples.len();
        if let Some(memory) = self.memory.as_mut().filter(|it| it.stages.last() != Some(&next)) {
            memory.stages.push(next);
        }
    }
}
