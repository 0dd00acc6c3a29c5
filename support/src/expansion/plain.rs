//! The types that a function under the attribute has from other modules.

use crate::lanes::Lanes;

/// A struct as its `N` numbers, for code that cannot name its fields. A `bool` is 0 or 1.
pub trait Plain<T, const N: usize> {
    fn to_numbers(self) -> [T; N];
    fn from_numbers(numbers: [T; N]) -> Self;
}

/// A struct of lanes, from the `item` of each lane.
#[inline(always)]
pub fn pack_plain<L: Lanes, Item: Plain<L::Scalar, N>, Wide: Plain<L, N>, const N: usize>(
    item: impl Fn(usize) -> Item,
) -> Wide {
    let mut numbers = [L::zero(); N];
    for lane in 0..L::COUNT {
        for (to, number) in numbers.iter_mut().zip(item(lane).to_numbers()) {
            to.lanes_mut()[lane] = number;
        }
    }
    Wide::from_numbers(numbers)
}

/// What a struct of lanes has in one of them.
#[inline(always)]
pub fn lane_of_plain<L: Lanes, Item: Plain<L::Scalar, N>, Wide: Plain<L, N>, const N: usize>(
    wide: Wide,
    lane: usize,
) -> Item {
    Item::from_numbers(wide.to_numbers().map(|number| number.lanes()[lane]))
}

/// The same struct of lanes, with an `item` in one of them.
#[inline(always)]
pub fn with_lane<L: Lanes, Item: Plain<L::Scalar, N>, Wide: Plain<L, N>, const N: usize>(
    wide: Wide,
    lane: usize,
    item: Item,
) -> Wide {
    let mut numbers = wide.to_numbers();
    for (to, number) in numbers.iter_mut().zip(item.to_numbers()) {
        to.lanes_mut()[lane] = number;
    }
    Wide::from_numbers(numbers)
}

/// What a path must lead to, if its last word names a type of the algebra.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type of the algebra that this is fused over",
    label = "the attribute's algebra has `{Own}`",
    note = "name that algebra in the attribute, or convert the value outside"
)]
pub trait OfTheAlgebra<Own> {}

#[diagnostic::do_not_recommend]
impl<Own> OfTheAlgebra<Own> for Own {}

pub const fn of_the_algebra<Written: OfTheAlgebra<Own>, Own>() {}

/// What plain Rust sees of a fused constant that is no `usize`.
pub struct OnlyForFusedFunctions;
