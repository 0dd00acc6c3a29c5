//! Converting and then acting equals acting and then converting.

use crate::Random;
use crate::hard_cases::ORDERS;
use chevalley::{pga2, pga3, vga2, vga3};
use glam::{DAffine2, DAffine3, DMat2, DMat3, DMat4, DQuat, DVec2, DVec3, EulerRot};
use nalgebra::{
    Isometry2, Isometry3, Point2, Point3, UnitComplex, UnitDualQuaternion, UnitQuaternion, Vector2,
    Vector3,
};

#[test]
fn glam_in_space() {
    for mut random in Random::rounds(200) {
        let (motor, p, d) = (random.motor(), random.point(), random.direction());
        let (affine, matrix) = (DAffine3::from(motor), DMat4::from(motor));
        near!(motor.transform(p), affine.transform_point3(p.into()).into());
        near!(motor.transform(p), matrix.transform_point3(p.into()).into());
        near!(motor.transform(d), (DQuat::from(motor.rotation()) * DVec3::from(d)).into());
        near!(motor.transform(d), (DMat3::from(motor.rotation()) * DVec3::from(d)).into());

        let turn = DQuat::from_scaled_axis(random.numbers().into());
        let theirs = DAffine3::from_rotation_translation(turn, random.numbers().into());
        let ours = pga3::Motor::try_from(theirs).unwrap();
        near!((ours * motor).transform(p), (theirs * affine).transform_point3(p.into()).into());
        near!(pga3::Rotation::from(turn).transform(d), (turn * DVec3::from(d)).into());
        near!(
            vga3::Rotor::from(turn).transform(vga3::Vector::from(DVec3::from(d))),
            (turn * DVec3::from(d)).into()
        );
        near!(
            pga3::Rotation::between(d, p - pga3::Point::origin()).unwrap(),
            DQuat::from_rotation_arc(DVec3::from(d).normalize(), DVec3::from(p).normalize()).into()
        );

        let (eye, up) = (random.point(), DVec3::from(d).normalize());
        let view = glam::dcamera::rh::view::look_at_mat4(eye.into(), p.into(), up);
        near!(
            DMat4::from(pga3::Motor::look_at(eye, p, d).unwrap()).to_cols_array()[..],
            view.to_cols_array()[..]
        );

        let single = glam::Affine3A::from_rotation_translation(turn.as_quat(), glam::Vec3::X);
        let point = DVec3::from(p).as_vec3a();
        near!(
            pga3::Motor::try_from(single).unwrap().transform(pga3::Point::from(point)),
            single.transform_point3a(point).into(),
            1E-5
        );
    }
    let error = pga3::Motor::try_from(glam::Mat4::from_scale(glam::Vec3::splat(2.0))).unwrap_err();
    assert!(error.to_string().contains("no rigid motion"));
}

#[test]
fn euler_angles_are_those_of_glam_and_nalgebra() {
    use EulerRot::*;
    for mut random in Random::rounds(50) {
        let [a, b, c] = random.numbers().map(|it| 1.5 * it);
        for (ours, theirs) in
            ORDERS.into_iter().zip([XYZ, XZY, YXZ, YZX, ZXY, ZYX, XYX, XZX, YXY, YZY, ZXZ, ZYZ])
        {
            let turn = pga3::Rotation::from_euler(ours, [a, b, c]);
            near!(turn, DQuat::from_euler(theirs, a, b, c).into());
            let middle = if format!("{ours:?}").ends_with(&format!("{ours:?}")[..1]) {
                b.abs()
            } else {
                b / 2.0
            };
            near!(
                pga3::Rotation::from_euler(ours, [a, middle, c]).to_euler(ours)[..],
                [a, middle, c][..]
            );
        }
        near!(
            vga3::Rotor::from_euler(vga3::EulerOrder::ZYX, [c, b, a]),
            UnitQuaternion::from_euler_angles(a, b, c).into()
        );
    }
}

#[test]
fn nalgebra_in_space() {
    for mut random in Random::rounds(200) {
        let (motor, p, d) = (random.motor(), random.point(), random.direction());
        near!(motor.transform(p), (Isometry3::from(motor) * Point3::from(p)).into());
        near!(motor.transform(p), (UnitDualQuaternion::from(motor) * Point3::from(p)).into());
        near!(
            motor.transform(d),
            (UnitQuaternion::from(motor.rotation()) * Vector3::from(d)).into()
        );

        near!(nalgebra::Matrix4::from(motor), Isometry3::from(motor).to_homogeneous());
        near!(
            pga3::Motor::try_from(Isometry3::from(motor).to_homogeneous()).unwrap().transform(p),
            motor.transform(p)
        );
        near!(
            motor.transform(d),
            (nalgebra::Rotation3::from(motor.rotation()) * Vector3::from(d)).into()
        );

        let theirs = Isometry3::new(random.numbers().into(), random.numbers().into());
        let dual = UnitDualQuaternion::from_isometry(&theirs);
        near!(pga3::Motor::from(theirs).transform(p), (theirs * Point3::from(p)).into());
        near!(pga3::Motor::from(dual), pga3::Motor::from(theirs));
        near!(pga3::Motor::from(dual) * motor, (dual * UnitDualQuaternion::from(motor)).into());
        near!(
            pga3::Translation::from(theirs.translation).transform(p),
            (theirs.translation * Point3::from(p)).into()
        );
    }
}

#[test]
fn both_in_the_plane() {
    for mut random in Random::rounds(200) {
        let ([angle], offset, p) =
            (random.numbers(), random.numbers(), pga2::Point::from_array(random.numbers()));
        let motor = pga2::Motor::from_translation(pga2::Direction::from_array(offset))
            * pga2::Motor::from_angle(angle);
        let (affine, isometry) = (
            DAffine2::from_angle_translation(angle, offset.into()),
            Isometry2::new(offset.into(), angle),
        );
        near!(pga2::Motor::try_from(affine).unwrap(), motor);
        near!(pga2::Motor::from(isometry), motor);
        near!(motor.transform(p), DAffine2::from(motor).transform_point2(p.into()).into());
        near!(motor.transform(p), (Isometry2::from(motor) * Point2::from(p)).into());

        let (rotor, v) = (vga2::Rotor::from_angle(angle), vga2::Vector::from_array(offset));
        near!(rotor.transform(v), (DMat2::from(rotor) * DVec2::from(v)).into());
        near!(rotor.transform(v), (UnitComplex::new(angle) * Vector2::from(v)).into());
    }
}

#[test]
fn mint_names_each_component() {
    for mut random in Random::rounds(10) {
        let (motor, p) = (random.motor(), random.point());
        let (quaternion, theirs) =
            (mint::Quaternion::from(motor.rotation()), DQuat::from(motor.rotation()));
        assert_eq!(
            [quaternion.v.x, quaternion.v.y, quaternion.v.z, quaternion.s],
            [theirs.x, theirs.y, theirs.z, theirs.w]
        );
        assert_eq!(pga3::Rotation::from(quaternion), motor.rotation());
        assert_eq!(pga3::Point::from(mint::Point3 { x: p.x, y: p.y, z: p.z }), p);
        let (rows, columns) = (mint::RowMatrix4::from(motor), mint::ColumnMatrix4::from(motor));
        assert_eq!([rows.y.w, columns.w.y], [motor.translation().y; 2]);
        for again in [pga3::Motor::try_from(rows), pga3::Motor::try_from(columns)] {
            near!(again.unwrap().transform(p), motor.transform(p));
        }
    }
}
