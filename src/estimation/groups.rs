//! The rotations, motors and similarities of `pga2` and `pga3` as Lie groups.
//!
//! Those of a motor come from its fused functions. A rotation takes their upper left corners, and the optimizer drops the rest.

use super::lie::{Lie, Sealed, TransformJacobians};
use crate::Real;
use chevalley_support::geometry::parts::partner;
use chevalley_support::numerics::transpose;
use chevalley_support::small_matrices::{
    Square, apply, corner, identity, inverse, negated, series,
};
use core::array::from_fn;

/// With zeros added or dropped at the end.
#[inline(always)]
fn resized<T: Real, const M: usize, const N: usize>(numbers: [T; M]) -> [T; N] {
    from_fn(|k| numbers.get(k).copied().unwrap_or_else(T::zero))
}

/// `$d` is the dimension. A rotation has `$r` numbers in its tangent, a motor `$m`, and a similarity `$s`.
macro_rules! groups {
    ($module:ident: $d:literal, $r:literal, $m:literal, $s:literal; $($of:ident $k:literal $moved:ident),*) => {
        const _: () = {
            use crate::$module::{self as ga, Direction, Motor, Rotation, Similarity, Twist};

            impl<T: Real> Sealed<$m> for Motor<T> {
                type Number = T;

                #[inline]
                fn bracket(a: [T; $m], b: [T; $m]) -> [T; $m] {
                    Twist::from(a).bracket(Twist::from(b)).into()
                }

                #[inline]
                fn mended(self) -> Self {
                    self.renormalize()
                }
            }

            impl<T: Real> Lie<T, $m> for Motor<T> {
                #[inline]
                fn from_tangent(tangent: [T; $m]) -> Self {
                    Twist::from(tangent).exp()
                }

                #[inline]
                fn to_tangent(self) -> [T; $m] {
                    Twist::from_motor(self).into()
                }

                #[inline]
                fn adjoint(self) -> Square<T, $m> {
                    self.adjoint()
                }

                #[inline]
                fn right_jacobian(tangent: [T; $m]) -> Square<T, $m> {
                    Twist::from(tangent).right_jacobian()
                }

                #[inline]
                fn right_jacobian_inverse(tangent: [T; $m]) -> Square<T, $m> {
                    Twist::from(tangent).right_jacobian_inverse()
                }

                #[inline]
                fn log_jacobian(self) -> ([T; $m], Square<T, $m>) {
                    let (twist, jacobian) = ga::logarithm_jacobian(self);
                    (twist.into(), jacobian)
                }

                #[inline]
                fn residual_jacobians(self, a: Self, b: Self) -> ([T; $m], Square<T, $m>, Square<T, $m>) {
                    let (twist, by_a, by_b) = ga::residual_jacobian(self, a, b);
                    (twist.into(), by_a, by_b)
                }
            }

            impl<T: Real> Sealed<$r> for Rotation<T> {
                type Number = T;

                #[inline]
                fn bracket(a: [T; $r], b: [T; $r]) -> [T; $r] {
                    resized(Motor::bracket(resized(a), resized(b)))
                }

                #[inline]
                fn mended(self) -> Self {
                    self.renormalize()
                }
            }

            impl<T: Real> Lie<T, $r> for Rotation<T> {
                #[inline]
                fn from_tangent(tangent: [T; $r]) -> Self {
                    Motor::from_tangent(resized(tangent)).rotation()
                }

                #[inline]
                fn to_tangent(self) -> [T; $r] {
                    resized(Motor::from(self).to_tangent())
                }

                #[inline]
                fn adjoint(self) -> Square<T, $r> {
                    corner(Motor::from(self).adjoint())
                }

                #[inline]
                fn right_jacobian(tangent: [T; $r]) -> Square<T, $r> {
                    corner(Motor::right_jacobian(resized(tangent)))
                }

                #[inline]
                fn right_jacobian_inverse(tangent: [T; $r]) -> Square<T, $r> {
                    inverse(Self::right_jacobian(tangent), $r)
                }

                #[inline]
                fn log_jacobian(self) -> ([T; $r], Square<T, $r>) {
                    let (tangent, jacobian) = Motor::from(self).log_jacobian();
                    (resized(tangent), corner(jacobian))
                }
            }

            impl<T: Real> Sealed<$s> for Similarity<T> {
                type Number = T;

                /// A scale stretches the linear part of the other twist.
                fn bracket(a: [T; $s], b: [T; $s]) -> [T; $s] {
                    let rigid: [T; $s] = resized(Motor::bracket(resized(a), resized(b)));
                    from_fn(|k| if ($r..$m).contains(&k) { rigid[k] + (a[$m] * b[k] - b[$m] * a[k]) } else { rigid[k] })
                }

                #[inline]
                fn mended(self) -> Self {
                    self.renormalize()
                }
            }

            /// The matrix of the bracket with `tangent`, and a bound for its eigenvalues.
            fn brackets<T: Real>(tangent: [T; $s]) -> (Square<T, $s>, f64) {
                let radius = tangent[..$r].iter().chain(&tangent[$m..]).map(|it| it.magnitude()).sum();
                (transpose(identity().map(|axis| Similarity::bracket(tangent, axis))), radius)
            }

            /// It takes the linear part of a tangent to the translation, and depends on the other parts.
            fn travel<T: Real>(tangent: [T; $s]) -> Square<T, $d> {
                let (matrix, radius) = brackets(tangent);
                series(from_fn(|row| from_fn(|column| matrix[$r + row][$r + column])), radius)
            }

            impl<T: Real> Lie<T, $s> for Similarity<T> {
                fn from_tangent(tangent: [T; $s]) -> Self {
                    let offset = Direction::from(apply(travel(tangent), from_fn(|k| tangent[$r + k])));
                    let motor = Motor::from_rotation_translation(Rotation::from_tangent(resized(tangent)), offset);
                    Self::new(motor, tangent[$m].exp())
                }

                fn to_tangent(self) -> [T; $s] {
                    let mut tangent: [T; $s] = resized(self.motor().rotation().to_tangent());
                    tangent[$m] = self.scale().ln();
                    let linear = apply(inverse(travel(tangent), 0), self.motor().translation().into());
                    tangent[$r..$m].copy_from_slice(&linear);
                    tangent
                }

                /// A scale about the origin becomes one about the origin's image.
                fn adjoint(self) -> Square<T, $s> {
                    let (rigid, offset) = (self.motor().adjoint(), self.motor().translation().to_array());
                    let mut rows: Square<T, $s> = identity();
                    for row in 0..$m {
                        rows[row] = self.columns(rigid[row], row.checked_sub($r).map_or(T::zero(), |k| -offset[k]));
                    }
                    rows
                }

                fn right_jacobian(tangent: [T; $s]) -> Square<T, $s> {
                    let (matrix, radius) = brackets(tangent);
                    series(negated(matrix), radius)
                }

                fn right_jacobian_inverse(tangent: [T; $s]) -> Square<T, $s> {
                    inverse(Self::right_jacobian(tangent), $r)
                }
            }

            impl<T: Real> Similarity<T> {
                /// A row of a Jacobian, from that by its motor and the entry for its scale. A shift on the right is scaled.
                #[inline]
                fn columns(self, by_motor: [T; $m], by_scale: T) -> [T; $s] {
                    from_fn(|k| if k < $r { by_motor[k] } else { by_motor.get(k).map_or(by_scale, |&it| it * self.scale()) })
                }
            }

            $(
                impl<T: Real> TransformJacobians<ga::$of<T>, T, $k, $m> for Motor<T> {
                    #[inline]
                    fn transform_jacobians(self, x: ga::$of<T>) -> (ga::$of<T>, [[T; $m]; $k], Square<T, $k>) {
                        ga::$moved(self, x)
                    }
                }

                impl<T: Real> TransformJacobians<ga::$of<T>, T, $k, $r> for Rotation<T> {
                    #[inline]
                    fn transform_jacobians(self, x: ga::$of<T>) -> (ga::$of<T>, [[T; $r]; $k], Square<T, $k>) {
                        let (image, by_motor, by_x) = Motor::from(self).transform_jacobians(x);
                        (image, corner(by_motor), by_x)
                    }
                }

                impl<T: Real> TransformJacobians<ga::$of<T>, T, $k, $s> for Similarity<T> {
                    #[inline]
                    fn transform_jacobians(self, x: ga::$of<T>) -> (ga::$of<T>, [[T; $s]; $k], Square<T, $k>) {
                        let (image, by_motor, by_scaled) = self.motor().transform_jacobians(self.only_scaled(x));
                        let by_x = by_scaled.map(|row| self.only_scaled(ga::$of::from_array(row)).to_array());
                        let lengths = from_fn(|k| if partner(x, k) == $k { x.to_array()[k] } else { T::zero() });
                        let by_scale = apply(by_x, lengths);
                        (image, from_fn(|row| self.columns(by_motor[row], by_scale[row])), by_x)
                    }
                }
            )*
        };
    };
}

#[cfg(feature = "pga2")]
groups!(pga2: 2, 1, 3, 4; Point 2 moved_point_jacobian, Direction 2 moved_direction_jacobian, Vector 3 moved_vector_jacobian, Bivector 3 moved_bivector_jacobian);
#[cfg(feature = "pga3")]
groups!(pga3: 3, 3, 6, 7; Point 3 moved_point_jacobian, Direction 3 moved_direction_jacobian, Vector 4 moved_vector_jacobian, Bivector 6 moved_bivector_jacobian);
