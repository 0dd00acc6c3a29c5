//! Algebras: a form, the names of its generators, and a way to multiply.

use crate::coefficient::{is_finite, view};
use crate::engine::{Algorithm, Engine, Route};
use crate::error::check_count;
use crate::known::half;
use crate::modular::join;
use crate::{Coefficient, Error, Field, Modular};
use chevalley_core::{Blade, Form, Generators, Names, coincide};
use std::fmt;
use std::sync::Arc;

const MOST_GENERATORS: usize = 64;
const DEFAULT_TERM_LIMIT: usize = 1 << 22;
/// Up to this many generators, the default limit is raised to hold every coefficient.
const MOST_DENSE_GENERATORS: usize = 24;

pub(crate) type Custom<T> = Arc<dyn Fn(u64, u64) -> Vec<(u64, T)> + Send + Sync>;

/// The Clifford algebra of a bilinear form B, on up to 64 generators. Clones are cheap.
///
/// Two algebras are equal, and their elements mix, if they have the same form and names and neither
/// has a custom product of its own.
pub struct Algebra<T>(Arc<Parts<T>>);

#[derive(Clone)]
struct Parts<T> {
    engine: Arc<Engine<T>>,
    generators: Generators,
    algorithm: Algorithm,
    /// `None` if each product chooses.
    route: Option<Route>,
    custom: Option<Custom<T>>,
    term_limit: usize,
    work_limit: Option<usize>,
    tolerance: Option<f64>,
}

impl<T: Coefficient> Algebra<T> {
    /// `r` null generators, then `p` that square to 1, then `q` that square to -1. They are numbered
    /// from 0 if `r > 0`, else from 1.
    pub fn signature(p: usize, q: usize, r: usize) -> Result<Self, Error> {
        let dimension = check_dimension(p.saturating_add(q).saturating_add(r))?;
        Self::new(
            Form::signature(p, q, r),
            T::one(),
            Generators::numbered(usize::from(r == 0), dimension),
        )
    }

    /// Orthogonal generators with these squares, numbered from 1.
    pub fn from_diagonal(squares: impl IntoIterator<Item = T>) -> Result<Self, Error> {
        let squares: Vec<T> = squares.into_iter().take(MOST_GENERATORS + 1).collect();
        let generators = Generators::numbered(1, check_dimension(squares.len())?);
        Self::new(Form::diagonal(&squares), T::one(), generators)
    }

    /// The form with B(eᵢ, eⱼ) in row i, on generators numbered from 1. It need not be symmetric or
    /// invertible.
    pub fn from_form(rows: impl IntoIterator<Item: IntoIterator<Item = T>>) -> Result<Self, Error> {
        let form = square(rows)?;
        let generators = Generators::numbered(1, form.dimension());
        Self::new(form, T::one(), generators)
    }

    /// The algebra in which v v = Σ `rows[i][j]` vᵢ vⱼ.
    ///
    /// B is the symmetric form with that property if the coefficients have the halves for it. If
    /// not, as in characteristic 2, B is the upper triangular one.
    pub fn from_quadratic_form(
        rows: impl IntoIterator<Item: IntoIterator<Item = T>>,
    ) -> Result<Self, Error> {
        let given = Self::from_form(rows)?;
        given.symmetric_part().or_else(|_| {
            given.with_entries(|i, j| {
                Ok(match i.cmp(&j) {
                    std::cmp::Ordering::Less => given.entry(i, j) + given.entry(j, i),
                    std::cmp::Ordering::Equal => given.entry(i, i),
                    std::cmp::Ordering::Greater => T::zero(),
                })
            })
        })
    }

    /// `one` and the entries of the form bring the modulus, if the coefficients have one.
    pub(crate) fn new(form: Form<T>, mut one: T, generators: Generators) -> Result<Self, Error> {
        let dimension = form.dimension();
        for (row, column) in (0..dimension).flat_map(|i| (0..dimension).map(move |j| (i, j))) {
            let entry = form.entry(row, column);
            if !is_finite(entry) {
                return Err(Error::NonFiniteForm { row, column });
            }
            one = join(&one, entry.clone() * T::zero())? + one;
        }
        if view::<Modular>(&one).is_some_and(|one| one.field().is_none()) {
            return Err(Error::WrongModulus);
        }
        let zero = one.clone() - one.clone();
        let form = Form::from_fn(dimension, |i, j| form.entry(i, j).clone() + zero.clone());
        let engine = Engine::new(form, one);
        let algorithm = engine.fastest();
        let term_limit = DEFAULT_TERM_LIMIT.max(if dimension <= MOST_DENSE_GENERATORS {
            1 << dimension
        } else {
            0
        });
        Ok(Self(Arc::new(Parts {
            engine: Arc::new(engine),
            generators,
            algorithm,
            route: None,
            custom: None,
            term_limit,
            work_limit: None,
            tolerance: None,
        })))
    }

    /// The same algebra with these names for its generators, such as `["e1", "eo", "ei"]`.
    pub fn with_generators(&self, names: &[impl AsRef<str>]) -> Result<Self, Error> {
        check_count("names", self.dimension(), names.len())?;
        Ok(Self(Arc::new(Parts { generators: crate::names::checked(names)?, ..self.parts() })))
    }

    /// The same algebra, multiplying term by term with this algorithm. A product uses that of its left operand.
    #[must_use]
    pub fn with_algorithm(&self, algorithm: Algorithm) -> Self {
        Self(Arc::new(Parts { algorithm, route: Some(Route::Sparse), ..self.parts() }))
    }

    /// The same algebra, whose geometric products take this route wherever it can serve.
    #[must_use]
    pub fn with_route(&self, route: Route) -> Self {
        Self(Arc::new(Parts { route: Some(route), ..self.parts() }))
    }

    pub(crate) fn with_settings_of<U>(&self, other: &Algebra<U>) -> Self {
        Self(Arc::new(Parts {
            route: other.0.route,
            term_limit: other.0.term_limit,
            work_limit: other.0.work_limit,
            tolerance: other.0.tolerance,
            ..self.parts()
        }))
    }

    /// The same algebra, with another limit on the terms of a result or of a step to it.
    #[must_use]
    pub fn with_term_limit(&self, term_limit: usize) -> Self {
        Self(Arc::new(Parts { term_limit, ..self.parts() }))
    }

    /// The same algebra, which refuses a product that would take longer than this many pairs of terms
    /// with small exact coefficients. The calculator limits its work by this.
    #[doc(hidden)]
    #[must_use]
    pub fn with_work_limit(&self, pairs: usize) -> Self {
        Self(Arc::new(Parts { work_limit: Some(pairs), ..self.parts() }))
    }

    /// A new algebra on the same blades, in which `*` extends `product` bilinearly.
    ///
    /// `product` takes the masks of two blades, and gives masks with their coefficients. Powers and
    /// the commutator follow it, the other products still follow the form, and there are no inverses.
    #[must_use]
    pub fn with_product(
        &self,
        product: impl Fn(u64, u64) -> Vec<(u64, T)> + Send + Sync + 'static,
    ) -> Self {
        Self(Arc::new(Parts { custom: Some(Arc::new(product)), ..self.parts() }))
    }

    /// The algebra of the form whose entries are the images of this one's, with the same names.
    pub fn map<U: Coefficient>(&self, mut f: impl FnMut(&T) -> U) -> Result<Algebra<U>, Error> {
        self.try_map(|entry| Ok(f(entry)))
    }

    pub(crate) fn try_map<U: Coefficient>(
        &self,
        mut f: impl FnMut(&T) -> Result<U, Error>,
    ) -> Result<Algebra<U>, Error> {
        self.refuse_custom()?;
        // The image of zero brings a modulus even to a form without entries.
        let one = f(&T::zero())? * U::zero() + U::one();
        self.rebuild(one, |i, j| f(self.engine().form.entry(i, j)))
    }

    /// The algebras of g and F, where B = g + F with g symmetric and F antisymmetric.
    pub fn split(&self) -> Result<(Self, Self), Error> {
        let symmetric = self.symmetric_part()?;
        let antisymmetric =
            self.with_entries(|i, j| Ok(self.entry(i, j) - symmetric.entry(i, j)))?;
        Ok((symmetric, antisymmetric))
    }

    fn symmetric_part(&self) -> Result<Self, Error> {
        self.with_entries(|i, j| match (self.entry(i, j), self.entry(j, i)) {
            (above, below) if coincide(&above, &below) => Ok(above),
            (above, below) => half(&(above + below)),
        })
    }

    fn with_entries(
        &self,
        entry: impl FnMut(usize, usize) -> Result<T, Error>,
    ) -> Result<Self, Error> {
        self.rebuild(self.engine().one.clone(), entry)
    }

    fn rebuild<U: Coefficient>(
        &self,
        one: U,
        mut entry: impl FnMut(usize, usize) -> Result<U, Error>,
    ) -> Result<Algebra<U>, Error> {
        let indices = 0..self.dimension();
        let rows = indices.clone().map(|i| indices.clone().map(|j| entry(i, j)).collect());
        let form = square(rows.collect::<Result<Vec<Vec<U>>, Error>>()?)?;
        Ok(Algebra::new(form, one, self.0.generators.clone())?.with_settings_of(self))
    }

    /// The number of generators.
    pub fn dimension(&self) -> usize {
        self.engine().form.dimension()
    }

    /// The matrix of the form.
    pub fn form(&self) -> Vec<Vec<T>> {
        let indices = 0..self.dimension();
        indices.clone().map(|i| indices.clone().map(|j| self.entry(i, j)).collect()).collect()
    }

    /// Whether B(x, y) = B(y, x).
    pub fn is_symmetric(&self) -> bool {
        self.engine().is_symmetric
    }

    /// The names of the generators.
    pub fn generator_names(&self) -> Vec<String> {
        (0..self.dimension())
            .map(|it| self.names().display(Blade::generator(it)).to_string())
            .collect()
    }

    /// How it multiplies.
    pub fn algorithm(&self) -> Algorithm {
        self.0.algorithm
    }

    /// The most terms that a result, or a step towards one, may have.
    pub fn term_limit(&self) -> usize {
        self.0.term_limit
    }

    pub(crate) fn check_mask(&self, mask: u64) -> Result<Blade, Error> {
        let fits = mask <= Blade::pseudoscalar(self.dimension()).0;
        if fits { Ok(Blade(mask)) } else { Err(Error::NoSuchBlade { mask }) }
    }

    /// Refuses to make `count` terms, if that is beyond the limit.
    pub(crate) fn check_size(&self, count: u128) -> Result<usize, Error> {
        let fits = usize::try_from(count).ok().filter(|&count| count <= self.term_limit());
        fits.ok_or(Error::TooLarge { what: "terms", limit: self.term_limit() })
    }

    /// A coefficient from outside, as an element of this algebra's ring.
    pub(crate) fn admit(&self, coefficient: T) -> Result<T, Error> {
        join(&self.engine().one, coefficient)
    }

    /// Whether the form of one can act on the elements of the other.
    pub(crate) fn check_same_space(&self, other: &Self) -> Result<(), Error> {
        let is_same =
            self.dimension() == other.dimension() && self.engine().one == other.engine().one;
        if is_same { Ok(()) } else { Err(Error::DifferentAlgebras) }
    }

    pub(crate) fn refuse_custom(&self) -> Result<(), Error> {
        if self.custom().is_some() { Err(Error::CustomProduct) } else { Ok(()) }
    }

    pub(crate) fn check_symmetric(&self) -> Result<(), Error> {
        self.refuse_custom()?;
        if self.is_symmetric() { Ok(()) } else { Err(Error::NotSymmetric) }
    }

    pub(crate) fn entry(&self, i: usize, j: usize) -> T {
        self.engine().form.entry(i, j).clone()
    }

    pub(crate) fn engine(&self) -> &Engine<T> {
        &self.0.engine
    }

    pub(crate) fn work_limit(&self) -> Option<usize> {
        self.0.work_limit
    }

    pub(crate) fn route(&self) -> Option<Route> {
        self.0.route
    }

    pub(crate) fn custom(&self) -> Option<&Custom<T>> {
        self.0.custom.as_ref()
    }

    pub(crate) fn names(&self) -> Names<'_, String> {
        self.0.generators.names()
    }

    fn parts(&self) -> Parts<T> {
        (*self.0).clone()
    }
}

impl<T: Field> Algebra<T> {
    /// The same algebra, in which blade tests, ranks and signatures take this share of a value's largest
    /// coefficient for rounding. Exact coefficients ignore it.
    pub fn with_tolerance(&self, tolerance: f64) -> Result<Self, Error> {
        let tolerance =
            Some(Some(tolerance).filter(|it| (0.0..1.0).contains(it)).ok_or(Error::BadTolerance)?);
        Ok(Self(Arc::new(Parts { tolerance, ..self.parts() })))
    }

    /// Unless it is set, it leaves two thirds of the digits: 4E-11 for `f64`, and 2E-5 for `f32`.
    pub fn tolerance(&self) -> f64 {
        self.0.tolerance.filter(|_| T::EPSILON > 0.0).unwrap_or(T::EPSILON.powi(2).cbrt())
    }
}

pub(crate) fn check_dimension(dimension: usize) -> Result<usize, Error> {
    if dimension <= MOST_GENERATORS { Ok(dimension) } else { Err(Error::TooManyGenerators) }
}

fn square<T: Coefficient>(
    rows: impl IntoIterator<Item: IntoIterator<Item = T>>,
) -> Result<Form<T>, Error> {
    let rows = rows.into_iter().take(MOST_GENERATORS + 1);
    let rows: Vec<Vec<T>> =
        rows.map(|row| row.into_iter().take(MOST_GENERATORS + 1).collect()).collect();
    let expected = check_dimension(rows.len())?;
    if let Some(row) = rows.iter().position(|row| row.len() != expected) {
        return Err(Error::RaggedForm { row, expected, found: check_dimension(rows[row].len())? });
    }
    Ok(Form::from_fn(expected, |i, j| rows[i][j].clone()))
}

impl<T> Clone for Algebra<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T: Coefficient> PartialEq for Algebra<T> {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (self.engine(), other.engine());
        let same_product = match (self.custom(), other.custom()) {
            (Some(a), Some(b)) => Arc::ptr_eq(a, b),
            (a, b) => a.is_none() && b.is_none(),
        };
        Arc::ptr_eq(&self.0, &other.0)
            || same_product
                && self.0.generators == other.0.generators
                && (std::ptr::eq(ours, theirs)
                    || ours.one == theirs.one && ours.form == theirs.form)
    }
}

impl<T: Coefficient + fmt::Debug> fmt::Debug for Algebra<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut out = f.debug_struct("Algebra");
        out.field("generators", &self.generator_names()).field("form", &self.form());
        out.finish_non_exhaustive()
    }
}
