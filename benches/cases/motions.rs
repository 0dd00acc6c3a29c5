//! Rigid motions in `f32`, beside nalgebra and glam.

use super::{Group, chained, independent, random};
use glam::{Affine3A, Quat, Vec3A};
use nalgebra::{Isometry3, Point3, UnitDualQuaternion, Vector3};

mod bare {
    chevalley::clifford_algebra!(p = 3, q = 0, r = 1);
}

mod declared {
    chevalley::clifford_algebra! {
        p = 3, q = 0, r = 1;

        struct Point { x: e032, y: e013, z: e021, e123 = 1 }
        #[unit]
        struct Motor { s, e23, e31, e12, e0123, e01, e02, e03 }
    }
}

fn rotor(twist: [f32; 6]) -> bare::Rotor {
    bare::Bivector::from_array(twist).exp()
}

fn motor(twist: [f32; 6]) -> declared::Motor {
    declared::Bivector::from_array(twist).exp()
}

fn isometry([x, y, z, a, b, c]: [f32; 6]) -> Isometry3<f32> {
    Isometry3::new(Vector3::new(x, y, z), Vector3::new(a, b, c))
}

fn dual_quaternion(twist: [f32; 6]) -> UnitDualQuaternion<f32> {
    UnitDualQuaternion::from_isometry(&isometry(twist))
}

fn quat_and_vector([x, y, z, a, b, c]: [f32; 6]) -> (Quat, Vec3A) {
    (Quat::from_scaled_axis([a, b, c].into()), Vec3A::new(x, y, z))
}

fn affine(twist: [f32; 6]) -> Affine3A {
    let (rotation, translation) = quat_and_vector(twist);
    Affine3A::from_rotation_translation(rotation, translation.into())
}

fn pairs<M>(make: fn([f32; 6]) -> M) -> (Vec<M>, Vec<M>) {
    (random(1, make), random(2, make))
}

fn with_points<M, P>(make: fn([f32; 6]) -> M, point: fn([f32; 3]) -> P) -> (Vec<M>, Vec<P>) {
    (random(1, make), random(2, point))
}

const DUAL_QUATERNION: &str = "nalgebra UnitDualQuaternion";
const ISOMETRY: &str = "nalgebra Isometry3";
const QUAT: &str = "glam Quat and Vec3A";
const AFFINE: &str = "glam Affine3A";

pub fn groups() -> Vec<Group> {
    macro_rules! compositions {
        ($case:ident) => {
            vec![
                $case(DUAL_QUATERNION, pairs(dual_quaternion), |a, b| a * b),
                $case("Rotor", pairs(rotor), |a, b| a * b),
                $case("declared Motor", pairs(motor), |a, b| a * b),
                $case(ISOMETRY, pairs(isometry), |a, b| a * b),
                $case(QUAT, pairs(quat_and_vector), |a, b| (a.0 * b.0, a.0 * b.1 + a.1)),
                $case(AFFINE, pairs(affine), |a, b| a * b),
            ]
        };
    }
    let points = vec![
        independent(DUAL_QUATERNION, with_points(dual_quaternion, Point3::from), |m, p| m * p),
        independent("declared Motor", with_points(motor, declared::Point::from_array), |m, p| {
            m.transform(p)
        }),
        independent(ISOMETRY, with_points(isometry, Point3::from), |m, p| m * p),
        independent(QUAT, with_points(quat_and_vector, Vec3A::from), |m, p| m.0 * p + m.1),
        independent(AFFINE, with_points(affine, Vec3A::from), |m, p| m.transform_point3a(p)),
    ];
    let blends = vec![
        independent(DUAL_QUATERNION, pairs(dual_quaternion), |a, b| a.sclerp(&b, 0.3)),
        independent("Rotor", pairs(rotor), |a, b| a.slerp(b, 0.3)),
    ];
    let groups = [
        ("compose, independent", compositions!(independent)),
        ("compose, chained", compositions!(chained)),
        ("own motion per point", points),
        ("blend along the screw", blends),
    ];
    groups.map(|(name, cases)| Group { name: name.to_owned(), cases }).into()
}
