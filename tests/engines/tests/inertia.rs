//! `Inertia` against parry, which rapier takes its masses from.

use chevalley::pga3::{Affine, Direction, Inertia, Motor, Point};
use rapier3d::parry::mass_properties::MassProperties;
use rapier3d::parry::math::{Pose, Vector};
use rapier3d::parry::shape::{Capsule, Cone};

#[track_caller]
fn same(ours: Inertia, theirs: MassProperties) {
    let tensor = theirs.reconstruct_inertia_matrix().to_cols_array();
    let size = tensor.iter().map(|it| it.abs()).sum::<f32>();
    let has_tensor =
        ours.tensor().as_flattened().iter().zip(tensor).all(|(a, b)| (a - b).abs() < 2E-5 * size);
    let has_center =
        ours.center_of_mass().distance(Point::from_array(theirs.local_com.to_array())) < 1E-5;
    assert!(
        has_tensor && has_center && (ours.mass() / theirs.mass() - 1.0).abs() < 1E-5,
        "{ours:?}\nis not\n{theirs:?}"
    );
}

fn poses() -> (Motor, Pose) {
    let motor = Motor::from_twist(Direction::new(0.3, -1.1, 0.7), Direction::new(1.0, 0.5, -2.0));
    let [offset, axis] = [motor.translation(), motor.rotation().to_scaled_axis()]
        .map(|it| Vector::from_array(it.to_array()));
    (motor, Pose::new(offset, axis))
}

#[test]
fn solids() {
    for (radius, half_height) in [(0.5, 1.5), (2.0, 0.1), (1E-3, 1.0)] {
        same(Inertia::from_sphere(radius, 3.0), MassProperties::from_ball(3.0, radius));
        same(
            Inertia::from_box([radius, half_height, 0.7], 3.0),
            MassProperties::from_cuboid(3.0, Vector::new(radius, half_height, 0.7)),
        );
        same(
            Inertia::from_cylinder(radius, half_height, 3.0),
            MassProperties::from_cylinder(3.0, half_height, radius),
        );
        let end = Vector::Y * half_height;
        same(
            Inertia::from_capsule(radius, half_height, 3.0),
            MassProperties::from_capsule(3.0, -end, end, radius),
        );
    }
}

#[test]
fn meshes() {
    // parry loses half its digits where two principal moments are equal, so the shapes are stretched.
    let node = Affine::from(poses().0) * Affine::from_scale([1.0, 1.3, 0.7]);
    for (vertices, indices) in
        [Cone::new(1.0, 0.6).to_trimesh(24), Capsule::new_x(0.8, 0.3).to_trimesh(12, 12)]
    {
        let points: Vec<Point> =
            vertices.iter().map(|it| node.transform(Point::from_array(it.to_array()))).collect();
        let vertices: Vec<Vector> =
            points.iter().map(|it| Vector::from_array(it.to_array())).collect();
        let faces = indices.iter().map(|face| face.map(|index| points[index as usize]));
        same(
            Inertia::try_from_mesh(faces, 2.0).unwrap(),
            MassProperties::from_trimesh(2.0, &vertices, &indices),
        );
    }
}

#[test]
fn sums_of_moved_bodies_and_their_principal_moments() {
    let (motor, pose) = poses();
    let ours = motor.transform(Inertia::from_box([0.5, 1.0, 0.2], 3.0))
        + Inertia::from_cylinder(0.4, 0.9, 1.0);
    let theirs = MassProperties::from_cuboid(3.0, Vector::new(0.5, 1.0, 0.2)).transform_by(&pose)
        + MassProperties::from_cylinder(1.0, 0.9, 0.4);
    same(ours, theirs);
    let mut moments = theirs.principal_inertia().to_array();
    moments.sort_by(f32::total_cmp);
    assert!(
        ours.principal_axes()
            .unwrap()
            .1
            .iter()
            .zip(moments)
            .all(|(a, b)| (a / b - 1.0).abs() < 1E-4)
    );
}
