//! The Clifford product by Chevalley's recursion: section 3.1 of Abłamowicz and Fauser,
//! "Mathematics of CLIFFORD - A Maple Package for Clifford and Graßmann Algebras".

use crate::{Blade, Coefficient, Form, Sign, Terms};
use alloc::vec::Vec;

impl<T: Coefficient> Form<T> {
    /// The Clifford product of two multivectors in the wedge basis.
    pub fn product(&self, left: &Terms<T>, right: &Terms<T>) -> Terms<T> {
        let mut product = Terms::default();
        for (blade, coefficient) in left.iter() {
            product.add_scaled(coefficient, &self.blade_times(blade, right));
        }
        product
    }

    /// Every blade times `u`, in the order of their masks. Each reuses the ones before it, through
    /// (x ∧ a) u = x (a u) - (x ⌋ a) u.
    pub fn multiples(&self, u: &Terms<T>) -> Vec<Terms<T>> {
        let mut multiples = alloc::vec![u.clone()];
        for blade in Blade::all(self.dimension()).skip(1) {
            let first = blade.0.trailing_zeros() as usize;
            let rest = blade.without(first);
            let mut product = self.generator_times(first, &multiples[rest.0 as usize]);
            for (lower, coefficient) in self.contract_from_left(first, rest) {
                product.add_scaled(&-coefficient, &multiples[lower.0 as usize]);
            }
            multiples.push(product);
        }
        multiples
    }

    /// The anti-automorphism that fixes vectors. It adds lower grades unless B is symmetric.
    ///
    /// From a ∧ x = a x - a ⌊ x comes (a ∧ x)~ = x a~ - (a ⌊ x)~.
    pub fn reverse(&self, blade: Blade) -> Terms<T> {
        let Some(last) = blade.last() else { return Terms::basis(blade) };
        let front = blade.without(last);
        let mut reverse = self.generator_times(last, &self.reverse(front));
        for (lower, coefficient) in self.contract_from_right(front, last) {
            reverse.add_scaled(&-coefficient, &self.reverse(lower));
        }
        reverse
    }

    /// Equation 1 of the paper: (a ∧ x) u = a (x u) - (a ⌊ x) u.
    fn blade_times(&self, blade: Blade, u: &Terms<T>) -> Terms<T> {
        let Some(last) = blade.last().filter(|_| !u.is_empty()) else { return u.clone() };
        let front = blade.without(last);
        let mut product = self.blade_times(front, &self.generator_times(last, u));
        for (lower, coefficient) in self.contract_from_right(front, last) {
            product.add_scaled(&-coefficient, &self.blade_times(lower, u));
        }
        product
    }

    /// The Clifford map: x u = x ⌋ u + x ∧ u.
    fn generator_times(&self, x: usize, u: &Terms<T>) -> Terms<T> {
        let mut product = Terms::default();
        for (blade, coefficient) in u.iter() {
            for (lower, factor) in self.contract_from_left(x, blade) {
                product.add_term(lower, factor * coefficient.clone());
            }
            if let Some((sign, higher)) = Blade::generator(x).wedge(blade) {
                product.add_term(higher, sign.apply(coefficient.clone()));
            }
        }
        product
    }

    /// x ⌋ blade: each generator y in turn moves to the front and gives B(x, y).
    fn contract_from_left(&self, x: usize, blade: Blade) -> impl Iterator<Item = (Blade, T)> {
        blade
            .indices()
            .zip(0..)
            .filter_map(move |(y, before)| contraction(blade.without(y), before, self.entry(x, y)))
    }

    /// blade ⌊ x: each generator y in turn moves to the back and gives B(y, x).
    fn contract_from_right(&self, blade: Blade, x: usize) -> impl Iterator<Item = (Blade, T)> {
        blade
            .indices()
            .zip((0..blade.grade()).rev())
            .filter_map(move |(y, after)| contraction(blade.without(y), after, self.entry(y, x)))
    }
}

fn contraction<T: Coefficient>(rest: Blade, swaps: u32, entry: &T) -> Option<(Blade, T)> {
    (!entry.is_zero()).then(|| (rest, Sign::of_swaps(swaps).apply(entry.clone())))
}
