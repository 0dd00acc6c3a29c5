//! Spacetime, against the formulas of Jackson, "Classical Electrodynamics", chapter 11.

use crate::Random;
use chevalley::sta::*;
use glam::DVec3;

#[test]
fn a_moving_observer_sees_the_textbook_fields() {
    for mut random in Random::rounds(100) {
        let [e, b, v] = [(); 3].map(|()| DVec3::from(random.numbers()));
        let (field, v) = (Bivector::from_fields(e.into(), b.into()), v / 3.5);
        let gamma = 1.0 / (1.0 - v.length_squared()).sqrt();
        let along = |it: DVec3| gamma * gamma / (gamma + 1.0) * v * v.dot(it);
        let boost = Rotor::from_velocity(v.into()).unwrap();
        let seen = boost.reverse().transform(field);
        near!(
            seen,
            Bivector::from_fields(
                (gamma * (e + v.cross(b)) - along(e)).into(),
                (gamma * (b - v.cross(e)) - along(b)).into()
            )
        );
        near!(<[f64; 2]>::from(seen.invariants())[..], [e.dot(e) - b.dot(b), 2.0 * e.dot(b)][..]);

        let force = field.lorentz_force(Vector::from_velocity(v.into()).unwrap());
        near!(force.space()[..], (gamma * (e + v.cross(b))).to_array()[..]);
        near!(boost.velocity()[..], v.to_array()[..]);
        near!(Rotor::from_rapidity((v.normalize() * v.length().atanh()).into()), boost);
        let turned = Rotor::from_scaled_axis(b.into()).transform(Vector::new(1.0, e.x, e.y, e.z));
        near!(turned.space()[..], (glam::DQuat::from_scaled_axis(b) * e).to_array()[..]);
    }
}

#[test]
fn velocities_add_and_stay_below_that_of_light() {
    let boost = |speed| Rotor::from_velocity([speed, 0.0, 0.0]);
    near!((boost(0.5).unwrap() * boost(0.5).unwrap()).velocity()[0], 0.8);
    assert_eq!([boost(1.0), boost(-2.0), boost(f64::NAN)], [None; 3]);
}
