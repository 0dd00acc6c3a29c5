ga::clifford_algebra! { p = 2;
    pub fn turn_twice(r: Rotor, v: Vector) -> Vector { r.transform(r.transform(v)) }
}

macro_rules! euclidean {
    ($name:ident, $dimension:tt) => {
        pub mod $name {
            ga::clifford_algebra!(p = $dimension);
        }
    };
}

euclidean!(line, 1);
euclidean!(space, 3);
