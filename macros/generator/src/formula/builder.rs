//! Writes a formula, and keeps a sample of every value in it.

use super::multivector::Multivector;
use super::numbering::{Purpose, ValueNumbering};
use crate::algebra::{Algebra, Number, Residue, Sample};
use crate::catalog::Primitive;
use crate::ir::{FunctionId, Id, Op, Polynomial, Program, Source, Variable};
use crate::ordered::{Both, IntoVec};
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
    numbering: Option<Box<ValueNumbering>>,
}

impl<'a> FormulaBuilder<'a> {
    pub fn new(algebra: &'a Algebra) -> Self {
        Self { algebra, ops: Vec::new(), samples: Vec::new(), numbering: None }
    }

    /// A formula that computes no value twice.
    pub fn remembering(algebra: &'a Algebra, purpose: Purpose) -> Self {
        Self { numbering: Some(Box::new(ValueNumbering::new(purpose))), ..Self::new(algebra) }
    }

    pub fn numbering(&mut self) -> &mut ValueNumbering {
        self.numbering.as_mut().expect("the formula of a fused function remembers")
    }

    /// Whether it is the formula of a fused function that will run.
    pub fn is_code(&self) -> bool {
        self.numbering.as_ref().is_some_and(|it| it.purpose == Purpose::Code)
    }

    pub fn size(&self) -> usize {
        self.ops.len()
    }

    /// Stores `value` in the fields of `result`, dropping what they do not hold.
    pub fn finish(mut self, value: &Multivector<'_>, types: &Types, result: TypeId) -> Program {
        self.store(value, types, result);
        self.into_program()
    }

    /// The operation that holds `value` in a type.
    pub fn store(&mut self, value: &Multivector<'_>, types: &Types, of: TypeId) -> Id {
        let fields = self.inputs(value.fields(&types[of]));
        self.push(Op::Build(of, fields))
    }

    /// Names for the fields of what an operation holds, of which nothing is known.
    pub fn load(&mut self, value: Id, fields: usize) -> Vec<Polynomial> {
        self.numbering().terms += fields;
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

    pub fn sample(&self, value: &Multivector<'_>) -> Sample<'a> {
        let terms = value.terms().iter().map(|(blade, term)| (*blade, self.evaluate(term)));
        Sample::sum(self.algebra, terms)
    }

    pub fn has_unit_norm(&self, value: &Multivector<'_>) -> bool {
        let norm = self.evaluate(&value.norm_squared());
        norm * norm == Residue::ONE
    }

    /// Computes `polynomial` once, for later steps to use. What vanishes identically becomes zero.
    pub fn name(&mut self, polynomial: &Polynomial) -> Polynomial {
        let sample = self.evaluate(polynomial);
        // What has been computed keeps its bits.
        let is_computed = self.is_code() && polynomial.is_name();
        let is_short = match (polynomial.terms(), &mut self.numbering) {
            _ if sample.is_zero() && !is_computed => return Polynomial::ZERO,
            ([(monomial, _)], None) => monomial.degree() <= 1,
            (_, None) => false,
            (terms, Some(numbering)) => {
                numbering.terms += terms.len();
                let is_short = polynomial.is_name();
                if is_short {
                    numbering.remember(sample, polynomial);
                } else if let Some(known) = numbering.recall(sample, polynomial, &self.ops) {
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
    pub fn name_all(&mut self, value: &Multivector<'a>) -> Multivector<'a> {
        self.open_stage();
        let named = value.each(|coefficient| self.name(coefficient));
        self.open_stage();
        named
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
                let array = self.share(call);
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
            inputs.push(self.share(operand));
        }
        let value = self.share(Op::Call(function, inputs));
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
        let [a, b] = [a, b].both(|it| self.argument(it));
        if a == b {
            return a;
        }
        // With the condition's own sample, a choice of 1 or 0 would pass for the condition.
        let (start, weight) = (self.evaluate(&b), self.evaluate(condition).mixed(0));
        let sample = start + weight * (self.evaluate(&a) + -start);
        let call = Op::Primitive(Primitive::Choose, self.inputs(vec![condition.clone(), a, b]));
        self.result(call, Some(sample))
    }

    /// One of the primitives by which floats take another way. It is sampled as a choice is.
    pub fn for_floats(
        &mut self,
        primitive: Primitive,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Polynomial {
        let [a, b] = [a, b].both(|it| self.argument(it));
        if a == b {
            return a;
        }
        // A sign is free in a later sum, but costs an instruction here.
        if a.terms().first().is_some_and(|term| term.1.is_negative()) {
            return -self.for_floats(primitive, &-a, &-b);
        }
        let (start, weight) = (self.evaluate(&b), Residue::ONE.mixed(primitive as u64));
        let sample = start + weight * (self.evaluate(&a) + -start);
        let call = Op::Primitive(primitive, self.inputs(vec![a, b]));
        self.result(call, Some(sample))
    }

    pub fn quotient(&mut self, dividend: &Polynomial, divisor: &Polynomial) -> Polynomial {
        let [dividend, divisor] = [dividend, divisor].both(|it| self.argument(it));
        let sample = self.numbering.is_some().then(|| self.divisor(&divisor)).flatten();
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
        if let Some(numbering) = &mut self.numbering {
            numbering.divides_by_zero |= sample.is_zero();
        }
        Some(sample).filter(|it| !it.is_zero())
    }

    /// In a fused function, arguments are named, so that they can be known already.
    pub(super) fn argument(&mut self, x: &Polynomial) -> Polynomial {
        if self.numbering.is_some() { self.name(x) } else { x.clone() }
    }

    /// The arguments, and a seed that is the same for the same `callee` and arguments.
    fn pass(&mut self, arguments: &[Polynomial], callee: Residue) -> (Vec<Polynomial>, Residue) {
        let arguments: Vec<Polynomial> =
            arguments.iter().map(|argument| self.argument(argument)).into_vec();
        let seed = arguments.iter().fold(callee, |seed, it| (seed + self.evaluate(it)).mixed(0));
        (arguments, seed)
    }

    fn opaque_results(&mut self, results: Vec<Op>, seed: Residue) -> Vec<Polynomial> {
        if let Some(numbering) = &mut self.numbering {
            numbering.terms += results.len();
        }
        // In code, arguments with equal samples can still differ in their bits.
        let seed = Some(seed).filter(|_| !self.is_code());
        (1..)
            .zip(results)
            .map(|(index, op)| self.result(op, seed.map(|it| it.mixed(index))))
            .into_vec()
    }

    /// A name for what `op` gives. A proof takes any earlier value with that sample, and code only the same operation.
    pub(super) fn result(&mut self, op: Op, sample: Option<Residue>) -> Polynomial {
        let (next, id) = (Id(self.size()), self.share(op));
        let new = Polynomial::variable(Source::Temporary(id.0));
        if id != next {
            return new;
        }
        let numbering = self.numbering.as_ref().filter(|it| it.purpose == Purpose::Proof);
        let known =
            numbering.zip(sample).and_then(|(numbering, it)| numbering.recall(it, &new, &self.ops));
        self.note(id, sample);
        known.unwrap_or(new)
    }

    pub(super) fn inputs(&mut self, polynomials: Vec<Polynomial>) -> Vec<Id> {
        polynomials.into_iter().map(|polynomial| self.share(Op::Polynomial(polynomial))).into_vec()
    }

    /// In code, an operation stands once.
    fn share(&mut self, op: Op) -> Id {
        let next = Id(self.size());
        let id =
            if self.is_code() { *self.numbering().ids.or_insert(op.clone(), next) } else { next };
        if id == next { self.push(op) } else { id }
    }

    pub fn push(&mut self, op: Op) -> Id {
        self.ops.push(op);
        self.samples.push(Residue::ZERO);
        Id(self.ops.len() - 1)
    }

    pub(super) fn temporary(&mut self, op: Op, sample: Option<Residue>) -> Polynomial {
        let id = self.push(op);
        self.note(id, sample)
    }

    /// Gives an operation its sample, and returns its name.
    fn note(&mut self, id: Id, sample: Option<Residue>) -> Polynomial {
        let name = Polynomial::variable(Source::Temporary(id.0));
        self.samples[id.0] = sample.unwrap_or(Residue::generic(id.variable().0.into()));
        if let Some(numbering) = &mut self.numbering {
            numbering.remember(self.samples[id.0], &name);
        }
        name
    }

    fn open_stage(&mut self) {
        let next = self.samples.len();
        if let Some(numbering) =
            self.numbering.as_mut().filter(|it| it.stages.last() != Some(&next))
        {
            numbering.stages.push(next);
        }
    }
}
