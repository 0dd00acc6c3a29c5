//! A product that the user has defined, as its table.

use crate::fault::Fault;
use crate::value::is_complex;
use chevalley_runtime::{Algebra, Coefficient, Symbolic};
use serde::{Deserialize, Serialize};
use std::any::Any;
use std::cell::RefCell;

/// Masks, with their coefficients.
pub type Terms<T> = Vec<(u64, T)>;

#[derive(Serialize, Deserialize)]
pub struct Product {
    /// By the masks of the two blades.
    cells: Vec<Vec<Terms<Symbolic>>>,
    pub is_complex: bool,
    /// One for each type of coefficient that has met it.
    #[serde(skip)]
    algebras: RefCell<Vec<Box<dyn Any>>>,
}

impl Product {
    pub fn new(cells: Vec<Vec<Terms<Symbolic>>>) -> Self {
        let is_complex = cells.iter().flatten().flatten().any(|term| is_complex(&term.1));
        Self { cells, is_complex, algebras: RefCell::default() }
    }

    pub fn coefficients(&self) -> impl Iterator<Item = &Symbolic> {
        self.cells.iter().flatten().flatten().map(|term| &term.1)
    }

    /// `plain`, with this product.
    pub fn algebra<T: Coefficient>(
        &self,
        plain: &Algebra<T>,
        convert: impl Fn(&Symbolic) -> Result<T, Fault>,
    ) -> Result<Algebra<T>, Fault> {
        if let Some(known) = self.algebras.borrow().iter().find_map(|it| it.downcast_ref()) {
            return Ok(Algebra::clone(known));
        }
        let cell = |terms: &Terms<Symbolic>| {
            terms.iter().map(|(mask, it)| Ok((*mask, convert(it)?))).collect()
        };
        let cells = self.cells.iter().map(|row| row.iter().map(cell).collect());
        let cells = cells.collect::<Result<Vec<Vec<Terms<T>>>, Fault>>()?;
        let algebra = plain.with_product(move |a, b| cells[a as usize][b as usize].clone());
        self.algebras.borrow_mut().push(Box::new(algebra.clone()));
        Ok(algebra)
    }

    /// After a change to the settings of the plain algebras.
    pub fn forget_algebras(&self) {
        self.algebras.borrow_mut().clear();
    }
}
