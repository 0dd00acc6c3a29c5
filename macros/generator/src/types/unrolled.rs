//! One type of an unrolled algebra.

use super::layout;
use super::rule::Candidate;
use crate::algebra::{Blades, MOST_IN_SMALL, Number, Sample};
use crate::catalog::Requirement;
use crate::ordered::{IntoVec, sort_by_key};
use chevalley_core::{Blade, Form, Names, Sign};

pub const GRADE_NAMES: [&str; 7] =
    ["Scalar", "Vector", "Bivector", "Trivector", "Quadvector", "Pentavector", "Hexavector"];

/// The limits of a large algebra: on its declared types, on the blades of each, and on those of any other value.
pub const MOST_DECLARED: usize = 32;
pub const MOST_FIELDS: usize = 256;
pub const MOST_BLADES: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TypeId(pub(super) usize);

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
    /// A value of a large algebra that no declared type holds. Only the user's functions have one, as an array.
    Unnamed,
    /// `bool`. This and the rest are only in the user's functions.
    Truth,
    Tuple,
    Array,
    /// A plain struct, which is no value of the algebra. Those of a geometry go by their name, and have the number 0. Those of the
    /// user's modules may share a name, and each has a number of its own.
    Plain(&'static str, u64),
}

impl Kind {
    /// Whether it is a struct of the algebra.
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
    /// The elements of a tuple, an array or a plain struct, which has no fields.
    pub parts: Vec<TypeId>,
    /// The name of each part of a plain struct.
    pub labels: Vec<String>,
    /// The modules whose shaders declare a tuple or a plain struct. The first that has the language counts.
    pub homes: Vec<Home>,
}

/// A fused module, as its shader text in one language names things.
#[derive(Clone, Debug)]
pub struct Home {
    pub language: String,
    pub module: String,
    /// Whether the struct keeps its own name there.
    pub is_public: bool,
    /// Whether it is another than the module that is being generated.
    pub is_elsewhere: bool,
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
            labels: Vec::new(),
            homes: Vec::new(),
        }
    }

    /// It has a field for each, under the blade's name.
    fn of_blades(name: &str, blades: &[Blade], names: &Names<'_, String>) -> Self {
        let field = |&blade: &Blade| {
            let name = names.display(blade).to_string();
            Field { blade_name: name.clone(), name, blade, sign: Sign::Plus }
        };
        Self::new(name, blades.iter().map(field).into_vec(), Vec::new())
    }

    /// In messages it goes by its first blades.
    pub(super) fn unnamed(blades: &Blades, is_unit: bool, names: &Names<'_, String>) -> Self {
        const SHOWN: usize = 8;
        let mut blades = blades.iter().into_vec();
        sort_by_key(&mut blades, |&it| it);
        let own = Self::of_blades("", &blades, names);
        let rest = if blades.len() > SHOWN { ", .." } else { "" };
        let name =
            format!("{{ {}{rest} }}", own.field_names()[..blades.len().min(SHOWN)].join(", "));
        Self { name, kind: Kind::Unnamed, is_unit, ..own }
    }

    /// The types that exist without being declared.
    pub fn built_in(form: &Form<Number>, names: &Names<'_, String>) -> Vec<Self> {
        let make = |name: &str, kind: Kind, blades: Vec<Blade>| Self {
            kind,
            is_unit: kind == Kind::Rotor,
            ..Self::of_blades(name, &blades, names)
        };
        let (nil, number) =
            (make("Nil", Kind::Nil, Vec::new()), make("T", Kind::Number, vec![Blade::SCALAR]));
        if form.dimension() > MOST_IN_SMALL {
            return vec![nil, number];
        }
        let grades = (0..).zip(&GRADE_NAMES[..=form.dimension()]);
        let mut types = vec![nil];
        types.extend(grades.map(|(k, name)| make(name, Kind::Grade(k), layout::grade(form, k))));
        types.push(make("Even", Kind::Even, layout::parity(form, true)));
        types.push(make("Odd", Kind::Odd, layout::parity(form, false)));
        types.push(make("Multivector", Kind::Multivector, layout::all(form)));
        if form.is_symmetric() {
            types.push(make("Rotor", Kind::Rotor, layout::parity(form, true)));
        }
        types.push(number);
        types
    }

    pub fn field_names(&self) -> Vec<&str> {
        self.fields.iter().map(|field| field.name.trim_start_matches("r#")).into_vec()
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
            && self.blades.includes(&shape.blades)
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
