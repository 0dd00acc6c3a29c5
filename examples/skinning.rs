//! A limb whose wrist twists, skinned by blending motors and by blending matrices.
//!
//! `cargo run --example skinning --features pga3 -- limb.svg`

#[path = "support/picture.rs"]
mod picture;

use chevalley::pga3::{Direction, Motor, Point};
use picture::{BLUE, GREY, ORANGE, Picture};
use std::f64::consts::TAU;
use std::process::ExitCode;

const LENGTH: f64 = 4.0;
const RADIUS: f64 = 0.5;
const AROUND: u32 = 12;

/// Moves a vertex by two bones, each with its weight.
type Skin = fn([(Motor<f64>, f64); 2], Point<f64>) -> Point<f64>;

fn by_motors(bones: [(Motor<f64>, f64); 2], vertex: Point<f64>) -> Point<f64> {
    Motor::blend(bones).expect("the weights sum to 1").transform(vertex)
}

fn by_matrices(bones: [(Motor<f64>, f64); 2], Point { x, y, z }: Point<f64>) -> Point<f64> {
    let entry = |row: usize, column: usize| {
        bones.iter().map(|(bone, weight)| weight * bone.to_homogeneous()[row][column]).sum::<f64>()
    };
    Point::from_array(
        [0, 1, 2]
            .map(|row| entry(row, 0) * x + entry(row, 1) * y + entry(row, 2) * z + entry(row, 3)),
    )
}

/// Rings of vertices along x. The first bone is at rest, and the second takes over around the middle.
fn limb(second: Motor<f64>, skin: Skin) -> Vec<Vec<Point<f64>>> {
    let ring = |x: f64| {
        let t = (x - LENGTH / 4.0).clamp(0.0, LENGTH / 2.0) / (LENGTH / 2.0);
        let weight = t * t * (3.0 - 2.0 * t);
        let vertex = |angle: f64| Point::new(x, RADIUS * angle.cos(), RADIUS * angle.sin());
        let vertices = (0..AROUND).map(|k| vertex(TAU * f64::from(k) / f64::from(AROUND)));
        vertices.map(|it| skin([(Motor::identity(), 1.0 - weight), (second, weight)], it)).collect()
    };
    (0..=24).map(|k| ring(LENGTH * f64::from(k) / 24.0)).collect()
}

/// The least distance between opposite vertices, over that at rest.
fn thinnest(rings: &[Vec<Point<f64>>]) -> f64 {
    let widths = rings
        .iter()
        .flat_map(|ring| ring.iter().zip(&ring[ring.len() / 2..]).map(|(a, &b)| a.distance(b)));
    widths.fold(f64::INFINITY, f64::min) / (2.0 * RADIUS)
}

fn wrist() -> Motor<f64> {
    let bend =
        Motor::from_screw(Point::new(LENGTH / 2.0, 0.0, 0.0).join(Direction::unit_z()), 0.3, 0.0);
    bend * Motor::from_axis_angle(Direction::unit_x(), 160_f64.to_radians())
}

fn main() -> ExitCode {
    let mut picture = Picture::new([-0.4, 9.2], [-1.2, 1.4]);
    let skins: [(&str, Skin, &str, f64); 2] =
        [("motors", by_motors, BLUE, 0.0), ("matrices", by_matrices, ORANGE, 4.7)];
    for (name, skin, colour, shift) in skins {
        let rings = limb(wrist(), skin);
        println!("blending {name} keeps {:.0}% of the limb's width", 100.0 * thinnest(&rings));
        let seen = |it: &Point<f64>| [it.x + 0.25 * it.z + shift, it.y];
        rings
            .iter()
            .step_by(2)
            .for_each(|ring| picture.line(GREY, 0.7, ring.iter().chain(&ring[..1]).map(seen)));
        (0..AROUND as usize)
            .for_each(|k| picture.line(colour, 1.0, rings.iter().map(|ring| seen(&ring[k]))));
        picture.label(colour, [shift + LENGTH / 2.0, -1.0], &format!("blending {name}"));
    }
    picture.save()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn motors_keep_the_width_that_matrices_lose() {
        assert!((thinnest(&limb(wrist(), by_motors)) - 1.0).abs() < 1E-12);
        let twist = Motor::from_axis_angle(Direction::unit_x(), 2.0);
        assert!((thinnest(&limb(twist, by_matrices)) - 1_f64.cos()).abs() < 1E-12);
    }

    #[test]
    fn the_two_agree_where_one_bone_has_all_the_weight() {
        let (a, b) = (limb(wrist(), by_motors), limb(wrist(), by_matrices));
        for ring in [0, 24] {
            assert!(a[ring].iter().zip(&b[ring]).all(|(a, &b)| a.distance(b) < 1E-12));
        }
    }
}
