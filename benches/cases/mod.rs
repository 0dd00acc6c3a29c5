//! What is timed. Each case handles `COUNT` items that fit in the first-level cache.

mod lanes;
mod motions;

use std::hint::black_box;

pub const COUNT: usize = 128;

pub struct Case {
    pub name: &'static str,
    pub run: Box<dyn FnMut()>,
}

/// Ways to do one job. The first is the peer that the others are compared to.
pub struct Group {
    pub name: String,
    pub cases: Vec<Case>,
}

pub fn all() -> Vec<Group> {
    motions::groups().into_iter().chain(lanes::groups()).collect()
}

/// `COUNT` values, each made from `N` numbers between -1/2 and 1/2.
fn random<T, const N: usize>(seed: u64, make: impl Fn([f32; N]) -> T) -> Vec<T> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..COUNT).map(|_| make([(); N].map(|()| rng.f32() - 0.5))).collect()
}

/// No result waits for another.
fn independent<A: Copy + 'static, B: Copy + 'static, C: 'static>(
    name: &'static str,
    (a, b): (Vec<A>, Vec<B>),
    operation: impl Fn(A, B) -> C + 'static,
) -> Case {
    let mut results: Vec<C> = a.iter().zip(&b).map(|(&a, &b)| operation(a, b)).collect();
    let run = move || {
        for ((result, &a), &b) in results.iter_mut().zip(black_box(&a)).zip(black_box(&b)) {
            *result = operation(a, b);
        }
        black_box(&mut results);
    };
    Case { name, run: Box::new(run) }
}

/// Each product waits for the one before.
fn chained<M: Copy + 'static>(
    name: &'static str,
    (factors, starts): (Vec<M>, Vec<M>),
    product: impl Fn(M, M) -> M + 'static,
) -> Case {
    let run = move || {
        black_box(black_box(&factors).iter().fold(starts[0], |all, &next| product(all, next)));
    };
    Case { name, run: Box::new(run) }
}
