//! Motions of the kinds that break other libraries, in `f32` and `f64`.

use chevalley::pga3::EulerOrder::{self, *};

pub const ORDERS: [EulerOrder; 12] = [XYZ, XZY, YXZ, YZX, ZXY, ZYX, XYX, XZX, YXY, YZY, ZXZ, ZYZ];

macro_rules! hard_cases {
    ($float:ident) => {
        mod $float {
            use chevalley::pga3::*;
            use std::$float::consts::{FRAC_PI_2, PI};

            type T = $float;
            const TOLERANCE: T = 16.0 * T::EPSILON;

            fn direction(x: T, y: T, z: T) -> Direction<T> {
                Direction::new(x, y, z)
            }

            fn frames() -> impl Iterator<Item = Motor<T>> {
                let frames = crate::Random::rounds(30).map(|mut it| {
                    Motor::from_array_unchecked(it.motor().to_array().map(|it| it as T))
                });
                frames.chain([Motor::identity()])
            }

            #[test]
            fn equal_or_opposite_inputs_and_nearly_so() {
                for frame in frames() {
                    for gap in [0.0, 1E-30, 1E-16, 1E-15, 1E-12, 1E-8, 1E-7, 1E-4] {
                        for side in [1.0, -1.0] {
                            let [from, to] = [direction(1.0, 0.0, 0.0), direction(side, gap, 0.0)]
                                .map(|it| frame.transform(it).try_normalize().unwrap());
                            near!(Motor::between(from, to).unwrap().transform(from), to, TOLERANCE);

                            let (p, q) = (Point::new(0.5, 0.25, 0.0), Point::new(0.0, -0.5, 0.25));
                            near!(
                                Motor::between(p & from, q & to).unwrap().transform(p & from),
                                q & to,
                                TOLERANCE
                            );
                            let [a, b] = [(p, from), (q, to)]
                                .map(|(point, normal)| Plane::from_point_normal(point, normal));
                            near!(Motor::between(a, b).unwrap().transform(a), b, TOLERANCE);
                        }
                    }
                }
            }

            #[test]
            fn blends_stay_on_the_shorter_screw() {
                let shift = |x| Motor::from_translation(direction(x, 0.0, 0.0));
                assert_eq!(Motor::identity().slerp(shift(2.0), 0.5).to_string(), "1 - 0.5*e01");
                let p = Point::new(1.0, 2.0, 3.0);
                for a in frames() {
                    for t in [-3.0, 0.0, 0.5, 1.0] {
                        near!(a.slerp(-a, t).transform(p), a.transform(p), 8.0 * TOLERANCE);
                    }
                }
                let screw =
                    |t: T| Motor::from_screw(p & direction(0.0, 0.0, 1.0), 1E-5 * t, 2E-5 * t);
                near!(Motor::identity().slerp(screw(1.0), 1E5), screw(1E5), TOLERANCE);
            }

            #[test]
            fn half_turns_in_matrices() {
                for (diagonal, motor) in [
                    ([1.0, -1.0, -1.0], "-e23"),
                    ([-1.0, 1.0, -1.0], "e13"),
                    ([-1.0, -1.0, 1.0], "-e12"),
                ] {
                    let rows = [0, 1, 2]
                        .map(|i| [0, 1, 2].map(|j| if i == j { diagonal[i] } else { 0.0 as T }));
                    assert_eq!(Rotation::from_rotation_matrix(rows).unwrap().to_string(), motor);
                }
                for frame in frames() {
                    let turn =
                        Motor::from_axis_angle(frame.translation() + direction(0.0, 1.0, 0.0), PI);
                    let again = Motor::from_homogeneous(turn.to_homogeneous()).unwrap();
                    near!(again * again.scalar_product(turn.reverse()), turn.into(), TOLERANCE);
                }
            }

            #[test]
            fn what_is_no_rigid_motion_is_refused() {
                for (row, column, entry) in [
                    (0, 0, T::NAN),
                    (1, 3, T::NAN),
                    (3, 1, T::NAN),
                    (2, 3, T::INFINITY),
                    (2, 2, -1.0),
                    (0, 1, 0.01),
                    (1, 1, 1.01),
                    (3, 2, 0.5),
                    (3, 3, 2.0),
                ] {
                    let mut matrix = Motor::<T>::identity().to_homogeneous();
                    matrix[row][column] = entry;
                    assert_eq!(Motor::from_homogeneous(matrix), None, "{matrix:?}");
                }
                assert_eq!(Motor::<T>::from_homogeneous([[0.0; 4]; 4]), None);
            }

            #[test]
            fn signs_and_orders() {
                let mirror = Plane::<T>::new(1.0, 0.0, 0.0, 0.0);
                assert_eq!(mirror.reflect(Point::new(1.0, 2.0, 3.0)), Point::new(-1.0, 2.0, 3.0));
                assert_eq!(mirror.reflect(direction(1.0, 2.0, 3.0)), direction(-1.0, 2.0, 3.0));
                let about_y = Motor::from_axis_angle(direction(0.0, 1.0, 0.0), FRAC_PI_2);
                near!(
                    about_y.transform(direction(1.0, 0.0, 0.0)),
                    direction(0.0, 0.0, -1.0),
                    TOLERANCE
                );
                let both = Translation::new(direction(1.0, 2.0, 3.0))
                    * Rotation::from_rotation_z(FRAC_PI_2);
                near!(
                    both.transform(Point::new(1.0, 0.0, 0.0)),
                    Point::new(1.0, 3.0, 3.0),
                    TOLERANCE
                );
            }

            #[test]
            fn gimbal_lock() {
                for order in super::ORDERS {
                    for lock in [FRAC_PI_2, -FRAC_PI_2, 0.0, PI] {
                        for gap in [0.0, 1E-15, 1E-8, -1E-6, 1E-3] {
                            let turn = Rotation::from_euler(order, [0.3, lock + gap, -2.9]);
                            let again = Rotation::from_euler(order, turn.to_euler(order));
                            near!(
                                again.to_rotation_matrix().as_flattened(),
                                turn.to_rotation_matrix().as_flattened(),
                                2.0 * TOLERANCE
                            );
                        }
                    }
                }
                let locked = Rotation::<T>::from_euler(EulerOrder::ZYX, [0.3, FRAC_PI_2, 0.1]);
                near!(locked.to_euler(EulerOrder::ZYX)[..], [0.2, FRAC_PI_2, 0.0][..], TOLERANCE);
            }
        }
    };
}

hard_cases!(f32);
hard_cases!(f64);
