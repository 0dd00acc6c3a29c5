//! The routes of a dense product beside nalgebra's bare product of matrices, as best times in µs.
//!
//! An argument picks one table: `targets`, `thresholds`, `complex`, `largest` or `squares`.

use chevalley_runtime::{Algebra, Multivector, Route};
use nalgebra::DMatrix;
use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUTES: [Route; 3] = [Route::Sparse, Route::Dense, Route::Matrix];

/// Runs the contestants in turn, so that a slow spell of the machine hits them all.
fn race<const N: usize>(mut contestants: [&mut dyn FnMut(); N]) -> [f64; N] {
    let (start, mut best) = (Instant::now(), [f64::INFINITY; N]);
    for round in 0..2000 {
        for (contestant, best) in contestants.iter_mut().zip(&mut best) {
            let repeats = if round == 0 { 1 } else { (20.0 / *best).ceil() as u32 };
            let lap = Instant::now();
            (0..repeats).for_each(|_| contestant());
            *best = best.min(lap.elapsed().as_secs_f64() * 1E6 / f64::from(repeats));
        }
        if round > 0 && start.elapsed() > Duration::from_millis(500) {
            break;
        }
    }
    best
}

fn signature(p: usize, q: usize, r: usize) -> Algebra<f64> {
    Algebra::signature(p, q, r).unwrap()
}

fn lopsided(dimension: usize) -> Algebra<f64> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut row = |_| (0..dimension).map(|_| 2.0 * rng.f64() - 1.0).collect::<Vec<f64>>();
    Algebra::from_form((0..dimension).map(&mut row)).unwrap()
}

fn dense(algebra: &Algebra<f64>, seed: u64) -> Multivector<f64> {
    let mut rng = fastrand::Rng::with_seed(seed);
    algebra
        .from_coefficients((0..1 << algebra.dimension()).map(|_| rng.f64() - 0.5).collect())
        .unwrap()
}

fn product(a: Multivector<f64>, b: Multivector<f64>) -> impl FnMut() {
    move || drop(black_box(black_box(&a) * &b))
}

fn dense_product(algebra: &Algebra<f64>) -> impl FnMut() + use<> {
    product(dense(algebra, 1), dense(algebra, 2))
}

fn bare_product(degree: usize) -> impl FnMut() {
    let [a, b] = [1.0, 2.0]
        .map(|it| DMatrix::from_fn(degree, degree, |i, j| (it * (i + 3 * j) as f64).sin()));
    move || drop(black_box(black_box(&a) * &b))
}

fn targets() {
    for m in [4, 6, 8] {
        let [ours, bare] =
            race([&mut dense_product(&signature(m, m, 0)), &mut bare_product(1 << m)]);
        println!("Cl({m},{m}) {ours:10.1}   nalgebra {bare:10.1}   ratio {:.2}", ours / bare);
    }
    let [ours, neutral] =
        race([&mut dense_product(&lopsided(12)), &mut dense_product(&signature(6, 6, 0))]);
    println!("non-symmetric 12 {ours:8.1}   Cl(6,6) {neutral:8.1}   ratio {:.2}", ours / neutral);
}

fn thresholds() {
    let cases = [4, 6, 7, 8, 10, 12].map(|n| (format!("Cl({n},0)"), signature(n, 0, 0)));
    let others = [("Cl(8,0,2)", signature(8, 0, 2)), ("non-symmetric 8", lopsided(8))];
    for (name, algebra) in cases.into_iter().chain(others.map(|(name, it)| (name.to_owned(), it))) {
        let all = 1 << algebra.dimension();
        for (left, right) in
            [(4, all), (32, all), (all / 16, all / 4), (all / 4, all / 4), (all, all)]
        {
            let operands = |algebra: &Algebra<f64>| {
                (algebra.random(1, left).unwrap(), algebra.random(2, right).unwrap())
            };
            let [mut sparse, mut rows, mut matrix] = ROUTES
                .map(|route| operands(&algebra.with_route(route)))
                .map(|(a, b)| product(a, b));
            let (times, (a, b)) = (race([&mut sparse, &mut rows, &mut matrix]), operands(&algebra));
            println!("{name:16} {left:5} x {right:<5} {times:9.1?} picks {:?}", a.route(&b));
        }
    }
}

/// Coefficients in and out, by each of the two public representations.
fn complex() {
    for (p, q) in [(7, 0), (4, 4), (8, 4), (6, 7), (5, 7), (5, 8), (7, 6), (7, 9)] {
        let algebra = signature(p, q, 0);
        let [a, b] = [1, 2].map(|seed| dense(&algebra, seed));
        let [real, complex] = race([
            &mut || {
                drop(black_box(
                    algebra.from_matrix(&(a.to_matrix().unwrap() * b.to_matrix().unwrap())),
                ))
            },
            &mut || {
                let product = a.to_complex_matrix().unwrap() * b.to_complex_matrix().unwrap();
                drop(black_box(algebra.from_complex_matrix(&product)));
            },
        ]);
        println!(
            "Cl({p},{q})   real {real:9.1}   complex {complex:9.1}   ratio {:.2}",
            complex / real
        );
    }
}

fn largest() {
    let x = dense(&signature(11, 11, 0), 1);
    let start = Instant::now();
    black_box(&x * &x);
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("unknown");
    println!("Cl(11,11), first square {:.2?}, peak memory {}", start.elapsed(), peak.trim());
}

fn main() {
    let wanted = std::env::args().skip(1).find(|it| !it.starts_with('-'));
    let tables: [(&str, fn()); 4] = [
        ("largest", largest),
        ("targets", targets),
        ("thresholds", thresholds),
        ("complex", complex),
    ];
    for (name, table) in tables {
        if wanted.as_ref().is_none_or(|it| it == name) {
            println!("{name}");
            table();
        }
    }
}
