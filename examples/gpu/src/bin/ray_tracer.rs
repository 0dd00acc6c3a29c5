//! Runs the ray tracer of the examples as a shader, and compares it with single numbers and with lanes. An argument
//! names a .bmp file for the shader's picture.

#[path = "../../../support/ray_tracing.rs"]
mod ray_tracing;

use bytemuck::{cast_slice, cast_slice_mut};
use chevalley_gpu::Gpu;
use ray_tracing::{Ball, Scene, WGSL, save, screen};
use std::error::Error;
use std::process::ExitCode;

const WIDTH: u16 = 640;
const HEIGHT: u16 = 400;

const SHADER: &str = "
@group(0) @binding(0) var<storage> scene: Scene;
@group(0) @binding(1) var<storage> xs: array<f32>;
@group(0) @binding(2) var<storage> ys: array<f32>;
@group(0) @binding(3) var<storage, read_write> colours: array<array<f32, 3>>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
    if id.x < arrayLength(&xs) {
        colours[id.x] = trace(xs[id.x], ys[id.x], scene);
    }
}";

/// In a storage buffer, the structs are packed floats.
fn numbers(Scene { eye, sun, balls, walls, paints }: Scene) -> Vec<f32> {
    let balls = balls.map(|Ball { centre, radius }| [centre.x, centre.y, centre.z, radius]);
    let walls = walls.map(|it| it.to_array());
    [
        &eye.to_array()[..],
        &sun.to_array(),
        balls.as_flattened(),
        walls.as_flattened(),
        paints.as_flattened(),
    ]
    .concat()
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let (gpu, scene, (xs, ys)) = (Gpu::open()?, Scene::three_balls(), screen(WIDTH, HEIGHT));
    let [mut single, mut on_lanes, mut shaded] = [(); 3].map(|()| vec![[0.0_f32; 3]; xs.len()]);
    scene.in_a_loop(&xs, &ys, &mut single);
    scene.on_lanes(&xs, &ys, &mut on_lanes);
    gpu.run(
        &[chevalley::pga3::WGSL, WGSL, SHADER].concat(),
        u32::try_from(xs.len().div_ceil(64))?,
        &[cast_slice(&numbers(scene)), cast_slice(&xs), cast_slice(&ys)],
        cast_slice_mut(&mut shaded),
    )?;

    let is_same = |(a, b): &(&[f32; 3], &[f32; 3])| {
        a.iter().zip(*b).all(|(a, b)| (a - b).abs() < 1.0 / 255.0)
    };
    let differing = single.iter().zip(&shaded).filter(|it| !is_same(it)).count();
    println!(
        "{} pixels on {}: {differing} differ from the CPU's by a shade or more",
        xs.len(),
        gpu.name
    );
    // A device may round otherwise, and then a ray that grazes a ball can pass it.
    if single != on_lanes || differing > xs.len() / 10_000 {
        return Err("that is more than rounding".into());
    }
    Ok(save(WIDTH, HEIGHT, &shaded))
}
