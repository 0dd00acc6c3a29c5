mod m0 {
    chevalley::clifford_algebra!(p = 2, r = 1; #[unit] struct Ideal { e01, e02 } #[unit] struct Heavy { s = 2, e01 });
}

fn main() {}
