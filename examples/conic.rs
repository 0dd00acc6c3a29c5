//! The conic through five points, as their outer product in (5,3): Hrdina, Návrat and Vašík, "Geometric algebra for
//! conics".

#[path = "support/picture.rs"]
mod picture;

use ga::{Conic, point, through};
use picture::{BLUE, GREY, ORANGE, Picture};
use std::process::ExitCode;

mod ga {
    chevalley::clifford_algebra! {
        // Two axes, three origins and three points at infinity.
        form = [
            [ 1,  0,  0,  0,  0,  0,  0,  0],
            [ 0,  1,  0,  0,  0,  0,  0,  0],
            [ 0,  0,  0,  0,  0, -1,  0,  0],
            [ 0,  0,  0,  0,  0,  0, -1,  0],
            [ 0,  0,  0,  0,  0,  0,  0, -1],
            [ 0,  0, -1,  0,  0,  0,  0,  0],
            [ 0,  0,  0, -1,  0,  0,  0,  0],
            [ 0,  0,  0,  0, -1,  0,  0,  0],
        ],
        generators = [ex, ey, ea, eb, ec, ei, ej, ek],
        scalar = f64;

        struct Point { ex, ey, ea = 1, ei, ej, ek }
        /// Its outer product with a point vanishes if that lies on it.
        type Conic = Point ^ Point ^ Point ^ Point ^ Point ^ EBC;
        type Volume = Conic ^ Point;

        fn point(x: T, y: T) -> Point {
            Point { ex: x, ey: y, ei: (x * x + y * y) / 2, ej: (x * x - y * y) / 2, ek: x * y }
        }

        fn through(points: [Point; 5]) -> Conic {
            points[0] ^ points[1] ^ points[2] ^ points[3] ^ points[4] ^ EBC
        }
    }
}

const FOUR: [[f64; 2]; 4] = [[-1.2, -0.5], [1.0, -0.7], [1.3, 0.6], [-0.8, 0.7]];

fn conic(fifth: [f64; 2]) -> Conic {
    let [a, b, c, d] = FOUR;
    through([a, b, c, d, fifth].map(|[x, y]| point(x, y)))
}

fn value(conic: Conic, [x, y]: [f64; 2]) -> f64 {
    (conic ^ point(x, y)).exyabcijk
}

fn main() -> ExitCode {
    let (bounds, mut picture) =
        ([[-3.0, 3.0], [-1.6, 1.6]], Picture::new([-3.0, 3.0], [-1.6, 1.6]));
    for (fifth, colour) in [([0.2, 1.2], BLUE), ([0.1, 0.3], ORANGE)] {
        let conic = conic(fifth);
        println!("through {fifth:?}: {conic:.2}");
        picture.contour(colour, 2.0, bounds, |at| value(conic, at), |at| at);
        picture.line(colour, 10.0, [fifth; 2]);
    }
    FOUR.into_iter().for_each(|it| picture.line(GREY, 10.0, [it; 2]));
    picture.save()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn five_points_of_a_hyperbola_give_its_equation() {
        let hyperbola = through([1, 2, 3, -1, 6].map(|x| point(f64::from(x), 6.0 / f64::from(x))));
        for [x, y] in [[4.0, 1.5], [1.0, 1.0], [-2.0, 7.0]] {
            assert_eq!(-6.0 * value(hyperbola, [x, y]), (x * y - 6.0) * value(hyperbola, [0.0; 2]));
        }
        assert_ne!(value(hyperbola, [0.0; 2]), 0.0);
    }
}
