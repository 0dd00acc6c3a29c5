//! A pendulum, whose values are worked out by hand.

use chevalley::pga3::{Motor, Point};
use chevalley_robot::Robot;

mod pendulum {
    // The path starts at the folder of Cargo.toml. The root link is fixed, and gravity is 9.81 along -z.
    chevalley_robot::robot!("pendulum.urdf");
}

#[test]
fn compiled_and_loaded() {
    // Moving joints, and all links, each in the order of the file.
    assert_eq!((pendulum::DOF, pendulum::JOINTS), (1, ["pivot"]));
    assert_eq!(pendulum::LINKS, ["base", "arm", "tip"]);

    // Every function is generic over the coefficient type.
    let poses: [Motor<f64>; 3] = pendulum::link_poses(&[0.0]);
    assert!(poses[2].transform(Point::origin()).distance(Point::new(1.0, 0.0, 1.0)) < 1E-12);
    assert_eq!(pendulum::tip::pose(&[0.0]), poses[2]);
    // A twist for each joint: angular, then linear, in the link's own frame.
    let jacobian = pendulum::tip::jacobian(&[0.0_f64]);
    assert_eq!(jacobian[0].to_array(), [0.0, 1.0, 0.0, 0.0, 0.0, -1.0]);

    // 2 kg at half a metre, with 0.1 kg m² of its own.
    let [[inertia]]: [[f64; 1]; 1] = pendulum::mass_matrix(&[0.0]);
    let [torque]: [f64; 1] = pendulum::inverse_dynamics(&[0.0], &[0.0], &[0.0]);
    let [falling]: [f64; 1] = pendulum::forward_dynamics(&[0.0], &[0.0], &[0.0]);
    assert!(
        (inertia - 0.6).abs() < 1E-12
            && (torque + 9.81).abs() < 1E-12
            && (falling - 16.35).abs() < 1E-12
    );

    // The same for a file that is known only at run time.
    let robot = Robot::<f64>::from_urdf(include_str!("../../pendulum.urdf")).unwrap();
    assert_eq!(robot.dof(), 1);
    assert!((robot.inverse_dynamics(&[0.0], &[0.0], &[0.0]).unwrap()[0] - torque).abs() < 1E-12);
    assert!(robot.inverse_dynamics(&[0.0, 0.0], &[0.0], &[0.0]).is_err());
}
