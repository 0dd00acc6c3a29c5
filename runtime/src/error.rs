//! Why an operation has no result.

use crate::ParseError;
use std::fmt;

/// Why an operation has no result. Rows, columns and generators count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are named in their variant's description")]
pub enum Error {
    /// A `row` of a form has `found` entries, where the form has `expected` rows.
    RaggedForm { row: usize, expected: usize, found: usize },
    /// The entry of a form at `row` and `column` is infinite or NaN.
    NonFiniteForm { row: usize, column: usize },
    /// An algebra has at most 64 generators.
    TooManyGenerators,
    /// There are `found` of `what`, where `expected` are needed.
    WrongCount { what: &'static str, expected: u128, found: usize },
    /// The blade with this `mask` holds a generator that the algebra lacks.
    NoSuchBlade { mask: u64 },
    /// A generator or a symbol cannot have this `name`, for this `reason`.
    BadName { name: String, reason: &'static str },
    /// This modulus is not a prime.
    CompositeModulus(u64),
    /// Coefficients have different moduli, or a form has none.
    WrongModulus,
    /// The operands belong to different algebras.
    DifferentAlgebras,
    /// The multivector is zero or a zero divisor, as far as its digits tell.
    NoInverse,
    /// A denominator is zero.
    DivisionByZero,
    /// The result, or a step towards it, is beyond the range of the coefficient type.
    OutOfRange,
    /// The operation halves a coefficient that has no half, as in characteristic 2.
    NoHalf,
    /// This needs a square root that the coefficients lack.
    NoRoot(&'static str),
    /// The multivector has several grades, or violates the Plücker relation named here.
    NotABlade(String),
    /// Zero stands for no subspace.
    NoSubspace,
    /// There are no factors of the kind asked for, for this reason.
    NoFactors(&'static str),
    /// The bivector is no sum of real planes that commute.
    NoRealSplit,
    /// The vectors are not independent.
    Dependent,
    /// The operation needs a form that is invertible on the space or subspace.
    Degenerate,
    /// The operation needs an algebra with this.
    WrongAlgebra(&'static str),
    /// The triples make no octonions, for this reason.
    BadTriples(&'static str),
    /// A tolerance is at least 0 and less than 1.
    BadTolerance,
    /// The function has no principal value there, or is too near such a place for the digits at hand.
    OutsideDomain { function: &'static str, reason: &'static str },
    /// Rounding would leave this function's value less than half its digits.
    NotReached(&'static str),
    /// The operation needs an orthonormal basis. A degenerate form has none, and finding one takes coefficients that divide.
    NotOrthonormal,
    /// These blades make no primitive idempotent, for this reason.
    BadIdempotent(&'static str),
    /// The operation needs a symmetric form.
    NotSymmetric,
    /// The operation needs the Clifford product, and the algebra has one of the user's.
    CustomProduct,
    /// No value was given for this symbol.
    NoValue(String),
    /// The value is not one of the type with this name.
    NotInType(&'static str),
    /// A text is no multivector.
    Parse(ParseError),
    /// A text is no coefficient: something else was `expected` at the byte `position`.
    Syntax { position: usize, expected: &'static str },
    /// The result or a step towards it needs more than `limit` of `what`.
    TooLarge { what: &'static str, limit: usize },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::RaggedForm { row, expected, found } => write!(
                f,
                "a form is square, and this one has {expected} rows, but {found} entries in form[{row}]"
            ),
            Self::NonFiniteForm { row, column } => write!(f, "form[{row}][{column}] is not finite"),
            Self::TooManyGenerators => write!(f, "too many generators: the limit is 64"),
            Self::WrongCount { what, expected, found } => {
                write!(f, "expected {expected} {what}, found {found}")
            }
            Self::NoSuchBlade { mask } => {
                write!(f, "the blade {mask:#b} holds a generator that the algebra lacks")
            }
            Self::BadName { name, reason } => write!(f, "`{name}` cannot be a name: {reason}"),
            Self::CompositeModulus(modulus) => write!(f, "the modulus {modulus} is not a prime"),
            Self::WrongModulus => {
                write!(f, "the form and the coefficients must be elements of one `PrimeField`")
            }
            Self::DifferentAlgebras => write!(f, "the operands belong to different algebras"),
            Self::NoInverse => write!(f, "no inverse: the multivector is zero or a zero divisor"),
            Self::DivisionByZero => write!(f, "a denominator is zero"),
            Self::OutOfRange => write!(f, "a value is beyond the range of the coefficient type"),
            Self::NoHalf => write!(f, "this halves a coefficient, and its type has no such half"),
            Self::NoRoot(what) => {
                write!(f, "{what} needs a square root that the coefficients lack: use floats")
            }
            Self::NotABlade(reason) => write!(f, "no blade: {reason}"),
            Self::NoSubspace => write!(f, "zero stands for no subspace"),
            Self::NoFactors(reason) => write!(f, "no such factors: {reason}"),
            Self::NoRealSplit => write!(f, "the bivector is no sum of real planes that commute"),
            Self::Dependent => write!(f, "the vectors are not independent"),
            Self::Degenerate => {
                write!(f, "this needs a form that is invertible, and it is degenerate")
            }
            Self::WrongAlgebra(needed) => write!(f, "this needs an algebra with {needed}"),
            Self::BadTriples(reason) => write!(f, "the triples make no octonions: {reason}"),
            Self::BadTolerance => write!(f, "a tolerance is at least 0 and less than 1"),
            Self::OutsideDomain { function, reason } => write!(f, "no `{function}`: {reason}"),
            Self::NotReached(function) => {
                write!(
                    f,
                    "`{function}` was not reached: rounding would take more than half its digits"
                )
            }
            Self::NotOrthonormal => {
                write!(
                    f,
                    "this needs orthogonal vectors that square to 1 or -1: the form is degenerate, or the coefficients do not divide"
                )
            }
            Self::BadIdempotent(reason) => write!(f, "no primitive idempotent: {reason}"),
            Self::NotSymmetric => {
                write!(f, "this needs a symmetric form")
            }
            Self::CustomProduct => write!(f, "this needs the Clifford product, not a custom one"),
            Self::NoValue(symbol) => write!(f, "no value was given for the symbol `{symbol}`"),
            Self::NotInType(name) => write!(f, "the value is no `{name}`"),
            Self::Parse(error) => error.fmt(f),
            Self::Syntax { position, expected } => {
                write!(f, "expected {expected} (at byte {position})")
            }
            Self::TooLarge { what, limit } => write!(f, "too large: the limit is {limit} {what}"),
        }
    }
}

impl std::error::Error for Error {}

impl From<ParseError> for Error {
    fn from(error: ParseError) -> Self {
        Self::Parse(error)
    }
}

pub(crate) fn check_count(what: &'static str, expected: usize, found: usize) -> Result<(), Error> {
    let fault = Error::WrongCount { what, expected: expected as u128, found };
    if expected == found { Ok(()) } else { Err(fault) }
}

/// How operators, which cannot return an error, report one.
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
