//! A torus and an ellipsoid as bivectors of (8,2), moved by one versor and tested against points.

#[path = "support/double_conformal.rs"]
mod double_conformal;
#[path = "support/picture.rs"]
mod picture;

use double_conformal::{Motor, Shape, ellipsoid, motion, point, torus};
use picture::{BLUE, ORANGE, Picture};
use std::process::ExitCode;

fn shapes() -> [Shape; 2] {
    [torus(1.2, 0.35), ellipsoid(0.45, 0.45, 1.3)]
}

fn tilt() -> Motor {
    motion(0.7, [4.0, 0.0, 0.2])
}

fn main() -> ExitCode {
    let mut picture = Picture::new([-2.2, 6.2], [-1.9, 2.0]);
    for ((shape, colour), name) in
        shapes().into_iter().zip([BLUE, ORANGE]).zip(["torus", "ellipsoid"])
    {
        let moved: Shape = tilt().transform(shape);
        let is_inside = moved.scalar_product(point(5.2, 0.0, 0.2)) < 0.0;
        println!("Is (5.2, 0, 0.2) inside the moved {name}? {is_inside}");
        for shape in [shape, moved] {
            picture.surface(colour, [[-2.0, 6.0], [-2.0, 2.0], [-1.5, 1.8]], |[x, y, z]| {
                shape.scalar_product(point(x, y, z))
            });
        }
    }
    picture.save()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_moved_shape_has_the_same_value_at_a_moved_point() {
        let (sin, cos) = 0.7_f64.sin_cos();
        for [x, y, z] in [[0.0, 0.0, 0.0], [1.55, 0.0, 0.0], [0.3, -0.8, 1.1_f64]] {
            let ring = x * x + y * y;
            let expected = [
                (ring + z * z + 1.44 - 0.1225).powi(2) - 5.76 * ring,
                ring / 0.2025 + z * z / 1.69 - 1.0,
            ];
            let moved = point(x + 4.0, y * cos - z * sin, y * sin + z * cos + 0.2);
            assert!(
                (tilt().transform(point(x, y, z)) - moved)
                    .to_array()
                    .iter()
                    .all(|it| it.abs() < 1E-12)
            );
            for (shape, expected) in shapes().into_iter().zip(expected) {
                assert!((tilt().transform(shape).scalar_product(moved) - expected).abs() < 1E-11);
            }
        }
    }
}
