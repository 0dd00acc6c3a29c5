//! The setting `geometry` in each dimension, with inertia and linear maps.

/// Asserts that two values, or two arrays of numbers, differ nowhere by more than `$tolerance`.
macro_rules! near {
    ($found:expr, $expected:expr) => {
        near!($found, $expected, 1E-10)
    };
    ($found:expr, $expected:expr, $tolerance:expr) => {{
        let (found, expected) = (crate::Numbers::list(&$found), crate::Numbers::list(&$expected));
        let is_near = found.iter().zip(&expected).all(|(a, b)| (a - b).abs() <= $tolerance);
        assert!(is_near && found.len() == expected.len(), "{found:?}\nis not\n{expected:?}");
    }};
}

mod bodies;
mod conformal;
mod everyday;
mod fused;
mod linear_maps;
mod maps;
mod projective;

use chevalley::{cga3, pga2, pga3};

mod pga4 {
    chevalley::clifford_algebra!(
        p = 4,
        r = 1,
        geometry = projective,
        scalar = f64,
        derive = [serde]
    );
}

#[cfg(feature = "thorough")]
mod pga5 {
    chevalley::clifford_algebra!(
        p = 5,
        r = 1,
        geometry = projective,
        scalar = f64,
        derive = [serde]
    );
}

/// The user's types take over many results inside the methods.
#[cfg(feature = "thorough")]
mod crowded {
    chevalley::clifford_algebra! {
        p = 3, r = 1, geometry = projective, scalar = f64, derive = [serde];

        struct Amount { value: s }
        struct Normal { a: e1, b: e2, c: e3 }
        struct Axis { i: e23, j: e13, k: e12 }
        struct Horizon { u: e01, v: e02, w: e03 }
        struct Offset { e032, e013, e021 }
        struct Quaternion { s, e23, e31, e12 }
        struct Target { e1, e2 }
        struct Flat { e1, e2, e3, e0 }
        #[unit] struct Unit { e1, e2, e3, e0 }
        type Ray = Point & Direction;

        fn shadow(p: Point, line: Line) -> Point { p.project_onto(line) }
    }

    #[test]
    fn a_type_may_have_the_name_of_a_generic_parameter() {
        let line: Line = Point::ORIGIN.join(Direction::X);
        assert_eq!(shadow(Point::new(1.0, 2.0, 3.0), line), Point::new(1.0, 0.0, 0.0));
    }
}

/// The user's own methods have the names of those that come by traits.
mod namesakes {
    chevalley::clifford_algebra!(p = 2, r = 1, geometry = projective, scalar = f64);

    macro_rules! own_methods {
        ($($of:ident)*; $names:tt) => {$(own_methods!($of $names);)*};
        ($of:ident [$($name:ident)*]) => {
            #[allow(dead_code, clippy::wrong_self_convention)]
            impl<T> $of<T> {
                $(fn $name(self) {})*
            }
        };
    }
    own_methods! {
        Point Direction Line Rotation Motor Twist Wrench Similarity Inertia Affine Projective;
        [angle_between angle_to any_orthonormal distance_to faces flat heading is_finite mapped max midpoint min motion_to move_towards
        normalize_or normalize_or_zero perp projected rate reflected reject_from signed_angle velocity_at wrench]
    }

    #[test]
    fn they_replace_nothing() {
        assert_eq!(Direction::<f64>::X.angle(Direction::Y), std::f64::consts::FRAC_PI_2);
    }
}

mod cga2 {
    chevalley::clifford_algebra!(
        p = 3,
        q = 1,
        geometry = conformal,
        scalar = f64,
        derive = [serde]
    );
}

#[cfg(feature = "thorough")]
mod cga4 {
    chevalley::clifford_algebra!(
        p = 5,
        q = 1,
        geometry = conformal,
        scalar = f64,
        derive = [serde]
    );
}

/// The numbers of any value, in the order in which it is stored.
trait Numbers {
    fn list(&self) -> Vec<f64>;
}

impl<X: serde::Serialize> Numbers for X {
    fn list(&self) -> Vec<f64> {
        let text = serde_json::to_string(self).unwrap();
        let words = text
            .split([',', ':', '[', ']', '{', '}'])
            .filter(|it| !it.is_empty() && !it.starts_with('"'));
        let number = |word: &str| match word {
            "true" | "false" => f64::from(word == "true"),
            _ => word.parse().unwrap_or(f64::NAN),
        };
        words.map(number).collect()
    }
}

/// Seeded numbers between -2 and 2.
struct Random(fastrand::Rng);

impl Random {
    fn rounds(count: u64) -> impl Iterator<Item = Self> {
        (0..count).map(|seed| Self(fastrand::Rng::with_seed(seed)))
    }

    fn number(&mut self) -> f64 {
        4.0 * self.0.f64() - 2.0
    }

    fn numbers<const N: usize>(&mut self) -> [f64; N] {
        [(); N].map(|()| self.number())
    }

    /// A point, a direction, a twist or a wrench.
    fn any<X: chevalley::geometry::Coordinates<f64>>(&mut self) -> X {
        X::from_fn(|_| self.number())
    }

    fn motor<M: chevalley::geometry::RigidMotion<f64>>(&mut self) -> M {
        chevalley::geometry::Velocity::exp(self.any::<M::Twist>())
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
