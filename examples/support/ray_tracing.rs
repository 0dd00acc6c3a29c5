//! A ray tracer as one fused function, and two ways to run it on the CPU.

#[path = "files.rs"]
mod files;

use chevalley::batch;
use chevalley::pga3::{self, Direction, Motor, Plane, Point};
use std::process::ExitCode;
pub use tracer::*;

#[chevalley::fused(pga3, shaders = [wgsl])]
mod tracer {
    /// A ray that goes this far has hit the sky.
    const FAR: T = 40;

    pub struct Ball {
        pub centre: Point,
        pub radius: T,
    }

    pub struct Scene {
        pub eye: Motor,
        pub sun: Direction,
        pub balls: [Ball; 3],
        pub walls: [Plane; 2],
        /// Those of the balls, and then of the walls.
        pub paints: [[T; 3]; 5],
    }

    /// How far a ray goes, and the normal and the colour where it ends.
    pub fn hit(from: Point, ray: Direction, scene: Scene) -> (T, Direction, [T; 3]) {
        let (mut distance, mut normal, mut paint) = (FAR, -ray, [0.6, 0.75, 1.0]);
        for (i, ball) in scene.balls.iter().enumerate() {
            let offset = ball.centre - from;
            let middle = offset.dot(ray);
            // This is NaN for a ray that misses, and then both comparisons fail.
            let t = middle - (ball.radius.powi(2) - offset.dot(offset) + middle * middle).sqrt();
            if t > 0 && t < distance {
                (distance, paint) = (t, scene.paints[i]);
                normal = (ray * t - offset) * ball.radius.recip();
            }
        }
        for (i, wall) in scene.walls.iter().enumerate() {
            let t = -(wall & from).s / (wall & ray).s;
            if t > 0 && t < distance {
                (distance, normal, paint) = (t, wall.normal(), scene.paints[scene.balls.len() + i]);
            }
        }
        (distance, normal, paint)
    }

    /// The colour at `(x, y)` on the screen, with shadows, highlights and one reflection.
    pub fn trace(x: T, y: T, scene: Scene) -> [T; 3] {
        let mut from = scene.eye.transform(Point::ORIGIN);
        let mut ray =
            scene.eye.transform(Direction::new(x, y, -2) * (x * x + y * y + 4).sqrt().recip());
        let mut colour = [0.0; 3];
        for share in [0.8, 0.2] {
            let (distance, normal, paint) = hit(from, ray, scene);
            // A little above the surface, so that rounding does not put it inside.
            from = from + ray * distance + normal * 0.001;
            ray -= normal * (2 * ray.dot(normal));
            let (clear, _, _) = hit(from, scene.sun, scene);
            let (mut light, mut highlight) = (0.2, 0.0);
            if clear == FAR {
                light += 0.8 * normal.dot(scene.sun).max(0);
                highlight = ray.dot(scene.sun).max(0).powi(32);
            }
            for channel in 0..3 {
                colour[channel] += share * (paint[channel] * light + highlight);
            }
        }
        [colour[0].sqrt(), colour[1].sqrt(), colour[2].sqrt()]
    }
}

impl Scene {
    pub fn three_balls() -> Self {
        let ball = |x: f32, z: f32, radius: f32| Ball { centre: Point::new(x, radius, z), radius };
        let place = Motor::from_translation(Direction::new(0.0, 2.0, 5.0));
        Self {
            eye: place * Motor::from_axis_angle(Direction::X, -0.24),
            sun: Direction::new(-0.48, 0.64, 0.6),
            balls: [ball(0.0, 0.0, 1.0), ball(1.9, 0.6, 0.7), ball(-1.5, 1.2, 0.5)],
            walls: [Plane::new(0.0, 1.0, 0.0, 0.0), Plane::new(0.28, 0.0, 0.96, 3.0)],
            paints: [
                [0.8, 0.12, 0.0],
                [0.0, 0.17, 0.6],
                [0.0, 0.45, 0.2],
                [0.7; 3],
                [0.6, 0.55, 0.4],
            ],
        }
    }

    pub fn in_a_loop(&self, xs: &[f32], ys: &[f32], colours: &mut [[f32; 3]]) {
        for ((colour, &x), &y) in colours.iter_mut().zip(xs).zip(ys) {
            *colour = trace(x, y, *self);
        }
    }

    pub fn on_lanes(&self, xs: &[f32], ys: &[f32], colours: &mut [[f32; 3]]) {
        let scene = Scene::splat(*self);
        batch::map(
            (xs, ys),
            colours,
            #[inline(always)]
            |(x, y)| trace(x, y, scene),
        );
    }
}

/// The x and the y of each pixel, row by row from the bottom. The screen is 2 high.
pub fn screen(width: u16, height: u16) -> (Vec<f32>, Vec<f32>) {
    let place = move |index: u16, of: u16| {
        (2.0 * f32::from(index) + 1.0 - f32::from(of)) / f32::from(height)
    };
    (0..height).flat_map(|y| (0..width).map(move |x| (place(x, width), place(y, height)))).unzip()
}

/// Writes a bitmap to the path that is the program's argument, if it has one.
#[allow(dead_code, reason = "the benchmark writes no picture")]
pub fn save(width: u16, height: u16, colours: &[[f32; 3]]) -> ExitCode {
    const HEADER: u32 = 54;
    let size = HEADER + 4 * u32::from(width) * u32::from(height);
    // After the two sizes come one plane and 32 bits for each pixel.
    let header = [size, 0, HEADER, 40, width.into(), height.into(), 1 | 32 << 16, 0, 0, 0, 0, 0, 0];
    let pixels = colours.iter().flat_map(|&[red, green, blue]| [blue, green, red, 1.0]);
    let bytes = b"BM".iter().copied().chain(header.into_iter().flat_map(u32::to_le_bytes));
    files::save("bmp", &bytes.chain(pixels.map(|it| (255.0 * it + 0.5) as u8)).collect::<Vec<u8>>())
}
