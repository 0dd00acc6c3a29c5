//! Traces three balls, a floor and a wall from one fused function, on single numbers and on lanes.
//!
//! `cargo run --release --features pga3 --example ray_tracer -- balls.bmp` writes the picture. The same function runs as a shader with
//! `cargo run --bin ray_tracer` in `examples/gpu/`.

#[path = "support/ray_tracing.rs"]
mod ray_tracing;

use ray_tracing::{Scene, save, screen};
use std::process::ExitCode;

const WIDTH: u16 = 640;
const HEIGHT: u16 = 400;

/// The picture from single numbers, and from lanes.
fn pictures(width: u16, height: u16) -> [Vec<[f32; 3]>; 2] {
    let (scene, (xs, ys)) = (Scene::three_balls(), screen(width, height));
    [Scene::in_a_loop, Scene::on_lanes].map(|render| {
        let mut colours = vec![[0.0; 3]; xs.len()];
        render(&scene, &xs, &ys, &mut colours);
        colours
    })
}

fn main() -> ExitCode {
    let [single, on_lanes] = pictures(WIDTH, HEIGHT);
    let differing = single.iter().zip(&on_lanes).filter(|(a, b)| a != b).count();
    println!("Single numbers and lanes differ in {differing} of {} pixels.", single.len());
    save(WIDTH, HEIGHT, &on_lanes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use chevalley::pga3::{Direction, Point};
    use ray_tracing::hit;

    #[test]
    fn lanes_give_the_bits_of_single_numbers() {
        let [single, on_lanes] = pictures(41, 25);
        assert_eq!(single, on_lanes);
        let [red, green, blue] = single[single.len() / 2];
        assert!(red > green && green > blue, "the middle ball is orange");
    }

    #[test]
    fn a_ray_from_above_hits_the_top_of_a_ball_or_the_floor() {
        let scene @ Scene { paints, .. } = Scene::three_balls();
        let down = Direction { x: 0.0, y: -1.0, z: 0.0 };
        let from = |x| hit(Point { x, y: 5.0, z: 0.0 }, down, scene);
        assert_eq!((from(0.0), from(9.0)), ((3.0, -down, paints[0]), (5.0, -down, paints[3])));
    }
}
