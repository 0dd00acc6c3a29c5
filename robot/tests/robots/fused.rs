//! The functions of compiled robots, called from fused ones.

use super::{ARM, CRAB, arm, near, state};
use chevalley::pga3::{self, Motor, Point, Twist, Wrench};
use chevalley::simd::{Packed, f64x4};
use chevalley_robot::Robot;
use num_dual::{Dual64, HyperDual64};

mod crab {
    chevalley_robot::robot!("tests/robots/crab.urdf", floating);
}

macro_rules! called {
    ($module:ident: $robot:ident, $link:ident, $links:literal) => {
        #[chevalley::fused(pga3)]
        mod $module {
            use super::$robot::{self, DOF, POSITIONS, $link::pose};

            pub fn kinematics(q: [T; POSITIONS]) -> (Motor, Motor, Point, [Twist; DOF]) {
                let all = $robot::link_poses(&q);
                let (center, columns) = ($robot::center_of_mass(&q), $robot::$link::jacobian(&q));
                (pose(&q), all[$robot::$link::INDEX], center, columns)
            }

            pub fn dynamics(q: [T; POSITIONS], v: [T; DOF], a: [T; DOF]) -> [[T; DOF]; 3] {
                [
                    $robot::inverse_dynamics(&q, &v, &a),
                    $robot::forward_dynamics(&q, &v, &a),
                    $robot::gravity_torques(&q),
                ]
            }

            pub fn matrices(q: [T; POSITIONS], v: [T; DOF], a: [T; DOF]) -> [[[T; DOF]; DOF]; 3] {
                let [by_q, by_v] = $robot::inverse_dynamics_derivatives(&q, &v, &a);
                [$robot::mass_matrix(&q), by_q, by_v]
            }

            pub fn forces(q: [T; POSITIONS], push: Wrench, twist: Twist) -> ([T; DOF], Wrench) {
                ($robot::external_torques(&q, &[push; $links]), $robot::$link::inertia() * twist)
            }
        }
    };
}

called!(of_arm: arm, tool, 8);
called!(of_crab: crab, nail, 8);

#[test]
fn a_call_has_the_bits_of_the_robots_own_function() {
    macro_rules! check {
        ($module:ident, $robot:ident, $link:ident, $loaded:expr) => {
            for seed in 0..5 {
                let [q, v, a, rest] = state(&$loaded, seed);
                let (q, v, a) =
                    (q.try_into().unwrap(), v.try_into().unwrap(), a.try_into().unwrap());
                let pose = $robot::$link::pose(&q);
                assert_eq!(
                    $module::kinematics(q),
                    (pose, pose, $robot::center_of_mass(&q), $robot::$link::jacobian(&q))
                );
                assert_eq!(
                    $module::dynamics(q, v, a),
                    [
                        $robot::inverse_dynamics(&q, &v, &a),
                        $robot::forward_dynamics(&q, &v, &a),
                        $robot::gravity_torques(&q)
                    ]
                );
                let [by_q, by_v] = $robot::inverse_dynamics_derivatives(&q, &v, &a);
                assert_eq!($module::matrices(q, v, a), [$robot::mass_matrix(&q), by_q, by_v]);

                let six: [f64; 6] = rest[..6].try_into().unwrap();
                let (push, twist) = (Wrench::from_array(six), Twist::from_array(six));
                let (torques, momentum) = $module::forces(q, push, twist);
                assert_eq!(torques, $robot::external_torques(&q, &[push; _]));
                near(&momentum.to_array(), &($robot::$link::inertia() * twist).to_array(), 1E-15);
            }
        };
    }
    check!(of_arm, arm, tool, Robot::from_urdf(ARM).unwrap());
    check!(of_crab, crab, nail, Robot::from_urdf(CRAB).unwrap().floating());
}

#[chevalley::fused(pga3)]
mod costs {
    use super::{arm, crab};

    #[jacobian(q)]
    #[hessian(q)]
    pub fn miss(q: [T; arm::POSITIONS], goal: Motor) -> T {
        let error = Twist::from_motor(goal.inverse() * arm::tool::pose(&q));
        error.angular.length_squared() + 2 * error.linear.length_squared()
    }

    #[jacobian(q)]
    pub fn torques(q: [T; 6], v: [T; 6], a: [T; 6]) -> [T; 6] {
        arm::inverse_dynamics(&q, &v, &a)
    }

    /// The nail is behind a prismatic joint and two mimic ones.
    #[jacobian(base, joints)]
    pub fn nail(base: Motor, joints: [T; 4]) -> Point {
        let mut q = [0.0; crab::POSITIONS];
        for (index, field) in base.to_array().iter().enumerate() {
            q[index] = field;
        }
        for index in 0..4 {
            q[8 + index] = joints[index];
        }
        crab::nail::pose(&q).transform(Point::ORIGIN)
    }
}

const BENT: [f64; 6] = [0.3, 1.2, -1.5, 0.4, 0.8, -2.0];

#[test]
fn a_cost_on_a_pose_has_the_derivatives_of_dual_numbers() {
    fn by_hand<T: chevalley::Real>(q: [T; 6], goal: Motor<T>) -> T {
        let error = Twist::from_motor(goal.inverse() * arm::tool::pose(&q));
        error.angular.length_squared() + error.linear.length_squared() * T::from_f64(2.0)
    }
    // The second goal is reached, where the logarithm has no axis.
    for goal in [[0.0; 6], BENT].map(|q| arm::tool::pose(&q)) {
        let (value, gradient, second) = costs::miss_hessian(BENT, goal);
        let (_, [first]) = costs::miss_jacobian(BENT, goal);
        let constant = Motor::from_array_unchecked(goal.to_array().map(HyperDual64::from));
        for (i, j) in (0..6).flat_map(|i| (0..6).map(move |j| (i, j))) {
            let q = std::array::from_fn(|k| {
                HyperDual64::new(BENT[k], f64::from(k == i), f64::from(k == j), 0.0)
            });
            let it = by_hand(q, constant);
            near(
                &[value, gradient[i], first[i], second[i][j]],
                &[it.re, it.eps1, it.eps1, it.eps1eps2],
                1E-11,
            );
        }
        let (_, [wide]) = costs::miss_jacobian(BENT.map(f64x4::splat), Motor::<f64x4>::splat(goal));
        near(&wide.map(|it| it.to_array()[3]), &first, 1E-13);
    }
}

#[test]
fn the_jacobian_of_the_dynamics_is_the_robots_own() {
    let [v, a] = [0.5, -0.9].map(|it| BENT.map(|q| q * it + 0.1));
    let [expected, _] = arm::inverse_dynamics_derivatives(&BENT, &v, &a);
    near(costs::torques_jacobian(BENT, v, a).1.as_flattened(), expected.as_flattened(), 1E-13);
}

#[test]
fn a_floating_base_goes_by_a_twist() {
    let base = Twist::from_array(BENT).exp();
    let joints = [0.4, -0.7, 0.1, 1.3];
    let (_, by_base, by_joints) = costs::nail_jacobian(base, joints);
    for column in 0..10 {
        let step = |index: usize| Dual64::new(0.0, f64::from(index == column));
        let moved = Motor::from_array_unchecked(base.to_array().map(Dual64::from))
            * Twist::from_array(std::array::from_fn(step)).exp();
        let q = std::array::from_fn(|it| match it {
            ..8 => moved.to_array()[it],
            _ => step(it - 2) + joints[it - 8],
        });
        let expected = crab::nail::pose(&q).transform(Point::origin()).to_array().map(|it| it.eps);
        let found = [0, 1, 2].map(|row| [&by_base[row][..], &by_joints[row]].concat()[column]);
        near(&found, &expected, 1E-13);
    }
}

/// A robot that is not exported keeps the macros of its functions within its crate.
#[test]
fn a_function_can_still_be_made_public() {
    mod public {
        pub use crate::arm::{DOF, mass_matrix, tool::pose};
    }
    assert_eq!(public::pose(&BENT), arm::tool::pose(&BENT));
    assert_eq!(public::mass_matrix(&BENT).len(), public::DOF);
}

mod beside {
    macro_rules! own {
        () => {
            7
        };
    }
    pub(crate) use own as mass_matrix;
    chevalley_robot::robot!("arm.urdf");
}

#[test]
fn a_macro_beside_the_robot_keeps_its_name() {
    assert_eq!(beside::mass_matrix(&BENT).len() + 1, beside::mass_matrix!());
}
