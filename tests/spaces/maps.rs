//! `Affine` and `Projective`, against glam and nalgebra, and by the incidence that they keep.

use crate::Random;
use chevalley::animation::Skeleton;
use chevalley::geometry::*;
use chevalley::pga3::{Affine, Direction, Motor, Plane, Point, Projective};
use glam::dcamera::rh::proj::{directx, opengl};
use glam::{DAffine3, DMat4};

macro_rules! laws {
    ($module:ident, $plane:ident, $matrix:ident, $transform:ident) => {
        mod $module {
            use crate::Random;
            use chevalley::geometry::*;
            use chevalley::$module::*;

            fn affine(random: &mut Random) -> Affine<f64> {
                Affine { axes: core::array::from_fn(|_| random.any()), origin: random.any() }
            }

            fn projective(random: &mut Random) -> Projective<f64> {
                Projective::from_homogeneous(core::array::from_fn(|_| random.numbers()))
            }

            #[test]
            fn an_affine_map_keeps_incidence_and_sides() {
                for mut random in Random::rounds(50) {
                    let (map, [p, q, r]): (_, [Point<f64>; 3]) =
                        (affine(&mut random), [(); 3].map(|()| random.any()));
                    let wall = $plane::from_point_normal(p, random.any());
                    let image = map.transform(wall);
                    near!(image & map.transform(q), (wall & q) * map.determinant().abs());
                    near!(map.transform_normal(wall.normal()), image.normal().normalize());
                    near!(
                        map.transform(p.lerp(q, 7.0)).distance(map.transform(p.join(q))),
                        0.0,
                        1E-8
                    );
                    near!(map.transform(r) - map.transform(q), map.transform(r - q));
                    near!(map.transform(r * 3.0), map.transform(r) * 3.0);
                    near!(Projective::from(map).transform(wall), image);
                }
            }

            #[test]
            fn a_projective_map_keeps_incidence_and_sides() {
                for mut random in Random::rounds(50) {
                    let (map, p, q): (_, Point<f64>, Point<f64>) =
                        (projective(&mut random), random.any(), random.any());
                    let wall = $plane::from_point_normal(p, random.any());
                    near!(
                        map.transform(wall) & map.transform(q),
                        (wall & q) * map.determinant().abs()
                    );
                    near!((map.transform(p.join(q)) & map.transform(p.lerp(q, 7.0))).norm(), 0.0);
                    near!(map.project(p), map.transform(p).to_point().unwrap());
                    let mut images = [Default::default(); 2];
                    map.transform_slice(&[p, q], &mut images);
                    assert_eq!(images, [map.transform(p), map.transform(q)]);
                }
            }

            #[test]
            fn products_inverses_and_determinants_are_those_of_the_matrices() {
                type Matrix = nalgebra::$matrix<f64>;
                for mut random in Random::rounds(50) {
                    let (a, b, f, g) = (
                        affine(&mut random),
                        affine(&mut random),
                        projective(&mut random),
                        projective(&mut random),
                    );
                    near!(a * b, Affine::try_from(Matrix::from(a) * Matrix::from(b)).unwrap());
                    near!(f * g, Projective::from(Matrix::from(f) * Matrix::from(g)));
                    near!(
                        [a.determinant(), f.determinant()],
                        [Matrix::from(a).determinant(), Matrix::from(f).determinant()]
                    );
                    near!(
                        [a.inverse() * a, a.try_inverse().unwrap() * a],
                        [Affine::<f64>::IDENTITY; 2]
                    );
                    near!(
                        [f.inverse() * f, f.try_inverse().unwrap() * f],
                        [Projective::<f64>::identity(); 2]
                    );
                    assert_eq!(Affine::from(nalgebra::$transform::from(a)), a);
                    assert!(Affine::try_from(Matrix::from(f)).is_err());
                }
            }

            #[test]
            fn singular_and_extreme_maps() {
                let mut map = affine(&mut Random::rounds(1).next().unwrap());
                let tiny = Affine { axes: map.axes.map(|it| it * 1E-200), ..map };
                assert!(!tiny.inverse().is_finite());
                near!((tiny.try_inverse().unwrap() * tiny).axes, Affine::<f64>::IDENTITY.axes);
                assert!(
                    !Affine { axes: map.axes.map(|it| it * 1E200), ..map }.inverse().is_finite()
                );
                map.axes[1] = map.axes[0] * 0.3;
                assert_eq!(
                    (map.try_inverse(), Projective::from(map).try_inverse(), map.split()),
                    (None, None, None)
                );
            }

            #[test]
            fn a_map_splits_into_a_motor_and_a_stretch() {
                for mut random in Random::rounds(50) {
                    let map = affine(&mut random);
                    let (motor, stretch) = map.split().unwrap();
                    near!(Affine::from(motor) * stretch, map);
                    near!(stretch.axes[0].y * map.determinant().signum(), stretch.axes[1].x);

                    let mut factors = random.numbers().map(f64::abs);
                    factors[0] *= random.number();
                    let node = Affine::from_scale_rotation_translation(
                        factors,
                        motor.rotation(),
                        motor.translation(),
                    );
                    near!(node.split().unwrap().1, Affine::from_scale(factors));
                }
            }

            #[test]
            fn motions_act_as_they_do_themselves() {
                for mut random in Random::rounds(10) {
                    let (similarity, p): (_, Point<f64>) =
                        (Similarity::new(random.motor(), 1.5), random.any());
                    let mirror = Reflection::from_mirror($plane::from_point_normal(
                        random.any(),
                        random.any(),
                    ))
                    .unwrap();
                    near!(Affine::from(similarity).transform(p), similarity.transform(p));
                    near!(Affine::from(mirror).transform(p), mirror.reflect(p));
                    near!(
                        Projective::from(similarity.motor()).project(p),
                        similarity.motor().transform(p)
                    );
                }
            }

            #[test]
            fn slices_agree_with_single_values() {
                let mut random = Random::rounds(1).next().unwrap();
                let map =
                    Affine::from_translation(Direction::X * 1E3) * affine(&mut random).as_f32();
                let points: [Point; 21] = [(); 21].map(|()| random.any::<Point<f64>>().as_f32());
                let (mut images, mut lines) = (points, points.map(|it| it.join(Direction::Y)));
                let mut walls = points.map(|it| $plane::from_point_normal(it, Direction::X));
                let expected = (
                    points.map(|it| map.transform(it)),
                    lines.map(|it| map.transform(it)),
                    walls.map(|it| map.transform(it)),
                );
                map.transform_slice(&points, &mut images);
                map.transform_in_place(&mut lines);
                map.transform_in_place(&mut walls);
                near!((images, lines, walls), expected, 1E-3);
            }
        }
    };
}

laws!(pga2, Line, Matrix3, Affine2);
laws!(pga3, Plane, Matrix4, Affine3);

#[test]
fn a_line_is_the_join_of_the_images_also_under_a_mirror() {
    let map = Affine::from_translation(Direction::Z) * Affine::from_scale([-2.0, 1.0, 3.0]);
    let (p, q) = (Point::new(1.0, 2.0, 3.0), Point::new(0.0, -1.0, 5.0));
    near!(map.transform(p.join(q)), map.transform(p).join(map.transform(q)));
    assert_eq!(map.transform(Plane::new(1.0, 0.0, 0.0, 0.0)).normal().normalize(), -Direction::X);
}

#[test]
fn projections_are_those_of_glam() {
    let (window, [near, far]) = ([[-0.3, 0.5], [-0.2, 0.1]], [0.25, 40.0]);
    let pairs = [
        (
            Projective::perspective(0.9, 1.6, near, far, [0.0, 1.0]),
            directx::perspective(0.9, 1.6, near, far),
        ),
        (
            Projective::perspective(0.9, 1.6, near, far, [-1.0, 1.0]),
            opengl::perspective(0.9, 1.6, near, far),
        ),
        (
            Projective::perspective(0.9, 1.6, near, f64::INFINITY, [0.0, 1.0]),
            directx::perspective_infinite(0.9, 1.6, near),
        ),
        (
            Projective::perspective(0.9, 1.6, near, f64::INFINITY, [1.0, 0.0]),
            directx::perspective_infinite_reverse(0.9, 1.6, near),
        ),
        (
            Projective::perspective_off_center(window, near, far, [0.0, 1.0]),
            directx::frustum(-0.3, 0.5, -0.2, 0.1, near, far),
        ),
        (
            Projective::perspective_off_center(window, near, far, [-1.0, 1.0]),
            opengl::frustum(-0.3, 0.5, -0.2, 0.1, near, far),
        ),
        (
            Projective::orthographic(window, near, far, [0.0, 1.0]),
            directx::orthographic(-0.3, 0.5, -0.2, 0.1, near, far),
        ),
        (
            Projective::orthographic(window, near, far, [-1.0, 1.0]),
            opengl::orthographic(-0.3, 0.5, -0.2, 0.1, near, far),
        ),
    ];
    for (ours, theirs) in pairs {
        near!(ours, theirs.to_cols_array(), 1E-14);
        assert_eq!(Projective::from(DMat4::from(ours)), ours);
    }
    assert!(!Projective::perspective(0.9, 1.6, near, f64::NAN, [0.0, 1.0]).is_finite());
}

#[test]
fn a_camera_sees_what_is_inside_its_frustum_along_its_rays() {
    for (mut random, depths) in
        Random::rounds(60).zip([[0.0, 1.0], [-1.0, 1.0], [1.0, 0.0]].into_iter().cycle())
    {
        let (pose, size) = (random.motor::<Motor<f64>>(), [640.0, 480.0]);
        let lenses = [
            Projective::perspective(1.2, 4.0 / 3.0, 0.5, 3.0, depths),
            Projective::perspective(1.2, 4.0 / 3.0, 0.5, f64::INFINITY, depths),
            Projective::orthographic([[-1.0, 1.5], [-1.0, 1.0]], 0.5, 3.0, depths),
        ];
        for lens in lenses {
            let (camera, local) = (
                lens * Projective::from(pose.inverse()),
                random.any::<Point<f64>>() - Direction::Z * 1.5,
            );
            let (point, seen) = (pose.transform(local), lens.project(local));
            let share = (seen.z - depths[0]) / (depths[1] - depths[0]);
            let is_seen = local.z < 0.0
                && seen.x.abs() < 1.0
                && seen.y.abs() < 1.0
                && (0.0..1.0).contains(&share);
            assert_eq!(
                camera.frustum_planes(depths).iter().all(|side| side.signed_distance(point) > 0.0),
                is_seen
            );

            let (start, along) =
                camera.ray([(1.0 + seen.x) * 320.0, (1.0 - seen.y) * 240.0], size, depths);
            near!(
                [
                    point.distance(start.join(along)),
                    pose.inverse().transform(start).z,
                    along.length()
                ],
                [0.0, -0.5, 1.0],
                1E-8
            );
            assert!(pose.inverse().transform(along).z < 0.0);
        }
    }
}

#[test]
fn a_camera_in_the_plane_looks_where_look_at_does() {
    use chevalley::pga2::{Motor, Point, Projective};
    let view = Motor::look_at(Point::new(1.0, 1.0), Point::new(1.0, 5.0)).unwrap();
    let camera = Projective::perspective(core::f64::consts::FRAC_PI_2, 1.0, 3.0, [0.0, 1.0])
        * Projective::from(view);
    near!(
        [camera.project(Point::new(2.0, 2.0)), camera.project(Point::new(-2.0, 4.0))],
        [[1.0, 0.0], [-1.0, 1.0]]
    );
    near!(camera.ray([100.0], [100.0], [0.0, 1.0]), ([2.0, 2.0], [0.5_f64.sqrt(); 2]));
    near!(
        camera.frustum_planes([0.0, 1.0]).map(|it| it.signed_distance(Point::new(1.0, 2.5))),
        [1.5 * 0.5_f64.sqrt(), 1.5 * 0.5_f64.sqrt(), 0.5, 1.5]
    );
}

#[test]
fn a_skeleton_holds_stretched_nodes_as_glam_does() {
    let mut random = Random::rounds(1).next().unwrap();
    let parts = [(); 3].map(|()| (random.numbers(), random.motor::<Motor<f64>>()));
    let local = parts.map(|(scale, it)| {
        Affine::from_scale_rotation_translation(scale, it.rotation(), it.translation())
    });
    let theirs = parts.map(|(scale, it)| {
        DAffine3::from_scale_rotation_translation(
            scale.into(),
            it.rotation().into(),
            it.translation().into(),
        )
    });
    let mut world = local;
    Skeleton::new(&[None, Some(0), Some(1)]).unwrap().to_world(&local, &mut world);
    near!(world[2], Affine::from(theirs[0] * theirs[1] * theirs[2]));
    assert_eq!(Affine::from(DAffine3::from(world[2])), world[2]);
    assert_eq!(Affine::try_from(mint::ColumnMatrix4::from(world[2])), Ok(world[2]));
    assert_eq!(bytemuck::cast::<_, [f64; 12]>(world[2]), DAffine3::from(world[2]).to_cols_array());
    approx::assert_relative_ne!(world[2], world[1]);
}

#[test]
fn extreme_scales_keep_their_sides_and_split() {
    use chevalley::pga3::{Affine, Direction, Motor};

    for size in [1E-16_f32, 1E16] {
        let mirror = Affine::from_scale([-size, size, size]);
        assert_eq!(mirror.transform_normal(Direction::Y), Direction::Y);
    }
    let turn = Motor::from_axis_angle(Direction::new(1.0_f32, 2.0, 3.0), 0.7);
    for scale in [[1.0, 1.0, 1E-7], [-1E-4, 1.0, 1E4]] {
        let (found, stretch) = (Affine::from(turn) * Affine::from_scale(scale)).split().unwrap();
        assert!((found.reverse() * turn).log().norm() < 1E-6);
        assert!((0..3).all(|k| (stretch.axes[k].to_array()[k] / scale[k] - 1.0).abs() < 1E-5));
    }
}

#[test]
fn a_field_of_view_in_degrees_gives_nan() {
    let camera = chevalley::pga3::Projective::perspective(60.0_f32, 1.0, 0.1, 10.0, [0.0, 1.0]);
    assert!(camera.project(chevalley::pga3::Point::new(1.0, 1.0, -2.0)).x.is_nan());
}
