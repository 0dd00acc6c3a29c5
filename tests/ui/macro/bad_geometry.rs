mod plain_space {
    chevalley::clifford_algebra!(p = 3, geometry = projective);

    pub fn place() -> Point {
        Point::new(1.0, 2.0, 3.0)
    }
}

mod too_large {
    chevalley::clifford_algebra!(p = 7, q = 1, geometry = conformal);
}

mod swapped {
    chevalley::clifford_algebra!(p = 2, r = 1, geometry = conformal);
}

mod own_form {
    chevalley::clifford_algebra!(form = [0, 1, 1], geometry = projective);
}

mod unknown {
    chevalley::clifford_algebra!(p = 2, r = 1, geometry = hyperbolic);
}

mod taken {
    chevalley::clifford_algebra! {
        p = 2, r = 1, geometry = projective;

        struct Twist { e12, e01, e02 }
    }
}

fn main() {}
