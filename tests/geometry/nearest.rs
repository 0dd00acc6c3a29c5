//! Matrices and quaternions as people write them down.

#![expect(clippy::approx_constant, reason = "as people write it")]

use crate::Random;
use chevalley::pga3::{Motor, Point, Rotation};
use chevalley::{pga2, vga2, vga3};
use nalgebra::{Matrix2, Matrix3, Vector3};
use std::f64::consts::FRAC_PI_4;

fn rows(matrix: Matrix3<f64>) -> [[f64; 3]; 3] {
    matrix.transpose().into()
}

#[test]
fn four_decimals() {
    let written = [[0.7071, -0.7071, 0.0], [0.7071, 0.7071, 0.0], [0.0, 0.0, 1.0]];
    assert_eq!(Rotation::from_rotation_matrix(written), None);
    near!(
        Rotation::from_rotation_matrix_nearest(written).unwrap(),
        Rotation::from_rotation_z(FRAC_PI_4),
        1E-15
    );
    near!(
        vga3::Rotor::from_rotation_matrix_nearest(written).unwrap(),
        vga3::Rotor::from_rotation_z(FRAC_PI_4)
    );
    near!(
        pga2::Motor::from_homogeneous_nearest(written).unwrap(),
        pga2::Motor::from_angle(FRAC_PI_4)
    );
    near!(
        vga2::Rotor::from_rotation_matrix_nearest([[0.71, -0.71], [0.71, 0.71]]).unwrap().angle(),
        FRAC_PI_4
    );

    for (mut random, decimals) in Random::rounds(40).zip((2..=5).cycle()) {
        let (motor, unit, p) = (random.motor(), 10_f64.powi(-decimals), random.point());
        let rounded = motor.to_homogeneous().map(|row| row.map(|it| (it / unit).round() * unit));
        let found = Motor::from_homogeneous_nearest(rounded).unwrap();
        near!(found.transform(p), motor.transform(p), 5.0 * unit);
        let doubled = rounded.map(|row| row.map(|it| 2.0 * it as f32));
        near!(
            Motor::from_homogeneous_nearest(doubled).unwrap().as_f64().transform(p),
            found.transform(p),
            1E-5
        );
    }
}

#[test]
fn it_is_the_orthogonal_factor_at_any_scale_and_condition() {
    for mut random in Random::rounds(100) {
        let [u, v] =
            [(); 2].map(|()| Matrix3::from(random.motor().rotation().to_rotation_matrix()));
        for (stretch, tolerance) in
            [([1.0, 2.0, 0.3], 1E-14), ([1.0, 0.5, 1E-13], 1E-14), ([1.0, 1E-5, 1E-6], 1E-9)]
        {
            for scale in [1.0, 1E-300, 1E300] {
                let matrix = u * Matrix3::from_diagonal(&Vector3::from(stretch)) * v * scale;
                let found = Rotation::from_rotation_matrix_nearest(rows(matrix)).unwrap();
                near!(
                    found.to_rotation_matrix().as_flattened(),
                    rows(u * v).as_flattened(),
                    tolerance
                );
            }
        }
        let matrix = Matrix2::from_row_slice(&random.numbers::<4>());
        let svd = matrix.svd(true, true);
        match pga2::Rotation::from_rotation_matrix_nearest(matrix.transpose().into()) {
            Some(found) => near!(
                Matrix2::from(found.to_rotation_matrix()).transpose(),
                svd.u.unwrap() * svd.v_t.unwrap()
            ),
            None => assert!(matrix.determinant() < 0.0),
        }
    }
    let flat = [[1.0_f32, 0.0, 0.0], [0.0, 1E-5, 0.0], [0.0, 0.0, 1E-5]];
    assert_eq!(Rotation::from_rotation_matrix_nearest(flat), Some(Rotation::IDENTITY));
}

#[test]
fn only_mirrors_and_what_is_singular_or_not_finite_are_refused() {
    for mut random in Random::rounds(100) {
        let [u, v] =
            [(); 2].map(|()| Matrix3::from(random.motor().rotation().to_rotation_matrix()));
        for stretch in [[1.0, 1.0, -1.0], [1.0, 2.0, 0.0], [1.0, 0.0, 0.0], [0.0; 3]] {
            let matrix = u * Matrix3::from_diagonal(&Vector3::from(stretch)) * v;
            assert_eq!(Rotation::from_rotation_matrix_nearest(rows(matrix)), None, "{stretch:?}");
        }
    }
    for (row, column) in (0..4).flat_map(|row| (0..4).map(move |column| (row, column))) {
        for entry in [f64::NAN, f64::INFINITY, 0.0, -1.0] {
            let mut matrix = Motor::IDENTITY.to_homogeneous();
            matrix[row][column] = entry;
            let is_refused = row == column || !entry.is_finite();
            assert_eq!(Motor::from_homogeneous_nearest(matrix).is_none(), is_refused, "{matrix:?}");
        }
    }
    for matrix in
        [[[1.0, 2.0], [2.0, 4.0]], [[0.0, 1.0], [1.0, 0.0]], [[1.0, f32::NAN], [0.0, 1.0]]]
    {
        assert_eq!(vga2::Rotor::from_rotation_matrix_nearest(matrix), None);
    }
}

#[test]
fn renormalize_mends_a_quaternion_that_is_too_long() {
    let (turn, p) = (glam::DQuat::from_rotation_y(2.0), glam::DVec3::new(1.0, 2.0, 3.0));
    let long = nalgebra::Unit::new_unchecked(nalgebra::Quaternion::from((turn * 1.001).to_array()));
    near!(Rotation::from(turn * 1.001).renormalize(), turn.into(), 1E-15);
    let pose = nalgebra::Isometry3::from_parts(p.to_array().into(), long);
    near!(Motor::from(pose).renormalize().transform(Point::from(p)), (turn * p + p).into());
}
