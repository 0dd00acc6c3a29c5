//! All the types of an unrolled algebra.

use super::arena::Arena;
use super::rule;
use super::unrolled::{Home, Kind, MOST_BLADES, Type, TypeId};
use crate::algebra::{Blades, Sample};
use crate::ordered::{Both, IntoVec};
use chevalley_core::Generators;
use std::ops::Index;

/// The ids of unnamed types start here.
const FIRST_UNNAMED: usize = 1 << 24;

pub struct Types {
    /// Tuples and arrays are among them.
    named: Vec<Type>,
    /// Each is made when a formula first needs it, while the others are borrowed.
    unnamed: Arena<Type>,
    generators: Generators,
    /// Other names of types, each with the type's own.
    pub aliases: Vec<(&'static str, &'static str)>,
    /// They are there if the algebra has a projective geometry. Then Jacobians go by twists.
    pub motions: Option<Motions>,
}

#[derive(Clone, Copy)]
pub struct Motions {
    /// Its bivector fields are in the order of a twist's numbers.
    pub motor: TypeId,
    /// The plain struct of a motor and the scale that comes before it.
    pub similarity: TypeId,
}

impl Types {
    /// A declared type replaces the built-in one of its name, and a unit type with all the even
    /// blades replaces `Rotor`.
    pub fn new(mut types: Vec<Type>, declared: Vec<Type>, generators: &Generators) -> Self {
        for declared in declared {
            let replaces = |old: &&mut Type| match old.kind {
                Kind::Number | Kind::Declared => false,
                Kind::Rotor => {
                    old.declaration.is_none()
                        && declared.is_unit
                        && declared.constants.is_empty()
                        && declared.blades == old.blades
                }
                _ => old.name == declared.name,
            };
            match types.iter_mut().find(replaces) {
                Some(old) => *old = Type { kind: old.kind, ..declared },
                None => types.push(declared),
            }
        }
        let mut types = Self { named: types, generators: generators.clone(), ..Self::none() };
        let number = types[types.of(Kind::Number)].clone();
        types.named.push(Type { name: "bool".to_owned(), kind: Kind::Truth, ..number });
        types
    }

    /// For a program that has only numbers, and arrays of them.
    pub fn none() -> Self {
        Self {
            named: Vec::new(),
            unnamed: Arena::default(),
            generators: Generators::numbered(1, 0),
            aliases: Vec::new(),
            motions: None,
        }
    }

    /// The types that have names, under the same ids.
    pub fn copy_of_named(&self) -> Self {
        Self { named: self.named.clone(), generators: self.generators.clone(), ..Self::none() }
    }

    /// `number` is that of its [`Kind::Plain`].
    pub fn add_plain(
        &mut self,
        name: &'static str,
        number: u64,
        labels: Vec<String>,
        parts: Vec<TypeId>,
    ) -> TypeId {
        let empty = Type::new(name, Vec::new(), Vec::new());
        self.named.push(Type { kind: Kind::Plain(name, number), labels, parts, ..empty });
        TypeId(self.named.len() - 1)
    }

    /// A copy of a compound type, which the shaders of these `homes` declare with all that it holds. A shader tells two structs
    /// apart by their names, so a tuple in another module's struct is not this module's tuple.
    pub fn declared_in(&mut self, of: TypeId, homes: &[Home]) -> TypeId {
        let mut copy = self[of].clone();
        if copy.parts.is_empty() || homes.is_empty() {
            return of;
        }
        let within = homes.iter().map(|home| Home { is_public: false, ..home.clone() }).into_vec();
        for index in 0..copy.parts.len() {
            copy.parts[index] = match copy.kind == Kind::Array && index > 0 {
                true => copy.parts[0],
                false => self.declared_in(copy.parts[index], &within),
            };
        }
        copy.homes.extend_from_slice(homes);
        self.named.push(copy);
        TypeId(self.named.len() - 1)
    }

    /// The tuple or the array of these `parts`, which are all the same for an array.
    pub fn compound(&mut self, kind: Kind, parts: Vec<TypeId>) -> TypeId {
        let known = self.named.iter().position(|it| it.kind == kind && it.parts == parts);
        TypeId(known.unwrap_or_else(|| {
            let name = compound_name(kind, &parts, &|part| self[part].name.clone());
            self.named.push(Type { kind, parts, ..Type::new(&name, Vec::new(), Vec::new()) });
            self.named.len() - 1
        }))
    }

    /// The tuples, the arrays and the plain structs, each after its parts.
    pub fn compounds(&self) -> Vec<TypeId> {
        (0..self.named.len()).map(TypeId).filter(|&it| !self[it].parts.is_empty()).into_vec()
    }

    /// Whether a value of this type holds any coefficient, as a `bool` does not.
    pub fn has_coefficients(&self, of: TypeId) -> bool {
        match &self[of].parts[..] {
            [] => {
                self[of].kind != Kind::Truth
                    && (self[of].kind != Kind::Unnamed || !self[of].is_empty())
            }
            parts => parts.iter().any(|&part| self.has_coefficients(part)),
        }
    }

    /// Whether a value of this type holds any `bool`.
    pub fn has_truth(&self, of: TypeId) -> bool {
        self.has_part(of, &|part| self[part].kind == Kind::Truth)
    }

    /// Whether it, or a part of it at any depth, `fits`.
    pub fn has_part(&self, of: TypeId, fits: &dyn Fn(TypeId) -> bool) -> bool {
        fits(of) || self[of].parts.iter().any(|&part| self.has_part(part, fits))
    }

    /// Every type that has a struct.
    pub fn iter(&self) -> impl Iterator<Item = (TypeId, &Type)> + Clone {
        let all = self.named.iter().enumerate().map(|(index, it)| (TypeId(index), it));
        all.filter(|(_, it)| it.kind.is_struct())
    }

    /// The structs of the user's modules go by their paths, and are not found here.
    pub fn named(&self, name: &str) -> Option<TypeId> {
        let name = self.aliases.iter().find(|alias| alias.0 == name).map_or(name, |alias| alias.1);
        let is_named = |it: &Type| {
            it.name.trim_start_matches("r#") == name && !matches!(it.kind, Kind::Plain(_, 1..))
        };
        self.named.iter().position(is_named).map(TypeId)
    }

    /// The built-in type of this kind, which must exist.
    pub fn of(&self, kind: Kind) -> TypeId {
        TypeId(
            self.named.iter().position(|it| it.kind == kind).expect("a built-in type is missing"),
        )
    }

    /// `Even`, `Odd` or `Multivector`, whichever comes first to hold these blades. Only a small algebra has them.
    pub fn parity(&self, blades: &Blades) -> TypeId {
        let holds = |&id: &TypeId| self[id].blades.includes(blades);
        let halves = [Kind::Even, Kind::Odd].both(|kind| self.of(kind));
        halves.into_iter().find(holds).unwrap_or(self.of(Kind::Multivector))
    }

    /// `Even` if it holds these blades, else `Multivector`.
    pub fn subalgebra(&self, blades: &Blades) -> TypeId {
        self.parity(&blades.union(&Blades::SCALAR))
    }

    /// The smallest type that holds the sums and multiples of this one.
    pub fn span(&self, of: TypeId) -> TypeId {
        let blades = &self[of].blades;
        self.smallest(&[of], |it| it.is_linear() && it.blades.includes(blades))
            .unwrap_or_else(|| self.unnamed(blades, false))
    }

    /// The type of a result, by the rule. One that is too large for any spends the budget.
    pub fn result(&self, shape: &Sample<'_>, is_unit: bool, operands: &[TypeId]) -> TypeId {
        let operands = self.all(operands);
        let named = rule::result(&self.named, shape, is_unit, &operands).map(TypeId);
        // In a wider type, a value that has done without one would make every later step longer.
        let is_exact = operands.iter().any(|operand| operand.kind == Kind::Unnamed);
        if let Some(of) = named.filter(|&of| !is_exact || self[of].blades == shape.blades) {
            return of;
        }
        if shape.blades.len() > MOST_BLADES {
            shape.algebra.budget.give_up();
        }
        if shape.algebra.budget.is_spent() {
            self.of(Kind::Nil)
        } else {
            self.unnamed(&shape.blades, is_unit)
        }
    }

    /// The same rule among the types that are `eligible`.
    pub fn smallest(
        &self,
        operands: &[TypeId],
        eligible: impl Fn(&Type) -> bool,
    ) -> Option<TypeId> {
        let eligible = |it: &Type| it.kind.is_struct() && eligible(it);
        rule::smallest(&self.named, &self.all(operands), &eligible).map(TypeId)
    }

    /// The type of a value with just these blades, where none is declared for it.
    pub fn unnamed(&self, blades: &Blades, is_unit: bool) -> TypeId {
        let is_it = |&place: &usize| {
            self.unnamed[place].blades == *blades && self.unnamed[place].is_unit == is_unit
        };
        let known = (0..self.unnamed.len()).find(is_it);
        let new = || self.unnamed.push(Type::unnamed(blades, is_unit, &self.generators.names()));
        TypeId(FIRST_UNNAMED + known.unwrap_or_else(new))
    }

    fn all(&self, ids: &[TypeId]) -> Vec<&Type> {
        ids.iter().map(|&id| &self[id]).into_vec()
    }
}

/// A tuple or an array as Rust writes it.
pub fn compound_name(kind: Kind, parts: &[TypeId], name: &dyn Fn(TypeId) -> String) -> String {
    match parts {
        [first, ..] if kind == Kind::Array => format!("[{}; {}]", name(*first), parts.len()),
        [only] => format!("({},)", name(*only)),
        _ => format!("({})", parts.iter().map(|&part| name(part)).into_vec().join(", ")),
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        if id.0 < FIRST_UNNAMED { &self.named[id.0] } else { &self.unnamed[id.0 - FIRST_UNNAMED] }
    }
}
