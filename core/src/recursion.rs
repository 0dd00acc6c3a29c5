//! The Clifford product by Chevalley's recursion: section 3.1 of Abłamowicz and Fauser,
//! "Mathematics of CLIFFORD - A Maple Package for Clifford and Graßmann Algebras".
//!
//! It never divides, so it holds for any form over any commutative ring.

use crate::{Blade, Coefficient, Form, Sign, Terms};
use alloc::collections::BTreeMap;

impl<T: Coefficient> Form<T> {
    /// The Clifford product of two multivectors in the wedge basis.
    pub fn product(&self, left: &Terms<T>, right: &Terms<T>) -> Terms<T> {
        let mut product = Terms::default();
        for (blade, coefficient) in left.iter() {
            product.add_scaled(coefficient, &self.blade_times(blade, right));
        }
        product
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

/// Blades times one multivector u. Each product reuses those of smaller blades, through
/// (x ∧ a) u = x (a u) - (x ⌋ a) u.
pub struct Multiples<'a, T> {
    form: &'a Form<T>,
    known: BTreeMap<Blade, Terms<T>>,
    /// How many more terms may be kept.
    room: usize,
}

impl<'a, T: Coefficient> Multiples<'a, T> {
    /// It will keep at most `room` terms.
    pub fn new(form: &'a Form<T>, u: Terms<T>, room: usize) -> Self {
        // From an array, a map would bring a whole sort into every build.
        let mut known = BTreeMap::new();
        known.insert(Blade::SCALAR, u);
        Self { form, known, room }
    }

    /// How many more terms it may keep.
    pub fn room(&self) -> usize {
        self.room
    }

    /// `blade` times u, or `None` if the room has run out.
    pub fn by(&mut self, blade: Blade) -> Option<&Terms<T>> {
        if !self.known.contains_key(&blade) {
            let (form, first) = (self.form, blade.0.trailing_zeros() as usize);
            let rest = blade.without(first);
            let mut product = form.generator_times(first, self.by(rest)?);
            for (lower, coefficient) in form.contract_from_left(first, rest) {
                product.add_scaled(&-coefficient, self.by(lower)?);
            }
            // An empty product takes about the memory of eight terms.
            self.room = self.room.checked_sub(product.len().max(8))?;
            self.known.insert(blade, product);
        }
        self.known.get(&blade)
    }
}

fn contraction<T: Coefficient>(rest: Blade, swaps: u32, entry: &T) -> Option<(Blade, T)> {
    (!crate::vanishes(entry)).then(|| (rest, Sign::of_swaps(swaps).apply(entry.clone())))
}
