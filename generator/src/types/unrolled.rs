//! The types of an unrolled algebra.

use super::layout;
use super::rule::{self, Candidate};
use crate::algebra::{Blades, Number, Sample};
use crate::catalog::Requirement;
use crate::ordered::IntoVec;
use chevalley_core::{Blade, Form, Names, Sign};
use std::ops::Index;

pub const GRADE_NAMES: [&str; 7] =
    ["Scalar", "Vector", "Bivector", "Trivector", "Quadvector", "Pentavector", "Hexavector"];

/// In the order in which they win a tie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Declared,
    Nil,
    Grade(u32),
    Even,
    Odd,
    Multivector,
    Rotor,
    /// A bare coefficient. It can be an operand, but the rule never chooses it.
    Number,
    /// `bool`. This and the next two are only in the user's functions.
    Truth,
    Tuple,
    Array,
}

impl Kind {
    /// Whether the expansion has a struct for it.
    pub fn is_struct(self) -> bool {
        self < Self::Number
    }

    /// Whether a value is its own only field.
    pub fn is_bare(self) -> bool {
        matches!(self, Self::Number | Self::Truth)
    }
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    /// The blade as it is written, such as `e31`.
    pub blade_name: String,
    pub blade: Blade,
    /// Minus if the field stores the negated blade.
    pub sign: Sign,
}

#[derive(Clone, Debug)]
pub struct Type {
    pub name: String,
    pub kind: Kind,
    pub fields: Vec<Field>,
    /// The coefficients that are stored nowhere. None is zero.
    pub constants: Vec<(Blade, Number)>,
    pub is_unit: bool,
    /// Its place among the user's declarations.
    pub declaration: Option<usize>,
    /// The blades of its fields and constants.
    pub blades: Blades,
    /// The elements of a tuple or an array, which has no fields.
    pub parts: Vec<TypeId>,
}

impl Type {
    pub fn new(name: &str, fields: Vec<Field>, constants: Vec<(Blade, Number)>) -> Self {
        let blades = fields.iter().map(|field| field.blade).chain(constants.iter().map(|c| c.0));
        Self {
            name: name.to_owned(),
            kind: Kind::Declared,
            blades: blades.collect(),
            fields,
            constants,
            is_unit: false,
            declaration: None,
            parts: Vec::new(),
        }
    }

    /// The types that exist without being declared.
    pub fn built_in(form: &Form<Number>, names: &Names<'_, String>) -> Vec<Self> {
        let make = |name: &str, kind: Kind, blades: Vec<Blade>| {
            let field = |blade: Blade| {
                let name = names.display(blade).to_string();
                Field { blade_name: name.clone(), name, blade, sign: Sign::Plus }
            };
            let fields = blades.into_iter().map(field).into_vec();
            Self { kind, is_unit: kind == Kind::Rotor, ..Self::new(name, fields, Vec::new()) }
        };
        let grades = (0..).zip(&GRADE_NAMES[..=form.dimension()]);
        let mut types = vec![make("Nil", Kind::Nil, Vec::new())];
        types.extend(grades.map(|(k, name)| make(name, Kind::Grade(k), layout::grade(form, k))));
        types.push(make("Even", Kind::Even, layout::parity(form, true)));
        types.push(make("Odd", Kind::Odd, layout::parity(form, false)));
        types.push(make("Multivector", Kind::Multivector, layout::all(form)));
        if form.is_symmetric() {
            types.push(make("Rotor", Kind::Rotor, layout::parity(form, true)));
        }
        types.push(make("T", Kind::Number, vec![Blade::SCALAR]));
        types
    }

    pub fn field_names(&self) -> Vec<&str> {
        self.fields.iter().map(|it| it.name.trim_start_matches("r#")).into_vec()
    }

    /// Whether it stores nothing.
    pub fn is_empty(&self) -> bool {
        self.fields.is_empty() && self.parts.is_empty()
    }

    /// What its constants ask of coefficients.
    pub fn requirement(&self) -> Requirement {
        self.constants
            .iter()
            .map(|(_, value)| value.requirement())
            .fold(Requirement::Ring, Requirement::max)
    }

    /// Whether its values form a vector space.
    pub fn is_linear(&self) -> bool {
        self.constants.is_empty() && !self.is_unit
    }
}

impl Candidate for Type {
    type Shape<'a> = Sample<'a>;

    /// Whether it holds every value of the formula that `shape` was sampled from.
    fn holds(&self, shape: &Sample<'_>) -> bool {
        self.kind.is_struct()
            && self.blades.includes(shape.blades)
            && self.constants.iter().all(|&(blade, value)| shape.get(blade) == value.residue())
    }

    fn size(&self) -> usize {
        self.fields.len()
    }

    fn is_unit(&self) -> bool {
        self.is_unit
    }

    /// Declared types in order, and then by kind.
    fn precedence(&self) -> impl Ord {
        (self.declaration.unwrap_or(usize::MAX), self.kind)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TypeId(usize);

pub struct Types(Vec<Type>);

impl Types {
    /// A declared type replaces the built-in one of its name, and a unit type with all the even
    /// blades replaces `Rotor`.
    pub fn new(mut types: Vec<Type>, declared: Vec<Type>) -> Self {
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
        let mut types = Self(types);
        let number = types[types.of(Kind::Number)].clone();
        types.0.push(Type { name: "bool".to_owned(), kind: Kind::Truth, ..number });
        types
    }

    /// The tuple or the array of these `parts`, which are all the same for an array.
    pub fn compound(&mut self, kind: Kind, parts: Vec<TypeId>) -> TypeId {
        let known = self.0.iter().position(|it| it.kind == kind && it.parts == parts);
        TypeId(known.unwrap_or_else(|| {
            let name = compound_name(kind, &parts, &|part| self[part].name.clone());
            self.0.push(Type { kind, parts, ..Type::new(&name, Vec::new(), Vec::new()) });
            self.0.len() - 1
        }))
    }

    /// The tuples and the arrays, each after its parts.
    pub fn compounds(&self) -> Vec<TypeId> {
        (0..self.0.len()).map(TypeId).filter(|&it| !self[it].parts.is_empty()).into_vec()
    }

    /// Whether a value of this type holds any coefficient, as a `bool` does not.
    pub fn has_coefficients(&self, of: TypeId) -> bool {
        match &self[of].parts[..] {
            [] => self[of].kind != Kind::Truth,
            parts => parts.iter().any(|&it| self.has_coefficients(it)),
        }
    }

    /// Every type that has a struct.
    pub fn iter(&self) -> impl Iterator<Item = (TypeId, &Type)> + Clone {
        let all = self.0.iter().enumerate().map(|(index, it)| (TypeId(index), it));
        all.filter(|(_, it)| it.kind.is_struct())
    }

    pub fn named(&self, name: &str) -> Option<TypeId> {
        self.0.iter().position(|it| it.name.trim_start_matches("r#") == name).map(TypeId)
    }

    /// The built-in type of this kind, which must exist.
    pub fn of(&self, kind: Kind) -> TypeId {
        TypeId(self.0.iter().position(|it| it.kind == kind).expect("a built-in type is missing"))
    }

    /// `Even`, `Odd` or `Multivector`, whichever comes first to hold these blades.
    pub fn parity(&self, blades: Blades) -> TypeId {
        let holds = |&id: &TypeId| self[id].blades.includes(blades);
        let halves = [Kind::Even, Kind::Odd].map(|kind| self.of(kind));
        halves.into_iter().find(holds).unwrap_or(self.of(Kind::Multivector))
    }

    /// `Even` if it holds these blades, else `Multivector`.
    pub fn subalgebra(&self, blades: Blades) -> TypeId {
        self.parity(blades | Blades::SCALAR)
    }

    /// The smallest type that holds the sums and multiples of this one.
    pub fn span(&self, of: TypeId) -> TypeId {
        self.smallest(&[of], |it| it.is_linear() && it.blades.includes(self[of].blades))
    }

    /// The type of a result, by the rule.
    pub fn result(&self, shape: &Sample<'_>, is_unit: bool, operands: &[TypeId]) -> TypeId {
        TypeId(rule::result(&self.0, shape, is_unit, &self.all(operands)))
    }

    /// The same rule among the types that are `eligible`, of which there must be one.
    pub fn smallest(&self, operands: &[TypeId], eligible: impl Fn(&Type) -> bool) -> TypeId {
        let eligible = |it: &Type| it.kind.is_struct() && eligible(it);
        TypeId(rule::smallest(&self.0, &self.all(operands), &eligible))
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
        _ => format!("({})", parts.iter().map(|&it| name(it)).into_vec().join(", ")),
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.0[id.0]
    }
}
