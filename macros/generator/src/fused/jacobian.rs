//! A function's value together with its derivatives.
//!
//! The bound of a Jacobian is that of its formula once all has cancelled. Where that is lower than the code as written
//! needs, the proof is differentiated too, and the function picks between the two by the type of its coefficients, at
//! compile time.

use super::definition::Definition;
use super::hessian;
use super::tangents::{count, directions};
use super::traced::{Leaf, Run, Traced};
use crate::algebra::Number;
use crate::catalog::{Requirement, Routine};
use crate::formula::{Cotangent, Derivatives, Multivector, Tangent};
use crate::ir::{FunctionId, Id, Op, Polynomial, Program, Trace};
use crate::operations::Deriver;
use crate::ordered::{IntoVec, Map};
use crate::types::{Field, TypeId};
use std::ops::Range;

impl<'a> Deriver<'a> {
    /// The formula by forward and by reverse accumulation, of which the optimizer keeps the cheaper. There is none
    /// if the function or its derivatives are too large.
    pub(super) fn jacobians(
        &mut self,
        mut run: Run<'a>,
        definition: &Definition,
        result: TypeId,
    ) -> Option<Vec<Trace>> {
        let types = self.types;
        let (mut varied, mut widths, mut results) = (Vec::new(), Vec::new(), Vec::new());
        for &index in &definition.varied {
            run.parameters[index].flatten(types, definition.parameters[index], &mut varied)?;
            widths.push(count(self.algebra, types, definition.parameters[index]));
        }
        run.result.flatten(types, definition.result, &mut results)?;
        for leaf in &mut results {
            leaf.scale = leaf.scale.as_ref().map(|it| run.formula.reciprocal(it));
        }
        // To multiply the columns by a number and divide the rows by it changes no entry. With -2, a motion varies by its
        // bivector again, and the factors cancel in a function between motions and twists.
        let has_twists = !definition.is_hessian
            && types.motions.is_some()
            && varied.iter().chain(&results).any(|it| types[it.of].is_unit);
        let mut seeds: Vec<(Vec<Tangent>, Vec<Cotangent>)> = Vec::new();
        for &factor in &[Number::ONE, Number::integer(-2)][..1 + usize::from(has_twists)] {
            let (mut columns, mut rows) = (Vec::new(), Vec::new());
            varied.iter().for_each(|leaf| columns.extend(self.columns(leaf, factor)));
            results.iter().for_each(|leaf| rows.extend(self.rows(leaf, factor.reciprocal())));
            seeds.push((columns, rows));
        }
        let mut routines: Map<FunctionId, (FunctionId, usize)> = Map::default();
        for &routine in &run.routines {
            let first = *routines.or_insert(routine, self.along(Routine::Along, routine));
            if definition.is_hessian {
                routines.insert(first.0, self.along(Routine::AlongTwice, routine));
            }
        }

        let plain = std::mem::take(&mut run.formula.numbering().plain);
        let traces = |instead: &Map<Id, Polynomial>| {
            let mut traces = Vec::new();
            for (columns, rows) in &seeds {
                for accumulate in [Derivatives::forward, Derivatives::reverse] {
                    let mut derivatives = Derivatives::new(
                        run.formula.clone(),
                        instead,
                        &routines,
                        rows,
                        columns,
                        false,
                    );
                    let Some(entries) = accumulate(&mut derivatives) else { continue };
                    let (mut formula, mut parts) = (derivatives.formula, vec![run.result.clone()]);
                    if definition.is_hessian {
                        let rows = hessian::rows(&entries[0]);
                        let mut again =
                            Derivatives::new(formula, instead, &routines, &rows, columns, true);
                        let Some(slopes) = again.forward() else { continue };
                        formula = again.formula;
                        let second = hessian::matrix(self.algebra, types, &varied, &slopes);
                        parts.extend([
                            self.numbers(&entries[0]),
                            self.matrix(&second, 0..second.len()),
                        ]);
                    } else {
                        let mut start = 0;
                        for width in &widths {
                            parts.push(self.matrix(&entries, start..start + width));
                            start += width;
                        }
                    }
                    let trace = Traced::Parts(parts.into()).finish(formula, types, result);
                    traces.extend(trace.map(|it| Trace { first_slope: run.formula.size(), ..it }));
                }
            }
            Some(traces).filter(|it| !it.is_empty())
        };
        // The slopes of plain products take less room than those of joins, but keep fewer digits far from the origin.
        traces(&Map::default()).or_else(|| traces(&plain))
    }

    /// A field varies by itself. A unit m varies by m d, for each bivector blade d.
    fn columns(&self, leaf: &Leaf<'a>, factor: Number) -> Vec<Tangent> {
        let (value, of) = (&leaf.value, &self.types[leaf.of]);
        let columns = directions(self.algebra, self.types, leaf.of).into_iter().map(|field| {
            let rate = self.rate(leaf, field, factor, -Number::HALF);
            let blade = Multivector::of_field(self.algebra, field).times(&rate);
            let slope = if of.is_unit { value * &blade } else { blade };
            value.fields(of).into_iter().zip(slope.fields(of)).into_vec()
        });
        columns.into_vec()
    }

    /// The slope of each field. For a unit f, the bivector part of f~ df.
    fn rows(&self, leaf: &Leaf<'a>, factor: Number) -> Vec<Cotangent> {
        let (value, of) = (&leaf.value, &self.types[leaf.of]);
        let images = of.fields.iter().map(|field| {
            let blade = Multivector::of_field(self.algebra, field);
            if of.is_unit { &value.reverse() * &blade } else { blade }
        });
        let images: Vec<Multivector<'a>> = images.into_vec();
        let rows = directions(self.algebra, self.types, leaf.of).into_iter().map(|row| {
            let rate = self.rate(leaf, row, factor, Number::integer(-2));
            let weights = images.iter().map(|image| row.sign.apply(&image.get(row.blade) * &rate));
            value.fields(of).into_iter().zip(weights).into_vec()
        });
        rows.into_vec()
    }

    /// The factor between a direction and the number that stands for it. A twist is -2 times its bivector. A similarity varies
    /// on the right, so its scale multiplies a shift, and it varies by the logarithm of that scale.
    fn rate(
        &self,
        leaf: &Leaf<'a>,
        direction: &Field,
        factor: Number,
        for_twists: Number,
    ) -> Polynomial {
        let is_unit = self.types[leaf.of].is_unit;
        let is_twist = is_unit && self.types.motions.is_some();
        let rate = Polynomial::constant(if is_twist { factor * for_twists } else { factor });
        let is_scaled = !is_unit || direction.blade.0 & self.algebra.form.radical().0 != 0;
        leaf.scale
            .as_ref()
            .filter(|_| is_scaled)
            .map_or_else(|| rate.clone(), |scale| &rate * scale)
    }

    /// A derivative of a function of one value, and the size of its result. The first takes that value and its slope, and the
    /// second also the slopes of those two.
    fn along(&mut self, routine: Routine, function: FunctionId) -> (FunctionId, usize) {
        let (from, to) = (self.functions[function].parameters[0], self.result_of(function));
        let count = if routine == Routine::Along { 2 } else { 4 };
        let (requirement, helpers) = (Requirement::Real, vec![function]);
        let mut ops = (0..count).map(Op::Parameter).into_vec();
        ops.push(Op::Array((0..count).map(Id).into_vec()));
        ops.push(Op::Routine { routine, requirement, argument: Id(count), helpers });
        (
            self.define_any_of(&vec![from; count], vec![Program { ops }], to),
            self.types[to].fields.len(),
        )
    }

    fn numbers(&self, entries: &[Polynomial]) -> Traced<'a> {
        let number = |entry: &Polynomial| {
            Traced::Multivector(Multivector::number(self.algebra, entry.clone()))
        };
        Traced::Parts(entries.iter().map(number).into_vec().into())
    }

    fn matrix(&self, rows: &[Vec<Polynomial>], columns: Range<usize>) -> Traced<'a> {
        Traced::Parts(rows.iter().map(|row| self.numbers(&row[columns.clone()])).into_vec().into())
    }
}
