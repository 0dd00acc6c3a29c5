//! The field of a moving charge, found by boosting that of one at rest.
//!
//! `cargo run --example boosted_field --features sta -- field.svg`

#[path = "support/picture.rs"]
mod picture;

use chevalley::sta::{Bivector, Rotor, Vector};
use picture::{BLUE, GREY, ORANGE, Picture};
use std::f64::consts::TAU;
use std::process::ExitCode;

/// Coulomb's law, for a unit charge at the origin.
fn at_rest(event: Vector<f64>) -> Bivector<f64> {
    let place = event ^ Vector::e0();
    place / place.norm().powi(3)
}

/// Look up the field where the charge's own frame has the event, and bring it back.
fn moving(boost: Rotor<f64>, event: Vector<f64>) -> Bivector<f64> {
    boost.transform(at_rest(boost.reverse().transform(event)))
}

fn main() -> ExitCode {
    let mut picture = Picture::new([-2.2, 7.2], [-3.2, 2.7]);
    for (speed, colour, shift) in [(0.0, BLUE, 0.0), (0.9, ORANGE, 5.0)] {
        let boost = Rotor::from_velocity([speed, 0.0, 0.0]).expect("it is slower than light");
        let beside = moving(boost, Vector::new(0.0, 0.0, 1.0, 0.0));
        println!(
            "at speed {speed}, beside the charge: E = {:.3?}, B = {:.3?}",
            beside.electric(),
            beside.magnetic()
        );
        for (y, x) in (0..36).map(|k| (TAU * f64::from(k) / 36.0).sin_cos()) {
            let [ex, ey, _] = moving(boost, Vector::new(0.0, x, y, 0.0)).electric();
            picture.line(colour, 1.5, [[shift + x, y], [shift + x + 0.65 * ex, y + 0.65 * ey]]);
        }
        picture.line(GREY, 10.0, [[shift, 0.0]; 2]);
        picture.label(colour, [shift, -2.95], &format!("the electric field at speed {speed}"));
    }
    picture.save()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// E = (1 - v²) R / (R² - v² ρ²)^(3/2), where R is from the charge's present place, and B = v × E.
    #[test]
    fn it_is_the_field_of_heaviside() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let [v, t, x, y, z] = [(); 5].map(|()| 1.9 * rng.f64() - 0.95);
            let offset = [x - v * t, y, z];
            let factor =
                (1.0 - v * v) / (offset[0].powi(2) + (1.0 - v * v) * (y * y + z * z)).powf(1.5);
            let expected = Bivector::from_fields(offset, [0.0, -v * z, v * y]);
            let error =
                moving(Rotor::from_velocity([v, 0.0, 0.0]).unwrap(), Vector::new(t, x, y, z))
                    / factor
                    - expected;
            assert!(error.to_array().iter().all(|it| it.abs() < 1E-12), "{error}");
        }
    }
}
