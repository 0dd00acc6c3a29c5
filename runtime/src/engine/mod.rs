//! What an algebra knows of its form, and remembers from one product to the next.

mod cache;
mod choices;
mod plan;
mod squares;
mod table;

pub use choices::{Algorithm, Route};
pub(crate) use plan::Plan;
pub(crate) use squares::Squares;
pub(crate) use table::Expansion;

use crate::Coefficient;
use crate::known::symbols;
use cache::Cache;
use chevalley_core::{Form, vanishes};
use std::collections::BTreeMap;
use table::Table;

/// A form, and what products need to know of it.
pub(crate) struct Engine<T> {
    pub form: Form<T>,
    /// The 1 of the coefficients, which carries their modulus if they have one.
    pub one: T,
    pub is_symmetric: bool,
    /// For each generator x, the generators y with B(x, y) ≠ 0.
    pub rows: Vec<u64>,
    /// Those of them for which it has a symbol that no entry has but this one and its mirror image.
    pub own_symbols: Vec<u64>,
    has_symbols: bool,
    pub squares: Option<Squares>,
    pub table: Table<T>,
    pub matrices: Cache<T>,
}

impl<T: Coefficient> Engine<T> {
    pub fn new(form: Form<T>, one: T) -> Self {
        let indices = 0..form.dimension();
        let masks = |is_wanted: &dyn Fn(&T) -> bool| -> Vec<u64> {
            let row =
                |i| indices.clone().map(|j| u64::from(is_wanted(form.entry(i, j))) << j).sum();
            indices.clone().map(row).collect()
        };
        let rows = masks(&|entry| !vanishes(entry));
        let mut uses: BTreeMap<&str, usize> = BTreeMap::new();
        for (i, j) in indices.clone().flat_map(|i| indices.clone().map(move |j| (i, j))) {
            symbols(form.entry(i, j)).into_iter().for_each(|it| *uses.entry(it).or_default() += 1);
        }
        let own_symbols = masks(&|entry| symbols(entry).iter().any(|it| uses[it] <= 2));
        let has_symbols = !uses.is_empty();
        let is_diagonal = rows.iter().enumerate().all(|(index, row)| row & !(1 << index) == 0);
        let squares = is_diagonal.then(|| Squares::of(&form));
        Self {
            is_symmetric: form.is_symmetric(),
            rows,
            own_symbols,
            has_symbols,
            squares,
            table: Table::default(),
            matrices: Cache::default(),
            form,
            one,
        }
    }

    pub fn is_diagonal(&self) -> bool {
        self.squares.is_some()
    }

    /// By the benchmark `products`: cancelled terms cost little only where they are numbers, and the
    /// recursion wins only where most generators meet and the products are too many to remember.
    pub fn fastest(&self) -> Algorithm {
        let dimension = self.form.dimension();
        let entries: u32 = self.rows.iter().map(|row| row.count_ones()).sum();
        if self.squares.is_some() {
            Algorithm::Orthogonal
        } else if self.has_symbols || entries as usize <= 2 * dimension || dimension <= 6 {
            Algorithm::RotaStein
        } else {
            Algorithm::Chevalley
        }
    }
}
