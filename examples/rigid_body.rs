//! A box that spins about its middle axis, and so tumbles, with its energy and momentum kept.
//!
//! `cargo run --example rigid_body --features pga3 -- tumble.svg`

#[path = "support/picture.rs"]
mod picture;

use chevalley::pga3::{Direction, Motor, Point};
use picture::{BLUE, GREY, ORANGE, Picture};
use std::process::ExitCode;

/// Half the sides, with a mass of 1.
const HALF: [f64; 3] = [0.5, 0.25, 0.06];
const TIME_STEP: f64 = 0.005;

#[derive(Clone, Copy)]
struct Body {
    pose: Motor<f64>,
    /// The angular momentum, in the body's frame.
    momentum: Direction<f64>,
    /// That of the centre, in the world's frame.
    velocity: Direction<f64>,
}

fn angular_velocity(momentum: Direction<f64>) -> Direction<f64> {
    let [x, y, z] = HALF.map(|it| it * it / 3.0);
    Direction::new(momentum.x / (y + z), momentum.y / (z + x), momentum.z / (x + y))
}

impl Body {
    fn thrown() -> Self {
        Self {
            pose: Motor::identity(),
            momentum: Direction::new(0.002, 0.5, 0.0),
            velocity: Direction::new(3.0, 0.0, 0.0),
        }
    }

    /// The implicit midpoint rule keeps every quadratic invariant, and energy is one.
    fn step(self) -> Self {
        const ITERATIONS: usize = 12;
        let middle = (0..ITERATIONS).fold(self.momentum, |middle, _| {
            self.momentum + middle.cross(angular_velocity(middle)) * (TIME_STEP / 2.0)
        });
        // The rule has turned the momentum by this angle, so the body turns back by the same.
        let spin = angular_velocity(middle);
        let angle = 2.0 * (spin.length() * TIME_STEP / 2.0).atan();
        let pose =
            self.pose.step(spin.try_normalize().unwrap_or_default(), Direction::zero(), angle);
        Self {
            pose: Motor::from_translation(self.velocity * TIME_STEP) * pose,
            momentum: middle * 2.0 - self.momentum,
            ..self
        }
    }

    fn energy(self) -> f64 {
        (self.momentum.dot(angular_velocity(self.momentum)) + self.velocity.dot(self.velocity))
            / 2.0
    }

    /// About the world's origin.
    fn world_momentum(self) -> Direction<f64> {
        self.pose.transform(self.momentum) + self.pose.translation().cross(self.velocity)
    }
}

fn flight(steps: usize) -> Vec<Body> {
    std::iter::successors(Some(Body::thrown()), |body| Some(body.step())).take(steps).collect()
}

/// The largest changes of energy and of momentum.
fn drift(flight: &[Body]) -> [f64; 2] {
    let largest = |change: &dyn Fn(Body) -> f64| {
        flight.iter().map(|&it| change(it)).max_by(f64::total_cmp).unwrap_or(0.0)
    };
    [
        largest(&|it| (it.energy() - flight[0].energy()).abs()),
        largest(&|it| (it.world_momentum() - flight[0].world_momentum()).length()),
    ]
}

fn main() -> ExitCode {
    let flight = flight(801);
    let [energy, momentum] = drift(&flight);
    println!(
        "over 4 s the energy changes by {energy:.1E}, and the angular momentum by {momentum:.1E}"
    );

    let mut picture = Picture::new([-0.8, 12.8], [-1.5, 1.3]);
    let seen = |body: &Body, point: Point<f64>| {
        let Point { x, y, z } = body.pose.transform(point);
        [x + 0.3 * z, y + 0.3 * z]
    };
    let corner = |k: usize| {
        Point::from_array(
            [0, 1, 2].map(|axis| if k >> axis & 1 == 1 { HALF[axis] } else { -HALF[axis] }),
        )
    };
    let tip = Point::new(0.0, 0.9, 0.0);
    for body in flight.iter().step_by(80) {
        let edges = (0..8).flat_map(|k| [1, 2, 4].map(|bit| [k, k ^ bit])).filter(|[a, b]| a < b);
        edges.for_each(|edge| picture.line(BLUE, 1.2, edge.map(|k| seen(body, corner(k)))));
        picture.line(ORANGE, 2.0, [Point::origin(), tip].map(|it| seen(body, it)));
    }
    picture.line(GREY, 1.0, flight.iter().step_by(4).map(|body| seen(body, tip)));
    picture.label(ORANGE, [3.0, -1.25], "the middle axis turns over");
    picture.save()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_tumbles_and_keeps_its_energy_and_momentum() {
        let flight = flight(5000);
        assert!(drift(&flight).iter().all(|&change| change < 1E-10), "{:?}", drift(&flight));
        assert!(flight.iter().any(|body| body.pose.transform(Direction::unit_y()).y < -0.99));
    }
}
