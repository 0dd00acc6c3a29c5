//! Inertia in each dimension, against sums over points. `tests/engines` compares it with parry.

use crate::Random;
use chevalley::geometry::*;

/// The classical Runge-Kutta method on Euler's equations, written once for every dimension. It gives the largest changes of the
/// momentum in the world, and of the energy.
fn drift_of_a_free_body<M: RigidMotion<f64>>(random: &mut Random) -> [f64; 2] {
    const STEP: f64 = 1E-3;
    let body = M::Inertia::from_points((0..9).map(|_| (random.any(), 1.0)));
    let (mut pose, mut twist): (M, M::Twist) = (random.motor(), random.any::<M::Twist>() * 0.3);
    let (momentum, energy) = (pose.transform(body * twist), twist.power(body * twist));
    let rate = |twist: M::Twist| -body.solve(twist.bracket(body * twist));
    for _ in 0..200 {
        let a = rate(twist);
        let b = rate(twist + a * (STEP / 2.0));
        let c = rate(twist + b * (STEP / 2.0));
        let d = rate(twist + c * STEP);
        pose = (pose * ((twist + b * (STEP / 2.0)) * STEP).exp()).renormalize();
        twist = twist + (a + b * 2.0 + c * 2.0 + d) * (STEP / 6.0);
    }
    let change = (pose.transform(body * twist) - momentum).numbers();
    [change.map(f64::abs).sum(), (twist.power(body * twist) - energy).abs()]
}

macro_rules! laws {
    ($module:ident, $n:literal) => {
        mod $module {
            use crate::$module as ga;
            use crate::{Numbers, Random, dot};
            use chevalley::geometry::*;
            use core::array::from_fn;

            type Point = ga::Point<f64>;
            type Inertia = ga::Inertia<f64>;
            type Motor = ga::Motor<f64>;
            type Twist = ga::Twist<f64>;

            fn cloud(random: &mut Random) -> Vec<(Point, f64)> {
                (0..8).map(|_| (random.any(), 2.1 + random.number())).collect()
            }

            #[test]
            fn a_free_body_keeps_its_momentum_and_its_energy() {
                for mut random in Random::rounds(3) {
                    let [momentum, energy] = super::drift_of_a_free_body::<Motor>(&mut random);
                    assert!(momentum < 1E-4 && energy < 1E-9, "{momentum:E} {energy:E}");
                }
            }

            #[test]
            fn its_momentum_is_that_of_its_points() {
                for mut random in Random::rounds(10) {
                    let (points, twist, motor): (_, Twist, Motor) =
                        (cloud(&mut random), random.any(), random.motor());
                    let body = Inertia::from_points(points.clone());
                    let momentum: ga::Wrench<f64> = points
                        .iter()
                        .map(|&(p, mass)| Motor::wrench(p, twist.velocity_at(p) * mass))
                        .sum();
                    near!(body * twist, momentum);
                    near!(body.solve(momentum), twist);
                    near!(body.to_matrix().map(|row| dot(&row, &twist.to_array())), momentum);
                    near!(
                        motor.transform(body),
                        Inertia::from_points(points.iter().map(|it| (motor.transform(it.0), it.1)))
                    );
                    let halves = points.chunks(3).map(|it| Inertia::from_points(it.to_vec()));
                    near!(halves.sum::<Inertia>() * 2.0, body + Inertia::zero() + body);
                    assert_eq!(
                        Inertia::new(body.mass(), body.center_of_mass(), body.tensor()),
                        body
                    );
                }
            }

            #[test]
            fn a_far_body_keeps_its_digits() {
                let points = cloud(&mut Random::rounds(1).next().unwrap());
                let far = points.iter().map(|it| (it.0 + ga::Direction::X * 1E8, it.1));
                near!(
                    Inertia::from_points(far).tensor(),
                    Inertia::from_points(points).tensor(),
                    1E-5
                );
            }

            #[test]
            fn a_body_that_some_motion_leaves_at_rest_has_no_solution() {
                for mut random in Random::rounds(200) {
                    for count in 0..$n {
                        let body = Inertia::from_points(cloud(&mut random).into_iter().take(count));
                        assert!(
                            body.is_finite() && !body.solve(random.any()).is_finite(),
                            "{count} points"
                        );
                    }
                }
            }

            #[test]
            fn principal_axes_make_the_tensor_diagonal() {
                for mut random in Random::rounds(10) {
                    // The second has ties.
                    for half_sides in [
                        from_fn(|k| 3.0 - 0.5 * k as f64),
                        from_fn(|k| if k == 0 { 2.0 } else { 1.0 }),
                    ] {
                        let upright = Inertia::from_box(half_sides, 1.0);
                        let body = random.motor::<Motor>().transform(upright);
                        let (pose, moments) = body.principal_axes().unwrap();
                        near!(pose.reverse().transform(body), upright, 1E-9);
                        assert!(
                            moments
                                .iter()
                                .enumerate()
                                .all(|(k, it)| (it - upright.tensor()[k][k]).abs() < 1E-9)
                        );
                    }
                }
                assert_eq!((Inertia::from_sphere(1.0, 1.0) * f64::NAN).principal_axes(), None);
            }

            #[test]
            fn solids_agree_with_a_grid_of_points() {
                let cells: usize = [0, 0, 160, 32, 14, 9][$n];
                let (radius, half_height) = (0.6, 0.35);
                let across = |p: Point| (p - Point::ORIGIN).reject_from(ga::Direction::Y).length();
                let solids: [(Inertia, &dyn Fn(Point) -> bool); 3] = [
                    (Inertia::from_sphere(radius, 3.0), &|p| p.distance(Point::ORIGIN) < radius),
                    (Inertia::from_cylinder(radius, half_height, 3.0), &|p| {
                        across(p) < radius && p.y.abs() < half_height
                    }),
                    (Inertia::from_capsule(radius, half_height, 3.0), &|p| {
                        across(p).hypot((p.y.abs() - half_height).max(0.0)) < radius
                    }),
                ];
                let mut random = Random::rounds(1).next().unwrap();
                for ((solid, holds), height) in
                    solids.into_iter().zip([radius, half_height, radius + half_height])
                {
                    let sides: [f64; $n] =
                        from_fn(|k| 2.0 * if k == 1 { height } else { radius } / cells as f64);
                    // One point in each cell, anywhere in it.
                    let point = |index: usize| {
                        Point::from_fn(|k| {
                            ((index / cells.pow(k as u32) % cells) as f64
                                + 0.5
                                + random.number() / 4.0
                                - cells as f64 / 2.0)
                                * sides[k]
                        })
                    };
                    let inside = (0..cells.pow($n)).map(point).filter(|&it| holds(it));
                    let (mut mass, mut squares) = (0.0, [0.0; 2]);
                    for p in inside {
                        let weight = 3.0 * sides.iter().product::<f64>();
                        (mass, squares) = (
                            mass + weight,
                            [squares[0] + weight * p.x * p.x, squares[1] + weight * p.y * p.y],
                        );
                    }
                    let xy = if $n == 3 { 2 } else { 0 };
                    near!(
                        [solid.mass() / mass, solid.tensor()[xy][xy] / (squares[0] + squares[1])],
                        [1.0; 2],
                        0.02
                    );
                }
            }

            /// Each side of a box is a box, which splits into a simplex for each order of its axes.
            fn faces_of_a_box(half_sides: [f64; $n], pose: Motor) -> Vec<[Point; $n]> {
                let mut faces = Vec::new();
                let orders = (0..usize::pow($n, $n))
                    .map(|code| from_fn::<usize, $n, _>(|k| code / usize::pow($n, k as u32) % $n));
                for order in orders.filter(|it| (0..$n).all(|k| it.contains(&k))) {
                    for side in [-1.0, 1.0] {
                        let mut corner = [-1.0; $n];
                        corner[order[0]] = side;
                        let mut face: [[f64; $n]; $n] = from_fn(|k| {
                            corner[order[k]] = if k == 0 { side } else { 1.0 };
                            corner
                        });
                        if nalgebra::SMatrix::<f64, $n, $n>::from(face).determinant() < 0.0 {
                            face.swap(0, 1);
                        }
                        faces.push(
                            face.map(|it| {
                                pose.transform(Point::from_fn(|k| it[k] * half_sides[k]))
                            }),
                        );
                    }
                }
                faces
            }

            #[test]
            fn a_mesh_gives_its_solid_or_says_why_not() {
                let mut random = Random::rounds(1).next().unwrap();
                let (half_sides, pose) =
                    (from_fn(|k| 0.5 + k as f64 / 4.0), random.motor::<Motor>());
                let (mut faces, solid) = (
                    faces_of_a_box(half_sides, pose),
                    pose.transform(Inertia::from_box(half_sides, 2.0)),
                );
                near!(Inertia::from_mesh(faces.clone(), 2.0), solid);
                let far = faces_of_a_box(
                    half_sides,
                    Motor::from_translation(ga::Direction::X * 1E7) * pose,
                );
                near!(Inertia::from_mesh(far, 2.0).tensor(), solid.tensor(), 1E-5);
                faces.iter_mut().for_each(|face| face.swap(0, 1));
                near!(Inertia::from_mesh(faces.clone(), 2.0), solid);

                let why = |faces: &[[Point; $n]], density: f64| {
                    Inertia::try_from_mesh(faces.to_vec(), density).unwrap_err()
                };
                assert_eq!(why(&faces[1..], 2.0), NotSolid::Open);
                assert!(
                    Inertia::from_mesh(faces[1..].to_vec(), 2.0)
                        .list()
                        .iter()
                        .all(|it| it.is_nan())
                );
                assert_eq!(why(&faces, f64::INFINITY), NotSolid::NotFinite);
                assert_eq!(why(&[], 2.0), NotSolid::NoVolume);
                let mut back = faces[0];
                back.swap(0, 1);
                assert_eq!(why(&[faces[0], back], 2.0), NotSolid::NoVolume);
                faces[2].swap(0, 1);
                assert_eq!(why(&faces, 2.0), NotSolid::Open);
                faces[1][0].x = f64::NAN;
                assert_eq!(why(&faces, 2.0), NotSolid::NotFinite);
            }

            #[test]
            fn it_is_stored_whole() {
                let body = Inertia::from_points(cloud(&mut Random::rounds(1).next().unwrap()));
                assert_eq!(
                    serde_json::from_str::<Inertia>(&serde_json::to_string(&body).unwrap())
                        .unwrap(),
                    body
                );
            }
        }
    };
}

laws!(pga2, 2);
laws!(pga3, 3);
laws!(pga4, 4);
#[cfg(feature = "thorough")]
laws!(pga5, 5);
#[cfg(feature = "thorough")]
laws!(crowded, 3);

#[test]
fn generic_code_measures_and_interpolates() {
    fn halfway<M: RigidMotion<f64>>() -> [f64; 2] {
        let offset = M::Direction::from_fn(|k| [3.0, 4.0, 0.0, 0.0][k]);
        let half = M::identity().slerp(M::from_translation(offset), 0.5).translation();
        [half.length(), half.dot(offset.normalize_or_zero())]
    }
    near!(halfway::<chevalley::pga2::Motor<f64>>(), [2.5; 2]);
    near!(halfway::<chevalley::pga3::Motor<f64>>(), [2.5; 2]);
}
