//! Points on a circle, from nothing but its blade: in conformal geometry points are null vectors, so
//! they are its null factors.
//!
//! `cargo run --example circle_points --features cga3,runtime`

use chevalley::cga3::{Circle, Point, Vector};
use chevalley::runtime::{Error, Generated};

/// A line has the point at infinity too, and that one is left out.
fn points_on(circle: Circle<f64>) -> Result<Vec<Point<f64>>, Error> {
    let factors = circle.to_runtime()?.factor_with_signature(0, 0, 3)?;
    let points = factors.iter().map(|factor| Ok(Vector::try_from_runtime(factor)?.to_point()));
    points.filter_map(Result::transpose).collect()
}

fn main() -> Result<(), Error> {
    let center = Point::new(1.0, 2.0, 3.0);
    for point in points_on(Circle::new(center, [1.0, 1.0, 0.0], 2.0))? {
        println!("{:.4?} is {:.4} from the centre", point.coordinates(), point.distance(center));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use chevalley::cga3::Sphere;

    #[test]
    fn the_points_are_on_the_circle_and_span_it() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..100 {
            let [x, y, z, a, b, c, radius] = [(); 7].map(|()| 4.0 * rng.f64() - 2.0);
            let (center, radius) = (Point::new(x, y, z), radius + 2.1);
            let circle = Circle::new(center, [a, b, c], radius);
            let points = points_on(circle).unwrap();
            for &point in &points {
                assert!((point.distance(center) - radius).abs() < 1E-9);
                assert!(circle.plane().nearest(point).unwrap().distance(point) < 1E-9);
            }
            assert!((points[0] ^ points[1] ^ points[2]).center().unwrap().distance(center) < 1E-6);
        }
    }

    #[test]
    fn an_imaginary_circle_has_none() {
        let [a, b] = [0.0, 5.0].map(|x| Sphere::new(Point::new(x, 0.0, 0.0), 1.0));
        assert!(matches!(points_on(a & b), Err(Error::NoFactors(_))));
    }
}
