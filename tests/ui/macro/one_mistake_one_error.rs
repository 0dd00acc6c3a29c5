#![deny(warnings)]

mod wrong_blade {
    chevalley::clifford_algebra! {
        p = 3, q = 0, r = 1, shaders = [wgsl];

        struct Point { x: e032, y: e013, z: e025, e123 = 1 }
        #[unit]
        struct Motor { s, e23, e31, e12, e0123, e01, e02, e03 }

        fn onto(p: Point, plane: Vector) -> Point { (p | plane) / plane }
    }

    /// This name is free with four generators.
    pub struct Hexavector;

    impl<T: Copy> Point<T> {
        pub fn height(self) -> T {
            self.z
        }
    }

    impl From<u8> for Motor {
        fn from(_: u8) -> Self {
            Self::identity()
        }
    }
}

mod wrong_key {
    chevalley::clifford_algebra!(p = 2, generators = [x, y], scaler = f64);
}

mod wrong_type {
    chevalley::clifford_algebra!(p = 2; #[unit] struct Mixed { s, e1 } struct Vector { x: e1, y: e2 });

    pub fn area(mixed: Mixed, vector: Vector) -> f32 {
        (Vector { x: 1.0, ..vector } ^ mixed.transform(E1)).e12
    }
}

mod wrong_function {
    chevalley::clifford_algebra!(p = 2; fn area(a: Vector, b: Vector) -> Bivector { a * b });
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Body {
    pose: wrong_blade::Motor<f64>,
}

fn main() {
    use wrong_blade::{E1, E31, Hexavector, Point, Vector, WGSL, onto};
    let point: Point = Point { x: 1.0, y: 2.0, z: 3.0 };
    let plane: Vector<f32> = 2.0 * E1 + Vector::e0();
    let Point { x, .. } = onto::<f32>(point, (0.5 * E31).exp().transform(plane));
    let _ = (Hexavector, WGSL.len(), Body::default().pose.log());
    println!("{x} {}", onto(point, plane).height());
    println!("{:?}", wrong_key::XY * wrong_key::Rotor::<f64>::identity());
    assert_eq!(wrong_function::area(wrong_function::E1, wrong_function::E2).e12, 1.0);

    let _ = (plane & point).s + (0.5 * plane).norm() + (2.0 * wrong_function::E1).e1;

    let _ = wrong_type::area;
    local();
}

fn local() {
    chevalley::clifford_algebra!(p = -3);
    let _: Trivector = E12 ^ E3;
}
