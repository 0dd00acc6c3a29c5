//! Fused functions that call those of another crate, on single numbers and on lanes.

#![deny(warnings)]

use ga::batch::{self, Level};
use ga::pga3::{self, Motor, Point, Twist};
use published::bodies::{self, Body, COUNT, step as advance};
use published::{arm, flat};
use std::array::from_fn;
use std::hint::black_box;

#[ga::fused(pga3)]
struct Pair {
    bodies: [Body; COUNT],
    time: T,
}

#[ga::fused(pga3)]
fn gap(pair: Pair) -> (T, Body) {
    let [a, b] = pair.bodies;
    let (a, b) = (advance(a, pair.time), bodies::step(b, pair.time));
    (a.pose.transform(Point::ORIGIN).distance(b.pose.transform(Point::ORIGIN)), a)
}

/// Lanes compute this in other instructions than single numbers do.
#[ga::fused(pga3)]
fn composed(a: Motor, b: Motor) -> Motor {
    a * b
}

#[ga::fused(published::flat)]
fn crossing(a: Point, b: Point) -> Point {
    let x = flat::line(a, b) ^ E2;
    x / x.e12
}

#[ga::fused(published)]
#[jacobian(q)]
fn energy(q: [T; arm::DOF]) -> T {
    published::height(q) + arm::gravity_torques(&q)[1]
}

#[ga::fused(ga::pga3)]
const GAIN: T = 3;

/// The other crate has the same words.
#[ga::fused(ga::pga3)]
#[must_use]
pub fn scaled(x: T) -> T {
    GAIN * x
}

#[ga::fused(pga3)]
fn both(x: T) -> (T, T) {
    (published::scaled(x), scaled(x))
}

fn twist(seed: usize) -> Twist<f64> {
    Twist::from_array(from_fn(|it| ((7 * seed + it) as f64).sin()))
}

fn main() {
    let body = |seed: usize| bodies::thrown(twist(seed).exp(), twist(seed + 100));
    let pairs: [Pair<f64>; 11] =
        from_fn(|it| Pair { bodies: [body(it), body(it + 50)], time: 0.5 });
    for &level in Level::available() {
        Level::set(level);
        let mut found = [(0.0, body(0)); 11];
        batch::map(black_box(&pairs), &mut found, gap);
        for (seed, (pair, (distance, first))) in pairs.into_iter().zip(found).enumerate() {
            let place = |seed: usize| {
                (twist(seed).exp() * (twist(seed + 100) * 0.375).exp()).transform(Point::origin())
            };
            assert!((distance - place(seed).distance(place(seed + 50))).abs() < 1E-14);
            assert_eq!((distance, first), gap(pair));
        }
    }
    let [a, b]: [Motor; 2] = [1.0, 2.0].map(|it| Twist::from_array([it; 6]).exp());
    assert!((composed(black_box(a), b) - a * b).to_array().iter().all(|it| it.abs() < 1E-6));

    let [a, b]: [flat::Point; 2] = [[0.5, 1.0], [4.0, -1.0]].map(flat::Point::from_array);
    assert_eq!(crossing(a, b), flat::Point { x: 3.0, y: 0.0 });

    assert_eq!(both(1), (2, 3));

    let q = twist(3).to_array();
    let (value, [gradient]) = energy_jacobian(q);
    let height = arm::tool::pose(&q).transform(Point::origin()).z;
    assert!((value - height - arm::gravity_torques(&q)[1]).abs() < 1E-13);
    let [by_q, _] = arm::inverse_dynamics_derivatives(&q, &[0.0; 6], &[0.0; 6]);
    let (_, of_height, _) = published::height_hessian(q);
    assert!((0..6).all(|it| (gradient[it] - of_height[it] - by_q[1][it]).abs() < 1E-12));
}
