//! Between values and the types that the runtime's functions take and give.

use super::table::Table;
use crate::exactness::rounded;
use crate::fault::{Fault, Remedy};
use crate::session::{Session, is_of};
use crate::value::{Domain, Element, Value};
use chevalley_runtime::{
    Algebra, Basis, BigRational, Complex, Error, Field, Matrix, Modular, Multivector, Symbolic,
};

/// A coefficient type that functions run on.
pub trait Number: Field + std::fmt::Debug {
    fn algebra(session: &Session) -> Result<Algebra<Self>, Fault>;
    fn from_exact(session: &Session, number: &Symbolic) -> Result<Self, Fault>;
    /// The element, if it has this type already or widens to it.
    fn own(session: &Session, element: &Element) -> Option<Multivector<Self>>;
    fn wrap(session: &Session, x: Multivector<Self>) -> Result<Element, Fault>;
    /// The real and the imaginary part.
    fn parts(&self) -> [Self; 2] {
        [self.clone(), Self::zero()]
    }
}

macro_rules! numbers {
    ($($number:ty, $variant:ident, |$session:ident, $exact:ident| $algebra:expr, $converted:expr $(, $parts:item)?;)*) => {$(
        impl Number for $number {
            fn algebra($session: &Session) -> Result<Algebra<Self>, Fault> {
                $algebra
            }
            #[allow(unused_variables)]
            fn from_exact($session: &Session, $exact: &Symbolic) -> Result<Self, Fault> {
                $converted
            }
            fn own(_: &Session, element: &Element) -> Option<Multivector<Self>> {
                if let Element::$variant(x) = element { Some(x.clone()) } else { None }
            }
            fn wrap(_: &Session, x: Multivector<Self>) -> Result<Element, Fault> {
                Ok(x.into())
            }
            $($parts)?
        }
    )*};
}

numbers! {
    Symbolic, Exact, |session, exact| Ok(session.exact.clone()), Ok(exact.clone()),
        fn parts(&self) -> [Self; 2] { Symbolic::parts(self).into() };
    f64, Float, |session, exact| session.float(), Ok(exact.evaluate(&[])?);
    Modular, Modular, |session, exact| session.modular(), session.reduce(exact);
}

impl Number for Complex<f64> {
    fn algebra(session: &Session) -> Result<Algebra<Self>, Fault> {
        session.complex()
    }
    fn from_exact(_: &Session, number: &Symbolic) -> Result<Self, Fault> {
        Ok(rounded(number)?)
    }
    fn own(session: &Session, element: &Element) -> Option<Multivector<Self>> {
        match element {
            Element::Complex(x) => Some(x.clone()),
            Element::Float(x) if element.is_scalar() || is_of(x, session.float()) => session
                .complex()
                .ok()?
                .from_terms(x.terms().map(|(mask, it)| (mask, it.into())))
                .ok(),
            _ => None,
        }
    }
    /// What is real becomes a float again, so that every function takes it.
    fn wrap(session: &Session, x: Multivector<Self>) -> Result<Element, Fault> {
        if x.terms().any(|(mask, it)| it.im != 0.0 || mask != 0 && session.has_complex_form()) {
            return Ok(x.into());
        }
        Ok(session.float_numbers()?.from_terms(x.terms().map(|(mask, it)| (mask, it.re)))?.into())
    }
    fn parts(&self) -> [Self; 2] {
        [self.re.into(), self.im.into()]
    }
}

impl Number for BigRational {
    fn algebra(session: &Session) -> Result<Algebra<Self>, Fault> {
        session
            .exact
            .evaluate(&[])
            .map_err(|_| Fault::new("this needs a form of real numbers, without symbols"))
    }
    fn from_exact(_: &Session, number: &Symbolic) -> Result<Self, Fault> {
        number.to_rational().ok_or_else(|| Fault::new("this needs real numbers, without symbols"))
    }
    fn own(_: &Session, _: &Element) -> Option<Multivector<Self>> {
        None
    }
    fn wrap(session: &Session, x: Multivector<Self>) -> Result<Element, Fault> {
        Ok(session.exact.from_terms(x.terms().map(|(mask, it)| (mask, it.clone().into())))?.into())
    }
}

/// What a body works with: the table, and a session with its algebra over the coefficients of one call.
pub struct Scope<'a, T> {
    pub functions: Table,
    pub session: &'a Session,
    /// With the user's product, if there is one.
    pub algebra: Algebra<T>,
    /// Without it. Values belong to this one, so they outlive the product.
    pub plain: Algebra<T>,
}

impl<'a, T: Number> Scope<'a, T> {
    pub fn new(functions: Table, session: &'a Session) -> Result<Self, Fault> {
        let plain = T::algebra(session)?;
        let algebra = match &session.product {
            Some(product) => product.algebra(&plain, |it| T::from_exact(session, it))?,
            None => plain.clone(),
        };
        Ok(Self { functions, session, algebra, plain })
    }

    /// `x`, without the user's product.
    fn plain(&self, x: Multivector<T>) -> Result<Multivector<T>, Error> {
        if self.session.product.is_some() { x.in_algebra(&self.plain) } else { Ok(x) }
    }
}

/// A scalar, where the runtime has a bare coefficient.
pub struct Scalar<T>(pub T);

/// A name that picks something, such as a basis or a symbol.
pub struct Word(pub String);

pub trait Argument<T>: Sized {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault>;
}

pub fn next<T, A: Argument<T>>(
    scope: &Scope<'_, T>,
    arguments: &mut std::slice::Iter<'_, Value>,
) -> Result<A, Fault> {
    A::read(scope, arguments.next().unwrap_or(&Value::Nothing))
}

pub trait Outcome<T> {
    fn write(self, scope: &Scope<'_, T>) -> Result<Value, Fault>;
}

/// A value of an earlier algebra is taken only if it is a number.
impl<T: Number> Argument<T> for Multivector<T> {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        let element = match value {
            Value::Count(count) => {
                return Ok(scope
                    .algebra
                    .scalar(T::from_exact(scope.session, &(*count).into())?)?);
            }
            Value::Element(element) => element,
            _ => return Err(value.is_no("a multivector")),
        };
        match (T::own(scope.session, element), element) {
            (Some(x), _) if value.is_scalar() || *x.algebra() == scope.plain => {
                Ok(x.in_algebra(&scope.algebra)?)
            }
            (None, Element::Exact(x))
                if value.is_scalar() || *x.algebra() == scope.session.exact =>
            {
                let terms =
                    x.terms().map(|(mask, it)| Ok((mask, T::from_exact(scope.session, it)?)));
                Ok(scope.algebra.from_terms(terms.collect::<Result<Vec<(u64, T)>, Fault>>()?)?)
            }
            (None, Element::Float(_) | Element::Complex(_))
                if scope.session.domain() == Domain::Modular =>
            {
                Err(Fault::new("floats cannot be mixed with a modulus"))
            }
            (None, Element::Float(_) | Element::Complex(_)) if T::EPSILON == 0.0 => {
                Err(value.is_no("an exact value").with_remedy(Remedy::Fractions))
            }
            (None, Element::Modular(x)) if is_of(x, scope.session.modular()) => Err(Fault::new(
                "this needs exact values, which can hold symbols, and has no meaning modulo a prime",
            )),
            _ => Err(Error::DifferentAlgebras.into()),
        }
    }
}

impl<T: Number> Argument<T> for Scalar<T> {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        if value.is_scalar() {
            Ok(Self(Multivector::read(scope, value)?.coefficient(0)))
        } else {
            Err(value.is_no("a scalar"))
        }
    }
}

impl<T: Number, Item: Argument<T>> Argument<T> for Vec<Item> {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        value.items()?.iter().map(|it| Item::read(scope, it)).collect()
    }
}

impl<T: Number, Item: Argument<T>, const N: usize> Argument<T> for [Item; N] {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        let refuse = |items: Vec<Item>| {
            Fault::new(format!("expected a list of {N} items, found {}", items.len()))
        };
        Vec::read(scope, value)?.try_into().map_err(refuse)
    }
}

impl<T: Number, Item: Argument<T>> Argument<T> for Matrix<Item> {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        Ok(Self::from_rows(Vec::<Vec<Item>>::read(scope, value)?)?)
    }
}

/// A second form, as its matrix.
impl<T: Number> Argument<T> for Algebra<T> {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        let second = Self::from_form(numbers(&Matrix::read(scope, value)?))?;
        let size = scope.algebra.dimension();
        if second.dimension() == size {
            Ok(second)
        } else {
            Err(Fault::new(format!("the second form must have {size} rows too")))
        }
    }
}

impl<T> Argument<T> for i64 {
    fn read(_: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        value.whole()
    }
}

impl<T> Argument<T> for usize {
    fn read(_: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        value.whole()?.try_into().map_err(|_| value.is_no("a whole number that is not negative"))
    }
}

impl<T> Argument<T> for Value {
    fn read(_: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        Ok(value.clone())
    }
}

impl<T> Argument<T> for Word {
    fn read(_: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        let text = value.to_string();
        let is_name = matches!(value, Value::Function(_))
            || value.is_scalar()
                && !value.holds_an_exact_i()
                && !value.has_floats()
                && Symbolic::symbol(&text).is_ok();
        if is_name { Ok(Self(text)) } else { Err(value.is_no("a name that has no value")) }
    }
}

/// The grammar reads the names of `generators` as they stand.
impl<T> Argument<T> for String {
    fn read(_: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        if let Value::Text(text) = value {
            Ok(text.clone())
        } else {
            Err(value.is_no("names written out, as in `generators([x, y, z])`"))
        }
    }
}

impl<T> Argument<T> for Basis {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        match Word::read(scope, value)?.0.as_str() {
            "wedge" => Ok(Self::Wedge),
            "dotted_wedge" => Ok(Self::DottedWedge),
            "clifford" => Ok(Self::Clifford),
            _ => Err(value.is_no("`wedge`, `dotted_wedge` or `clifford`")),
        }
    }
}

/// A basis blade, where the runtime takes its mask.
pub struct Mask(pub u64);

impl<T: Number> Argument<T> for Mask {
    fn read(scope: &Scope<'_, T>, value: &Value) -> Result<Self, Fault> {
        match Multivector::read(scope, value)?.terms().collect::<Vec<(u64, &T)>>()[..] {
            [(mask, coefficient)] if coefficient.is_one() => Ok(Self(mask)),
            _ => Err(value.is_no("a basis blade with ascending indices, such as `e12`")),
        }
    }
}

pub fn numbers<T: Clone>(matrix: &Matrix<Scalar<T>>) -> Vec<Vec<T>> {
    matrix.rows().map(|row| row.iter().map(|it| it.0.clone()).collect()).collect()
}

pub fn scalars<T>(list: impl IntoIterator<Item = T>) -> Vec<Scalar<T>> {
    list.into_iter().map(Scalar).collect()
}

pub fn rows<T: Clone>(rows: impl IntoIterator<Item: AsRef<[T]>>) -> Vec<Vec<Scalar<T>>> {
    rows.into_iter().map(|row| scalars(row.as_ref().to_vec())).collect()
}

impl<T: Number> Outcome<T> for Multivector<T> {
    fn write(self, scope: &Scope<'_, T>) -> Result<Value, Fault> {
        T::wrap(scope.session, scope.plain(self)?).map(Value::Element)
    }
}

impl<T: Number> Outcome<T> for Scalar<T> {
    fn write(self, scope: &Scope<'_, T>) -> Result<Value, Fault> {
        scope.algebra.scalar(self.0)?.write(scope)
    }
}

impl<T: Number, Item: Outcome<T>> Outcome<T> for Vec<Item> {
    fn write(self, scope: &Scope<'_, T>) -> Result<Value, Fault> {
        self.into_iter().map(|it| it.write(scope)).collect()
    }
}

impl<T: Number> Outcome<T> for Matrix<Multivector<T>> {
    fn write(self, scope: &Scope<'_, T>) -> Result<Value, Fault> {
        self.rows().map(|row| row.to_vec().write(scope)).collect()
    }
}

macro_rules! plain_outcomes {
    ($($plain:ty: |$it:ident, $scope:ident| $value:expr;)*) => {$(
        impl<T> Outcome<T> for $plain {
            fn write(self, $scope: &Scope<'_, T>) -> Result<Value, Fault> {
                let $it = self;
                $value
            }
        }
    )*};
}

plain_outcomes! {
    Value: |value, _scope| Ok(value);
    bool: |truth, _scope| Ok(Value::Truth(truth));
    i64: |count, _scope| Ok(Value::Count(count));
    usize: |count, _scope| Ok(Value::Count(count as i64));
    String: |text, _scope| Ok(Value::Text(text));
    (): |_nothing, _scope| Ok(Value::Nothing);
    Symbolic: |polynomial, scope| scope.session.number(polynomial);
}
