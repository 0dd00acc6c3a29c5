ga::clifford_algebra! { p = 2;
    pub fn turn_twice(r: Rotor, v: Vector) -> Vector { r.transform(r.transform(v)) }
}
