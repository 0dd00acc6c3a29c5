//! The laws of projective geometry, against plain coordinates.

macro_rules! laws {
    ($module:ident, $n:literal, $plane:ident $(, beyond the plane: $($flat:ident)*)?) => {
        mod $module {
            use crate::$module as ga;
            use crate::{Numbers, Random, dot};
            use chevalley::geometry::*;
            use chevalley::simd::{Packed, f64x4};

            type Point = ga::Point<f64>;
            type Direction = ga::Direction<f64>;
            type Motor = ga::Motor<f64>;
            type Rotation = ga::Rotation<f64>;
            type Twist = ga::Twist<f64>;
            type Line = ga::Line<f64>;
            type Hyperplane = ga::$plane<f64>;

            fn line(p: Point, q: Point) -> Line {
                Line::from_point_direction(p, q - p)
            }

            #[test]
            fn motors_keep_distances_and_angles() {
                for mut random in Random::rounds(20) {
                    let ([p, q, r], motor): ([Point; 3], Motor) = ([(); 3].map(|()| random.any()), random.motor());
                    let (u, v): (Direction, Direction) = (random.any(), random.any());
                    let (line, wall) = (line(q, r), Hyperplane::from_point_normal(q, u));
                    let (offset, along) = ((p - q).to_array(), (r - q).to_array());
                    let square = dot(&offset, &offset);
                    let expected = [
                        square.sqrt(),
                        (square - dot(&offset, &along).powi(2) / dot(&along, &along)).sqrt(),
                        dot(&offset, &u.to_array()) / u.length(),
                        (u.dot(v) / u.length() / v.length()).acos(),
                    ];
                    for m in [Motor::IDENTITY, motor] {
                        let p = m.transform(p);
                        let found = [
                            p.distance(m.transform(q)),
                            p.distance(m.transform(line)),
                            m.transform(wall).signed_distance(p),
                            m.transform(u).angle(m.transform(v)),
                        ];
                        near!(found, expected, 1E-8);
                    }
                    near!(Motor::from_translation(u).transform(p), p + u);
                    near!([line.direction(), wall.normal()], [r - q, u]);
                }
            }

            #[test]
            fn flats_meet_project_and_mirror() {
                for mut random in Random::rounds(20) {
                    let [p, q, r]: [Point; 3] = [(); 3].map(|()| random.any());
                    let normal = random.any::<Direction>().normalize();
                    let (line, wall) = (line(p, q), Hyperplane::from_point_normal(r, normal * 3.0));
                    let crossing = line.meet(wall).to_point().unwrap();
                    near!([crossing.distance(line), crossing.distance(wall)], [0.0; 2], 1E-8);
                    let height = wall.signed_distance(p);
                    near!(p.project_onto(wall), p - normal * height);
                    near!(r.project_onto(line), p + (r - p).project_onto(q - p));
                    near!(normal.project_onto(line), normal.project_onto(q - p));
                    near!(line.project_onto(r), Line::from_point_direction(r, q - p));
                    near!(wall.reflect(p), p - normal * (2.0 * height));
                    near!(wall.reflect(line), self::line(wall.reflect(p), wall.reflect(q)));
                    near!(wall.intersect_segment(p, wall.reflect(p)).unwrap(), p.project_onto(wall));
                    // Rounding has made these two not quite parallel.
                    let beside = Line::from_point_direction(p, (q - p).reject_from(normal));
                    assert_eq!(beside.meet(wall).to_point(), None);
                }
            }

            #[test]
            fn a_reflection_mirrors_slices_as_it_does_single_values() {
                let mut random = Random::rounds(1).next().unwrap();
                let wall = Hyperplane::from_point_normal(random.any(), random.any());
                let mirror = random.motor::<Motor>() * ga::Reflection::from_mirror(wall).unwrap();
                let points: [Point; 19] = [(); 19].map(|()| random.any());
                let (mut images, mut normals) = (points, points.map(|it| it - Point::ORIGIN));
                mirror.reflect_slice(&points, &mut images);
                near!(images, points.map(|it| mirror.reflect(it)));
                mirror.reflect_in_place(&mut normals);
                near!(normals, images.map(|it| it - mirror.reflect(Point::ORIGIN)));
                let mut walls = points.map(|it| Hyperplane::from_point_normal(it, normals[0]));
                let expected = walls.map(|it| wall.reflect(it));
                wall.reflect_in_place(&mut walls);
                near!(walls, expected);
            }

            #[test]
            fn motions_go_between_shapes() {
                for mut random in Random::rounds(20) {
                    let [p, q]: [Point; 2] = [random.any(), random.any()];
                    let (u, other): (Direction, Direction) = (random.any(), random.any());
                    for v in [other, u, -u, other * 1E-9 - u] {
                        let rotation = Rotation::between(u * 1E200, v * 1E-200).unwrap();
                        near!(rotation.transform(u.normalize()), v.normalize(), 1E-14);
                        near!(rotation.angle_between(Rotation::IDENTITY), u.angle(v), 1E-7);
                        let [a, b] = [Line::from_point_direction(p, u.normalize()), Line::from_point_direction(q, v.normalize())];
                        near!(Motor::between(a, b).unwrap().transform(a), b);
                    }
                    assert_eq!(Rotation::between(u, Direction::ZERO), None);
                }
            }

            #[test]
            fn matrices_go_there_and_back() {
                for mut random in Random::rounds(20) {
                    let (motor, p): (Motor, Point) = (random.motor(), random.any());
                    let rows = motor.to_homogeneous();
                    let image: [f64; $n] = core::array::from_fn(|i| dot(&rows[i], &p.to_array()) + rows[i][$n]);
                    near!(motor.transform(p), image);
                    near!(Motor::from_homogeneous(rows).unwrap().to_homogeneous(), rows);
                    near!(Motor::from_rotation_translation(motor.rotation(), motor.translation()), motor);

                    let turn = motor.rotation().to_rotation_matrix();
                    let stretched = turn.map(|row| core::array::from_fn(|k| row[k] * 1E30 * 10_f64.powi(k as i32)));
                    assert_eq!(Rotation::from_rotation_matrix(stretched), None);
                    near!(Rotation::from_rotation_matrix_nearest(stretched).unwrap().to_rotation_matrix(), turn);
                    for factor in [-1.0, 0.0, f64::NAN] {
                        let mut spoiled = turn;
                        spoiled[1] = spoiled[1].map(|it| it * factor);
                        assert_eq!(Rotation::from_rotation_matrix(spoiled), None);
                        assert_eq!(Rotation::from_rotation_matrix_nearest(spoiled), None);
                    }

                    let similarity = ga::Similarity::new(motor, 2.5);
                    near!(similarity.transform(p), motor.transform(Point::from_array(p.to_array().map(|it| it * 2.5))));
                    near!(similarity.inverse().transform(similarity.transform(p)), p);
                    near!(ga::Similarity::from_homogeneous(similarity.to_homogeneous()).unwrap().scale(), 2.5);
                }
            }

            #[test]
            fn twists_are_velocities() {
                const STEP: f64 = 1E-6;
                for mut random in Random::rounds(5) {
                    let (twist, other): (Twist, Twist) = (random.any::<Twist>() * 0.5, random.any());
                    let (p, force): (Point, Direction) = (random.any(), random.any());
                    let moved = |time: f64| (twist * time).exp().transform(p);
                    near!((moved(STEP) - moved(-STEP)) / (2.0 * STEP), twist.velocity_at(p), 1E-8);
                    near!(Motor::wrench(p, force).power(twist), force.dot(twist.velocity_at(p)));
                    near!(Twist::from_motor(twist.exp()), twist);

                    let carried = |time: f64| (twist * time).exp().transform(other);
                    near!((carried(STEP) - carried(-STEP)) / (2.0 * STEP), twist.bracket(other), 1E-8);
                    near!(twist.exp().adjoint().map(|row| dot(&row, &other.to_array())), carried(1.0));
                    let change = |time: f64| Twist::from_motor(twist.exp().reverse() * (twist + other * time).exp());
                    let expected = (change(STEP) - change(-STEP)) / (2.0 * STEP);
                    near!(twist.right_jacobian().map(|row| dot(&row, &other.to_array())), expected, 1E-7);
                    near!(twist.right_jacobian_inverse().map(|row| dot(&row, &expected.to_array())), other, 1E-7);
                }
            }

            #[test]
            fn the_first_rate_turns_towards_the_second_axis_of_its_plane() {
                // In three dimensions the plane xy is the last, and in the others the first.
                let twist = Twist::from_fn(|k| f64::from(k == if $n == 3 { 2 } else { 0 }));
                near!(twist.velocity_at(Point::ORIGIN + Direction::X), Direction::Y);
            }

            #[test]
            fn fits_and_means_find_the_motion() {
                for mut random in Random::rounds(5) {
                    let similarity = ga::Similarity::new(random.motor::<Motor>(), 0.3);
                    // As few points as decide it.
                    let points: [Point; $n] = [(); $n].map(|()| random.any());
                    let found = ga::Similarity::fit(points.map(|it| (it, similarity.transform(it)))).unwrap();
                    near!(found.to_homogeneous(), similarity.to_homogeneous(), 1E-8);
                    let pairs = points.map(|it| (it, similarity.motor().transform(it)));
                    assert_eq!(Motor::fit(pairs[1..].iter().copied()), None);

                    let (motor, twist) = (similarity.motor(), random.any::<Twist>() * 0.2);
                    let around = [motor * twist.exp(), -(motor * (-twist).exp())];
                    near!(Motor::mean(around).unwrap().to_homogeneous(), motor.to_homogeneous());
                    near!(Motor::blend([(motor, 1.0), (-motor, 2.0)]).unwrap(), motor);
                }
            }

            #[test]
            fn lanes_give_what_single_numbers_do() {
                let mut random = Random::rounds(1).next().unwrap();
                let (p, q): ([Point; 4], [Point; 4]) = ([(); 4].map(|()| random.any()), [(); 4].map(|()| random.any()));
                let u: Direction = random.any();
                let normals = [u, u * 1E-200, Direction::ZERO, (q[3] - p[3]).any_orthonormal()];
                macro_rules! all {
                    ($p:expr, $q:expr, $u:expr) => {{
                        let (line, wall) = (ga::Line::from_point_direction($p, $q - $p), ga::$plane::from_point_normal($q, $u));
                        let numbers = [$p.distance($q), $q.distance(wall), $u.angle($q - $p), line.angle(wall)];
                        let points = [$p.project_onto(wall), wall.reflect($p), $p.move_towards($q, $u.x)];
                        (numbers, points, line.meet(wall), $u.normalize_or($q - $p))
                    }};
                }
                let wide = all!(ga::Point::<f64x4>::pack(p), ga::Point::<f64x4>::pack(q), ga::Direction::<f64x4>::pack(normals));
                for lane in 0..4 {
                    let found = (wide.0.map(|it| it.to_array()[lane]), wide.1.map(|it| it.unpack()[lane]), wide.2.unpack()[lane], wide.3.unpack()[lane]);
                    for (a, b) in found.list().into_iter().zip(all!(p[lane], q[lane], normals[lane]).list()) {
                        assert!((a - b).abs() < 1E-13 || a.is_nan() && b.is_nan(), "{a} is not {b} in lane {lane}");
                    }
                }
            }

            $(
                #[test]
                fn lines_come_closest_along_their_common_normal() {
                    for mut random in Random::rounds(20) {
                        let (p, u, v): (Point, Direction, Direction) = (random.any(), random.any(), random.any());
                        let gap = random.any::<Direction>().reject_from(u).reject_from(v.reject_from(u));
                        let (a, b) = (Line::from_point_direction(p + u * 3.0, u), Line::from_point_direction(p + gap - v, v));
                        near!(a.distance(b), gap.length(), 1E-8);
                        near!(a.nearest_to(b).unwrap(), p, 1E-8);
                        let parallel = Line::from_point_direction(p + gap, u * -0.3);
                        near!(a.distance(parallel), gap.length(), 1E-8);
                        assert_eq!(a.nearest_to(parallel), None);
                        let wall = Hyperplane::from_point_normal(p, v);
                        near!(a.angle(wall), core::f64::consts::FRAC_PI_2 - u.angle(v));
                        near!(a.project_onto(wall).direction(), u.reject_from(v));
                    }
                }

                #[test]
                fn each_flat_is_as_far_as_the_nearest_of_its_points() {
                    for mut random in Random::rounds(5) {
                        let (p, q): (Point, Point) = (random.any(), random.any());
                        let (along, wall) = (random.any::<Direction>(), Hyperplane::from_point_normal(q, random.any()));
                        let (flat, mut spanned, mut rest) = (Line::from_point_direction(q, along), vec![along], (p - q).reject_from(along));
                        $(
                            let next = spanned.iter().fold(random.any::<Direction>(), |it, &old| it.reject_from(old));
                            spanned.push(next);
                            rest = rest.reject_from(next);
                            let flat: ga::$flat<f64> = flat.join(next + along);
                            near!(p.distance(flat), rest.length());
                            near!(p.project_onto(flat), p - rest);
                            near!(p.distance(flat.project_onto(p)), 0.0);
                            near!(wall.reflect(p).distance(wall.reflect(flat)), rest.length());
                        )*
                    }
                }
            )?
        }
    };
}

laws!(pga2, 2, Line);
laws!(pga3, 3, Plane, beyond the plane: Vector);
laws!(pga4, 4, Plane, beyond the plane: Bivector Vector);
#[cfg(feature = "thorough")]
laws!(pga5, 5, Plane, beyond the plane: Trivector Bivector Vector);
#[cfg(feature = "thorough")]
laws!(crowded, 3, Plane, beyond the plane: Vector);

#[test]
fn a_turn_beyond_space_stays_in_its_plane() {
    use crate::pga4::{Direction, Motor, Point, Rotation};
    let turn = Motor::from_plane_angle(Direction::W * 1E-200, Direction::X + Direction::W, 0.5_f64);
    near!(turn.transform(Point::new(0.0, 2.0, 3.0, 1.0)), [0.5_f64.sin(), 2.0, 3.0, 0.5_f64.cos()]);
    let along = Direction::new(0.1_f64, 0.2, 0.3, 0.7);
    assert!(Rotation::from_plane_angle(along, along * 3.0, 0.5).e12.is_nan());
}
