mod m0 {
    chevalley::clifford_algebra!(p = 2; #[unit] struct Mixed { s, e12, e1 });
}

fn main() {}
