//! Robots against values worked out by hand, the laws of mechanics, and dual numbers.

mod by_hand;
mod compiled;
mod errors;
mod files;
mod fused;
mod laws;
mod reach;
mod strict_numbers;
mod workspace;

use chevalley::Real;
use chevalley::pga3::Twist;
use chevalley_robot::Robot;

const ARM: &str = include_str!("../../arm.urdf");
const CRAB: &str = include_str!("crab.urdf");

mod arm {
    chevalley_robot::robot!("arm.urdf");
}

/// The crab has mimic joints, and so another way to its accelerations. Each robot is there fixed and floating.
fn robots<T: Real>() -> Vec<Robot<T>> {
    let loose = CRAB.replace("<mimic", "<other");
    let fixed = [ARM, CRAB, &loose].map(|it| Robot::from_urdf(it).unwrap());
    fixed.into_iter().flat_map(|it| [it.floating().with_gravity([1.0, -2.0, -3.0]), it]).collect()
}

/// A position, and three other vectors.
fn state(robot: &Robot, seed: u64) -> [Vec<f64>; 4] {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut numbers =
        |count: usize| (0..count).map(|_| 2.0 * rng.f64() - 1.0).collect::<Vec<f64>>();
    let base = Twist::from_array(numbers(6).try_into().unwrap()).exp().to_array();
    let position =
        [&base[..robot.positions() - robot.joints().len()], &numbers(robot.joints().len())]
            .concat();
    [position, numbers(robot.dof()), numbers(robot.dof()), numbers(robot.dof())]
}

#[track_caller]
fn near(found: &[f64], expected: &[f64], tolerance: f64) {
    let size = expected.iter().fold(1.0, |size, it| it.abs().max(size));
    let is_near = found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance * size);
    assert!(is_near && found.len() == expected.len(), "{found:?} is not {expected:?}");
}
