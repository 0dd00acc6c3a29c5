mod m0 {
    chevalley::clifford_algebra!(p = 3, q = -1);
}

fn main() {}
