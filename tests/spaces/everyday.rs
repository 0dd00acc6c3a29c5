//! The everyday calls, against glam.

use crate::Random;
use chevalley::geometry::*;
use chevalley::pga3::{Direction, Motor, Point, Rotation};
use chevalley::{pga2, vga3};
use glam::{DQuat, DVec2, DVec3};

#[test]
fn directions_agree_with_glam() {
    for mut random in Random::rounds(100) {
        let [u, v, w]: [Direction<f64>; 3] = [(); 3].map(|()| random.any());
        let ([a, b, c], t) = ([u, v, w].map(DVec3::from), random.number());
        let pairs = [
            (u.reject_from(v), a.reject_from(b)),
            (u.reflect_off(v), a.reflect(b.normalize())),
            (
                u.refract(v * -u.dot(v), 1.2),
                a.normalize().refract((b * -a.dot(b)).normalize(), 1.2) * a.length(),
            ),
            (u.clamp_length(1.5, 2.0), a.clamp_length(1.5, 2.0)),
            (u.normalize_or_zero(), a.normalize_or_zero()),
            (u.move_towards(v, t), a.move_towards(b, t)),
            (u.rotate_towards(v, t), a.rotate_towards(b, t)),
            (u.slerp(v, t), a.slerp(b, t)),
            (u.midpoint(v), a.midpoint(b)),
            (u.abs(), a.abs()),
            (u.clamp(v.min(w), v.max(w)), a.clamp(b.min(c), b.max(c))),
        ];
        pairs.into_iter().for_each(|(ours, theirs)| near!(ours, theirs.to_array(), 1E-9));
        near!(
            [u.min_element(), u.max_element(), u.distance_squared(v)],
            [a.min_element(), a.max_element(), a.distance_squared(b)]
        );
        near!(u.angle_between(v), a.angle_between(b));
        near!(vga3::Vector::from(a).rotate_towards(b.into(), t), u.rotate_towards(v, t));

        let turned = Rotation::from_axis_angle(v, 1.5 * t).transform(u) * 2.0 + v;
        near!(u.signed_angle(turned, v), 1.5 * t, 1E-9);
        let (x, y) = u.any_orthonormal_pair();
        near!((x.cross(y), x.length(), x.dot(u)), (u.normalize(), 1.0, 0.0), 1E-14);
        assert!(x.is_normalized() && !(x * 1.001).is_normalized());
    }
}

#[test]
fn the_plane_agrees_with_glam() {
    for mut random in Random::rounds(100) {
        let (u, v, t): (pga2::Direction<f64>, pga2::Direction<f64>, f64) =
            (random.any(), random.any(), random.number());
        let [a, b] = [u, v].map(DVec2::from);
        near!(u.signed_angle(v), a.angle_to(b));
        near!(
            [u.perp(), pga2::Direction::from_angle(t)],
            [a.perp().to_array(), DVec2::from_angle(t).to_array()]
        );
        near!(u.rotate_towards(v, t), a.rotate_towards(b, t).to_array());
    }
}

#[test]
fn rotations_agree_with_glam() {
    for mut random in Random::rounds(100) {
        let [r, s] = [(); 2].map(|()| random.motor::<Motor<f64>>().rotation());
        let ([a, b], step) = ([r, s].map(DQuat::from), random.number());
        near!(r.angle_between(-s), a.angle_between(b));
        near!(r.rotate_towards(s, step).angle_between(a.rotate_towards(b, step).into()), 0.0, 1E-7);
        assert_eq!((r.rotate_towards(r, 0.0), r.rotate_towards(s, 4.0)), (r, s));
    }
}

#[test]
fn they_hold_at_any_scale() {
    let (u, v): (Direction, Direction) =
        (Direction::new(3.0, 0.0, 4.0), Direction::new(0.0, 2.0, 0.0));
    for scale in [2_f32.powi(-140), 1E-30, 1E30, 6E37] {
        let scaled = u * scale.max(f32::from_bits(256));
        near!(scaled.normalize_or_zero(), [0.6, 0.0, 0.8], 1E-6);
        near!([v.reject_from(scaled), v.reflect_off(scaled)], [v; 2], 1E-6);
        near!(scaled.clamp_length(1.0, 1.0), [0.6, 0.0, 0.8], 1E-6);
        near!(scaled.any_orthonormal().dot(u), 0.0, 1E-6);
        near!(scaled.angle_between(v), core::f32::consts::FRAC_PI_2, 1E-6);
    }
    let far = Point::new(f32::MAX, 0.0, 0.0);
    assert_eq!(far.midpoint(far), far);
}

#[test]
fn zero_opposite_and_not_finite_directions() {
    let (u, zero): (Direction<f64>, Direction<f64>) =
        (Direction::new(1.0, 2.0, 2.0), Direction::ZERO);
    for bad in [
        zero,
        u * f64::NAN,
        Direction::new(f64::INFINITY, 1.0, 0.0),
        Direction::new(0.0, 0.0, f64::NAN),
    ] {
        assert_eq!((bad.normalize_or_zero(), bad.normalize_or(u)), (zero, u));
        assert!(
            !u.reject_from(bad).is_finite()
                && !bad.any_orthonormal().is_finite()
                && u.signed_angle(u, bad).is_nan()
        );
        assert_eq!(bad.is_finite(), bad == zero);
    }
    assert_eq!(
        [zero.clamp_length(1.0, 2.0), zero.rotate_towards(u, 1.0), zero.slerp(zero, 0.5)],
        [zero; 3]
    );
    assert_eq!([u.rotate_towards(zero, 1.0), u.move_towards(u, -1.0), u.min(u * f64::NAN)], [u; 3]);
    near!([zero.slerp(u, 0.5), u.slerp(zero, 0.5)], [u * 0.5; 2]);
    for target in [-u, -u * 0.1, u] {
        let turned = u.rotate_towards(target, if target == u { -0.3 } else { 0.3 });
        near!([turned.length(), turned.angle(u)], [3.0, 0.3]);
    }
}

/// A trait of the user's keeps its methods, as long as ours are not imported.
mod own_trait {
    use chevalley::pga3::Direction;

    trait Extra {
        fn midpoint(self) -> &'static str;
    }

    impl Extra for Direction {
        fn midpoint(self) -> &'static str {
            "mine"
        }
    }

    #[test]
    fn it_is_not_shadowed() {
        assert_eq!(Direction::X.midpoint(), "mine");
    }
}
