//! The derivatives of a formula, written into that formula so that they share its terms.
//!
//! It runs before the optimizer. Every derivative is named and sampled like any other value, so the zeros and the repeated
//! blocks of a Jacobian of motions are found without any rule about groups. Reverse mode is tried only if no choice varies, as
//! it would weight the side not taken by zero.
//!
//! The real functions are differentiated by running their one definition on dual numbers. The routines run on the same
//! numbers, once for each column.

use super::builder::FormulaBuilder;
use super::partials::{can_be_steep, can_flatten, is_choice, is_exponential};
use crate::algebra::Number;
use crate::catalog::Primitive;
use crate::ir::{FunctionId, Id, MOST_TEMPORARIES, Monomial, Op, Polynomial, Term};
use crate::ordered::{Both, IntoVec, Map};
use crate::types::TypeId;

/// The slopes of one more operation must still fit among the temporaries.
const MOST_OPERATIONS: usize = MOST_TEMPORARIES - 4_000;

/// A direction in which the parameters vary: the names of their fields, each with its slope.
pub type Tangent = Vec<(Polynomial, Polynomial)>;
/// A way to read how the result varies: the names of its fields, each with a weight.
pub type Cotangent = Vec<(Polynomial, Polynomial)>;

/// For each variable, its slope or what it contributes. A call has one for each of its results.
type Slopes = Vec<Vec<Polynomial>>;

pub struct Derivatives<'d, 'a> {
    pub formula: FormulaBuilder<'a>,
    /// The derivative of each routine that the formula calls, and how many fields it gives.
    routines: &'d Map<FunctionId, (FunctionId, usize)>,
    rows: &'d [Cotangent],
    columns: &'d [Tangent],
    /// The operations that the rows read, in order.
    needed: Vec<(Id, Op)>,
    /// Whether each operation reads a choice, however indirectly, and the same for an exponential.
    follows_choice: Vec<bool>,
    follows_exponential: Vec<bool>,
    /// The guarded products of an earlier derivative.
    guarded: Map<Id, [Polynomial; 2]>,
    variables: usize,
    partials: Map<(Id, usize), Vec<Polynomial>>,
}

impl<'d, 'a> Derivatives<'d, 'a> {
    /// It differentiates the polynomials `instead` in the place of those operations. `is_second` says that the rows are derivatives.
    pub fn new(
        mut formula: FormulaBuilder<'a>,
        instead: &Map<Id, Polynomial>,
        routines: &'d Map<FunctionId, (FunctionId, usize)>,
        rows: &'d [Cotangent],
        columns: &'d [Tangent],
        is_second: bool,
    ) -> Self {
        let guarded = std::mem::take(&mut formula.numbering().guarded);
        let (mut is_read, mut needed) = (vec![false; formula.ops.len()], Vec::new());
        for row in rows {
            row.iter().for_each(|(name, _)| name.temporaries().for_each(|it| is_read[it] = true));
        }
        for (index, op) in formula.ops.iter().enumerate().rev() {
            if is_read[index] {
                let op = match (instead.get(&Id(index)), op) {
                    (Some(polynomial), _) => Op::Polynomial(polynomial.clone()),
                    (_, Op::Primitive(Primitive::WithSlope, inputs)) => {
                        formula.ops[inputs[usize::from(!is_second)].0].clone()
                    }
                    _ => op.clone(),
                };
                op.for_each_read(&mut |it| is_read[it.0] = true);
                for factor in guarded.get(&Id(index)).into_iter().flatten() {
                    factor.temporaries().for_each(|it| is_read[it] = true);
                }
                needed.push((Id(index), op));
            }
        }
        needed.reverse();
        let [follows_choice, follows_exponential] = [is_choice, is_exponential].both(|is_source| {
            let mut follows = vec![false; formula.ops.len()];
            for (id, op) in &needed {
                let mut any = matches!(op, Op::Primitive(primitive, _) if is_source(*primitive));
                op.for_each_read(&mut |it| any |= follows[it.0]);
                follows[id.0] = any;
            }
            follows
        });
        let variables = place(Id(formula.ops.len()));
        Self {
            formula,
            routines,
            rows,
            columns,
            needed,
            follows_choice,
            follows_exponential,
            guarded,
            variables,
            partials: Map::default(),
        }
    }

    /// The entries by rows, from one pass for each column. `None` if they grow too large.
    pub fn forward(&mut self) -> Option<Vec<Vec<Polynomial>>> {
        let (mut entries, needed) = (vec![Vec::new(); self.rows.len()], self.needed.clone());
        for column in self.columns {
            let (mut slopes, mut is_given) =
                (vec![Vec::new(); self.variables], vec![false; self.variables]);
            for (name, slope) in column {
                for (variable, sign) in name.partials() {
                    is_given[usize::from(variable.0)] = true;
                    slopes[usize::from(variable.0)] = vec![self.formula.name(&(&sign * slope))];
                }
            }
            for (id, op) in needed.iter().filter(|it| !is_given[place(it.0)]) {
                self.has_room()?;
                slopes[place(*id)] = self.slopes_of(*id, op, &slopes);
            }
            for (row, entries) in self.rows.iter().zip(&mut entries) {
                let terms = row.iter().map(|(name, weight)| weight * &slope_of(name, &slopes));
                entries.push(self.formula.name(&sum(terms.into_vec())));
            }
        }
        self.has_room().map(|()| entries)
    }

    /// The same from one pass for each row. Also `None` if a routine varies, or a choice does: the side not taken
    /// would be weighted by zero, which a NaN survives.
    pub fn reverse(&mut self) -> Option<Vec<Vec<Polynomial>>> {
        let (needed, mut entries) = (self.needed.clone(), Vec::new());
        let (mut varies, mut is_given) = (vec![false; self.variables], vec![false; self.variables]);
        for (variable, _) in self.columns.iter().flatten().flat_map(|it| it.0.partials()) {
            (varies[usize::from(variable.0)], is_given[usize::from(variable.0)]) = (true, true);
        }
        for (id, op) in &needed {
            let mut any = varies[place(*id)];
            match op {
                Op::Primitive(primitive, _) if primitive.row().gives_condition => {}
                Op::Polynomial(it) => {
                    any |= it.partials().iter().any(|it| varies[usize::from(it.0.0)])
                }
                _ => op.for_each_input(&mut |&input| any |= varies[place(input)]),
            }
            let is_forward_only = match *op {
                Op::Primitive(it, _) => {
                    is_choice(it) || can_be_steep(it) && self.follows_choice[id.0]
                }
                _ => matches!(op, Op::Call(..)),
            };
            if any && is_forward_only {
                return None;
            }
            varies[place(*id)] = any;
        }
        for row in self.rows {
            let mut weights: Slopes = vec![Vec::new(); self.variables];
            row.iter().for_each(|(name, weight)| spread(name, weight, &mut weights));
            for (id, op) in
                needed.iter().rev().filter(|it| varies[place(it.0)] && !is_given[place(it.0)])
            {
                self.has_room()?;
                let own = weights[place(*id)].iter().map(|it| self.formula.name(it)).into_vec();
                self.pass_back(*id, op, &own, &varies, &mut weights);
            }
            let columns = self.columns;
            let mut entry = |column: &Tangent| {
                let terms = column
                    .iter()
                    .map(|(name, slope)| slope * &self.formula.name(&slope_of(name, &weights)));
                let entry = sum(terms.into_vec());
                self.has_room().map(|()| self.formula.name(&entry))
            };
            entries.push(columns.iter().map(&mut entry).collect::<Option<_>>()?);
        }
        Some(entries)
    }

    fn has_room(&self) -> Option<()> {
        (self.formula.ops.len() < MOST_OPERATIONS).then_some(())
    }

    /// An empty list stands for zeros.
    fn slopes_of(&mut self, id: Id, op: &Op, slopes: &Slopes) -> Vec<Polynomial> {
        let of = |input: &Id| part(&slopes[place(*input)], 0);
        if let Some(factors) = self.guarded.get(&id).cloned() {
            return vec![self.slope_of_guarded(&factors, slopes)];
        }
        match op {
            Op::Polynomial(polynomial) => vec![self.formula.name(&slope_of(polynomial, slopes))],
            Op::Add(a, b) => vec![self.formula.name(&(&of(a) + &of(b)))],
            Op::Subtract(a, b) => vec![self.formula.name(&(&of(a) - &of(b)))],
            Op::Multiply(a, b) => {
                let factors = self.names(&[*a, *b]);
                vec![self.formula.name(&(&(&of(a) * &factors[1]) + &(&factors[0] * &of(b))))]
            }
            Op::Field(whole, index) | Op::Element(whole, index) => {
                vec![part(&slopes[place(*whole)], *index)]
            }
            Op::Build(_, fields) => fields.iter().map(of).into_vec(),
            Op::Call(function, inputs) => self.routine(*function, inputs, slopes),
            Op::Primitive(primitive, _) if primitive.row().gives_condition => Vec::new(),
            Op::Primitive(primitive, inputs) if primitive.is_for_floats() => {
                vec![self.formula.for_floats(*primitive, &of(&inputs[0]), &of(&inputs[1]))]
            }
            Op::Primitive(primitive, inputs) if is_choice(*primitive) => {
                vec![self.chosen(*primitive, inputs, &inputs.iter().map(of).into_vec())]
            }
            Op::Primitive(primitive, inputs) => {
                let mut all = vec![Polynomial::ZERO; primitive.row().results];
                for (index, slope) in inputs.iter().map(of).enumerate().filter(|it| !it.1.is_zero())
                {
                    let partials = self.partial(id, *primitive, inputs, index);
                    let input = inputs[index].0;
                    for (all, partial) in all.iter_mut().zip(&partials) {
                        let mut term = partial * &slope;
                        // `x.max(0).sqrt()` is constant below zero.
                        if can_be_steep(*primitive) && self.follows_choice[input] {
                            term = self.formula.unless_zero([&slope, partial], &term);
                        }
                        // So is `1 / (1 + x.exp())` where that overflows.
                        if can_flatten(*primitive, index) && self.follows_exponential[input] {
                            term = self.formula.unless_zero([partial, &slope], &term);
                        }
                        *all = &*all + &term;
                    }
                }
                all.iter().map(|it| self.formula.name(it)).into_vec()
            }
            _ => Vec::new(),
        }
    }

    /// Adds what an operation with these weights of its `own` gives to those of its inputs.
    fn pass_back(
        &mut self,
        id: Id,
        op: &Op,
        own: &[Polynomial],
        varies: &[bool],
        weights: &mut Slopes,
    ) {
        let weight = &part(own, 0);
        let mut pass_on = |shares: [(&Id, Polynomial); 2]| {
            shares.iter().for_each(|(input, share)| add(&mut weights[place(**input)], 0, share));
        };
        match op {
            _ if own.iter().all(Polynomial::is_zero) => {}
            Op::Polynomial(polynomial) => spread(polynomial, weight, weights),
            Op::Add(a, b) => pass_on([(a, weight.clone()), (b, weight.clone())]),
            Op::Subtract(a, b) => pass_on([(a, weight.clone()), (b, -weight)]),
            Op::Multiply(a, b) => {
                let factors = self.names(&[*a, *b]);
                pass_on([(a, weight * &factors[1]), (b, weight * &factors[0])]);
            }
            Op::Primitive(primitive, inputs) if primitive.is_for_floats() => {
                let first = self.formula.for_floats(*primitive, weight, &Polynomial::ZERO);
                let second = self.formula.for_floats(*primitive, &Polynomial::ZERO, weight);
                pass_on([(&inputs[0], first), (&inputs[1], second)]);
            }
            Op::Element(whole, index) => add(&mut weights[place(*whole)], *index, weight),
            Op::Primitive(primitive, inputs) => {
                for (index, &input) in inputs.iter().enumerate().filter(|it| varies[place(*it.1)]) {
                    let partials = self.partial(id, *primitive, inputs, index);
                    let terms = partials.iter().zip(own).map(|(partial, weight)| partial * weight);
                    let mut share = sum(terms.into_vec());
                    if is_exponential(*primitive) {
                        share = self.formula.unless_zero([weight, &partials[0]], &share);
                    }
                    add(&mut weights[place(input)], 0, &share);
                }
            }
            _ => {}
        }
    }

    fn partial(
        &mut self,
        id: Id,
        primitive: Primitive,
        inputs: &[Id],
        index: usize,
    ) -> Vec<Polynomial> {
        if self.partials.get(&(id, index)).is_none() {
            let partial = self.formula.partial(primitive, &self.names(inputs), index);
            self.partials.insert((id, index), partial);
        }
        self.partials[&(id, index)].clone()
    }

    /// The slope of a product that is zero where either factor is.
    fn slope_of_guarded(&mut self, [a, b]: &[Polynomial; 2], slopes: &Slopes) -> Polynomial {
        let terms = [[a, b], [b, a]].both(|[varied, other]| {
            let (slope, formula) = (slope_of(varied, slopes), &mut self.formula);
            let [slope, other] = [formula.name(&slope), formula.name(other)];
            let product = formula.unless_zero([&slope, &other], &(&slope * &other));
            formula.unless_zero([&other, &slope], &product)
        });
        self.formula.name(&(&terms[0] + &terms[1]))
    }

    /// The slope of whichever input the result is.
    fn chosen(&mut self, primitive: Primitive, inputs: &[Id], slopes: &[Polynomial]) -> Polynomial {
        let inputs = self.names(inputs);
        if primitive == Primitive::Choose {
            return self.formula.choose(&inputs[0], &slopes[1], &slopes[2]);
        }
        let result = self.formula.call_with(primitive, &inputs).swap_remove(0);
        let mut chosen = slopes[slopes.len() - 1].clone();
        for (input, slope) in inputs.iter().zip(slopes).rev().skip(1) {
            let [is_this] = self.formula.call(Primitive::Equal, &[&result, input]);
            chosen = self.formula.choose(&is_this, slope, &chosen);
        }
        chosen
    }

    /// Its derivative takes its `operands`, and then their slopes.
    fn routine(
        &mut self,
        function: FunctionId,
        operands: &[Id],
        slopes: &Slopes,
    ) -> Vec<Polynomial> {
        let (mut values, mut changes) = (Vec::new(), Vec::<(TypeId, Vec<Polynomial>)>::new());
        for &operand in operands {
            let Op::Build(of, fields) = &self.formula.ops[operand.0] else {
                unreachable!("a routine takes values")
            };
            values.push((*of, self.names(fields)));
            changes.push((*of, slopes[place(operand)].clone()));
        }
        if changes.iter().all(|change| change.1.iter().all(Polynomial::is_zero)) {
            return Vec::new();
        }
        values.append(&mut changes);
        let (derivative, results) = self.routines[&function];
        self.formula.call_function(derivative, &values, results)
    }

    fn names(&self, inputs: &[Id]) -> Vec<Polynomial> {
        let name = |input: &Id| match &self.formula.ops[input.0] {
            Op::Polynomial(name) => name.clone(),
            _ => unreachable!("an operation on numbers takes polynomials"),
        };
        inputs.iter().map(name).into_vec()
    }
}

/// Where an operation is among the variables.
fn place(id: Id) -> usize {
    id.variable().0.into()
}

fn part(all: &[Polynomial], index: usize) -> Polynomial {
    all.get(index).cloned().unwrap_or(Polynomial::ZERO)
}

fn add(all: &mut Vec<Polynomial>, index: usize, term: &Polynomial) {
    all.resize(all.len().max(index + 1), Polynomial::ZERO);
    all[index] = &all[index] + term;
}

fn sum(polynomials: Vec<Polynomial>) -> Polynomial {
    Polynomial::sum(polynomials.iter().map(Polynomial::terms).into_vec().concat())
}

/// By the product rule.
fn slope_of(polynomial: &Polynomial, slopes: &Slopes) -> Polynomial {
    let mut terms: Vec<Term> = Vec::new();
    let mut times = |rest: Monomial, factor: Number, slope: &Polynomial| {
        terms.extend(
            slope.terms().iter().map(|&(monomial, own)| (rest.times(monomial), factor * own)),
        );
    };
    for &(monomial, factor) in polynomial.terms() {
        for variable in monomial.variables() {
            if let (Some(slope), Some(rest)) =
                (slopes[usize::from(variable.0)].first(), monomial.without(variable))
            {
                times(rest, factor, slope);
            }
        }
    }
    Polynomial::sum(terms)
}

/// Adds to the weight of each variable what it has through a polynomial of this `weight`.
fn spread(polynomial: &Polynomial, weight: &Polynomial, weights: &mut Slopes) {
    for (variable, partial) in polynomial.partials() {
        add(&mut weights[usize::from(variable.0)], 0, &(&partial * weight));
    }
}
