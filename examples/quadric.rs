//! The quadric surface through nine points, as their outer product in (9,6): Breuils and others, "Quadric conformal
//! geometric algebra of R9,6".

#[path = "support/picture.rs"]
mod picture;

use ga::{Point, Quadric, point, through};
use picture::{BLUE, ORANGE, Picture};
use std::process::ExitCode;

mod ga {
    chevalley::clifford_algebra! {
        // Three axes, six origins and six points at infinity.
        form = [
            [ 1,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  1,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  0,  1,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  0,  0,  0,  0,  0,  0,  0,  0, -1,  0,  0,  0,  0,  0],
            [ 0,  0,  0,  0,  0,  0,  0,  0,  0,  0, -1,  0,  0,  0,  0],
            [ 0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0, -1,  0,  0,  0],
            [ 0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0, -1,  0,  0],
            [ 0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0, -1,  0],
            [ 0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0, -1],
            [ 0,  0,  0, -1,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  0,  0,  0, -1,  0,  0,  0,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  0,  0,  0,  0, -1,  0,  0,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  0,  0,  0,  0,  0, -1,  0,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  0,  0,  0,  0,  0,  0, -1,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  0,  0,  0,  0,  0,  0,  0, -1,  0,  0,  0,  0,  0,  0],
        ],
        generators = [ex, ey, ez, eo1, eo2, eo3, eo4, eo5, eo6, ei1, ei2, ei3, ei4, ei5, ei6],
        scalar = f64;

        struct Point { ex, ey, ez, eo1 = 1, eo2 = 1, eo3 = 1, ei1, ei2, ei3, ei4, ei5, ei6 }
        /// Its scalar product with a point is a polynomial of degree two, which vanishes on the surface.
        struct Quadric { ex, ey, ez, eo1, eo2, eo3, eo4, eo5, eo6, ei1, ei2, ei3 }

        fn point(x: T, y: T, z: T) -> Point {
            Point { ex: x, ey: y, ez: z, ei1: x * x / 2, ei2: y * y / 2, ei3: z * z / 2, ei4: x * y, ei5: x * z, ei6: y * z }
        }

        fn through(points: [Point; 9]) -> Quadric {
            let [a, b, c, d, e, f, g, h, i] = points;
            let origins = (EO1 - EO2) ^ (EO2 - EO3) ^ EO4_O5_O6;
            // On its way this has up to 504 blades, and needs no type for them.
            let outer = origins ^ a ^ b ^ c ^ d ^ e ^ f ^ g ^ h ^ i;
            outer * EX_Y_Z_O1_O2_O3_O4_O5_O6_I1_I2_I3_I4_I5_I6
        }
    }
}

/// A point of the hyperboloid x² + 2 y² - z² = 1/2.
fn on_hyperboloid(angle: f64, z: f64) -> [f64; 3] {
    let radius = (0.5 + z * z).sqrt();
    [radius * angle.cos(), radius * angle.sin() / 2_f64.sqrt(), z]
}

fn given() -> [[f64; 3]; 9] {
    std::array::from_fn(|k| on_hyperboloid(2.4 * k as f64, (1.7 * k as f64).sin()))
}

fn quadric() -> Quadric {
    through(given().map(|[x, y, z]| -> Point { point(x, y, z) }))
}

fn main() -> ExitCode {
    let (quadric, mut picture) = (quadric(), Picture::new([-3.0, 3.0], [-1.8, 1.8]));
    println!("{:.3}", quadric / quadric.eo1);
    picture.surface(BLUE, [[-2.0, 2.0], [-2.0, 2.0], [-1.2, 1.2]], |[x, y, z]| {
        point(x, y, z).scalar_product(quadric)
    });
    given().into_iter().for_each(|it| picture.line(ORANGE, 9.0, [picture::from_above(it); 2]));
    picture.save()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nine_points_of_a_hyperboloid_give_its_equation() {
        let value = |[x, y, z]: [f64; 3]| point(x, y, z).scalar_product(quadric());
        for at @ [x, y, z] in [on_hyperboloid(1.0, 3.0), [1.0, 2.0, 3.0], [-0.3, 0.1, 0.0]] {
            let expected = x * x + 2.0 * y * y - z * z - 0.5;
            assert!((-0.5 * value(at) / value([0.0; 3]) - expected).abs() < 1E-10);
        }
    }
}
