mod m0 {
    chevalley::clifford_algebra!(p = 3, z = 1);
}
mod m1 {
    chevalley::clifford_algebra!(3, 0, 1);
}

fn main() {}
