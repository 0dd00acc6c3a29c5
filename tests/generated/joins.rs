//! Joins with a point keep their digits in any algebra. `tests/geometry/far.rs` measures those of the modules.

use fastrand::Rng;

/// Whole numbers, which `f32` holds exactly. Integers take the plain product, and so give the exact join.
const FAR: i32 = 3_000_000;
const NEAR: i32 = 1000;

#[track_caller]
fn assert_within(found: &[f32], exact: &[i128], terms: f64) {
    let error = |(&a, &b): (&f32, &i128)| (f64::from(a) - b as f64).abs();
    let bound = 4.0 * f64::from(f32::EPSILON) * terms;
    assert!(found.iter().zip(exact).all(|it| error(it) <= bound), "{found:?} is not {exact:?}");
}

/// Each invocation has a `Point` of this weight, which the operator joins to a `$line` and then a `$plane`.
macro_rules! joins {
    ($($name:ident: $weight:literal, $operator:tt, $line:ident, $plane:ident, { $($algebra:tt)* })*) => {$(
        mod $name {
            use super::*;

            chevalley::clifford_algebra! {
                $($algebra)*

                #[jacobian(a, c)]
                fn fused(a: Point, b: Point, c: Point) -> ($line, $plane) { (a $operator b, c $operator (a $operator b)) }
                /// With one row, its derivatives go backward.
                #[jacobian(a, b)]
                fn square(a: Point, b: Point) -> T { let line = a $operator b; line.dual().norm_squared() + line.norm_squared() }
            }

            fn points(rng: &mut Rng, far: i32, near: i32) -> ([Point<f32>; 3], [Point<i128>; 3]) {
                let centre = std::array::from_fn(|_| rng.i32(-far..=far));
                let points = [(); 3].map(|()| centre.map(|it| it + rng.i32(0..=near)));
                (points.map(|it| Point::from_array(it.map(|it| it as f32))), points.map(|it| Point::from_array(it.map(i128::from))))
            }

            #[test]
            fn floats_keep_their_digits() {
                let (mut rng, [far, near]) = (Rng::with_seed(1), [FAR, NEAR].map(f64::from));
                for _ in 0..200 {
                    let ([a, b, c], [p, q, r]) = points(&mut rng, FAR, NEAR);
                    assert_eq!(a $operator b, -(b $operator a));
                    assert_eq!(fused(a, b, c).0, -fused(b, a, c).0);
                    let plain = (a $operator b, c $operator (a $operator b));
                    for (line, plane) in [plain, fused(a, b, c), fused_jacobian(a, b, c).0] {
                        assert_within(&line.to_array(), &(p $operator q).to_array(), far * near);
                        assert_within(&plane.to_array(), &(r $operator (p $operator q)).to_array(), far * far * near * $weight);
                    }
                }
            }

            #[test]
            fn floats_and_integers_have_the_same_derivatives() {
                let mut rng = Rng::with_seed(2);
                for _ in 0..20 {
                    let ([a, b, c], [p, q, r]) = points(&mut rng, 3, 3);
                    let (found, exact) = (fused_jacobian(a, b, c), fused_jacobian(p, q, r));
                    assert_within(found.1.as_flattened(), exact.1.as_flattened(), 1E3);
                    assert_within(found.2.as_flattened(), exact.2.as_flattened(), 1E3);
                    let (found, exact) = (square_jacobian(a, b), square_jacobian(p, q));
                    assert_within(&[found.1[0], found.2[0]].concat(), &[exact.1[0], exact.2[0]].concat(), 1E4);
                }
            }
        }
    )*};
}

joins! {
    four_dimensions: 1.0, &, Trivector, Bivector, {
        p = 4, r = 1;
        struct Point { e0234, e0134, e0124, e0123, e1234 = 1 }
    }
    points_as_vectors: 3.0, ^, Bivector, Trivector, {
        p = 4;
        struct Point { e1, e2, e3, e4 = -3 }
    }
    large: 2.0, ^, Line, Plane, {
        p = 7;
        struct Point { e1, e2 = 2, e3, e4, e5, e6, e7 }
        type Line = Point ^ Point;
        type Plane = Line ^ Point;
    }
}

#[test]
fn conformal_points_are_joined_from_their_difference() {
    use crate::algebras::conformal::Point;
    let [p, q] = [[1000, 2000, 3000, 7_000_000], [1001, 2000, 3002, 7_007_002]];
    let found = Point::from_array(p.map(|it| it as f32)) ^ Point::from_array(q.map(|it| it as f32));
    let exact = Point::<i128>::from_array(p) ^ Point::from_array(q);
    assert_within(&found.to_array(), &exact.to_array(), 7E6);
}

#[test]
fn points_of_two_weights_are_joined_alike_in_both_orders() {
    mod plane {
        chevalley::clifford_algebra! {
            p = 2, r = 1;
            struct Point { x: e20, y: e01, e12 = 1 }
            struct Double { x: e20, y: e01, e12 = 2 }
        }
    }
    let (p, q) = (plane::Point { x: 1000.1, y: 2000.3 }, plane::Double { x: 2000.7, y: 4000.9 });
    assert_eq!(p & q, -(q & p));
    let exact = plane::Point::from_array(p.to_array().map(f64::from))
        & plane::Double::from_array(q.to_array().map(f64::from));
    assert!((f64::from((p & q).e0) - exact.e0).abs() < 1E-3);
}

#[test]
fn a_constant_coordinate_is_no_weight() {
    mod space {
        chevalley::clifford_algebra! {
            p = 3, r = 1;
            struct Ground { x: e032, y: e013, e021 = 1, e123 = 1 }
            struct Point { x: e032, y: e013, z: e021, e123 = 1 }
        }
    }
    let ([x, y], point) = ([FAR, 2 * FAR], [FAR + 3, 2 * FAR + 1, 57]);
    let found = space::Ground { x: x as f32, y: y as f32 }
        & space::Point::from_array(point.map(|it| it as f32));
    let exact = space::Ground::<i128> { x: x.into(), y: y.into() }
        & space::Point::from_array(point.map(i128::from));
    assert_within(&found.to_array(), &exact.to_array(), 56.0 * f64::from(FAR));
    assert_eq!(
        [found.e12, found.e13, found.e23],
        [exact.e12, exact.e13, exact.e23].map(|it| it as f32)
    );
}

/// The moment from the direction would have terms of 2.5E9.
#[test]
fn integers_overflow_no_sooner_than_the_plain_product() {
    use crate::algebras::space::Point;
    let line = Point { x: 0, y: 0, z: 0 } & Point { x: 1, y: 0, z: 0 };
    let plane = line & Point::<i32> { x: 0, y: 50_000, z: 50_000 };
    assert_eq!((plane.e2, plane.e3, plane.e0), (-50_000, 50_000, 0));
}
