//! How things are timed.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// This many motors, their operands and their results fit in the first-level cache.
pub const COUNT: usize = 128;

pub struct Case {
    pub name: &'static str,
    pub run: Box<dyn FnMut()>,
}

/// Ways to do one job. The first is the peer that the others are compared to.
pub struct Group {
    pub name: String,
    /// How many items one run of a case handles.
    pub items: usize,
    pub cases: Vec<Case>,
}

impl Group {
    pub fn new(name: &str, cases: Vec<Case>) -> Self {
        Self { name: name.to_owned(), items: COUNT, cases }
    }

    /// The time of each case, in nanoseconds an item. They take short turns, and each keeps its best
    /// time, so that a busy machine slows them alike.
    pub fn measure(&mut self) -> Vec<f64> {
        const TIME_PER_CASE: Duration = Duration::from_millis(300);
        const ITEMS_PER_TURN: usize = 1 << 14;
        let runs = ITEMS_PER_TURN.div_ceil(self.items);
        let mut best = vec![f64::INFINITY; self.cases.len()];
        let deadline = Instant::now() + TIME_PER_CASE * self.cases.len() as u32;
        while Instant::now() < deadline {
            for (case, best) in self.cases.iter_mut().zip(&mut best) {
                let start = Instant::now();
                (0..runs).for_each(|_| (case.run)());
                *best = best.min(start.elapsed().as_secs_f64() * 1E9 / (runs * self.items) as f64);
            }
        }
        best
    }
}

/// `count` values, each made from `N` numbers between -1/2 and 1/2.
pub fn several<T, const N: usize>(count: usize, seed: u64, make: impl Fn([f32; N]) -> T) -> Vec<T> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..count).map(|_| make([(); N].map(|()| rng.f32() - 0.5))).collect()
}

pub fn random<T, const N: usize>(seed: u64, make: impl Fn([f32; N]) -> T) -> Vec<T> {
    several(COUNT, seed, make)
}

/// No result waits for another.
pub fn independent<A: Copy + 'static, B: Copy + 'static, C: 'static>(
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
pub fn chained<M: Copy + 'static>(
    name: &'static str,
    (factors, starts): (Vec<M>, Vec<M>),
    product: impl Fn(M, M) -> M + 'static,
) -> Case {
    let run = move || {
        black_box(black_box(&factors).iter().fold(starts[0], |all, &next| product(all, next)));
    };
    Case { name, run: Box::new(run) }
}

/// Prints each case as a ratio to its peer. An argument chooses groups by part of their name.
pub fn report(groups: Vec<Group>) {
    let filter = std::env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    for mut group in groups.into_iter().filter(|group| group.name.contains(&filter)) {
        let times = group.measure();
        println!("{}", group.name);
        for (case, time) in group.cases.iter().zip(&times) {
            println!("  {:30}{time:9.2} ns {:7.3}", case.name, time / times[0]);
        }
    }
}
