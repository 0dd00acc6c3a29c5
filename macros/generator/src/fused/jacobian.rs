//! A function's value together with its derivatives.
//!
//! The bound of a Jacobian is that of its formula once all has cancelled. Where that is lower than the code as written
//! needs, the proof is differentiated too, and the function picks between the two by the type of its coefficients, at
//! compile time.

use super::definition::Definition;
use super::tangents::{count, directions};
use super::traced::{Leaf, Run, Traced};
use crate::algebra::Number;
use crate::catalog::{Requirement, Routine};
use crate::formula::{Cotangent, Derivatives, Multivector, Tangent};
use crate::ir::{FunctionId, Id, Op, Polynomial, Program, Trace};
use crate::operations::Deriver;
use crate::ordered::{IntoVec, Map};
use crate::types::{Field, TypeId};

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
        let has_twists =
            types.motions.is_some() && varied.iter().chain(&results).any(|it| types[it.of].is_unit);
        let mut seeds: Vec<(Vec<Tangent>, Vec<Cotangent>)> = Vec::new();
        for &factor in &[Number::ONE, Number::integer(-2)][..1 + usize::from(has_twists)] {
            let (mut columns, mut rows) = (Vec::new(), Vec::new());
            varied.iter().for_each(|leaf| columns.extend(self.columns(leaf, factor)));
            results.iter().for_each(|leaf| rows.extend(self.rows(leaf, factor.reciprocal())));
            seeds.push((columns, rows));
        }
        let routines: Map<FunctionId, (FunctionId, usize)> =
            run.routines.iter().map(|&it| (it, self.along(it))).collect();

        let plain = std::mem::take(&mut run.formula.numbering().plain);
        let traces = |instead: &Map<Id, Polynomial>| {
            let mut traces = Vec::new();
            for (columns, rows) in &seeds {
                for accumulate in [Derivatives::forward, Derivatives::reverse] {
                    let mut derivatives =
                        Derivatives::new(run.formula.clone(), instead, &routines, rows, columns);
                    if let Some(entries) = accumulate(&mut derivatives) {
                        let all = self.with_matrices(&run.result, &entries, &widths);
                        let trace = all.finish(derivatives.formula, types, result);
                        traces.extend(
                            trace.map(|it| Trace { first_slope: run.formula.size(), ..it }),
                        );
                    }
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

    /// The derivative of a function of one value, which takes that value and its slope, and the size of its result.
    fn along(&mut self, function: FunctionId) -> (FunctionId, usize) {
        let (from, to) = (self.functions[function].parameters[0], self.result_of(function));
        let (routine, requirement, helpers) = (Routine::Along, Requirement::Real, vec![function]);
        let call = Op::Routine { routine, requirement, argument: Id(2), helpers };
        let ops = vec![Op::Parameter(0), Op::Parameter(1), Op::Array(vec![Id(0), Id(1)]), call];
        (self.define_any_of(&[from, from], vec![Program { ops }], to), self.types[to].fields.len())
    }

    /// The value, and then so many columns of the `entries` for each parameter.
    fn with_matrices(
        &self,
        value: &Traced<'a>,
        entries: &[Vec<Polynomial>],
        widths: &[usize],
    ) -> Traced<'a> {
        let number = |entry: &Polynomial| {
            Traced::Multivector(Multivector::number(self.algebra, entry.clone()))
        };
        let (mut parts, mut start) = (vec![value.clone()], 0);
        for &width in widths {
            let row = |all: &Vec<Polynomial>| {
                Traced::Parts(all[start..][..width].iter().map(number).into_vec().into())
            };
            parts.push(Traced::Parts(entries.iter().map(row).into_vec().into()));
            start += width;
        }
        Traced::Parts(parts.into())
    }
}
