use super::{ARM, CRAB, arm, near, state};
use chevalley::pga3::{Motor, Twist, Wrench};
use chevalley::simd::{f32x8, f64x4};
use chevalley_robot::Robot;
use num_dual::Dual64;

mod crab {
    chevalley_robot::robot!("tests/robots/crab.urdf", floating, gravity = [0, 1.5, -2E0],);
}

macro_rules! agrees {
    ($robot:expr, $module:ident, $link:ident) => {{
        let robot: Robot = $robot;
        assert!(
            robot.joints().eq($module::JOINTS)
                && robot.links().eq($module::LINKS)
                && robot.limits() == $module::LIMITS
        );
        let [q, v, a, _] = state(&robot, 1);
        let (q, v, a) = (&q.try_into().unwrap(), &v.try_into().unwrap(), &a.try_into().unwrap());
        let same = |found: &[f64], expected: Vec<f64>| near(found, &expected, 1E-12);
        let poses =
            |all: &[Motor<f64>]| all.iter().flat_map(|it| it.to_array()).collect::<Vec<f64>>();
        let twists =
            |all: &[Twist<f64>]| all.iter().flat_map(|it| it.to_array()).collect::<Vec<f64>>();
        let wrenches =
            std::array::from_fn(|it| Wrench::from_array([1.0, 2.0, 3.0, it as f64, 5.0, 6.0]));
        same(&poses(&$module::link_poses(q)), poses(&robot.link_poses(q).unwrap()));
        assert_eq!($module::$link::pose(q), $module::link_poses(q)[$module::$link::INDEX]);
        same(
            &twists(&$module::$link::jacobian(q)),
            twists(&robot.jacobian($module::$link::INDEX, q).unwrap()),
        );
        same(
            &$module::center_of_mass(q).to_array(),
            robot.center_of_mass(q).unwrap().to_array().into(),
        );
        same($module::mass_matrix(q).as_flattened(), robot.mass_matrix(q).unwrap());
        same(&$module::inverse_dynamics(q, v, a), robot.inverse_dynamics(q, v, a).unwrap());
        same(&$module::forward_dynamics(q, v, a), robot.forward_dynamics(q, v, a).unwrap());
        same(&$module::gravity_torques(q), robot.gravity_torques(q).unwrap());
        same(
            &$module::external_torques(q, &wrenches),
            robot.external_torques(q, &wrenches).unwrap(),
        );
        same(
            &$module::inverse_dynamics_derivatives(q, v, a).concat().concat(),
            robot.inverse_dynamics_derivatives(q, v, a).unwrap().concat(),
        );
    }};
}

#[test]
fn every_function_agrees_with_the_loaded_robot() {
    agrees!(Robot::from_urdf(ARM).unwrap(), arm, tool);
    agrees!(Robot::from_urdf(CRAB).unwrap().with_gravity([0.0, 1.5, -2.0]).floating(), crab, nail);
}

#[test]
fn names_and_limits_are_those_of_the_file() {
    assert_eq!(
        (crab::JOINTS, crab::DOF, crab::POSITIONS),
        (["claw", "shoulder", "slide", "hip"], 10, 12)
    );
    assert_eq!(crab::LIMITS[1..3], [[f64::NEG_INFINITY, f64::INFINITY], [-0.2, 0.4]]);
    assert_eq!(
        [crab::type_::INDEX, crab::fore_arm::INDEX, crab::_3rd_leg::INDEX]
            .map(|it| crab::LINKS[it]),
        ["type", "fore-arm", "3rd leg"]
    );
}

#[test]
fn lanes_single_precision_and_dual_numbers_work() {
    let [q, v, a] = [0.3, -0.7, 1.1]
        .map(|step: f64| std::array::from_fn::<_, 6, _>(|it| step * it as f64 - 1.0));
    let expected = arm::inverse_dynamics(&q, &v, &a);
    let wide = |all: [f64; 6]| all.map(|it| f64x4::from([0.0, 1.0, it, 3.0]));
    near(
        &arm::inverse_dynamics(&wide(q), &wide(v), &wide(a)).map(|it| it.to_array()[2]),
        &expected,
        1E-14,
    );
    let [q32, v32, a32] = [q, v, a].map(|all| all.map(|it| it as f32));
    let singles = arm::inverse_dynamics(&q32, &v32, &a32);
    near(&singles.map(f64::from), &expected, 1E-5);
    assert_eq!(
        arm::inverse_dynamics(
            &q32.map(f32x8::splat),
            &v32.map(f32x8::splat),
            &a32.map(f32x8::splat)
        ),
        singles.map(f32x8::splat)
    );

    let [mut q1, v1, a1] = [q, v, a].map(|all| all.map(Dual64::from));
    q1[1].eps = 1.0;
    near(
        &arm::inverse_dynamics(&q1, &v1, &a1).map(|it| it.eps),
        &arm::inverse_dynamics_derivatives(&q, &v, &a)[0].map(|row| row[1]),
        1E-13,
    );
}
