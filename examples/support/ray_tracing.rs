//! A ray tracer as one fused function, and two ways to run it on the CPU.

#[path = "files.rs"]
mod files;

use chevalley::batch;
use chevalley::simd::{Packed, f32x8};
pub use ga::*;
use std::process::ExitCode;

mod ga {
    chevalley::clifford_algebra! {
        p = 3, q = 0, r = 1, shaders = [wgsl];

        struct Point { x: e032, y: e013, z: e021, e123 = 1 }
        struct Direction { x: e032, y: e013, z: e021 }
        #[unit]
        struct Motor { s, e23, e31, e12, e0123, e01, e02, e03 }

        const BALLS: usize = 3;
        const WALLS: usize = 2;
        /// A ray that goes this far has hit the sky.
        const FAR: T = 40;

        fn along(a: Direction, b: Direction) -> T {
            a.dual().scalar_product(b.dual())
        }

        /// How far a ray goes, and the normal and the colour where it ends. A ball is its centre and its radius.
        fn hit(
            from: Point,
            ray: Direction,
            balls: [(Point, T); BALLS],
            walls: [Vector; WALLS],
            paints: [[T; 3]; BALLS + WALLS],
        ) -> (T, Direction, [T; 3]) {
            let (mut distance, mut normal, mut paint) = (FAR, -ray, [0.6, 0.75, 1.0]);
            for (i, (centre, radius)) in balls.iter().enumerate() {
                let offset = centre - from;
                let middle = along(offset, ray);
                // This is NaN for a ray that misses, and then both comparisons fail.
                let t = middle - (radius * radius - along(offset, offset) + middle * middle).sqrt();
                if t > 0 && t < distance {
                    (distance, normal, paint) = (t, (ray * t - offset) * radius.recip(), paints[i]);
                }
            }
            for (i, wall) in walls.iter().enumerate() {
                let t = -(wall & from).s / (wall & ray).s;
                if t > 0 && t < distance {
                    (distance, paint) = (t, paints[BALLS + i]);
                    normal = Direction { x: wall.e1, y: wall.e2, z: wall.e3 };
                }
            }
            (distance, normal, paint)
        }

        /// The colour at `(x, y)` on the screen of an `eye`, with shadows, highlights and one reflection.
        fn trace(
            x: T,
            y: T,
            eye: Motor,
            sun: Direction,
            balls: [(Point, T); BALLS],
            walls: [Vector; WALLS],
            paints: [[T; 3]; BALLS + WALLS],
        ) -> [T; 3] {
            let mut from = eye.transform(Point { x: 0, y: 0, z: 0 });
            let mut ray = eye.transform(Direction { x, y, z: -2 } * (x * x + y * y + 4).sqrt().recip());
            let mut colour = [0.0; 3];
            for share in [0.8, 0.2] {
                let (distance, normal, paint) = hit(from, ray, balls, walls, paints);
                // A little above the surface, so that rounding does not put it inside.
                from = from + ray * distance + normal * 0.001;
                ray -= normal * (2 * along(ray, normal));
                let (clear, _, _) = hit(from, sun, balls, walls, paints);
                let (mut light, mut highlight) = (0.2, 0.0);
                if clear == FAR {
                    light += 0.8 * along(normal, sun).max(0);
                    highlight = along(ray, sun).max(0).powi(32);
                }
                for channel in 0..3 {
                    colour[channel] += share * (paint[channel] * light + highlight);
                }
            }
            for channel in 0..3 {
                colour[channel] = colour[channel].sqrt();
            }
            colour
        }
    }
}

#[derive(Clone, Copy)]
pub struct Scene {
    pub eye: Motor,
    pub sun: Direction,
    pub balls: [(Point, f32); 3],
    pub walls: [Vector; 2],
    pub paints: [[f32; 3]; 5],
}

impl Scene {
    pub fn three_balls() -> Self {
        let ball = |x: f32, z: f32, radius: f32| (Point { x, y: radius, z }, radius);
        let place: Motor = (-E02 - 2.5 * E03).exp();
        Self {
            eye: place * (0.12 * E23).exp(),
            sun: Direction { x: -0.48, y: 0.64, z: 0.6 },
            balls: [ball(0.0, 0.0, 1.0), ball(1.9, 0.6, 0.7), ball(-1.5, 1.2, 0.5)],
            walls: [E2, 0.28 * E1 + 0.96 * E3 + 3.0 * E0],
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
        let Self { eye, sun, balls, walls, paints } = *self;
        for ((colour, &x), &y) in colours.iter_mut().zip(xs).zip(ys) {
            *colour = trace(x, y, eye, sun, balls, walls, paints);
        }
    }

    pub fn on_lanes(&self, xs: &[f32], ys: &[f32], colours: &mut [[f32; 3]]) {
        let (eye, sun) = (Motor::splat(self.eye), Direction::splat(self.sun));
        let balls = self.balls.map(|(centre, radius)| (Point::splat(centre), f32x8::splat(radius)));
        let (walls, paints) =
            (self.walls.map(Vector::splat), self.paints.map(|it| it.map(f32x8::splat)));
        batch::map(
            (xs, ys),
            colours,
            #[inline(always)]
            |(x, y)| trace(x, y, eye, sun, balls, walls, paints),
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
