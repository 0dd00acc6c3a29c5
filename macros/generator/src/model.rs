//! The types of an algebra, and every operation on them as a program.

use crate::algebra::{Algebra, Matrices};
use crate::catalog::{Method, Operation};
use crate::formula::Multivector;
use crate::fused::{Definition, Fault, Fused, Place, result_types};
use crate::ir::{FunctionId, Functions, Source, Term, Variable};
use crate::operations::{ByGrades, Deriver, Export, Member, Missing, Offer, Outcome, Pair};
use crate::ordered::IntoVec;
use crate::types::{TypeId, Types};
use chevalley_core::Generators;

/// What the user asked for, checked.
pub struct Description {
    pub generators: Generators,
    pub algebra: Algebra,
    pub types: Types,
    pub definitions: Vec<Definition>,
    pub has_shaders: bool,
    /// Whether the types have been generated in another module. Then only the functions are derived, and what they need.
    pub is_outside: bool,
}

pub struct Model {
    pub generators: Generators,
    pub algebra: Algebra,
    pub types: Types,
    pub functions: Functions,
    /// What each type offers, and the function behind it.
    pub members: Vec<Member>,
    pub pairs: Vec<Pair>,
    /// The methods that the types of a large algebra lack.
    pub missing: Vec<Missing>,
    pub by_grades: Vec<ByGrades>,
    pub fused: Vec<Fused>,
    /// The operations that shaders get, if any are asked for.
    pub exports: Vec<Export>,
    /// What they call for the exponential of three planes, if the algebra has room for so many.
    pub exp_in_shaders: Option<FunctionId>,
    /// `None` if they would need irrational entries.
    pub matrices: Option<Matrices>,
    pub is_outside: bool,
}

impl Model {
    pub fn new(description: Description) -> Result<Self, Vec<Fault>> {
        let Description { generators, algebra, mut types, definitions, has_shaders, is_outside } =
            description;
        algebra.budget.start_over();
        let matrices =
            if algebra.is_large() || is_outside { None } else { Matrices::of(&algebra.form) };
        let results = result_types(&algebra, &mut types, &definitions)?;
        let definitions = definitions.into_iter().zip(results).into_vec();
        let mut deriver = Deriver::new(&algebra, &types);
        let (Offer { members, mut pairs, missing }, by_grades) = if is_outside {
            Default::default()
        } else if algebra.is_large() {
            let fault = |(of, message): (TypeId, String)| {
                vec![Fault {
                    place: Place::Declaration(types[of].declaration.unwrap_or(0)),
                    message,
                }]
            };
            (deriver.offer().map_err(fault)?, Vec::new())
        } else {
            (
                Offer { members: deriver.members(), pairs: deriver.pairs(), missing: Vec::new() },
                deriver.all_by_grades(),
            )
        };
        deriver.anchor_joins(&mut pairs);
        let fused = deriver.fused(definitions, &generators.names())?;
        algebra.budget.renew(usize::MAX);
        let exports =
            if has_shaders && !is_outside { deriver.exports(&members, &pairs) } else { Vec::new() };
        let has_three_planes = algebra.dimension() == 6 && algebra.is_symmetric;
        let exp_in_shaders = (has_shaders && has_three_planes).then(|| deriver.exp_by_squaring());
        let functions = deriver.functions;
        Ok(Self {
            generators,
            algebra,
            types,
            functions,
            members,
            pairs,
            missing,
            by_grades,
            fused,
            exports,
            exp_in_shaders,
            matrices,
            is_outside,
        })
    }

    /// The function behind each thing that Rust code can call, once for each.
    pub fn offered(&self) -> Vec<FunctionId> {
        let mut all: Vec<FunctionId> = self.members.iter().map(|member| member.function).into_vec();
        for pair in &self.pairs {
            all.extend(pair.functions().into_iter().map(|(_, function)| function));
        }
        all.extend(self.by_grades.iter().flat_map(ByGrades::functions));
        all.extend(self.fused.iter().filter(|it| !it.definition.is_imported).map(|it| it.function));
        all
    }

    /// The pairs with this left operand.
    pub fn pairs_of(&self, left: TypeId) -> impl Iterator<Item = &Pair> {
        self.pairs.iter().filter(move |pair| pair.operands[0] == left)
    }

    /// The operations that this left operand has with any other.
    pub fn operations_of(&self, left: TypeId) -> impl Iterator<Item = Operation> {
        let is_had = move |it: &Operation| {
            self.pairs_of(left).any(|pair| pair.outcomes.iter().any(|own| own.0 == *it))
        };
        Operation::ALL.iter().copied().filter(is_had)
    }

    /// The type that an operation gives.
    pub fn result_of(&self, outcome: Outcome) -> TypeId {
        match outcome {
            Outcome::Function(id) => self.functions[id].result,
            Outcome::ByGrades(result) | Outcome::Zero(result) => result,
        }
    }

    /// The terms of a type's squared norm that hold two fields, with the sizes of their factors. There are none if the
    /// norm is too large to be offered.
    pub fn norm_terms(&self, id: TypeId) -> Vec<(usize, usize, f64)> {
        if self.missing.iter().any(|it| it.owner == id && it.method == Method::NormSquared) {
            return Vec::new();
        }
        let of = &self.types[id];
        let norm = Multivector::operand(&self.algebra, 0, of).norm_squared();
        let term = |&(monomial, factor): &Term| match monomial.pair()?.map(Variable::source) {
            [Source::Field { field: i, .. }, Source::Field { field: j, .. }] => {
                Some((i, j, factor.to_f64().abs()))
            }
            _ => None,
        };
        norm.terms().iter().filter_map(term).into_vec()
    }
}
