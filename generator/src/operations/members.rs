//! What each type offers by itself, or with a plain number.

use super::deriver::Deriver;
use crate::catalog::{LinearMap, Method, Operation};
use crate::formula::Value;
use crate::ir::FunctionId;
use crate::types::{Kind, TypeId};

/// One thing that a type offers.
pub struct Member {
    pub owner: TypeId,
    pub role: Role,
    pub function: FunctionId,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The other operand is a bare coefficient.
    NumberOnRight(Operation),
    NumberOnLeft(Operation),
    DivisionByNumber,
    Negation,
    Grade(u32),
    /// The conversion from a narrower type.
    From,
    /// The conversion to `Multivector`.
    Widen,
    /// The conversion from `Multivector`.
    Project,
    /// `slerp` for t from 0 to 1.
    Interpolation,
    Method(Method),
}

impl Deriver<'_> {
    pub fn members(&mut self) -> Vec<Member> {
        let mut members = Vec::new();
        for (owner, _) in self.types.iter() {
            let methods = self.methods(owner).into_iter().map(|(it, id)| (Role::Method(it), id));
            let all = methods.chain(self.operators(owner));
            members.extend(all.map(|(role, function)| Member { owner, role, function }));
        }
        members
    }

    fn operators(&mut self, of: TypeId) -> Vec<(Role, FunctionId)> {
        let full = self.types.of(Kind::Multivector);
        let mut operators = vec![
            (Role::Negation, self.linear_map(LinearMap::Negate, of)),
            (Role::DivisionByNumber, self.division_by_number(of)),
            (Role::Widen, self.conversion(of, full)),
            (Role::Project, self.conversion(full, of)),
        ];
        if self.types[of].is_unit {
            operators.extend(self.interpolation(of).map(|it| (Role::Interpolation, it)));
        }
        for k in 0..=self.algebra.dimension() as u32 {
            operators.push((Role::Grade(k), self.linear_map(LinearMap::Grade(k), of)));
        }

        for &operation in Operation::ALL.iter().filter(|it| it.row().operator.is_some()) {
            operators
                .push((Role::NumberOnRight(operation), self.binary(operation, of, self.number)));
            operators
                .push((Role::NumberOnLeft(operation), self.binary(operation, self.number, of)));
        }
        for (other, _) in self.types.iter() {
            if self.widens(other, of) {
                operators.push((Role::From, self.conversion(other, of)));
            }
        }
        operators
    }

    fn methods(&mut self, of: TypeId) -> Vec<(Method, FunctionId)> {
        let (it, full) = (&self.types[of], self.types.of(Kind::Multivector));
        let mut methods = Vec::new();
        if it.is_unit {
            methods.extend(self.identity(of).map(|identity| (Method::Identity, identity)));
            methods.push((Method::NewUnchecked, self.conversion(self.types.parity(it.blades), of)));
            methods.push((Method::TryNew, self.try_new(of)));
        } else {
            methods.push((Method::ProjectFrom, self.conversion(full, of)));
            methods.push((Method::TryFromScaled, self.try_from_scaled(of)));
        }
        for &method in Method::ALL {
            methods.extend(method.row().map.map(|map| (method, self.linear_map(map, of))));
        }
        // Such a type, as a direction is, has a size of its own that the user will want these names for.
        let is_null = it.kind == Kind::Declared
            && Value::operand(self.algebra, 0, it).norm_squared().terms().is_empty();
        methods.push((Method::NormSquared, self.norm_squared(of)));
        if !is_null {
            methods.push((Method::Norm, self.norm(of)));
        }
        if it.kind == Kind::Nil {
            return methods;
        }
        methods.push((Method::Inverse, self.inverse(of)));
        methods.push((Method::TryInverse, self.try_inverse(of)));
        if !it.is_unit {
            if !is_null {
                methods.push((Method::Normalize, self.normalize(of)));
                methods.push((Method::TryNormalize, self.try_normalize(of)));
            }
            methods.push((Method::Exp, self.exp(of)));
            return methods;
        }
        methods.push((Method::Renormalize, self.renormalize(of)));
        if self.has_log(of) {
            methods.push((Method::Log, self.log(of)));
            methods.push((Method::TryLog, self.try_log(of)));
            methods.push((Method::Sqrt, self.sqrt(of)));
            methods.push((Method::Powf, self.powf(of)));
        }
        methods.push((Method::Slerp, self.slerp(of)));
        methods
    }
}
