//! Where a segment crosses a hyperplane.

use crate::Real;
use crate::element::Element;
use crate::numerics::size::{map, size};
use crate::numerics::{abs, clamp, finite, max, min};

/// It goes by the `height` of each end above the flat. A meet with the line through them would lose a shallow crossing
/// in rounding.
pub fn crossing<T: Real, Flat: Element<Coefficient = T>, Point: Element<Coefficient = T>>(
    flat: Flat,
    ends: [Point; 2],
    height: impl Fn(Flat, Point) -> T,
) -> Option<Point> {
    let ends = [finite(ends[0])?, finite(ends[1])?];
    let mut sides = ends.map(|end| height(flat, end));
    let mut heights = sides;
    if !heights.iter().all(|it| it.magnitude().is_finite()) {
        // The terms of a height then sum to less than the largest number.
        let scale = T::from_f64(size(finite(flat)?));
        let share = T::from_f64(1.0 / Flat::MASKS.len().max(4).next_power_of_two() as f64);
        let small = map(flat, |it| it / scale * share);
        heights = ends.map(|end| height(small, end));
        sides = [0, 1]
            .map(|end| if sides[end].magnitude().is_nan() { heights[end] } else { sides[end] });
    }
    let zero = T::zero();
    if sides.iter().all(|&it| it > zero) || sides.iter().all(|&it| it < zero) {
        return None;
    }

    // Starting from the nearer end keeps its digits, and makes the order of the ends play no part.
    let heights = heights.map(abs);
    let (near, far) = if heights[0] <= heights[1] { (0, 1) } else { (1, 0) };
    let ratio = if heights[far] > zero { heights[near] / heights[far] } else { T::one() };
    let (share, is_tied) = (ratio / (T::one() + ratio), heights[near] >= heights[far]);
    let mut fields = ends[near].store();
    for (a, &b) in fields.as_mut().iter_mut().zip(ends[far].store().as_ref()) {
        // The difference of the ends themselves could overflow.
        let between = match is_tied {
            true => *a * (T::one() - share) + b * share,
            false => *a + (b * share - *a * share),
        };
        *a = clamp(between, min(*a, b), max(*a, b));
    }
    Some(Point::load(fields))
}
