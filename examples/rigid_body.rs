//! A box that spins about its middle axis, and so tumbles, with its energy and momentum kept.
//!
//! `cargo run --example rigid_body --features pga3 -- tumble.svg`

#[path = "support/picture.rs"]
mod picture;

use chevalley::pga3::{Direction, Inertia, Motor, Point, Wrench};
use picture::{BLUE, GREY, ORANGE, Picture};
use std::process::ExitCode;

/// Half the sides. With this density the mass is 1.
const HALF: [f64; 3] = [0.5, 0.25, 0.06];
const DENSITY: f64 = 1.0 / 0.06;
const TIME_STEP: f64 = 0.005;

/// A pose, and the momentum in the body's own frame.
type State = (Motor<f64>, Wrench<f64>);

/// The body moves by its velocity at the middle of the step, and its momentum moves back by the same. That keeps the momentum in
/// the world, and the energy too, since a motion leaves its own twist alone.
fn step(body: Inertia<f64>, (pose, momentum): State) -> State {
    const ITERATIONS: usize = 12;
    let mut motion = Motor::IDENTITY;
    for _ in 0..ITERATIONS {
        let middle = (momentum + motion.inverse().transform(momentum)) / 2.0;
        motion = (body.solve(middle) * TIME_STEP).exp();
    }
    ((pose * motion).renormalize(), motion.inverse().transform(momentum))
}

fn flight(body: Inertia<f64>, steps: usize) -> Vec<State> {
    let thrown = Wrench { torque: Direction::new(0.002, 0.5, 0.0), force: Direction::X * 3.0 };
    let next = |&state: &State| Some(step(body, state));
    std::iter::successors(Some((Motor::IDENTITY, thrown)), next).take(steps).collect()
}

/// The largest changes of energy and of momentum.
fn drift(body: Inertia<f64>, flight: &[State]) -> [f64; 2] {
    let energy = |momentum: Wrench<f64>| momentum.power(body.solve(momentum)) / 2.0;
    flight.iter().fold([0.0; 2], |[first, second], &(pose, momentum)| {
        let change = pose.transform(momentum) - flight[0].1;
        let lost = (energy(momentum) - energy(flight[0].1)).abs();
        [first.max(lost), second.max(change.torque.length() + change.force.length())]
    })
}

fn main() -> ExitCode {
    let body = Inertia::from_box(HALF, DENSITY);
    let flight = flight(body, 801);
    let [energy, momentum] = drift(body, &flight);
    println!("over 4 s the energy changes by {energy:.1E}, and the momentum by {momentum:.1E}");

    let mut picture = Picture::new([-0.8, 12.8], [-1.5, 1.3]);
    let seen = |(pose, _): &State, point: Point<f64>| {
        let Point { x, y, z } = pose.transform(point);
        [x + 0.3 * z, y + 0.3 * z]
    };
    let corner = |k: usize| {
        Point::from_array(
            [0, 1, 2].map(|axis| if k >> axis & 1 == 1 { HALF[axis] } else { -HALF[axis] }),
        )
    };
    let tip = Point::new(0.0, 0.9, 0.0);
    for state in flight.iter().step_by(80) {
        let edges = (0..8).flat_map(|k| [1, 2, 4].map(|bit| [k, k ^ bit])).filter(|[a, b]| a < b);
        edges.for_each(|edge| picture.line(BLUE, 1.2, edge.map(|k| seen(state, corner(k)))));
        picture.line(ORANGE, 2.0, [Point::origin(), tip].map(|it| seen(state, it)));
    }
    picture.line(GREY, 1.0, flight.iter().step_by(4).map(|state| seen(state, tip)));
    picture.label(ORANGE, [3.0, -1.25], "the middle axis turns over");
    picture.save()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_tumbles_and_keeps_its_energy_and_momentum() {
        let body = Inertia::from_box(HALF, DENSITY);
        let flight = flight(body, 5000);
        let changes = drift(body, &flight);
        assert!(changes.iter().all(|&change| change < 1E-10), "{changes:?}");
        assert!(flight.iter().all(|(pose, _)| pose.s.is_finite()));
        assert!(flight.iter().any(|(pose, _)| pose.transform(Direction::Y).y < -0.99));
    }
}
