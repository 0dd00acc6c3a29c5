//! The grades that a product can have.

use crate::{Coefficient, Multivector};
use chevalley_core::{Blade, grades_of_product};

/// Drops what rounding has put in grades that the product of `a` and `b` cannot have.
pub(super) fn without_impossible_grades<T: Coefficient>(
    product: Multivector<T>,
    a: &Multivector<T>,
    b: &Multivector<T>,
    is_symmetric: bool,
) -> Multivector<T> {
    let n = (a.generators().0 | b.generators().0).count_ones();
    let has_all =
        |x: &Multivector<T>| (0..=n as usize).all(|k| x.get(Blade::pseudoscalar(k)).is_some());
    if has_all(a) && has_all(b) {
        return product;
    }
    let [left, right] = [a, b].map(|x| {
        let grades: u128 = x.iter().fold(0, |all, (blade, _)| all | 1 << blade.grade());
        (0..=n).filter(move |k| grades >> k & 1 == 1)
    });
    let pairs = left.flat_map(|r| right.clone().map(move |s| (r, s)));
    let possible = pairs.fold(0, |all, (r, s)| all | grades_of_product(r, s, n, is_symmetric));
    if possible.count_ones() > n {
        product
    } else {
        product.keep(|blade| possible >> blade.grade() & 1 == 1)
    }
}
