//! How a product of any coefficients reaches the routes that only floats have.

use super::by_matrices::by_matrices;
use super::{dense, route, work};
use crate::float::if_float;
use crate::{Coefficient, Error, Multivector, Route};
use chevalley_core::Operation;

type Binary<T, Output> = fn(&Multivector<T>, &Multivector<T>) -> Output;

struct FloatRoutes<T> {
    fastest: Binary<T, Route>,
    by_rows: Binary<T, Option<Multivector<T>>>,
    by_matrices: Binary<T, Result<Option<Multivector<T>>, Error>>,
}

impl<T: 'static> FloatRoutes<T> {
    /// `None` unless `T` is a float.
    fn of() -> Option<&'static Self> {
        if_float!(
            FloatRoutes =
                FloatRoutes { fastest: route::fastest_route, by_rows: dense::by_rows, by_matrices }
        )
    }
}

impl<T: Coefficient> Multivector<T> {
    /// The route that `self * other` tries. It takes an earlier one where that cannot serve.
    pub fn route(&self, other: &Self) -> Route {
        let algebra = self.algebra();
        let routes =
            FloatRoutes::of().filter(|_| algebra.custom().is_none() && algebra == other.algebra());
        match (routes, algebra.route()) {
            (Some(_), Some(route)) => route,
            (Some(routes), None)
                if self.count().saturating_mul(other.count()) >= route::FEWEST_PAIRS =>
            {
                (routes.fastest)(self, other)
            }
            _ => Route::Sparse,
        }
    }
}

/// `None` if the product is left to the sparse route.
pub(super) fn by_faster_route<T: Coefficient>(
    product: Operation,
    a: &Multivector<T>,
    b: &Multivector<T>,
) -> Option<Result<Multivector<T>, Error>> {
    let routes = FloatRoutes::of()?;
    let by_rows = || match a.algebra().check_work(route::time_by_rows(a, b) / work::NANOSECONDS) {
        Ok(()) => (routes.by_rows)(a, b).map(Ok),
        Err(_) => None,
    };
    match product {
        Operation::Geometric => match a.route(b) {
            Route::Sparse => None,
            Route::Dense => by_rows(),
            Route::Matrix => (routes.by_matrices)(a, b).transpose().or_else(by_rows),
        },
        Operation::ScalarProduct
            if !a.algebra().engine().is_diagonal() && a.route(b) == Route::Matrix =>
        {
            (routes.by_matrices)(a, b).transpose()
        }
        _ => None,
    }
}
