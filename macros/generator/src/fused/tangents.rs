//! The directions in which a value can vary, which are the rows and the columns of Jacobians.

use super::definition::{Definition, Fault, Place};
use crate::algebra::Algebra;
use crate::formula::{FormulaBuilder, Multivector};
use crate::ordered::IntoVec;
use crate::types::{Field, Kind, TypeId, Types};

/// The matrices of one function have at most so many entries in all.
const MOST_ENTRIES: usize = 4096;

/// The fields of a value. A unit m varies as m exp(d), so for that they are the bivector fields of d. In a projective
/// geometry, those have the order and the signs of a twist's numbers.
pub fn directions<'t>(algebra: &Algebra, types: &'t Types, of: TypeId) -> Vec<&'t Field> {
    let own = &types[of];
    if !own.is_unit {
        return own.fields.iter().filter(|_| own.kind != Kind::Truth).into_vec();
    }
    let even = if own.blades.iter().all(|blade| blade.is_even()) {
        of
    } else {
        let square =
            &Multivector::operand(algebra, 0, own) * &Multivector::operand(algebra, 1, own);
        types.result(&FormulaBuilder::new(algebra).sample(&square), true, &[of, of])
    };
    let fields = types[types.motions.map_or(even, |it| it.motor)].fields.iter();
    let is_stored = |field: &&Field| types[even].fields.iter().any(|own| own.blade == field.blade);
    fields.filter(|field| field.blade.grade() == 2).filter(is_stored).into_vec()
}

pub fn count(algebra: &Algebra, types: &Types, of: TypeId) -> usize {
    match &types[of].parts[..] {
        [] => directions(algebra, types, of).len(),
        parts => parts.iter().map(|&part| count(algebra, types, part)).sum(),
    }
}

/// What each function gives. The tuples and the matrices of Jacobians are added to the `types`.
pub fn result_types(
    algebra: &Algebra,
    types: &mut Types,
    definitions: &[Definition],
) -> Result<Vec<TypeId>, Vec<Fault>> {
    let (mut results, mut faults) = (Vec::new(), Vec::new());
    for (function, definition) in definitions.iter().enumerate() {
        match result_type(algebra, types, definition) {
            Ok(result) => results.push(result),
            Err(message) => {
                faults.push(Fault { place: Place::Expression { function, expression: 0 }, message })
            }
        }
    }
    if faults.is_empty() { Ok(results) } else { Err(faults) }
}

fn result_type(
    algebra: &Algebra,
    types: &mut Types,
    definition: &Definition,
) -> Result<TypeId, String> {
    let Definition { parameters, parameter_names, result, varied, .. } = definition;
    if varied.is_empty() {
        return Ok(*result);
    }
    let (rows, mut parts, mut entries) = (count(algebra, types, *result), vec![*result], 0);
    let number = types.of(Kind::Number);
    if definition.is_hessian && *result != number {
        let message = "only a function that gives a `T` has a Hessian: return one number, or use `#[jacobian]`";
        return Err(message.to_owned());
    }
    if rows == 0 {
        return Err("the result has no number that can vary: remove `#[jacobian]`".to_owned());
    }
    for &index in varied {
        let columns = count(algebra, types, parameters[index]);
        entries += rows * columns;
        let in_all = if definition.is_hessian { entries * entries } else { entries };
        if columns == 0 {
            return Err(format!(
                "`{}` has no number that can vary: leave it out",
                parameter_names[index]
            ));
        } else if in_all > MOST_ENTRIES {
            return Err(format!(
                "these matrices have over {MOST_ENTRIES} entries: differentiate a smaller function"
            ));
        }
        let row = types.compound(Kind::Array, vec![number; columns]);
        parts.push(types.compound(Kind::Array, vec![row; rows]));
    }
    if definition.is_hessian {
        let gradient = types.compound(Kind::Array, vec![number; entries]);
        parts = vec![number, gradient, types.compound(Kind::Array, vec![gradient; entries])];
    }
    Ok(types.compound(Kind::Tuple, parts))
}
