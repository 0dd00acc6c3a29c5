//! The current algebra, and the variables.

use crate::fault::Fault;
use crate::limits;
use crate::value::{Domain, Element, Value};
use chevalley_runtime::{Algebra, BigRational, Error, Modular, Multivector, PrimeField, Symbolic};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::OnceLock;

#[derive(Clone)]
pub struct Session {
    /// The form as it was written. Whole numbers stay in it until they meet a float or a generator, so
    /// that an exponent is never reduced by the modulus.
    pub exact: Algebra<Symbolic>,
    float: OnceLock<Result<Algebra<f64>, Error>>,
    modular: Option<(PrimeField, Algebra<Modular>)>,
    has_decimals: bool,
    pub variables: BTreeMap<String, Rc<Value>>,
}

#[derive(Serialize, Deserialize)]
pub struct Settings {
    exact: Algebra<Symbolic>,
    has_decimals: bool,
    modulus: Option<u64>,
    tolerance: Option<f64>,
}

impl Session {
    pub fn new([p, q, r]: [usize; 3]) -> Result<Self, Fault> {
        let exact = Algebra::signature(p, q, r)?.with_work_limit(limits::PAIRS);
        Ok(Self {
            exact,
            float: OnceLock::new(),
            modular: None,
            has_decimals: false,
            variables: BTreeMap::new(),
        })
    }

    /// That of the generators.
    pub fn domain(&self) -> Domain {
        match (&self.modular, self.has_decimals) {
            (Some(_), _) => Domain::Modular,
            (None, true) => Domain::Float,
            (None, false) => Domain::Exact,
        }
    }

    pub fn float(&self) -> Result<Algebra<f64>, Fault> {
        if self.modular.is_some() {
            return Err(Fault::new("floats cannot be mixed with a modulus"));
        }
        Ok(self.float.get_or_init(|| self.exact.evaluate(&[])).clone()?)
    }

    pub fn modular(&self) -> Result<Algebra<Modular>, Fault> {
        Ok(self.modular.as_ref().ok_or(Error::DifferentAlgebras)?.1.clone())
    }

    /// A number modulo the prime.
    pub fn reduce(&self, number: &Symbolic) -> Result<Modular, Fault> {
        let field = self.modular.as_ref().ok_or(Error::DifferentAlgebras)?.0;
        Ok(number.evaluate(&[("", field.element(0))])?)
    }

    pub fn number(&self, number: impl Into<Symbolic>) -> Result<Value, Fault> {
        Ok(Value::Element(self.exact.scalar(number.into())?.into()))
    }

    /// Nothing changes if this fails.
    pub fn set(
        &mut self,
        exact: Algebra<Symbolic>,
        has_decimals: bool,
        field: Option<PrimeField>,
    ) -> Result<(), Fault> {
        if has_decimals && field.is_some() {
            return Err(Fault::new(
                "a form with decimals cannot have a modulus: write them as fractions",
            ));
        }
        let exact = exact.with_work_limit(limits::PAIRS);
        let modular = field
            .map(|it| exact.evaluate(&[("", it.element(0))]).map(|algebra| (it, algebra)))
            .transpose()?;
        let float =
            if has_decimals { OnceLock::from(Ok(exact.evaluate(&[])?)) } else { OnceLock::new() };
        (self.exact, self.float, self.modular, self.has_decimals) =
            (exact, float, modular, has_decimals);
        Ok(())
    }

    pub fn set_algebra(
        &mut self,
        exact: Algebra<Symbolic>,
        has_decimals: bool,
    ) -> Result<(), Fault> {
        self.set(exact, has_decimals, self.modular.as_ref().map(|it| it.0))
    }

    /// 0 stands for none.
    pub fn set_modulus(&mut self, modulus: u64) -> Result<(), Fault> {
        let field = (modulus > 0).then(|| PrimeField::new(modulus)).transpose()?;
        self.set(self.exact.clone(), self.has_decimals, field)
    }

    pub fn set_generic(&mut self, dimension: usize) -> Result<(), Fault> {
        self.set_algebra(Algebra::generic("B", dimension)?, false)
    }

    /// From a list of rows, or the diagonal.
    pub fn set_form(&mut self, form: &Value) -> Result<(), Fault> {
        self.set_algebra(read_form(form)?, form.domain() == Domain::Float)
    }

    pub fn set_quadratic_form(&mut self, form: &Value) -> Result<(), Fault> {
        let rows = read_form(form)?.form();
        let mut algebra = Algebra::from_quadratic_form(rows.clone())?;
        // In characteristic 2 there are no halves, and the form as it stands has the same squares.
        if self.modular.as_ref().is_some_and(|it| it.0.modulus() == 2) {
            algebra = Algebra::from_form(rows)?;
        }
        self.set_algebra(algebra, form.domain() == Domain::Float)
    }

    /// All but the variables.
    pub fn settings(&self) -> Settings {
        let tolerance = self.float.get().and_then(|it| it.as_ref().ok()).map(Algebra::tolerance);
        let modulus = self.modular.as_ref().map(|it| it.0.modulus());
        Settings { exact: self.exact.clone(), has_decimals: self.has_decimals, modulus, tolerance }
    }

    pub fn restore(&mut self, settings: Settings) -> Result<(), Fault> {
        let Settings { exact, has_decimals, modulus, tolerance } = settings;
        self.set(exact, has_decimals, modulus.map(PrimeField::new).transpose()?)?;
        tolerance.map_or(Ok(()), |it| self.set_tolerance(it))
    }

    pub fn set_tolerance(&mut self, tolerance: f64) -> Result<(), Fault> {
        self.float = OnceLock::from(Ok(self.float()?.with_tolerance(tolerance)?));
        Ok(())
    }
}

fn read_form(form: &Value) -> Result<Algebra<Symbolic>, Fault> {
    let entries =
        |row: &Value| row.items()?.iter().map(exactly).collect::<Result<Vec<Symbolic>, Fault>>();
    Ok(match form.items()? {
        rows @ [Value::List(_), ..] => {
            Algebra::from_form(rows.iter().map(entries).collect::<Result<Vec<_>, Fault>>()?)?
        }
        _ => Algebra::from_diagonal(entries(form)?)?,
    })
}

/// A number of any domain, without rounding.
pub fn exactly(value: &Value) -> Result<Symbolic, Fault> {
    let of_float =
        |x: &Multivector<f64>| BigRational::from_float(x.coefficient(0)).ok_or(Error::OutOfRange);
    match value {
        Value::Count(count) => Ok((*count).into()),
        Value::Element(element) if value.is_scalar() => Ok(match element {
            Element::Exact(x) => x.coefficient(0),
            Element::Float(x) => of_float(x)?.into(),
            Element::Modular(x) => chevalley_runtime::BigInt::from(x.coefficient(0).value()).into(),
        }),
        _ => Err(value.is_no("a number or a symbol")),
    }
}
