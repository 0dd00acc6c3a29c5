//! Functions whose assembly a test reads.

macro_rules! probes {
    ($algebra:ident { $($input:tt)* }) => {
        pub mod $algebra {
            ga::clifford_algebra! {
                $($input)*;
                fn highest(r: Rotor, mut v: Vector) -> Vector {
                    for _ in 0..2 {
                        let moved = r.transform(v);
                        if moved.e1 > v.e1 && v.e2 != 0 { v = moved; }
                    }
                    v
                }
            }
            probes!($algebra, choose, |a: Rotor, b: Vector| -> Vector { highest(a, b) });
            probes!($algebra, compose, |a: Rotor, b: Rotor| -> Rotor { a * b });
            probes!($algebra, product, |a: Multivector, b: Multivector| -> Multivector { a * b });
            probes!($algebra, move_vector, |a: Rotor, b: Vector| -> Vector { a.transform(b) });
            probes!($algebra, move_bivector, |a: Rotor, b: Bivector| -> Bivector { a.transform(b) });
            probes!($algebra, move_trivector, |a: Rotor, b: Trivector| -> Trivector { a.transform(b) });
            probes!($algebra, meet, |a: Multivector, b: Odd| -> Multivector { (a ^ b) - b });
            probes!($algebra, invert, |a: Even, b: Vector| -> Odd { a.inverse() * b.inverse() });
        }
    };
    ($algebra:ident, $name:ident, |$a:ident: $left:ty, $b:ident: $right:ty| -> $result:ty $body:block) => {
        #[unsafe(export_name = concat!(stringify!($algebra), "_", stringify!($name)))]
        pub fn $name($a: $left, $b: $right) -> $result $body
    };
}

probes!(pga { p = 3, q = 0, r = 1 });
probes!(sta { p = 1, q = 3 });
