//! Unit types in files: what has drifted keeps its bits, and what cannot be read is not written.

use crate::Random;
use chevalley::pga3::{Direction, Motor, Rotation};
use chevalley::{cga3, sta};
use serde_json::{from_str, to_string};

mod six {
    chevalley::clifford_algebra!(p = 6, derive = [serde]);
}

macro_rules! assert_comes_back {
    ($value:expr) => {{
        let value = $value;
        let copies = [value, from_str(&to_string(&value).unwrap()).unwrap()];
        let [before, after] = copies.map(|it| it.to_array().map(|it| it.to_bits()));
        assert_eq!(before, after);
        assert_eq!(value.to_string().parse(), Ok(value));
    }};
}

#[test]
fn a_motor_that_was_stepped_for_minutes() {
    let turn = Motor::<f32>::from_axis_angle(Direction::new(1.0, 2.0, 3.0), 1.0 / 60.0);
    let screws = Random::rounds(10).map(|mut it| it.motor().powf(1.0 / 60.0).as_f32());
    let mut worst = 0.0_f32;
    for step in screws.chain([turn]) {
        let drifted = (0..20_000).fold(step, |motor, _| motor * step);
        worst =
            worst.max((drifted.to_array()[..4].iter().map(|it| it * it).sum::<f32>() - 1.0).abs());
        assert_comes_back!(drifted);
    }
    assert!(worst > 1E-3, "nothing has drifted");
}

#[test]
fn a_motor_that_has_been_far_away() {
    let step = Motor::<f32>::from_twist(
        Direction::new(0.01, 0.02, 0.03),
        Direction::new(100.0, 200.0, 400.0),
    );
    let away = (0..10_000).fold(Motor::identity(), |motor, _| motor * step);
    let back = (0..10_000).fold(away, |motor, _| motor * step.reverse());
    assert!(back.e0123.abs() > 0.1, "{back}");
    assert_comes_back!(away);
    assert_comes_back!(back);
}

#[test]
fn other_algebras_drift_too() {
    let boost = sta::Rotor::<f32>::from_rapidity([3E-4, 4E-4, 5E-4])
        * sta::Rotor::from_scaled_axis([1E-4, 0.0, 0.0]);
    assert_comes_back!((0..20_000).fold(boost, |rotor, _| rotor * boost));
    let screw = cga3::Translation::<f32>::new([1.0, 2.0, 4.0])
        * cga3::Rotation::from_axis_angle([1.0, 2.0, 3.0], 0.02);
    assert_comes_back!((0..20_000).fold(screw, |motor, _| motor * screw));
    assert_comes_back!(cga3::Rotor::from((0..40_000).fold(screw, |motor, _| motor * screw)));
    let spiral = screw * cga3::Dilation::new(1.0001);
    assert_comes_back!((0..40_000).fold(spiral, |rotor, _| rotor * spiral));
    let turn = (0.01 * six::E12 + 0.02 * six::E34 + 0.03 * six::E56 + 0.01 * six::E16).exp();
    assert_comes_back!((0..20_000).fold(turn, |rotor, _| rotor * turn));
}

#[test]
#[expect(clippy::approx_constant, reason = "as people write it")]
fn a_quaternion_with_four_decimals() {
    assert_comes_back!(Rotation::from(glam::DQuat::from_xyzw(0.0, 0.0, 0.7071, 0.7071)));
    for norm in [0.905, 1.01, 1.095] {
        assert_comes_back!(Motor::<f64>::from_array_unchecked([
            norm, 0.0, 0.0, 0.0, 0.0, 1E9, 0.0, 0.0
        ]));
    }
}

#[test]
fn what_is_plainly_no_unit_is_neither_read_nor_written() {
    macro_rules! assert_refused {
        ($of:ty, $fields:expr) => {{
            let value = <$of>::from_array_unchecked($fields);
            let (written, read) =
                (to_string(&value), from_str::<$of>(&format!("{:?}", value.to_array())));
            for error in [written.unwrap_err(), read.unwrap_err()] {
                assert!(error.to_string().contains("must be a unit versor"), "{value}: {error}");
            }
            assert!(value.to_string().parse::<$of>().is_err());
        }};
    }
    for fields in [
        [2.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0],
        [1.0, 0.0, 0.0, 0.0, 0.1, 0.0, 0.0, 0.0],
        [1.11, 0.0, 0.0, 0.0, 0.0, 1E9, 0.0, 0.0],
        [0.0, 0.89, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
    ] {
        assert_refused!(Motor<f64>, fields);
        assert_refused!(Motor<f32>, fields.map(|it| it as f32));
    }
    assert_refused!(sta::Rotor, (0.8 + 0.6 * sta::E0123 + sta::E10 * 0.0).to_array());
    assert_refused!(sta::Rotor, sta::Even::from(sta::E10).to_array());
    assert_refused!(six::Rotor, (0.8 + 0.6 * six::E123456).to_array());
    for lost in [f32::NAN, f32::INFINITY] {
        assert!(to_string(&Motor::from_translation(Direction::new(lost, 0.0, 0.0))).is_err());
    }
}
