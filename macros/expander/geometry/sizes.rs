// How large a value is, without looking at a single number, so that lanes can ask too.

#[inline(always)]
fn half<T: RealOrLanes>(x: T) -> T {
    x * from_f64::<T>(0.5)
}

/// What rounding leaves of a product of values of size 1.
#[inline(always)]
fn noise<T: RealOrLanes>() -> T {
    epsilon::<T>() * from_f64::<T>(8.0)
}

/// Whether the norm ignores this field. In projective geometry those are the lengths, which hold `e0`.
#[inline(always)]
fn is_ideal<X: Element>(x: X, field: usize) -> bool {
    partner(x, field) == x.store().as_ref().len()
}

#[inline(always)]
fn all_finite<T: RealOrLanes, const K: usize>(numbers: [T; K]) -> T::Condition {
    let mut sum = numbers[0] * T::zero();
    for k in 1..numbers.len() {
        sum = sum + numbers[k] * T::zero();
    }
    equal(sum, T::zero())
}

/// The sum of the sizes of the fields that the norm counts.
#[inline(always)]
fn weight<T: RealOrLanes, X: Element<Coefficient = T>>(x: X) -> T {
    let (fields, mut sum) = (x.store(), T::zero());
    for k in 0..fields.as_ref().len() {
        if !is_ideal(x, k) {
            sum = sum + abs(fields.as_ref()[k]);
        }
    }
    sum
}

/// The squared norm as it would be if no terms cancelled. Rounding errors are relative to this.
#[inline(always)]
fn norm_bound<T: RealOrLanes, X: Element<Coefficient = T>>(x: X) -> T {
    let (fields, mut sum) = (x.store(), T::zero());
    for k in 0..fields.as_ref().len() {
        if !is_ideal(x, k) {
            sum = sum + abs(fields.as_ref()[k] * fields.as_ref()[partner(x, k)]);
        }
    }
    sum
}

/// A positive multiple, whose norm has its fourth power far inside the range of any float. Most values stay as they are.
#[inline(always)]
fn rescaled<T: RealOrLanes, X: Element<Coefficient = T>>(x: X) -> X {
    let (mut fields, mut largest) = (x.store(), T::zero());
    for k in 0..fields.as_ref().len() {
        if !is_ideal(x, k) {
            let size = abs(fields.as_ref()[k]);
            largest = choose(less(largest, size), size, largest);
        }
    }
    let is_tiny = less(T::zero(), largest) & less(largest, from_f64::<T>(1E-4));
    let is_extreme = is_tiny | at_most(from_f64::<T>(1E4), largest);
    if somewhere(is_extreme) {
        let divisor = choose(is_extreme, largest, T::one());
        for k in 0..fields.as_ref().len() {
            fields.as_mut()[k] = fields.as_ref()[k] / divisor;
        }
    }
    like(x, fields)
}
