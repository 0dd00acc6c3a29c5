//! The types of an algebra, and every operation on them as a formula or as calls to formulas.

mod algebra;
mod blades;
mod chain;
mod draft;
mod exp;
mod formula;
mod function;
mod fused;
mod generator;
mod graded;
mod grades;
mod interface;
mod interpolation;
mod inverse;
mod layout;
mod linear;
pub mod matrices;
mod normalize;
mod number;
mod polynomial;
mod powers;
mod products;
mod residue;
mod sample;
mod shaders;
mod transform;
mod types;
mod unit_sample;
mod value;
mod versor;

pub use algebra::{Algebra, LinearMap, Product};
pub use formula::{Formula, Primitive, Step};
pub use function::{Body, Call, FunctionId, Functions, Local};
pub use fused::{Definition, Expression, Fault, Fused, MOST_TERMS, Trace};
pub use graded::{GradedOperation, GradedPair};
pub use grades::{Fallback, GradeSet, built_in_names, named_blades};
pub use interface::{METHOD_NAMES, Member, Method, Operation, Role};
pub use number::{Bound, Number};
pub use polynomial::{Monomial, OPERANDS, Polynomial, Source, Term, Variable};
#[cfg(test)]
pub use residue::Residue;
pub use shaders::Export;
pub use types::{Field, Kind, Type, TypeId, Types};

use chevalley_core::{Form, Generators};
use generator::Generator;
use matrices::Matrices;

/// What the user asked for, checked.
pub struct Description {
    pub generators: Generators,
    pub form: Form<Number>,
    pub types: Types,
    pub definitions: Vec<Definition>,
    pub has_shaders: bool,
}

pub struct Model {
    pub generators: Generators,
    pub algebra: Algebra,
    pub types: Types,
    pub functions: Functions,
    /// What each type offers, and the function behind it.
    pub members: Vec<Member>,
    pub graded_pairs: Vec<GradedPair>,
    pub graded_operations: Vec<GradedOperation>,
    pub fused: Vec<Fused>,
    /// The operations that shaders get, if any are asked for.
    pub exports: Vec<Export>,
    /// What they call for the exponential of three planes, if the algebra has room for so many.
    pub exp_in_shaders: Option<FunctionId>,
    /// `None` if they would need irrational entries.
    pub matrices: Option<Matrices>,
}

impl Model {
    pub fn new(description: Description) -> Result<Self, Vec<Fault>> {
        let Description { generators, form, types, definitions, has_shaders } = description;
        let (matrices, algebra) = (Matrices::of(&form), Algebra::new(form));
        let mut generator = Generator::new(&algebra, &types);
        let members = generator.members();
        let graded_pairs = generator.graded_pairs();
        let graded_operations =
            Operation::graded().map(|it| generator.graded_operation(it)).collect();
        let fused = generator.fused(&definitions, &members, &generators.names())?;
        let exports = if has_shaders { generator.exports(&members) } else { Vec::new() };
        let has_three_planes = algebra.dimension() >= 6 && algebra.is_symmetric;
        let exp_in_shaders = (has_shaders && has_three_planes).then(|| generator.exp_by_squaring());
        let functions = generator.functions;
        Ok(Self {
            generators,
            algebra,
            types,
            functions,
            members,
            graded_pairs,
            graded_operations,
            fused,
            exports,
            exp_in_shaders,
            matrices,
        })
    }

    /// The terms of a type's squared norm that hold two fields, with the sizes of their factors.
    pub fn norm_terms(&self, of: &Type) -> Vec<(usize, usize, f64)> {
        let norm = value::Value::operand(&self.algebra, 0, of).norm_squared();
        let term = |&(monomial, factor): &Term| match monomial.pair()?.map(Variable::source) {
            [Source::Field { field: i, .. }, Source::Field { field: j, .. }] => {
                Some((i, j, factor.to_f64().abs()))
            }
            _ => None,
        };
        norm.terms().iter().filter_map(term).collect()
    }
}
