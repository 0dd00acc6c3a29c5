mod m0 {
    chevalley::clifford_algebra!();
}
mod m1 {
    chevalley::clifford_algebra!(p = 0, q = 0);
}

fn main() {}
