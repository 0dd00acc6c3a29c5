//! A first program of a robot's estimator.

use chevalley::frames::{In, Pose};
use chevalley::pga3::{Direction, Motor, Point, Twist, Wrench};

fn near(a: &[f64], b: &[f64]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).abs() < 1E-12)
}

struct World;
struct Hand;
struct Camera;

#[test]
fn twists_fits_and_frames() {
    let shift = Motor::<f64>::from_translation(Direction::new(1.0, 0.0, 0.0));

    // Six numbers are always angular, then linear. Matrices are arrays of rows.
    let spin = Twist::<f64> { angular: Direction::unit_z(), linear: Direction::zero() };
    assert!(near(&shift.transform(spin).to_array(), &[0.0, 0.0, 1.0, 0.0, -1.0, 0.0]));
    let push = Wrench::<f64> { torque: Direction::zero(), force: Direction::unit_y() };
    assert!(near(&shift.transform(push).to_array(), &[0.0, 0.0, 1.0, 0.0, 1.0, 0.0]));
    assert!(near(&[shift.transform(push).power(spin)], &[1.0]));
    let adjoint: [[f64; 6]; 6] = shift.adjoint();
    assert!(near(&adjoint.map(|row| row[2]), &shift.transform(spin).to_array()));

    // (t + d).exp() is t.exp() * (J d).exp() to first order in d.
    let twist = Twist::<f64>::from_array([0.3, -0.2, 0.1, 1.0, 2.0, 3.0]);
    let motion: Motor<f64> = twist.exp();
    assert!(near(&Twist::from_motor(motion).to_array(), &twist.to_array()));
    let (forth, back): ([[f64; 6]; 6], [[f64; 6]; 6]) =
        (twist.right_jacobian(), twist.right_jacobian_inverse());
    assert!(near(&[(0..6).map(|k| forth[4][k] * back[k][4]).sum()], &[1.0]));

    let points = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 2.0, 0.0]].map(Point::from_array);
    let fitted: Motor<f64> = Motor::fit(points.map(|p| (p, motion.transform(p)))).unwrap();
    assert!(near(fitted.to_homogeneous().as_flattened(), motion.to_homogeneous().as_flattened()));
    let mean: Motor<f64> = Motor::mean([Motor::identity(), -(shift * shift)]).unwrap();
    assert!(near(&mean.translation().to_array(), &[1.0, 0.0, 0.0]));

    // Frames cost nothing at run time. `camera * hand` does not compile, nor does `hand.transform(seen)`.
    let hand: Pose<World, Hand, Motor<f64>> = Pose::new(shift);
    let camera: Pose<Hand, Camera, Motor<f64>> = Pose::new(shift);
    let seen: In<Camera, Point<f64>> = In::new(Point::origin());
    let found: In<World, Point<f64>> = (hand * camera).transform(seen);
    assert!(near(&found.into_inner().to_array(), &[2.0, 0.0, 0.0]));
    let _: Pose<Hand, World, Motor<f64>> = hand.inverse();
    assert_eq!(size_of_val(&hand), size_of::<Motor<f64>>());
}
